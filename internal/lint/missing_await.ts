import { bindingOf } from "./bindings.ts";
import { type Chain, chainOf } from "./chains.ts";
import { ALWAYS_AWAITED } from "./names.ts";
import { isFunction, memberOf, type Node, type Rule, rule, unwrap } from "./syntax.ts";

/** How far a name or a call is followed, since a function may call itself. */
const MOST_HOPS = 10;

/** What `node` stands for, if it is the name of something in this file. */
function resolve(node: Node): Node {
  const binding = node.type === "Identifier" ? bindingOf(node) : undefined;
  return unwrap(binding?.form === "value" && binding.key === undefined ? binding.value : node);
}

function returnsPromise(code: Node, hops = 0): boolean {
  const node = resolve(code);
  if (!isFunction(node) || hops > MOST_HOPS) return false;
  return node.async || isPromise(node.body as Node, hops + 1);
}

function isPromise(expression: Node, hops = 0): boolean {
  const node = resolve(expression);
  if (node.type === "NewExpression") return node.callee.name === "Promise";
  if (node.type !== "CallExpression") return false;
  const { callee } = node;
  if (callee.type === "MemberExpression") {
    return callee.object.name === "Promise" || memberOf(callee) === "then";
  }
  return callee.name === "fetch" || returnsPromise(callee, hops);
}

function hasToBeAwaited({ role, head, steps }: Chain): boolean {
  if (steps.some(({ name }) => /^(then|catch|finally)$/.test(name))) return false;
  if (role === "poll" || steps.some(({ name }) => ALWAYS_AWAITED.has(name))) return true;
  const [target] = head.arguments;
  if (target === undefined || (role !== "all" && role !== "code")) return false;
  return returnsPromise(target) || isPromise(target);
}

function mayAwait(node: Node): boolean {
  let scope = node.parent;
  while (scope && !isFunction(scope)) scope = scope.parent;
  return !scope || scope.async;
}

export const noMissingAwait: Rule = rule((context) => {
  const inspect = (node: Node, isFixable: boolean): void => {
    const chain = chainOf(node, context.filename);
    if (chain === undefined || !hasToBeAwaited(chain)) return;
    const [start] = node.range;
    context.report({
      node,
      message: "This check is asynchronous, and nothing awaits it.",
      hint: "Put await at the head of the chain.",
      fix: isFixable ? (fixer) => fixer.replaceTextRange([start, start], "await ") : undefined,
    });
  };
  return {
    ExpressionStatement({ expression }): void {
      const isVoid = expression.type === "UnaryExpression" && expression.operator === "void";
      inspect(isVoid ? expression.argument : expression, !isVoid && mayAwait(expression));
    },
    CallExpression({ callee, arguments: [visit] }): void {
      if (memberOf(callee) === "forEach" && isFunction(visit)) inspect(visit.body as Node, false);
    },
  };
});
