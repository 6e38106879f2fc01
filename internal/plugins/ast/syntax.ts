// The part of the lint API of Deno, ESLint and oxlint that the rules use, declared here so that
// users need the types of none of them.

/** A lint rule. */
export interface Rule {
  /** What ESLint and oxlint want to know before they run it. */
  readonly meta?: { readonly type: "problem"; readonly fixable: "code" };
  /** Gives the visitors for one file. */
  create(context: unknown): Record<string, (node: unknown) => void>;
}

/** A plugin for `deno lint`, ESLint and oxlint. */
export interface Plugin {
  /** The prefix of its rules' names. */
  name: string;
  /** Its rules, by name. */
  rules: Record<string, Rule>;
}

/** A plugin with what ESLint and oxlint read besides. */
export interface PortablePlugin extends Plugin {
  /** Its name again. */
  meta: { name: string };
  /** `recommended` is an entry for eslint.config.js that turns all its rules on. */
  configs: { recommended: { plugins: Record<string, Plugin>; rules: Record<string, "error"> } };
}

export type Range = readonly [start: number, end: number];

/** Any node. Which members it has depends on its `type`. */
export interface Node {
  readonly type: string;
  readonly range: Range;
  readonly parent: Node | null;
  readonly name: string;
  readonly value: unknown;
  readonly raw?: string;
  readonly kind: string;
  readonly shorthand?: boolean;
  readonly method?: boolean;
  readonly importKind?: string;
  readonly operator: string;
  readonly async: boolean;
  readonly generator: boolean;
  readonly computed: boolean;
  readonly optional: boolean;
  readonly regex?: { readonly pattern: string; readonly flags: string };
  readonly body: Node | Node[];
  readonly arguments: Node[];
  readonly typeArguments?: Node | null;
  readonly typeAnnotation?: Node | null;
  readonly returnType?: Node | null;
  readonly typeName?: Node;
  readonly tag: Node;
  readonly block: Node;
  readonly handler?: Node;
  readonly params?: Node[];
  readonly properties: Node[];
  readonly elements: (Node | null)[];
  readonly expressions: Node[];
  readonly quasis: Node[];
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
  readonly moduleReference: Node;
  readonly callee: Node;
  readonly object: Node;
  readonly property: Node;
  readonly argument: Node;
  readonly expression: Node;
  readonly left: Node;
  readonly right: Node;
  readonly test: Node;
  readonly consequent: Node | Node[];
  readonly alternate: Node | null;
}

export interface Edit {
  readonly range: Range;
  readonly text: string;
}

export interface Finding {
  readonly node: Node;
  readonly message: string;
  readonly hint: string;
  readonly fix?: Edit | undefined;
}

export interface SourceFile {
  readonly filename: string;
  readonly text: string;
  textOf(span: { readonly range: Range }): string;
  readonly comments: readonly Node[];
  report(finding: Finding): void;
}

interface Fixer {
  replaceTextRange(range: Range, text: string): unknown;
}

interface Context {
  readonly filename: string;
  /** Deno gives none. */
  readonly options?: unknown;
  readonly sourceCode: { readonly text: string; getAllComments(): Node[] };
  report(problem: object): void;
}

export function rule(create: (file: SourceFile) => Record<string, (node: Node) => void>): Rule {
  return {
    meta: { type: "problem", fixable: "code" },
    create: (context) => create(fileOf(context as Context)) as ReturnType<Rule["create"]>,
  };
}

function fileOf(context: Context): SourceFile {
  const { filename, sourceCode } = context, { text } = sourceCode;
  return {
    filename,
    text,
    textOf: ({ range }) => text.slice(...range),
    get comments(): Node[] {
      return sourceCode.getAllComments();
    },
    report: ({ node, message, hint, fix }) =>
      context.report({
        node,
        // Only Deno shows a hint.
        ...context.options === undefined ? { message, hint } : { message: `${message} ${hint}` },
        fix: fix && ((fixer: Fixer) => fixer.replaceTextRange(fix.range, fix.text)),
      }),
  };
}

export function pluginOf(name: string, rules: Plugin["rules"]): PortablePlugin {
  const plugins: Record<string, Plugin> = {};
  const levels = Object.keys(rules).map((key) => [`${name}/${key}`, "error"] as const);
  const recommended = { plugins, rules: Object.fromEntries(levels) };
  const plugin = { name, meta: { name }, rules, configs: { recommended } };
  plugins[name] = plugin;
  return plugin;
}
