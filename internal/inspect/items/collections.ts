// What a collection holds, and whether its order counts.

import { hasMethod, isIterable, peek, tryOrUndefined } from "../../base/values.ts";
import { classOf } from "../classes.ts";
import { isIterator, readItems } from "./iteration.ts";
import { libraryOf } from "../libraries/table.ts";
import { entriesOf, type FieldMap, isPair, type MapEntry, type Shape } from "../shape.ts";

const SET_METHODS = ["has", "forEach", "entries", "keys", "values", Symbol.iterator];

/** Whether `value` has the whole read-only interface of a Set, which a Map has too. */
function hasSetInterface(value: object): boolean {
  return "size" in value && SET_METHODS.every((name) => hasMethod(value, name));
}

/** The `items` of an instance as a list, a bag or entries. */
export function asContents(instance: object, items: unknown[]): Pick<Shape, "kind" | "items"> {
  let kind = libraryOf(instance)?.items;
  if (kind === undefined && hasSetInterface(instance)) {
    kind = !hasMethod(instance, "get") ? "bag" : items.every(isPair) ? "entries" : "list";
  }
  if (kind === undefined || kind === "list") return { kind: "list", items };
  if (kind === "bag" || kind === "heap") return { kind: "bag", items };
  return { kind: "entries", items: entriesOf(items) };
}

export const ORDER_KEYS: readonly PropertyKey[] = ["peek()", "keys()", "entries()"];

/** The order that counts in an unordered collection, such as a heap's top, as fields. */
export function orderOf({ kind, items, library }: Shape): FieldMap {
  if (library?.items === "heap") return new Map([["peek()", items[0]]]);
  if (kind !== "entries") return new Map();
  const groups = new Map<unknown, unknown[]>();
  for (const { key, value } of items as MapEntry[]) {
    if (groups.get(key)?.push(value) === undefined) groups.set(key, [value]);
  }
  if (library?.items === "ordered entries") return new Map([["keys()", [...groups.keys()]]]);
  // A multimap keeps the values of one key in order.
  return new Map(groups.size < items.length ? [["entries()", groups]] : []);
}

/** Whether an instance looks its items up by key, given that they are pairs. */
export function hasLookup(instance: object): boolean {
  const kind = libraryOf(instance)?.items;
  if (kind !== undefined) return kind.endsWith("entries") || kind === "record";
  return hasMethod(instance, "get") && hasMethod(instance, "has");
}

/** The `[key, value]` pairs of a Map, of a proxy of one, or of an instance that gives only pairs. */
export function pairsOf(value: object): [unknown, unknown][] | undefined {
  const { base, identity } = classOf(value);
  if (base === "Map") return [...membersOfNative(value, Map)] as [unknown, unknown][];
  if (identity === "Object") {
    return claimedTypeOf(value) === "Map" ? [...value as Map<unknown, unknown>] : undefined;
  }
  if (base !== "Object" || !isIterable(value) || isIterator(value)) return undefined;
  const isKeyed = hasLookup(value);
  if (!isKeyed && libraryOf(value) !== undefined) return undefined;
  const items = readItems(value, { while: isPair })?.items;
  return items?.every(isPair) && (isKeyed || items.length > 0) ? items : undefined;
}

/** The class that a record stands for by its tag and its methods, as a store's may. */
export function claimedTypeOf(record: object): "Map" | "Set" | undefined {
  const type = peek(record, Symbol.toStringTag);
  const isClaimed = (type === "Map" || type === "Set") && hasMethod(record, "has");
  return isClaimed && isIterable(record) ? type : undefined;
}

/** A Map's pairs or a Set's values. A proxy or a subclass may keep them somewhere else. */
export function membersOfNative(
  value: object,
  Class: MapConstructor | SetConstructor,
): Iterable<unknown> {
  // The built-in getter throws for a proxy.
  const isNative = tryOrUndefined(() =>
    Reflect.get(Class.prototype, "size", value) === peek(value, "size")
  );
  const holder = (isNative ? Class.prototype : value) as Iterable<unknown>;
  return { [Symbol.iterator]: () => holder[Symbol.iterator].call(value) };
}
