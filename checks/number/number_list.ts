import { beginCheck, compareValues, misuse, wrongArgument } from "../../internal/api/extend.ts";
import type { MessageParts, Print, Verdict } from "../../internal/api/extend.ts";
import type { Link, Mode } from "../../internal/api/chain.ts";
import { requireTolerance, type Tolerance } from "../../internal/api/compare.ts";
import { baseOf, isCollection, itemsOf } from "../../internal/api/inspect.ts";
import type { Items } from "../iterable/items.ts";
import type { Family } from "../support/family.ts";
import { isNumeric, isWithin, type Numeric, withoutBigint } from "./closeness.ts";

/** An array, a typed array or another iterable of numbers or bigints, or of such lists. */
export type NumberList = Iterable<number | bigint | NumberList> & object;

/** The checks of a list of numbers. */
export interface NumberListChecks<T, M extends Mode> {
  /**
   * Has the shape of `expected`, and each number is at most `tolerance` away from the one in its
   * place. Order counts, and the kind of container does not. NaN fails, with or without `not`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(Float32Array.of(0.1, 0.2)).isCloseTo([0.1, 0.2], 1e-6);
   * check([[1, 0], [0, 0.999]]).isCloseTo([[1, 0], [0, 1]], { rel: 0.01 });
   * ```
   *
   * @param tolerance The largest gap, or `{ abs, rel }`, where `rel` is a share of the larger number.
   * @throws {CheckUsageError} If `expected` holds NaN, or anything but numbers and lists.
   */
  isCloseTo(expected: NumberList, tolerance: bigint | Tolerance): Link<T, M>;
}

/** Far more dimensions than real data has. A list that holds itself has no end of them. */
const MOST_LEVELS = 100;

/** A Map's items are pairs, of which the keys are no measures. */
function isList(value: unknown): boolean {
  return isCollection(value) && baseOf(value) !== "Map";
}

/** The first item at any depth that is NaN or no number, with the indexes that lead to it. */
function strayIn(
  context: Items,
  list: unknown,
  level = 1,
): { value: unknown; path: number[] } | undefined {
  if (level > MOST_LEVELS) {
    misuse(context, `a list is nested more than ${MOST_LEVELS} levels deep.`);
  }
  const items = itemsOf(context, list).all();
  for (let index = 0; index < items.length; index++) {
    const value = items[index];
    if (isNumeric(value) && value === value) continue;
    const stray = isList(value) ? strayIn(context, value, level + 1) : { value, path: [] };
    if (stray !== undefined) return { value: stray.value, path: [index, ...stray.path] };
  }
  return undefined;
}

function areWithin(context: Items, a: unknown, b: unknown, tolerance: bigint | Tolerance): boolean {
  if (isNumeric(a) || isNumeric(b)) {
    return isNumeric(a) && isNumeric(b) && isWithin(a, b, tolerance);
  }
  const ours = itemsOf(context, a).all(), theirs = itemsOf(context, b).all();
  for (let index = 0; index < ours.length && ours.length === theirs.length; index++) {
    if (!areWithin(context, ours[index], theirs[index], tolerance)) return false;
  }
  return ours.length === theirs.length;
}

/** Lists the differences as `isEqualTo` does under a tolerance, on copies that are plain arrays. */
function explanation(
  context: Items,
  expected: unknown,
  tolerance: bigint | Tolerance,
  print: Print,
): MessageParts {
  const types = new Set<string>();
  const copyOf = (value: unknown, convert: (value: Numeric) => unknown): unknown =>
    isNumeric(value)
      ? convert(value)
      : Array.from(itemsOf(context, value).all(), (item) => copyOf(item, convert));
  let sides = copyOf(
    [context.value, expected],
    (value) => (types.add(typeof value), value),
  ) as unknown[];
  // Equality never takes a bigint for a number.
  if (types.size > 1) sides = copyOf(sides, Number) as unknown[];
  // These go before the configured comparers, which have no say in the verdict.
  const isClose = (a: unknown, b: unknown): boolean =>
    isWithin(a as Numeric, b as Numeric, tolerance);
  return compareValues(context, sides[0], sides[1], {
    tolerance: withoutBigint(tolerance),
    comparers: [[Number, isClose], [BigInt, isClose]],
  }).explanation(print);
}

function isCloseTo(context: Items, expected: unknown, tolerance: bigint | Tolerance): Verdict {
  if (!isList(expected)) wrongArgument(context, "a list of numbers here", expected);
  requireTolerance("isCloseTo", withoutBigint(tolerance));
  const placeOf = (path: number[]): string => `[${path.join("][")}]`;
  const given = strayIn(context, expected), stray = strayIn(context, context.value);
  if (given !== undefined) {
    wrongArgument(context, `a number at ${placeOf(given.path)}`, given.value);
  }
  return beginCheck(context)
    .failEitherWayWhen(
      () => stray !== undefined,
      "The {checked} has {item} at {place}, which cannot be compared as a number.",
      (print) => ({
        values: { item: print(stray!.value), place: placeOf(stray!.path) },
        focus: stray!.path,
      }),
    )
    .failWhen(
      (sut) => !areWithin(context, sut, expected, tolerance),
      "The {checked} is not close to the {expected}.",
      (print) => explanation(context, expected, tolerance, print),
    )
    .defineExpectedValue(expected, "close to", "far from")
    .onNegate(
      "The {checked} is within {tolerance} of the {expected} whereas it should not be.",
      { values: { tolerance } },
    )
    .endCheck();
}

export const numberListChecks: Family = {
  kinds: [{ words: "a list of numbers", accepts: isList }],
  checks: { isCloseTo },
};
