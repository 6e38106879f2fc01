import type { Bucket, Candidates } from "./candidates.ts";

export const UNPAIRED = -1;

/**
 * Pairs queries with items of a pool, one to one. Where the items that fit a query are taken,
 * their holders move on to others, so a pairing is found whenever one exists.
 */
export class Pairing {
  /** For each query its item, and for each item its query. */
  readonly itemOf: number[];
  readonly queryOf: number[];
  /** For each large bucket, how many items at its front are known to be taken. */
  readonly #taken = new Map<Bucket, number>();
  /** The items that no search has reached. Until a pair changes, the others lead to no free item. */
  readonly #unreached = new Map<Bucket, number[]>();
  /** For each item that a search has reached, the query that would take it. */
  readonly #reachedFrom = new Map<number, number>();

  constructor(
    readonly candidates: Candidates,
    poolSize: number,
    readonly fits: (query: number, item: number) => boolean,
    readonly onPair?: (query: number, item: number) => void,
  ) {
    this.itemOf = new Array<number>(candidates.order.length).fill(UNPAIRED);
    this.queryOf = new Array<number>(poolSize).fill(UNPAIRED);
  }

  /** Pairs `query` with an item that is still free. */
  takeFree(query: number): boolean {
    for (const bucket of this.candidates.of(query)) {
      let front = this.#taken.get(bucket) ?? 0;
      for (let position = front; position < bucket.length; position++) {
        const item = bucket[position]!, isFree = this.queryOf[item] === UNPAIRED;
        if (isFree && !this.fits(query, item)) continue;
        // Taken items gather at the front, where later queries skip them.
        bucket[position] = bucket[front]!;
        bucket[front++] = item;
        if (bucket.length > 1) this.#taken.set(bucket, front);
        if (isFree) return this.#pair(query, item);
      }
    }
    return false;
  }

  /** Pairs `query` by moving others along an augmenting path, found breadth first. */
  makeRoom(query: number): boolean {
    const queue = [query];
    for (const asking of queue) {
      for (const bucket of this.candidates.of(asking)) {
        const missed: number[] = [];
        for (const item of this.#unreached.get(bucket) ?? bucket) {
          if (this.#reachedFrom.has(item)) continue;
          if (!this.fits(asking, item)) {
            missed.push(item);
            continue;
          }
          this.#reachedFrom.set(item, asking);
          if (this.queryOf[item] === UNPAIRED) return this.#shiftAlong(item);
          queue.push(this.queryOf[item]!);
        }
        this.#unreached.set(bucket, missed);
      }
    }
    return false;
  }

  release(query: number): void {
    this.queryOf[this.itemOf[query]!] = UNPAIRED;
    this.itemOf[query] = UNPAIRED;
    this.#forgetSearches();
  }

  #shiftAlong(freeItem: number): true {
    const moves: [number, number][] = [];
    for (let item = freeItem; item !== UNPAIRED;) {
      const query = this.#reachedFrom.get(item)!;
      moves.push([query, item]);
      item = this.itemOf[query]!;
    }
    for (const [query, item] of moves) this.#pair(query, item);
    return true;
  }

  #pair(query: number, item: number): true {
    this.itemOf[query] = item;
    this.queryOf[item] = query;
    this.#forgetSearches();
    this.onPair?.(query, item);
    return true;
  }

  #forgetSearches(): void {
    if (this.#unreached.size > 0) this.#unreached.clear();
    if (this.#reachedFrom.size > 0) this.#reachedFrom.clear();
  }
}
