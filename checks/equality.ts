import { beginCheck, compareValues, doubt, guard } from "../internal/api/extend.ts";
import type {
  ComparedValues,
  ComparisonOptions,
  Context,
  Verdict,
} from "../internal/api/extend.ts";
import { type Link, type Mode, type Narrowed, opposite, PASSED } from "../internal/api/chain.ts";
import { comparisonFor, isMatcher } from "../internal/api/compare.ts";
import { baseOf, isObject, isSameValue, isThenable } from "../internal/api/inspect.ts";
import { doubtAbsence } from "./support/absence/doubts.ts";
import type { Comparable, ComparableData, Primitive } from "./support/expected_types.ts";
import type { Family } from "./support/family.ts";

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
   *
   * @param expected May hold the matchers of `match` at any depth.
   * @throws {CheckUsageError} If a path in `ignoring` reaches no field of either value.
   */
  isEqualTo<Instances extends readonly unknown[] | [] = [], Given = never>(
    expected: Comparable<T, Given>,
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
  isNotEqualTo<Instances extends readonly unknown[] | [] = [], Given = never>(
    other: Comparable<T, Given>,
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
  isEquivalentTo<Instances extends readonly unknown[] | [] = [], Given = never>(
    expected: ComparableData<T, Given>,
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
  isSameReferenceAs<Given = never>(expected: Comparable<T, Given>): Link<T, M>;
  /**
   * Is another object than `other`, equal or not.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * const cart = ["tea"];
   * check(cart.slice()).isDistinctFrom(cart);
   * ```
   */
  isDistinctFrom<Given = never>(other: Comparable<T, Given>): Link<T, M>;
  /**
   * Is equal to one of `values`, and narrows to them.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("paid").isOneOf("paid", "shipped");
   * ```
   */
  isOneOf<const Values extends readonly unknown[]>(
    ...values: { [Index in keyof Values]: Comparable<T, Values[Index]> }
  ): Narrowed<T, Values[number] extends Primitive ? Values[number] : T, M>;
}

/** Ends a check whose failure lists the differences that `compared` has found. */
export function endComparison(
  context: Context<unknown>,
  expected: unknown,
  compared: ComparedValues,
  template: string,
  negatedTemplate: string,
  negatedComparison?: string,
): Verdict {
  const { isNegated } = context;
  if (compared.isEqual && !isNegated) return PASSED;
  const logic = beginCheck(context);
  if (!compared.isEqual) logic.fail(template, compared.explanation);
  return logic
    .defineExpectedValue(expected, undefined, negatedComparison)
    .onNegate(negatedTemplate)
    .endCheck();
}

/** A default value, since a family counts a parameter without one as required. */
const NO_OPTIONS: ComparisonOptions | undefined = undefined;

function compareWhole(
  context: Context<unknown>,
  expected: unknown,
  options: ComparisonOptions | undefined,
  mode?: "equivalent",
): ComparedValues {
  const compared = compareValues(context, context.value, expected, options, mode);
  if (context.isNegated && !compared.isEqual) {
    doubtAbsence(context, [context.value], [expected], { isWhole: true });
  }
  return compared;
}

function isEqualTo(context: Context<unknown>, expected: unknown, options = NO_OPTIONS): Verdict {
  // The commonest pass of all needs neither a comparison nor a builder.
  const isSame = options === undefined && Object.is(context.value, expected);
  if (isSame && !context.isNegated) return PASSED;
  return endComparison(
    context,
    expected,
    compareWhole(context, expected, options),
    "The {checked} is different from the {expected}.",
    "The {checked} is equal to the {expected} whereas it should not be.",
  );
}

function isEquivalentTo(
  context: Context<unknown>,
  expected: unknown,
  options = NO_OPTIONS,
): Verdict {
  return endComparison(
    context,
    expected,
    compareWhole(context, expected, options, "equivalent"),
    "The {checked} is not equivalent to the {expected}.",
    "The {checked} is equivalent to the {expected} whereas it should not be.",
    "not equivalent to",
  );
}

function isOfOtherKind(value: unknown, other: unknown): boolean {
  return isThenable(value) !== isThenable(other) || (isMatcher(other) && !isMatcher(value)) ||
    (typeof value === "string" && baseOf(other) === "RegExp");
}

function isSameReferenceAs(context: Context<unknown>, expected: unknown): Verdict {
  if (!isObject(context.value) && !isObject(expected)) return isEqualTo(context, expected);
  if (context.isNegated && isOfOtherKind(context.value, expected)) {
    doubt(
      context,
      "a promise, a pattern or a matcher is compared as that very object. For what it stands " +
        "for, await it, or use isNotEqualTo with a matcher. For the object, use not.satisfies, " +
        "or on a promise isInstanceOf(Promise).",
    );
  }
  return beginCheck(context)
    .failWhen(
      (sut) => !isSameValue(sut, expected),
      "The {checked} is not the same reference as the {expected}.",
      () => {
        const isCopy = isObject(expected) && comparisonFor(context).equal(context.value, expected);
        return isCopy ? { note: "They are equal, but they are two separate objects." } : {};
      },
    )
    .defineExpectedValue(expected, "the same reference as", "distinct from")
    .onNegate("The {checked} is the same reference as the {expected} whereas it should not be.")
    .endCheck();
}

function isOneOf(context: Context<unknown>, values: unknown[]): Verdict {
  guard.nonEmptyList(context, values);
  const comparison = comparisonFor(context);
  const isFound = values.some((value) => comparison.equal(context.value, value));
  if (!isFound && context.isNegated) {
    doubtAbsence(context, [context.value], values, { isWhole: true, spread: "write ...list" });
  }
  return beginCheck(context)
    .failWhen(() => !isFound, "The {checked} is not one of the {expected}.")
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
  optional: { isEqualTo: 1, isNotEqualTo: 1, isEquivalentTo: 1 },
  suitsPromise: {
    isEqualTo: ({ value }, [expected]) => value === expected,
    isSameReferenceAs: () => true,
    isDistinctFrom: (_, [other]) => isThenable(other),
  },
};
