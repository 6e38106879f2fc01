import { isObject } from "../../base/values.ts";
import { isMatcher } from "../../inspect/matcher.ts";
import type { Comparison } from "../comparison.ts";
import { everyField } from "../comparison_view.ts";

/** The share of their top-level parts in which two values agree, from 0 to 1. */
export function similarity(actual: unknown, expected: unknown, comparison: Comparison): number {
  if (!isObject(actual) || !isObject(expected)) return 0;
  if (isMatcher(expected)) {
    const inside = comparison.inside(expected, actual, comparison.root);
    return inside ? similarity(inside.actual, inside.expected, inside.comparison) : 0;
  }
  const own = comparison.view.shapesOf(actual, expected);
  const hasNoKey = own.every(({ fields, items }) => fields.size + items.length === 0);
  const [a, b] = (hasNoKey && comparison.shownOf(actual, expected, own)?.shapes) || own;
  if (a.kind !== b.kind) return 0;
  let parts = 0, shared = 0;
  const tally = (inA: unknown, inB: unknown): true => {
    parts++;
    if (comparison.equal(inA, inB)) shared++;
    return true;
  };
  everyField(a, b, (_, inA, inB) => tally(inA, inB));
  if (a.kind === "list") {
    const common = Math.min(a.items.length, b.items.length);
    for (let index = 0; index < common; index++) tally(a.items[index], b.items[index]);
    parts += Math.abs(a.items.length - b.items.length);
  }
  return shared === 0 ? 0 : shared / parts;
}

/** The index of the item most like `expected`, or -1 if none shares half of its parts. */
export function nearestIndex(
  items: ArrayLike<unknown>,
  expected: unknown,
  comparison: Comparison,
): number {
  let nearest = -1, best = 0;
  for (let index = 0; index < items.length; index++) {
    const score = similarity(items[index], expected, comparison);
    if (score > best) [nearest, best] = [index, score];
  }
  return best >= 0.5 ? nearest : -1;
}
