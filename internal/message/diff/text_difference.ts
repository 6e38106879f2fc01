// Says where and how two strings differ.

import { withLineFeeds } from "../../compare/options/rules.ts";
import { changedSpans, differingPart, firstDifference } from "./spans.ts";
import { quote, visible } from "../values/escape.ts";
import { countLineEnds, LINE_END, LineDiff, lineEndOf } from "./line_diff.ts";
import { timeBetween } from "../hints/remarks.ts";
import type { View } from "../lines.ts";

/** Up to this length, two lines can be told apart at a glance. */
const SHORT = 60;

/** JavaScript has no case folding. Three conversions come nearest, for ß, ẞ and final sigma. */
export function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase().toLowerCase().replaceAll("ς", "σ");
}

/** Control sequences such as colours, strings such as links and titles, and the short escapes. */
const TERMINAL_ESCAPE =
  // deno-lint-ignore no-control-regex
  /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[\]PX^_][^\x07\x1b\x9c]*(?:\x07|\x1b\\|\x9c)|\x1b[ -/]*[0-~]/g;

export function withoutEscapes(text: string): string {
  return text.replace(TERMINAL_ESCAPE, "");
}

/** Each with the function that erases it from a text. */
const SUBTLE_DIFFERENCES: readonly [string, (text: string) => string][] = [
  ["line ends", withLineFeeds],
  ["Unicode normalization", (text) => text.normalize()],
  ["terminal escapes", withoutEscapes],
  ["case", foldCase],
  ["white space", (text) => text.replace(/[^\S\ufeff]+/g, "")],
  ["invisible characters", (text) => text.replace(new RegExp("\\p{DI}", "gu"), "")],
];

/** The one subtle difference, such as "case", without which `holds(a, b)` would be true. */
export function soleDifference(
  a: string,
  b: string,
  holds?: (a: string, b: string) => boolean,
): string | undefined {
  if (holds !== undefined) {
    return SUBTLE_DIFFERENCES.find(([, erase]) => holds(erase(a), erase(b)))?.[0];
  }
  const part = differingPart(a, b, 5 * SHORT);
  return soleDifference(a.slice(part.a, part.aEnd), b.slice(part.b, part.bEnd), Object.is);
}

/** "index 4", or "line 2, column 3" in a text of several lines. */
export function positionIn(
  text: string,
  index: number,
  byLine = LINE_END.test(text),
  linesAbove = 0,
): string {
  if (!byLine) return `index ${index}`;
  const before = text.slice(0, index);
  const inLine = before.slice(before.lastIndexOf("\n") + 1);
  const column = inLine.length - inLine.lastIndexOf("\r");
  return `line ${linesAbove + countLineEnds(before) + 1}, column ${column}`;
}

/** Names the two characters where either could be mistaken for another. */
export function codePoints(a: string, b: string, index = firstDifference(a, b)): string {
  const codes = [a.codePointAt(index), b.codePointAt(index)];
  // An emoji's selector is not escaped, and changes little of its picture.
  const isPlain = codes.includes(undefined) || codes.every((code) => code! < 0x7f);
  if (isPlain && !codes.includes(0xfe0f)) return "";
  const nameOf = (code: number | undefined): string =>
    code === undefined ? "nothing" : `U+${code.toString(16).padStart(4, "0").toUpperCase()}`;
  return codes.map(nameOf).join(" instead of ");
}

export function needsDiff(a: string, b: string): boolean {
  return Math.max(a.length, b.length) > SHORT || LINE_END.test(a) || LINE_END.test(b);
}

/** The diff of two texts, and what has to be said about it. */
export class TextDiff {
  /** Clauses, of which the last says where the first difference is. */
  readonly clauses: string[] = [];
  readonly #diff: LineDiff;
  /** If so, the diff shows the first line only. */
  #isOnlyInEnds = false;

  constructor(a: string, b: string) {
    let first = "the first";
    const mayDifferInEnds = LINE_END.exec(a)?.[0] !== LINE_END.exec(b)?.[0];
    const [ourEnd, theirEnd] = mayDifferInEnds ? [lineEndOf(a), lineEndOf(b)] : [];
    if (ourEnd !== undefined && theirEnd !== undefined) {
      // Every line differs by its end, which would bury any other change.
      const ends = `(${visible(ourEnd)} instead of ${visible(theirEnd)})`;
      const mended = a.replaceAll(ourEnd, theirEnd);
      this.#isOnlyInEnds = mended === b;
      this.clauses.push(`they differ ${this.#isOnlyInEnds ? "only " : ""}in line ends ${ends}`);
      if (this.#isOnlyInEnds) [a, b] = [firstLine(a, ourEnd), firstLine(b, theirEnd)];
      else [a, first] = [mended, "besides that, the first"];
    } else {
      const difference = soleDifference(a, b);
      if (difference !== undefined) this.clauses.push(`they differ only in ${difference}`);
    }
    const index = firstDifference(a, b);
    const { above } = this.#diff = new LineDiff(a, b);
    const hasLines = LINE_END.test(a) || LINE_END.test(b);
    const place = positionIn(a.slice(above.length), index - above.length, hasLines, above.lines);
    // Code points are named only for a change of one character, or a subtle one.
    const isSlight = this.clauses.length > 0 || a[index + 1] === b[index + 1];
    this.clauses.push(
      `${first} difference is at ${place}${isSlight ? codePointsNote(a, b, index) : ""}`,
    );
  }

  within(rows: number): View {
    const { lines, isCut } = this.#diff.within(rows);
    return { lines, isCut: isCut || this.#isOnlyInEnds };
  }
}

function firstLine(text: string, lineEnd: string): string {
  return text.slice(0, text.indexOf(lineEnd) + lineEnd.length);
}

/** The code points, unless the characters are two letters of one script, which plainly differ. */
function codePointsNote(a: string, b: string, index: number): string {
  const codes = codePoints(a, b, index);
  if (codes === "") return "";
  const [ours = "", theirs = ""] = [a, b].map((text) => [...text.slice(index, index + 2)][0]);
  const isPlain = ["Han", "Hiragana", "Katakana", "Hangul", "Cyrillic", "Greek", "Arabic", "Hebrew"]
    .some((script) => new RegExp(`^\\p{Script=${script}}{2}$`, "u").test(ours + theirs));
  const isComposed = (text: string): boolean => {
    const near = text.slice(index, index + 3);
    return near.normalize() === near;
  };
  return isPlain && isComposed(a) && isComposed(b) ? "" : ` (${codes})`;
}

export function asSentence(clause: string): string {
  return clause.charAt(0).toUpperCase() + clause.slice(1) + (/[.:?]$/.test(clause) ? "" : ".");
}

/** What is worth saying about two texts that are too short for a diff. */
export function noteOnShortTexts(a: string, b: string): string | undefined {
  const time = timeBetween(a, b);
  if (time !== undefined) return asSentence(`it is ${time}`);
  const index = firstDifference(a, b), difference = soleDifference(a, b);
  const others = changedSpans(a, b).slice(1).map((span) => span.a);
  const isHidden = (difference ?? "case") !== "case" || (quote(a) + quote(b)).includes("\\u");
  const isTelling = index > 0 || others.length > 0 || isHidden ||
    a.slice(1) === b.slice(1) && codePointsNote(a, b, 0) !== "";
  const more = others.length > 0
    ? `, and ${others.length > 1 ? "others" : "another"} at ${others.join(", ")}`
    : "";
  const place = `the first difference is at index ${index}${codePointsNote(a, b, index)}${more}`;
  return [difference && `they differ only in ${difference}`, isTelling && place]
    .flatMap((clause) => clause ? asSentence(clause) : []).join(" ") || undefined;
}
