// One level of any object, in the single form that comparing, hashing and printing all read.

import type { ClassInfo } from "./classes.ts";
import type { Library } from "./libraries/table.ts";

/** In the place of a missing key or an array's hole. */
export const ABSENT: unique symbol = Symbol("absent");

/** The `type` of every DOM node, whichever implementation made it. */
export const DOM_NODE: unique symbol = Symbol("DOM node");

/** One entry of a Map. */
export class MapEntry {
  readonly #brand = true;

  constructor(readonly key: unknown, readonly value: unknown) {}

  static is(value: unknown): value is MapEntry {
    return typeof value === "object" && value !== null && #brand in value && value.#brand;
  }
}

export type FieldMap = Map<PropertyKey, unknown>;

export interface Shape {
  /** How `items` compare: not at all, in order, in any order, as `MapEntry`s, or as binary data. */
  kind: "record" | "list" | "bag" | "entries" | "bytes" | "opaque";
  readonly info: ClassInfo;
  /** The same for two values just when their classes match. */
  type: unknown;
  /** What a built-in hides, as one primitive. */
  state: unknown;
  fields: FieldMap;
  items: ArrayLike<unknown>;
  /** Whether getters gave any of the fields. */
  isComputed: boolean;
  /** Whether the fields are keys that are not enumerable, since the instance has no others. */
  hasNonEnumerableFields?: boolean;
  /** Whether the instance has private state, and so is also compared by what it shows. */
  hiding: "certain" | "possible" | "non-enumerable keys" | undefined;
  /** The row of the table of libraries by which it was read, in place of its own keys. */
  library?: Library;
  /** Whether the class is part of the value, as `Ok` and `Err` are, even where classes don't count. */
  isVariant?: boolean;
}

export const NONE: readonly never[] = [];

/** The shape of an object that holds nothing, for a reader to fill in. */
export function emptyShape(info: ClassInfo): Shape {
  return {
    kind: "record",
    info,
    type: info.identity,
    state: undefined,
    fields: new Map(),
    items: NONE,
    isComputed: false,
    hiding: undefined,
  };
}

/** Own enumerable keys, symbols too. */
export function ownKeys(value: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(value);
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, symbol)) keys.push(symbol);
  }
  return keys;
}

/** What the own properties store, enumerable or not. No getter is run. */
export function ownValues(value: object): unknown[] {
  return Reflect.ownKeys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)?.value);
}

export function isIndex(key: PropertyKey, length: number): boolean {
  return typeof key === "string" && String(Number(key) >>> 0) === key && Number(key) < length;
}

export function entriesOf(pairs: Iterable<unknown> | ArrayLike<unknown>): MapEntry[] {
  return Array.from(pairs as Iterable<unknown[]>, (pair) => new MapEntry(pair[0], pair[1]));
}

export function isPair(item: unknown): item is [unknown, unknown] {
  return Array.isArray(item) && item.length === 2;
}
