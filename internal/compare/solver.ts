// Decides equality of any two graphs, without recursion.
//
// A pair of objects is taken to be equal until it is refuted, which is what makes cycles work.
// A pair watches the pairs of its parts, and is refuted when one of them is. An unordered collection
// first looks for another partner. No pair counts as proven before all work is done, so a failed
// trial leaves no wrong "equal" behind, and no pair is compared twice.

import { cannot } from "../base/errors.ts";
import { isObject, isSameValue } from "../base/values.ts";
import { type Candidates, candidatesFor } from "./unordered/candidates.ts";
import { Hasher } from "./unordered/hash.ts";
import {
  agreeOutwardly,
  type ComparisonView,
  everyField,
  ignoredInMembers,
  membersOf,
} from "./comparison_view.ts";
import { PairTable } from "./pair_table.ts";
import { Pairing } from "./unordered/pairing.ts";
import type { QuickEquality } from "./quick.ts";
import type { IgnoreState } from "./options/ignored_paths.ts";
import type { ShownPair } from "./shown_state.ts";
import { areSameItems } from "../inspect/platform/binary.ts";
import { ABSENT, MapEntry, type Shape } from "../inspect/shape.ts";

/** Only values that a getter or a proxy makes on each read get this deep. */
const DEPTH_LIMIT = 2_000_000;
/** A level of getters takes about as much memory as this many others. */
const GETTER_LEVELS = 10;

/** What the solver asks of its comparison. */
export interface Judge {
  readonly view: ComparisonView;
  readonly quick: QuickEquality;
  /** The verdict on two values, or undefined if it depends on what is inside them. */
  outerVerdict(actual: unknown, expected: unknown, ignored: IgnoreState): boolean | undefined;
  /** What two instances show. It runs their code, so ask only once their `own` shapes are equal. */
  shownOf(actual: object, expected: object, own: readonly [Shape, Shape]): ShownPair | undefined;
}

interface Pair {
  readonly actual: object;
  readonly expected: object;
  readonly ignored: IgnoreState;
  /** For the second step of two instances, their own shapes. It compares what they show. */
  readonly own: readonly [Shape, Shape] | undefined;
  shown?: ShownPair | undefined;
  depth: number;
  status: "idle" | "queued" | "opened" | "refuted";
  watchers: Watcher[];
}

/** `owner` relies on a pair: outright, or as one choice in a pairing. */
interface Watcher {
  readonly owner: Pair | undefined;
  readonly choice?: { readonly pairing: Pairing; readonly query: number; readonly item: number };
  /** Asked once the pair is refuted: whether the owner can do without it. */
  readonly isExcused?: (() => boolean) | undefined;
}

function newPair(actual: object, expected: object, ignored: IgnoreState, own?: Pair["own"]): Pair {
  return { actual, expected, ignored, own, depth: 0, status: "idle", watchers: [] };
}

function isLive({ owner, choice }: Watcher): boolean {
  return owner?.status !== "refuted" &&
    (choice === undefined || choice.pairing.itemOf[choice.query] === choice.item);
}

type Items = ArrayLike<unknown>;

export class Solver {
  readonly #hasher: Hasher;
  /** The largest unordered comparison so far. The explanation of a failure pairs those items again. */
  #largest:
    | { queries: Items; pool: Items; ignored: IgnoreState; candidates: Candidates }
    | undefined;
  readonly #pairs = new Map<IgnoreState, PairTable<Pair>>();
  readonly #queue: Pair[] = [];
  /** Second steps run users' code, so they wait until no own key is left to compare. */
  readonly #secondSteps: Pair[] = [];

  constructor(readonly judge: Judge) {
    this.#hasher = new Hasher(judge.view);
  }

  equal(actual: unknown, expected: unknown, ignored: IgnoreState): boolean {
    const root = this.#relate(actual, expected, ignored);
    if (typeof root === "boolean") return root;
    this.#watch(root, { owner: undefined });
    while (root.status !== "refuted") {
      const pair = this.#queue.pop() ?? this.#secondSteps.pop();
      if (pair === undefined) break;
      pair.status = pair.watchers.some(isLive) ? "opened" : "idle";
      if (pair.status === "opened" && !this.#open(pair)) this.#refute(pair);
    }
    return root.status !== "refuted";
  }

  /** For each of the `queries`, the items of the `pool` that it could be equal to. */
  candidatesFor(queries: Items, pool: Items, ignored: IgnoreState): Candidates {
    const known = this.#largest;
    const isKnown = known?.ignored === ignored && areSameItems(known.queries, queries) &&
      areSameItems(known.pool, pool);
    return isKnown ? known.candidates : candidatesFor(queries, pool, ignored, this.#hasher);
  }

  /** A verdict, or the pair that will give it. */
  #relate(actual: unknown, expected: unknown, ignored: IgnoreState): boolean | Pair {
    if (MapEntry.is(actual) && MapEntry.is(expected)) {
      if (!isObject(actual.key) && !isObject(expected.key)) {
        return isSameValue(actual.key, expected.key) &&
          this.#relate(actual.value, expected.value, ignored.step(actual.key));
      }
    } else {
      const verdict = this.judge.outerVerdict(actual, expected, ignored);
      if (verdict !== undefined) return verdict;
    }
    return this.#pairOf(actual as object, expected as object, ignored);
  }

  #pairOf(actual: object, expected: object, ignored: IgnoreState): boolean | Pair {
    let table = this.#pairs.get(ignored);
    if (table === undefined) this.#pairs.set(ignored, table = new PairTable());
    let pair = table.get(actual, expected);
    if (pair !== undefined) return pair.status === "refuted" ? false : pair;

    const answer = this.judge.quick.decide(actual, expected);
    if (answer !== undefined) return answer;
    table.set(actual, expected, pair = newPair(actual, expected, ignored));
    return pair;
  }

  #watch(pair: Pair, watcher: Watcher): void {
    if (pair.watchers.length === 0) pair.watchers = [watcher];
    else pair.watchers.push(watcher);
    if (pair.status !== "idle") return;
    pair.status = "queued";
    pair.depth = (watcher.owner?.depth ?? 0) + 1;
    (pair.own === undefined ? this.#queue : this.#secondSteps).push(pair);
  }

  #require(
    owner: Pair,
    actual: unknown,
    expected: unknown,
    ignored: IgnoreState,
    isExcused?: () => boolean,
  ): boolean {
    const related = this.#relate(actual, expected, ignored);
    if (typeof related === "boolean") return related || isExcused?.() === true;
    this.#watch(related, { owner, isExcused });
    return true;
  }

  /** Compares one level, and watches the pairs below it. */
  #open(pair: Pair): boolean {
    const { actual, expected, ignored } = pair;
    if (MapEntry.is(actual) && MapEntry.is(expected)) {
      return this.#require(pair, actual.key, expected.key, ignored.step(ABSENT)) &&
        this.#require(pair, actual.value, expected.value, ignored.step(actual.key));
    }
    if (pair.own !== undefined) {
      const shown = pair.shown = this.judge.shownOf(actual, expected, pair.own);
      return shown === undefined || this.#openShapes(pair, shown.shapes, shown);
    }
    const own = this.judge.view.shapesOf(actual, expected);
    if ((own[0].hiding ?? own[1].hiding) !== undefined) {
      const second = newPair(actual, expected, ignored, own);
      this.#watch(second, { owner: pair, isExcused: () => second.shown!.isAllExcused() });
    }
    return this.#openShapes(pair, own);
  }

  #openShapes(pair: Pair, [a, b]: readonly [Shape, Shape], shown?: ShownPair): boolean {
    // Each pair has already counted as one level, and a second step follows a first.
    if (a.isComputed) pair.depth += GETTER_LEVELS - (shown === undefined ? 1 : 2);
    if (pair.depth > DEPTH_LIMIT) refuseEndlessValue();
    const require = (key: PropertyKey, inA: unknown, inB: unknown): boolean =>
      this.#require(pair, inA, inB, pair.ignored.step(key), shown && (() => shown.isExcused(key)));
    return agreeOutwardly(a, b) && everyField(a, b, require) &&
      (a.kind === "bag" || a.kind === "entries"
        ? this.#openUnordered(pair, a, b)
        : this.#openOrdered(pair, a.items, b.items));
  }

  #openOrdered(pair: Pair, a: Items, b: Items): boolean {
    if (a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) {
      if (Object.is(a[index], b[index])) continue;
      if (!this.#require(pair, a[index], b[index], pair.ignored.step(index))) return false;
    }
    return true;
  }

  #openUnordered(owner: Pair, a: Shape, b: Shape): boolean {
    const pool = membersOf(a, owner.ignored), queries = membersOf(b, owner.ignored);
    const ignored = ignoredInMembers(a, owner.ignored);
    if (pool.length !== queries.length) return false;
    if (pool.length === 1) return this.#require(owner, pool[0], queries[0], ignored);

    const candidates = candidatesFor(queries, pool, ignored, this.#hasher);
    if (pool.length > (this.#largest?.pool.length ?? 0)) {
      this.#largest = { queries, pool, ignored, candidates };
    }
    // A pair that is not refuted yet fits for now, and is watched if it is chosen.
    const undecided = new PairTable<Pair>();
    const fits = (query: number, item: number): boolean => {
      const related = this.#relate(pool[item], queries[query], ignored);
      if (typeof related !== "boolean") undecided.set(query, item, related);
      return related !== false;
    };
    const pairing: Pairing = new Pairing(candidates, pool.length, fits, (query, item) => {
      const pair = undecided.get(query, item);
      if (pair !== undefined) this.#watch(pair, { owner, choice: { pairing, query, item } });
    });
    return candidates.order.every((query) => pairing.takeFree(query) || pairing.makeRoom(query));
  }

  #refute(first: Pair): void {
    first.status = "refuted";
    const refuted = [first];
    for (const pair of refuted) {
      for (const watcher of pair.watchers) {
        const { owner, choice } = watcher;
        if (owner === undefined || !isLive(watcher) || watcher.isExcused?.()) continue;
        choice?.pairing.release(choice.query);
        if (choice?.pairing.makeRoom(choice.query)) continue;
        owner.status = "refuted";
        refuted.push(owner);
      }
      pair.watchers = [];
    }
  }
}

function refuseEndlessValue(): never {
  return cannot(
    "compare the values",
    "they go on for more than 2 million levels (200,000 through getters), as values do that " +
      "are made while they are read. Leave that field out with ignoring, or give a comparer.",
  );
}
