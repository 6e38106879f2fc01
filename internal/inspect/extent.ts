// How many items or keys an object holds, where it tells without being iterated.

import { hasMethod, isIterable } from "../base/values.ts";
import { classOf } from "./classes.ts";
import { isDomNode } from "./dom_nodes.ts";
import { habitOf, statedSizeOf, walk } from "./iteration.ts";
import { isResult } from "./results.ts";
import { ownKeys } from "./shape.ts";
import { hasAdder } from "./storage.ts";

/** Whether `value` is iterable for the sake of its items, as a result type is not. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || (isIterable(value) && !isResult(value, classOf(value)));
}

/** Whether own keys are all that an object holds, and so a measure of it. */
export function isRecord(value: object): boolean {
  const info = classOf(value);
  if (info.base !== "Object" || info.hasPrivateState || isIterable(value)) return false;
  if (hasMethod(value, Symbol.asyncIterator)) return false;
  if (info.identity === "Object") return true;
  const isBare = ownKeys(value).length === 0;
  return !isDomNode(value) && !(isBare && (info.usesWeakMap || info.getters.length > 0));
}

/** The size that an instance states, where iterating it is no way to count. */
export function containerSizeOf(value: object): number | undefined {
  const info = classOf(value);
  if (info.base !== "Object" || (isIterable(value) && habitOf(info) !== "consuming")) return;
  if (info.identity === "Object") {
    return isComputed(value, "size") || isComputed(value, "length")
      ? statedSizeOf(value)
      : undefined;
  }
  if (isDomNode(value)) return undefined;
  // A field of that name may as well be a shoe's size.
  const isStated = info.members.has("size") || info.members.has("length") || hasAdder(info);
  return (isStated ? statedSizeOf(value) : undefined) ?? walk(value, info)?.items.length;
}

/** A getter with a setter is how observable records keep an ordinary field. */
function isComputed(record: object, key: string): boolean {
  if (!(key in record)) return false;
  const { get, set, value } = Object.getOwnPropertyDescriptor(record, key) ?? {};
  return (get !== undefined && set === undefined) || typeof value === "function";
}

/** Whether an instance takes items, or says itself if it is empty, so that its keys are storage. */
export function looksLikeContainer(value: object): boolean {
  const info = classOf(value);
  return info.members.has("isEmpty") || info.members.has("count") ||
    (hasAdder(info) && Object.values(value).some(isIterable));
}
