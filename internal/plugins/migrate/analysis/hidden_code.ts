// Deno 2.9 hides from plugins the statements after an empty one in a block, and the elements after a
// hole in an array. This finds that text, so that a fix does not remove an import which it uses.

import type { Node, Range } from "../../ast/syntax.ts";
import { within } from "./ranges.ts";

export interface HiddenCode {
  /** The names in the text that has no nodes. */
  readonly words: ReadonlySet<string>;
  /** The empty statements that hide some of it. */
  readonly semicolons: readonly Range[];
}

export const LISTS: readonly string[] =
  "Program BlockStatement StaticBlock TSModuleBlock SwitchCase ArrayExpression ArrayPattern".split(
    " ",
  );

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

export function hiddenCodeIn(
  lists: readonly Node[],
  text: string,
  comments: readonly Node[],
): HiddenCode {
  const words = new Set<string>(), semicolons: Range[] = [];
  for (const list of lists) {
    const tail = tailOf(list, text);
    let code = "", at = tail[0];
    for (const { range: [start, end] } of within(comments, tail)) {
      code += text.slice(at, start) + " ".repeat(end - start);
      at = end;
    }
    code += text.slice(at, tail[1]);
    const head =
      (list.elements ? /^(\[|[\s)]*,)\s*,/ : /^(static|default)?[\s{:)]*;[\s;]*(?=[^\s;}])/)
        .exec(code)?.[0];
    if (head === undefined) continue;
    for (const [word] of code.matchAll(/[\w$]+/g)) words.add(word);
    for (const { index } of head.matchAll(/;/g)) {
      semicolons.push([tail[0] + index, tail[0] + index + 1]);
    }
  }
  return { words, semicolons: semicolons.sort(([a], [b]) => a - b) };
}
