// Puts checks where an assertion stood. Most assertions return nothing, but a check returns a link,
// and runners refuse a test that returns one. So some places need a block or a `void`.

import { enclosing, isFunction, isWrapper, memberOf } from "../../ast/nodes.ts";
import type { Edit, Node } from "../../ast/syntax.ts";
import type { Survey } from "../analysis/survey.ts";
import { isRunnersCallback } from "../analysis/test_structure.ts";
import { leave } from "../refusal.ts";

export interface Place {
  readonly assertion: Node;
  /** The assertion with its `await` and its casts. */
  readonly whole: Node;
  readonly isAwaited: boolean;
  /** A "result" is returned, or is an arrow's body. Nothing reads a "dropped" one, as in `a && b;`. */
  readonly form: "statement" | "dropped" | "result" | "operand";
  readonly isValueUsed: boolean;
}

export interface Replacement {
  /** One for each statement. */
  readonly chains: readonly string[];
  /** What the assertion returned, if anything: "value" is the one that the chain ends on. */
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

export function placeOf(assertion: Node): Place {
  let whole = assertion, isAwaited = false;
  while (isWrapper(whole.parent!) || whole.parent!.type === "AwaitExpression") {
    whole = whole.parent!;
    isAwaited ||= whole.type === "AwaitExpression";
  }
  const { type, body } = whole.parent!;
  const isResult = type === "ReturnStatement" || body === whole;
  const inExpression = isDropped(whole) ? "dropped" : isResult ? "result" : "operand";
  const form = type === "ExpressionStatement" ? "statement" : inExpression;
  const owner = form === "result" ? enclosing(whole, isFunction) : undefined;
  const isValueUsed = form === "operand" || (owner !== undefined && !isRunnersCallback(owner));
  return { assertion, whole, isAwaited, form, isValueUsed };
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset))![0];
}

function endsItsFunction(statement: Node): boolean {
  const block = statement.parent!;
  return isFunction(block.parent) && (block.body as Node[]).at(-1) === statement;
}

/** `comments` are those inside the assertion that the chains did not keep. They go above it. */
export function editAt(
  place: Place,
  { chains, gives }: Replacement,
  comments: readonly string[],
  { text, end, newline }: Survey,
): Edit {
  const { assertion, whole, form } = place, parent = whole.parent!;
  const nextLine = newline + indentAt(text, whole.range[0]);
  const above = comments.map((comment) => comment + nextLine).join("");
  const before = text.slice(whole.range[0], assertion.range[0]);
  const after = text.slice(assertion.range[1], whole.range[1]);
  const mayAwait = gives === "promise" && !place.isAwaited ? awaitFor(place) : "";
  const last = chains.at(-1)! + (gives === "value" && place.isValueUsed ? ".value" : "");
  const expression = mayAwait + before + last + after;
  const statements = above + [...chains.slice(0, -1), expression].join(end + nextLine);
  const { range } = whole, block = `{ ${statements}${end} }`;

  if (form === "statement" && (chains.length === 1 || parent.range[0] === range[0])) {
    const isInBlock = /^(Program|BlockStatement|SwitchCase)$/.test(parent.parent!.type);
    const isWrapped = whole !== assertion || parent.range[0] !== range[0];
    if (gives === "never" && isWrapped) leaveInExpression();
    if (chains.length === 1 || isInBlock) return { range, text: statements };
    return { range: parent.range, text: block };
  }
  const isPassedOn = gives === "promise" || (gives === "value" && place.isValueUsed);
  const needsBlock = chains.length > 1 || gives === "never" || (!isPassedOn && form !== "dropped");
  if (needsBlock && !isPassedOn) {
    const isBareBody = parent.body === whole && parent.range[1] === range[1];
    if (isBareBody) return { range, text: block };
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

/** A check must be awaited. Adding `await` is safe only at the end, where it delays nothing. */
function awaitFor({ whole, form }: Place): string {
  if (form === "result" || form === "operand") return "";
  const isLast = form === "statement" && endsItsFunction(whole.parent!);
  if (isLast && enclosing(whole, isFunction)!.async) return "await ";
  return leave("it is asynchronous, and nothing awaits it", "Await it, and run the fix again");
}
