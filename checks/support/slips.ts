// Slips that would let a check of absence pass, where what the user plainly meant would fail.
// Each is refused only then, so that a test which is right under both readings stays green.

import { misuse } from "../../internal/base/errors.ts";
import { isIterable, isObject, peek, search } from "../../internal/base/values.ts";
import { baseOf } from "../../internal/inspect/classes.ts";
import { sequenceOf } from "../../internal/inspect/sequence.ts";
import { type Context, situationOf } from "../../internal/logic/context.ts";
import { holdsKey } from "./keyed_contents.ts";
import { follow, keysOfPath } from "./property_path.ts";

export function refuseSlip(context: Context<unknown>, reason: string): never {
  const { checkName, isNegated } = situationOf(context);
  // The opposite of a check runs as its negation, although the user wrote no `not`.
  const isByNot = isNegated && !/^is(Not|Distinct)/.test(checkName);
  return misuse(`${isByNot ? "negate" : "use"} ${checkName} here`, reason);
}

function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || baseOf(value) === "Set" ||
    (isObject(value) && /^(Map|Set|Array) Iterator$/.test(String(peek(value, Symbol.toStringTag))));
}

/** Whether `candidate` is a collection of the sort that `items` would make. */
function isLike(candidate: unknown, items: readonly unknown[]): boolean {
  if (!isIterable(candidate)) return false;
  const isFlat = Array.isArray(candidate) && !candidate.some(isIterable);
  return !(isFlat && items.every(isIterable));
}

/**
 * A list in the place of several arguments. `wouldFail` judges its items as the arguments. Where
 * the `candidates` that it was compared with include such a list, it was meant as one item.
 */
export function refuseUnspreadList(
  context: Context<unknown>,
  args: readonly unknown[],
  candidates: ArrayLike<unknown>,
  wouldFail: (items: unknown[]) => boolean,
  advice = `Spread it: ${situationOf(context).checkName}(...list).`,
): void {
  if (!args.some(isList)) return;
  const spread = args.flatMap((arg) => {
    if (!isList(arg)) return [arg];
    const items = Array.from(sequenceOf(arg, situationOf(context).reader).all());
    return Array.prototype.some.call(candidates, (one) => isLike(one, items)) ? [arg] : items;
  });
  const isSame = spread.length === args.length && spread.every((item, at) => item === args[at]);
  if (isSame || !wouldFail(spread)) return;
  refuseSlip(context, `the list counts as one item, which nothing here can equal. ${advice}`);
}

function isPattern(value: unknown): value is RegExp {
  return baseOf(value) === "RegExp";
}

/** A pattern among `values` that was meant to match one of the `candidates`, not to equal it. */
export function refusePatternAsValue(
  context: Context<unknown>,
  candidates: ArrayLike<unknown>,
  values: readonly unknown[],
): void {
  const patterns = values.filter(isPattern);
  if (patterns.length === 0 || Array.prototype.some.call(candidates, isPattern)) return;
  const isMatched = (text: unknown): boolean =>
    typeof text === "string" && patterns.some((pattern) => search(pattern, text) !== null);
  if (!Array.prototype.some.call(candidates, isMatched)) return;
  refuseSlip(
    context,
    "a pattern is compared as a value, which no string equals. Wrap it in match.pattern.",
  );
}

export function elementsHave(list: unknown, key: unknown): boolean {
  return Array.isArray(list) && typeof key === "string" && !/^\d+$/.test(key) &&
    list.some((element) => isObject(element) && Object.hasOwn(element, key));
}

/** What to write instead, if `key` is no property of `holder` but a path or a key in it. */
export function adviceOnKey(holder: unknown, key: unknown): string | undefined {
  if (holdsKey(holder, key)) return "That is a key of the collection. Use containsKey.";
  const isElement = Array.isArray(holder)
    ? typeof key === "string" && holder.includes(key)
    : baseOf(holder) === "Set" && (holder as Set<unknown>).has(key);
  if (isElement) return "That is an element of the collection. Use contains.";
  if (elementsHave(holder, key)) return "That is a property of its elements. Use allSatisfy.";
  return adviceOnPath(holder, key);
}

export function adviceOnPath(holder: unknown, key: unknown): string | undefined {
  const keys = typeof key === "string" && /[.[]/.test(key) ? keysOfPath(key) : undefined;
  return keys !== undefined && follow(holder, keys).missing === undefined
    ? "That is a path to a nested property. Use hasNestedProperty."
    : undefined;
}

/** Refuses a negated check that finds nothing, if there is `advice` on where it should look. */
export function refuseMisplacedKey(
  context: Context<unknown>,
  advice: () => string | undefined,
): void {
  const found = situationOf(context).isNegated ? advice() : undefined;
  if (found !== undefined) refuseSlip(context, `it looks in the wrong place. ${found}`);
}
