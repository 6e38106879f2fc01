// The engine's front: every check that compares asks a Comparison.

import { isObject, isSameValue } from "../base/values.ts";
import type { Matcher } from "../inspect/matcher.ts";
import { ComparisonView, type Host } from "./comparison_view.ts";
import { Pairing, UNPAIRED } from "./unordered/pairing.ts";
import { QuickEquality } from "./quick.ts";
import { inMode, isStrict, LITERAL, type Rules, STRICT } from "./options/rules.ts";
import {
  ANY_MEMBER,
  type IgnoreState,
  ignoring,
  NOTHING_IGNORED,
} from "./options/ignored_paths.ts";
import { Solver } from "./solver.ts";

type Items = ArrayLike<unknown>;

/** The indexes of the items that found no partner. */
export interface Leftovers {
  readonly missing: number[];
  readonly extra: number[];
}

/** The comparison to which a matcher hands its verdict. */
export interface Inside {
  readonly comparison: Comparison;
  readonly actual: unknown;
  readonly expected: unknown;
}

/** Remembers its verdicts, so it serves one check only: values may change after that. */
export class Comparison implements Host {
  readonly root: IgnoreState;
  readonly #outer: Comparison | undefined;
  readonly #quick: QuickEquality;
  #solver: Solver | undefined = undefined;
  #inner: Map<Rules["mode"] | Rules, Comparison> | undefined = undefined;
  #first: readonly unknown[] | undefined = undefined;

  /** `reader` is the chain on whose behalf iterators are read. */
  constructor(readonly reader: object, readonly rules: Rules = STRICT, outer?: Comparison) {
    this.#outer = outer;
    this.#quick = new QuickEquality(rules);
    this.root = ignoring(rules.ignoring);
  }

  get solver(): Solver {
    return this.#solver ??= new Solver(
      new ComparisonView(this, this.#outer?.solver.view),
      this.#quick,
    );
  }

  equal(actual: unknown, expected: unknown, ignored: IgnoreState = this.root): boolean {
    if (Object.is(actual, expected)) return true;
    const isExact = isStrict(this.rules);
    if (isExact && !isObject(actual) && !isObject(expected)) return isSameValue(actual, expected);
    const answer = this.#quick.decide(actual, expected);
    if (answer === true || (answer === false && isExact)) return answer;
    this.#first ??= [actual, expected];
    return this.solver.equal(actual, expected, ignored);
  }

  isRoot(actual: object, expected: object): boolean {
    return this.#outer === undefined && this.#first?.[0] === actual && this.#first[1] === expected;
  }

  /** Whether `partial` has no field that counts. */
  isVacuous(partial: object): boolean {
    const isPlain = Object.getPrototypeOf(partial) === Object.prototype;
    if (isPlain && this.root === NOTHING_IGNORED) { for (const _ in partial) return false; }
    const { kind, info, fields, state, isVariant } = this.solver.view.shapeOf(partial, true);
    return kind === "record" && info.base === "Object" && state === undefined && !isVariant &&
      [...fields.keys()].every((key) => this.root.step(key).isIgnored);
  }

  accepts(matcher: Matcher, value: unknown, ignored: IgnoreState): boolean {
    const inside = this.inside(matcher, value, ignored);
    return inside === undefined
      ? matcher.accepts(value)
      : inside.comparison.equal(inside.actual, inside.expected, ignored);
  }

  /** What a matcher such as `match.fields` has compared for `value`, with this one's options. */
  inside({ inner }: Matcher, value: unknown, ignored: IgnoreState): Inside | undefined {
    if (inner === undefined) return undefined;
    const comparison = this.#within(inner.mode ?? this.rules.mode);
    const sides = inner.sides(value, {
      reader: this.reader,
      missingFrom: (items, wanted) =>
        comparison.pair(items, wanted, ignored.step(ANY_MEMBER)).missing.map((index) =>
          wanted[index]
        ),
    });
    return sides && { comparison, actual: sides[0], expected: sides[1] };
  }

  areEqualWithin(actual: unknown, expected: unknown): boolean {
    return this.#within(this.rules.mode).equal(actual, expected, NOTHING_IGNORED);
  }

  areLiterallyEqual(actual: unknown, expected: unknown): boolean {
    return this.#within(LITERAL).equal(actual, expected);
  }

  /** The solver is not re-entrant, so a comparison that it needs meanwhile gets another. */
  #within(how: Rules["mode"] | Rules): Comparison {
    let inner = (this.#inner ??= new Map()).get(how);
    if (inner === undefined) {
      const own = typeof how === "string" ? inMode(this.rules, how) : how;
      this.#inner.set(how, inner = new Comparison(this.reader, own, this));
    }
    return inner;
  }

  /** Pairs as many items as can be, one to one. After `tries` comparisons no more are paired. */
  pair(
    actual: Items,
    expected: Items,
    ignored: IgnoreState = this.root,
    tries = Infinity,
  ): Leftovers {
    const pairing = new Pairing(
      this.solver.candidatesFor(expected, actual, ignored),
      actual.length,
      (query, item) => tries-- > 0 && this.equal(actual[item], expected[query], ignored),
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
    const candidates = this.solver.candidatesFor(queries, pool, this.root);
    return (query) => {
      for (const bucket of candidates.of(query)) {
        for (const item of bucket) if (this.equal(queries[query], pool[item])) return item;
      }
      return -1;
    };
  }
}
