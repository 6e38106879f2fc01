// Differences as users get them: from `compareValues`, and on the error of a failed comparison.

import type { Difference as Found } from "../../compare/explain/differences.ts";
import { ABSENT } from "../../inspect/shape.ts";
import { stepsOf } from "./paths.ts";

/** One place where two values differ. */
export interface Difference {
  /** The keys and indexes that lead to it. An item that a Set lacks has the path of the Set. */
  readonly path: readonly unknown[];
  /** "missing" if only the expected value has this part, and "extra" if only the actual one has. */
  readonly kind: "different" | "missing" | "extra";
  /** The part of the actual value. */
  readonly actual: unknown;
  /** The part of the expected value. */
  readonly expected: unknown;
}

export function publicDifferences(found: readonly Found[]): Difference[] {
  return found.map(({ path, actual, expected }) => ({
    path: stepsOf(path)
      .filter(({ by, inActual }) => by !== "member" || inActual !== undefined)
      .map(({ inActual }) => inActual),
    kind: actual === ABSENT ? "missing" : expected === ABSENT ? "extra" : "different",
    actual: actual === ABSENT ? undefined : actual,
    expected: expected === ABSENT ? undefined : expected,
  }));
}
