// Finds the declaration that a name refers to.

import { isFunction, type Node } from "./syntax.ts";

export type Binding =
  | { readonly form: "import"; readonly source: string; readonly imported: string }
  /** `const name = value`, or `const { key: name } = value`. A function is its own value. */
  | { readonly form: "value"; readonly value: Node; readonly key?: string }
  | { readonly form: "parameter"; readonly of: Node; readonly index: number }
  | { readonly form: "other" };

const OTHER: Binding = { form: "other" };

export function bindingOf({ name, parent }: Node): Binding | undefined {
  for (let scope = parent; scope; scope = scope.parent) {
    const index = isFunction(scope)
      ? scope.params!.findIndex((param) => declares(param, name))
      : -1;
    if (index >= 0) {
      return scope.params![index].type === "Identifier"
        ? { form: "parameter", of: scope, index }
        : OTHER;
    }
    if (scope.type === "CatchClause" && declares(scope.param, name)) return OTHER;
    for (const statement of statementsOf(scope)) {
      const binding = bindingIn(statement.declaration ?? statement, name);
      if (binding !== undefined) return binding;
    }
  }
  return undefined;
}

function statementsOf(scope: Node): Node[] {
  if (scope.type === "ForOfStatement" || scope.type === "ForInStatement") return [scope.left];
  if (scope.type === "ForStatement") return scope.init ? [scope.init] : [];
  return Array.isArray(scope.body) ? scope.body : [];
}

function bindingIn(statement: Node, name: string): Binding | undefined {
  if (statement.type === "ImportDeclaration") {
    const specifier = statement.specifiers.find(({ local }) => local.name === name);
    if (specifier === undefined) return undefined;
    const imported = specifier.type === "ImportNamespaceSpecifier"
      ? "*"
      : specifier.imported?.name ?? name;
    return { form: "import", source: String(statement.source.value), imported };
  }
  if (statement.type === "FunctionDeclaration" && statement.id?.name === name) {
    return { form: "value", value: statement };
  }
  if (statement.type !== "VariableDeclaration") return undefined;
  const declarator = statement.declarations.find(({ id }) => declares(id, name));
  if (declarator === undefined) return undefined;
  const { id, init } = declarator;
  if (init && id.type === "Identifier") return { form: "value", value: init };
  const property = id.type === "ObjectPattern"
    ? id.properties.find(({ value }) => (value as Node | undefined)?.name === name)
    : undefined;
  return init && property ? { form: "value", value: init, key: property.key.name } : OTHER;
}

function declares(pattern: Node | null | undefined, name: string): boolean {
  switch (pattern?.type) {
    case "Identifier":
      return pattern.name === name;
    case "ObjectPattern":
      return pattern.properties.some((property) => declares(property, name));
    case "ArrayPattern":
      return pattern.elements.some((element) => declares(element, name));
    case "Property":
      return declares(pattern.value as Node, name);
    case "AssignmentPattern":
      return declares(pattern.left, name);
    case "RestElement":
      return declares(pattern.argument, name);
    default:
      return false;
  }
}
