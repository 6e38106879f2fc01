// The matchers of `expect` that judge a mock function.

import type { Node } from "../../ast/syntax.ts";
import { leave, leaveNegated } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";
import {
  callNumber,
  fixed,
  type Matcher,
  renamed,
  requireArguments,
  taking,
} from "./shared/arguments.ts";
import { compareLoosely } from "./shared/comparisons.ts";
import { expectedText } from "./shared/expected_values.ts";
import { not, type Subject } from "./shared/subject.ts";

function argumentsText(writer: Writer, subject: Subject, args: readonly Node[]): string {
  compareLoosely(writer, subject, args);
  return args.map((arg) => expectedText(writer, arg)).join(", ");
}

function calledWith(name: string): Matcher {
  return (writer, subject, args) =>
    not(subject, `${name}(${argumentsText(writer, subject, args)})`);
}

/** Goes on with the runner's own record of how each call ended. */
function results(writer: Writer, isNegated: boolean): string {
  if (isNegated) leaveNegated();
  if (writer.dialect === "std") leave("no check reads the result of one call of this spy");
  return `whichMember(${writer.string("mock")}).whichMember(${writer.string("results")})`;
}

function endings(writer: Writer): string {
  return `${results(writer, false)}.extracting(${writer.string("type")})`;
}

function returned(writer: Writer, subject: Subject, value: Node): string {
  const type = writer.string("return");
  return `which.isEqualTo({ type: ${type}, value: ${argumentsText(writer, subject, [value])} })`;
}

const MATCHERS: Readonly<Record<string, Matcher>> = {
  toHaveBeenCalled: fixed("wasCalled()"),
  toHaveBeenCalledOnce: fixed("wasCalledTimes(1)"),
  toHaveBeenCalledTimes: renamed("wasCalledTimes"),
  toHaveBeenCalledWith: calledWith("wasCalledWith"),
  toHaveBeenLastCalledWith: calledWith("wasLastCalledWith"),
  toHaveBeenCalledExactlyOnceWith: calledWith("wasCalledOnceWith"),
  toHaveBeenCalledBefore: (writer, subject, args) =>
    writer.dialect === "vitest" && !subject.isNegated
      ? renamed("wasCalledBefore")(writer, subject, args)
      : leave("its meaning depends on the runner", "Use wasCalledBefore for their first calls"),
  toHaveBeenNthCalledWith: (writer, subject, [nth, ...args]) => {
    const number = writer.text(requireArguments(nth ? [nth] : [], 1)[0]);
    const rest = argumentsText(writer, subject, args);
    return not(subject, `wasNthCalledWith(${number}${rest && `, ${rest}`})`);
  },
  toHaveReturnedWith: taking((writer, subject, value) =>
    not(subject, `hasReturned(${argumentsText(writer, subject, [value])})`)
  ),
  toHaveReturned: (writer, subject, args) => {
    requireArguments(args, 0);
    return `${endings(writer)}.${not(subject, `contains(${writer.string("return")})`)}`;
  },
  toHaveReturnedTimes: taking((writer, subject, times) => {
    const all = writer.parameter("endings"),
      isReturn = `(one) => one === ${writer.string("return")}`;
    const isRight = `(${all}) => ${all}.filter(${isReturn}).length === ${writer.operand(times)}`;
    return `${endings(writer)}.${not(subject, `satisfies(${isRight})`)}`;
  }),
  toHaveLastReturnedWith: taking((writer, subject, value) =>
    `${results(writer, subject.isNegated)}.hasLastElement().${returned(writer, subject, value)}`
  ),
  toHaveNthReturnedWith: (writer, subject, args) => {
    const [nth, value] = requireArguments(args, 2);
    return `${results(writer, subject.isNegated)}.hasElementAt(${callNumber(writer, nth, -1)}).${
      returned(writer, subject, value!)
    }`;
  },
};

/** The older names: `toBeCalledWith`, `lastCalledWith`, `toReturnWith`, `nthReturnedWith`. */
function olderName(name: string): string {
  return name.replace(/^toHave(?:Been)?(Last|Nth)/, (_, which: string) => which.toLowerCase())
    .replace("toHaveBeen", "toBe").replace("toHaveReturned", "toReturn");
}

export const SPY_MATCHERS: Readonly<Record<string, Matcher>> = Object.fromEntries(
  Object.entries(MATCHERS).flatMap(([name, steps]) => [[name, steps], [olderName(name), steps]]),
);
