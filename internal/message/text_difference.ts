// Says where and how two strings differ.

import { align } from "../compare/align.ts";
import { firstMismatch } from "../inspect/binary.ts";
import { characterStart, quoteWindow } from "./escape.ts";
import type { Detail, MessageParts } from "./report.ts";

export const LINE_END = /\r\n|\r|\n/;

const WINDOW = 60;
const CONTEXT_LINES = 2;
const MOST_LINES_A_SIDE = 6;
const MOST_HUNKS = 5;

/** Lower, upper, lower: the nearest that JavaScript has to case folding (ß, ẞ, final sigma). */
export function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase().toLowerCase().replaceAll("ς", "σ");
}

const SLIPS: readonly [string, (text: string) => string][] = [
  ["line ends", (text) => text.replace(/\r\n?/g, "\n")],
  ["Unicode normalization", (text) => text.normalize()],
  ["case", foldCase],
  ["white space", (text) => text.replace(/\s+/g, "")],
];

/** The one thing, such as "case", but for which `holds(a, b)` would be true. */
export function slipBetween(
  a: string,
  b: string,
  holds: (a: string, b: string) => boolean = (a, b) => a === b,
): string | undefined {
  return SLIPS.find(([, level]) => holds(level(a), level(b)))?.[0];
}

export function firstDifference(a: string, b: string): number {
  const index = firstMismatch(a, b);
  return Math.min(characterStart(a, index), characterStart(b, index));
}

/** "index 4", or "line 2, column 3" in a text of several lines. */
export function positionIn(text: string, index: number, byLine = LINE_END.test(text)): string {
  if (!byLine) return `index ${index}`;
  const lines = text.slice(0, index).split(LINE_END);
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

/** Names the two characters where either could be mistaken for another. */
function codePoints(a: string, b: string, index: number): string {
  const codes = [a.codePointAt(index), b.codePointAt(index)];
  if (codes.includes(undefined) || codes.every((code) => code! < 0x7f)) return "";
  const names = codes.map((code) => `U+${code!.toString(16).toUpperCase().padStart(4, "0")}`);
  return ` (${names.join(" instead of ")})`;
}

/** For two strings inside larger values: one line. */
export function briefTextDifference(a: string, b: string): string {
  const index = firstDifference(a, b);
  const slip = slipBetween(a, b);
  const where = Math.max(a.length, b.length) > WINDOW ? `, at ${positionIn(a, index)}` : "";
  return `${quoteWindow(a, WINDOW, index)} instead of ${quoteWindow(b, WINDOW, index)}${where}` +
    (slip === undefined ? "" : ` (they differ only in ${slip})`);
}

export function textDifference(a: string, b: string): MessageParts {
  const index = firstDifference(a, b);
  const slip = slipBetween(a, b);
  const hasLines = LINE_END.test(a) || LINE_END.test(b);
  const note = (slip === undefined ? "" : `They differ only in ${slip}. `) +
    `The first difference is at ${positionIn(a, index, hasLines)}${codePoints(a, b, index)}`;
  const focus = { focus: [index], expectedFocus: [index] };
  if (hasLines) return { ...focus, note: `${note} (- checked, + expected):`, details: diff(a, b) };
  if (Math.max(a.length, b.length) <= WINDOW) return { note: `${note}.` };
  const details: Detail[] = [
    { mark: "-", text: quoteWindow(a, WINDOW, index) },
    { mark: "+", text: quoteWindow(b, WINDOW, index) },
  ];
  return { ...focus, note: `${note} (- checked, + expected):`, details };
}

/** Lines are quoted with their ends, since the difference may be in what does not show. */
function diff(checked: string, expected: string): Detail[] {
  const [a, b] = [checked, expected].map((text) =>
    text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? []
  );
  const gaps = align(a.length, b.length, (x, y) => a[x] === b[y]);
  const details: Detail[] = [];
  let shownTo = 0;
  const context = (from: number, to: number): void => {
    if (from > shownTo) details.push(`  … line ${from + 1}`);
    for (let line = from; line < to; line++) details.push(`  ${quoteWindow(a[line], WINDOW)}`);
    shownTo = to;
  };
  gaps.slice(0, MOST_HUNKS).forEach((gap, number) => {
    context(Math.max(shownTo, gap.a - CONTEXT_LINES), gap.a);
    const ours = a.slice(gap.a, gap.aEnd), theirs = b.slice(gap.b, gap.bEnd);
    details.push(...side("-", ours, theirs), ...side("+", theirs, ours));
    shownTo = gap.aEnd;
    context(gap.aEnd, Math.min(gap.aEnd + CONTEXT_LINES, gaps[number + 1]?.a ?? a.length));
  });
  if (gaps.length > MOST_HUNKS) details.push(`… ${gaps.length - MOST_HUNKS} more places differ`);
  return details;
}

function side(mark: "-" | "+", lines: readonly string[], others: readonly string[]): Detail[] {
  const shown: Detail[] = lines.slice(0, MOST_LINES_A_SIDE).map((line, index) => ({
    mark,
    text: quoteWindow(line, WINDOW, firstDifference(line, others[index] ?? "")),
  }));
  const rest = lines.length - shown.length;
  return rest > 0 ? [...shown, { mark, text: `… ${rest} more` }] : shown;
}
