// How the checks of `checkCode` wait for the outcome of the code, and show it in messages.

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
import type { CodeRun, Outcome } from "./run.ts";

export type Code = Context<unknown>;
/** What a check gives on code, which may or may not be asynchronous. */
export type Judgement = Verdict | Promise<Verdict>;

const flags = MessageOption.NoCheckedBlock;

/** Judges the outcome, at once or when there is one. */
export function withOutcome(
  context: Code,
  judge: (outcome: Outcome, logic: CheckLogic<unknown>) => Verdict,
): Judgement {
  const { code, outcome } = memoOf(context) as CodeRun;
  // Messages speak of "the checked code" even after the chain has gone on to its error or result.
  const logic = beginCheck(context.value === code ? context : { ...context, value: code });
  return outcome instanceof Promise
    ? outcome.then((ended) => judge(ended, logic))
    : judge(outcome, logic);
}

export function thrownParts({ value }: Outcome): (print: Print) => MessageParts {
  return (print) => ({
    flags,
    details: stopOf(value) === undefined ? [print(value)] : detailsOfFailure(value),
    cause: value,
  });
}

export function returnedParts({ value, isAwaited }: Outcome): (print: Print) => MessageParts {
  const verb = isAwaited ? "resolved with" : "returned";
  return (print) => ({
    flags,
    note: value === undefined ? undefined : `It ${verb} ${print(value)}.`,
  });
}

/** Keeps this library's errors from passing as the code's own, unless `type` names their class. */
export function failOnInnerCheck(
  logic: CheckLogic<unknown>,
  outcome: Outcome,
  type?: Class,
): CheckLogic<unknown> {
  const stop = outcome.hasThrown ? stopOf(outcome.value) : undefined;
  if (stop === undefined) return logic;
  if (nameOfClass(type) === classOf(outcome.value as object).name) return logic;
  if (stop !== "failure") throw outcome.value;
  return logic.failEitherWayWhen(
    () => true,
    "A check inside the {checked} failed:",
    thrownParts(outcome),
  );
}
