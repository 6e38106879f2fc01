// The classes of the language and the platform, and users' subclasses of them.

import { tagOf } from "../../base/values.ts";
import { bytesOf } from "./binary.ts";
import { isDomList, isInstance } from "../classes.ts";
import { membersOfNative } from "../items/collections.ts";
import { readProperty } from "../getters.ts";
import { stateReaderOf } from "./hidden_state.ts";
import { ABSENT, entriesOf, isIndex, ownKeys, type Shape } from "../shape.ts";

/** What an error may own besides its name and message, without its being enumerable. */
export const ERROR_PARTS: readonly string[] = ["cause", "errors", "error", "suppressed"];
/** An array with more holes than this is read by its keys, so that its length costs nothing. */
const MOST_HOLES = 10_000;

/** A Date or a boxed value keeps its state when its prototype is replaced, and its tag shows it. */
export function slotOf(value: object): string {
  const tag = tagOf(value);
  if (tag === "[object Object]") return "Object";
  return Symbol.toStringTag in value ? "Object" : tag.slice("[object ".length, -1);
}

/** `dataset`, `localStorage`, and Node's `process.env`, whose class has no name. */
export function isPlatformRecord(base: string): boolean {
  return base === "DOMStringMap" || base === "Storage" || base === "anonymous";
}

/** Whether the runtimes keep their own bookkeeping under symbol keys of such a value. */
export function hasInternalSymbols(value: object, base: string): boolean {
  if (base !== "Error") return /^(URL|Headers|FormData)/.test(base);
  return "DOMException" in globalThis && isInstance(value, DOMException);
}

/** Fills in the kind, state and items, and gives the keys of the fields. */
export function readBuiltIn(value: object, shape: Shape, base: string): PropertyKey[] {
  if (Array.isArray(value)) return readArray(value, shape);
  const bytes = bytesOf(value);
  if (bytes !== undefined) {
    shape.kind = "bytes";
    shape.items = "length" in value ? value as Uint8Array : bytes;
    return [];
  }
  // A typed array that has no bytes to give is a proxy of one.
  if (isDomList(base) || "BYTES_PER_ELEMENT" in value) {
    const list = value as ArrayLike<unknown>;
    shape.kind = isDomList(base) ? "list" : "bytes";
    shape.items = Array.from({ length: list.length }, (_, index) => list[index]);
    return shape.info.isPolyfill ? Object.keys(list).filter((key) => !isIndex(key, Infinity)) : [];
  }
  const keys = hasInternalSymbols(value, base) ? Object.keys(value) : ownKeys(value);
  switch (base) {
    case "Arguments":
      shape.type = base;
      return keys;
    case "Error": {
      const parts = ERROR_PARTS.filter((key) => Object.hasOwn(value, key));
      return [...new Set(["name", "message", ...parts, ...keys])].filter((key) => key !== "stack");
    }
    case "Set":
    case "Map": {
      const members = membersOfNative(value, base === "Set" ? Set : Map);
      shape.kind = base === "Set" ? "bag" : "entries";
      shape.items = base === "Set" ? [...members] : entriesOf(members);
      return keys;
    }
    case "FormData":
      shape.kind = "list";
      shape.items = Array.from(value as Iterable<unknown[]>, ([name, value]) => ({ name, value }));
      return keys;
    case "WeakRef":
      shape.kind = "list";
      shape.items = [WeakRef.prototype.deref.call(value)];
      return keys;
  }
  if (isPlatformRecord(base)) return keys;
  const readState = stateReaderOf(base);
  if (readState === undefined) shape.kind = "opaque";
  else shape.state = readState(value as never);
  return base === "String" ? keys.slice((shape.state as string).length) : keys;
}

function readArray(array: unknown[], shape: Shape): PropertyKey[] {
  const { length } = array;
  const keys = ownKeys(array);
  let indexes = keys.length;
  while (indexes > 0 && !isIndex(keys[indexes - 1]!, length)) indexes--;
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
