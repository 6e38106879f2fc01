// Says which item of one list stands for which item of the other.

import { isObject } from "../../base/values.ts";
import { align, type Gap, MOST_EDITS } from "./align.ts";
import type { Comparison } from "../comparison.ts";
import { similarity } from "./similarity.ts";
import { ANY_MEMBER, type IgnoreState } from "../options/ignored_paths.ts";
import { identifyingKeys, idOf } from "./identity.ts";

/** `x` is an index in the checked list, `y` in the expected one. An item may have no partner. */
export interface Partners {
  readonly x: number | undefined;
  readonly y: number | undefined;
  /** Where in the checked list the item is, or would be. */
  readonly position: number;
}

export type Move = readonly [from: number, to: number];

/** Items that both lists have, but in other places. */
export interface Reordering {
  readonly form: "swapped" | "reversed" | "moved";
  /** The first few. */
  readonly moves: readonly Move[];
  readonly amount: number;
}

const MOST_MOVES = 3;
/** Items are searched for look-alikes only when there are few. */
export const FEW_LEFTOVERS = 20;
/** A record with fewer fields is reported field by field, however little it has in common. */
const FEW_FIELDS = 4;
/** In two lists of objects that are at least this long, a few are sampled before all are aligned. */
const LONG_LIST = 100;
const SAMPLES = [0.1, 0.3, 0.5, 0.7, 0.9];

/** Under a tolerance or matchers every item may be a candidate for every other. */
export function triesFor(items: number): number {
  return 20 * items + 1_000_000;
}

/** The indexes that the `gaps` cover in one of the two lists. */
function indexesIn(gaps: readonly Gap[], side: "a" | "b"): number[] {
  const all: number[] = [];
  for (const gap of gaps) {
    for (let index = gap[side], end = gap[`${side}End`]; index < end; index++) all.push(index);
  }
  return all;
}

export class LineUp {
  readonly reordering: Reordering | undefined;
  readonly #gaps: readonly Gap[];
  #idKey: PropertyKey | undefined;
  /** For a checked item, the expected one with its id. */
  readonly #partnersById = new Map<number, number>();

  constructor(
    readonly a: ArrayLike<unknown>,
    readonly b: ArrayLike<unknown>,
    readonly comparison: Comparison,
    readonly ignored: IgnoreState,
    mayBeReordered: boolean,
  ) {
    this.#gaps = align(a.length, b.length, (x, y) => this.#areEqual(x, y), this.#mayShift());
    if (!mayBeReordered || this.#gaps.length === 0) return;
    const xs = indexesIn(this.#gaps, "a"), ys = indexesIn(this.#gaps, "b");
    this.#findPartnersById(xs, ys);
    this.reordering = this.#partnersById.size > 0 ? this.#movesById() : this.#movesByValue(xs, ys);
    if (this.reordering !== undefined && this.#partnersById.size === 0) this.#gaps = [];
  }

  /** The partners that may differ, and the items that have none. */
  *[Symbol.iterator](): Generator<Partners> {
    const taken = new Set(this.#partnersById.values());
    for (const gap of this.#gaps) {
      let xs: number[] = [], y = gap.b;
      const free = (bEnd: number): number[] => {
        const ys = indexesIn([{ ...gap, b: y, bEnd }], "b");
        return taken.size === 0 ? ys : ys.filter((y) => !taken.has(y));
      };
      for (let x = gap.a; x < gap.aEnd; x++) {
        const partner = this.#partnersById.get(x);
        if (partner === undefined) {
          xs.push(x);
          continue;
        }
        if (partner >= y && partner < gap.bEnd) {
          yield* this.#withoutIds(xs, free(partner), x);
          xs = [];
          y = partner + 1;
        }
        yield { x, y: partner, position: x };
      }
      yield* this.#withoutIds(xs, free(gap.bEnd), gap.aEnd);
    }
  }

  #areEqual(x: number, y: number): boolean {
    return this.comparison.equal(this.a[x], this.b[y], this.ignored.step(x));
  }

  /** Where no item has an equal, aligning takes some 45,000 comparisons and finds nothing. */
  #mayShift(): boolean {
    const { a, b } = this;
    if (Math.min(a.length, b.length) < LONG_LIST || !isObject(a[0])) return true;
    return SAMPLES.some((share) => {
      const x = Math.floor(share * a.length);
      const isAt = (y: number): boolean => y >= 0 && y < b.length && this.#areEqual(x, y);
      for (let shift = 0; shift <= MOST_EDITS; shift++) {
        if (isAt(x + shift) || isAt(x - shift)) return true;
      }
      return false;
    });
  }

  #similarity(x: number, y: number): number {
    return similarity(this.a[x], this.b[y], this.comparison);
  }

  /** Pairs the items that have no partner by id: in order, and by similarity where one side has more. */
  *#withoutIds(xs: readonly number[], ys: readonly number[], end: number): Generator<Partners> {
    const isUneven = xs.length !== ys.length && Math.max(xs.length, ys.length) <= FEW_LEFTOVERS;
    const gaps = isUneven
      ? align(xs.length, ys.length, (i, j) => this.#similarity(xs[i]!, ys[j]!) > 0.5)
      : [];
    for (let i = 0, j = 0, next = 0; i < xs.length || j < ys.length;) {
      const gap = gaps[next];
      if (gap?.aEnd === i && gap.bEnd === j) {
        next++;
        continue;
      }
      const x = i < (gap?.aEnd ?? xs.length) ? xs[i++] : undefined;
      const y = j < (gap?.bEnd ?? ys.length) ? ys[j++] : undefined;
      if (x !== undefined && y !== undefined && this.#areOtherRecords(x, y)) {
        yield { x, y: undefined, position: x };
        yield { x: undefined, y, position: x + 1 };
      } else yield { x, y, position: x ?? xs[i] ?? end };
    }
  }

  /** Whether one record has taken the place of another, rather than changed. */
  #areOtherRecords(x: number, y: number): boolean {
    if (this.#idKey === undefined) return false;
    const [ours, theirs] = [idOf(this.a[x], this.#idKey), idOf(this.b[y], this.#idKey)];
    return ours !== undefined && theirs !== undefined && ours !== theirs &&
      Object.keys(this.b[y] as object).length >= FEW_FIELDS && this.#similarity(x, y) < 0.5;
  }

  #findPartnersById(xs: readonly number[], ys: readonly number[]): void {
    const sample = this.b[ys[0] ?? -1];
    if (!isObject(sample)) return;
    const { view } = this.comparison;
    const [key] = identifyingKeys(view.shapeOf(sample, view.shapes.hasShown(sample)).fields);
    if (key === undefined || this.ignored.step(ANY_MEMBER).step(key).isIgnored) return;
    this.#idKey = key;
    const byId = new Map(ys.map((y) => [idOf(this.b[y], key), y]));
    if (byId.size < ys.length) return;
    byId.delete(undefined);
    let isTrusted = false;
    for (const x of xs) {
      const id = idOf(this.a[x], key), y = byId.get(id);
      if (y === undefined) continue;
      // If the item at the same index is more alike, the ids were only renumbered.
      if (!isTrusted && x !== y && this.#similarity(x, y) < this.#similarity(x, x)) {
        return this.#partnersById.clear();
      }
      isTrusted ||= x !== y;
      byId.delete(id);
      this.#partnersById.set(x, y);
    }
  }

  #movesById(): Reordering | undefined {
    const displaced = [...this.#partnersById].filter(([x, y]) => x !== y);
    const moved: Move[] = [];
    for (const gap of this.#gaps) {
      for (let x = gap.a, y = gap.b; x < gap.aEnd; x++) {
        const partner = this.#partnersById.get(x) ?? -1;
        if (partner >= y && partner < gap.bEnd) y = partner + 1;
        else if (partner >= 0 && partner !== x) moved.push([x, partner]);
      }
    }
    if (moved.length === 0) return undefined;
    const last = this.a.length - 1;
    const isReversed = this.b.length === last + 1 && displaced.length >= last &&
      displaced.every(([x, y]) => x + y === last);
    const moves = isReversed || isSwap(displaced) ? displaced : moved;
    return reordering(moves.slice(0, MOST_MOVES), moves.length, isReversed);
  }

  /** Only where the order is all that differs. */
  #movesByValue(xs: readonly number[], ys: readonly number[]): Reordering | undefined {
    const { a, b, comparison } = this;
    if (xs.length !== ys.length || !ys.some((y) => this.#areEqual(xs[0]!, y))) return undefined;
    const last = a.length - 1;
    let isReversed = true;
    for (let x = 0; x <= last && isReversed; x++) isReversed = this.#areEqual(x, last - x);
    const isShuffled = isReversed || comparison.pair(
          xs.map((x) => a[x]),
          ys.map((y) => b[y]),
          this.ignored.step(ANY_MEMBER),
          triesFor(2 * xs.length),
        ).missing.length === 0;
    if (!isShuffled) return undefined;
    const moves: Move[] = [];
    for (const x of xs.slice(0, MOST_MOVES)) {
      const isFree = (y: number): boolean => y !== x && moves.every(([, to]) => to !== y);
      const to = isReversed ? last - x : ys.find((y) => isFree(y) && this.#areEqual(x, y));
      if (to !== undefined) moves.push([x, to]);
    }
    return reordering(moves, xs.length, isReversed);
  }
}

function isSwap([first, second, third]: readonly Move[]): boolean {
  return third === undefined && second !== undefined &&
    first?.[0] === second[1] && first[1] === second[0];
}

function reordering(moves: readonly Move[], amount: number, isReversed: boolean): Reordering {
  const form = amount === 2 && isSwap(moves) ? "swapped" : isReversed ? "reversed" : "moved";
  return { form, moves, amount };
}
