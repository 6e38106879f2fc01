// Tells the differences that come from what an instance has remembered, not from what it is.

import { isNullish } from "../base/values.ts";
import type { Difference } from "../compare/differences.ts";
import { classOf } from "../inspect/classes.ts";
import { ABSENT } from "../inspect/shape.ts";
import { stepsOf } from "./paths.ts";

export const CACHE_ADVICE =
  "That looks like a cache. If it is, say how the class compares: check.configure({ comparers }).";

const CACHE_NAME = /cache|memo(?!ry)|^[_$]*hash(code)?$/i;

export function isInCache({ path, actual, expected }: Difference): boolean {
  const isHalfFilled = [actual, expected].some((side) => side === ABSENT || isNullish(side));
  return stepsOf(path).some((step) => {
    const { by, inActual: key, holder: { actual: ours, expected: theirs } } = step;
    if (by !== "field" || typeof key !== "string") return false;
    const { identity } = classOf(ours);
    if (typeof identity === "string" || identity !== classOf(theirs).identity) return false;
    return CACHE_NAME.test(key) || (step === path && isHalfFilled && /^_|_$/.test(key));
  });
}
