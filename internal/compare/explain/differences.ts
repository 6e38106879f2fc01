// Finds where two unequal values differ. It runs only after a failure, and gives data, not text.

import { isObject } from "../../base/values.ts";
import type { Comparison } from "../comparison.ts";
import { FEW_LEFTOVERS, LineUp, type Reordering, triesFor } from "./line_up.ts";
import { agreeOutwardly, everyField, ignoredInMembers, membersOf } from "../comparison_view.ts";
import { nearestIndex } from "./similarity.ts";
import { PairTable } from "../pair_table.ts";
import { ANY_MEMBER, type IgnoreState } from "../options/ignored_paths.ts";
import { hasComparer } from "../options/rules.ts";
import { isForeignMatcher } from "../../inspect/libraries/foreign_matchers.ts";
import { isMatcher, Unordered } from "../../inspect/matcher.ts";
import { ABSENT, type MapEntry, type Shape } from "../../inspect/shape.ts";

/** Two objects that differ further in, with their shapes as the comparison saw them. */
export interface Holder {
  readonly actual: object;
  readonly expected: object;
  readonly shapes: readonly [actual: Shape, expected: Shape];
}

/** The last step of a path. Aligned and unordered items sit at another index on each side. */
export interface Step {
  readonly parent: Step | undefined;
  readonly holder: Holder;
  readonly by: "field" | "index" | "key" | "member";
  readonly inActual: unknown;
  readonly inExpected: unknown;
  /** Where in the checked list the item is, or would be. */
  readonly position?: number | undefined;
}

/** Two parts that differ. A missing or an extra part has `ABSENT` on the other side. */
export interface Difference {
  readonly path: Step | undefined;
  readonly actual: unknown;
  readonly expected: unknown;
  /** The comparison that judged them, which a matcher may have begun. */
  readonly comparison: Comparison;
  /** For two lists whose order differs, with the checked one's items. */
  readonly order?: Reordering & { readonly items: ArrayLike<unknown> };
}

export interface Differences {
  readonly found: readonly Difference[];
  /** Whether the search stopped at its limit. */
  readonly hasMore: boolean;
}

/** A difference that may still be narrowed down to its parts. */
interface Suspect extends Difference {
  readonly ignored: IgnoreState;
}

const MOST_DIFFERENCES = 1000;

/** `isWhole` says of two unequal objects whether they are one difference, whatever is in them. */
export function differencesOf(
  actual: unknown,
  expected: unknown,
  comparison: Comparison,
  isWhole: (actual: object, expected: object) => boolean = () => false,
): Differences {
  const found: Difference[] = [];
  const seen = new PairTable<IgnoreState>();
  const { root: ignored } = comparison;
  const stack: Suspect[] = [{ path: undefined, actual, expected, comparison, ignored }];
  while (stack.length > 0 && found.length < MOST_DIFFERENCES) {
    const suspect = stack.pop()!, inner = behindMatchers(suspect);
    const shapes = suspect.order ? undefined : shapesToOpen(inner);
    if (shapes === undefined || isWhole(inner.actual as object, inner.expected as object)) {
      found.push(suspect);
    } else if (seen.get(suspect.actual, suspect.expected) !== suspect.ignored) {
      seen.set(suspect.actual, suspect.expected, suspect.ignored);
      const parts = new Level({ ...inner, actual: suspect.actual }, shapes).partsThatDiffer();
      if (parts.length === 0) found.push(suspect);
      for (const part of parts.reverse()) stack.push(part);
    }
  }
  return { found, hasMore: stack.length > 0 };
}

/** What is compared in the end, where a matcher such as `match.fields` holds the expected value. */
function behindMatchers(suspect: Suspect): Suspect {
  const { actual, expected, comparison, ignored } = suspect;
  if (!isMatcher(expected) || isMatcher(actual) || actual === ABSENT) return suspect;
  const inside = comparison.inside(expected, actual, ignored);
  return inside === undefined ? suspect : behindMatchers({ ...suspect, ...inside });
}

/** The shapes of a pair whose difference lies further in. */
function shapesToOpen({ actual, expected, comparison }: Difference): [Shape, Shape] | undefined {
  if (!isObject(actual) || !isObject(expected)) return undefined;
  if ([actual, expected].some((side) => isMatcher(side) || isForeignMatcher(side))) {
    return undefined;
  }
  const { view, rules } = comparison;
  if (hasComparer(rules, actual) && hasComparer(rules, expected)) return undefined;
  const shapes = view.shapesOf(actual, expected);
  return agreeOutwardly(...shapes) ? shapes : undefined;
}

/** Collects the parts that differ, one level below a suspect. */
class Level {
  readonly #parts: Suspect[] = [];
  #holder: Holder;
  readonly comparison: Comparison;

  constructor(readonly parent: Suspect, shapes: Holder["shapes"]) {
    this.comparison = parent.comparison;
    this.#holder = { actual: parent.actual as object, expected: parent.expected as object, shapes };
  }

  partsThatDiffer(): Suspect[] {
    const { shapes, actual, expected } = this.#holder;
    this.#compareShapes(shapes);
    if (this.#parts.length > 0) return this.#parts;
    const shown = this.comparison.shownOf(actual, expected, shapes);
    if (shown === undefined || !agreeOutwardly(...shown.shapes)) return [];
    this.#holder = { actual, expected, shapes: shown.shapes };
    this.#compareShapes(shown.shapes);
    return this.#parts.filter(({ path }) =>
      path?.holder !== this.#holder || path.by !== "field" ||
      !shown.isExcused(path.inActual as PropertyKey)
    );
  }

  #compareShapes([a, b]: Holder["shapes"]): void {
    everyField(a, b, (key, inA, inB) => this.#compare("field", key, key, inA, inB));
    if (this.parent.expected instanceof Unordered && a.items.length === 0) this.#lacking(b.items);
    else if (a.kind === "bag" || a.kind === "entries") this.#unordered(a, b);
    else if (a.items.length + b.items.length > 0) {
      this.#ordered(a.items, b.items, a.kind !== "bytes");
    }
  }

  /** Adds the part if it differs. Answers whether there is room for more. */
  #compare(
    by: Step["by"],
    inActual: unknown,
    inExpected: unknown,
    actual: unknown,
    expected: unknown,
    position?: number,
  ): boolean {
    const ignored = this.parent.ignored.step(by === "member" ? ANY_MEMBER : inActual);
    if (this.#parts.length > MOST_DIFFERENCES) return false;
    if (!this.comparison.equal(actual, expected, ignored)) {
      const holder = this.#holder;
      const path = { parent: this.parent.path, holder, by, inActual, inExpected, position };
      this.#parts.push({ path, actual, expected, comparison: this.comparison, ignored });
    }
    return true;
  }

  #ordered(a: ArrayLike<unknown>, b: ArrayLike<unknown>, mayBeReordered: boolean): void {
    const lineUp = new LineUp(a, b, this.comparison, this.parent.ignored, mayBeReordered);
    if (lineUp.reordering !== undefined) {
      this.#parts.push({ ...this.parent, order: { ...lineUp.reordering, items: a } });
    }
    for (const { x, y, position } of lineUp) {
      const [actual, expected] = [x === undefined ? ABSENT : a[x], y === undefined ? ABSENT : b[y]];
      if (!this.#compare("index", x ?? y, y ?? x, actual, expected, position)) return;
    }
  }

  #unordered(shapeA: Shape, shapeB: Shape): void {
    const { comparison, parent: { ignored } } = this;
    const a = membersOf(shapeA, ignored), b = membersOf(shapeB, ignored);
    const tries = triesFor(a.length + b.length);
    const { missing, extra } = comparison.pair(a, b, ignoredInMembers(shapeA, ignored), tries);
    if (shapeA.kind === "entries") {
      this.#entries(extra.map((x) => a[x] as MapEntry), missing.map((y) => b[y] as MapEntry));
      return;
    }
    const isFew = missing.length <= FEW_LEFTOVERS && extra.length <= FEW_LEFTOVERS;
    const isOneForOne = missing.length === 1 && extra.length === 1;
    for (const y of missing) {
      let nearest = -1;
      if (isOneForOne && isObject(a[extra[0]!]) && isObject(b[y])) nearest = 0;
      else if (isFew) nearest = nearestIndex(extra.map((x) => a[x]), b[y], comparison);
      const [x] = nearest < 0 ? [] : extra.splice(nearest, 1);
      this.#compare("member", x, y, x === undefined ? ABSENT : a[x], b[y]);
    }
    for (const x of extra) this.#compare("member", x, undefined, a[x], ABSENT);
  }

  /** For `match.containing`: pairs each `missing` item with a similar one, if there is any. */
  #lacking(missing: ArrayLike<unknown>): void {
    const { comparison } = this, { actual, shapes: [, wanted] } = this.#holder;
    const shape = isObject(actual) ? comparison.view.shapeOf(actual, true) : undefined;
    const items = shape?.kind === "list" || shape?.kind === "bag" ? shape.items : [];
    this.#holder = { ...this.#holder, shapes: [{ ...wanted, items }, wanted] };
    const taken = new Set<number>();
    for (let y = 0; y < missing.length; y++) {
      const x = missing.length <= FEW_LEFTOVERS ? nearestIndex(items, missing[y], comparison) : -1;
      const isNear = x >= 0 && !taken.has(x) && !comparison.equal(items[x], missing[y]);
      taken.add(x);
      this.#compare("member", isNear ? x : undefined, y, isNear ? items[x] : ABSENT, missing[y]);
    }
  }

  #entries(extra: readonly MapEntry[], missing: readonly MapEntry[]): void {
    const keysOf = (entries: readonly MapEntry[]): unknown[] => entries.map(({ key }) => key);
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
