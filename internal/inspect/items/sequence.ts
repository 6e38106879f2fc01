import { baseOf } from "../classes.ts";
import { ITEM_LIMIT, refuseEndlessIterator, safeToIterate } from "./iteration.ts";

/** The items of an iterable, read once and no further than they are asked for. */
export class Sequence {
  #iterator: Iterator<unknown> | undefined;
  #failure: { error: unknown } | undefined;

  constructor(readonly items: ArrayLike<unknown>, iterator?: Iterator<unknown>) {
    this.#iterator = iterator;
  }

  get isComplete(): boolean {
    return this.#iterator === undefined;
  }

  /** Whether there is an item at `index`. Reads that far. */
  has(index: number): boolean {
    while (index >= this.items.length && this.#iterator !== undefined) this.#pull(this.#iterator);
    return index < this.items.length;
  }

  all(): ArrayLike<unknown> {
    this.has(Infinity);
    return this.items;
  }

  /** The index of the first item that `predicate` accepts, or -1. */
  findIndex(predicate: (item: unknown, index: number) => boolean): number {
    for (let index = 0; this.has(index); index++) {
      if (predicate(this.items[index], index)) return index;
    }
    return -1;
  }

  #pull(iterator: Iterator<unknown>): void {
    // A generator that has thrown says that it is done, which must not pass for its end.
    if (this.#failure !== undefined) throw this.#failure.error;
    try {
      const step = iterator.next();
      if (step.done) this.#iterator = undefined;
      else if (this.items.length === ITEM_LIMIT) refuseEndlessIterator();
      else (this.items as unknown[]).push(step.value);
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
  }
}

const byIterator = new WeakMap<object, Sequence>();
const lastReading = new WeakMap<object, { reader: WeakRef<object>; sequence: Sequence }>();

/**
 * The items of `iterable`. One `reader` (a chain) always gets the same ones. A new reader sees a
 * collection as it is now, and an iterator from its start.
 */
export function sequenceOf(iterable: Iterable<unknown>, reader: object): Sequence {
  if (Array.isArray(iterable) || ArrayBuffer.isView(iterable)) {
    return new Sequence(iterable as unknown[]);
  }
  if (isSetOrMap(iterable)) return new Sequence([...iterable]);
  const last = lastReading.get(iterable);
  if (last?.reader.deref() === reader) return last.sequence;

  const iterator = safeToIterate(iterable)[Symbol.iterator]();
  const sequence = byIterator.get(iterator) ?? new Sequence([], iterator);
  byIterator.set(iterator, sequence);
  lastReading.set(iterable, { reader: new WeakRef(reader), sequence });
  return sequence;
}

export function isSetOrMap(value: unknown): value is Set<unknown> | Map<unknown, unknown> {
  const base = baseOf(value);
  return base === "Set" || base === "Map";
}

/** What the last check read of `iterable`, for its message. */
export function lastSequenceOf(iterable: object): Sequence | undefined {
  return lastReading.get(iterable)?.sequence;
}
