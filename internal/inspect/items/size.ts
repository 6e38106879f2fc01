// How many items or keys an object holds, where it tells without being iterated.

import { hasMethod, isIterable } from "../../base/values.ts";
import { isPlatformRecord } from "../platform/built_ins.ts";
import { classOf } from "../classes.ts";
import { isDomNode } from "../platform/dom_nodes.ts";
import { isEmptiedByIterating, listedItemsOf, statedSizeOf } from "./iteration.ts";
import { libraryOf } from "../libraries/table.ts";
import { ownKeys } from "../shape.ts";

/** Whether `value` is iterable for the sake of its items, as a result type is not. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  if (Array.isArray(value)) return true;
  return isIterable(value) &&
    (typeof classOf(value).identity === "string" || libraryOf(value)?.role !== "result");
}

/** Whether own keys are all that an object holds, so that their number is its size. */
export function isRecord(value: object): boolean {
  const { base, identity, name, privateState, getters } = classOf(value);
  if (isPlatformRecord(base)) return true;
  if (base !== "Object" || isIterable(value) || hasMethod(value, Symbol.asyncIterator)) {
    return false;
  }
  const isPolyfill = isPlatformRecord(name) && (Symbol.toStringTag in value || "getItem" in value);
  if (identity === "Object" || isPolyfill) return true;
  if (privateState === "certain" || isDomNode(value)) return false;
  return ownKeys(value).length > 0 || (privateState === undefined && getters.length === 0);
}

/** Whether the class has one of the usual methods to take an item. */
function canAddItems(instance: object): boolean {
  const { members } = classOf(instance);
  return ["add", "push", "insert", "enqueue", "append"].some((name) => members.has(name));
}

/** The size that an instance states, where iterating it is no way to count. */
export function containerSizeOf(value: object): number | undefined {
  const { base, identity, members } = classOf(value);
  if (base !== "Object" || (isIterable(value) && !isEmptiedByIterating(value))) return undefined;
  if (identity === "Object") {
    const isStated = isComputed(value, "size") || isComputed(value, "length");
    return isStated ? statedSizeOf(value) : undefined;
  }
  if (isDomNode(value) || libraryOf(value)?.role === "result") return undefined;
  // A plain field of that name may be other data, such as the size of a shoe.
  const isStated = members.has("size") || members.has("length") || canAddItems(value);
  return (isStated ? statedSizeOf(value) : undefined) ?? listedItemsOf(value)?.length;
}

/** A getter with a setter is how observable records keep an ordinary field. */
function isComputed(record: object, key: string): boolean {
  const { get, set, value } = Object.getOwnPropertyDescriptor(record, key) ?? {};
  return (get !== undefined && set === undefined) || typeof value === "function";
}

/** Whether an instance takes items, or says itself if it is empty, so that its keys are storage. */
export function looksLikeContainer(value: object): boolean {
  const { members } = classOf(value);
  return members.has("isEmpty") || members.has("count") ||
    (canAddItems(value) && Object.values(value).some(isIterable));
}
