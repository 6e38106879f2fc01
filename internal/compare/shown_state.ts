// The second step for two instances of a class that hides state, once their own keys are equal:
// what they show has to be equal too.

import { tryOrUndefined } from "../base/values.ts";
import { returnsThis } from "../inspect/class_source.ts";
import { perClass } from "../inspect/classes.ts";
import { ORDER_KEYS } from "../inspect/items/collections.ts";
import { readLeavingNoTrace } from "../inspect/getters.ts";
import { nonEnumerableOf, RESULT_KEY, type Shown } from "../inspect/instances.ts";
import { keepIfSpent } from "../inspect/items/iteration.ts";
import { EQUALS_METHODS } from "../inspect/libraries/table.ts";
import { Unordered } from "../inspect/matcher.ts";
import { emptyShape, type FieldMap, type Shape } from "../inspect/shape.ts";
import type { ComparisonView } from "./comparison_view.ts";
import { QuickEquality } from "./quick.ts";
import { LITERAL } from "./options/rules.ts";

type Both<Side> = readonly [actual: Side, expected: Side];
type Equals = (this: object, other: object) => unknown;

const EQUALS_KEY = "equals(other)";

/** In a query builder, `equals` adds a condition and returns the builder. */
export const equalsOf = perClass(({ members }) =>
  EQUALS_METHODS.map((name) => members.get(name)).find((method): method is Equals =>
    typeof method === "function" && method.length === 1 && !returnsThis(method)
  )
);

/** Whether two instances with the `own` shapes have to be compared by what they show. */
export function needsShownState([a, b]: Both<Shape>, instances: Both<object>): boolean {
  if (a.info !== b.info || (a.hiding ?? b.hiding) === undefined) return false;
  if ([a, b].some(({ hiding }) => hiding === "certain" || hiding === "possible")) return true;
  const [ours, theirs] = instances.map(nonEnumerableOf);
  return new QuickEquality(LITERAL).decide(ours, theirs) !== true;
}

function withConversions({ shape, conversions }: Shown): Shape {
  const fields: FieldMap = new Map();
  for (const [key, field] of shape.fields) fields.set(key, field);
  for (const [key, field] of conversions) fields.set(key, field);
  return { ...shape, fields };
}

function unreadable({ info }: Shape): Shape {
  return { ...emptyShape(info), kind: "opaque" };
}

export class ShownPair {
  /** The getters, the conversions and the answer of `equals` as fields, and the items. */
  readonly shapes: Both<Shape>;
  /** Empty if reading either instance threw. */
  readonly #shown: readonly Shown[];
  #isUnstable: Map<PropertyKey, boolean> | undefined;

  /** `areSame` compares with no option and no matcher. */
  constructor(
    instances: Both<object>,
    readonly own: Both<Shape>,
    { shapes: reader, rules }: ComparisonView,
    readonly areSame: (a: unknown, b: unknown) => boolean,
  ) {
    const ours = reader.shown(instances[0], own[0]), theirs = reader.shown(instances[1], own[1]);
    this.#shown = ours && theirs ? [ours, theirs] : [];
    const [a, b] = this.shapes = ours && theirs
      ? [withConversions(ours), withConversions(theirs)]
      : [unreadable(own[0]), unreadable(own[1])];
    if (ours && theirs) this.#addCaches(ours, theirs);
    if (rules.mode === "equivalent") {
      for (const shape of this.shapes) if (shape.kind === "list") shape.kind = "bag";
    }
    const equals = own[0].library === undefined ? equalsOf(own[0].info) : undefined;
    const answer = equals && tryOrUndefined(() => equals.call(...instances));
    if (typeof answer !== "boolean") return;
    a.fields.set(EQUALS_KEY, answer);
    b.fields.set(EQUALS_KEY, true);
    // A class that judges its instances shows their state that way.
    if (a.kind === "opaque") a.kind = b.kind = "record";
  }

  /** What the getters have cached counts too, so that emptying the caches hides no difference. */
  #addCaches(ours: Shown, theirs: Shown): void {
    if ((ours.caches.copies ?? theirs.caches.copies) === undefined) return;
    for (const key of ours.own.fields.keys()) {
      this.shapes[0].fields.set(key, ours.filled(key));
      this.shapes[1].fields.set(key, theirs.filled(key));
    }
  }

  /** Whether a difference under `key` does not count. */
  isExcused(key: PropertyKey): boolean {
    if (this.#disagreesWithItself(key)) return true;
    if (this.#shown.some(({ shape }) => shape.fields.has(key))) return false;
    // A conversion mostly repeats the rest, and with it what an option or a matcher lets pass.
    const [a, b] = this.#shown, isOfOrder = ORDER_KEYS.includes(key);
    if (!this.#areSameOwn(isOfOrder)) return true;
    if (a === undefined || b === undefined) return false;
    const mayRepeatConversions = key === EQUALS_KEY || a.own.fields.has(key);
    return !this.#areSameFields(a.shape.fields, b.shape.fields) ||
      !this.#areSameItems(a.shape, b.shape, isOfOrder) ||
      (mayRepeatConversions && !this.#areSameFields(a.conversions, b.conversions));
  }

  /** Whether no difference counts, since the getters may only repeat keys that an option let pass. */
  isAllExcused(): boolean {
    for (const { instance, reading } of this.#shown) {
      if (reading !== undefined) keepIfSpent(instance, reading.items);
    }
    return this.own[0].hiding !== "certain" && !this.#areSameOwn(true);
  }

  #areSameOwn(inAnyOrder: boolean): boolean {
    const [a, b] = this.own;
    return this.areSame(a.fields, b.fields) && this.#areSameItems(a, b, inAnyOrder);
  }

  #areSameItems(a: Shape, b: Shape, inAnyOrder: boolean): boolean {
    const [ours, theirs] = [a, b].map(({ kind, items }) =>
      inAnyOrder && kind !== "list" ? new Unordered(items) : Array.from(items)
    );
    return this.areSame(ours, theirs);
  }

  #areSameFields(a: FieldMap, b: FieldMap): boolean {
    return [...a].every(([key, value]) =>
      this.areSame(value, b.get(key)) || this.#disagreesWithItself(key)
    );
  }

  /** Whether a second read of a getter gives another value, as one that reads a clock does. */
  #disagreesWithItself(key: PropertyKey): boolean {
    let isUnstable = (this.#isUnstable ??= new Map()).get(key);
    if (isUnstable === undefined) {
      isUnstable = !ORDER_KEYS.includes(key) && key !== RESULT_KEY &&
        this.#shown.some((shown) => this.#differsOnSecondRead(shown, key));
      this.#isUnstable.set(key, isUnstable);
    }
    return isUnstable;
  }

  #differsOnSecondRead(shown: Shown, key: PropertyKey): boolean {
    const { instance, shape, conversions, caches } = shown;
    const fields = shape.fields.has(key) ? shape.fields : conversions;
    if (fields.has(key)) return !this.areSame(fields.get(key), readLeavingNoTrace(instance, key));
    return shown.own.fields.has(key) &&
      !this.areSame(shown.filled(key), shown.filled(key, caches.refill()));
  }
}
