// Reads what an instance iterates over, without using it up.

import { cannot } from "../../base/errors.ts";
import { type Fields, hasMethod, isIterable, peek } from "../../base/values.ts";
import { isEmptiedByIteration } from "../class_source.ts";
import { classOf, perClass } from "../classes.ts";
import { libraryOf } from "../libraries/table.ts";

/** The most items that are read from an iterator. */
export const ITEM_LIMIT = 10_000_000;
/** How many items are compared of an instance that states no size. It may have no end. */
export const UNSIZED_LIMIT = 1_000_000;

export function refuseEndlessIterator(): never {
  return cannot(
    "read the iterator",
    "it gave more than 10 million items. Check a finite part of it.",
  );
}

/** Whether iterating `value` uses it up. A `next` method is not enough: a playlist has one too. */
export function isIterator(value: object): boolean {
  if (!hasMethod(value, "next")) return false;
  if (!isIterable(value)) return hasMethod(value, Symbol.asyncIterator);
  return isEmptiedByIterating(value) || value[Symbol.iterator]() === value as unknown;
}

const emptiesItself = perClass(({ members }) => isEmptiedByIteration(members));

export function isEmptiedByIterating(instance: object): boolean {
  return emptiesItself(classOf(instance));
}

export function isSizeKey(key: PropertyKey): boolean {
  return key === "size" || key === "length";
}

/** The count that an instance gives as `size` or `length`, be that a field or a method. */
export function statedSizeOf(value: object): number | undefined {
  for (const key of ["size", "length"]) {
    let size = peek(value, key);
    if (typeof size === "function" && size.length === 0) size = size.call(value);
    if (Number.isSafeInteger(size) && (size as number) >= 0) return size as number;
  }
  return undefined;
}

export interface Reading {
  readonly items: unknown[];
  /** What the iterator returned at its end. */
  readonly result?: unknown;
}

/** The items of instances that turned out to give them only once. */
const spent = new WeakMap<object, unknown[]>();

/** Keeps the `items` that were just read for later checks, if the instance has none left. */
export function keepIfSpent(instance: object, items: unknown[]): void {
  if (items.length === 0 || !isIterable(instance) || isEmptiedByIterating(instance)) return;
  const iterator = instance[Symbol.iterator]();
  if (iterator.next().done) spent.set(instance, items);
  else iterator.return?.();
}

/** What to iterate in the place of `value`: what it gave before, a copy to drain, or itself. */
export function safeToIterate(value: Iterable<unknown>): Iterable<unknown> {
  if (!isEmptiedByIterating(value)) return spent.get(value) ?? value;
  const copy: unknown = libraryOf(value)?.copiesByFrom
    ? (value.constructor as ArrayConstructor).from(value)
    : callIfThere(value, "clone");
  return isIterable(copy) ? copy : value;
}

function callIfThere(value: object, method: string): unknown {
  return hasMethod(value, method) && ((value as Fields)[method] as () => unknown)();
}

/** The items from an iterator that leaves the instance as it is, or else from `toArray()`. */
export function listedItemsOf(instance: object): unknown[] | undefined {
  const items = isIterable(instance)
    ? readItems(instance)?.items
    : callIfThere(instance, "toArray");
  if (!Array.isArray(items)) return undefined;
  keepIfSpent(instance, items);
  return items;
}

/** Whether an instance has `toArray()` and a size. A vector's `length()` is no size. */
export function isContainer(instance: object): boolean {
  return hasMethod(instance, "toArray") &&
    ("size" in instance || typeof peek(instance, "length") === "number");
}

/** The items of an iterable or a container, if they can be had without using them up. */
export function readItems(
  instance: object,
  { most = UNSIZED_LIMIT, while: isWanted }: { most?: number; while?(item: unknown): boolean } = {},
): Reading | undefined {
  if (!isIterable(instance) || isEmptiedByIterating(instance)) {
    const items = (isIterable(instance) || isContainer(instance)) &&
      callIfThere(instance, "toArray");
    return Array.isArray(items) ? { items } : undefined;
  }
  const iterator = instance[Symbol.iterator]();
  if (iterator === instance as unknown) return undefined;
  const items: unknown[] = [];
  let step = iterator.next();
  for (; !step.done; step = iterator.next()) {
    if (items.length === ITEM_LIMIT) refuseEndlessIterator();
    items.push(step.value);
    if (isWanted?.(step.value) === false || (items.length === most && !statedSizeOf(instance))) {
      iterator.return?.();
      return { items };
    }
  }
  return { items: items.length > 0 ? items : spent.get(instance) ?? items, result: step.value };
}
