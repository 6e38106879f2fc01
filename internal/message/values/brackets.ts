// Lays out the parts of a literal: on one line where they fit, and otherwise indented.

import { withoutColour } from "../layout/colour.ts";

const WIDTH = 90;

const lengthOf = (text: string): number => withoutColour(text).length;

export function group(open: string, parts: string[], close: string, mayBreak: boolean): string {
  if (parts.length === 0) return open + close;
  const padding = close === "}" ? " " : "";
  const line = open + padding + parts.join(", ") + padding + close;
  if (!mayBreak || (lengthOf(line) <= WIDTH && !line.includes("\n"))) return line;
  const isShort = close !== "}" && parts.every((part) => lengthOf(part) <= 20);
  const rows = isShort ? fill(parts) : parts;
  return `${open}\n${rows.map((row) => `  ${row.replaceAll("\n", "\n  ")},\n`).join("")}${close}`;
}

function fill(parts: readonly string[]): string[] {
  const rows = parts.slice(0, 1);
  for (const part of parts.slice(1)) {
    if (lengthOf(rows.at(-1)!) + lengthOf(part) > WIDTH - 6) rows.push(part);
    else rows[rows.length - 1] += `, ${part}`;
  }
  return rows;
}

/** At most `most` of `length` parts, around `centre`, with a mark for what is left out. */
export function windowOf(
  length: number,
  most: number,
  centre: number,
  part: (index: number) => string,
  more: (amount: number) => string,
): string[] {
  const start = Math.max(0, Math.min(centre - Math.floor(most / 2), length - most));
  const end = Math.min(length, start + most);
  const parts = start > 0 ? [more(start)] : [];
  for (let index = start; index < end; index++) parts.push(part(index));
  if (end < length) parts.push(more(length - end));
  return parts;
}
