// Small questions about nodes.

import type { Node, Range } from "./syntax.ts";

export function isFunction(node: Node | null | undefined): boolean {
  return /^(Arrow)?Function(Expression|Declaration)$/.test(node?.type ?? "");
}

export function isWrapper({ type }: Node): boolean {
  return /^(TS(NonNull|As|Satisfies)|Chain)Expression$|^TSTypeAssertion$/.test(type);
}

/** The expression inside `!`, `as`, `satisfies` and `?.`. */
export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The `name` of `object.name`. */
export function memberOf(node: Node): string | undefined {
  return node.type === "MemberExpression" && !node.computed ? node.property.name : undefined;
}

/** The last name of `name` or `object.name`, or "". */
export function lastNameOf(expression: Node): string {
  const node = unwrap(expression);
  return memberOf(node) ?? (node.type === "Identifier" ? node.name : "");
}

/** The expression that a chain of members and calls starts with. */
export function rootOf(expression: Node): Node {
  const node = unwrap(expression);
  if (memberOf(node) !== undefined) return rootOf(node.object);
  return node.type === "CallExpression" ? rootOf(node.callee) : node;
}

/** The name of a property in an object literal, unless it is computed or spread. */
export function keyOf({ type, computed, key }: Node): string | undefined {
  if (type !== "Property" || computed) return undefined;
  return key.type === "Identifier" ? key.name : String(key.value);
}

export function isAssigned(node: Node): boolean {
  return node.parent!.type === "AssignmentExpression" && node.parent!.left === node;
}

export function isWithin({ range }: { range: Range }, outer: { range: Range }): boolean {
  return outer.range[0] <= range[0] && range[1] <= outer.range[1];
}

/** The nearest ancestor of `node` that `isWanted` accepts. */
export function enclosing(node: Node, isWanted: (outer: Node) => boolean): Node | undefined {
  let outer = node.parent;
  while (outer && !isWanted(outer)) outer = outer.parent;
  return outer ?? undefined;
}

/** The values written out in an array or object literal, or undefined for anything else. */
export function partsOf(node: Node): Node[] | undefined {
  if (node.type === "ArrayExpression") return node.elements.filter((part) => part !== null);
  if (node.type !== "ObjectExpression") return undefined;
  return node.properties.map((part) => part.type === "Property" ? part.value as Node : part);
}
