// Measures text as a terminal shows it.

import { withoutColour } from "./colour.ts";
import { type Line, spacedText } from "../lines.ts";

export const SCREEN_ROWS = 25;
/** Polling puts a sentence above a message, and a runner puts the error's name before it. */
export const MESSAGE_ROWS = SCREEN_ROWS - 2;
/** Up to this many differences always fit on one screen. */
export const FEW_DIFFERENCES = 3;
const SCREEN_COLUMNS = 120;
const TAB_WIDTH = 8;
/** The columns that are left of a line under a sentence. */
export const DETAIL_COLUMNS = SCREEN_COLUMNS - TAB_WIDTH;

/** A line of detail up to this wide can move up into the first line. */
export const FACT_COLUMNS = 110;
const NARROW = /^[ -~\u2026]*$/;

// Built on first use, like the patterns for escaping.
let patterns: Record<"zero" | "double", RegExp> | undefined;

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
export function rowsOf(lines: readonly Line[]): number {
  return lines.reduce((rows, line) => {
    const width = widthOf(spacedText(line)) + (line.depth > 0 ? TAB_WIDTH : 0);
    return rows + (Math.ceil(width / SCREEN_COLUMNS) || 1);
  }, 0);
}

/** The start of a line that is wider than `columns`, which loses its colour. */
export function cutToColumns(line: string, columns: number): string {
  if (widthOf(line) <= columns) return line;
  const characters = [...withoutColour(line).slice(0, 2 * columns)].slice(0, columns - 1);
  while (widthOf(characters.join("")) >= columns) characters.pop();
  return `${characters.join("")}…`;
}
