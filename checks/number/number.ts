import { beginCheck, MessageOption, misuse, wrongArgument } from "../../internal/api/extend.ts";
import type { CheckLogic, Context, Verdict } from "../../internal/api/extend.ts";
import { type Link, type Mode, opposite } from "../../internal/api/chain.ts";
import { requireTolerance, type Tolerance } from "../../internal/api/compare.ts";
import type { Family } from "../support/family.ts";
import { is, type Predicate } from "../support/predicates.ts";
import { BY_AMOUNT, checksFor, endCloseness, endRelation } from "../support/relations.ts";
import { gapBetween, isInteger, isNumeric, isWithin, withoutBigint } from "./closeness.ts";
import type { Numeric } from "./closeness.ts";
import type { OrderingChecks } from "./ordering.ts";

/** The checks of a number or a bigint, whichever `N` is. */
export interface NumberChecks<T, N, M extends Mode> extends OrderingChecks<T, N, M> {
  /**
   * Is 0, -0 or 0n.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(0).isZero();
   * ```
   */
  isZero(): Link<T, M>;
  /**
   * Is not zero.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(-1).isNotZero();
   * ```
   */
  isNotZero(): Link<T, M>;
  /**
   * Is greater than zero.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(1).isStrictlyPositive();
   * ```
   */
  isStrictlyPositive(): Link<T, M>;
  /**
   * Is zero or greater.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(0).isPositiveOrZero();
   * ```
   */
  isPositiveOrZero(): Link<T, M>;
  /**
   * Is less than zero.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(-1).isStrictlyNegative();
   * ```
   */
  isStrictlyNegative(): Link<T, M>;
  /**
   * Is zero or less.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(0).isNegativeOrZero();
   * ```
   */
  isNegativeOrZero(): Link<T, M>;
  /**
   * Lies between `min` and `max`, both included.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(12).isInRange(1, 12);
   * ```
   *
   * @throws {CheckUsageError} If `min` is above `max`, or either is NaN.
   */
  isInRange(min: N, max: N): Link<T, M>;
  /**
   * Is at most `tolerance` away from `expected`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(0.1 + 0.2).isCloseTo(0.3, 1e-9);
   * ```
   *
   * @param tolerance The largest gap, or `{ abs, rel }`, where `rel` is a share of the larger number.
   */
  isCloseTo(expected: N, tolerance: N | Tolerance): Link<T, M>;
  /**
   * Is a whole number.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(12).isInteger();
   * ```
   */
  isInteger(): Link<T, M>;
  /**
   * Is neither infinite nor NaN.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(1 / 3).isFinite();
   * ```
   */
  isFinite(): Link<T, M>;
  /**
   * Is NaN.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(Number("tea")).isNaN();
   * ```
   */
  isNaN(): Link<T, M>;
  /**
   * Has every bit that `flag` has.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(0b110).hasFlag(0b010);
   * ```
   */
  hasFlag(flag: N): Link<T, M>;
}

function requireNumber(context: Context<unknown>, value: unknown): void {
  if (!isNumeric(value) || value !== value) {
    wrongArgument(context, "a number", value);
  }
}

function beginComparing(context: Context<Numeric>): CheckLogic<Numeric> {
  return beginCheck(context).failEitherWayWhen(
    Number.isNaN,
    "The {checked} is NaN, which cannot be compared.",
    MessageOption.NoCheckedBlock | MessageOption.NoExpectedBlock,
  );
}

function sign(words: string, holds: (value: Numeric) => boolean): Predicate<Numeric> {
  const check = is(words, holds);
  return (context) =>
    Number.isNaN(context.value) ? beginComparing(context).endCheck() : check(context);
}

function isInRange(context: Context<Numeric>, min: Numeric, max: Numeric): Verdict {
  requireNumber(context, min);
  requireNumber(context, max);
  if (min > max) {
    misuse(context, `the range from ${min} to ${max} is empty. Swap its ends.`);
  }
  const options = { values: { min, max } };
  return beginComparing(context)
    .failWhen((sut) => sut < min, "The {checked} is below the range from {min} to {max}.", options)
    .failWhen((sut) => sut > max, "The {checked} is above the range from {min} to {max}.", options)
    .onNegate(
      "The {checked} is in the range from {min} to {max} whereas it should not be.",
      options,
    )
    .endCheck();
}

function isCloseTo(
  context: Context<Numeric>,
  expected: Numeric,
  tolerance: bigint | Tolerance,
): Verdict {
  requireNumber(context, expected);
  requireTolerance("isCloseTo", withoutBigint(tolerance));
  const { value } = context;
  return endCloseness(
    beginComparing(context),
    isWithin(value, expected, tolerance),
    expected,
    () => ({ gap: gapBetween(value, expected), tolerance }),
  );
}

function hasFlag(context: Context<Numeric>, flag: Numeric): Verdict {
  if (!isInteger(flag) || flag === 0 || flag === 0n) {
    wrongArgument(context, "a whole number with a bit set", flag);
  }
  const missing = (): bigint => BigInt(flag) & ~BigInt(context.value);
  return beginCheck(context)
    .failEitherWayWhen(
      (sut) => !isInteger(sut),
      "The {checked} is not an integer, so it has no flags.",
    )
    .failWhen(
      () => missing() !== 0n,
      "The {checked} does not have the expected flag{briefly}. It lacks the bits {bits}.",
      () => ({ values: { bits: missing().toString(2).replace(/^-?/, "$&0b") } }),
    )
    .defineExpectedValue(flag, "with the flag", "without the flag")
    .onNegate("The {checked} has the given flag{briefly} whereas it should not.")
    .endCheck();
}

const isZero = is("zero", (value: Numeric) => value === 0 || value === 0n);

export const numberChecks: Family = {
  kinds: [{ words: "a number", accepts: isNumeric }],
  checks: {
    isZero,
    isNotZero: opposite(isZero),
    isStrictlyPositive: sign("strictly positive", (value) => value > 0),
    isPositiveOrZero: sign("positive or zero", (value) => value >= 0),
    isStrictlyNegative: sign("strictly negative", (value) => value < 0),
    isNegativeOrZero: sign("negative or zero", (value) => value <= 0),
    ...checksFor(BY_AMOUNT, (relation) => (context: Context<Numeric>, limit: Numeric): Verdict => {
      requireNumber(context, limit);
      return endRelation(beginComparing(context), relation, [context.value, limit], limit);
    }),
    isInRange,
    isCloseTo,
    isInteger: is("an integer", isInteger),
    isFinite: is("finite", (value) => typeof value === "bigint" || Number.isFinite(value)),
    isNaN: is("NaN", Number.isNaN),
    hasFlag,
  },
};
