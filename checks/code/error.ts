import { requireClass, requireNeedle, requirePattern } from "../../internal/base/arguments.ts";
import { type AnyClass, type Class, type Fields, search } from "../../internal/base/values.ts";
import type { LinkWith, Mode, On } from "../../internal/chain/types.ts";
import { baseOf, isInstance } from "../../internal/inspect/classes.ts";
import { isForeignMatcher } from "../../internal/inspect/libraries/foreign_matchers.ts";
import { isMatcher } from "../../internal/inspect/matcher.ts";
import { beginCheck } from "../../internal/builder/builder.ts";
import { type Context, internalContextOf, partName } from "../../internal/builder/context.ts";
import { endWithMemo } from "../../internal/builder/chain_memo.ts";
import type { Verdict } from "../../internal/builder/verdict.ts";
import {
  differenceDetails,
  differenceReport,
} from "../../internal/message/diff/difference_report.ts";
import { listed } from "../../internal/message/details.ts";
import type { Comparable } from "../support/expected_types.ts";
import type { Family } from "../support/family.ts";
import type { MemberChecks } from "../object/object.ts";
import { requireProperty } from "../object/properties.ts";
import { comparisonFor } from "../support/comparing.ts";
import { doubtAbsence, doubtInText } from "../support/absence/doubts.ts";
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
    const comparison = comparisonFor(context);
    return logic
      .failWhen(
        () => !comparison.equal(message, expected),
        typeof expected === "string" && expected !== "" && message.includes(expected)
          ? "The {checked} is different from the {expected}, which is only a part of it."
          : "The {checked} is different from the {expected}.",
        (print) => differenceReport(message, expected, comparison, print),
      )
      .defineExpectedValue(expected)
      .onNegate("The {checked} is equal to the {expected} whereas it should not be.")
      .endCheck();
  }
  requirePattern("withMessage", expected);
  if (context.isNegated) doubtInText(context, message, (text) => search(expected, text) !== null);
  return logic
    .failWhen(
      () => search(expected, message) === null,
      "The {checked} does not match the expected pattern{briefly}.",
    )
    .defineExpectedValue(expected, "matching", "not matching")
    .onNegate("The {checked} matches the given pattern{briefly} whereas it should not.")
    .endCheck();
}

function withMessageContaining(context: Context<Error>, text: string): Verdict {
  requireNeedle("withMessageContaining", text);
  const message = String(context.value.message);
  if (context.isNegated) doubtInText(context, message, (plain) => plain.includes(text));
  return beginCheck(context)
    .checkSutAttributes(() => message, "error's message")
    .failWhen(
      () => !message.includes(text),
      "The {checked} does not contain the {expected}.",
    )
    .defineExpectedValue(text, "containing", "not containing")
    .onNegate("The {checked} contains the {expected} whereas it should not.")
    .endCheck();
}

function withProperty(context: Context<Error>, key: PropertyKey, value: unknown): Verdict {
  const logic = requireProperty(context, key), comparison = comparisonFor(context);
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
  requireClass("dueTo", type);
  const causes = causesOf(context.value, (cause) => isInstance(cause, type)), cause = causes.at(-1);
  const logic = beginCheck(context)
    .failWhen(() => causes.length === 0, "The {checked} has no cause.")
    .failWhen(
      () => !isInstance(cause, type),
      "The {checked} has no cause of the {expected}. Its causes:",
      (print) => ({
        details: listed(causes, print, "cause"),
      }),
    )
    .defineExpectedType(type)
    .onNegate("The {checked} has a cause of the {expected} whereas it should not.");
  return endWithMemo(logic, internalContextOf(context).memo, {
    value: cause,
    name: partName(context, "cause"),
  });
}

function whichMessage(context: Context<Error>): Verdict {
  return beginCheck(context).navigateTo(context.value.message, { key: "message" });
}

export const errorChecks: Family = {
  kind: { words: "an error", accepts: (value) => baseOf(value) === "Error" },
  checks: { withMessage, withMessageContaining, withProperty, dueTo, whichMessage },
  surplusAdvice: {
    dueTo: "Write dueTo(Class).withMessage(…).",
    whichMessage: "Write withMessage(…).",
  },
};
