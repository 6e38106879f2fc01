// The matchers of `expect` that judge a mock function.

import type { Node } from "../lint/syntax.ts";
import { counted } from "./assertion.ts";
import { not } from "./comparisons.ts";
import {
  asToEqual,
  bare,
  type Expectation,
  leaveNegated,
  type Matcher,
  renamed,
  taking,
} from "./expect_matchers.ts";
import { expectedText } from "./expected_values.ts";
import { leave } from "./refusal.ts";
import type { Writer } from "./writer.ts";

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
function results(writer: Writer, { isNegated }: Expectation): string {
  if (isNegated) leaveNegated();
  if (writer.dialect === "std") leave("no check reads the result of one call of this spy");
  return `whichMember(${writer.string("mock")}).whichMember(${writer.string("results")})`;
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
    const types = `${results(writer, { ...subject, isNegated: false })}.extracting(${
      writer.string("type")
    })`;
    return `${types}.${not(subject, `contains(${writer.string("return")})`)}`;
  },
  toHaveReturnedTimes: () =>
    leave("no check counts returns", "Use wasCalledTimes and not.hasThrown"),
  toHaveLastReturnedWith: taking((writer, subject, value) =>
    `${results(writer, subject)}.hasLastElement().${returned(writer, value)}`
  ),
  toHaveNthReturnedWith: (writer, subject, args) => {
    const [nth, value] = counted(args, 2);
    return `${results(writer, subject)}.${elementNumber(writer, nth)}.${returned(writer, value!)}`;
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
