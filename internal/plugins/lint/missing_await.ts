import { enclosing, isFunction, memberOf } from "../ast/nodes.ts";
import { isPromise, returnsPromise } from "../ast/promises.ts";
import { type Node, type Rule, rule } from "../ast/syntax.ts";
import { type Chain, chainOf } from "./chains.ts";
import { ALWAYS_AWAITED } from "./names.ts";

function hasToBeAwaited({ role, head, steps }: Chain): boolean {
  if (steps.some(({ name }) => /^(then|catch|finally)$/.test(name))) return false;
  if (role === "poll" || role === "until") return true;
  if (steps.some(({ name }) => ALWAYS_AWAITED.has(name))) return true;
  const [target] = head.arguments;
  if (target === undefined || (role !== "all" && role !== "code")) return false;
  return returnsPromise(target) || isPromise(target);
}

export const noMissingAwait: Rule = rule((file) => {
  const inspect = (node: Node, isFixable: boolean): void => {
    const chain = chainOf(node, file);
    if (chain === undefined || !hasToBeAwaited(chain)) return;
    const [start] = node.range;
    file.report({
      node,
      message: "This check is asynchronous, and nothing awaits it.",
      hint: "Put await at the head of the chain.",
      fix: isFixable ? { range: [start, start], text: "await " } : undefined,
    });
  };
  return {
    ExpressionStatement({ expression }): void {
      const isVoid = expression.type === "UnaryExpression" && expression.operator === "void";
      const mayAwait = enclosing(expression, isFunction)?.async ?? true;
      inspect(isVoid ? expression.argument : expression, !isVoid && mayAwait);
    },
    CallExpression({ callee, arguments: [visit] }): void {
      if (memberOf(callee) === "forEach" && isFunction(visit)) inspect(visit!.body as Node, false);
    },
  };
});
