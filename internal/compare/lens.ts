// How one set of rules sees values: the steps that deciding and explaining have in common.

import { answerOf } from "../base/arguments.ts";
import { isObject, isSameValue } from "../base/values.ts";
import { classOf, isOfClass } from "../inspect/classes.ts";
import { readProperty } from "../inspect/getters.ts";
import { fieldsAsEntries, loosen } from "./loose_shape.ts";
import type { Matcher } from "../inspect/matcher.ts";
import { areClose, type Rules } from "./rules.ts";
import { ANY_MEMBER, EVERYTHING, type Scope } from "./scope.ts";
import { ABSENT, type Entry, type Shape, ShapeReader } from "../inspect/shape.ts";

export function isMatcher(value: unknown): value is Matcher {
  return isObject(value) && classOf(value).isMatcher;
}

export class Lens {
  readonly #shapes = new ShapeReader();

  /** `reader` is the chain on whose behalf iterators are read. */
  constructor(readonly rules: Rules, readonly reader: object) {}

  hasComparer(value: unknown): boolean {
    const { comparers } = this.rules;
    return comparers.length > 0 &&
      comparers.some(([Class]) => isOfClass(value, Class as { prototype: object }));
  }

  /** The verdict on two values, unless it takes a look inside them. */
  glance(actual: unknown, expected: unknown, scope: Scope): boolean | undefined {
    if (scope.isIgnored || isSameValue(actual, expected)) return true;
    if (actual === ABSENT || expected === ABSENT) return false;
    if (isMatcher(expected)) return !isMatcher(actual) && expected.accepts(actual);
    if (isMatcher(actual)) return actual.accepts(expected);
    for (const [type, areEqual] of this.rules.comparers) {
      const Class = type as { prototype: object };
      if (isOfClass(actual, Class) && isOfClass(expected, Class)) {
        return answerOf("comparers", areEqual(actual as never, expected as never));
      }
    }
    // A comparer alone judges its class, so no plain object is equivalent to an instance of it.
    if (
      this.rules.mode === "equivalent" && this.hasComparer(actual) !== this.hasComparer(expected)
    ) {
      return false;
    }
    if (isObject(actual) && isObject(expected)) return undefined;
    const { tolerance } = this.rules;
    return tolerance !== undefined && areClose(actual, expected, tolerance);
  }

  shapeOf(value: object): Shape {
    const shape = this.#shapes.read(value);
    if (this.rules.ignoringClasses && shape.info.base === "Object") shape.type = "Object";
    if (this.rules.undefinedAsMissing) {
      shape.fields.forEach((field, key) => field === undefined && shape.fields.delete(key));
    }
    return this.rules.mode === "equivalent" ? loosen(shape, value, this.reader) : shape;
  }

  /** The shapes of two objects, made ready to meet each other. */
  shapesOf(actual: object, expected: object): [Shape, Shape] {
    const wanted = this.shapeOf(expected);
    const isPartial = this.rules.mode === "fields" && wanted.kind === "record" &&
      wanted.info.base === "Object";
    if (isPartial) return [projection(actual, wanted), wanted];

    const found = this.shapeOf(actual);
    if (this.rules.mode === "fields") {
      found.fields = new Map([...found.fields].filter(([key]) => wanted.fields.has(key)));
    } else if (this.rules.mode === "equivalent") {
      if (found.kind === "entries") fieldsAsEntries(wanted);
      if (wanted.kind === "entries") fieldsAsEntries(found);
    }
    return [found, wanted];
  }
}

/** Just those fields of `actual` that `wanted` has, inherited ones and getters too. */
function projection(actual: object, wanted: Shape): Shape {
  const fields = new Map<PropertyKey, unknown>();
  for (const key of wanted.fields.keys()) {
    const value = readProperty(actual, key);
    if (value !== undefined || key in actual) fields.set(key, value);
  }
  return { ...wanted, fields };
}

/** Whether two shapes agree in all but their fields and items. */
export function agreeOutwardly(a: Shape, b: Shape): boolean {
  return a.kind !== "opaque" && a.kind === b.kind && a.type === b.type &&
    isSameValue(a.state, b.state);
}

/** Visits each key of either shape, until `visit` answers false. */
export function everyField(
  a: Shape,
  b: Shape,
  visit: (key: PropertyKey, inA: unknown, inB: unknown) => boolean,
): boolean {
  for (const [key, value] of a.fields) {
    if (!visit(key, value, b.fields.has(key) ? b.fields.get(key) : ABSENT)) return false;
  }
  for (const [key, value] of b.fields) {
    if (!a.fields.has(key) && !visit(key, ABSENT, value)) return false;
  }
  return true;
}

/** The items of an unordered shape that count. */
export function membersOf(shape: Shape, scope: Scope): ArrayLike<unknown> {
  if (shape.kind !== "entries" || scope === EVERYTHING) return shape.items;
  return (shape.items as Entry[]).filter(({ key }) => !scope.step(key).isIgnored);
}

/** The scope of those members. An entry takes its own step, by its key. */
export function scopeOfMembers(shape: Shape, scope: Scope): Scope {
  return shape.kind === "entries" ? scope : scope.step(ANY_MEMBER);
}
