import { hasMethod } from "../base/values.ts";
import { ITEM_LIMIT, refuseEndlessIterator } from "./sequence.ts";

/** The items of an async iterable, read once and no further than they are asked for. */
export class AsyncSequence {
  readonly items: unknown[] = [];
  #iterator: AsyncIterator<unknown> | undefined;
  /** Readers take turns, and all see an error of the iterator. */
  #turn: Promise<void> = Promise.resolve();

  constructor(iterator: AsyncIterator<unknown>) {
    this.#iterator = iterator;
  }

  /** Whether there is an item at `index`. Reads that far. */
  async has(index: number): Promise<boolean> {
    await (this.#turn = this.#turn.then(() => this.#readTo(index)));
    return index < this.items.length;
  }

  async #readTo(index: number): Promise<void> {
    while (index >= this.items.length && this.#iterator !== undefined) {
      const step = await this.#iterator.next();
      if (step.done) this.#iterator = undefined;
      else if (this.items.length === ITEM_LIMIT) refuseEndlessIterator();
      else this.items.push(step.value);
    }
  }
}

const oneShots = new WeakMap<object, AsyncSequence>();

/** A stream or an iterator gives the same items to every check. Others are read anew. */
export function asyncSequenceOf(iterable: AsyncIterable<unknown>): AsyncSequence {
  const known = oneShots.get(iterable);
  if (known !== undefined) return known;
  const iterator = iterable[Symbol.asyncIterator]();
  const sequence = oneShots.get(iterator) ?? new AsyncSequence(iterator);
  const isStream = hasMethod(iterable, "getReader") || hasMethod(iterable, "pipe");
  oneShots.set(isStream ? iterable : iterator, sequence);
  return sequence;
}
