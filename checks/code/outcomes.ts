// How the checks on code come by its outcome, and show it.

import { stopOf } from "../../internal/base/errors.ts";
import type { Class } from "../../internal/base/values.ts";
import { classOf, nameOfClass } from "../../internal/inspect/classes.ts";
import { beginCheck } from "../../internal/builder/builder.ts";
import type { CheckLogic } from "../../internal/builder/check_logic.ts";
import { type Context, internalContextOf } from "../../internal/builder/context.ts";
import { endWithMemo } from "../../internal/builder/chain_memo.ts";
import type { Verdict } from "../../internal/builder/verdict.ts";
import { detailsOfFailure } from "../../internal/message/failure.ts";
import { MessageOption, type MessageParts, type Print } from "../../internal/message/report.ts";
import type { Outcome, Run } from "./run.ts";

export type Code = Context<unknown>;
export type Judgement = Verdict | Promise<Verdict>;

const NO_BLOCK = MessageOption.NoCheckedBlock;

/** Judges the outcome, at once or when there is one. */
export function withOutcome(
  context: Code,
  judge: (outcome: Outcome, logic: CheckLogic<unknown>) => Verdict,
): Judgement {
  const { code, outcome } = internalContextOf(context).memo as Run;
  // Messages speak of "the checked code" even after the chain has gone on to its error or result.
  const logic = beginCheck(context.value === code ? context : { ...context, value: code });
  return outcome instanceof Promise
    ? outcome.then((ended) => judge(ended, logic))
    : judge(outcome, logic);
}

/** Goes on with what the code gave or threw. */
export function endOn(context: Code, logic: CheckLogic<unknown>, { value }: Outcome): Verdict {
  const { memo, name } = internalContextOf(context);
  return endWithMemo(logic, memo, { value, name });
}

export function thrownParts({ value }: Outcome): (print: Print) => MessageParts {
  return (print) => ({
    flags: NO_BLOCK,
    details: stopOf(value) === undefined ? [print(value)] : detailsOfFailure(value),
    cause: value,
  });
}

export function returnedParts({ value, isAwaited }: Outcome): (print: Print) => MessageParts {
  return (print) => ({
    flags: NO_BLOCK,
    note: value === undefined
      ? undefined
      : `It ${isAwaited ? "resolved with" : "returned"} ${print(value)}.`,
  });
}

/** The library's own errors must not pass for an error of the code under test. */
export function guardOwnErrors(
  logic: CheckLogic<unknown>,
  outcome: Outcome,
  type?: Class,
): CheckLogic<unknown> {
  const stop = outcome.hasThrown ? stopOf(outcome.value) : undefined;
  if (stop === undefined) return logic;
  const isNamed = nameOfClass(type) === classOf(outcome.value as object).name;
  if (isNamed) return logic;
  if (stop !== "failure") throw outcome.value;
  return logic.failEitherWayWhen(
    () => true,
    "A check inside the {checked} failed:",
    thrownParts(outcome),
  );
}
