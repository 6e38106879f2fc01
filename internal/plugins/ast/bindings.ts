// Finds the declaration that a name refers to.

import { isFunction, keyOf, unwrap } from "./nodes.ts";
import type { Node } from "./syntax.ts";

/** `at` is the specifier, declarator or parameter that declares the name. */
export type Binding =
  | { readonly form: "import"; readonly at: Node; readonly source: string; readonly key: string }
  /** `const name = value`, or `const { key: name } = value`. A function is its own value. */
  | { readonly form: "value"; readonly at: Node; readonly value: Node; readonly key?: string }
  | { readonly form: "parameter"; readonly at: Node; readonly of: Node; readonly index: number }
  | { readonly form: "other"; readonly at: Node };

type Scope = Map<string, Binding>;

/** How many names are followed in a row. It ends cycles such as `const a = b, b = a`. */
export const MOST_HOPS = 20;

const STATEMENT_PARTS = "body consequent alternate block handler finalizer cases init left".split(
  " ",
);

// A cache. Without it, a file of n statements would take n² steps.
const SCOPES = new WeakMap<Node, Scope>();

export function bindingOf({ name, parent }: Node): Binding | undefined {
  for (let node = parent; node; node = node.parent) {
    const binding = scopeOf(node).get(name);
    if (binding !== undefined) return binding;
  }
  return undefined;
}

/** What `expression` stands for, as far as constants and functions of this file tell. */
export function resolve(expression: Node): Node {
  let node = unwrap(expression);
  for (let hops = 0; node.type === "Identifier" && hops < MOST_HOPS; hops++) {
    const binding = bindingOf(node);
    if (binding?.form !== "value" || binding.key !== undefined) break;
    if (binding.at.type === "VariableDeclarator" && binding.at.parent!.kind !== "const") break;
    node = unwrap(binding.value);
  }
  return node;
}

/** The module that `require("…")` or `await import("…")` gives. */
export function loadedBy(node: Node): string | undefined {
  const source = node.type === "CallExpression" && node.callee.name === "require"
    ? node.arguments[0]
    : node.type === "AwaitExpression" && node.argument.type === "ImportExpression"
    ? node.argument.source
    : undefined;
  return typeof source?.value === "string" ? source.value : undefined;
}

function scopeOf(node: Node): Scope {
  let scope = SCOPES.get(node);
  if (scope !== undefined) return scope;
  SCOPES.set(node, scope = new Map());
  if (node.type === "FunctionExpression" && node.id) declare(scope, node.id);
  if (node.type === "CatchClause") declare(scope, node.param);
  if (isFunction(node)) {
    node.params!.forEach((at, index) => {
      if (at.type !== "Identifier") declare(scope, at);
      else scope.set(at.name, { form: "parameter", at, of: node, index });
    });
  }
  if (node.type === "Program" || isFunction(node)) declareHoisted(scope, node.body);
  for (const statement of statementsOf(node)) {
    declareStatement(scope, statement.declaration ?? statement);
  }
  return scope;
}

/** A `var` in any block belongs to the function around it. */
function declareHoisted(scope: Scope, part: Node | Node[] | null | undefined): void {
  if (Array.isArray(part)) return part.forEach((node) => declareHoisted(scope, node));
  if (part?.type === "VariableDeclaration" && part.kind === "var") {
    for (const { id } of part.declarations) declare(scope, id);
  } else if (/^(?!Expression).*(Statement|Case|Clause)$/.test(part?.type ?? "")) {
    const parts = part as unknown as Record<string, Node | undefined>;
    for (const key of STATEMENT_PARTS) declareHoisted(scope, parts[key]);
  }
}

function statementsOf(node: Node): Node[] {
  if (node.type === "ForOfStatement" || node.type === "ForInStatement") return [node.left];
  if (node.type === "ForStatement") return node.init ? [node.init] : [];
  if (node.type === "SwitchCase") return node.consequent as Node[];
  return Array.isArray(node.body) ? node.body : [];
}

function declareStatement(scope: Scope, statement: Node): void {
  switch (statement.type) {
    case "ImportDeclaration":
      for (const at of statement.specifiers) {
        const key = at.type === "ImportNamespaceSpecifier" ? "*" : at.imported?.name ?? "default";
        scope.set(at.local.name, { form: "import", at, source: `${statement.source.value}`, key });
      }
      break;
    case "TSImportEqualsDeclaration": {
      const source = `${statement.moduleReference.expression?.value}`;
      scope.set(statement.id.name, { form: "import", at: statement, source, key: "*" });
      break;
    }
    case "FunctionDeclaration":
    case "ClassDeclaration":
      scope.set(statement.id?.name, { form: "value", at: statement, value: statement });
      break;
    case "VariableDeclaration":
      for (const declarator of statement.declarations) declareVariables(scope, declarator);
  }
}

function declareVariables(scope: Scope, at: Node): void {
  const { id, init: value } = at;
  declare(scope, id, at);
  if (value && id.type === "Identifier") scope.set(id.name, { form: "value", at, value });
  if (!value || id.type !== "ObjectPattern") return;
  for (const property of id.properties) {
    const key = keyOf(property), local = property.value as Node;
    if (key !== undefined && local.type === "Identifier") {
      scope.set(local.name, { form: "value", at, value, key });
    }
  }
}

/** Declares each name in `pattern` as one of which nothing is known. */
function declare(scope: Scope, pattern: Node | null | undefined, at = pattern!): void {
  switch (pattern?.type) {
    case "Identifier":
      return void scope.set(pattern.name, { form: "other", at });
    case "ObjectPattern":
      return pattern.properties.forEach((property) => declare(scope, property, at));
    case "ArrayPattern":
      return pattern.elements.forEach((element) => declare(scope, element, at));
    case "Property":
      return declare(scope, pattern.value as Node, at);
    case "AssignmentPattern":
      return declare(scope, pattern.left, at);
    case "RestElement":
      return declare(scope, pattern.argument, at);
  }
}
