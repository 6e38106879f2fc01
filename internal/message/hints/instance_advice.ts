// Hints for two instances that may differ only in how they store their data. A hint may guess.

import { hasMethod, isIterable, isNullish, tryOrUndefined } from "../../base/values.ts";
import type { Difference, Holder } from "../../compare/explain/differences.ts";
import { classOf } from "../../inspect/classes.ts";
import { listedItemsOf } from "../../inspect/items/iteration.ts";
import { ABSENT } from "../../inspect/shape.ts";
import { prose } from "../values/escape.ts";
import { stepsOf } from "../diff/paths.ts";

const CACHE_NAME = /cache|memo(?!ry)|^[_$]*hash(code)?$/i;
const ON_CACHES =
  "That looks like a cache. If it is, say how the class compares: check.configure({ comparers }).";

type Pair = Pick<Holder, "actual" | "expected">;

/** How to make such instances equal. */
export function adviceOnInstances(found: readonly Difference[]): string | undefined {
  if (found.length === 0) return undefined;
  return adviceOnItems(found[0]!) ?? (found.every(isInCache) ? ON_CACHES : undefined);
}

function areOfOneUsersClass({ actual, expected }: Pair): boolean {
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

/** For a difference that lies in two collections with the same items. */
function adviceOnItems(difference: Difference): string | undefined {
  const { comparison, path, order } = difference;
  const pairs: Pair[] = stepsOf(path).map(({ holder }) => holder);
  if (order !== undefined) pairs.push(difference as Pair);
  const pair = pairs.findLast((pair) =>
    areOfOneUsersClass(pair) && classOf(pair.actual).base === "Object" &&
    (isIterable(pair.actual) || hasMethod(pair.actual, "toArray"))
  );
  if (pair === undefined || comparison.view.shapeOf(pair.actual).library) return undefined;
  const [ours, theirs] = [pair.actual, pair.expected]
    .map((instance) => tryOrUndefined(() => listedItemsOf(instance)));
  if (ours === undefined || ours.length !== theirs?.length) return undefined;
  const name = prose(classOf(pair.actual).name, 40);
  if (comparison.equal(ours, theirs)) {
    return `They hold the same items. To compare only those: check.configure({ collections: [${name}] }).`;
  }
  if (comparison.pair(ours, theirs, comparison.root, 20 * ours.length).missing.length > 0) return;
  const [a, b] = isIterable(pair.actual) ? ["a", "b"] : ["a.toArray()", "b.toArray()"];
  return `If the order in a ${name} does not count: check(${a}).isEquivalentTo(${b}).`;
}
