// A message is a list of lines, each of which knows what it is for. One that holds another message
// takes its lines as they are, and `render` alone turns them into text.

import { leftOut } from "./values/escape.ts";

export interface Line {
  /** Escaped, but for the library's own colours. */
  readonly text: string;
  /** 0 starts at the margin, 1 after a tab, and each further level two spaces in. */
  readonly depth: number;
  readonly role:
    | "sentence"
    | "detail"
    /** The heading of a value, or of a diff that stands for both values. */
    | "title"
    | "value"
    /** In the diff of two texts, a line that both have, and one that points at a change. */
    | "equal"
    | "pointer"
    /** The advice to print in full. */
    | "hint";
  /** On a title, whether it is that of the checked value. */
  readonly isOfChecked?: boolean;
  /** On the line that ends a shortened list, what it counts. */
  readonly leftOut?: { readonly amount: number; readonly noun: string };
}

/** Lines, and whether they leave out part of a value. */
export interface View {
  readonly lines: readonly Line[];
  readonly isCut: boolean;
}

/** The same for one text. */
export interface Printed {
  readonly text: string;
  readonly isCut: boolean;
}

export function lineOf(role: Line["role"], text: string): Line {
  return { text, role, depth: role === "sentence" || role === "title" || role === "hint" ? 0 : 1 };
}

export function detail(text: string): Line {
  return lineOf("detail", text);
}

export function valueLines(printed: string): Line[] {
  return printed.split("\n").map((text) => lineOf("value", text));
}

/** "… 3 more items". */
export function leftOutLine(amount: number, noun: string): Line {
  return { ...detail(leftOut(amount, noun)), leftOut: { amount, noun } };
}

export const IN_FULL_HINT: Line = lineOf(
  "hint",
  "To print the values whole, put .inFull() before the check.",
);

export function indented(lines: readonly Line[]): Line[] {
  return lines.map((line) => ({ ...line, depth: line.depth + 1 }));
}

/** The text of a line with its spaces of indentation, but not its tab. */
export function spacedText({ text, depth }: Line): string {
  return depth > 1 ? "  ".repeat(depth - 1) + text : text;
}

export function render(lines: readonly Line[]): string {
  return lines.map((line) => (line.depth > 0 ? "\t" : "") + spacedText(line)).join("\n");
}

/** The sentences and details, and then the values under their titles. */
export function headAndValues(lines: readonly Line[]): [head: Line[], values: Line[]] {
  const start = lines.findIndex(({ role }, index) => index > 0 && role === "title");
  return start < 0 ? [[...lines], []] : [lines.slice(0, start), lines.slice(start)];
}
