// One level of any object, in the single form that comparing, hashing and printing all read.

import { hasMethod } from "../base/values.ts";
import { bytesOf } from "./binary.ts";
import { type ClassInfo, classOf } from "./classes.ts";
import { GetterGuard, isOwnGetter, readProperty, Thrown } from "./getters.ts";
import { hasInternalSymbols, stateReaderOf } from "./hidden_state.ts";

/** In the place of a missing key or an array's hole. */
export const ABSENT: unique symbol = Symbol("absent");

/** One entry of a Map. */
export class Entry {
  readonly #brand = true;

  constructor(readonly key: unknown, readonly value: unknown) {}

  static is(value: unknown): value is Entry {
    return typeof value === "object" && value !== null && #brand in value && value.#brand;
  }
}

export interface Shape {
  /** How `items` compare: not at all, in order, in any order, as `Entry`s, or as binary data. */
  kind: "record" | "list" | "bag" | "entries" | "bytes" | "opaque";
  readonly info: ClassInfo;
  /** The same for two values just when their classes match. */
  type: unknown;
  /** What a built-in hides, as one primitive. */
  state: unknown;
  fields: Map<PropertyKey, unknown>;
  items: ArrayLike<unknown>;
  /** Whether getters gave any of the fields. */
  isComputed: boolean;
  /** What a value object stands for, such as "19.99" or "GET /orders". Comparing does not read it. */
  summary?: () => string | undefined;
  /** A DOM node as markup. Comparing does not read it. */
  markup?: () => string;
}

const NO_ITEMS: readonly unknown[] = [];
const ERROR_PARTS = ["cause", "errors", "error", "suppressed"];
/** An array with more holes than this is read by its keys, so that its length costs nothing. */
const MOST_HOLES = 10_000;

/** Own enumerable keys, symbols too. */
export function ownKeys(value: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(value);
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, symbol)) keys.push(symbol);
  }
  return keys;
}

function isIndex(key: PropertyKey, length: number): boolean {
  return typeof key === "string" && String(Number(key) >>> 0) === key && Number(key) < length;
}

export function isIterator(value: object): boolean {
  return hasMethod(value, "next") &&
    (hasMethod(value, Symbol.iterator) || hasMethod(value, Symbol.asyncIterator));
}

export class ShapeReader {
  #getters: GetterGuard | undefined;

  /** Never throws: what cannot be read is "opaque". */
  read(value: object): Shape {
    const info = classOf(value);
    const shape: Shape = {
      kind: "record",
      info,
      type: info.identity,
      state: undefined,
      fields: new Map(),
      items: NO_ITEMS,
      isComputed: false,
    };
    try {
      const keys = readContents(value, shape);
      if (shape.kind !== "opaque") this.#readFields(value, shape, keys);
    } catch {
      shape.kind = "opaque";
    }
    return shape;
  }

  #readFields(value: object, shape: Shape, keys: readonly PropertyKey[]): void {
    const { fields, info } = shape;
    let computed: PropertyKey[] | undefined;
    for (const key of keys) {
      const field = readProperty(value, key);
      fields.set(key, field);
      if (Object(field) === field && isOwnGetter(value, key)) (computed ??= []).push(key);
    }
    const isBare = keys.length === 0 && info.base === "Object";
    if (info.hasPrivateState || isBare) {
      for (const key of info.getters) {
        fields.set(key, readProperty(value, key));
        (computed ??= []).push(key);
      }
    }
    if (info.hasPrivateState && isBare && [...fields.values()].every(isThrown)) {
      shape.kind = "opaque";
    } else if (computed !== undefined) {
      shape.isComputed = true;
      (this.#getters ??= new GetterGuard()).limit(value, fields, computed);
    }
  }
}

function isThrown(field: unknown): boolean {
  return field instanceof Thrown;
}

/** Fills in the kind, state and items, and gives the keys of the fields. */
function readContents(value: object, shape: Shape): PropertyKey[] {
  if (Array.isArray(value)) return readArray(value, shape);
  const base = shape.info.base === "Object" ? slotOf(value) : shape.info.base;
  if (base === "Arguments") shape.type = base;
  if (base === "Object" || base === "Arguments") {
    if (shape.type !== "Object" && isIterator(value)) shape.kind = "opaque";
    return ownKeys(value);
  }
  const bytes = bytesOf(value);
  if (bytes !== undefined) {
    shape.kind = "bytes";
    shape.items = "length" in value ? value as Uint8Array : bytes;
    return [];
  }
  const keys = hasInternalSymbols(base === "Error" ? shape.info.name : base)
    ? Object.keys(value)
    : ownKeys(value);
  switch (base) {
    case "Error": {
      const parts = ERROR_PARTS.filter((key) => Object.hasOwn(value, key));
      return [...new Set(["name", "message", ...parts, ...keys])].filter((key) => key !== "stack");
    }
    case "Set":
      shape.kind = "bag";
      shape.items = [...Set.prototype.values.call(value)];
      return keys;
    case "Map":
      shape.kind = "entries";
      shape.items = Array.from(Map.prototype.entries.call(value), (e) => new Entry(e[0], e[1]));
      return keys;
    case "FormData":
      shape.kind = "list";
      shape.items = Array.from(value as Iterable<unknown[]>, ([name, value]) => ({ name, value }));
      return keys;
    case "WeakRef":
      shape.kind = "list";
      shape.items = [WeakRef.prototype.deref.call(value)];
      return keys;
  }
  const readState = stateReaderOf(base);
  if (readState === undefined) shape.kind = "opaque";
  else shape.state = readState(value as never);
  return base === "String" ? keys.slice((shape.state as string).length) : keys;
}

/** A Date or a boxed value keeps its state when its prototype is replaced, and its tag shows it. */
export function slotOf(value: object): string {
  const tag = Object.prototype.toString.call(value);
  if (tag === "[object Object]") return "Object";
  return Symbol.toStringTag in value ? "Object" : tag.slice("[object ".length, -1);
}

function readArray(array: unknown[], shape: Shape): PropertyKey[] {
  const { length } = array;
  const keys = ownKeys(array);
  let indexes = keys.length;
  while (indexes > 0 && !isIndex(keys[indexes - 1], length)) indexes--;
  if (length - indexes > MOST_HOLES) {
    shape.state = length;
    return keys;
  }
  const items: unknown[] = [];
  for (let index = 0; index < length; index++) {
    items.push(indexes === length || index in array ? readProperty(array, index) : ABSENT);
  }
  shape.kind = "list";
  shape.items = items;
  return keys.slice(indexes);
}
