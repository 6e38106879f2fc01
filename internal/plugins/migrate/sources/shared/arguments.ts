// Reads the arguments of assertion functions, for the tables that convert them.

import type { Node } from "../../../ast/syntax.ts";
import { leave } from "../../refusal.ts";
import type { Replacement } from "../../rewrite/placement.ts";
import type { Writer } from "../../rewrite/writer.ts";

/** Converts a call with these arguments. A string is one synchronous chain. */
export type Conversion = (writer: Writer, args: readonly Node[]) => Replacement | string;

/** Gives the steps that follow `check(…)`, for a call with these arguments. */
export type Matcher = (writer: Writer, args: readonly Node[]) => string;

/** The same, once the count of the arguments is known to be right. */
export type Steps = (writer: Writer, ...args: Node[]) => string;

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

/** A matcher with `count` arguments. In place of its steps, a name stands for that one check. */
export function taking(count: number, steps: Steps | string): Matcher {
  return (writer, args) => {
    requireArguments(args, count);
    return typeof steps === "string" ? writer.step(steps, ...args) : steps(writer, ...args);
  };
}

/** As `taking`, but a message may follow the arguments. */
export function withMessage(count: number, steps: Steps | string): Matcher {
  return (writer, args) => {
    writer.because(requireArguments(args, count, count + 1)[count]);
    return taking(count, steps)(writer, args.slice(0, count));
  };
}

/** An assertion function: it takes the checked value, `count` more, and perhaps a message. */
export function asserting(count: number, steps: Steps | string, isNegated = false): Conversion {
  return withMessage(count + 1, (writer, actual, ...rest) => {
    writer.isNegated = isNegated;
    return writer.chainOn(actual, () => taking(count, steps)(writer, rest));
  });
}

/** As `asserting`, for a function that asserts the opposite. */
export function denying(count: number, steps: Steps | string): Conversion {
  return asserting(count, steps, true);
}

/** Turns an index into a number that counts from 1, or back. */
export function callNumber(writer: Writer, number: Node, shift: 1 | -1): string {
  if (typeof number.value === "number") return `${number.value + shift}`;
  return `${writer.operand(number)} ${shift === 1 ? "+" : "-"} 1`;
}
