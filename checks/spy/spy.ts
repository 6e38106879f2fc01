import {
  type AnyClass,
  beginCheck,
  type CheckLogic,
  type Class,
  type Context,
  doubt,
  guard,
  MessageOption,
  type MessageOptions,
  misuse,
  type Verdict,
  wrongArgument,
} from "../../internal/api/extend.ts";
import type { Link, Mode, On } from "../../internal/api/chain.ts";
import { type Comparison, comparisonFor } from "../../internal/api/compare.ts";
import { isInstance, isSpy, isThenable } from "../../internal/api/inspect.ts";
import { ANY_LIST, AS_WRITTEN, doubtAbsence } from "../support/absence/doubts.ts";
import { isAsWritten } from "../support/absence/lax_reading.ts";
import type { Comparable, ComparableArguments, Expected } from "../support/expected_types.ts";
import type { Family } from "../support/family.ts";
import { isFromCheck } from "../support/inner_errors.ts";
import {
  argumentsReport,
  callsReport,
  endingsReport,
  resultsReport,
  timesInWords,
} from "./call_reports.ts";
import {
  argumentListsOf,
  callOrderOf,
  callsOf,
  isPromised,
  settled,
  UNRECORDED_ERROR,
} from "./calls.ts";
import type { ArgumentsOf, Call, ResultOf, RunnerMock, StdSpy } from "./calls.ts";

/**
 * What a list of arguments can be compared with, one by one.
 * @internal
 */
export type ExpectedArguments<Args extends readonly unknown[]> = {
  [Index in keyof Args]: Expected<Args[Index]>;
};

/** The checks of a spy, a stub or a mock function. */
export interface SpyChecks<T, M extends Mode> {
  /**
   * Was called at least once.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * import { mock } from "node:test";
   * const send = mock.fn();
   * send();
   * check(send).wasCalled();
   * ```
   */
  wasCalled(): Link<T, M>;
  /**
   * Was called just `times` times.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * import { mock } from "node:test";
   * check(mock.fn()).wasCalledTimes(0);
   * ```
   */
  wasCalledTimes(times: number): Link<T, M>;
  /**
   * Had a call with just these arguments.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * import { mock } from "node:test";
   * const send = mock.fn((_to: string) => {});
   * send("ann");
   * check(send).wasCalledWith("ann");
   * ```
   */
  wasCalledWith<Given extends readonly unknown[] = []>(
    ...args: ComparableArguments<T, Given>
  ): Link<T, M>;
  /**
   * Was called just once, and with just these arguments.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * import { mock } from "node:test";
   * const send = mock.fn((_to: string) => {});
   * send("ann");
   * check(send).wasCalledOnceWith("ann");
   * ```
   */
  wasCalledOnceWith<Given extends readonly unknown[] = []>(
    ...args: ComparableArguments<T, Given>
  ): Link<T, M>;
  /**
   * Had just these arguments in its last call.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * import { mock } from "node:test";
   * const send = mock.fn((_to: string) => {});
   * send("ann");
   * send("bob");
   * check(send).wasLastCalledWith("bob");
   * ```
   */
  wasLastCalledWith<Given extends readonly unknown[] = []>(
    ...args: ComparableArguments<T, Given>
  ): Link<T, M>;
  /**
   * Had just these arguments in call number `n`. The first call is number 1, as in the messages.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * import { mock } from "node:test";
   * const send = mock.fn((_to: string) => {});
   * send("ann");
   * send("bob");
   * check(send).wasNthCalledWith(1, "ann");
   * ```
   */
  wasNthCalledWith<Given extends readonly unknown[] = []>(
    n: number,
    ...args: ComparableArguments<T, Given>
  ): Link<T, M>;
  /**
   * Had its first call before the first call of `other`. The mocks of Vitest, Jest and Bun and the
   * spies of Sinon record that order.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * function checkShutdown(flush: () => void, close: () => void) {
   *   check(flush).wasCalledBefore(close);
   * }
   * ```
   *
   * @throws {CheckUsageError} If the two spies record no common order of calls.
   */
  wasCalledBefore(other: CallableFunction | StdSpy | RunnerMock): Link<T, M>;
  /**
   * Had a call that returned a value equal to `value`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * import { mock } from "node:test";
   * const double = mock.fn((n: number) => n * 2);
   * double(2);
   * check(double).hasReturned(4);
   * ```
   */
  hasReturned<Given = never>(value: Comparable<ResultOf<NonNullable<T>>, Given>): Link<T, M>;
  /**
   * Had a call whose promise resolves with a value equal to `value`. It waits for the promises of the
   * calls so far, until one does. Await the chain.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * import { mock } from "node:test";
   * const load = mock.fn(() => Promise.resolve(7));
   * load();
   * await check(load).hasResolvedWith(7);
   * ```
   */
  hasResolvedWith<Given = never>(
    value: Comparable<Awaited<ResultOf<NonNullable<T>>>, Given>,
  ): Link<T, M["later"]>;
  /**
   * Had a call that threw: anything, or an instance of `type` or of a subclass. A rejection is no
   * throw here.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * import { mock } from "node:test";
   * const parse = mock.fn((text: string) => BigInt(text));
   * check.code(() => parse("tea")).throws();
   * check(parse).hasThrown(SyntaxError);
   * ```
   */
  hasThrown(type?: AnyClass): Link<T, M>;
  /**
   * Goes on with the calls, each as its list of arguments.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * import { mock } from "node:test";
   * const send = mock.fn((_to: string) => {});
   * send("ann");
   * check(send).whoseCalls().containsExactly(["ann"]);
   * ```
   */
  whoseCalls(): On<(ArgumentsOf<T> extends [] ? unknown[] : ArgumentsOf<T>)[], M>;
}

type Spy = Context<unknown>;
type List = readonly unknown[];

const flags = MessageOption.NoCheckedBlock;

function beginCalled(context: Spy, count: number): CheckLogic<unknown> {
  const logic = beginCheck(context);
  return count > 0 ? logic : logic.fail("The {checked} was never called.", flags);
}

function allCalls({ value }: Spy): MessageOptions {
  return (print) => callsReport(callsOf(value))(print);
}

const WAS_CALLED = "The {checked} was called {times} whereas it should not have been.";

function wasCalled(context: Spy): Verdict {
  return beginCalled(context, argumentListsOf(context.value).length)
    .onNegate(WAS_CALLED, allCalls(context))
    .endCheck();
}

function beginCounted(context: Spy, count: number, times: number): CheckLogic<unknown> {
  const logic = beginCheck(context);
  if (count === times) return logic;
  const what = count === 0
    ? "never called, whereas it should have been called"
    : "called {times} instead of";
  return logic.fail(`The {checked} was ${what} ${timesInWords(times)}.`, allCalls(context));
}

function wasCalledTimes(context: Spy, times: number): Verdict {
  guard.count(context, times);
  return beginCounted(context, argumentListsOf(context.value).length, times)
    .onNegate(
      times === 0 ? "The {checked} was never called, whereas it should have been." : WAS_CALLED,
      allCalls(context),
    )
    .endCheck();
}

function doubtAbsentCall(context: Spy, lists: List, args: List): void {
  if (context.isNegated) {
    doubtAbsence(context, lists, args, { finds: ANY_LIST, spread: "write ...list" });
  }
}

function argumentsTest(wanted: List, comparison: Comparison): (args: List) => boolean {
  return (args) =>
    args.length === wanted.length && wanted.every((one, at) => comparison.equal(args[at], one));
}

function calledWith(which: "any" | "last" | "only"): (context: Spy, args: unknown[]) => Verdict {
  const verb = { any: "called", last: "last called", only: "called once" }[which];
  const isLast = which === "last", called = isLast ? verb : "called";
  const template = `The {checked} was not ${called} with the expected arguments{briefly}.`;
  const negated =
    `The {checked} was ${verb} with the given arguments{briefly} whereas it should not have been.`;
  return (context, args) => {
    const { value: spy } = context, all = argumentListsOf(spy), comparison = comparisonFor(context);
    const lists = isLast ? all.slice(-1) : all;
    const fits = argumentsTest(args, comparison);
    const logic = which === "only"
      ? beginCounted(context, all.length, 1)
      : beginCalled(context, all.length);
    if (!lists.some(fits)) {
      if (which !== "only" || all.length === 1) doubtAbsentCall(context, lists, args);
      logic.fail(
        template,
        (print) => argumentsReport(callsOf(spy), args, comparison, isLast, print),
      );
    }
    return logic
      .defineExpectedValues(args, "these arguments", "arguments other than")
      .onNegate(negated, (print) => {
        const calls = callsOf(spy).slice(-lists.length);
        return callsReport(calls.filter((call) => fits(call.args)))(print);
      })
      .endCheck();
  };
}

function wasNthCalledWith(context: Spy, [n, ...args]: [n: number, ...args: unknown[]]): Verdict {
  if (!Number.isSafeInteger(n) || n < 1) {
    wrongArgument(context, "the number of a call first, counted from 1", n);
  }
  const { value: spy } = context, all = argumentListsOf(spy), comparison = comparisonFor(context);
  const list = all[n - 1], nth = (): Call[] => callsOf(spy).slice(n - 1, n);
  doubtAbsentCall(context, all.slice(n - 1, n), args);
  return beginCalled(context, all.length)
    .failWhen(
      () => list === undefined,
      `The {checked} was called only {times}, so it has no call ${n}.`,
      allCalls(context),
    )
    .failWhen(
      () => !argumentsTest(args, comparison)(list!),
      `The {checked} did not get the expected arguments{briefly} in call ${n}.`,
      (print) => ({ ...argumentsReport(nth(), args, comparison, true, print), note: undefined }),
    )
    .defineExpectedValues(args, "these arguments", "arguments other than")
    .onNegate(
      `The {checked} got the given arguments{briefly} in call ${n} whereas it should not have.`,
      (print) => callsReport(nth())(print),
    )
    .endCheck();
}

function wasCalledBefore(context: Spy, other: unknown): Verdict {
  if (!isSpy(other)) wrongArgument(context, "another spy", other);
  if (other === context.value) misuse(context, "it got the checked spy itself. Give it another.");
  const ours = callOrderOf(context.value), theirs = callOrderOf(other);
  if (ours === undefined || theirs === undefined || ours.counter !== theirs.counter) {
    misuse(
      context,
      "these spies record no common order of calls. Take both from Vitest, Jest, Bun or one Sinon " +
        "sandbox, or have each push its name to one array, and check that.",
    );
  }
  return beginCalled(context, argumentListsOf(context.value).length)
    .failEitherWayWhen(
      () => theirs.first === undefined,
      "The {checked} was called, but the other spy never was.",
      flags,
    )
    .failWhen(
      () => ours.first! > theirs.first!,
      "The {checked} was first called after the other spy, not before it.",
      flags,
    )
    .onNegate(
      "The {checked} was called before the other spy whereas it should not have been.",
      flags,
    )
    .endCheck();
}

/** Judges whether one of `calls` had that ending. `advice` names a check that suits the spy better. */
function judgeResults(
  context: Spy,
  calls: readonly Call[],
  ending: "returned" | "resolved with",
  value: unknown,
  advice: string | undefined,
): Verdict {
  const comparison = comparisonFor(context);
  const matching = calls.filter((call) =>
    call.ending === ending && comparison.equal(call.value, value)
  );
  if (matching.length === 0 && context.isNegated) {
    if (advice !== undefined && !isAsWritten(value)) {
      doubt(context, `that says nothing of this spy. ${advice} ${AS_WRITTEN}`);
    }
    const ended = calls.filter((call) => call.ending === ending);
    doubtAbsence(context, ended.map((call) => call.value), [value]);
  }
  const doing = ending.replace("ed", "ing");
  return beginCalled(context, calls.length)
    .failWhen(
      () => matching.length === 0,
      `The {checked} never ${ending} the expected value{briefly}.${advice ? ` ${advice}` : ""}`,
      resultsReport(calls, ending, value, comparison),
    )
    .defineExpectedValue(value, doing, `never ${doing}`)
    .onNegate(
      `The {checked} ${ending} the given value{briefly} whereas it should not have.`,
      callsReport(matching),
    )
    .endCheck();
}

function hasReturned(context: Spy, value: unknown): Verdict {
  const calls = callsOf(context.value);
  const advice = !isThenable(value) && calls.some(isPromised)
    ? "It returned a promise, so await hasResolvedWith instead."
    : undefined;
  return judgeResults(context, calls, "returned", value, advice);
}

async function hasResolvedWith(context: Spy, value: unknown): Promise<Verdict> {
  const isWanted = (result: unknown): boolean => comparisonFor(context).equal(result, value);
  const calls = await settled(callsOf(context.value), isWanted);
  const advice = calls.some((call) => call.ending === "returned" && isWanted(call.value))
    ? "It returned that without a promise, so use hasReturned instead."
    : undefined;
  return judgeResults(context, calls, "resolved with", value, advice);
}

function hasThrown(context: Spy, ...args: [type?: Class]): Verdict {
  const [type] = args;
  if (args.length > 0) guard.class(context, type);
  const calls = callsOf(context.value);
  const matching = calls.filter(({ ending, value }) =>
    ending === "threw" && (type === undefined || isInstance(value, type))
  );
  if (type !== undefined && calls.some(({ value }) => value === UNRECORDED_ERROR)) {
    misuse(context, "Jasmine does not record what a spy throws. Leave the class out.");
  }
  if (context.isNegated && calls.some(isPromised)) {
    doubt(
      context,
      "the spy returned a promise, whose rejection is no throw. For how that ends, await " +
        "hasResolvedWith. For the call alone, use hasReturned(match.any(Promise)).",
    );
  } else if (
    !context.isNegated && (type ?? Error) === Error &&
    matching.every(({ value }) => isFromCheck(value))
  ) {
    doubt(
      context,
      "all that the spy threw comes of a failed check. If that is a fault, mend what the check " +
        "found. If it is meant, name the error's class, as in hasThrown(AssertionError).",
    );
  }
  const what = type === undefined ? "" : " an instance of the {expected}";
  const logic = beginCalled(context, calls.length)
    .failWhen(
      () => matching.length === 0,
      `The {checked} never threw${what}.`,
      endingsReport(calls),
    )
    .onNegate(`The {checked} threw${what} whereas it should not have.`, endingsReport(matching));
  return (type === undefined ? logic : logic.defineExpectedType(type)).endCheck();
}

function whoseCalls(context: Spy): Verdict {
  const lists = callsOf(context.value).map(({ args }) => args);
  return beginCheck(context).navigateTo(lists, "calls");
}

export const spyChecks: Family = {
  kinds: [{ words: "a spy", accepts: isSpy }],
  listChecks: {
    wasCalledWith: calledWith("any"),
    wasCalledOnceWith: calledWith("only"),
    wasLastCalledWith: calledWith("last"),
    wasNthCalledWith,
  },
  checks: {
    wasCalled,
    wasCalledTimes,
    wasCalledBefore,
    hasReturned,
    hasResolvedWith,
    hasThrown,
    whoseCalls,
  },
  optional: { hasThrown: 1 },
  surplusAdvice: {
    wasCalled: "Use wasCalledTimes for a count, or wasCalledWith for arguments.",
    wasCalledBefore: "Give each spy a check of its own.",
    hasThrown: "For the message, write checkCode(() => work()).throws(Class).withMessage(…).",
    whoseCalls: "Write whoseCalls().hasElementAt(index).which.containsExactly(...args).",
  },
};
