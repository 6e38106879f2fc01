// Reads the arguments of assertion functions, for the tables that convert them.

import type { Node } from "../../../ast/syntax.ts";
import { kindOf } from "../../analysis/visible_kind.ts";
import { leave } from "../../refusal.ts";
import type { Replacement } from "../../rewrite/placement.ts";
import type { Writer } from "../../rewrite/writer.ts";
import { chainOn, type Comparison, not, type Subject } from "./subject.ts";

/** Converts a call with these arguments. A string is one synchronous chain. */
export type Conversion = (writer: Writer, args: readonly Node[]) => Replacement | string;

/** The arguments, of which there must be from `least` to `most`, with none spread. */
export function requireArguments(
  args: readonly Node[],
  least: number,
  most = least,
): [Node, ...Node[]] {
  if (args.some(({ type }) => type === "SpreadElement")) leave("its arguments are spread");
  if (args.length < least) leave("it lacks an argument", "Add it, and run the fix again");
  if (args.length > most) leave("it has an argument that it ignores", "Remove that");
  return args as [Node, ...Node[]];
}

/** `because` takes only a string or undefined. Other libraries take anything, such as null. */
export function useMessage(writer: Writer, message: Node | undefined): void {
  if (message === undefined) return;
  const { survey, assertion: { head, origin } } = writer;
  const kind = kindOf(message), [value] = head.arguments;
  if (kind === "error") leave("it throws an error of its own", "Write it with if and throw");
  // In `assert(!error, error)` the check shows the value anyway.
  const isShown = message.type === "Identifier" && value !== message &&
    survey.textOf(value!).replace(/^!/, "") === message.name;
  if (kind === "nullish" || isShown) return;
  const isText = kind === "string" || (survey.isTyped && origin.library !== "node");
  writer.reason = isText
    ? writer.text(message)
    : kind === undefined
    ? `${writer.operand(message)}?.toString()`
    : `String(${writer.text(message)})`;
}

/** `name(actual, message?)`. */
export function unary(steps: (writer: Writer, actual: Node) => string): Conversion {
  return (writer, args) => {
    const [actual, message] = requireArguments(args, 1, 2);
    useMessage(writer, message);
    return steps(writer, actual);
  };
}

/** `name(actual, expected, message?)`. */
export function binary(comparison: Comparison, isNegated = false): Conversion {
  return (writer, args) => {
    const [actual, expected, message] = requireArguments(args, 2, 3);
    useMessage(writer, message);
    return chainOn(writer, actual, isNegated, (subject) => comparison(writer, subject, expected!));
  };
}

/** Gives the steps that follow `check(…)`. */
export type Matcher = (writer: Writer, subject: Subject, args: readonly Node[]) => string;

/** A matcher with no argument. */
export function bare(steps: (writer: Writer, subject: Subject) => string): Matcher {
  return (writer, subject, args) => (requireArguments(args, 0), steps(writer, subject));
}

/** A matcher with no argument, which is always the same check. */
export function fixed(step: string, negated = `not.${step}`): Matcher {
  return bare((_, { isNegated }) => isNegated ? negated : step);
}

/** A matcher with one argument. */
export function taking(comparison: Comparison): Matcher {
  return (writer, subject, args) => comparison(writer, subject, requireArguments(args, 1)[0]);
}

/** A matcher whose one argument goes to a check of that name. */
export function renamed(name: string): Matcher {
  return taking((writer, subject, arg) => not(subject, `${name}(${writer.text(arg)})`));
}

/** Turns an index into a number that counts from 1, or back. */
export function callNumber(writer: Writer, number: Node, shift: 1 | -1): string {
  if (typeof number.value === "number") return `${number.value + shift}`;
  return `${writer.operand(number)} ${shift === 1 ? "+" : "-"} 1`;
}
