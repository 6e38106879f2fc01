// The classes of the language and the platform, and users' subclasses of them.

import { bytesOf } from "./binary.ts";
import { membersOfNative, storesNatively } from "./collections.ts";
import { isDomList } from "./dom_nodes.ts";
import { readProperty } from "./getters.ts";
import { hasInternalSymbols, stateReaderOf } from "./hidden_state.ts";
import { ABSENT, entriesOf, isIndex, ownKeys, type Shape } from "./shape.ts";
import { looksInternal } from "./source.ts";

/** What an error may own besides its name and message, without its being enumerable. */
export const ERROR_PARTS: readonly string[] = ["cause", "errors", "error", "suppressed"];
/** An array with more holes than this is read by its keys, so that its length costs nothing. */
const MOST_HOLES = 10_000;

/** A Date or a boxed value keeps its state when its prototype is replaced, and its tag shows it. */
export function slotOf(value: object): string {
  const tag = Object.prototype.toString.call(value);
  if (tag === "[object Object]") return "Object";
  return Symbol.toStringTag in value ? "Object" : tag.slice("[object ".length, -1);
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
    return [];
  }
  const keys = hasInternalSymbols(base === "Error" ? shape.info.name : base)
    ? Object.keys(value)
    : ownKeys(value);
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
      const Class = base === "Set" ? Set : Map;
      const members = membersOfNative(value, Class);
      shape.kind = base === "Set" ? "bag" : "entries";
      shape.items = base === "Set" ? [...members] : entriesOf(members);
      return storesNatively(value, Class) ? keys : keys.filter((key) => !looksInternal(key));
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
