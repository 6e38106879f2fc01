// What other libraries' `toContain` and `include` would find in a collection, though no element is
// equal to it.

import { isNullish, isObject, isThenable } from "../../internal/base/values.ts";
import { classOf } from "../../internal/inspect/classes.ts";
import { situationOf } from "../../internal/logic/context.ts";
import { comparisonFor } from "./comparing.ts";
import { indexesAmong, type Items, itemsOf } from "./items.ts";
import { collectionContents, holdsKey } from "./keyed_contents.ts";
import { refusePatternAsValue, refuseSlip, refuseUnspreadList } from "./slips.ts";

function hasAny(context: Items, pool: ArrayLike<unknown>, wanted: readonly unknown[]): boolean {
  return indexesAmong(pool, wanted, comparisonFor(context), true).length > 0;
}

function refuseHalfOfPair(context: Items, values: readonly unknown[]): void {
  const halves = values.filter((value) => !(Array.isArray(value) && value.length === 2));
  const pairs = halves.length === 0 ? undefined : collectionContents(context.value)?.pairs();
  if (pairs === undefined) return;
  const reason = "the elements of this collection are pairs, and that is one of its";
  const isKey = halves.some((value) => holdsKey(context.value, value)) ||
    hasAny(context, pairs.map(([key]) => key), halves.filter(isObject));
  if (isKey) refuseSlip(context, `${reason} keys. Use not.containsKey.`);
  if (hasAny(context, pairs.map(([, value]) => value), halves)) {
    refuseSlip(context, `${reason} values. Use not.containsValue.`);
  }
  const keys = halves.flatMap((value) =>
    isObject(value) && classOf(value).identity === "Object" ? Object.keys(value) : []
  );
  if (keys.some((key) => holdsKey(context.value, key))) {
    refuseSlip(context, "the elements of this collection are pairs. Use not.containsPair.");
  }
}

/** An arrow function that was written in the call, which no collection can hold yet. */
function isInlinePredicate(value: unknown): boolean {
  return typeof value === "function" && value.name === "" && value.length > 0 &&
    !("prototype" in value);
}

/** For a check that is about to pass since the collection has none of `values`. */
export function refuseFalseAbsence(context: Items, values: readonly unknown[]): void {
  const items = itemsOf(context).all();
  const isPlain = Array.isArray(context.value) && !isObject(items[0]) && !values.some(isObject);
  if (items.length === 0 || isPlain) return;
  refuseHalfOfPair(context, values);

  const not = situationOf(context).isNegated ? ", without not" : "";
  const advice = `Write containsNoneOf(...list)${not}.`;
  refuseUnspreadList(context, values, items, (list) => hasAny(context, items, list), advice);
  refusePatternAsValue(context, items, values);

  const all = (holds: (item: unknown) => boolean): boolean =>
    Array.prototype.every.call(items, holds);
  if (ArrayBuffer.isView(items) && values.some((value) => typeof value === "string")) {
    refuseSlip(
      context,
      "its elements are numbers, which no string equals. Decode the bytes first.",
    );
  }
  if (values.some(isInlinePredicate) && all((item) => typeof item !== "function")) {
    refuseSlip(context, "a function is compared as a value. Use not.hasElementThatMatches.");
  }
  if (all(isThenable) && values.every((value) => !isNullish(value) && !isThenable(value))) {
    refuseSlip(context, "its elements are promises. Write check(await Promise.all(list)).");
  }
}
