// Shows a part of a long text as its numbered lines, which read better than one escaped literal.

import { leftOut, quote } from "../values/escape.ts";
import { windowOf } from "../values/brackets.ts";
import { LINE_END } from "../diff/line_diff.ts";
import { excerpt } from "../diff/line_pair.ts";
import { characterStart } from "../diff/spans.ts";
import { DETAIL_COLUMNS } from "./terminal_size.ts";

/** The lines around `index` in `rows` rows, unless the text is one line or the rows are too few. */
export function linesAround(text: string, index: number, rows: number): string | undefined {
  const lines = text.split(LINE_END);
  if (lines.length === 1 || rows < 3) return undefined;
  const before = text.slice(0, index).split(LINE_END);
  const centre = before.length - 1, digits = String(lines.length).length;
  const line = (at: number): string => {
    const column = at === centre ? before[centre]!.length : 0;
    const shown = excerpt(lines[at]!, DETAIL_COLUMNS - 2 * digits - 10, column).text;
    return `${String(at + 1).padStart(digits)} | ${shown}`.trimEnd();
  };
  const most = lines.length <= rows ? rows : rows - 2;
  return windowOf(lines.length, most, centre, line, (amount) => leftOut(amount, "line")).join("\n");
}

/** A literal of at most `length` characters around `index`. A longer text is cut to one line. */
export function cutText(text: string, length: number, index: number): string {
  if (text.length <= length) return quote(text);
  const before = text.slice(Math.max(0, index - length), index).split(LINE_END).at(-1)!.trimStart();
  // A line end counts as part of its line where it is what differs.
  const [after] = /^[\r\n]*[^\r\n]*/.exec(text.slice(index, index + length))!;
  const lead = Math.min(before.length, Math.max(length / 2, length - after.length));
  const start = characterStart(text, index - lead);
  const end = characterStart(text, index + Math.min(after.length, length - lead));
  return (start > 0 ? "…" : "") + quote(text.slice(start, end)) + (end < text.length ? "…" : "");
}
