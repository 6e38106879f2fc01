import { refuse, requireFunction } from "../base/arguments.ts";
import { isNullish, isThenable } from "../base/values.ts";
import { messageLines } from "../message/nested.ts";
import type { MessageOptions } from "../message/report.ts";
import { asFailure, BodyRun } from "./body.ts";
import { beginCheck } from "./builder.ts";
import type { CheckLogic } from "./check_logic.ts";
import { type Context, situationOf } from "./context.ts";
import { rulingOf, type Verdict } from "./verdict.ts";
import { type BodyFailures, isFirm, unmarkBodies } from "./wrong_kind.ts";

/**
 * Builds a check out of others: it fails when `body` throws an `AssertionError`. `negatedTemplate`
 * is its message under `not`. An async body makes the check awaitable.
 *
 * ```ts
 * import { check } from "@checkthat/check";
 * import { type Context, executeCheck } from "@checkthat/check/extend";
 * const isSku = (context: Context<string>) =>
 *   executeCheck(context, (sku) => check(sku).hasSize(3), "The {checked} is an SKU.");
 * check.extend({ isSku })("tea").isSku();
 * ```
 */
export function executeCheck<T, Result>(
  context: Context<T>,
  body: (sut: T) => Result,
  negatedTemplate: string,
): [Result] extends [never] ? Verdict
  : 0 extends 1 & Result ? Verdict
  : Result extends PromiseLike<unknown> ? Promise<Verdict>
  : Verdict;
export function executeCheck<T>(
  context: Context<T>,
  body: (sut: T) => unknown,
  negatedTemplate?: string,
): Verdict | Promise<Verdict> {
  const logic = beginCheck(context);
  const { checkName } = situationOf(context);
  requireFunction("executeCheck", body);
  if (typeof negatedTemplate === "function") {
    refuse("executeCheck", "one body, and then the message for not", negatedTemplate);
  }
  if (negatedTemplate !== undefined) logic.onNegate(negatedTemplate);

  const threw = (error: unknown): Verdict => {
    // A body that trips over a missing value has found a fault of the value, not its own.
    if (error instanceof TypeError && isNullish(context.value)) {
      return logic.failIfNull().endCheck();
    }
    const failure = asFailure(error);
    return failLike(logic, failure, "The {checked} fails {checkName}:", () => ({
      values: { checkName },
      details: messageLines(failure),
    })).endCheck();
  };
  const run = new BodyRun("executeCheck", body, [context.value]);
  let result: unknown;
  try {
    result = run.isAsync ? run.follow() : run.call();
  } catch (error) {
    return threw(error);
  }
  if (!isThenable(result)) {
    run.requireChecks(result);
    return logic.endCheck();
  }
  const verdict = logic.endCheck();
  rulingOf(verdict).isUnderWay = true;
  return run.awaitChecks(result).then(() => verdict, threw).finally(() => {
    rulingOf(verdict).isUnderWay = false;
    run.close();
  });
}

/** Fails for the `failure` of a body, and under `not` too if that was of a wrong kind of value. */
export function failLike<T>(
  logic: CheckLogic<T>,
  failure: Error,
  template: string,
  options: MessageOptions,
): CheckLogic<T> {
  return isFirm(failure)
    ? logic.failEitherWayWhen(() => true, template, options)
    : logic.fail(template, options);
}

/**
 * For a check that would pass since nothing matched: its failure instead, if every matcher's body
 * that failed since `markBodies` gave `mark` met a wrong kind of value.
 */
export function wrongKindSince(context: Context<unknown>, mark: BodyFailures): Verdict | undefined {
  const failure = unmarkBodies(mark);
  const template = "The {checked} has no value of the kind that the checks in the body need:";
  return failure &&
    failLike(beginCheck(context), failure, template, () => ({ details: messageLines(failure) }))
      .endCheck();
}
