// The engine's front: every check that compares asks a Comparison.

import { answerOf } from "../base/arguments.ts";
import { isObject, isSameValue } from "../base/values.ts";
import { foreignAccepts, isForeignMatcher } from "../inspect/libraries/foreign_matchers.ts";
import { isMatcher, isOptional, type Matcher } from "../inspect/matcher.ts";
import { ABSENT, type Shape } from "../inspect/shape.ts";
import { ComparisonView } from "./comparison_view.ts";
import { Pairing, UNPAIRED } from "./unordered/pairing.ts";
import { QuickEquality } from "./quick.ts";
import {
  appliesTo,
  areClose,
  hasComparer,
  inMode,
  isStrict,
  LITERAL,
  normalizedText,
  type Rules,
  STRICT,
} from "./options/rules.ts";
import {
  ANY_MEMBER,
  type IgnoreState,
  ignoring,
  NOTHING_IGNORED,
} from "./options/ignored_paths.ts";
import { needsShownState, ShownPair } from "./shown_state.ts";
import { type Judge, Solver } from "./solver.ts";

type Items = ArrayLike<unknown>;

/** The two values that a matcher has compared in its place, and the comparison for them. */
interface Inside {
  readonly comparison: Comparison;
  readonly actual: unknown;
  readonly expected: unknown;
}

/** Remembers its verdicts, so it serves one check only: values may change after that. */
export class Comparison implements Judge {
  readonly root: IgnoreState;
  readonly #outer: Comparison | undefined;
  readonly quick: QuickEquality;
  #view: ComparisonView | undefined = undefined;
  #solver: Solver | undefined = undefined;
  #inner: Map<Rules["mode"] | Rules, Comparison> | undefined = undefined;

  /** `reader` is the chain on whose behalf iterators are read. */
  constructor(readonly reader: object, readonly rules: Rules = STRICT, outer?: Comparison) {
    this.#outer = outer;
    this.quick = new QuickEquality(rules);
    this.root = ignoring(rules.ignoring);
  }

  get view(): ComparisonView {
    return this.#view ??= new ComparisonView(this.reader, this.rules, this.#outer?.view);
  }

  get solver(): Solver {
    return this.#solver ??= new Solver(this);
  }

  equal(actual: unknown, expected: unknown, ignored: IgnoreState = this.root): boolean {
    if (Object.is(actual, expected)) return true;
    if (isStrict(this.rules) && !isObject(actual) && !isObject(expected)) {
      return isSameValue(actual, expected);
    }
    const answer = this.quick.decide(actual, expected);
    if (answer !== undefined) return answer;
    if (this.#outer === undefined) this.view.roots ??= [actual, expected];
    return this.solver.equal(actual, expected, ignored);
  }

  outerVerdict(actual: unknown, expected: unknown, ignored: IgnoreState): boolean | undefined {
    const { rules } = this, { tolerance } = rules;
    if (ignored.isIgnored || Object.is(actual, expected)) return true;
    if (actual === ABSENT || expected === ABSENT) {
      const present = actual === ABSENT ? expected : actual;
      return (isOptional(present) && rules !== LITERAL) ||
        (rules.undefinedAsMissing && this.outerVerdict(undefined, present, ignored) === true);
    }
    const verdict = this.#askMatcher(actual, expected, ignored) ??
      this.#askComparer(actual, expected);
    if (verdict !== undefined || (isObject(actual) && isObject(expected))) return verdict;
    if (typeof actual === "string" && typeof expected === "string") {
      return normalizedText(actual, rules) === normalizedText(expected, rules);
    }
    return tolerance === undefined ? actual === expected : areClose(actual, expected, tolerance);
  }

  #askMatcher(actual: unknown, expected: unknown, ignored: IgnoreState): boolean | undefined {
    const { rules } = this;
    const [matcher, value] = isMatcher(expected) ? [expected, actual] : [actual, expected];
    if (isMatcher(matcher)) {
      if (rules === LITERAL || isMatcher(value)) return false;
      const inside = this.inside(matcher, value, ignored);
      return inside?.comparison.equal(inside.actual, inside.expected, ignored) ??
        matcher.accepts(value);
    }
    // Two matchers of another library are that library's data.
    const isExpected = isForeignMatcher(expected);
    if (isExpected === isForeignMatcher(actual)) return undefined;
    const [foreign, judged] = isExpected ? [expected, actual] : [actual, expected];
    const areEqual = (a: unknown, b: unknown): boolean =>
      this.#within(rules.mode).equal(a, b, NOTHING_IGNORED);
    return rules !== LITERAL && foreignAccepts(foreign as object, judged, areEqual);
  }

  #askComparer(actual: unknown, expected: unknown): boolean | undefined {
    const { rules } = this;
    for (const comparer of rules.comparers) {
      if (!appliesTo(comparer, actual) || !appliesTo(comparer, expected)) continue;
      const [, areEqual] = comparer;
      return answerOf("comparers", areEqual(actual as never, expected as never));
    }
    // A comparer alone judges its class, so no plain object passes for an instance of it.
    const isOneJudged = hasComparer(rules, actual) !== hasComparer(rules, expected);
    return isOneJudged && this.view.isLoose ? false : undefined;
  }

  shownOf(actual: object, expected: object, own: readonly [Shape, Shape]): ShownPair | undefined {
    if (!needsShownState(own, [actual, expected])) return undefined;
    const areSame = (a: unknown, b: unknown): boolean => this.#within(LITERAL).equal(a, b);
    return new ShownPair([actual, expected], own, this.view, areSame);
  }

  /** Whether `partial` has no field that counts. */
  isVacuous(partial: object): boolean {
    const isPlain = Object.getPrototypeOf(partial) === Object.prototype;
    if (isPlain && this.root === NOTHING_IGNORED) { for (const _ in partial) return false; }
    const { kind, info, fields, state, isVariant } = this.view.shapeOf(partial, true);
    return kind === "record" && info.base === "Object" && state === undefined && !isVariant &&
      [...fields.keys()].every((key) => this.root.step(key).isIgnored);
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

  /** The solver is not re-entrant, so a comparison that it needs meanwhile gets another. */
  #within(how: Rules["mode"] | Rules): Comparison {
    let inner = (this.#inner ??= new Map()).get(how);
    if (inner === undefined) {
      const own = typeof how === "string" ? inMode(this.rules, how) : how;
      this.#inner.set(how, inner = new Comparison(this.reader, own, this));
    }
    return inner;
  }

  /** Pairs items one to one, in at most `tries` comparisons, and gives the indexes left over. */
  pair(
    actual: Items,
    expected: Items,
    ignored: IgnoreState = this.root,
    tries = Infinity,
  ): { missing: number[]; extra: number[] } {
    const candidates = this.solver.candidatesFor(expected, actual, ignored);
    const fits = (query: number, item: number): boolean =>
      tries-- > 0 && this.equal(actual[item], expected[query], ignored);
    const pairing = new Pairing(candidates, actual.length, fits);
    const missing = candidates.order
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
