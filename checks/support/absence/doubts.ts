// A check of absence passes whenever it finds nothing, also where it was asked the wrong question.
// So when one passes, it is asked again in the lax reading, and is doubtful if it would then fail.

import { type Context, doubt } from "../../../internal/api/extend.ts";
import { comparisonFor } from "../../../internal/api/compare.ts";
import { baseOf, isIterable, isObject } from "../../../internal/api/inspect.ts";
import { withoutColour } from "../../../internal/api/message.ts";
import { LAX_WAYS, LaxReading, standInWay, type Test } from "./lax_reading.ts";

type List = readonly unknown[];

/** When a check finds what it seeks among the `items`, given a test for each sought value. */
export type Finds = (items: List, tests: readonly Test[]) => boolean;

export const ANY_ITEM: Finds = (items, tests) => tests.some((test) => items.some(test));
export const EACH_ITEM: Finds = (items, tests) => items.every((item) => ANY_ITEM([item], tests));
export const EACH_VALUE: Finds = (items, tests) => tests.every((test) => items.some(test));
/** The items are lists, such as the arguments of calls. */
export const ANY_LIST: Finds = (lists, tests) =>
  (lists as List[]).some((list) =>
    list.length === tests.length && tests.every((test, at) => test(list[at]))
  );

interface Question {
  readonly finds?: Finds;
  /** What to write for the items of a list, if the check may be given one by mistake. */
  readonly spread?: string;
  /** Whether the check is about a whole value, as `isNotEqualTo` is. */
  readonly isWhole?: boolean;
}

export const AS_WRITTEN = "For the value as it is written, wrap it in match.exactly.";
/** The lax reading has no index, so it stops after this many tests, and 8 for each value. */
const FREE_TESTS = 10_000;
const TOO_MANY = Symbol();

/** For a check that passes because it has not found the `sought` values among the `candidates`. */
export function doubtAbsence(
  context: Context<unknown>,
  candidates: ArrayLike<unknown>,
  sought: List,
  { finds = ANY_ITEM, spread, isWhole = false }: Question = {},
): void {
  const items = candidates as List;
  if (!sought.some(isObject)) {
    // Among primitives only a string has a lax reading, and only against colour codes or bytes.
    if (isWhole || !sought.some((value) => typeof value === "string")) return;
    if (finds !== ANY_LIST && !items.some(isColouredOrBytes)) return;
  }
  const others = (): List => finds === ANY_LIST ? items.flat() : items;
  let values = sought;
  try {
    if (spread !== undefined && sought.some(isList)) values = spreadLists(sought, others());
    const reading = new LaxReading(comparisonFor(context), isWhole), { ways } = reading;
    let testsLeft = FREE_TESTS + 8 * (items.length + values.length);
    let waysAmongItems: Set<unknown> | undefined;
    const tests = values.map((value): Test => {
      const way = standInWay(value);
      // Among patterns or functions, one more is plainly meant as a value.
      const isValue = way &&
        (waysAmongItems ??= new Set(Array.from(others(), standInWay))).has(way);
      const test: Test = isValue ? (one) => one === value : reading.testFor(value);
      return (actual) => {
        if (testsLeft-- === 0) throw TOO_MANY;
        const before = ways.length, isFit = test(actual);
        if (!isFit && ways.length > before) ways.length = before;
        return isFit;
      };
    });
    if (!finds(items, tests)) return;
    if (ways.length > 0 && !isSpread(sought, values)) {
      const hints = [...new Set(ways)].map((way) => LAX_WAYS[way]).join(" Also, ");
      return doubt(context, `${hints} ${AS_WRITTEN}`);
    }
  } catch (error) {
    // A getter or a matcher that throws here has no bearing on the verdict.
    if (error !== TOO_MANY) return;
  }
  if (!isSpread(sought, values)) return;
  doubt(context, `a list counts as one value. For its items, ${spread}. ${AS_WRITTEN}`);
}

function isColouredOrBytes(item: unknown): boolean {
  return typeof item === "string" ? withoutColour(item) !== item : ArrayBuffer.isView(item);
}

function isSpread(sought: List, values: List): boolean {
  return sought.some((value, at) => isList(value) && value !== values[at]);
}

function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || baseOf(value) === "Set";
}

/** A list stays one value where one of the `items` is a list that is as deep. */
function spreadLists(sought: List, items: List): List {
  const lists = [...items].filter(isIterable);
  const areFlat = lists.every((list) => Array.isArray(list) && !list.some(isIterable));
  return sought.flatMap((value) =>
    isList(value) && (lists.length === 0 || (areFlat && [...value].every(isIterable)))
      ? [...value]
      : [value]
  );
}

/** The same question for a negated check on `text`, which looks for something that it `finds`. */
export function doubtInText(
  context: Context<unknown>,
  text: string,
  finds: (text: string) => boolean,
): void {
  const plain = withoutColour(text);
  if (plain === text || !finds(plain)) return;
  doubt(context, `${LAX_WAYS.colour} To search the text as it is, use not.satisfies.`);
}
