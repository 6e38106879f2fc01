import { CheckUsageError, within } from "../../internal/api/chain.ts";
import { hasMethod, ITEM_LIMIT, peek, refuseEndlessIterator } from "../../internal/api/inspect.ts";

interface Source {
  next(): Promise<IteratorResult<unknown>>;
  return?(): Promise<unknown>;
}

interface Stream {
  getReader(): {
    read(): Promise<IteratorResult<unknown>>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** In milliseconds. Cancelling one branch of a teed stream settles only once the other is cancelled. */
const CANCEL_WAIT = 100;

/** The items of an async iterable, read once and no further than they are asked for. */
export class AsyncSequence {
  readonly items: unknown[] = [];
  #source: Source | undefined;
  #isCancelled = false;
  /** Queues the calls of `has`. If the source fails, it stays rejected for all later ones. */
  #turn: Promise<void> = Promise.resolve();

  constructor(source: Source) {
    this.#source = source;
  }

  /** Whether there is an item at `index`. Reads that far. */
  async has(index: number): Promise<boolean> {
    await (this.#turn = this.#turn.then(() => this.#readTo(index)));
    if (index >= this.items.length && this.#isCancelled) {
      throw new CheckUsageError(
        "Cannot read on in the stream: an earlier check read a part of it, and cancelled it. " +
          "Join the checks with .and, or give the first whoseItems a larger count.",
      );
    }
    return index < this.items.length;
  }

  /** Frees what the source holds open. The items that were read stay. */
  async cancel(): Promise<void> {
    const source = this.#source;
    if (source === undefined) return;
    this.#source = undefined;
    this.#isCancelled = true;
    await within(CANCEL_WAIT, Promise.resolve(source.return?.()).catch(() => {}));
  }

  async #readTo(index: number): Promise<void> {
    while (index >= this.items.length && this.#source !== undefined) {
      const step = await this.#source.next();
      if (step.done) this.#source = undefined;
      else if (this.items.length < ITEM_LIMIT) this.items.push(step.value);
      else await this.cancel().then(refuseEndlessIterator);
    }
  }
}

/** A stream's own iterator cannot be cancelled while it waits for a chunk, and Safari has none. */
function readerOf(stream: Stream): Source {
  if (peek(stream, "locked") === true) {
    throw new CheckUsageError(
      "Cannot read the stream: it has a reader already. Release that, or check the stream first.",
    );
  }
  const reader = stream.getReader();
  return {
    async next(): Promise<IteratorResult<unknown>> {
      const step = await reader.read();
      if (step.done) reader.releaseLock();
      return step;
    },
    return: () => reader.cancel().then(() => reader.releaseLock()),
  };
}

const sequences = new WeakMap<object, AsyncSequence>();

function isWebStream(value: unknown): value is Stream {
  return hasMethod(value, "getReader");
}

/** A stream of the web or of Node. */
export function isStream(value: unknown): boolean {
  return isWebStream(value) || (hasMethod(value, "pipe") && hasMethod(value, Symbol.asyncIterator));
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> | Stream {
  return hasMethod(value, Symbol.asyncIterator) || isWebStream(value);
}

/** A stream or an iterator gives the same items to every check. Others are read anew. */
export function asyncSequenceOf(iterable: AsyncIterable<unknown> | Stream): AsyncSequence {
  const known = sequences.get(iterable);
  if (known !== undefined) return known;
  const source = isWebStream(iterable) ? readerOf(iterable) : iterable[Symbol.asyncIterator]();
  const sequence = sequences.get(source) ?? new AsyncSequence(source);
  sequences.set(isStream(iterable) ? iterable : source, sequence);
  return sequence;
}

/** The sequence of a stream that a check has begun to read. */
export function begunSequenceOf(stream: object): AsyncSequence | undefined {
  return sequences.get(stream);
}
