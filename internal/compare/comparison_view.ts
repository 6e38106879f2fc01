// The shapes of values under one set of rules. Deciding, hashing and explaining all read these.

import { isDeepMock, isSameValue } from "../base/values.ts";
import { classOf } from "../inspect/classes.ts";
import { readPart, readProperty } from "../inspect/getters.ts";
import { isOptional } from "../inspect/matcher.ts";
import { isKnownByGetters, ShapeReader } from "../inspect/reader.ts";
import { ABSENT, DOM_NODE, type FieldMap, type MapEntry, type Shape } from "../inspect/shape.ts";
import { ZoneNames } from "./time_zones.ts";
import { loosen, loosenPair } from "./options/equivalence.ts";
import { LITERAL, type Rules } from "./options/rules.ts";
import { ANY_MEMBER, type IgnoreState, NOTHING_IGNORED } from "./options/ignored_paths.ts";

export class ComparisonView {
  readonly shapes: ShapeReader;
  readonly #zones: ZoneNames;
  /** The two values that the check was given. Only there does binary data lose its order. */
  roots: readonly [actual: unknown, expected: unknown] | undefined;

  /** Within an `outer` comparison it shares that one's shapes, so that no getter runs twice. */
  constructor(readonly reader: object, readonly rules: Rules, outer?: ComparisonView) {
    this.#zones = outer === undefined ? new ZoneNames() : outer.#zones;
    this.shapes = outer?.shapes ??
      new ShapeReader(rules.collections, rules.ignoring.flatMap((path) => path.split(".")));
  }

  /** Whether values of two classes can be equal. */
  get isLoose(): boolean {
    return this.rules.mode === "equivalent" || this.rules.ignoringClasses;
  }

  /** The shape by own keys. With `isPublic`, an instance's getters and items stand for its state. */
  shapeOf(value: object, isPublic = false): Shape {
    const shape = this.#read(value, isPublic);
    return this.rules.mode === "equivalent" ? loosen(shape, value, this.reader) : shape;
  }

  #read(value: object, isPublic: boolean): Shape {
    const shape = isPublic ? this.#readPublic(value) : this.shapes.read(value);
    const { base, isPolyfill } = shape.info;
    if (base === "Temporal.ZonedDateTime" && typeof shape.state === "string") {
      shape.state = this.#zones.unify(value, shape.state);
    }
    if (this.rules.ignoringClasses && shape.type !== DOM_NODE) {
      if (base === "Object" || isPolyfill) shape.type = base;
    }
    return shape;
  }

  /** An instance that shows only conversions must not pass for an empty record. */
  #readPublic(value: object): Shape {
    const shape = this.shapes.readPublic(value), { kind, fields, info } = shape;
    if (kind === "record" && fields.size === 0 && isKnownByGetters(shape) && info.privateState) {
      shape.fields = new Map(this.shapes.shown(value, shape)?.conversions);
    }
    return shape;
  }

  /** The shapes of two objects, less what the mode and the options leave out of their comparison. */
  shapesOf(actual: object, expected: object): [Shape, Shape] {
    const { mode } = this.rules;
    const areOfOneClass = classOf(actual) === classOf(expected);
    const isPublic = !areOfOneClass && (this.isLoose || mode === "fields");
    const wanted = this.#read(expected, isPublic);
    if (mode === "fields" && isPartial(wanted, areOfOneClass)) {
      return [projection(actual, wanted), wanted];
    }
    const found = this.#read(actual, isPublic);
    if (areOfOneClass && found.hasNonEnumerableFields !== wanted.hasNonEnumerableFields) {
      // A key that is not enumerable must not stand in for one that is.
      const [unlisted, other] = found.hasNonEnumerableFields ? [found, wanted] : [wanted, found];
      if (other.fields.size > 0) unlisted.fields = new Map();
    }
    if (mode === "fields") {
      found.fields = new Map([...found.fields].filter(([key]) => wanted.fields.has(key)));
    } else if (mode === "equivalent") {
      const isRoot = this.roots?.[0] === actual && this.roots[1] === expected;
      loosenPair([found, wanted], [actual, expected], this.reader, isRoot);
    }
    if (found.isVariant && wanted.isVariant && found.info.name !== wanted.info.name) {
      [found.type, wanted.type] = [found.info.identity, wanted.info.identity];
    }
    if (found.kind === "entries" && wanted.kind === "entries" && this.rules !== LITERAL) {
      dropOptionalEntries(wanted, found);
      dropOptionalEntries(found, wanted);
    }
    return [found, wanted];
  }
}

/** Whether, as the expected value of a partial match, `wanted` asks only for its fields. */
function isPartial(wanted: Shape, areOfOneClass: boolean): boolean {
  const { kind, info, fields, hiding } = wanted;
  if (kind !== "record" || info.base !== "Object") return false;
  if (info.identity === "Object") return wanted.state === undefined;
  return fields.size > 0 && !wanted.isVariant && !(areOfOneClass && hiding !== undefined);
}

/** Just those fields of `actual` that `wanted` has, inherited ones and getters too. */
function projection(actual: object, wanted: Shape): Shape {
  const read = wanted.info.identity === "Object" ? readProperty : readPart;
  const fields: FieldMap = new Map();
  for (const key of wanted.fields.keys()) {
    // A deep mock would create a key that is read.
    const value = isDeepMock(actual) && !(key in actual) ? undefined : read(actual, key);
    if (value !== undefined || key in actual) fields.set(key, value);
  }
  return { ...wanted, fields };
}

/** Takes from `shape` the optional entries whose keys the `other` lacks. */
function dropOptionalEntries(shape: Shape, other: Shape): void {
  const entries = shape.items as MapEntry[];
  if (entries.length <= other.items.length || !entries.some(({ value }) => isOptional(value))) {
    return;
  }
  const keys = new Set((other.items as MapEntry[]).map(({ key }) => key));
  shape.items = entries.filter(({ key, value }) => keys.has(key) || !isOptional(value));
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
export function membersOf(shape: Shape, ignored: IgnoreState): ArrayLike<unknown> {
  if (shape.kind !== "entries" || ignored === NOTHING_IGNORED) return shape.items;
  return (shape.items as MapEntry[]).filter(({ key }) => !ignored.step(key).isIgnored);
}

/** What is ignored in those members. An entry of a Map takes that step later, by its key. */
export function ignoredInMembers(shape: Shape, ignored: IgnoreState): IgnoreState {
  return shape.kind === "entries" ? ignored : ignored.step(ANY_MEMBER);
}
