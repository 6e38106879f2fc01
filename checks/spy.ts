import { requireCount } from "../internal/base/arguments.ts";
import { count } from "../internal/base/values.ts";
import type { Link, Mode, On } from "../internal/chain/types.ts";
import type { Comparison } from "../internal/compare/comparison.ts";
import { likeness } from "../internal/compare/likeness.ts";
import { beginCheck } from "../internal/logic/builder.ts";
import { type Context, partName } from "../internal/logic/context.ts";
import { navigate } from "../internal/logic/onward.ts";
import type { Verdict } from "../internal/logic/verdict.ts";
import { firstDifferenceLine } from "../internal/message/difference_report.ts";
import { listed } from "../internal/message/listing.ts";
import { MessageOption, type MessageParts, type Print } from "../internal/message/report.ts";
import type { Expected } from "./support/expected_types.ts";
import type { Family } from "./support/family.ts";
import { comparisonFor } from "./support/comparing.ts";
import { type ArgumentsOf, type Call, callsOf, isSpy, type ResultOf } from "./support/spy_calls.ts";

/** What a list of arguments can be compared with, one by one. */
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
  wasCalledWith(...args: ExpectedArguments<ArgumentsOf<T>>): Link<T, M>;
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
  wasLastCalledWith(...args: ExpectedArguments<ArgumentsOf<T>>): Link<T, M>;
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
  hasReturned(value: Expected<ResultOf<NonNullable<T>>>): Link<T, M>;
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
  whoseCalls(): On<ArgumentsOf<T>[], M>;
}

type Spy = Context<unknown>;

const flags = MessageOption.NoCheckedBlock;

function callLine(calls: readonly Call[], index: number, print: Print): string {
  return `call ${index + 1}: (${print(calls[index].args).slice(1, -1)})`;
}

/** Lists the calls at `indexes`, by default all. */
function callParts(
  calls: readonly Call[],
  indexes = [...calls.keys()],
): (print: Print) => MessageParts {
  return (print) => ({
    flags,
    values: { times: count(calls.length, "time") },
    details: listed(indexes, (index) => callLine(calls, index, print)),
  });
}

/** Equal arguments count in full, and others by how alike they are. */
function closeness({ args }: Call, wanted: readonly unknown[], comparison: Comparison): number {
  return wanted.reduce<number>(
    (sum, value, index) =>
      sum + (comparison.equal(args[index], value) ? 1 : likeness(args[index], value, comparison)),
    -Math.abs(args.length - wanted.length) / 2,
  );
}

function wasCalled(context: Spy): Verdict {
  const calls = callsOf(context.value);
  return beginCheck(context)
    .failWhen(() => calls.length === 0, "The {checked} was never called.", flags)
    .onNegate("The {checked} was called {times} whereas it should not have been.", callParts(calls))
    .endCheck();
}

function wasCalledTimes(context: Spy, times: number): Verdict {
  requireCount("wasCalledTimes", times);
  const calls = callsOf(context.value);
  return beginCheck(context)
    .failWhen(
      () => calls.length !== times,
      `The {checked} was called {times} instead of ${times}.`,
      callParts(calls),
    )
    .onNegate("The {checked} was called {times} whereas it should not have been.", callParts(calls))
    .endCheck();
}

function calledWith(isLastOnly: boolean): (context: Spy, args: unknown[]) => Verdict {
  const verb = isLastOnly ? "last called" : "called";
  return (context, args) => {
    const calls = callsOf(context.value), comparison = comparisonFor(context);
    const latestFirst = [...calls.keys()].reverse();
    const matching = latestFirst.slice(0, isLastOnly ? 1 : undefined)
      .filter((index) => comparison.equal(calls[index].args, args));
    const explain = (print: Print): MessageParts => {
      const scores = calls.map((call) => isLastOnly ? 0 : closeness(call, args, comparison));
      const order = latestFirst.sort((a, b) => scores[b] - scores[a]);
      const details = listed(order, (index) => callLine(calls, index, print));
      details.splice(
        1,
        0,
        `  ${firstDifferenceLine(calls[order[0]].args, args, comparison, print)}`,
      );
      return { flags, note: `Its calls, ${isLastOnly ? "last" : "nearest"} first:`, details };
    };
    return beginCheck(context)
      .failWhen(() => calls.length === 0, "The {checked} was never called.", flags)
      .failWhen(
        () => matching.length === 0,
        `The {checked} was not ${verb} with the expected arguments.`,
        explain,
      )
      .defineExpectedValues(args, "these arguments", "other arguments than")
      .onNegate(
        `The {checked} was ${verb} with the given arguments whereas it should not have been.`,
        callParts(calls, matching),
      )
      .endCheck();
  };
}

function hasReturned(context: Spy, value: unknown): Verdict {
  const calls = callsOf(context.value), comparison = comparisonFor(context);
  const matching = [...calls.keys()]
    .filter((index) =>
      calls[index].ending === "returned" && comparison.equal(calls[index].value, value)
    );
  const explain = (print: Print): MessageParts => {
    const scores = calls.map((call) => likeness(call.value, value, comparison));
    const details = listed(
      [...calls.keys()].sort((a, b) => scores[b] - scores[a] || b - a),
      (index) => {
        const { ending, value } = calls[index];
        return `${callLine(calls, index, print)} ${
          ending ? `${ending} ${print(value)}` : "has not ended"
        }`;
      },
    );
    return { flags, details };
  };
  return beginCheck(context)
    .failWhen(() => calls.length === 0, "The {checked} was never called.", flags)
    .failWhen(
      () => matching.length === 0,
      "The {checked} never returned the {expected}. Its calls, nearest first:",
      explain,
    )
    .defineExpectedValue(value, "returning", "never returning")
    .onNegate(
      "The {checked} returned the {expected} whereas it should not have.",
      callParts(calls, matching),
    )
    .endCheck();
}

function whoseCalls(context: Spy): Verdict {
  const lists = callsOf(context.value).map(({ args }) => args);
  return navigate(beginCheck(context), lists, partName(context, "calls"));
}

export const spyChecks: Family = {
  kind: { words: "a spy", accepts: isSpy },
  listChecks: { wasCalledWith: calledWith(false), wasLastCalledWith: calledWith(true) },
  checks: {
    wasCalled,
    wasCalledTimes,
    hasReturned,
    whoseCalls,
  },
};
