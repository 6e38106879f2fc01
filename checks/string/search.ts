import { beginCheck, guard } from "../../internal/api/extend.ts";
import type { Context, MessageParts, Print, Verdict } from "../../internal/api/extend.ts";
import { endWithMemo, type Link, type LinkWith, type Mode } from "../../internal/api/chain.ts";
import { search } from "../../internal/api/inspect.ts";
import { firstDifference, listed, positionIn, soleDifference } from "../../internal/api/message.ts";
import { findInText } from "../support/absence/doubts.ts";
import {
  Contained,
  containedItems,
  endInThatOrder,
  endNoneOf,
  refuseNegatedList,
} from "../support/contained.ts";
import { type Family, STRING } from "../support/family.ts";
import { fitsWildcards } from "./wildcards.ts";

/** What can follow `contains` on a string. */
export interface AfterStringContains<T, M extends Mode> {
  /**
   * Each part is there just once.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("tea, milk").contains("tea").once();
   * ```
   */
  once(): Link<T, M> & AfterStringContains<T, M>;
  /**
   * The parts follow each other, without overlap.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("tea, milk").contains("tea", "milk").inThatOrder();
   * ```
   */
  inThatOrder(): Link<T, M> & AfterStringContains<T, M>;
}

/** The checks that look for something in a string. */
export interface StringSearchChecks<T, M extends Mode> {
  /**
   * Contains every one of `parts`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("tea, milk").contains("milk", "tea");
   * ```
   *
   * @throws {CheckUsageError} For no part, an empty one, or several under `not`.
   */
  contains(...parts: string[]): LinkWith<T, AfterStringContains<T, M>, M>;
  /**
   * Contains not one of `parts`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("ord_1").containsNoneOf(" ", "-");
   * ```
   */
  containsNoneOf(...parts: string[]): Link<T, M>;
  /**
   * Starts with `prefix`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("ord_1").startsWith("ord_");
   * ```
   *
   * @throws {CheckUsageError} For an empty `prefix`, which verifies nothing.
   */
  startsWith(prefix: string): Link<T, M>;
  /**
   * Ends with `suffix`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("bill.pdf").endsWith(".pdf");
   * ```
   *
   * @throws {CheckUsageError} For an empty `suffix`, which verifies nothing.
   */
  endsWith(suffix: string): Link<T, M>;
  /**
   * Has a match of `pattern`, whose `lastIndex` is neither read nor changed.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("ord_12").matches(/^ord_\d+$/);
   * ```
   */
  matches(pattern: RegExp): Link<T, M>;
  /**
   * Fits `pattern` as a whole, where `*` is any text and `?` is one character.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("bill-7.pdf").matchesWildcards("bill-?.*");
   * ```
   */
  matchesWildcards(pattern: string): Link<T, M>;
}

function requireParts(context: Context<string>, parts: readonly string[]): void {
  guard.nonEmptyList(context, parts);
  for (const part of parts) guard.nonEmptyString(context, part);
}

/** Says so if only case, white space or the like keeps `part` from being found. */
function nearMiss(
  text: string,
  part: string,
  method: "includes" | "startsWith" | "endsWith",
): string | undefined {
  const difference = soleDifference(text, part, (a, b) => b !== "" && a[method](b));
  return difference && `There is a near match, which differs only in ${difference}.`;
}

/** Where `text` has about the longest prefix of `part`, ignoring case. A long text is shown there. */
function nearestPlace(text: string, part: string): number {
  const all = text.toLowerCase(), wanted = part.trim().toLowerCase();
  let place = 0;
  for (let length = 1; length <= wanted.length; length *= 2) {
    const found = all.indexOf(wanted.slice(0, length * 2), place);
    if (found < 0) break;
    place = found;
  }
  return place;
}

function foundAt(text: string, parts: readonly string[], print: Print): MessageParts {
  const lineFor = (part: string): string =>
    `${print(part)} at ${positionIn(text, text.indexOf(part))}`;
  return { details: listed(parts, lineFor, "string"), focus: [text.indexOf(parts[0]!)] };
}

function contains(context: Context<string>, parts: string[]): Verdict {
  requireParts(context, parts);
  refuseNegatedList(context, parts);
  const text = context.value;
  const missing = parts.filter((part) => !findInText(context, text, (all) => all.includes(part)));
  const logic = beginCheck(context)
    .failWhen(
      () => missing.length > 0,
      parts.length > 1
        ? "The {checked} does not contain all of the {expected}."
        : "The {checked} does not contain the expected text{briefly}.",
      (print) => ({
        note: missing.length === 1 ? nearMiss(text, missing[0]!, "includes") : undefined,
        focus: [nearestPlace(text, missing[0]!)],
        details: parts.length > 1
          ? listed(missing, (part) => `missing: ${print(part)}`, "string")
          : [],
      }),
    )
    .onNegate(
      "The {checked} contains the given text{briefly} whereas it should not.",
      (print) => foundAt(text, parts, print),
    );
  if (parts.length > 1) logic.defineExpectedValues(parts, "containing");
  else logic.defineExpectedValue(parts[0], "containing", "not containing");
  return endWithMemo(logic, new Contained(parts));
}

function containsNoneOf(context: Context<string>, parts: string[]): Verdict {
  requireParts(context, parts);
  const { value: text, isNegated } = context;
  const found = parts.filter((part) =>
    findInText(context, text, (all) => all.includes(part), !isNegated)
  );
  return endNoneOf(context, parts, found.length > 0, (print) => foundAt(text, found, print));
}

function once(context: Context<string>): Verdict {
  const parts = containedItems(context) as string[];
  const text = context.value;
  const again = (part: string): number => text.indexOf(part, text.indexOf(part) + 1);
  const repeated = parts.filter((part) => again(part) >= 0);
  const places = (part: string): string =>
    `at ${positionIn(text, text.indexOf(part))} and at ${positionIn(text, again(part))}`;
  return beginCheck(context)
    .failWhen(
      () => repeated.length > 0,
      "The {checked} contains the {expected} more than once.",
      (print) => ({
        details: listed(repeated, (part) => `${print(part)} ${places(part)}`, "string"),
        focus: [again(repeated[0]!)],
      }),
    )
    .defineExpectedValues(parts, "once each")
    .cantBeNegated()
    .endCheck();
}

function inThatOrder(context: Context<string>): Verdict {
  const parts = containedItems(context) as string[];
  const text = context.value;
  let from = 0;
  const lost = parts.findIndex((part) => {
    const at = text.indexOf(part, from);
    if (at >= 0) from = at + part.length;
    return at < 0;
  });
  return endInThatOrder(context, lost < 0, (print) => ({
    details: [
      `${print(parts[lost])} is not found after ${print(parts[lost - 1])}, ` +
      `which ends before ${positionIn(text, from)}`,
    ],
    focus: [from],
  }));
}

function startOrEnd(verb: "start" | "end"): (context: Context<string>, part: string) => Verdict {
  const method = `${verb}sWith` as const;
  const template = `The {checked} does not ${verb} with the expected text{briefly}.`;
  const negated = `The {checked} ${verb}s with the given text{briefly} whereas it should not.`;
  const [words, inverse] = [`${verb}ing with`, `not ${verb}ing with`];
  return (context, part) => {
    guard.nonEmptyString(context, part);
    const text = context.value;
    const isThere = findInText(context, text, (all) => all[method](part));
    return beginCheck(context)
      .failWhen(
        () => !isThere,
        template,
        () => ({
          note: nearMiss(text, part, method),
          focus: [verb === "end" ? text.length : firstDifference(text, part)],
        }),
      )
      .defineExpectedValue(part, words, inverse)
      .setValuesIndex(verb === "end" ? text.length : 0)
      .onNegate(negated)
      .endCheck();
  };
}

function matches(context: Context<string>, pattern: RegExp): Verdict {
  guard.pattern(context, pattern);
  const found = findInText(context, context.value, (text) => search(pattern, text));
  return beginCheck(context)
    .failWhen(() => found === null, "The {checked} does not match the expected pattern{briefly}.")
    .defineExpectedValue(pattern, "matching", "not matching")
    .onNegate(
      "The {checked} matches the given pattern{briefly} whereas it should not.",
      (print) => ({
        details: [`${print(found![0])} at ${positionIn(context.value, found!.index)}`],
        focus: [found!.index],
      }),
    )
    .endCheck();
}

function matchesWildcards(context: Context<string>, pattern: string): Verdict {
  guard.string(context, pattern);
  const fits = findInText(context, context.value, (text) => fitsWildcards(text, pattern));
  return beginCheck(context)
    .failWhen(() => !fits, "The {checked} does not match the expected wildcards{briefly}.")
    .defineExpectedValue(pattern, "matching", "not matching")
    .onNegate("The {checked} matches the given wildcards{briefly} whereas it should not.")
    .endCheck();
}

export const stringSearchChecks: Family = {
  kinds: [STRING],
  listChecks: { contains, containsNoneOf },
  checks: {
    once,
    inThatOrder,
    startsWith: startOrEnd("start"),
    endsWith: startOrEnd("end"),
    matches,
    matchesWildcards,
  },
  surplusAdvice: { once: "For another count, check the size of text.match(/part/g)." },
};
