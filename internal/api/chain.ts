// What the built-in checks need of their chain, beyond the public builder: the types of links, state
// that one check leaves for the next, and ways to run a user's code.

import type { CheckLogic } from "../builder/check_logic.ts";
import { type Context, internalContextOf, nameFor } from "../builder/context.ts";
import { recordOf, type Verdict } from "../builder/verdict.ts";

export { AssumptionError, CheckUsageError, stopOf } from "../base/errors.ts";
export { firstFailure, unrunWorkIn } from "../builder/body.ts";
export { callBody } from "../builder/tracking.ts";
export { PASSED } from "../builder/verdict.ts";
export { doubtWrongKind } from "../builder/wrong_kind.ts";
export type {
  Finding,
  Link,
  LinkWith,
  Mode,
  Modifiers,
  Narrow,
  Narrowed,
  On,
} from "../chain/types.ts";
export { within } from "../runners/clock.ts";
export { Stopwatch } from "../runners/stopwatch.ts";

/** Ends a check, and leaves `memo` for later ones in its chain, as `contains` does for `once`. */
export function endWithMemo<T>(logic: CheckLogic<T>, memo: unknown): Verdict {
  const verdict = logic.endCheck();
  recordOf(verdict).memo = memo;
  return verdict;
}

/** What an earlier check on the same value left with `endWithMemo`. */
export function memoOf(context: Context<unknown>): unknown {
  return internalContextOf(context).memo;
}

/** What the family's `headStart` began when the check was called, if the check had to wait. */
export function headStartOf(context: Context<unknown>): unknown {
  return internalContextOf(context).headStart;
}

/** Ends a check after which `.and` goes on with `value`. The memo stays. */
export function endCheckOn<T>(
  context: Context<unknown>,
  logic: CheckLogic<T>,
  value: unknown,
  label?: string,
): Verdict {
  const verdict = endWithMemo(logic, memoOf(context));
  recordOf(verdict).next = { value, name: nameFor(context, label) };
  return verdict;
}

/** Raises a doubt that is dropped if the user goes on from the check's link. */
export function doubtIfLast(context: Context<unknown>, reason: string): void {
  internalContextOf(context).doubtIfLast = reason;
}

/** The check that passes where `check` fails. */
export function opposite<T, Args extends unknown[]>(
  check: (context: Context<T>, ...args: Args) => Verdict,
): (context: Context<T>, ...args: Args) => Verdict {
  const inverted = (context: Context<T>, ...args: Args): Verdict => {
    // The chain reads this after the check, as if one more `not` stood before it.
    (context as { isNegated?: boolean }).isNegated = !context.isNegated;
    return check(context, ...args);
  };
  return Object.defineProperty(inverted, "length", { value: check.length });
}
