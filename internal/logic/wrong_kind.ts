// A failure that stands under `not`, such as that of a wrong kind of value, stays so when it leaves
// a body. Else a `not` outside the body would turn it into a pass.

import { hide } from "../base/errors.ts";
import { peek } from "../base/values.ts";

const IS_FIRM = Symbol.for("checkthat.isFirm");

/** Marks `error` as one that no `not` inverts, if `isFirm`. */
export function firmIf(isFirm: boolean | undefined, error: Error): Error {
  if (isFirm) hide(error, IS_FIRM, true);
  return error;
}

export function isFirm(error: unknown): boolean {
  return peek(error, IS_FIRM) === true;
}

// A matcher's body runs deep in a comparison, which hands up only its verdict.

/** How bodies have failed: not at all, only firmly, or also on a value that they could judge. */
export type BodyFailures = undefined | Error | "judged";

let failures: BodyFailures;

export function noteBodyFailure(failure: Error): Error {
  failures = failures !== "judged" && isFirm(failure) ? failure : "judged";
  return failure;
}

/** Starts to count afresh, and gives the count so far, which belongs to a check further out. */
export function markBodies(): BodyFailures {
  const outer = failures;
  failures = undefined;
  return outer;
}

/** Goes back to `mark`, and gives the last failure of a body since then, if all were firm. */
export function unmarkBodies(mark: BodyFailures): Error | undefined {
  const since = failures;
  failures = mark;
  return since === "judged" ? undefined : since;
}
