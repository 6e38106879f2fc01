// The collections of libraries and users: what they hold, and whether its order counts.

import { hasMethod, isIterable, peek } from "../base/values.ts";
import { brandedKindOf, IMMUTABLE_ORDER } from "./brands.ts";
import { type ClassInfo, classOf, perClass } from "./classes.ts";
import { isIterator, walk } from "./iteration.ts";
import { type Contents, entriesOf, isPair } from "./shape.ts";

/** Each class's name and tag, as lines. */
const namesOf: (info: ClassInfo) => string = perClass(({ lineage, members }) =>
  [...lineage, members.get(Symbol.toStringTag)].filter((name) => typeof name === "string")
    .join("\n")
);

export function isHeap(info: ClassInfo): boolean {
  return /(?:Heap|PriorityQueue)$/m.test(namesOf(info));
}

/** Whether the name promises to keep the order in which items came. */
export function keepsOrder(info: ClassInfo): boolean {
  return /Ordered|Linked/.test(namesOf(info)) || info.members.has(IMMUTABLE_ORDER);
}

function kindOf(value: object, info: ClassInfo, items: readonly unknown[]): Contents["kind"] {
  const names = namesOf(info);
  if (isHeap(info)) return "bag";
  if (/Set$/m.test(names) && hasMethod(value, "has")) return keepsOrder(info) ? "list" : "bag";
  return isKeyedClass(value, info) && items.every(isPair) ? "entries" : "list";
}

function isKeyedClass(value: object, info: ClassInfo): boolean {
  return /(?:Map|Dict|Dictionary)$/m.test(namesOf(info)) ||
    (hasMethod(value, "get") && hasMethod(value, "has") &&
      (hasMethod(value, "keys") || hasMethod(value, "set")) && !hasMethod(value, "push"));
}

/** Sorts `items`, which `value` iterates over, into a list, a bag or entries. */
export function asContents(value: object, info: ClassInfo, items: readonly unknown[]): Contents {
  const kind = brandedKindOf(value) ?? kindOf(value, info, items);
  return { kind, items: kind === "entries" ? entriesOf(items) : items };
}

/** The `[key, value]` pairs of a Map, of a proxy of one, or of a library's keyed collection. */
export function pairsOf(value: object): [unknown, unknown][] | undefined {
  const info = classOf(value);
  if (info.base === "Map") return [...membersOfNative(value, Map)] as [unknown, unknown][];
  if (info.identity === "Object" && posedContentsOf(value)?.type === "Map") {
    return [...value as Map<unknown, unknown>];
  }
  if (info.base !== "Object" || info.identity === "Object" || isIterator(value)) return undefined;
  const kind = brandedKindOf(value);
  if (kind === undefined ? !isKeyedClass(value, info) : kind !== "entries") return undefined;
  const items = walk(value, info)?.items;
  return items?.every(isPair) ? items : undefined;
}

/** The contents of a record that has the tag and the methods of a Map or a Set, as a store's may. */
export function posedContentsOf(value: object): (Contents & { type: string }) | undefined {
  const type = peek(value, Symbol.toStringTag);
  if ((type !== "Map" && type !== "Set") || !hasMethod(value, "has") || !isIterable(value)) return;
  return type === "Map"
    ? { type, kind: "entries", items: entriesOf(value) }
    : { type, kind: "bag", items: [...value] };
}

/** Whether a Map or a Set is no proxy, and keeps its members where the built-in class does. */
export function storesNatively(value: object, Class: MapConstructor | SetConstructor): boolean {
  try {
    return Reflect.get(Class.prototype, "size", value) === peek(value, "size");
  } catch {
    return false;
  }
}

/** A Map's pairs or a Set's values. */
export function membersOfNative(
  value: object,
  Class: MapConstructor | SetConstructor,
): Iterable<unknown> {
  const holder = (storesNatively(value, Class) ? Class.prototype : value) as Iterable<unknown>;
  return { [Symbol.iterator]: () => holder[Symbol.iterator].call(value) };
}
