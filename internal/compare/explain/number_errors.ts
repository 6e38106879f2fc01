// Among many numbers that differ, the first few say little. This counts them and finds the worst.

import { isObject } from "../../base/values.ts";
import type { Comparison } from "../comparison.ts";
import { agreeOutwardly } from "../comparison_view.ts";
import { PairTable } from "../pair_table.ts";
import type { IgnoreState } from "../options/ignored_paths.ts";

interface Place {
  readonly actual: unknown;
  readonly expected: unknown;
  readonly ignored: IgnoreState;
  readonly key?: PropertyKey;
  readonly parent?: Place;
}

export interface NumberErrors {
  /** How many pairs of numbers are not equal under the comparison's tolerance. */
  readonly amount: number;
  readonly largest: { error: number; path: PropertyKey[]; actual: unknown; expected: unknown };
}

/** Undefined unless the two values have one shape, keep their order, and differ only in numbers. */
export function numberErrors(
  actual: unknown,
  expected: unknown,
  comparison: Comparison,
): NumberErrors | undefined {
  const seen = new PairTable<true>();
  const pending: Place[] = [{ actual, expected, ignored: comparison.root }];
  let amount = 0, error = -1, worst: Place | undefined;
  const visit = (parent: Place, key: PropertyKey, actual: unknown, expected: unknown): void => {
    const ignored = parent.ignored.step(key);
    const areNumbers = typeof actual === "number" && typeof expected === "number";
    if (!areNumbers) {
      const isEqual = comparison.equal(actual, expected, ignored);
      return void (isEqual || pending.push({ actual, expected, ignored, key, parent }));
    }
    if (comparison.outerVerdict(actual, expected, ignored)) return;
    amount++;
    // NaN is the worst error of all.
    const gap = Math.abs(actual - expected);
    if (gap <= error || error !== error) return;
    [error, worst] = [gap, { actual, expected, ignored, key, parent }];
  };
  for (const place of pending) {
    if (!isObject(place.actual) || !isObject(place.expected)) return undefined;
    if (seen.get(place.actual, place.expected)) continue;
    seen.set(place.actual, place.expected, true);
    const [a, b] = comparison.view.shapesOf(place.actual, place.expected);
    const isInOrder = a.kind !== "bag" && a.kind !== "entries" && a.items.length === b.items.length;
    if (!agreeOutwardly(a, b) || !isInOrder || a.fields.size !== b.fields.size) return undefined;
    for (const [key, field] of a.fields) visit(place, key, field, b.fields.get(key));
    for (let index = 0; index < a.items.length; index++) {
      visit(place, index, a.items[index], b.items[index]);
    }
  }
  const path: PropertyKey[] = [];
  for (let place = worst; place?.parent !== undefined; place = place.parent) path.push(place.key!);
  return worst && { amount, largest: { ...worst, error, path: path.reverse() } };
}
