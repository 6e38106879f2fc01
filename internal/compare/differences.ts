// Finds where two unequal values differ. It runs only after a failure, and gives data, not text.

import { isObject } from "../base/values.ts";
import { align } from "./align.ts";
import type { Comparison } from "./comparison.ts";
import { agreeOutwardly, everyField, isMatcher, membersOf, scopeOfMembers } from "./lens.ts";
import { nearestIndex } from "./likeness.ts";
import { PairTable } from "./pair_table.ts";
import type { Scope } from "./scope.ts";
import { ABSENT, type Entry, type Shape } from "../inspect/shape.ts";

/** The last step of a path. Aligned and unordered items sit at another index on each side. */
export interface Step {
  readonly parent: Step | undefined;
  /** The two objects that the step leads into. */
  readonly holders: readonly [actual: object, expected: object];
  readonly by: "field" | "index" | "key" | "member";
  readonly inActual: unknown;
  readonly inExpected: unknown;
}

/** Two parts that differ. A missing or an extra part has `ABSENT` on the other side. */
export interface Difference {
  readonly path: Step | undefined;
  readonly actual: unknown;
  readonly expected: unknown;
}

export interface Differences {
  readonly found: readonly Difference[];
  /** Whether the search stopped at its limit. */
  readonly hasMore: boolean;
}

interface Suspect extends Difference {
  readonly scope: Scope;
}

const MOST_DIFFERENCES = 1000;
/** Leftover members are searched for look-alikes only when there are few. */
const FEW_LEFTOVERS = 20;

/** `isWhole` says of two unequal objects whether they are one difference, whatever is in them. */
export function differencesOf(
  actual: unknown,
  expected: unknown,
  comparison: Comparison,
  isWhole: (actual: object, expected: object) => boolean,
): Differences {
  const found: Difference[] = [];
  const seen = new PairTable<Scope>();
  const stack: Suspect[] = [{ path: undefined, actual, expected, scope: comparison.root }];
  while (stack.length > 0 && found.length < MOST_DIFFERENCES) {
    const suspect = stack.pop()!;
    const shapes = shapesToOpen(suspect, comparison);
    if (shapes === undefined || isWhole(suspect.actual as object, suspect.expected as object)) {
      found.push(suspect);
    } else if (seen.get(suspect.actual, suspect.expected) !== suspect.scope) {
      seen.set(suspect.actual, suspect.expected, suspect.scope);
      const parts = new Level(suspect, comparison).partsThatDiffer(...shapes);
      if (parts.length === 0) found.push(suspect);
      for (const part of parts.reverse()) stack.push(part);
    }
  }
  return { found, hasMore: stack.length > 0 };
}

/** The shapes of a pair whose difference lies further in. */
function shapesToOpen(
  { actual, expected }: Difference,
  comparison: Comparison,
): [Shape, Shape] | undefined {
  if (!isObject(actual) || !isObject(expected) || isMatcher(actual) || isMatcher(expected)) {
    return undefined;
  }
  const { lens } = comparison.solver;
  if (lens.hasComparer(actual) && lens.hasComparer(expected)) return undefined;
  const shapes = lens.shapesOf(actual, expected);
  return agreeOutwardly(...shapes) ? shapes : undefined;
}

/** Collects the parts that differ, one level below a suspect. */
class Level {
  readonly #parts: Suspect[] = [];

  constructor(readonly parent: Suspect, readonly comparison: Comparison) {}

  partsThatDiffer(a: Shape, b: Shape): Suspect[] {
    everyField(a, b, (key, inA, inB) => this.#compare("field", key, key, inA, inB));
    if (a.kind === "bag" || a.kind === "entries") this.#unordered(a, b);
    else this.#ordered(a.items, b.items);
    return this.#parts;
  }

  /** Adds the part if it differs. Answers whether there is room for more. */
  #compare(
    by: Step["by"],
    inActual: unknown,
    inExpected: unknown,
    actual: unknown,
    expected: unknown,
  ): boolean {
    const scope = this.parent.scope.step(by === "member" ? ABSENT : inActual);
    if (this.#parts.length > MOST_DIFFERENCES) return false;
    if (!this.comparison.equal(actual, expected, scope)) {
      const holders = [this.parent.actual as object, this.parent.expected as object] as const;
      const path = { parent: this.parent.path, holders, by, inActual, inExpected };
      this.#parts.push({ path, actual, expected, scope });
    }
    return true;
  }

  #ordered(a: ArrayLike<unknown>, b: ArrayLike<unknown>): void {
    const { comparison, parent: { scope } } = this;
    const gaps = align(a.length, b.length, (x, y) => comparison.equal(a[x], b[y], scope.step(x)));
    for (const gap of gaps) {
      for (let x = gap.a, y = gap.b; x < gap.aEnd || y < gap.bEnd; x++, y++) {
        const inA = x < gap.aEnd, inB = y < gap.bEnd;
        const hasRoom = this
          .#compare("index", inA ? x : y, inB ? y : x, inA ? a[x] : ABSENT, inB ? b[y] : ABSENT);
        if (!hasRoom) return;
      }
    }
  }

  #unordered(shapeA: Shape, shapeB: Shape): void {
    const { comparison, parent: { scope } } = this;
    const a = membersOf(shapeA, scope), b = membersOf(shapeB, scope);
    // Under a tolerance or matchers every item may be a candidate for every other.
    const tries = 20 * (a.length + b.length) + 1_000_000;
    const { missing, extra } = comparison.pair(a, b, scopeOfMembers(shapeA, scope), tries);
    if (shapeA.kind === "entries") {
      this.#entries(extra.map((x) => a[x] as Entry), missing.map((y) => b[y] as Entry));
      return;
    }
    const isFew = missing.length <= FEW_LEFTOVERS && extra.length <= FEW_LEFTOVERS;
    const isOneForOne = missing.length === 1 && extra.length === 1;
    for (const y of missing) {
      const nearest = isOneForOne && isObject(a[extra[0]]) && isObject(b[y])
        ? 0
        : isFew
        ? nearestIndex(extra.map((x) => a[x]), b[y], comparison)
        : -1;
      const [x] = nearest < 0 ? [] : extra.splice(nearest, 1);
      this.#compare("member", x, y, x === undefined ? ABSENT : a[x], b[y]);
    }
    for (const x of extra) this.#compare("member", x, undefined, a[x], ABSENT);
  }

  #entries(extra: readonly Entry[], missing: readonly Entry[]): void {
    const keysOf = (entries: readonly Entry[]): unknown[] => entries.map(({ key }) => key);
    const primitives = new Map(extra.map((entry) => [entry.key, entry]));
    const left = new Set(extra);
    const find = this.comparison.lookup(keysOf(missing), keysOf(extra));
    missing.forEach(({ key, value }, index) => {
      const twin = isObject(key) ? extra[find(index)] : primitives.get(key);
      if (twin !== undefined && left.delete(twin)) {
        this.#compare("key", twin.key, key, twin.value, value);
      } else this.#compare("key", key, key, ABSENT, value);
    });
    for (const { key, value } of left) this.#compare("key", key, key, value, ABSENT);
  }
}
