// The shape of the tables of assertion functions.

import type { Node } from "../../ast/syntax.ts";
import { equality, type Subject, subjectOf } from "./comparisons.ts";
import type { Replacement } from "../rewrite/placement.ts";
import { leave } from "../refusal.ts";
import { kindOf } from "../analysis/visible_kind.ts";
import type { Writer } from "../rewrite/writer.ts";

/** A string is one synchronous chain. */
export type Assertion = (writer: Writer, args: readonly Node[]) => Replacement | string;

/** The arguments, of which there must be from `least` to `most`, with none spread. */
export function counted(args: readonly Node[], least: number, most = least): [Node, ...Node[]] {
  if (args.some(({ type }) => type === "SpreadElement")) leave("its arguments are spread");
  if (args.length < least) leave("it lacks an argument", "Add it, and run the fix again");
  if (args.length > most) leave("it has an argument that it ignores", "Remove that");
  return args as [Node, ...Node[]];
}

export function useMessage(writer: Writer, message: Node | undefined): void {
  if (message === undefined) return;
  if (!/^(string|primitive|nullish)$/.test(kindOf(message) ?? "string")) {
    leave("its message is not a text", "Make it one, and run the fix again");
  }
  writer.message = message;
}

/** `name(actual, message?)`. */
export function unary(chain: (writer: Writer, actual: Node) => string): Assertion {
  return (writer, args) => {
    const [actual, message] = counted(args, 1, 2);
    useMessage(writer, message);
    return chain(writer, actual);
  };
}

export type Steps = (writer: Writer, subject: Subject, expected: Node, actual: Node) => string;

/** `name(actual, expected, message?)`. */
export function binary(steps: Steps, isNegated = false): Assertion {
  return (writer, args) => {
    const [actual, expected, message] = counted(args, 2, 3), { typeArguments } = writer.place.call;
    useMessage(writer, message);
    // Only where both values share a type argument is it that of the checked one.
    const type = typeArguments && steps === equality ? writer.source(typeArguments.range) : "";
    const isUntyped = subjectOf(actual).isUntyped || type === "<unknown>";
    return writer.check(actual, steps(writer, { isNegated, isUntyped }, expected!, actual), type);
  };
}
