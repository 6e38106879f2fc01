// Slips that would let a check of absence pass, where what the user plainly meant would fail.
// Each is refused only then, so that a test which is right under both readings stays green.

import { misuse } from "../../internal/base/errors.ts";
import { isIterable } from "../../internal/base/values.ts";
import { baseOf } from "../../internal/inspect/classes.ts";
import { type Context, situationOf } from "../../internal/logic/context.ts";
import { holdsKey } from "./keyed_contents.ts";
import { follow, keysOfPath } from "./property_path.ts";

export function refuseSlip(context: Context<unknown>, reason: string): never {
  const { checkName, isNegated } = situationOf(context);
  return misuse(`${isNegated ? "negate" : "use"} ${checkName} here`, reason);
}

/**
 * One array in the place of several arguments. `wouldFail` judges its items as the arguments.
 * Where the `candidates` that it was compared with include a list, it was meant as one item.
 */
export function refuseUnspreadList(
  context: Context<unknown>,
  args: readonly unknown[],
  candidates: ArrayLike<unknown>,
  wouldFail: (items: unknown[]) => boolean,
  advice = `Spread it: ${situationOf(context).checkName}(...list).`,
): void {
  const [list] = args;
  if (args.length !== 1 || !(Array.isArray(list) || baseOf(list) === "Set")) return;
  if (Array.prototype.some.call(candidates, isIterable)) return;
  if (!wouldFail([...list as Iterable<unknown>])) return;
  refuseSlip(context, `the list counts as one item, which nothing here can equal. ${advice}`);
}

/** What to write instead, if `key` is no property of `holder` but a path or a key in it. */
export function adviceOnKey(holder: unknown, key: unknown): string | undefined {
  if (holdsKey(holder, key)) return "That is a key of the collection. Use containsKey.";
  if (baseOf(holder) === "Set" && (holder as Set<unknown>).has(key)) {
    return "That is an element of the set. Use contains.";
  }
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
