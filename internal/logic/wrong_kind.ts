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
let judged = 0;
let firmFailure: Error | undefined;

export function noteBodyEnd(failure: Error | undefined): Error | undefined {
  if (isFirm(failure)) firmFailure = failure;
  else judged++;
  return failure;
}

export function markBodies(): number {
  firmFailure = undefined;
  return judged;
}

/** The last failure of the bodies that ran since the mark, if all of them ended in a firm one. */
export function firmFailureSince(mark: number): Error | undefined {
  return judged === mark ? firmFailure : undefined;
}
