// Measures lines as a terminal shows them. A line is taken to be indented unless it is a `heading`.

import { withoutColour } from "./colour.ts";
import { leftOut } from "./escape.ts";

export const SCREEN_ROWS = 25;
/** Polling puts a sentence above a message, and a runner puts the error's name before it. */
export const MESSAGE_ROWS = SCREEN_ROWS - 2;
/** As many differences as one screen is sure to show. */
export const FEW_DIFFERENCES = 3;
const SCREEN_COLUMNS = 120;
const TAB_WIDTH = 8;
/** The columns that are left of a line under a sentence. */
export const DETAIL_COLUMNS = SCREEN_COLUMNS - TAB_WIDTH;

/** Takes back the indentation. No other line can start with it, since controls are escaped. */
const OUTDENT = "\b";
const NARROW = /^[ -~…]*$/;

// Built on first use, like the patterns for escaping.
let patterns: Record<"zero" | "double", RegExp> | undefined;

export function heading(line: string): string {
  return OUTDENT + line;
}

/** The lines as the text of a message. */
export function textOf(lines: readonly string[]): string {
  return lines.map((line) => line.startsWith(OUTDENT) ? line.slice(1) : `\t${line}`).join("\n");
}

/** The reverse of `textOf`. */
export function linesOfText(text: string): string[] {
  return text.split("\n").map((line) => line.startsWith("\t") ? line.slice(1) : heading(line));
}

export function widthOf(line: string): number {
  const text = withoutColour(line).replaceAll("\t", " ".repeat(TAB_WIDTH));
  if (NARROW.test(text)) return text.length;
  const { zero, double } = patterns ??= {
    zero: new RegExp("\\u200d.|[\\p{Mn}\\p{Me}\\p{Cf}\\p{Emoji_Modifier}]", "gu"),
    double: new RegExp(
      ".\\ufe0f|(?!\\p{RI})[\\p{Emoji_Presentation}\\u1100-\\u115f\\u2e80-\\ua4cf\\uac00-\\ud7a3" +
        "\\uf900-\\ufaff\\ufe30-\\ufe6f\\uff00-\\uff60\\uffe0-\\uffe6\\u{20000}-\\u{3fffd}]",
      "gu",
    ),
  };
  return [...text.replace(zero, (mark) => mark === "\ufe0f" ? mark : "").replace(double, "  ")]
    .length;
}

/** How many rows `lines` take once the long ones are wrapped. */
export function rowsOf(lines: readonly string[]): number {
  return lines.reduce((rows, line) => {
    const width = line.startsWith(OUTDENT) ? widthOf(line.slice(1)) : widthOf(line) + TAB_WIDTH;
    return rows + (Math.ceil(width / SCREEN_COLUMNS) || 1);
  }, 0);
}

/** Lines of a message, and whether they leave out part of a value. */
export interface View {
  readonly lines: readonly string[];
  readonly isCut: boolean;
}

/** The first of `views` that fits in `rows`, or else the start of the last. */
export function firstThatFits(rows: number, views: Iterable<View>): View {
  let last: View = { lines: [], isCut: true };
  for (last of views) if (rowsOf(last.lines) <= rows) return last;
  return { lines: cutToRows(last.lines, rows), isCut: true };
}

/** Each gets the rows that it wishes for, or an even share of what the modest ones leave. */
export function shareOut(rows: number, wishes: readonly number[]): number[] {
  const shares = [...wishes];
  [...wishes.keys()].sort((a, b) => wishes[a]! - wishes[b]!).forEach((index, served) => {
    const even = Math.max(1, Math.floor(rows / (wishes.length - served)));
    rows -= shares[index] = Math.min(wishes[index]!, even);
  });
  return shares;
}

/** The start of a line that is wider than `columns`, which loses its colour. */
export function cutToColumns(line: string, columns: number): string {
  if (widthOf(line) <= columns) return line;
  const characters = [...withoutColour(line).slice(0, 2 * columns)].slice(0, columns - 1);
  while (widthOf(characters.join("")) >= columns) characters.pop();
  return `${characters.join("")}…`;
}

/** The first lines, and a count of the rest, in at most `rows` rows. */
export function cutToRows(lines: readonly string[], rows: number): readonly string[] {
  if (rowsOf(lines) <= rows) return lines;
  const [first = "", ...others] = lines;
  if (others.length === 0 || rows < 2) {
    return [cutToColumns(first, Math.max(1, rows) * DETAIL_COLUMNS)];
  }
  const kept = [cutToColumns(first, (rows - 1) * DETAIL_COLUMNS)];
  while (others.length > 1 && rowsOf([...kept, others[0]!]) < rows) kept.push(others.shift()!);
  // A list that was cut before goes on counting its own kind of thing.
  const [, amount, noun] = /^… (\d+) more (\w+?)s?$/.exec(others.at(-1)!) ?? [];
  if (noun === undefined) return [...kept, leftOut(others.length, "line")];
  const entries = others.slice(0, -1).filter((line) => !line.startsWith(" ")).length;
  return [...kept, leftOut(Number(amount) + entries, noun)];
}
