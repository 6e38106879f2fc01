// The diff of two texts: numbered lines, unquoted, with as much around each change as fits.

import { count } from "../../base/values.ts";
import { align, type Gap } from "../../compare/explain/align.ts";
import { differingPart, resemble } from "./spans.ts";
import { CHECKED, EXPECTED, type Side } from "../layout/colour.ts";
import { leftOut } from "../values/escape.ts";
import { excerpt, LinePair, type Row, withLastSpace } from "./line_pair.ts";
import { cutToRows, firstThatFits } from "../layout/fitting.ts";
import { detail, type Line, lineOf, type View } from "../lines.ts";
import { DETAIL_COLUMNS, rowsOf } from "../layout/terminal_size.ts";

export const LINE_END = /\r\n|\r|\n/;

/** How many equal lines stand around a hunk, and how many of its lines and windows are shown. */
type Form = readonly [context: number, lines: number, windows: number];

const FORMS: readonly Form[] = [
  [3, 20, 6],
  [2, 10, 5],
  [1, 8, 4],
  [0, 6, 3],
  [0, 3, 3],
  [0, 2, 2],
  [0, 1, 1],
];
const MOST_HUNKS = 10;
/** Only this many changed lines of a hunk are searched for a similar line. */
const FEW_LINES = 20;
/** The columns kept free for indenting a diff: under a path, and again in an outer message. */
const INDENTATION = 4;

/** More equal lines than this are never shown at an end of a diff. */
const MARGIN_LINES = 8;

/** The line end of `text`, if it has just one kind. */
export function lineEndOf(text: string): string | undefined {
  const end = LINE_END.exec(text)?.[0];
  return end !== undefined && !/[\r\n]/.test(text.replaceAll(end, "")) ? end : undefined;
}

export function countLineEnds(text: string): number {
  let amount = 0;
  for (let at = -1; (at = text.indexOf("\n", at + 1)) >= 0;) amount++;
  for (let at = -1; (at = text.indexOf("\r", at + 1)) >= 0;) if (text[at + 1] !== "\n") amount++;
  return amount;
}

/** How much of both texts lies well before the first changed line, and well after the last. */
function equalEnds(a: string, b: string, lineEnd: string): [head: number, tail: number] {
  const { a: first, aEnd: last } = differingPart(a, b, 1);
  let start = first, end = last;
  for (let line = 0; line <= MARGIN_LINES; line++) {
    start = start <= 0 ? -1 : a.lastIndexOf(lineEnd, start - 1);
    end = a.indexOf(lineEnd, end) + 1 || a.length;
  }
  return [start + 1, a.length - end];
}

function linesOf(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
}

function bare(line: string): string {
  return line.slice(0, LINE_END.exec(line)?.index);
}

/** The ends of two lines are shown only where they differ. */
function withoutSharedEnd(a: string, b: string): [string, string] {
  const [ours, theirs] = [bare(a), bare(b)];
  return a.slice(ours.length) === b.slice(theirs.length) ? [ours, theirs] : [a, b];
}

export class LineDiff {
  /** How many characters and lines lie above those that it holds. */
  readonly above: { readonly length: number; readonly lines: number };
  /** The lines around the changes, with their ends. */
  readonly #a: readonly string[];
  readonly #b: readonly string[];
  readonly #gaps: readonly Gap[];
  /** The width of the line numbers, which single lines don't have. */
  readonly #digits: number;
  readonly #columns: number;
  /** By the index of the checked line. Like `#runs`, it is kept from one view to the next. */
  readonly #pairs = new Map<number, LinePair>();
  /** For a hunk, its stretches of lines that have no partner. */
  readonly #runs = new Map<Gap, readonly Gap[]>();
  /** The view that is being written. */
  #lines: Line[] = [];
  #isCut = false;

  constructor(checked: string, expected: string) {
    const end = (LINE_END.exec(checked) ?? LINE_END.exec(expected))?.[0];
    // If neither text ends in a line end, both get one, so that the last line can match others.
    const added = /[\r\n]/.test(checked.slice(-1) + expected.slice(-1)) ? "" : end ?? "";
    const [head, tail] = equalEnds(checked, expected, checked.includes("\n") ? "\n" : "\r");
    const [a, b] = [checked, expected].map((text) => {
      const part = text.slice(head, text.length - tail);
      return end === undefined ? [text] : linesOf(tail > 0 ? part : part && part + added);
    }) as [string[], string[]];
    this.#a = a;
    this.#b = b;
    this.#gaps = align(a.length, b.length, (x, y) => a[x] === b[y]);
    this.above = { length: head, lines: countLineEnds(checked.slice(0, head)) };
    const below = tail === 0 ? 0 : countLineEnds(checked.slice(-tail)) + Number(added !== "");
    const total = this.above.lines + Math.max(a.length, b.length) + below;
    this.#digits = end === undefined ? 0 : String(total).length;
    this.#columns = DETAIL_COLUMNS - INDENTATION - this.#gutter().length;
  }

  /** The fullest view that fits in `rows`. Its lines have no indentation yet. */
  within(rows: number): View {
    const fits = ({ lines }: View): boolean => rowsOf(lines) <= rows;
    const view = firstThatFits(this.#forms(), (form) => this.#view(...form), fits);
    return fits(view) ? view : { lines: cutToRows(view.lines, rows), isCut: true };
  }

  *#forms(): Generator<[hunks: number, Form]> {
    for (let hunks = Math.max(1, Math.min(this.#gaps.length, MOST_HUNKS)); hunks > 0; hunks--) {
      for (const form of hunks > 3 ? FORMS.slice(1, 4) : FORMS) yield [hunks, form];
    }
  }

  #view(hunks: number, form: Form): View {
    const [context] = form, gaps = this.#gaps;
    this.#lines = [];
    this.#isCut = hunks < gaps.length;
    let shownTo = 0;
    for (const gap of gaps.slice(0, hunks)) {
      this.#equalLines(shownTo, gap.a, gap === gaps[0] ? 0 : context, context);
      this.#hunk(gap, form);
      shownTo = gap.aEnd;
    }
    this.#equalLines(shownTo, gaps[hunks]?.a ?? this.#a.length, context, 0);
    if (hunks < gaps.length) {
      this.#lines.push(detail(leftOut(gaps.length - hunks, "changed place")));
    }
    return { lines: this.#lines, isCut: this.#isCut };
  }

  /** `index` is that of the row's line, if it is to have a number. */
  #add({ side, text, role = "detail" }: Row, index?: number): void {
    this.#lines.push(lineOf(role, (this.#gutter(side, index) + text).trimEnd()));
  }

  #gutter(side?: Side, index?: number): string {
    const number = index === undefined ? "" : String(this.above.lines + index + 1);
    const label = this.#digits === 0 ? "" : ` ${number.padStart(this.#digits)}`;
    return `${side ? side.paint(side.mark + label) : ` ${label}`}${label && " |"} `;
  }

  /** The `first` and the `last` few. The numbers tell of lines left out at either end of a text. */
  #equalLines(from: number, to: number, first: number, last: number): void {
    const folded = to - from - first - last;
    const isBetween = from > 0 && to < this.#a.length && this.#lines.length > 0;
    for (let index = from; index < to; index++) {
      if (index === from + first && folded > (first + last > 0 ? 1 : 0)) {
        if (isBetween && last > 0) {
          this.#add({ text: `… ${count(folded, "equal line")}`, role: "equal" });
        }
        this.#isCut = true;
        index += folded - 1;
      } else this.#add({ text: this.#excerpt(this.#a[index]!), role: "equal" }, index);
    }
  }

  #excerpt(line: string): string {
    const { text, isCut } = excerpt(bare(line), this.#columns - 6);
    this.#isCut ||= isCut;
    return text;
  }

  /** Lines that resemble each other stand in pairs, and the others in a run for each side. */
  #hunk(gap: Gap, [, most, windows]: Form): void {
    const [ours, theirs] = [gap.aEnd - gap.a, gap.bEnd - gap.b];
    const isAlike = (x: number, y: number): boolean =>
      (ours === 1 && theirs === 1) ||
      resemble(bare(this.#a[gap.a + x]!), bare(this.#b[gap.b + y]!));
    const [width, height] = [Math.min(ours, FEW_LINES), Math.min(theirs, FEW_LINES)];
    const runs = this.#runs.get(gap) ?? align(width, height, isAlike);
    this.#runs.set(gap, runs);
    let x = 0, y = 0, left = most;
    while (left > 0 && (x < width || y < height)) {
      const run = runs.find(({ a, b }) => a === x && b === y);
      if (run === undefined) {
        this.#pair(gap.a + x++, gap.b + y++, windows);
        left--;
        continue;
      }
      const [aEnd, bEnd] = [Math.min(run.aEnd, x + left), Math.min(run.bEnd, y + left)];
      left -= Math.max(aEnd - x, bEnd - y);
      while (x < aEnd) this.#lone(CHECKED, this.#a, gap.a + x++);
      while (y < bEnd) this.#lone(EXPECTED, this.#b, gap.b + y++);
    }
    for (const [side, rest] of [[CHECKED, ours - x], [EXPECTED, theirs - y]] as const) {
      if (rest > 0) this.#add({ side, text: leftOut(rest, "line") });
      this.#isCut ||= rest > 0;
    }
  }

  #lone(side: Side, lines: readonly string[], index: number): void {
    this.#add({ side, text: side.paint(withLastSpace(this.#excerpt(lines[index]!))) }, index);
  }

  #pair(x: number, y: number, windows: number): void {
    const pair = this.#pairs.get(x) ??
      new LinePair(...withoutSharedEnd(this.#a[x]!, this.#b[y]!), this.#digits > 0);
    this.#pairs.set(x, pair);
    const { rows, isCut } = pair.rows(this.#columns, windows);
    for (const row of rows) this.#add(row, row.side && (row.side === CHECKED ? x : y));
    this.#isCut ||= isCut;
  }
}
