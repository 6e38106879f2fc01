// Fits lines that are already text into fewer rows: an inner failure's, or a check's own details.

import { withoutColour } from "./colour.ts";
import { headAndBlocks, isBlockHeading } from "./nested.ts";
import { cutToColumns, cutToRows, DETAIL_COLUMNS, rowsOf } from "./screen.ts";

const EQUAL_LINE = /^\s+(?:\d+ \|| \| … \d+ equal line)/;
const POINTERS = /^[\s|]*\^[ ^]*$/;

/** Gives up what says least first: the values, the equal lines of a diff, and the ends of lines. */
export function shortened(lines: readonly string[], rows: number): readonly string[] {
  if (rowsOf(lines) <= rows) return lines;
  const [head, blocks] = headAndBlocks(lines);
  // Only details can stand for the values. A reason above the sentence cannot.
  const hasDetails = head.slice(1).some((line) => !/^\W*The /.test(line));
  const kept = hasDetails ? head : [...head, ...onOneLineEach(blocks)];
  const without = (from: readonly string[], pattern: RegExp): string[] =>
    from.filter((line) => !pattern.test(withoutColour(line)));
  const changed = without(kept, EQUAL_LINE), bare = without(changed, POINTERS);
  const cut = (most: number): string[] =>
    bare.map((line) => cutToColumns(line, most * DETAIL_COLUMNS));
  return [kept, changed, bare, cut(2), cut(1)].find((tried) => rowsOf(tried) <= rows) ??
    cutToRows(cut(rows > 8 ? 3 : 1), rows);
}

/** Each value under its heading, as far as one row takes it. */
function onOneLineEach(blocks: readonly string[]): string[] {
  const lines: string[] = [];
  blocks.forEach((line, index) => {
    if (isBlockHeading(line) || isBlockHeading(blocks[index - 1]!)) lines.push(line);
    else lines[lines.length - 1] += ` ${line.trim()}`;
  });
  return lines.map((line) => cutToColumns(line, DETAIL_COLUMNS));
}
