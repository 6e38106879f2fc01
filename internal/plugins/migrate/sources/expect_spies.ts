// The matchers of `expect` that judge a mock function.

import type { Node } from "../../ast/syntax.ts";
import { counted } from "./assertion.ts";
import { not } from "./comparisons.ts";
import { asToEqual, bare, leaveNegated, type Matcher, renamed, taking } from "./expect_matchers.ts";
import { expectedText } from "./expected_values.ts";
import { leave } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";

function argumentsText(writer: Writer, args: readonly Node[]): string {
  asToEqual(writer, args);
  return args.map((arg) => expectedText(writer, arg)).join(", ");
}

function calledWith(name: string): Matcher {
  return (writer, subject, args) => not(subject, `${name}(${argumentsText(writer, args)})`);
}

function elementNumber(writer: Writer, nth: Node): string {
  const index = typeof nth.value === "number" ? nth.value - 1 : `${writer.operand(nth)} - 1`;
  return `hasElementAt(${index})`;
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

function returned(writer: Writer, value: Node): string {
  const type = writer.string("return");
  return `which.isEqualTo({ type: ${type}, value: ${argumentsText(writer, [value])} })`;
}

const MATCHERS: Readonly<Record<string, Matcher>> = {
  toHaveBeenCalled: bare("wasCalled()"),
  toHaveBeenCalledOnce: bare("wasCalledTimes(1)"),
  toHaveBeenCalledTimes: renamed("wasCalledTimes"),
  toHaveBeenCalledWith: calledWith("wasCalledWith"),
  toHaveBeenLastCalledWith: calledWith("wasLastCalledWith"),
  toHaveBeenCalledExactlyOnceWith: calledWith("wasCalledOnceWith"),
  toHaveBeenCalledBefore: (writer, subject, args) =>
    writer.dialect === "vitest" && !subject.isNegated
      ? renamed("wasCalledBefore")(writer, subject, args)
      : leave("its meaning depends on the runner", "Use wasCalledBefore for their first calls"),
  toHaveBeenNthCalledWith: (writer, { isNegated }, [nth, ...args]) => {
    if (isNegated) leaveNegated();
    const call = elementNumber(writer, counted(nth ? [nth] : [], 1)[0]);
    return `whoseCalls().${call}.which.isEqualTo([${argumentsText(writer, args)}])`;
  },
  toHaveReturnedWith: taking((writer, subject, value) =>
    not(subject, `hasReturned(${argumentsText(writer, [value])})`)
  ),
  toHaveReturned: (writer, subject, args) => {
    counted(args, 0);
    return `${endings(writer)}.${not(subject, `contains(${writer.string("return")})`)}`;
  },
  toHaveReturnedTimes: taking((writer, subject, times) => {
    const all = writer.parameter("endings"),
      isReturn = `(one) => one === ${writer.string("return")}`;
    const isRight = `(${all}) => ${all}.filter(${isReturn}).length === ${writer.operand(times)}`;
    return `${endings(writer)}.${not(subject, `satisfies(${isRight})`)}`;
  }),
  toHaveLastReturnedWith: taking((writer, subject, value) =>
    `${results(writer, subject.isNegated)}.hasLastElement().${returned(writer, value)}`
  ),
  toHaveNthReturnedWith: (writer, subject, args) => {
    const [nth, value] = counted(args, 2);
    return `${results(writer, subject.isNegated)}.${elementNumber(writer, nth)}.${
      returned(writer, value!)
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
