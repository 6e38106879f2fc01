// What the built-in checks need of equality, beyond `compareValues`: one comparison for many pairs
// of values, tolerances, and the making of matchers.

import { loopIndexIn, refuseSurplus } from "../base/arguments.ts";
import { BodyRun } from "../builder/body.ts";
import { Compared, type ComparedValues, comparisonOf } from "../builder/compare_values.ts";
import { type Context, type InternalContext, internalContextOf } from "../builder/context.ts";
import { doubt } from "../builder/doubt.ts";
import { misuse } from "../builder/guards.ts";
import { USUAL_SETTINGS } from "../builder/settings.ts";
import { noteBodyFailure } from "../builder/wrong_kind.ts";
import { onBehalfOf } from "../chain/call_site.ts";
import { reportDoubt } from "../chain/report_doubt.ts";
import { Comparison } from "../compare/comparison.ts";
import { type Inner, Matcher } from "../inspect/matcher.ts";
import { failureSummary } from "../message/failure.ts";

export { nearestIndex, similarity } from "../compare/explain/similarity.ts";
export { areClose, requireTolerance, type Tolerance } from "../compare/options/rules.ts";
export { isForeignMatcher } from "../inspect/libraries/foreign_matchers.ts";
export { isMatcher, Unordered } from "../inspect/matcher.ts";
export { Comparison };

/** A comparison with the settings of the running check's chain. */
export function comparisonFor(context: Context<unknown>): Comparison {
  const { reader, settings } = internalContextOf(context);
  return new Comparison(reader, settings.rules);
}

/** As `compareValues` in the mode "fields", but undefined if `partial` has no field that counts. */
export function compareFields(
  context: Context<unknown>,
  partial: object,
  options: unknown,
): ComparedValues | undefined {
  const comparison = comparisonOf(context, context.value, partial, options, "fields");
  return comparison.isVacuous(partial)
    ? undefined
    : new Compared(context.value, partial, comparison);
}

/** How a matcher judges a value. The members are those of `Matcher`. */
export interface MatcherTest {
  accepts?(value: unknown): boolean;
  whyNot?(value: unknown): string | undefined;
  readonly inner?: Inner;
}

class SharedMatcher extends Matcher {
  /** Jest and Vitest call this, so that these matchers work inside theirs. */
  asymmetricMatch(value: unknown): boolean {
    return new Comparison(this).equal(value, this);
  }
}

/**
 * Makes the function `match[name]`. `testFor` gets a context for its guards, and then the user's
 * arguments: as many as it declares, or all with `takesList`.
 */
export function matcherMaker(
  name: string,
  testFor: (call: Context<unknown>, ...args: never[]) => MatcherTest,
  { takesList = false, surplusAdvice }: { takesList?: boolean; surplusAdvice?: string } = {},
): (...args: unknown[]) => Matcher {
  const call = { value: undefined, checkName: `match.${name}` };
  return function entryPoint(this: unknown, ...given: unknown[]): Matcher {
    // `Array.from(classes, match.any)` adds an index, and calls the function without `match`.
    const isFromLoop = this === undefined && loopIndexIn(given) !== undefined;
    const most = takesList ? given.length : testFor.length - 1;
    const args = given.slice(0, most);
    const { accepts = () => false, whyNot, inner } = onBehalfOf(entryPoint, () => {
      if (!isFromLoop) refuseSurplus(call.checkName, given, most, surplusAdvice);
      const test = testFor(call, ...args as never[]);
      if (args.length < most) misuse(call, "it needs a value, and got none.");
      return test;
    });
    return new SharedMatcher(accepts, [name, ...args], whyNot, inner);
  };
}

/** The test of `match.that`: a value fits if it passes the checks in `body`. */
export function bodyTest(body: (value: unknown) => unknown): MatcherTest {
  return {
    inner: {
      // Unlike `accepts`, this is told which check is running, which has to hear of any doubt.
      sides(value, { reader }): [unknown, unknown] | undefined {
        const context = (reader as Partial<InternalContext>).running;
        const run = new BodyRun("match.that", body, [value]), failure = run.failure();
        if (failure !== undefined) return void (context && noteBodyFailure(context, failure));
        const reason = run.doubtAbout(run.result);
        if (context === undefined) reportDoubt(run.name, reason, USUAL_SETTINGS);
        else if (reason !== undefined) doubt(context, `in match.that, ${reason}`);
        return [value, value];
      },
    },
    whyNot(value): string | undefined {
      const failure = new BodyRun("match.that", body, [value]).failure();
      return failure && failureSummary(failure);
    },
  };
}
