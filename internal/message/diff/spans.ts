// Finds the stretches in which two lines of text differ: whole words, or letters of a long word.

import { charactersOf, wordsOf } from "../../base/characters.ts";
import { align, type Gap } from "../../compare/explain/align.ts";

/** A word that is longer is compared letter by letter. */
const LONG_WORD = 12;
/** Only this many spans of a line are tried letter by letter. */
const MOST_REFINED = 30;
const SAMPLE = 200;
const LONG_STRETCH = 5000;
/** How much two texts must share, of the shorter one, for spans to say anything. */
const LEAST_SHARED = 0.4;

/** Moves `index` back if it lies between the halves of a surrogate pair. */
export function characterStart(text: string, index: number): number {
  return index > 0 && text.codePointAt(index - 1)! > 0xffff ? index - 1 : index;
}

/** The length of the longest start, up to `most`, that is equal. For speed it compares blocks. */
function equalLength(most: number, areEqual: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let block = 1 << 16; block > 0; block >>= 4) {
    while (length + block <= most && areEqual(length, length + block)) length += block;
  }
  return length;
}

export function firstDifference(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  const index = equalLength(most, (from, to) => a.slice(from, to) === b.slice(from, to));
  return Math.min(characterStart(a, index), characterStart(b, index));
}

/** All from the first difference to the last, and `margin` characters on either side. */
export function differingPart(a: string, b: string, margin: number): Gap {
  const first = firstDifference(a, b);
  const tail = equalLength(
    Math.min(a.length, b.length) - first,
    (from, to) => a.slice(-to, a.length - from) === b.slice(-to, b.length - from),
  );
  const start = characterStart(a, Math.max(0, first - margin));
  const aEnd = characterStart(a, Math.min(a.length, a.length - tail + margin));
  return { a: start, aEnd, b: start, bEnd: b.length - (a.length - aEnd) };
}

/** The stretches that differ, in order. There are none for texts that have little in common. */
export function changedSpans(a: string, b: string): Gap[] {
  // The margin keeps the words at each end whole.
  const middle = differingPart(a, b, 2 * LONG_WORD);
  const spans = (isHopeless(a, b, middle) ? [middle] : spansWithin(a, b, middle, wordsOf))
    .flatMap((span, index) => index < MOST_REFINED ? refined(a, b, span) : span);
  return sharesEnough(spans, a.length, b.length) ? spans : [];
}

/** A quick guess, by the words at their starts, whether one line is the other with changes. */
export function resemble(a: string, b: string): boolean {
  const sampleOf = (line: string): Set<string> => new Set(wordsOf(line.slice(0, SAMPLE))).add(" ");
  const ours = sampleOf(a), theirs = sampleOf(b);
  const shared = [...ours].filter((token) => theirs.has(token)).length - 1;
  return shared > 0 && 2 * shared >= Math.max(ours.size, theirs.size) - 1;
}

/** Whether a long stretch has so little in common with `b` that a diff by words is pointless. */
function isHopeless(a: string, b: string, { a: start, aEnd }: Gap): boolean {
  if (aEnd - start < LONG_STRETCH) return false;
  return [1, 2, 3, 4, 5, 6, 7].every((eighths) => {
    const from = start + Math.floor((aEnd - start) * eighths / 8);
    return !b.includes(a.slice(from, from + 2 * LONG_WORD));
  });
}

function spansWithin(a: string, b: string, within: Gap, split: typeof wordsOf): Gap[] {
  const ours = split(a.slice(within.a, within.aEnd));
  const theirs = split(b.slice(within.b, within.bEnd));
  const [inA, inB] = [offsetsOf(ours, within.a), offsetsOf(theirs, within.b)];
  const spans: Gap[] = [];
  for (const gap of align(ours.length, theirs.length, (x, y) => ours[x] === theirs[y])) {
    const span = { a: inA[gap.a]!, aEnd: inA[gap.aEnd]!, b: inB[gap.b]!, bEnd: inB[gap.bEnd]! };
    const last = spans.at(-1);
    // Two changes with only a space or a dot between them read better as one.
    if (last === undefined || span.a - last.aEnd > 1) spans.push(span);
    else spans[spans.length - 1] = { ...span, a: last.a, b: last.b };
  }
  return spans;
}

function offsetsOf(tokens: readonly string[], start: number): Uint32Array {
  const offsets = new Uint32Array(tokens.length + 1).fill(start, 0, 1);
  tokens.forEach((token, index) => offsets[index + 1] = offsets[index]! + token.length);
  return offsets;
}

function refined(a: string, b: string, span: Gap): Gap[] {
  const [ours, theirs] = [span.aEnd - span.a, span.bEnd - span.b];
  const isOneWord = Math.min(ours, theirs) > LONG_WORD && !/\W/.test(a.slice(span.a, span.aEnd));
  if (!isOneWord || isHopeless(a, b, span)) return [span];
  const finer = spansWithin(a, b, span, charactersOf);
  return sharesEnough(finer, ours, theirs, 2 * LEAST_SHARED) ? finer : [span];
}

function sharesEnough(spans: readonly Gap[], a: number, b: number, share = LEAST_SHARED): boolean {
  const shared = spans.reduce((rest, span) => rest - (span.aEnd - span.a), a);
  return shared > 0 && shared >= share * Math.min(a, b);
}
