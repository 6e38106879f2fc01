import { beginCheck, guard, wrongArgument } from "../../internal/api/extend.ts";
import type { CheckLogic, Context, Verdict } from "../../internal/api/extend.ts";
import type { Finding, Link, Mode } from "../../internal/api/chain.ts";
import { type Comparison, comparisonFor } from "../../internal/api/compare.ts";
import { type Fields, isObject } from "../../internal/api/inspect.ts";
import { differenceDetails, listed, nearestKeyNote } from "../../internal/api/message.ts";
import { AS_WRITTEN, doubtAbsence } from "../support/absence/doubts.ts";
import { adviceOnKey, doubtPlace } from "../support/absence/other_places.ts";
import type { Comparable } from "../support/expected_types.ts";
import { type Family, type Kind, RECORD } from "../support/family.ts";
import {
  collectionContents,
  isHeaders,
  isNamedValues,
  recordContents,
  requireHeaderName,
} from "./keyed_contents.ts";
import type { KeyedContents, Pair } from "./keyed_contents.ts";

/**
 * A collection with keys: a Map, a library's map, Headers, URLSearchParams or FormData.
 * @internal
 */
export interface KeyedCollection<Key = unknown, Value = unknown>
  extends Iterable<readonly [Key, Value]> {
  /** The value under a key. */
  get(key: never): unknown;
  /** Whether it has a key. */
  has(key: never): boolean;
}

/** The checks of a collection with keys, or of a record, whose keys are its own enumerable ones. */
export interface KeyedChecks<T, Key, Value, M extends Mode> {
  /**
   * Has a key equal to `key`. `.which` goes on with its value, or with the first of several.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Map([["tea", 3]])).containsKey("tea").which.isStrictlyPositive();
   * ```
   */
  containsKey<const Named>(key: Comparable<Key, Named>): Finding<
    T,
    T extends null | undefined ? never
      : T extends Iterable<unknown> ? Value
      : Named extends keyof T ? T[Named]
      : Value,
    M
  >;
  /**
   * Has a value equal to `value`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check({ tea: 3 }).containsValue(3);
   * ```
   */
  containsValue<Given = never>(value: Comparable<Value, Given>): Link<T, M>;
  /**
   * Has `value` under `key`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check({ tea: 3 }).containsPair("tea", 3);
   * ```
   */
  containsPair<Named = never, Given = never>(
    key: Comparable<Key, Named>,
    value: Comparable<Value, Given>,
  ): Link<T, M>;
}

type Keyed = Context<unknown>;

function contentsOf({ value }: Keyed): KeyedContents {
  return collectionContents(value) ?? recordContents(value as Fields);
}

/** The pairs whose key is equal to `key`. Objects, matchers and repeated names may find several. */
function pairsUnder(context: Keyed, key: unknown, comparison: Comparison): Pair[] {
  const contents = contentsOf(context);
  if (isObject(key)) return contents.pairs().filter(([own]) => comparison.equal(own, key));
  if (isNamedValues(context.value)) {
    if (typeof key !== "number") guard.string(context, key);
    if (isHeaders(context.value)) requireHeaderName(context, String(key));
  }
  return contents.under(key);
}

/** Headers and queries hold only strings, so `not.containsPair("page", 2)` would pass on "?page=2". */
function requirePossibleValue(context: Keyed, value: unknown): void {
  if (typeof value === "string" || isObject(value) || !isNamedValues(context.value)) return;
  wrongArgument(context, "a string as the value", value);
}

function beginWithKey(context: Keyed, key: unknown, found: readonly Pair[]): CheckLogic<unknown> {
  const logic = beginCheck(context);
  if (found.length > 0) return logic;
  const keys = (): unknown[] => contentsOf(context).pairs().map(([own]) => own);
  if (context.isNegated) {
    doubtPlace(context, () => adviceOnKey(context.value, key), AS_WRITTEN);
    if (isObject(key)) doubtAbsence(context, keys(), [key], { spread: "check each one" });
  }
  return logic.fail("The {checked} does not contain the key {key}.", (print) => ({
    values: { key: print(key) },
    note: adviceOnKey(context.value, key) ?? nearestKeyNote(keys(), key, print),
  }));
}

function containsKey(context: Keyed, key: unknown): Verdict {
  const found = pairsUnder(context, key, comparisonFor(context));
  const [own, value] = found[0] ?? [];
  const logic = beginWithKey(context, key, found).onNegate(
    "The {checked} contains the key {key} whereas it should not.",
    (print) => ({ values: { key: print(own) }, focus: [own] }),
  );
  return logic.endCheckWhich(value, { key: own });
}

function containsValue(context: Keyed, value: unknown): Verdict {
  requirePossibleValue(context, value);
  const comparison = comparisonFor(context);
  const pairs = contentsOf(context).pairs();
  const found = pairs.find(([, own]) => comparison.equal(own, value));
  if (found === undefined && context.isNegated) {
    doubtAbsence(context, pairs.map(([, own]) => own), [value], { spread: "check each one" });
  }
  return beginCheck(context)
    .failWhen(
      () => found === undefined,
      "The {checked} does not contain the expected value{briefly}.",
    )
    .defineExpectedValue(value, "containing", "not containing")
    .onNegate(
      "The {checked} contains the given value{briefly}, under the key {key}, whereas it should not.",
      (print) => ({ values: { key: print(found?.[0]) }, focus: [found?.[0]] }),
    )
    .endCheck();
}

function containsPair(context: Keyed, key: unknown, value: unknown): Verdict {
  requirePossibleValue(context, value);
  const comparison = comparisonFor(context);
  const found = pairsUnder(context, key, comparison), focus = [found[0]?.[0]];
  if (context.isNegated) doubtAbsence(context, found.map(([, own]) => own), [value]);
  return beginWithKey(context, key, found)
    .failWhen(
      () => !found.some(([, own]) => comparison.equal(own, value)),
      "The {checked} has a different value under the key {key}.",
      (print) => ({
        values: { key: print(key) },
        details: found.length === 1
          ? differenceDetails(found[0]![1], value, comparison, print)
          : listed(found, ([, own]) => `${print(own)} instead of ${print(value)}`, "value"),
        focus,
      }),
    )
    .defineExpectedValue([key, value], "containing the pair", "not containing the pair")
    .onNegate("The {checked} contains the given pair{briefly} whereas it should not.", { focus })
    .endCheck();
}

const KEYED: Kind = {
  words: "a collection with keys",
  accepts: (value) => collectionContents(value) !== undefined,
};

export const keyedChecks: Family = {
  kinds: [KEYED, RECORD],
  checks: { containsKey, containsValue, containsPair },
  surplusAdvice: {
    containsKey: "For the value under a key, use containsPair. Check each key on its own.",
  },
};
