// The diff of two texts: numbered lines, unquoted, with as much round each change as there is room.

import { count } from "../../base/values.ts";
import { align, type Gap } from "../../compare/explain/align.ts";
import { differingPart, resemble } from "./spans.ts";
import { CHECKED, EXPECTED, type Side } from "../layout/colour.ts";
import { leftOut } from "../values/escape.ts";
import { excerpt, LinePair, type Row, withLastSpace } from "./line_pair.ts";
import { cutToRows, firstThatFits } from "../layout/fitting.ts";
import { lineOf, type View } from "../lines.ts";
import { DETAIL_COLUMNS, rowsOf } from "../layout/terminal_size.ts";

export const LINE_END = /\r\n|\r|\n/;

/** How many equal lines stand round a hunk, and how many of its lines and windows are shown. */
type Detail = readonly [context: number, lines: number, windows: number];

const DETAILS: readonly Detail[] = [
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
/** What a diff is indented by under a path, and again in another check's message. */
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

export class LineDiff {
  /** How many characters and lines lie above those that it holds. */
  readonly above: { readonly length: number; readonly lines: number };
  /** The lines round the changes, with their ends. */
  readonly #a: readonly string[];
  readonly #b: readonly string[];
  readonly #gaps: readonly Gap[];
  /** The width of the line numbers, which single lines don't have. */
  readonly #digits: number;
  readonly #pairs = new Map<string, LinePair>();
  /** For a hunk, its stretches of lines that have no partner. */
  readonly #runs = new Map<Gap, readonly Gap[]>();
  #rows: Row[] = [];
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
  }

  /** The fullest view that fits in `rows`. Its lines have no indentation yet. */
  within(rows: number): View {
    const fits = ({ lines }: View): boolean => rowsOf(lines) <= rows;
    const view = firstThatFits(this.#forms(), (form) => this.#view(...form), fits);
    return fits(view) ? view : { lines: cutToRows(view.lines, rows), isCut: true };
  }

  *#forms(): Generator<[hunks: number, Detail]> {
    const all = Math.max(1, Math.min(this.#gaps.length, MOST_HUNKS));
    for (let hunks = all; hunks > 0; hunks--) {
      for (const detail of hunks > 3 ? DETAILS.slice(1, 4) : DETAILS) {
        yield [hunks, detail];
      }
    }
  }

  get #columns(): number {
    return DETAIL_COLUMNS - INDENTATION - this.#gutter({ text: "" }).length;
  }

  #view(hunks: number, detail: Detail): View {
    this.#rows = [];
    this.#isCut = false;
    const [context] = detail, gaps = this.#gaps;
    let shownTo = 0;
    for (const gap of gaps.slice(0, hunks)) {
      this.#equalLines(shownTo, gap.a, gap === gaps[0] ? 0 : context, context);
      this.#hunk(gap, detail);
      shownTo = gap.aEnd;
    }
    this.#equalLines(shownTo, gaps[hunks]?.a ?? this.#a.length, context, 0);
    const lines = this.#rows.map((row) =>
      lineOf(row.role ?? "detail", (this.#gutter(row) + row.text).trimEnd())
    );
    if (hunks >= gaps.length) return { lines, isCut: this.#isCut };
    return {
      lines: [...lines, lineOf("detail", leftOut(gaps.length - hunks, "changed place"))],
      isCut: true,
    };
  }

  #gutter({ side, number }: Row): string {
    const shown = number === undefined ? "" : String(number + this.above.lines);
    const label = this.#digits === 0 ? "" : ` ${shown.padStart(this.#digits)}`;
    return `${side ? side.paint(side.mark + label) : ` ${label}`}${label && " |"} `;
  }

  /** The `first` and the `last` few. The numbers tell of lines left out at either end of a text. */
  #equalLines(from: number, to: number, first: number, last: number): void {
    const folded = to - from - first - last;
    const isBetween = from > 0 && to < this.#a.length && this.#rows.length > 0;
    for (let index = from; index < to; index++) {
      if (index === from + first && folded > (first + last > 0 ? 1 : 0)) {
        if (isBetween && last > 0) {
          this.#rows.push({ text: `… ${count(folded, "equal line")}`, role: "equal" });
        }
        this.#isCut = true;
        index += folded - 1;
      } else {
        const text = this.#excerpt(this.#a[index]!);
        this.#rows.push({ number: index + 1, text, role: "equal" });
      }
    }
  }

  #excerpt(line: string): string {
    const text = excerpt(bare(line), this.#columns - 6);
    this.#isCut ||= text.endsWith("…");
    return text;
  }

  /** Lines that resemble each other stand in pairs, and the others in a run for each side. */
  #hunk(gap: Gap, [, most, windows]: Detail): void {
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
        const { rows, isCut } = this.#pair(gap.a + x++, gap.b + y++).rows(this.#columns, windows);
        this.#rows.push(...rows);
        this.#isCut ||= isCut;
        left--;
        continue;
      }
      const [aEnd, bEnd] = [Math.min(run.aEnd, x + left), Math.min(run.bEnd, y + left)];
      left -= Math.max(aEnd - x, bEnd - y);
      while (x < aEnd) this.#lone(CHECKED, this.#a, gap.a + x++);
      while (y < bEnd) this.#lone(EXPECTED, this.#b, gap.b + y++);
    }
    for (const [side, rest] of [[CHECKED, ours - x], [EXPECTED, theirs - y]] as const) {
      if (rest > 0) this.#rows.push({ side, text: leftOut(rest, "line") });
      this.#isCut ||= rest > 0;
    }
  }

  #lone(side: Side, lines: readonly string[], index: number): void {
    const text = side.paint(withLastSpace(this.#excerpt(lines[index]!)));
    this.#rows.push({ side, number: index + 1, text });
  }

  /** The ends of two lines are shown only where they differ. */
  #pair(x: number, y: number): LinePair {
    let pair = this.#pairs.get(`${x} ${y}`);
    if (pair === undefined) {
      const lines = [this.#a[x]!, this.#b[y]!], bares = lines.map(bare);
      const [ours, theirs] = lines.map((line, side) => line.slice(bares[side]!.length));
      const [a, b] = (ours === theirs ? bares : lines) as [string, string];
      pair = new LinePair(a, b, this.#digits === 0 ? undefined : [x + 1, y + 1]);
      this.#pairs.set(`${x} ${y}`, pair);
    }
    return pair;
  }
}
