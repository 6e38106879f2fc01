// At run time, a predicate that gives undefined looks like a body whose checks have passed.

import { resolve } from "./bindings.ts";
import { isStep } from "./chains.ts";
import { isFunction, memberOf, unwrap } from "./nodes.ts";
import { roleOf } from "./origin.ts";
import { type Node, type Rule, rule } from "./syntax.ts";

/** Built-in methods that answer a question. Any other call may be an assertion, or may throw. */
const QUERY =
  /^(find(Last)?(Index)?|at|includes|some|every|has|test|match|exec|(starts|ends)With|indexOf|querySelector|getElementById|closest|getAttribute|getItem|query(All)?By\w+)$/;
/** Assertions may end in a property, as those of chai do. */
const ASSERTING_STEP = /^(to|should|must|and)$/;

/** The one expression that a function consists of. */
function soleResultOf({ body }: Node): Node | undefined {
  const block = body as Node;
  if (block.type !== "BlockStatement") return block;
  const [first, second] = block.body as Node[];
  return first?.type === "ReturnStatement" && !second ? first.argument ?? undefined : undefined;
}

function isQuestion(expression: Node): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case "AwaitExpression":
      return unwrap(node.argument).type === "CallExpression" && isQuestion(node.argument);
    case "Identifier":
      return node.name !== "undefined";
    case "BinaryExpression":
      return true;
    case "UnaryExpression":
      return node.operator === "!";
    case "LogicalExpression":
      return isQuestion(node.right);
    case "MemberExpression":
      return !mayAssert(node);
    case "CallExpression":
      return isQuery(unwrap(node.callee));
    default:
      return false;
  }
}

function isQuery(callee: Node): boolean {
  const name = memberOf(callee) ?? "";
  if (name !== "get") return QUERY.test(name) && !mayAssert(callee);
  // A client's `get` throws until the server is up, which is sound.
  const owner = resolve(callee.object);
  return owner.type === "NewExpression" && /^((Weak)?Map|Headers)$/.test(owner.callee.name);
}

function mayAssert(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === "CallExpression") return mayAssert(node.callee);
  if (node.type !== "MemberExpression") return /^(check|expect|assert|should|t$)/.test(node.name);
  return ASSERTING_STEP.test(memberOf(node) ?? "") || mayAssert(node.object);
}

export const noPredicateBody: Rule = rule((file) => ({
  CallExpression(call): void {
    const [argument] = call.arguments;
    const body = argument && resolve(argument);
    const result = isFunction(body) ? soleResultOf(body!) : undefined;
    if (result === undefined || !isQuestion(result)) return;
    const role = roleOf(call.callee, file);
    if (role !== "poll" && role !== "that" && !isStep(call, /^allSatisfy$/, file)) return;
    file.report({
      node: argument!,
      message: "This body runs no check, and nothing reads what it gives.",
      hint: role === "poll"
        ? "Write a check in it, or wait for a truthy value with check.until."
        : "Write a check in it, such as check(value).isTruthy().",
    });
  },
}));
