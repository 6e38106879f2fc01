// What other libraries' `toContain` and `include` would find in a collection, though no element is
// equal to it.

import { isObject, search } from "../../internal/base/values.ts";
import { baseOf } from "../../internal/inspect/classes.ts";
import { situationOf } from "../../internal/logic/context.ts";
import { indexesAmong, type Items, itemsOf } from "./collections.ts";
import { comparisonFor } from "./comparing.ts";
import { collectionContents, holdsKey } from "./keyed_contents.ts";
import { refuseSlip, refuseUnspreadList } from "./slips.ts";

/** For a check that is about to pass since the collection has none of `values`. */
export function refuseFalseAbsence(context: Items, values: readonly unknown[]): void {
  const comparison = comparisonFor(context), items = itemsOf(context).all();
  const hasAny = (pool: ArrayLike<unknown>, wanted: readonly unknown[]): boolean =>
    indexesAmong(pool, wanted, comparison, true).length > 0;

  const pairs = collectionContents(context.value)?.pairs();
  if (pairs !== undefined) {
    const halves = values.filter((value) => !(Array.isArray(value) && value.length === 2));
    const reason = "the elements of this collection are pairs, and that is one of its";
    const isKey = halves.some((value) => holdsKey(context.value, value)) ||
      hasAny(pairs.map(([key]) => key), halves.filter(isObject));
    if (isKey) refuseSlip(context, `${reason} keys. Use not.containsKey.`);
    if (hasAny(pairs.map(([, value]) => value), halves)) {
      refuseSlip(context, `${reason} values. Use not.containsValue.`);
    }
  }

  const advice = `Write containsNoneOf(...list)${
    situationOf(context).isNegated ? ", without not" : ""
  }.`;
  refuseUnspreadList(context, values, items, (list) => hasAny(items, list), advice);

  const has = (holds: (item: unknown) => boolean): boolean =>
    Array.prototype.some.call(items, holds);
  const isPattern = (value: unknown): value is RegExp => baseOf(value) === "RegExp";
  for (const pattern of values.filter(isPattern)) {
    if (
      has(isPattern) || !has((item) => typeof item === "string" && search(pattern, item) !== null)
    ) continue;
    refuseSlip(
      context,
      "a pattern is compared as a value, which no string equals. Wrap it in match.pattern.",
    );
  }
}
