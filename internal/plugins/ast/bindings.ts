// Finds the declaration that a name refers to.

import { cached } from "./cached.ts";
import { isFunction, keyOf, unwrap } from "./nodes.ts";
import type { Node } from "./syntax.ts";

/**
 * `at` is the specifier, declarator or parameter that declares the name. `key` is set where the name
 * stands for a member of the module, value or parameter, as in `const { key: name } = value`.
 */
export type Binding =
  & { readonly at: Node; readonly key?: string | undefined }
  & (
    | { readonly form: "import"; readonly source: string }
    /** A function or a class is its own value. */
    | { readonly form: "value"; readonly value: Node }
    | { readonly form: "parameter"; readonly of: Node; readonly index: number }
    | { readonly form: "other" }
  );

type Scope = Map<string, Binding>;

/** How many names are followed in a row. It ends cycles such as `const a = b, b = a`. */
export const MOST_HOPS = 20;

/** The members of a statement that may hold other statements. */
const INNER_STATEMENTS = "body consequent alternate block handler finalizer cases init left"
  .split(" ");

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

const scopeOf = cached((node: Node): Scope => {
  const scope: Scope = new Map();
  if (node.type === "FunctionExpression") declareUnknown(scope, node.id);
  if (node.type === "CatchClause") declareUnknown(scope, node.param);
  if (isFunction(node)) {
    node.params!.forEach((at, index) =>
      declare(scope, at, { form: "parameter", at, of: node, index })
    );
  }
  if (node.type === "Program" || isFunction(node)) declareHoisted(scope, node.body);
  for (const statement of statementsOf(node)) {
    declareStatement(scope, statement.declaration ?? statement);
  }
  return scope;
});

/** A `var` in any block belongs to the function around it. */
function declareHoisted(scope: Scope, part: Node | Node[] | null | undefined): void {
  if (Array.isArray(part)) return part.forEach((node) => declareHoisted(scope, node));
  if (part?.type === "VariableDeclaration" && part.kind === "var") {
    for (const { id } of part.declarations) declareUnknown(scope, id);
  } else if (/^(?!Expression).*(Statement|Case|Clause)$/.test(part?.type ?? "")) {
    const parts = part as unknown as Record<string, Node | undefined>;
    for (const key of INNER_STATEMENTS) declareHoisted(scope, parts[key]);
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
        const key = at.type === "ImportNamespaceSpecifier"
          ? undefined
          : at.imported?.name ?? "default";
        scope.set(at.local.name, { form: "import", at, source: `${statement.source.value}`, key });
      }
      break;
    case "TSImportEqualsDeclaration": {
      const source = `${statement.moduleReference.expression?.value}`;
      scope.set(statement.id.name, { form: "import", at: statement, source });
      break;
    }
    case "FunctionDeclaration":
    case "ClassDeclaration":
      scope.set(statement.id?.name, { form: "value", at: statement, value: statement });
      break;
    case "VariableDeclaration":
      for (const at of statement.declarations) {
        const { id, init: value } = at;
        declare(scope, id, value ? { form: "value", at, value } : { form: "other", at });
      }
  }
}

/** Declares a name, or those of a pattern. Only a plain `{ key: name }` keeps the binding. */
function declare(scope: Scope, pattern: Node, binding: Binding): void {
  if (pattern.type === "Identifier") return void scope.set(pattern.name, binding);
  declareUnknown(scope, pattern, binding.at);
  for (const property of pattern.type === "ObjectPattern" ? pattern.properties : []) {
    const key = keyOf(property), local = property.value as Node | null;
    if (key !== undefined && local?.type === "Identifier") {
      scope.set(local.name, { ...binding, key });
    }
  }
}

/** Declares each name in `pattern` as one of which nothing is known. */
function declareUnknown(scope: Scope, pattern: Node | null | undefined, at = pattern!): void {
  if (!pattern) return;
  if (pattern.type === "Identifier") return void scope.set(pattern.name, { form: "other", at });
  // An object or an array has several parts. A property, a default value or a rest has one.
  const { properties, elements, value, left, argument } = pattern;
  const parts = properties ?? elements ?? [left ?? argument ?? value as Node];
  for (const part of parts) declareUnknown(scope, part, at);
}
