// At run time, a predicate that gives undefined looks like a body whose checks have passed.

import { resolve } from "../ast/bindings.ts";
import { isFunction, memberOf, unwrap } from "../ast/nodes.ts";
import { roleOf } from "../ast/origin.ts";
import { isPromise } from "../ast/promises.ts";
import { type Node, type Rule, rule, type SourceFile } from "../ast/syntax.ts";
import { chainOf, isStep } from "./chains.ts";

/** Methods that answer a question. Any other call may be an assertion, or may throw. */
const QUERY = new RegExp(
  "^(find(Last)?(Index)?|at|pop|shift|includes|some|every|test|match|exec|(starts|ends)With|indexOf" +
    "|querySelector|getElementById|closest|getAttribute|getItem|query(All)?By\\w+|(is|has)([A-Z]\\w*)?)$",
);
/** Owners whose `get` is a plain lookup. An HTTP client's `get` may throw, which is a real test. */
const LOOKUP = /(map|cache|headers|params|store)$/i;
const ASSERTING_NAME = /^(check|expect|assert|should|verify|must)(?![a-z])/;
/** Assertions may end in a property, as those of chai do. */
const ASSERTING_STEP = /^(to|should|must|and|assert|expect)$/;

/** The expression that a function ends in, unless what comes before it may assert. */
function resultOf({ body }: Node): Node | undefined {
  const block = body as Node;
  if (block.type !== "BlockStatement") return block;
  const statements = block.body as Node[], last = statements.at(-1);
  const onlyReads = statements.slice(0, -1).every(({ type, declarations }) =>
    type === "VariableDeclaration" && !declarations.some(({ init }) => init && mayAssert(init))
  );
  if (!onlyReads) return undefined;
  if (last?.type === "ReturnStatement") return last.argument ?? undefined;
  return last?.type === "ExpressionStatement" ? last.expression : undefined;
}

function isQuestion(expression: Node): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case "AwaitExpression":
      return unwrap(node.argument).type === "CallExpression" && isQuestion(node.argument);
    case "Identifier":
      return node.name !== "undefined" && !isPromise(node);
    case "BinaryExpression":
      return true;
    case "UnaryExpression":
      return node.operator === "!";
    case "LogicalExpression":
      return isQuestion(node.right) && !mayAssert(node.left);
    case "ConditionalExpression": {
      const branches = [node.consequent as Node, node.alternate!];
      return branches.some(isQuestion) &&
        branches.every((branch) => isQuestion(branch) || !/^(Call|Await)/.test(branch.type));
    }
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
  // `that(x).isTrue()` may be an assertion under any name, and so may `t.is(a, b)`.
  if (/^(is|has)/.test(name) && callee.object.type === "CallExpression") return false;
  if (name !== "get") return QUERY.test(name) && !mayAssert(callee) && callee.object.name !== "t";
  const owner = resolve(callee.object);
  const named = owner.type === "NewExpression" ? owner.callee : unwrap(callee.object);
  return LOOKUP.test(memberOf(named) ?? named.name ?? "");
}

function mayAssert(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === "AwaitExpression") return mayAssert(node.argument);
  if (node.type === "CallExpression") return mayAssert(node.callee);
  if (node.type !== "MemberExpression") return ASSERTING_NAME.test(node.name ?? "");
  return ASSERTING_STEP.test(memberOf(node) ?? "") || mayAssert(node.object);
}

/** Whether the function of `analyze` names a failing step, or uses its `test` in any way. */
function mayReport({ body, params }: Node, file: SourceFile): boolean {
  const words = file.textOf(body as Node).split(/[^\w$]+/);
  return words.some((word) => word.startsWith("fail") || word === params![1]?.name);
}

export const noPredicateBody: Rule = rule((file) => ({
  CallExpression(call): void {
    const [argument] = call.arguments;
    const body = argument && resolve(argument);
    const result = isFunction(body) ? resultOf(body!) : undefined;
    if (result === undefined || !isQuestion(result)) return;
    if (chainOf(result, file) !== undefined) return;
    const role = roleOf(call.callee, file);
    const isAnalysis = memberOf(call.callee) === "analyze" && /\bbeginCheck\b/.test(file.text) &&
      !mayReport(body!, file);
    const isBody = role === "poll" || role === "that" || isStep(call, /^allSatisfy$/, file);
    if (!isBody && !isAnalysis) return;
    file.report({
      node: argument!,
      message: "This body runs no check, and nothing reads what it gives.",
      hint: role === "poll"
        ? "Write a check in it, or wait for a truthy value with check.until."
        : isAnalysis
        ? "Give a condition to failWhen, or call test.fail in analyze((sut, test) => …)."
        : "Write a check in it, such as check(value).isTruthy().",
    });
  },
}));
