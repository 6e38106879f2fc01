// Lines up two sequences, so that an inserted item is one difference and not all that follow.

/** A stretch of `a` that stands where a stretch of `b` does. Either may be empty. */
export interface Gap {
  readonly a: number;
  readonly aEnd: number;
  readonly b: number;
  readonly bEnd: number;
}

type Same = (a: number, b: number) => boolean;

/** Past this many insertions and deletions, positions are compared instead. */
export const MOST_EDITS = 300;

/** The stretches that differ, in order. Unless `mayShift`, only positions are compared. */
export function align(aLength: number, bLength: number, same: Same, mayShift = true): Gap[] {
  let start = 0, aEnd = aLength, bEnd = bLength;
  while (start < aEnd && start < bEnd && same(start, start)) start++;
  while (start < aEnd && start < bEnd && same(aEnd - 1, bEnd - 1)) aEnd--, bEnd--;
  if (start === aEnd && start === bEnd) return [];
  const whole = { a: start, aEnd, b: start, bEnd };
  if (start === aEnd || start === bEnd) return [whole];

  const shifted = mayShift ? shortestEdit(whole, same) : undefined;
  // Among repeated items, a shift can explain changed ones too, but less plainly.
  return byPosition(whole, same, shifted === undefined ? Infinity : sizeOf(shifted)) ?? shifted!;
}

function sizeOf(gaps: readonly Gap[]): number {
  return gaps.reduce((sum, gap) => sum + Math.max(gap.aEnd - gap.a, gap.bEnd - gap.b), 0);
}

/** The stretches that differ without any shift, unless they hold more than `most` items. */
function byPosition({ a: start, aEnd, bEnd }: Gap, same: Same, most: number): Gap[] | undefined {
  const gaps: Gap[] = [];
  const shared = Math.min(aEnd, bEnd);
  let size = Math.abs(aEnd - bEnd), from = start;
  for (let index = start; index < shared && size <= most; index++) {
    if (same(index, index)) {
      if (from < index) gaps.push({ a: from, aEnd: index, b: from, bEnd: index });
      from = index + 1;
    } else size++;
  }
  if (from < Math.max(aEnd, bEnd)) gaps.push({ a: from, aEnd, b: from, bEnd });
  return size <= most ? gaps : undefined;
}

/** Myers' greedy search, within a budget that is linear in the input. */
function shortestEdit(whole: Gap, same: Same): Gap[] | undefined {
  const width = whole.aEnd - whole.a, height = whole.bEnd - whole.b;
  let budget = 4 * (width + height) + MOST_EDITS ** 2;
  /** `rounds[edits][inserted]`: how far into `a` that many edits can get. */
  const rounds: number[][] = [];
  for (let edits = 0; edits <= MOST_EDITS && budget > 0; edits++) {
    const reach: number[] = [];
    rounds.push(reach);
    for (let inserted = 0; inserted <= edits; inserted++) {
      let x = edits === 0 ? 0 : stepInto(rounds[edits - 1]!, inserted).x;
      let y = x - edits + 2 * inserted;
      while (x < width && y < height && budget-- > 0 && same(whole.a + x, whole.b + y)) x++, y++;
      reach.push(x);
      if (x === width && y === height) return traceBack(rounds, inserted, whole);
    }
  }
  return undefined;
}

/** The better last edit of a path with `inserted` items of `b`, and where it leaves `x`. */
function stepInto(previous: readonly number[], inserted: number): { x: number; isInsert: boolean } {
  const byInsert = previous[inserted - 1] ?? -1;
  const byDelete = (previous[inserted] ?? -2) + 1;
  return { x: Math.max(byInsert, byDelete), isInsert: byInsert >= byDelete };
}

function traceBack(rounds: readonly number[][], inserted: number, whole: Gap): Gap[] {
  const gaps: Gap[] = [];
  for (let edits = rounds.length - 1; edits > 0; edits--) {
    const { x, isInsert } = stepInto(rounds[edits - 1]!, inserted);
    const aEnd = whole.a + x, bEnd = whole.b + x - edits + 2 * inserted;
    const gap = { a: isInsert ? aEnd : aEnd - 1, aEnd, b: isInsert ? bEnd - 1 : bEnd, bEnd };
    const next = gaps.at(-1);
    if (next?.a === aEnd && next.b === bEnd) {
      gaps[gaps.length - 1] = { ...next, a: gap.a, b: gap.b };
    } else gaps.push(gap);
    if (isInsert) inserted--;
  }
  return gaps.reverse();
}
