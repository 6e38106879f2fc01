// How the checks on code come by its outcome, and show it.

import { beginCheck, MessageOption } from "../../internal/api/extend.ts";
import type {
  CheckLogic,
  Class,
  Context,
  MessageParts,
  Print,
  Verdict,
} from "../../internal/api/extend.ts";
import { memoOf, stopOf } from "../../internal/api/chain.ts";
import { classOf } from "../../internal/api/inspect.ts";
import { detailsOfFailure, nameOfClass } from "../../internal/api/message.ts";
import type { Outcome, Run } from "./run.ts";

export type Code = Context<unknown>;
export type Judgement = Verdict | Promise<Verdict>;

const NO_BLOCK = MessageOption.NoCheckedBlock;

/** Judges the outcome, at once or when there is one. */
export function withOutcome(
  context: Code,
  judge: (outcome: Outcome, logic: CheckLogic<unknown>) => Verdict,
): Judgement {
  const { code, outcome } = memoOf(context) as Run;
  // Messages speak of "the checked code" even after the chain has gone on to its error or result.
  const logic = beginCheck(context.value === code ? context : { ...context, value: code });
  return outcome instanceof Promise
    ? outcome.then((ended) => judge(ended, logic))
    : judge(outcome, logic);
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
