// The classes of the language and the platform, and users' subclasses of them.

import { tagOf } from "../../base/values.ts";
import { hasOnlyItems } from "./array_keys.ts";
import { bytesOf } from "./binary.ts";
import { type ClassInfo, isDomList, isInstance } from "../classes.ts";
import { membersOfNative } from "../items/collections.ts";
import { readProperty } from "../getters.ts";
import { stateReaderOf } from "./hidden_state.ts";
import { ABSENT, entriesOf, isIndex, NONE, ownKeys, type Shape } from "../shape.ts";

/** What an error may own besides its name and message, without its being enumerable. */
export const ERROR_PARTS: readonly string[] = ["cause", "errors", "error", "suppressed"];
/** An array with more holes than this is read by its keys, so that its length costs nothing. */
const MOST_HOLES = 10_000;
/** From this length on, an array is not copied, and its indexes are not listed. */
const LONG_ARRAY = 1000;

/** A Date or a boxed value keeps its state when its prototype is replaced, and its tag shows it. */
export function baseByTag(value: object): string {
  const tag = tagOf(value);
  if (tag === "[object Object]") return "Object";
  return Symbol.toStringTag in value ? "Object" : tag.slice("[object ".length, -1);
}

/** `dataset`, `localStorage`, and Node's `process.env`. */
export function isPlatformRecord(base: string): boolean {
  return base === "DOMStringMap" || base === "Storage" || base === "ProcessEnv";
}

/** Whether the runtimes keep their own bookkeeping under symbol keys of such a value. */
function hasInternalSymbols(value: object, base: string): boolean {
  if (base !== "Error") return /^(URL|Headers|FormData)/.test(base);
  return "DOMException" in globalThis && isInstance(value, DOMException);
}

/** What a built-in holds, and the keys of its fields. */
export interface BuiltIn extends Pick<Shape, "kind" | "items" | "state"> {
  readonly keys: readonly PropertyKey[];
}

function holding(kind: Shape["kind"], items: Shape["items"], keys: BuiltIn["keys"]): BuiltIn {
  return { kind, items, state: undefined, keys };
}

function record(keys: BuiltIn["keys"], state?: unknown): BuiltIn {
  return { kind: "record", items: NONE, state, keys };
}

export function readBuiltIn(value: object, info: ClassInfo, base = info.base): BuiltIn {
  if (Array.isArray(value)) return readArray(value);
  const bytes = bytesOf(value), list = value as ArrayLike<unknown>;
  if (bytes !== undefined) return holding("bytes", "length" in value ? list : bytes, NONE);
  const keys = hasInternalSymbols(value, base) ? Object.keys(value) : ownKeys(value);
  const readState = stateReaderOf(base);
  if (readState !== undefined) {
    const state = readState(value as never);
    return record(base === "String" ? keys.slice(list.length) : keys, state);
  }
  switch (base) {
    case "Error": {
      const parts = ERROR_PARTS.filter((key) => Object.hasOwn(value, key));
      return record(
        [...new Set(["name", "message", ...parts, ...keys])].filter((key) => key !== "stack"),
      );
    }
    case "Set":
      return holding("bag", [...membersOfNative(value, Set)], keys);
    case "Map":
      return holding("entries", entriesOf(membersOfNative(value, Map)), keys);
    case "FormData":
      return holding(
        "list",
        Array.from(value as Iterable<unknown[]>, ([name, value]) => ({ name, value })),
        keys,
      );
    case "WeakRef":
      return holding("list", [WeakRef.prototype.deref.call(value)], keys);
  }
  // A typed array that has no bytes to give is a proxy of one.
  if (isDomList(base) || "BYTES_PER_ELEMENT" in value) {
    return holding(
      isDomList(base) ? "list" : "bytes",
      Array.from({ length: list.length }, (_, index) => list[index]),
      info.isPolyfill ? Object.keys(list).filter((key) => !isIndex(key, Infinity)) : NONE,
    );
  }
  return isPlatformRecord(base) || base === "Arguments"
    ? record(keys)
    : holding("opaque", NONE, NONE);
}

function readArray(array: unknown[]): BuiltIn {
  const { length } = array;
  if (length >= LONG_ARRAY && !array.includes(undefined) && hasOnlyItems(array)) {
    return holding("list", array, NONE);
  }
  const keys = ownKeys(array);
  const indexes = keys.findLastIndex((key) => isIndex(key, length)) + 1;
  if (length - indexes > MOST_HOLES) return record(keys, length);
  const items: unknown[] = [];
  for (let index = 0; index < length; index++) {
    items.push(indexes === length || index in array ? readProperty(array, index) : ABSENT);
  }
  return holding("list", items, keys.slice(indexes));
}
