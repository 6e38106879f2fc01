import { type Fields, isObject } from "../internal/base/values.ts";
import type { Finding, Link, Mode } from "../internal/chain/types.ts";
import { baseOf } from "../internal/inspect/classes.ts";
import type { Comparison } from "../internal/compare/comparison.ts";
import { ownKeys } from "../internal/inspect/shape.ts";
import { beginCheck } from "../internal/logic/builder.ts";
import type { CheckLogic } from "../internal/logic/check_logic.ts";
import { type Context, memberName } from "../internal/logic/context.ts";
import { endWithPart } from "../internal/logic/onward.ts";
import type { Verdict } from "../internal/logic/verdict.ts";
import { firstDifferenceLine } from "../internal/message/difference_report.ts";
import type { Expected } from "./support/expected_types.ts";
import type { Family } from "./support/family.ts";
import { RECORD } from "./support/value_kinds.ts";
import { nearestKeyNote } from "./support/nearest_key.ts";
import { comparisonFor } from "./support/comparing.ts";

/** The checks of a Map or of a record, whose keys are its own enumerable ones. */
export interface KeyedChecks<T, Key, Value, M extends Mode> {
  /**
   * Has a key equal to `key`. `.which` goes on with its value.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Map([["tea", 3]])).containsKey("tea").which.isStrictlyPositive();
   * ```
   */
  containsKey<const Named extends Key | Expected<Key>>(
    key: Named,
  ): Finding<
    T,
    T extends ReadonlyMap<unknown, unknown> ? Value
      : Named extends keyof NonNullable<T> ? NonNullable<T>[Named]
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
  containsValue(value: Value | Expected<Value>): Link<T, M>;
  /**
   * Has `value` under `key`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check({ tea: 3 }).containsPair("tea", 3);
   * ```
   */
  containsPair(key: Key | Expected<Key>, value: Value | Expected<Value>): Link<T, M>;
}

type Keyed = Context<Map<unknown, unknown> | Fields>;

function isMap(value: unknown): value is Map<unknown, unknown> {
  return baseOf(value) === "Map";
}

function keysOf({ value }: Keyed): unknown[] {
  return isMap(value) ? [...value.keys()] : ownKeys(value);
}

function valueAt({ value }: Keyed, key: unknown): unknown {
  return isMap(value) ? value.get(key) : value[key as PropertyKey];
}

/** The keys that are equal to `key`. Objects and matchers may find several. */
function keysLike(context: Keyed, key: unknown, comparison: Comparison): unknown[] {
  if (isObject(key)) return keysOf(context).filter((own) => comparison.equal(own, key));
  const { value } = context;
  if (isMap(value)) return value.has(key) ? [key] : [];
  const isThere = Object.prototype.propertyIsEnumerable.call(value, key as PropertyKey);
  return isThere ? [typeof key === "symbol" ? key : String(key)] : [];
}

function requireKey(context: Keyed, key: unknown, found: readonly unknown[]): CheckLogic<unknown> {
  return beginCheck<unknown>(context).failWhen(
    () => found.length === 0,
    "The {checked} does not contain the key {key}.",
    (print) => ({ values: { key: print(key) }, note: nearestKeyNote(keysOf(context), key, print) }),
  );
}

function containsKey(context: Keyed, key: unknown): Verdict {
  const found = keysLike(context, key, comparisonFor(context));
  const logic = requireKey(context, key, found).onNegate(
    "The {checked} contains the key {key} whereas it should not.",
    (print) => ({ values: { key: print(found[0]) }, focus: [found[0]] }),
  );
  const part = found.length > 0 ? valueAt(context, found[0]) : undefined;
  return endWithPart(logic, part, memberName(context, found[0]));
}

function containsValue(context: Keyed, value: unknown): Verdict {
  const comparison = comparisonFor(context), keys = keysOf(context);
  const index = keys.findIndex((key) => comparison.equal(valueAt(context, key), value));
  return beginCheck(context)
    .failWhen(() => index < 0, "The {checked} does not contain the expected value.")
    .defineExpectedValue(value, "containing", "not containing")
    .onNegate(
      "The {checked} contains the given value, under the key {key}, whereas it should not.",
      (print) => ({ values: { key: print(keys[index]) }, focus: [keys[index]] }),
    )
    .endCheck();
}

function containsPair(context: Keyed, key: unknown, value: unknown): Verdict {
  const comparison = comparisonFor(context);
  const found = keysLike(context, key, comparison);
  return requireKey(context, key, found)
    .failWhen(
      () => !found.some((own) => comparison.equal(valueAt(context, own), value)),
      "The {checked} has another value under the key {key}.",
      (print) => ({
        values: { key: print(key) },
        details: [firstDifferenceLine(valueAt(context, found[0]), value, comparison, print)],
        focus: [found[0]],
      }),
    )
    .defineExpectedValue([key, value], "containing the pair", "not containing the pair")
    .onNegate("The {checked} contains the given pair whereas it should not.", { focus: found })
    .endCheck();
}

const checks = { containsKey, containsValue, containsPair };

export const keyedChecks: readonly Family[] = [
  { kind: { words: "a Map", accepts: isMap }, checks },
  { kind: RECORD, checks },
];
