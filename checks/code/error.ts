import { beginCheck, compareValues, guard } from "../../internal/api/extend.ts";
import type { AnyClass, Class, Context, Verdict } from "../../internal/api/extend.ts";
import { endCheckOn, type LinkWith, type Mode, type On } from "../../internal/api/chain.ts";
import { comparisonFor, isForeignMatcher, isMatcher } from "../../internal/api/compare.ts";
import { baseOf, type Fields, isInstance, search } from "../../internal/api/inspect.ts";
import { differenceDetails, listed } from "../../internal/api/message.ts";
import type { MemberChecks } from "../object/object.ts";
import { beginWithProperty } from "../object/properties.ts";
import { doubtAbsence, findInText } from "../support/absence/doubts.ts";
import type { Comparable } from "../support/expected_types.ts";
import type { Family } from "../support/family.ts";
import { causesOf } from "../support/inner_errors.ts";

/**
 * A link on an error, which offers the error checks without `.and`.
 * @internal
 */
export type ErrorLink<T, M extends Mode> = LinkWith<T, ErrorChecks<T, M> & MemberChecks<T, M>, M>;

/** The checks of an error. */
export interface ErrorChecks<T, M extends Mode> {
  /**
   * Has just that message, or one in which the pattern is found.
   *
   * ```ts
   * import { checkCode } from "@checkthat/check";
   * checkCode(() => BigInt(0.5)).throws(RangeError).withMessage(/integer/);
   * ```
   */
  withMessage(expected: string | RegExp): ErrorLink<T, M>;
  /**
   * Has a message with `text` somewhere in it.
   *
   * ```ts
   * import { checkCode } from "@checkthat/check";
   * checkCode(() => BigInt(0.5)).throws(RangeError).withMessageContaining("integer");
   * ```
   */
  withMessageContaining(text: string): ErrorLink<T, M>;
  /**
   * Has the property `key`, equal to `value`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(Object.assign(new Error(), { code: 404 })).withProperty("code", 404);
   * ```
   */
  withProperty<
    Key extends keyof NonNullable<T> | (PropertyKey & NonNullable<unknown>),
    Given = never,
  >(
    key: Key,
    value: Comparable<Key extends keyof NonNullable<T> ? NonNullable<T>[Key] : unknown, Given>,
  ): ErrorLink<T, M>;
  /**
   * Has an instance of `type` anywhere down its chain of causes, and goes on with that cause. Both
   * errors of a SuppressedError count as causes.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Error("save", { cause: new RangeError("full") })).dueTo(RangeError).withMessage("full");
   * ```
   */
  dueTo<Cause>(type: AnyClass<Cause>): ErrorLink<M["isNegated"] extends true ? T : Cause, M>;
  /**
   * Goes on with the message.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Error("no order")).whichMessage().contains("order");
   * ```
   */
  whichMessage(): On<string, M>;
}

function withMessage(context: Context<Error>, expected: string | RegExp): Verdict {
  const message = String(context.value.message);
  const logic = beginCheck(context).checkSutAttributes(() => message, "error's message");
  if (context.isNegated && typeof expected === "string") {
    doubtAbsence(context, [message], [expected]);
  }
  if (typeof expected === "string" || isMatcher(expected) || isForeignMatcher(expected)) {
    const { isEqual, explanation } = compareValues(context, message, expected);
    return logic
      .failWhen(
        () => !isEqual,
        typeof expected === "string" && expected !== "" && message.includes(expected)
          ? "The {checked} is different from the {expected}, which is only a part of it."
          : "The {checked} is different from the {expected}.",
        explanation,
      )
      .defineExpectedValue(expected)
      .onNegate("The {checked} is equal to the {expected} whereas it should not be.")
      .endCheck();
  }
  guard.pattern(context, expected);
  const found = findInText(context, message, (text) => search(expected, text));
  return logic
    .failWhen(() => found === null, "The {checked} does not match the expected pattern{briefly}.")
    .defineExpectedValue(expected, "matching", "not matching")
    .onNegate("The {checked} matches the given pattern{briefly} whereas it should not.")
    .endCheck();
}

function withMessageContaining(context: Context<Error>, text: string): Verdict {
  guard.nonEmptyString(context, text);
  const message = String(context.value.message);
  const isThere = findInText(context, message, (all) => all.includes(text));
  return beginCheck(context)
    .checkSutAttributes(() => message, "error's message")
    .failWhen(() => !isThere, "The {checked} does not contain the {expected}.")
    .defineExpectedValue(text, "containing", "not containing")
    .onNegate("The {checked} contains the {expected} whereas it should not.")
    .endCheck();
}

function withProperty(context: Context<Error>, key: PropertyKey, value: unknown): Verdict {
  const logic = beginWithProperty(context, key), comparison = comparisonFor(context);
  const actual = (context.value as unknown as Fields)[key];
  if (context.isNegated && key in context.value) doubtAbsence(context, [actual], [value]);
  return logic
    .failWhen(
      () => !comparison.equal(actual, value),
      "The property {key} of the {checked} is different from the expected one{briefly}.",
      (print) => ({
        values: { key: print(key) },
        details: differenceDetails(actual, value, comparison, print),
      }),
    )
    .defineExpectedValue({ [key]: value }, "with the property", "without the property")
    .onNegate("The {checked} has the given property{briefly} whereas it should not.")
    .endCheck();
}

function dueTo(context: Context<Error>, type: Class): Verdict {
  guard.class(context, type);
  const causes = causesOf(context.value, (cause) => isInstance(cause, type)), cause = causes.at(-1);
  const logic = beginCheck(context)
    .failWhen(() => causes.length === 0, "The {checked} has no cause.")
    .failWhen(
      () => !isInstance(cause, type),
      "The {checked} has no cause of the {expected}. Its causes:",
      (print) => ({ details: listed(causes, print, "cause") }),
    )
    .defineExpectedType(type)
    .onNegate("The {checked} has a cause of the {expected} whereas it should not.");
  return endCheckOn(context, logic, cause, "cause");
}

function whichMessage(context: Context<Error>): Verdict {
  return beginCheck(context).navigateTo(context.value.message, { key: "message" });
}

export const errorChecks: Family = {
  kinds: [{ words: "an error", accepts: (value) => baseOf(value) === "Error" }],
  checks: { withMessage, withMessageContaining, withProperty, dueTo, whichMessage },
  surplusAdvice: {
    dueTo: "Write dueTo(Class).withMessage(…).",
    whichMessage: "Write withMessage(…).",
  },
};
