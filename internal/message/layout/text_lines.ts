// Shows a part of a long text as its numbered lines, which read better than one escaped literal.

import { leftOut, quote, textWindow } from "../values/escape.ts";
import { windowOf } from "../values/brackets.ts";
import { LINE_END } from "../diff/line_diff.ts";
import { excerpt } from "../diff/line_pair.ts";
import { DETAIL_COLUMNS } from "./terminal_size.ts";

/** The lines round `index` in `rows` rows, unless the text is one line or the rows are too few. */
export function linesRound(text: string, index: number, rows: number): string | undefined {
  const lines = text.split(LINE_END);
  if (lines.length === 1 || rows < 3) return undefined;
  const before = text.slice(0, index).split(LINE_END);
  const centre = before.length - 1, digits = String(lines.length).length;
  const line = (at: number): string => {
    const column = at === centre ? before[centre]!.length : 0;
    const shown = excerpt(lines[at]!, DETAIL_COLUMNS - 2 * digits - 10, column);
    return `${String(at + 1).padStart(digits)} | ${shown}`.trimEnd();
  };
  const most = lines.length <= rows ? rows : rows - 2;
  return windowOf(lines.length, most, centre, line, (amount) => leftOut(amount, "line")).join("\n");
}

/**
 * A literal of about `length` characters of `text` round `index`, with "…" for each end that is
 * left out.
 */
export function cutText(
  text: string,
  length: number,
  index: number,
): string {
  const window = textWindow(text, length, index, quote, () => "…");
  return window.replace(/^\u2026 /, "…").replace(/ \u2026$/, "…");
}
