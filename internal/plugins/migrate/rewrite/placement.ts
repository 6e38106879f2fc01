// Puts checks where an assertion stood. A check gives a link where most assertions give nothing,
// and runners refuse a test that returns one.

import { enclosing, isFunction, isWrapper, memberOf } from "../../ast/nodes.ts";
import type { Edit, Node } from "../../ast/syntax.ts";
import { leave } from "../refusal.ts";
import { isRunnersCallback } from "../analysis/test_structure.ts";

export interface Place {
  readonly call: Node;
  /** The call with its `await` and its casts. */
  readonly whole: Node;
  readonly isAwaited: boolean;
  /** A "result" is returned, or is the body of an arrow function. */
  readonly form: "statement" | "dropped" | "result" | "operand";
  readonly isValueUsed: boolean;
}

export interface Replacement {
  /** One for each statement. */
  readonly chains: readonly string[];
  /** Set where the assertion gave a promise, or the value that the chain ends on, or never ended. */
  readonly gives?: "promise" | "value" | "never" | undefined;
}

function isDropped(node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case "ExpressionStatement":
      return true;
    case "UnaryExpression":
      return parent.operator === "void";
    case "SequenceExpression":
      return parent.expressions.at(-1) !== node || isDropped(parent);
    case "LogicalExpression":
      return parent.right === node && isDropped(parent);
    case "ConditionalExpression":
      return parent.test !== node && isDropped(parent);
    default: {
      const loop = parent.body === node && isFunction(parent) ? parent.parent!.callee : undefined;
      return loop !== undefined && memberOf(loop) === "forEach";
    }
  }
}

export function placeOf(call: Node): Place {
  let whole = call, isAwaited = false;
  while (isWrapper(whole.parent!) || whole.parent!.type === "AwaitExpression") {
    whole = whole.parent!;
    isAwaited ||= whole.type === "AwaitExpression";
  }
  const { type, body } = whole.parent!;
  const form = type === "ExpressionStatement"
    ? "statement"
    : isDropped(whole)
    ? "dropped"
    : type === "ReturnStatement" || body === whole
    ? "result"
    : "operand";
  const owner = form === "result" ? enclosing(whole, isFunction) : undefined;
  const isValueUsed = form === "operand" || (owner !== undefined && !isRunnersCallback(owner));
  return { call, whole, isAwaited, form, isValueUsed };
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset))![0];
}

function endsItsFunction(statement: Node): boolean {
  const block = statement.parent!;
  return isFunction(block.parent) && (block.body as Node[]).at(-1) === statement;
}

export interface Style {
  readonly text: string;
  /** ";" or "". */
  readonly end: string;
  readonly newline: string;
}

/** `comments` are those of the old call that the chains have no place for. */
export function editAt(
  place: Place,
  { chains, gives }: Replacement,
  comments: readonly string[],
  { text, end, newline }: Style,
): Edit {
  const { call, whole, form } = place, parent = whole.parent!;
  const nextLine = newline + indentAt(text, whole.range[0]);
  const above = comments.map((comment) => comment + nextLine).join("");
  const before = text.slice(whole.range[0], call.range[0]);
  const after = text.slice(call.range[1], whole.range[1]);
  const mayAwait = gives === "promise" && !place.isAwaited ? awaitFor(place) : "";
  const last = chains.at(-1)! + (gives === "value" && place.isValueUsed ? ".value" : "");
  const expression = mayAwait + before + last + after;
  const statements = above + [...chains.slice(0, -1), expression].join(end + nextLine);
  const { range } = whole;

  if (form === "statement" && (chains.length === 1 || parent.range[0] === range[0])) {
    const isInBlock = /^(Program|BlockStatement|SwitchCase)$/.test(parent.parent!.type);
    if (gives === "never" && (whole !== call || parent.range[0] !== range[0])) leaveInExpression();
    return chains.length === 1 || isInBlock
      ? { range, text: statements }
      : { range: parent.range, text: `{ ${statements}${end} }` };
  }
  const isPassedOn = gives === "promise" || (gives === "value" && place.isValueUsed);
  const needsBlock = chains.length > 1 || gives === "never" || (!isPassedOn && form !== "dropped");
  if (needsBlock && !isPassedOn) {
    const isBareBody = parent.body === whole && parent.range[1] === range[1];
    if (isBareBody) return { range, text: `{ ${statements}${end} }` };
    if (parent.type === "ReturnStatement" && (gives === "never" || endsItsFunction(parent))) {
      return { range: parent.range, text: statements + end };
    }
  }
  if (chains.length > 1 || gives === "never") leaveInExpression();
  const operand = needsBlock ? `void ${expression}` : expression;
  const isBare = above === "" && !(needsBlock && form === "operand");
  return { range, text: isBare ? operand : `(${above}${operand})` };
}

function leaveInExpression(): never {
  return leave("it stands in an expression, where its statements cannot", "Make it a statement");
}

/** A check that nothing awaits is an error. An `await` changes no order only at the very end. */
function awaitFor({ whole, form }: Place): string {
  if (form === "result" || form === "operand") return "";
  const isLast = form === "statement" && endsItsFunction(whole.parent!);
  if (isLast && enclosing(whole, isFunction)!.async) return "await ";
  return leave("it is asynchronous, and nothing awaits it", "Await it, and run the fix again");
}
