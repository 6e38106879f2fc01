// Reads what an instance iterates over, without using it up.

import { misuse } from "../base/errors.ts";
import { hasMethod, isIterable, peek } from "../base/values.ts";
import { type ClassInfo, classOf, perClass } from "./classes.ts";
import { sourceOf, trace } from "./source.ts";

/** The most items that are read from an iterator. */
export const ITEM_LIMIT = 10_000_000;
/** How much is read of an iteration whose source shows that it has no end. */
const SAMPLE = 1000;

const DRAINS = /this(?:\.#?[\w$]+)?\.(?:shift|pop|dequeue|poll|take)\(/;
const ADVANCES = /this\.#?[\w$]+\s*(?:\+\+|--|[+-]=)|(?:\+\+|--)this\./;
const LOOPS = /while\s*\((?:true|!0|1)\)|for\s*\(.*;\s*;/;

export function refuseEndlessIterator(): never {
  return misuse(
    "read the iterator",
    "it gave more than 10 million items. Check a finite part of it.",
  );
}

export function isIterator(value: object): boolean {
  if (!hasMethod(value, "next")) return false;
  if (!isIterable(value)) return hasMethod(value, Symbol.asyncIterator);
  // A playlist has a `next` too, but its iteration goes another way.
  const source = sourceOf(value[Symbol.iterator]);
  return /next/.test(source) || !/\bthis\./.test(source);
}

export const habitOf: (info: ClassInfo) => "consuming" | "endless" | "harmless" = perClass(
  ({ members }) => {
    const { source } = trace(members, [Symbol.iterator]);
    if (DRAINS.test(source) || ADVANCES.test(source)) return "consuming";
    return LOOPS.test(source) && !/\b(?:break|return)\b/.test(source) ? "endless" : "harmless";
  },
);

/** The count that an instance gives as `size` or `length`, be that a field or a method. */
export function statedSizeOf(value: object): number | undefined {
  for (const key of ["size", "length"]) {
    let size = peek(value, key);
    if (typeof size === "function" && size.length === 0) size = size.call(value);
    if (Number.isSafeInteger(size) && (size as number) >= 0) return size as number;
  }
  return undefined;
}

export interface Walk {
  readonly items: unknown[];
  /** What the iterator returned at its end. */
  readonly result?: unknown;
}

/** The items of instances that turned out to give them only once. */
const spent = new WeakMap<object, Walk>();

/** The items that `value` gave before reading used it up, if it did. */
export function spentItemsOf(value: object): unknown[] | undefined {
  return spent.get(value)?.items;
}

/** A copy to iterate in the place of an instance that iteration would drain, else the instance. */
export function expendable(value: Iterable<unknown>): Iterable<unknown> {
  if (habitOf(classOf(value)) !== "consuming") return value;
  const Class = peek(value, "constructor"), from = peek(Class, "from");
  // Only a `from` that knows its own class copies without iterating.
  const copy: unknown = hasMethod(value, "clone")
    ? (value as unknown as { clone(): unknown }).clone()
    : /\binstanceof\b/.test(sourceOf(from)) && Reflect.apply(from as () => unknown, Class, [value]);
  return isIterable(copy) ? copy : value;
}

/** The items, or undefined if there is no way to read them that leaves the value as it is. */
export function walk(value: object, info: ClassInfo): Walk | undefined {
  const habit = habitOf(info);
  if (!isIterable(value) || habit === "consuming") {
    const items = hasMethod(value, "toArray") && (value as { toArray(): unknown }).toArray();
    return Array.isArray(items) ? { items } : undefined;
  }
  const iterator = value[Symbol.iterator](), second = value[Symbol.iterator]();
  if (iterator === second) return undefined;
  const items: unknown[] = [];
  let step = iterator.next();
  for (; !step.done; step = iterator.next()) {
    if (items.length === SAMPLE && habit === "endless") return { items };
    if (items.length === ITEM_LIMIT) refuseEndlessIterator();
    items.push(step.value);
  }
  if (items.length === 0) return spent.get(value) ?? { items, result: step.value };
  if (second.next().done) spent.set(value, { items });
  second.return?.();
  return { items, result: step.value };
}
