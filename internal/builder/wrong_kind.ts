// A body that meets the wrong kind of value fails, and a `not` outside the body makes that a pass.
// Such a failure is marked on its way out, so that the check which inverts it can raise a doubt.

import { failureIn } from "../message/failure.ts";
import { type Context, internalContextOf } from "./context.ts";
import { doubt } from "./doubt.ts";

export function isWrongKind(error: unknown): boolean {
  return error !== undefined && failureIn(error).isWrongKind === true;
}

/** Records that a body failed. A failure on a value of the right kind outranks the others. */
export function noteBodyFailure(context: Context<unknown>, failure: Error): void {
  const { running } = internalContextOf(context), { bodyFailure } = running;
  if (bodyFailure === undefined || isWrongKind(bodyFailure)) running.bodyFailure = failure;
}

/** Raises a doubt if a negated check passes only because its body met the wrong kind of value. */
export function doubtWrongKind(context: Context<unknown>): void {
  const { bodyFailure } = internalContextOf(context);
  if (!isWrongKind(bodyFailure)) return;
  doubt(
    context,
    "its body failed only on a value of the wrong kind, such as null. If that value is a fault, " +
      "check for it before this check. If it is to count as failing, start the body with a check " +
      'of its kind, such as hasAValue() or isOfType("string").',
  );
}
