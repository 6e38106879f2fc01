// The engine's front: every check that compares asks a Comparison.

import { isObject, isSameValue } from "../base/values.ts";
import { candidatesFor } from "./candidates.ts";
import { Lens } from "./lens.ts";
import { Pairing, UNPAIRED } from "./pairing.ts";
import { QuickEquality } from "./quick.ts";
import { type Rules, STRICT } from "./rules.ts";
import { EVERYTHING, Scope } from "./scope.ts";
import { Solver } from "./solver.ts";

type Items = ArrayLike<unknown>;

/** The indexes of the items that found no partner. */
export interface Leftovers {
  readonly missing: number[];
  readonly extra: number[];
}

/** Remembers its verdicts, so it serves one check only: values may change after that. */
export class Comparison {
  readonly root: Scope;
  readonly #quick = new QuickEquality();
  #solver: Solver | undefined = undefined;

  /** `reader` is the chain on whose behalf iterators are read. */
  constructor(readonly reader: object, readonly rules: Rules = STRICT) {
    this.root = rules.ignoring.length === 0
      ? EVERYTHING
      : new Scope(rules.ignoring.map((path) => path.split(".")));
  }

  get solver(): Solver {
    return this.#solver ??= new Solver(new Lens(this.rules, this.reader), this.#quick);
  }

  equal(actual: unknown, expected: unknown, scope: Scope = this.root): boolean {
    if (actual === expected) return true;
    if (this.rules === STRICT) {
      if (!isObject(actual) && !isObject(expected)) return isSameValue(actual, expected);
      const answer = this.#quick.decide(actual as object, expected as object);
      if (answer !== undefined) return answer;
    }
    return this.solver.equal(actual, expected, scope);
  }

  /** Pairs as many items as can be, one to one. After `tries` comparisons no more are paired. */
  pair(actual: Items, expected: Items, scope: Scope = this.root, tries = Infinity): Leftovers {
    const pairing = new Pairing(
      candidatesFor(expected, actual, scope, this.solver.hasher),
      actual.length,
      (query, item) => tries-- > 0 && this.equal(actual[item], expected[query], scope),
    );
    const missing = pairing.candidates.order
      .filter((query) => tries <= 0 || !pairing.takeFree(query))
      .filter((query) => tries <= 0 || !pairing.makeRoom(query))
      .sort((a, b) => a - b);
    const extra: number[] = [];
    pairing.queryOf.forEach((query, item) => query === UNPAIRED && extra.push(item));
    return { missing, extra };
  }

  /** A lookup that gives, for an index of `queries`, that of an equal item in `pool`, or -1. */
  lookup(queries: Items, pool: Items): (query: number) => number {
    const candidates = candidatesFor(queries, pool, this.root, this.solver.hasher);
    return (query) => {
      for (const bucket of candidates.of(query)) {
        for (const item of bucket) if (this.equal(queries[query], pool[item])) return item;
      }
      return -1;
    };
  }
}
