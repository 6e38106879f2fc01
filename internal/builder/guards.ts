// How a check refuses a value of the wrong kind, or a call that is wrong.

import {
  answerOf,
  refuse,
  requireAmount,
  requireClass,
  requireFunction,
  requireOptions,
  requireString,
} from "../base/arguments.ts";
import { cannot } from "../base/errors.ts";
import { hasMethod, isNullish, peek } from "../base/values.ts";
import { kindInWords } from "../message/nouns.ts";
import { MessageOption } from "../message/report.ts";
import { beginCheck } from "./builder.ts";
import { type Context, requireContext } from "./context.ts";
import type { Verdict } from "./verdict.ts";

/**
 * The verdict on a value that the check cannot judge. It fails with or without `not`.
 *
 * ```ts
 * import { check } from "@checkthat/check";
 * import { beginCheck, type Context, failureOf, wrongKind } from "@checkthat/check/extend";
 * function isSecure(context: Context<unknown>) {
 *   const url = context.value;
 *   if (!(url instanceof URL)) return wrongKind(context, "a URL");
 *   return beginCheck(context)
 *     .failWhen(() => url.protocol !== "https:", "The {checked} is not secure.")
 *     .endCheck();
 * }
 * check(failureOf(() => check.extend({ isSecure })(7).isSecure()))
 *   .contains("isSecure needs a URL, and got a number.");
 * ```
 *
 * @param needed The kind of value that the check is for, such as "a string or a URL".
 */
export function wrongKind(context: Context<unknown>, needed: string): Verdict {
  const { value, checkName: name } = requireContext("wrongKind", context);
  requireString("wrongKind", needed);
  const template = isNullish(value)
    ? "The {checked} is {got}, but {name} needs {needed}."
    : "The {checked} is of the wrong kind: {name} needs {needed}, and got {got}.";
  const isUnread = hasMethod(value, Symbol.asyncIterator) && needed.includes("an iterable");
  return beginCheck(context).failEitherWayWhen(() => true, template, {
    flags: isNullish(value) ? MessageOption.NoCheckedBlock : MessageOption.None,
    values: { name, needed, got: kindInWords(value) },
    note: isUnread ? "Await whoseItems() first." : undefined,
  }).endCheck();
}

/**
 * Refuses an argument of the running check: "Cannot use {check}: it needs {needed}, and got …".
 * {@linkcode guard} does this for the usual kinds of argument.
 *
 * ```ts
 * import { type Context, wrongArgument } from "@checkthat/check/extend";
 * function requirePort(context: Context<unknown>, port: number) {
 *   if (!(port >= 0 && port <= 65535)) wrongArgument(context, "a port from 0 to 65535", port);
 * }
 * ```
 *
 * @param needed What the argument should be, such as "a status code".
 * @param got The argument. The message shows a number, and only the type of any other value.
 * @throws {CheckUsageError} Always.
 */
export function wrongArgument(context: Context<unknown>, needed: string, got: unknown): never {
  return refuse(requireContext("wrongArgument", context).checkName, needed, got);
}

/**
 * Refuses a call that is wrong whatever its author meant: "Cannot use {check}: {reason}".
 *
 * ```ts
 * import { type Context, misuse } from "@checkthat/check/extend";
 * function requireRange(context: Context<unknown>, min: number, max: number) {
 *   if (min > max) misuse(context, "the range is empty. Swap its ends.");
 * }
 * ```
 *
 * @param reason What is wrong, and then how to mend the call.
 * @throws {CheckUsageError} Always. Nothing inverts, collects or retries it.
 */
export function misuse(context: Context<unknown>, reason: string): never {
  return cannot(`use ${requireContext("misuse", context).checkName}`, reason);
}

/** The type of {@linkcode guard}. Each method throws a `CheckUsageError` unless its argument is: */
export interface Guards {
  /** A string. */
  string(context: Context<unknown>, value: unknown): void;
  /** A string to look for. The empty one is found everywhere, and so verifies nothing. */
  nonEmptyString(context: Context<unknown>, value: unknown): void;
  /** An array of at least one item, such as the check's rest parameter. */
  nonEmptyList(context: Context<unknown>, value: unknown): void;
  /** A regular expression that is not empty. */
  pattern(context: Context<unknown>, value: unknown): void;
  /** A whole number, zero or more. */
  count(context: Context<unknown>, value: unknown): void;
  /** A finite number, zero or more. `what` names it in the message, as in "a tolerance". */
  amount(context: Context<unknown>, value: unknown, what: string): void;
  /** A class. */
  class(context: Context<unknown>, value: unknown): void;
  /** A function. */
  function(context: Context<unknown>, value: unknown): void;
  /** A function. Call the one that this returns, which also refuses any result but a boolean. */
  predicate<T>(context: Context<unknown>, value: (item: T) => unknown): (item: T) => boolean;
  /** An object with no keys but the `known` ones. */
  options(context: Context<unknown>, value: unknown, known: readonly string[]): void;
}

function nameOf(context: Context<unknown>): string {
  return requireContext("guard", context).checkName;
}

/**
 * Refuses an argument that is of the wrong type or verifies nothing, as the built-in checks do.
 *
 * ```ts
 * import { check, checkCode, CheckUsageError } from "@checkthat/check";
 * import { beginCheck, type Context, guard } from "@checkthat/check/extend";
 * function mentions(context: Context<string>, word: string) {
 *   guard.nonEmptyString(context, word);
 *   return beginCheck(context)
 *     .failWhen((text) => !text.includes(word), "The {checked} does not mention the word.")
 *     .endCheck();
 * }
 * checkCode(() => check.extend({ mentions })("tea").mentions("")).throws(CheckUsageError);
 * ```
 */
export const guard: Guards = Object.freeze<Guards>({
  string: (context, value) => requireString(nameOf(context), value),
  nonEmptyString(context, value): void {
    requireString(nameOf(context), value);
    if (value === "") misuse(context, "an empty string verifies nothing. Give it some text.");
  },
  nonEmptyList(context, value): void {
    if (!Array.isArray(value)) refuse(nameOf(context), "an array", value);
    if (value.length > 0) return;
    misuse(context, "with no item it verifies nothing. Give it at least one.");
  },
  pattern(context, value): void {
    if (!hasMethod(value, "exec")) refuse(nameOf(context), "a regular expression", value);
    if (peek(value, "source") !== "(?:)") return;
    misuse(context, "an empty pattern matches every string. Give it one that can fail.");
  },
  count(context, value): void {
    if (Number.isSafeInteger(value) && (value as number) >= 0) return;
    refuse(nameOf(context), "a whole number, zero or more", value);
  },
  amount: (context, value, what) => requireAmount(nameOf(context), what, value),
  class: (context, value) => requireClass(nameOf(context), value),
  function: (context, value) => requireFunction(nameOf(context), value),
  predicate(context, predicate) {
    const name = nameOf(context);
    requireFunction(name, predicate);
    return (item) => answerOf(name, predicate(item));
  },
  options: (context, value, known) => requireOptions(nameOf(context), value, known),
});
