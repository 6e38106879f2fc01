// What one walk over a file finds.

import type { Node, SourceFile } from "../../ast/syntax.ts";
import { byStart } from "./ranges.ts";
import { LISTS, type Unseen, unseenIn } from "./unseen.ts";

/** Each list is in the order of the text. */
export interface Survey {
  readonly file: SourceFile;
  readonly program: Node;
  readonly calls: readonly Node[];
  readonly comments: readonly Node[];
  readonly negativeZeros: readonly Node[];
  /** The identifiers that name or declare a variable. */
  readonly names: ReadonlyMap<string, readonly Node[]>;
  readonly unseen: Unseen;
}

function isVariable(node: Node): boolean {
  const parent = node.parent!;
  if (parent.computed) return true;
  if (parent.type === "TSQualifiedName") return parent.right !== node;
  if (parent.type === "MemberExpression") return parent.property !== node;
  if (parent.type === "ImportSpecifier") return parent.local === node;
  return parent.key !== node || parent.value === node;
}

export function surveying(
  file: SourceFile,
  done: (survey: Survey) => void,
): Record<string, (node: Node) => void> {
  const calls: Node[] = [], negativeZeros: Node[] = [], names = new Map<string, Node[]>();
  const noteName = (node: Node): void => {
    if (!isVariable(node)) return;
    const named = names.get(node.name);
    if (named === undefined) names.set(node.name, [node]);
    else named.push(node);
  };
  const lists: Node[] = [];
  return {
    ...Object.fromEntries(LISTS.map((type) => [type, (node: Node) => void lists.push(node)])),
    CallExpression: (node) => void calls.push(node),
    Identifier: noteName,
    UnaryExpression(node): void {
      if (node.operator === "-" && node.argument.value === 0) negativeZeros.push(node);
    },
    "Program:exit"(program): void {
      for (const list of [calls, negativeZeros, ...names.values()]) list.sort(byStart);
      const comments = file.comments(), unseen = unseenIn(lists, file.text, comments);
      done({ file, program, calls, comments, negativeZeros, names, unseen });
    },
  };
}
