// Tells from the syntax alone whether a value is a promise.

import { MOST_HOPS, resolve } from "./bindings.ts";
import { isFunction, memberOf } from "./nodes.ts";
import type { Node } from "./syntax.ts";

export function returnsPromise(code: Node, hops = 0): boolean {
  const node = resolve(code);
  if (!isFunction(node) || hops > MOST_HOPS) return false;
  return (node.async && !node.generator) || isPromise(node.body as Node, hops + 1);
}

export function isPromise(expression: Node, hops = 0): boolean {
  const node = resolve(expression);
  if (node.type === "NewExpression") return node.callee.name === "Promise";
  if (node.type !== "CallExpression") return false;
  const { callee } = node;
  if (callee.type === "MemberExpression") {
    return (callee.object.name === "Promise" && memberOf(callee) !== "withResolvers") ||
      memberOf(callee) === "then";
  }
  return callee.name === "fetch" || returnsPromise(callee, hops);
}
