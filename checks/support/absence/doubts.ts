// A check of absence passes whenever it finds nothing, also where it was asked the wrong question.
// So one that passes searches again by `laxTests`, and is doubtful if it would then fail.

import { type Context, doubt } from "../../../internal/api/extend.ts";
import { comparisonFor } from "../../../internal/api/compare.ts";
import { baseOf, isIterable, isObject } from "../../../internal/api/inspect.ts";
import { withoutColour } from "../../../internal/api/message.ts";
import { indirectHint, laxTests, type Test } from "./lax_reading.ts";

type List = readonly unknown[];

/** Whether a check finds what it seeks among the `items`, given a test for each sought value. */
export type Finder = (items: List, tests: readonly Test[]) => boolean;

const ANY_ITEM: Finder = (items, tests) => tests.some((test) => items.some(test));
export const EACH_ITEM: Finder = (items, tests) => items.every((item) => ANY_ITEM([item], tests));
export const EACH_VALUE: Finder = (items, tests) => tests.every((test) => items.some(test));
/** The items are lists, such as the arguments of calls. */
export const ANY_LIST: Finder = (lists, tests) =>
  (lists as List[]).some((list) =>
    list.length === tests.length && tests.every((test, at) => test(list[at]))
  );

interface AbsenceOptions {
  readonly finds?: Finder;
  /** What to write for the items of a list, if the check may be given one by mistake. */
  readonly spread?: string;
  /** Whether the check is about a whole value, as `isNotEqualTo` is. */
  readonly isWhole?: boolean;
}

export const AS_WRITTEN = "For the value as it is written, wrap it in match.exactly.";
/** The lax search is quadratic, so it stops after this many tests plus 8 for each value. */
const MOST_TESTS = 10_000;
const TOO_MANY = Symbol();

/** For a check that passes because it has not found the `sought` values among the `candidates`. */
export function doubtAbsence(
  context: Context<unknown>,
  candidates: ArrayLike<unknown>,
  sought: List,
  { finds = ANY_ITEM, spread, isWhole = false }: AbsenceOptions = {},
): void {
  const items = candidates as List;
  if (!sought.some(isObject)) {
    // Among primitives only a string has a lax reading, and only against colour codes or bytes.
    if (isWhole || !sought.some((value) => typeof value === "string")) return;
    if (finds !== ANY_LIST && !items.some(isColouredOrBytes)) return;
  }
  const others = (): List => finds === ANY_LIST ? items.flat() : items;
  const hints: string[] = [];
  let values = sought;
  try {
    if (spread !== undefined && sought.some(isList)) values = spreadLists(sought, others());
    const testFor = laxTests(comparisonFor(context), isWhole, hints);
    let testsLeft = MOST_TESTS + 8 * (items.length + values.length), itemHints: Set<unknown>;
    const tests = values.map((value): Test => {
      const hint = indirectHint(value);
      // In a list that holds patterns or functions, one more is plainly meant as a value.
      const isValue = hint && (itemHints ??= new Set(Array.from(others(), indirectHint))).has(hint);
      const test: Test = isValue ? (one) => one === value : testFor(value);
      return (actual) => {
        if (testsLeft-- === 0) throw TOO_MANY;
        const before = hints.length, fits = test(actual);
        if (!fits && hints.length > before) hints.length = before;
        return fits;
      };
    });
    if (!finds(items, tests)) return;
  } catch (error) {
    // A getter or a matcher that throws here has no bearing on the verdict.
    if (error !== TOO_MANY) return;
    hints.length = 0;
  }
  const advice = sought.some((value, at) => isList(value) && value !== values[at])
    ? `a list counts as one value. For its items, ${spread}.`
    : [...new Set(hints)].join(" Also, ");
  if (advice !== "") doubt(context, `${advice} ${AS_WRITTEN}`);
}

function isColouredOrBytes(item: unknown): boolean {
  return typeof item === "string" ? withoutColour(item) !== item : ArrayBuffer.isView(item);
}

function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || baseOf(value) === "Set";
}

/** Replaces each sought list by its items, unless the `items` hold lists of the same depth. */
function spreadLists(sought: List, items: List): List {
  const lists = [...items].filter(isIterable);
  const areFlat = lists.every((list) => Array.isArray(list) && !list.some(isIterable));
  return sought.flatMap((value) =>
    isList(value) && (lists.length === 0 || (areFlat && [...value].every(isIterable)))
      ? [...value]
      : [value]
  );
}

/** Gives what `find` finds in `text`. A check of absence is doubtful if only colour codes hide it. */
export function findInText<Found>(
  context: Context<unknown>,
  text: string,
  find: (text: string) => Found,
  seeksAbsence = context.isNegated,
): Found {
  const found = find(text), plain = seeksAbsence && !found ? withoutColour(text) : text;
  if (plain !== text && find(plain)) {
    doubt(
      context,
      "colour codes count as text. To leave them out, search the string after withoutAnsi(). " +
        "To search the text as it is, use not.satisfies.",
    );
  }
  return found;
}
