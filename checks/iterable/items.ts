// The searches and reports that the checks on collections share.

import { beginCheck, wrongArgument } from "../../internal/api/extend.ts";
import type { CheckLogic, Context, MessageParts, Print } from "../../internal/api/extend.ts";
import { type Comparison, comparisonFor } from "../../internal/api/compare.ts";
import { isIterable, itemsOf, type Sequence } from "../../internal/api/inspect.ts";
import { listed } from "../../internal/api/message.ts";

export type Items = Context<Iterable<unknown>>;

/** Up to this many wanted items, a scan is quicker than hashing the collection. */
const FEW = 8;

/** The items of a list that was given as an argument. */
export function listArgument(context: Items, list: unknown): unknown[] {
  if (!isIterable(list)) wrongArgument(context, "an array or another iterable", list);
  return Array.from(itemsOf(context, list).all());
}

/** The indexes of the `wanted` items that find no element of their own. Reads no more than needed. */
export function missingFrom(
  sequence: Sequence,
  wanted: readonly unknown[],
  comparison: Comparison,
): number[] {
  if (wanted.length <= FEW) return missingByScan(sequence, wanted, comparison);
  for (let reach = wanted.length;; reach *= 2) {
    sequence.has(reach - 1);
    const { missing } = comparison.pair(sequence.items, wanted);
    if (missing.length === 0 || sequence.isComplete) return missing;
  }
}

/** Whether each item can take the first unused element that fits. Overlapping matchers may not. */
function findsEachAtOnce(
  sequence: Sequence,
  wanted: readonly unknown[],
  comparison: Comparison,
): boolean {
  // A search that fails would read an iterator to its end, and it may have none.
  if (!sequence.isComplete) return false;
  const taken: number[] = [];
  return wanted.every((one) => {
    const found = sequence.findIndex((item, at) =>
      !taken.includes(at) && comparison.equal(item, one)
    );
    return taken.push(found) > 0 && found >= 0;
  });
}

function missingByScan(
  sequence: Sequence,
  wanted: readonly unknown[],
  comparison: Comparison,
): number[] {
  if (wanted.length === 1) {
    return sequence.findIndex((item) => comparison.equal(item, wanted[0])) < 0 ? [0] : [];
  }
  if (findsEachAtOnce(sequence, wanted, comparison)) return [];
  let missing = wanted.map((_, index) => index);
  const hits = wanted.map(() => 0);
  const pool: unknown[] = [];
  sequence.findIndex((item) => {
    // An item needs no more candidates than there are wanted items: the others cannot take them all.
    const fitted = wanted.filter((one, index) =>
      hits[index]! < wanted.length && comparison.equal(item, one) && ++hits[index]! > 0
    );
    if (fitted.length === 0) return false;
    pool.push(item);
    missing = comparison.pair(pool, wanted).missing;
    return missing.length === 0;
  });
  return missing;
}

/** The indexes of the `items` that are, or are not, equal to one of `values`. */
export function indexesAmong(
  items: ArrayLike<unknown>,
  values: readonly unknown[],
  comparison: Comparison,
  isAmong: boolean,
): number[] {
  const find = values.length <= FEW
    ? (index: number): number => values.findIndex((value) => comparison.equal(items[index], value))
    : comparison.lookup(items, values);
  return indexesWhere(items, (index) => find(index) >= 0 === isAmong);
}

export function indexesWhere(
  items: ArrayLike<unknown>,
  holds: (index: number) => boolean,
): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < items.length; index++) if (holds(index)) indexes.push(index);
  return indexes;
}

/** Lists the elements at `indexes`, and keeps the first in view. */
export function elementsReport(
  items: ArrayLike<unknown>,
  indexes: readonly number[],
  print: Print,
): MessageParts {
  return {
    details: listed(indexes, (index) => elementLine(items, index, print)),
    focus: [indexes[0]],
  };
}

/** Fails for the elements that are not among `values`. */
export function beginWithOnly(context: Items, values: readonly unknown[]): CheckLogic<unknown> {
  const items = itemsOf(context).all();
  const others = indexesAmong(items, values, comparisonFor(context), false);
  return beginCheck<unknown>(context)
    .failWhen(
      () => others.length > 0,
      "The {checked} has elements other than the {expected}.",
      (print) => elementsReport(items, others, print),
    )
    .defineExpectedValues(values, "only these", "not only these");
}

/** `[2]: "tea"`. */
export function elementLine(items: ArrayLike<unknown>, index: number, print: Print): string {
  return `[${index}]: ${print(items[index])}`;
}
