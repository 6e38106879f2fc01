import { refuse, requireFunction } from "../base/arguments.ts";
import { isNullish, isThenable } from "../base/values.ts";
import { detailsOfFailure } from "../message/failure.ts";
import { asFailure, BodyRun } from "./body.ts";
import { beginCheck } from "./builder.ts";
import { type Context, internalContextOf } from "./context.ts";
import { recordOf, type Verdict } from "./verdict.ts";
import { doubt } from "./doubt.ts";
import { noteBodyFailure } from "./wrong_kind.ts";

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
 *
 * @param body Runs checks on the value. An error that is no failed assertion is thrown on.
 * @param negatedTemplate The sentence for when the body passes under `not`.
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
  const { checkName } = internalContextOf(context);
  requireFunction("executeCheck", body);
  if (typeof negatedTemplate === "function") {
    refuse("executeCheck", "one body, and then the message for not", negatedTemplate);
  }
  if (negatedTemplate !== undefined) logic.onNegate(negatedTemplate);

  const threw = (error: unknown): Verdict => {
    // A TypeError on null or undefined is a fault of the checked value, not of the body.
    if (error instanceof TypeError && isNullish(context.value)) {
      return logic.failIfNull().endCheck();
    }
    const failure = asFailure(error);
    noteBodyFailure(context, failure);
    return logic.fail("The {checked} fails {checkName}:", () => ({
      values: { checkName },
      details: detailsOfFailure(failure),
    })).endCheck();
  };
  const run = new BodyRun("executeCheck", body, [context.value]);
  let result: unknown;
  try {
    result = run.isAsync ? run.callTracked() : run.call();
  } catch (error) {
    return threw(error);
  }
  const passed = (reason: string | undefined): Verdict => {
    if (reason !== undefined) doubt(context, reason);
    return logic.endCheck();
  };
  if (!isThenable(result)) return passed(run.doubtAbout(result));
  const verdict = logic.endCheck();
  recordOf(verdict).isUnderWay = true;
  return run.awaitDoubt(result).then(passed, threw).finally(() => {
    recordOf(verdict).isUnderWay = false;
    run.close();
  });
}
