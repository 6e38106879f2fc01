// Deno 2.9 hides from plugins the statements after an empty one in a block, and the elements after a
// hole in an array. This finds that text, so that a fix does not remove an import which it uses.

import type { Edit, Node, Range, SourceFile } from "../../ast/syntax.ts";
import { edited, within } from "./ranges.ts";

export interface HiddenCode {
  /** The names in the text that has no nodes. */
  readonly words: ReadonlySet<string>;
  /** The edits that remove the empty statements which hide some of it. */
  readonly removals: Edit[];
}

/** The types of node that hold a list of statements or elements. */
export const LISTS: readonly string[] =
  "Program BlockStatement StaticBlock TSModuleBlock SwitchCase ArrayExpression ArrayPattern"
    .split(" ");

const HOLE = /^(\[|[\s)]*,)\s*,/;
const EMPTY_STATEMENTS = /^(static|default)?[\s{:)]*;[\s;]*(?=[^\s;}])/;

/** The text of a list after the last item that the linter shows. */
function tailOf(list: Node, text: string): Range {
  const items = (list.elements ?? list.body ?? list.consequent) as (Node | null)[];
  // In Deno the body of a static block is a block, which is a list of its own.
  if (!Array.isArray(items)) return [0, 0];
  const last = items.findLast((item) => item !== null);
  const seen = last?.type === "SpreadElement" ? last.argument : last ?? list.test;
  if (list.type === "Program") {
    return [seen?.range[1] ?? /^(#!.*)?/.exec(text)![0].length, text.length];
  }
  return [seen?.range[1] ?? list.range[0], list.range[1]];
}

export function hiddenCodeIn(lists: readonly Node[], { text, comments }: SourceFile): HiddenCode {
  const words = new Set<string>(), removals: Edit[] = [];
  for (const list of lists) {
    const tail = tailOf(list, text);
    const blank = ({ range }: Node): Edit => ({ range, text: " ".repeat(range[1] - range[0]) });
    const code = edited(text, tail, [...within(comments, tail)].map(blank));
    const head = (list.elements ? HOLE : EMPTY_STATEMENTS).exec(code)?.[0];
    if (head === undefined) continue;
    for (const [word] of code.matchAll(/[\w$]+/g)) words.add(word);
    for (const { index } of head.matchAll(/;/g)) {
      removals.push({ range: [tail[0] + index, tail[0] + index + 1], text: "" });
    }
  }
  return { words, removals };
}
