// The part of Deno's lint API that the rules use, declared here so that Node's users need none of
// Deno's types.

/** A lint rule. */
export interface Rule {
  /** Gives the visitors for one file. */
  create(context: unknown): Record<string, (node: unknown) => void>;
}

/** A `deno lint` plugin. */
export interface Plugin {
  /** The prefix of its rules' names. */
  name: string;
  /** Its rules, by name. */
  rules: Record<string, Rule>;
}

/** Any node. Which members it has depends on its `type`. */
export interface Node {
  readonly type: string;
  readonly range: [number, number];
  readonly parent: Node | null;
  readonly name: string;
  readonly value: unknown;
  readonly operator: string;
  readonly async: boolean;
  readonly computed: boolean;
  readonly regex?: unknown;
  readonly body: Node | Node[];
  readonly arguments: Node[];
  readonly params?: Node[];
  readonly properties: Node[];
  readonly elements: (Node | null)[];
  readonly specifiers: Node[];
  readonly declarations: Node[];
  readonly declaration?: Node | null;
  readonly param?: Node | null;
  readonly init: Node | null;
  readonly id: Node;
  readonly key: Node;
  readonly local: Node;
  readonly imported?: Node;
  readonly source: Node;
  readonly callee: Node;
  readonly object: Node;
  readonly property: Node;
  readonly argument: Node;
  readonly expression: Node;
  readonly left: Node;
  readonly right: Node;
}

export interface Fixer {
  replaceTextRange(range: [number, number], text: string): unknown;
}

export interface RuleContext {
  readonly filename: string;
  readonly sourceCode: { getText(node: Node): string };
  report(problem: { node: Node; message: string; hint: string; fix?(fixer: Fixer): unknown }): void;
}

export function rule(create: (context: RuleContext) => Record<string, (node: Node) => void>): Rule {
  return { create } as Rule;
}

export function isFunction(node: Node | null | undefined): boolean {
  return /^(Arrow)?Function(Expression|Declaration)$/.test(node?.type ?? "");
}

/** The expression inside `!`, `as`, `satisfies` and `?.`. */
export function unwrap(node: Node): Node {
  const isWrapper = /^(TS(NonNull|As|Satisfies)|Chain)Expression$/.test(node.type);
  return isWrapper ? unwrap(node.expression) : node;
}

/** The `name` of `object.name`. */
export function memberOf(node: Node): string | undefined {
  return node.type === "MemberExpression" && !node.computed ? node.property.name : undefined;
}

export function isSameNode(a: Node | null | undefined, b: Node): boolean {
  return a?.type === b.type && a.range[0] === b.range[0] && a.range[1] === b.range[1];
}
