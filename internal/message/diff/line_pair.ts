// Shows how one line differs from another: both lines, with each changed span pointed out.

import type { Gap } from "../../compare/explain/align.ts";
import { changedSpans, characterStart, firstDifference } from "./spans.ts";
import { CHECKED, EXPECTED, isColourOn, type Side } from "../layout/colour.ts";
import { escapeCharacter, leftOut, unmistakable } from "../values/escape.ts";
import { firstThatFits } from "../layout/fitting.ts";
import type { Line, Printed } from "../lines.ts";
import { widthOf } from "../layout/terminal_size.ts";

/** A row of a diff. It has no side if both texts have it, or if it only points at others. */
export interface Row {
  readonly side?: Side;
  readonly text: string;
  readonly role?: Line["role"];
}

/** The stretches of a line. Those at even indexes are equal, and those at odd ones changed. */
type Pieces = string[];

/** The least number of equal characters that are shown on each side of a change. */
const MARGIN = 12;
/** Guesses at the columns that a character takes: escapes and wide ones take more than one. */
const DENSITIES = [1, 1.2, 1.5, 2, 3, 6, 10];

/** Two printed values, with colour on what differs. Values with nothing in common get `whole`. */
export function paintedPair(
  a: string,
  b: string,
  whole: "paint" | "stress" = "paint",
): [string, string] {
  if (!isColourOn()) return [a, b];
  const spans = changedSpans(a, b);
  if (spans.length === 0) return [CHECKED[whole](a), EXPECTED[whole](b)];
  const [ours, theirs] = piecesOf(a, b, allOf(a, b), spans);
  return [painted(ours, CHECKED), painted(theirs, EXPECTED)];
}

/** As much of a line as fits in `columns`, around `centre`. */
export function excerpt(line: string, columns: number, centre = 0): Printed {
  const write = (density: number): Printed => {
    const room = Math.floor(columns / density);
    const start = line.length <= room ? 0 : characterStart(line, Math.max(0, centre - MARGIN));
    const end = line.length - start < room + (start > 0 ? 0 : 1)
      ? line.length
      : characterStart(line, start + room - 2);
    const head = start > 0 ? "…" : "", tail = end < line.length ? "…" : "";
    return { text: head + unmistakable(line.slice(start, end)) + tail, isCut: head + tail !== "" };
  };
  return firstThatFits(DENSITIES, write, ({ text }) => widthOf(text) <= columns);
}

/** A space at the end of a line does not show. */
export function withLastSpace(text: string): string {
  return text.endsWith(" ") ? text.slice(0, -1) + escapeCharacter(" ") : text;
}

export class LinePair {
  readonly spans: readonly Gap[];

  constructor(readonly a: string, readonly b: string, readonly hasLineNumbers: boolean) {
    this.spans = changedSpans(a, b);
  }

  /** Long lines come as windows around their spans, of which `most` are shown. */
  rows(columns: number, most: number): { rows: Row[]; isCut: boolean } {
    const { a, b, spans } = this;
    if (spans.length === 0) {
      const first = firstDifference(a, b);
      const show = (line: string): Printed => excerpt(line, columns, first);
      const ours = show(a), theirs = show(b);
      const looksAlike = withLastSpace(ours.text) === withLastSpace(theirs.text);
      const sides = looksAlike ? [a, b].map(withBackslashes).map(show) : [ours, theirs];
      const rows = [CHECKED, EXPECTED]
        .map((side, at) => ({ side, text: side.paint(withLastSpace(sides[at]!.text)) }));
      return { rows, isCut: sides.some(({ isCut }) => isCut) };
    }
    return firstThatFits(
      DENSITIES,
      (density) => this.#windows(Math.floor(columns / density), most),
      ({ rows }) => rows.every(({ text }) => widthOf(text) <= columns),
    );
  }

  #windows(room: number, most: number): { rows: Row[]; isCut: boolean } {
    const { a, b, spans } = this;
    if (Math.max(a.length, b.length) <= room) {
      return { rows: this.#window(allOf(a, b), spans, room), isCut: false };
    }
    const rows: Row[] = [];
    let next = 0;
    for (let shown = 0; shown < most && next < spans.length; shown++) {
      const from = next++, first = spans[from]!;
      const reach = (span: Gap): number => Math.max(span.aEnd - first.a, span.bEnd - first.b);
      while (next < spans.length && reach(spans[next]!) <= room - 2 * MARGIN) next++;
      const last = spans[next - 1]!;
      const spare = Math.max(MARGIN, room - 2 - reach(last));
      const ahead = first.a - (spans[from - 1]?.aEnd ?? 0);
      const behind = (spans[next]?.a ?? a.length) - last.aEnd;
      const lead = Math.min(ahead, Math.max(spare >> 1, spare - behind));
      const before = first.a - characterStart(a, first.a - lead);
      const after = characterStart(a, last.aEnd + Math.min(behind, spare - lead)) - last.aEnd;
      if (from > 0 || next < spans.length) {
        rows.push({
          text: this.hasLineNumbers ? `at column ${first.a + 1}:` : `at index ${first.a}:`,
        });
      }
      const start = { a: first.a - before, b: first.b - before };
      const window = { ...start, aEnd: last.aEnd + after, bEnd: last.bEnd + after };
      rows.push(...this.#window(window, spans.slice(from, next), room - 2 - before - after));
    }
    if (next < spans.length) rows.push({ text: leftOut(spans.length - next, "change") });
    return { rows, isCut: true };
  }

  /** A changed span of more than `room` characters keeps its two ends. */
  #window(window: Gap, spans: readonly Gap[], room: number): Row[] {
    const { a, b } = this;
    const shortened = piecesOf(a, b, window, spans).map((pieces) =>
      pieces.map((piece, index) => index % 2 === 1 ? endsOf(piece, Math.max(room, 3)) : piece)
    );
    let sides = shortened.map((pieces) =>
      pieces.map((piece) => unmistakable(piece, pieces.join("")))
    );
    if (sides[0]!.join("") === sides[1]!.join("")) {
      sides = shortened.map((pieces) =>
        pieces.map((piece) => unmistakable(withBackslashes(piece)))
      );
    }
    for (const pieces of sides) {
      if (window.a > 0) pieces[0] = `…${pieces[0]}`;
      const last = pieces.at(-1) === "" ? pieces.findLastIndex(Boolean) : pieces.length - 1;
      if (window.aEnd < a.length) pieces[pieces.length - 1] += "…";
      else if (last % 2 === 1) pieces[last] = withLastSpace(pieces[last]!);
    }
    const [ours, theirs] = sides as [Pieces, Pieces];
    const [above, below] = [pointers(ours), pointers(theirs)];
    return [
      { side: CHECKED, text: painted(ours, CHECKED) },
      ...above === "" || above === below ? [] : [{ text: above, role: "pointer" as const }],
      { side: EXPECTED, text: painted(theirs, EXPECTED) },
      ...below === "" ? [] : [{ text: below, role: "pointer" as const }],
    ];
  }
}

function allOf(a: string, b: string): Gap {
  return { a: 0, aEnd: a.length, b: 0, bEnd: b.length };
}

function piecesOf(a: string, b: string, window: Gap, spans: readonly Gap[]): [Pieces, Pieces] {
  const cut = (text: string, cuts: number[]): Pieces =>
    cuts.slice(1).map((end, index) => text.slice(cuts[index], end));
  return [
    cut(a, [window.a, ...spans.flatMap((span) => [span.a, span.aEnd]), window.aEnd]),
    cut(b, [window.b, ...spans.flatMap((span) => [span.b, span.bEnd]), window.bEnd]),
  ];
}

/** Tells two lines apart where one has an escaped character, and the other that escape as text. */
function withBackslashes(text: string): string {
  return text.replaceAll("\\", "\\\\");
}

function endsOf(text: string, room: number): string {
  if (text.length <= room) return text;
  const half = (room - 1) >> 1;
  const [head, tail] = [characterStart(text, half), characterStart(text, text.length - half)];
  return `${text.slice(0, head)}…${text.slice(tail)}`;
}

function painted(pieces: Pieces, { stress }: Side): string {
  return pieces.map((piece, index) => index % 2 === 1 ? stress(piece) : piece).join("");
}

function pointers(pieces: Pieces): string {
  return pieces.map((piece, index) => (index % 2 === 1 ? "^" : " ").repeat(widthOf(piece)))
    .join("").trimEnd();
}
