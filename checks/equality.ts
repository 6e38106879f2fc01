import { requireItems } from "../internal/base/arguments.ts";
import { misuse } from "../internal/base/errors.ts";
import { isObject, isSameValue } from "../internal/base/values.ts";
import type { Link, Mode, Narrowed } from "../internal/chain/types.ts";
import type { Comparison } from "../internal/compare/comparison.ts";
import { reachesField } from "../internal/compare/ignored_paths.ts";
import { type Comparer, type Rules, rulesOf, type Tolerance } from "../internal/compare/rules.ts";
import { beginCheck } from "../internal/logic/builder.ts";
import { type Context, situationOf } from "../internal/logic/context.ts";
import type { Verdict } from "../internal/logic/verdict.ts";
import { differenceReport } from "../internal/message/difference_report.ts";
import { quoteWindow } from "../internal/message/escape.ts";
import type { Equivalent, Expected, Primitive } from "./support/expected_types.ts";
import type { Family } from "./support/family.ts";
import { comparisonFor, opposite } from "./support/building_blocks.ts";

/** What a comparison lets pass. */
export interface ComparisonOptions<Instances extends readonly unknown[] = never[]> {
  /** Paths from the root, such as `"lines.*.id"`, where `*` is any one key or item. */
  readonly ignoring?: readonly string[];
  /** How far apart two numbers may be, at any depth. */
  readonly tolerance?: Tolerance;
  /** Pairs of a class and the function that compares two of its instances. */
  readonly comparers?: { readonly [Index in keyof Instances]: Comparer<Instances[Index]> };
}

/** The checks that compare any value with another. */
export interface EqualityChecks<T, M extends Mode> {
  /**
   * Is strictly and structurally equal to `expected`.
   *
   * ```ts
   * import { check, match } from "@checkthat/check";
   * check({ id: 7, tags: ["new"] }).isEqualTo({ id: match.any(Number), tags: ["new"] });
   * check({ id: 7, net: 0.1 + 0.2 })
   *   .isEqualTo({ id: 0, net: 0.3 }, { ignoring: ["id"], tolerance: 1e-9 });
   * ```
   */
  isEqualTo<Instances extends readonly unknown[] | [] = []>(
    expected: T | Expected<T>,
    options?: ComparisonOptions<Instances>,
  ): Link<T, M>;
  /**
   * Is not structurally equal to `other`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check([1, 2]).isNotEqualTo([2, 1]);
   * ```
   */
  isNotEqualTo<Instances extends readonly unknown[] | [] = []>(
    other: T | Expected<T>,
    options?: ComparisonOptions<Instances>,
  ): Link<T, M>;
  /**
   * Holds the same data as `expected`. At every depth, order and the kind of container don't
   * count; duplicates do.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check({ tags: ["a", "b"] }).isEquivalentTo({ tags: new Set(["b", "a"]) });
   * ```
   */
  isEquivalentTo<Instances extends readonly unknown[] | [] = []>(
    expected: T | Equivalent<T>,
    options?: ComparisonOptions<Instances>,
  ): Link<T, M>;
  /**
   * Is the very same object as `expected`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * const cart = ["tea"];
   * check(cart.sort()).isSameReferenceAs(cart);
   * ```
   */
  isSameReferenceAs(expected: T | Expected<T>): Link<T, M>;
  /**
   * Is another object than `other`, equal or not.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * const cart = ["tea"];
   * check(cart.slice()).isDistinctFrom(cart);
   * ```
   */
  isDistinctFrom(other: T | Expected<T>): Link<T, M>;
  /**
   * Is equal to one of `values`, and narrows to them.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("paid").isOneOf("paid", "shipped");
   * ```
   */
  isOneOf<const Values extends readonly (T | Expected<T>)[]>(
    ...values: Values
  ): Narrowed<T, Values[number] extends Primitive ? Values[number] : T, M>;
}

/** Stands for options that were left out, so that the usual call validates nothing. */
const NO_OPTIONS = Object.freeze({});

/** The comparison that `options` describe, once it is sure that they apply to the values. */
export function comparisonWith(
  context: Context<unknown>,
  mode: Rules["mode"],
  expected: unknown,
  options: unknown,
): Comparison {
  const { checkName } = situationOf(context);
  const comparison = comparisonFor(context, rulesOf(checkName, mode, options));
  for (const path of comparison.rules.ignoring) {
    if (reachesField(path, [context.value, expected], comparison.solver.lens)) continue;
    misuse(
      `use ${checkName}`,
      `ignoring ${quoteWindow(path, 100)} matches no field of either value. ` +
        'Paths start at the root, and "*" stands for any one key or item.',
    );
  }
  return comparison;
}

/** The body of the checks that explain their failure by a list of differences. */
export function compare(
  context: Context<unknown>,
  expected: unknown,
  comparison: Comparison,
  template: string,
  negatedTemplate: string,
  negatedComparison?: string,
): Verdict {
  const logic = beginCheck(context);
  if (!comparison.equal(context.value, expected)) {
    logic.fail(template, (print) => differenceReport(context.value, expected, comparison, print));
  }
  return logic
    .defineExpectedValue(expected, undefined, negatedComparison)
    .onNegate(negatedTemplate)
    .endCheck();
}

function isEqualTo(
  context: Context<unknown>,
  expected: unknown,
  options: unknown = NO_OPTIONS,
): Verdict {
  return compare(
    context,
    expected,
    options === NO_OPTIONS
      ? comparisonFor(context)
      : comparisonWith(context, "equal", expected, options),
    "The {checked} is different from the {expected}.",
    "The {checked} is equal to the {expected} whereas it should not be.",
  );
}

function isEquivalentTo(
  context: Context<unknown>,
  expected: unknown,
  options: unknown = {},
): Verdict {
  return compare(
    context,
    expected,
    comparisonWith(context, "equivalent", expected, options),
    "The {checked} is not equivalent to the {expected}.",
    "The {checked} is equivalent to the {expected} whereas it should not be.",
    "not equivalent to",
  );
}

function isSameReferenceAs(context: Context<unknown>, expected: unknown): Verdict {
  return beginCheck(context)
    .failWhen(
      (sut) => !isSameValue(sut, expected),
      "The {checked} is not the same reference as the {expected}.",
      () => {
        const isCopy = isObject(expected) && comparisonFor(context).equal(context.value, expected);
        return isCopy ? { note: "They are equal, but two objects." } : {};
      },
    )
    .defineExpectedValue(expected, "the same reference as", "distinct from")
    .onNegate("The {checked} is the same reference as the {expected} whereas it should not be.")
    .endCheck();
}

function isOneOf(context: Context<unknown>, values: unknown[]): Verdict {
  requireItems("isOneOf", values);
  const comparison = comparisonFor(context);
  return beginCheck(context)
    .failWhen(
      (sut) => !values.some((value) => comparison.equal(sut, value)),
      "The {checked} is not one of the {expected}.",
    )
    .definePossibleValues(values)
    .onNegate("The {checked} is one of the {expected} whereas it should not be.")
    .endCheck();
}

export const equalityChecks: Family = {
  listChecks: { isOneOf },
  checks: {
    isEqualTo,
    isNotEqualTo: opposite(isEqualTo),
    isEquivalentTo,
    isSameReferenceAs,
    isDistinctFrom: opposite(isSameReferenceAs),
  },
  suitsPromise: {
    isEqualTo: ({ value }, [expected]) => value === expected,
    isSameReferenceAs: () => true,
  },
};
