// The matchers of `expect` that judge a mock function.

import type { Node } from "../../ast/syntax.ts";
import { leave, leaveNegated } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";
import { callNumber, type Matcher, requireArguments, taking } from "./shared/arguments.ts";
import { compareLoosely } from "./shared/comparisons.ts";
import { expectedText } from "./shared/expected_values.ts";

function argumentsText(writer: Writer, args: readonly Node[]): string {
  compareLoosely(writer, args);
  return args.map((arg) => expectedText(writer, arg)).join(", ");
}

function comparingArguments(name: string): Matcher {
  return (writer, args) => writer.step(name, argumentsText(writer, args));
}

/** Goes on with the runner's own record of how each call ended. */
function results(writer: Writer): string {
  if (writer.dialect === "std") leave("no check reads the result of one call of this spy");
  return `whichMember(${writer.string("mock")}).whichMember(${writer.string("results")})`;
}

/** Goes on with a list of "return" and "throw". */
function endings(writer: Writer): string {
  return `${results(writer)}.extracting(${writer.string("type")})`;
}

/** `pick` is the step that goes on with one of the results. */
function returned(writer: Writer, pick: string, value: Node): string {
  if (writer.isNegated) leaveNegated();
  const result = `${results(writer)}.${pick}`, text = argumentsText(writer, [value]);
  return `${result}.which.isEqualTo({ type: ${writer.string("return")}, value: ${text} })`;
}

const MATCHERS: Readonly<Record<string, Matcher>> = {
  toHaveBeenCalled: taking(0, "wasCalled"),
  toHaveBeenCalledOnce: taking(0, (writer) => writer.not("wasCalledTimes(1)")),
  toHaveBeenCalledTimes: taking(1, "wasCalledTimes"),
  toHaveBeenCalledWith: comparingArguments("wasCalledWith"),
  toHaveBeenLastCalledWith: comparingArguments("wasLastCalledWith"),
  toHaveBeenCalledExactlyOnceWith: comparingArguments("wasCalledOnceWith"),
  toHaveBeenCalledBefore: (writer, args) =>
    writer.dialect === "vitest" && !writer.isNegated
      ? taking(1, "wasCalledBefore")(writer, args)
      : leave("its meaning depends on the runner", "Use wasCalledBefore for their first calls"),
  toHaveBeenNthCalledWith: (writer, args) => {
    const [nth] = requireArguments(args.slice(0, 1), 1);
    return writer.step("wasNthCalledWith", nth, argumentsText(writer, args.slice(1)));
  },
  toHaveReturnedWith: (writer, args) =>
    writer.step("hasReturned", argumentsText(writer, requireArguments(args, 1))),
  toHaveReturned: taking(0, (writer) => {
    const type = writer.string("return");
    return `${endings(writer)}.${writer.step("contains", type)}`;
  }),
  toHaveReturnedTimes: taking(1, (writer, times) => {
    const all = writer.parameter("endings"), type = writer.string("return");
    const count = `${all}.filter((one) => one === ${type}).length`;
    const isRight = `(${all}) => ${count} === ${writer.operand(times)}`;
    return `${endings(writer)}.${writer.step("satisfies", isRight)}`;
  }),
  toHaveLastReturnedWith: taking(1, (writer, value) => returned(writer, "hasLastElement()", value)),
  toHaveNthReturnedWith: taking(
    2,
    (writer, nth, value) => returned(writer, `hasElementAt(${callNumber(writer, nth, -1)})`, value),
  ),
};

/** The older names: `toBeCalledWith`, `lastCalledWith`, `toReturnWith`, `nthReturnedWith`. */
function olderName(name: string): string {
  return name.replace(/^toHave(?:Been)?(Last|Nth)/, (_, which: string) => which.toLowerCase())
    .replace("toHaveBeen", "toBe").replace("toHaveReturned", "toReturn");
}

export const SPY_MATCHERS: Readonly<Record<string, Matcher>> = Object.fromEntries(
  Object.entries(MATCHERS).flatMap(([name, steps]) => [[name, steps], [olderName(name), steps]]),
);
