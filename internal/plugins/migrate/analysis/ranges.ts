// Searches and edits by position in the text.

import type { Edit, Range } from "../../ast/syntax.ts";

export interface Span {
  readonly range: Range;
}

export function byStart(a: Span, b: Span): number {
  return a.range[0] - b.range[0] || b.range[1] - a.range[1];
}

/** The spans that lie wholly in the range. `spans` must be sorted by `byStart`. */
export function* within<Item extends Span>(
  spans: readonly Item[],
  [start, end]: Range,
): Generator<Item, void> {
  let low = 0;
  for (let high = spans.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (spans[middle]!.range[0] < start) low = middle + 1;
    else high = middle;
  }
  for (; low < spans.length && spans[low]!.range[0] < end; low++) {
    if (spans[low]!.range[1] <= end) yield spans[low]!;
  }
}

/** The text of the range after the edits. An edit inside an earlier one is skipped. */
export function edited(text: string, [start, end]: Range, edits: Iterable<Edit>): string {
  let result = "", at = start;
  for (const { range, text: replacement } of edits) {
    if (range[0] < at) continue;
    result += text.slice(at, range[0]) + replacement;
    at = range[1];
  }
  return result + text.slice(at, end);
}

/** One edit that does all of these. An insertion goes before a replacement at the same offset. */
export function merged(edits: Edit[], text: string): Edit {
  edits.sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  const range = [edits[0]!.range[0], edits.at(-1)!.range[1]] as const;
  return { range, text: edited(text, range, edits) };
}
