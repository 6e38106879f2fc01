// What one walk over a file finds.

import { bindingOf } from "../../ast/bindings.ts";
import { cached } from "../../ast/cached.ts";
import { memberOf } from "../../ast/nodes.ts";
import type { Node, SourceFile } from "../../ast/syntax.ts";
import { type HiddenCode, hiddenCodeIn, LISTS } from "./hidden_code.ts";
import { byStart, within } from "./ranges.ts";

/** A file, its parts and its style. Each list is in the order of the text. */
export interface Survey extends SourceFile {
  readonly program: Node;
  readonly statements: readonly Node[];
  readonly calls: readonly Node[];
  /** Each `value.should` and `value.to`, with which a chain of chai may start. */
  readonly chaiWords: readonly Node[];
  readonly negativeZeros: readonly Node[];
  /** The identifiers that name or declare a variable. */
  readonly names: ReadonlyMap<string, readonly Node[]>;
  readonly hidden: HiddenCode;
  /** Whether loose comparisons become strict ones, which may fail a test that passes today. */
  readonly isStrict: boolean;
  readonly isTyped: boolean;
  readonly quote: string;
  /** What ends a statement: ";" or "". */
  readonly end: string;
  readonly newline: string;
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Item>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}

const byBinding = cached((namesakes: readonly Node[]) => groupBy(namesakes, bindingOf));

/** The identifiers that name the same variable, those in its declaration too. Always the same list. */
export function usesOf(variable: Node, { names }: Survey): readonly Node[] {
  return byBinding(names.get(variable.name) ?? []).get(bindingOf(variable)) ?? [];
}

/** Whether a variable of that name is used or declared inside the node. */
export function isNamedIn(name: string, { range }: Node, { names }: Survey): boolean {
  return !within(names.get(name) ?? [], range).next().done;
}

function isVariable(node: Node): boolean {
  const parent = node.parent!;
  if (parent.computed) return true;
  if (parent.type === "TSQualifiedName") return parent.right !== node;
  if (parent.type === "MemberExpression") return parent.property !== node;
  if (parent.type === "ImportSpecifier") return parent.local === node;
  return parent.key !== node || parent.value === node;
}

/** Gives the visitors that gather the survey of a file. */
export function surveying(
  file: SourceFile,
  isStrict: boolean,
  done: (survey: Survey) => void,
): Record<string, (node: Node) => void> {
  const calls: Node[] = [], negativeZeros: Node[] = [], variables: Node[] = [];
  const lists: Node[] = [], chaiWords: Node[] = [];
  return {
    ...Object.fromEntries(LISTS.map((type) => [type, (node: Node) => void lists.push(node)])),
    CallExpression: (node) => void calls.push(node),
    Identifier: (node) => void (isVariable(node) && variables.push(node)),
    MemberExpression(node): void {
      if (/^(should|to)$/.test(memberOf(node) ?? "")) chaiWords.push(node);
    },
    UnaryExpression(node): void {
      if (node.operator === "-" && node.argument.value === 0) negativeZeros.push(node);
    },
    "Program:exit"(program): void {
      for (const list of [calls, negativeZeros, variables]) list.sort(byStart);
      const { text, filename } = file, statements = program.body as Node[];
      // The first statement and the first string show how the file is written.
      const plain = statements.find(({ type }) => /^(Import|Variable|Expression)/.test(type));
      const quoted = statements.find(({ type }) => type === "ImportDeclaration")?.source ??
        calls.find(({ arguments: [first] }) => /^["']/.test(first?.raw ?? ""))?.arguments[0];
      done({
        ...file,
        program,
        statements,
        calls,
        chaiWords,
        negativeZeros,
        names: groupBy(variables, ({ name }) => name),
        hidden: hiddenCodeIn(lists, file),
        isStrict,
        isTyped: /\.[cm]?tsx?$/.test(filename),
        quote: quoted?.raw?.[0] ?? '"',
        end: plain && text[plain.range[1] - 1] !== ";" ? "" : ";",
        newline: text.includes("\r\n") ? "\r\n" : "\n",
      });
    },
  };
}
