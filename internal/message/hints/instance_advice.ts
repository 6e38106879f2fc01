// Hints for two instances that may differ only in how they store their data. A hint may guess.

import { hasMethod, isIterable, isNullish } from "../../base/values.ts";
import type { Difference, Holder } from "../../compare/explain/differences.ts";
import { classOf } from "../../inspect/classes.ts";
import { listedItemsOf } from "../../inspect/items/iteration.ts";
import { ABSENT } from "../../inspect/shape.ts";
import { prose } from "../values/escape.ts";
import { stepsOf } from "../diff/paths.ts";

const CACHE_NAME = /cache|memo(?!ry)|^[_$]*hash(code)?$/i;

/** No line, or one that says how to make such instances equal. */
export function adviceOnInstances(found: readonly Difference[]): string[] {
  const advice = adviceOnItems(found);
  if (advice !== undefined) return [advice];
  return found.length > 0 && found.every(isInCache)
    ? [
      "That looks like a cache. If it is, say how the class compares: check.configure({ comparers }).",
    ]
    : [];
}

function areOfOneUsersClass({ actual, expected }: Pick<Holder, "actual" | "expected">): boolean {
  const { identity } = classOf(actual);
  return typeof identity !== "string" && identity === classOf(expected).identity;
}

function isInCache({ path, actual, expected }: Difference): boolean {
  const isHalfFilled = [actual, expected].some((side) => side === ABSENT || isNullish(side));
  return stepsOf(path).some((step) => {
    const { by, inActual: key, holder } = step;
    if (by !== "field" || typeof key !== "string" || !areOfOneUsersClass(holder)) return false;
    return CACHE_NAME.test(key) || (step === path && isHalfFilled && /^_|_$/.test(key));
  });
}

/** For the first difference that lies in two collections with the same items. */
function adviceOnItems([first]: readonly Difference[]): string | undefined {
  if (first === undefined) return undefined;
  const { comparison, path, order } = first;
  const pairs = stepsOf(path).map(({ holder }): Pick<Holder, "actual" | "expected"> => holder);
  if (order !== undefined) pairs.push(first as Pick<Holder, "actual" | "expected">);
  const pair = pairs.findLast((pair) =>
    areOfOneUsersClass(pair) && classOf(pair.actual).base === "Object" &&
    (isIterable(pair.actual) || hasMethod(pair.actual, "toArray"))
  );
  if (pair === undefined || comparison.view.shapeOf(pair.actual).library) return undefined;
  const [ours, theirs] = [pair.actual, pair.expected].map(itemsOf);
  if (ours === undefined || ours.length !== theirs?.length) return undefined;
  const name = prose(classOf(pair.actual).name, 40);
  if (comparison.equal(ours, theirs)) {
    return `They hold the same items. To compare only those: check.configure({ collections: [${name}] }).`;
  }
  if (comparison.pair(ours, theirs, comparison.root, 20 * ours.length).missing.length > 0) return;
  const [a, b] = isIterable(pair.actual) ? ["a", "b"] : ["a.toArray()", "b.toArray()"];
  return `If the order in a ${name} does not count: check(${a}).isEquivalentTo(${b}).`;
}

function itemsOf(instance: object): unknown[] | undefined {
  try {
    return listedItemsOf(instance);
  } catch {
    return undefined;
  }
}
