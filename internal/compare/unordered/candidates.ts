// Narrows down, by hash, which items of a pool each of a list of queries could be equal to.

import { Hasher, type Slot, WHOLE } from "./hash.ts";
import { NONE } from "../../inspect/shape.ts";
import { ComparisonView } from "../comparison_view.ts";
import type { IgnoreState } from "../options/ignored_paths.ts";

/** Indexes into the pool. */
export type Bucket = number[];

export interface Candidates {
  /** The buckets in which the query at `index` may find its equal. */
  of(index: number): readonly Bucket[];
  /** The queries' indexes, in the order in which they best choose: the least flexible first. */
  readonly order: readonly number[];
}

/** Deeper hashes are tried only while shallower ones leave the buckets crowded. */
const DEEPEST = 27;
/** From this many pairs of look-alikes on, instances are hashed by what they show. */
const WORTH_RUNNING_GETTERS = 200;

function indexes(length: number): number[] {
  const all = new Array<number>(length);
  for (let index = 0; index < length; index++) all[index] = index;
  return all;
}

export function candidatesFor(
  queries: ArrayLike<unknown>,
  pool: ArrayLike<unknown>,
  ignored: IgnoreState,
  hasher: Hasher,
): Candidates {
  if (queries.length <= 1 || pool.length <= 1) {
    const everything = [indexes(pool.length)];
    return { of: () => everything, order: indexes(queries.length) };
  }
  const indexBy = (by: Hasher, depth = 1): HashIndex => {
    const index = new HashIndex(queries, pool, by, ignored, depth);
    return index.needsMoreDepth && depth < DEEPEST ? indexBy(by, depth * 3) : index;
  };
  const byKeys = indexBy(hasher), { view } = hasher;
  if (!hasher.hasMetPrivateState || byKeys.collisions < WORTH_RUNNING_GETTERS) return byKeys;
  const first = indexBy(new Hasher(view, true)), [ofPool, ofQueries] = first.hashes.map(sumOf);
  if (ofPool === ofQueries) return first;
  // A getter that reads a clock may have kept equal items apart, so a second reading has to agree.
  const second = indexBy(new Hasher(new ComparisonView(view.reader, view.rules), true));
  return first.hashes.join() === second.hashes.join() ? first : byKeys;
}

function sumOf(hashes: readonly number[]): number {
  return hashes.reduce((sum, hash) => sum + hash);
}

/** One side's digests, as an array for each member, since an object for each item is slower. */
class Digests {
  readonly hashes: number[] = [];
  readonly magnitudes: number[] = [];
  /** For the items that hold matchers, where those stand. */
  readonly matchers = new Map<number, Set<Slot>>();
  isCut = false;

  constructor(values: ArrayLike<unknown>, hasher: Hasher, ignored: IgnoreState, depth: number) {
    for (let index = 0; index < values.length; index++) {
      const digest = hasher.digest(values[index], ignored, depth);
      this.hashes.push(digest.hash);
      if (hasher.view.rules.tolerance !== undefined) this.magnitudes.push(digest.magnitude);
      if (digest.matchers !== undefined) this.matchers.set(index, digest.matchers);
      this.isCut ||= digest.isCut;
    }
  }

  /** Indexes by magnitude where there is a tolerance, so that near numbers meet first. */
  sorted(): number[] {
    const { magnitudes } = this;
    const all = indexes(this.hashes.length);
    return magnitudes.length === 0 ? all : all.sort((a, b) => magnitudes[a]! - magnitudes[b]!);
  }

  /** 0 without matchers, 1 with some inside, 2 for a matcher itself. */
  flexibility(index: number): 0 | 1 | 2 {
    const slots = this.matchers.get(index);
    return slots === undefined ? 0 : slots.has(WHOLE) ? 2 : 1;
  }
}

class Buckets {
  /** A single index is kept without an array, since many small arrays slow the garbage collector. */
  readonly #byHash = new Map<number, Bucket | number>();
  /** How many pairs of items share a bucket. */
  collisions = 0;

  add(hash: number, index: number): void {
    const bucket = this.get(hash);
    if (bucket !== undefined) this.collisions += bucket.push(index) - 1;
    this.#byHash.set(hash, bucket ?? index);
  }

  get(hash: number): Bucket | undefined {
    const bucket = this.#byHash.get(hash);
    return typeof bucket === "number" ? [bucket] : bucket;
  }
}

/**
 * Two items without matchers are candidates if their hashes are equal. If either has a matcher, it
 * is enough that they agree in a partial hash, which skips all the slots where matchers stand.
 */
class HashIndex implements Candidates {
  readonly order: number[];
  readonly needsMoreDepth: boolean;
  /** How many pairs of items it cannot tell apart. */
  readonly collisions: number;
  readonly hashes: readonly (readonly number[])[];
  readonly #queries: Digests;
  readonly #exact = new Buckets();
  readonly #all: Bucket;
  /** Where there are matchers, the queries' partial hashes. */
  readonly #partialHashes: readonly number[] | undefined;
  /** The pool by partial hash, for each flexibility. A matcher itself has the hash 0. */
  readonly #partial = [new Buckets(), new Buckets(), new Buckets()] as const;

  constructor(
    queries: ArrayLike<unknown>,
    pool: ArrayLike<unknown>,
    hasher: Hasher,
    ignored: IgnoreState,
    depth: number,
  ) {
    const items = new Digests(pool, hasher, ignored, depth);
    const asked = queries === pool ? items : new Digests(queries, hasher, ignored, depth);
    this.#queries = asked;
    this.#all = items.sorted();
    for (const index of this.#all) {
      if (!items.matchers.has(index)) this.#exact.add(items.hashes[index]!, index);
    }
    this.order = asked.sorted();

    if (asked.matchers.size + items.matchers.size > 0) {
      const found = [...asked.matchers.values(), ...items.matchers.values()];
      const slots = new Set(found.flatMap((slots) => [...slots]));
      slots.delete(WHOLE);
      const partialHasher = new Hasher(hasher.view, hasher.runsGetters, slots);
      const { hashes } = new Digests(pool, partialHasher, ignored, depth);
      this.#partialHashes = new Digests(queries, partialHasher, ignored, depth).hashes;
      for (const at of this.#all) this.#partial[items.flexibility(at)].add(hashes[at]!, at);
      this.order.sort((a, b) => asked.flexibility(a) - asked.flexibility(b));
    }
    const [withoutMatchers, withMatchers] = this.#partial;
    const collisions = this.#exact.collisions + withoutMatchers.collisions +
      withMatchers.collisions;
    this.hashes = [items.hashes, asked.hashes];
    this.collisions = collisions + items.matchers.size * queries.length +
      asked.matchers.size * pool.length;
    this.needsMoreDepth = items.isCut && collisions * 4 >= pool.length;
  }

  of(index: number): readonly Bucket[] {
    const exact = this.#exact.get(this.#queries.hashes[index]!);
    const hash = this.#partialHashes?.[index];
    if (hash === undefined) return exact === undefined ? NONE : [exact];
    const flexibility = this.#queries.flexibility(index);
    if (flexibility === 2) return [this.#all];
    const [withoutMatchers, withMatchers, matchers] = this.#partial;
    const plain = flexibility === 0 ? exact : withoutMatchers.get(hash);
    return [plain, withMatchers.get(hash), matchers.get(0)].filter((found) => found !== undefined);
  }
}
