// Puts the differences between two values into words.

import { count, isObject } from "../base/values.ts";
import { classOf } from "../inspect/classes.ts";
import type { Comparison } from "../compare/comparison.ts";
import { type Difference, differencesOf } from "../compare/differences.ts";
import { isMatcher } from "../compare/lens.ts";
import { ABSENT, isIterator } from "../inspect/shape.ts";
import { CACHE_ADVICE, isInCache } from "./caches.ts";
import { MOST_LISTED } from "./listing.ts";
import { kindInWords } from "./nouns.ts";
import { pathText, stepsOf } from "./paths.ts";
import { Printer } from "./printer.ts";
import type { MessageParts, Print } from "./report.ts";
import { briefTextDifference, firstDifference, textDifference } from "./text_difference.ts";

const LIST_ROOM = 1000;

const INSTEAD = new Map([
  ["Function", "check what it returns, or use match.any(Function)"],
  ["Promise", "await it first"],
  ["Blob", "use hasSameSequenceOfBytesAs"],
  ["File", "use hasSameSequenceOfBytesAs"],
  ["ReadableStream", "use hasSameSequenceOfBytesAs"],
  ["Response", "use hasStatus, whoseText or whoseJson"],
  ["Request", "check its url, method and headers"],
  ["CryptoKey", "export it, and compare the bytes"],
  ["WeakMap", "check its get(key)"],
  ["WeakSet", "check its has(key)"],
]);

/** The note, details and focus that explain why two values are not equal. */
export function differenceReport(
  actual: unknown,
  expected: unknown,
  comparison: Comparison,
  print: Print,
): MessageParts {
  if (typeof actual === "string" && typeof expected === "string") {
    return actual === expected ? {} : textDifference(actual, expected);
  }
  const printer = Printer.of(print);
  const { found, hasMore } = differencesOf(actual, expected, comparison, printer.tellsApart);
  const [first] = found;
  if (first?.path === undefined) {
    const markups = markupsOf(actual, expected, printer);
    if (markups !== undefined) return textDifference(...markups);
    const reason = reasonFor({ path: undefined, actual, expected }, comparison);
    return { note: reason && `${reason[0].toUpperCase()}${reason.slice(1)}`.replace(/\.?$/, ".") };
  }

  const details: string[] = [];
  let room = LIST_ROOM;
  for (const difference of found.slice(0, MOST_LISTED)) {
    const line = differenceLine(difference, comparison, print);
    room -= line.length;
    if (room < 0 && details.length > 0) break;
    details.push(line);
  }
  const rest = found.length - details.length;
  if (rest > 0) details.push(`… ${hasMore ? "over " : ""}${rest} more`);
  if (!hasMore && found.every(isInCache)) details.push(CACHE_ADVICE);

  const steps = stepsOf(first.path);
  const offset = typeof first.actual === "string" && typeof first.expected === "string"
    ? [firstDifference(first.actual, first.expected)]
    : [];
  return {
    note: `${hasMore ? "More than " : ""}${count(found.length, "difference")} found:`,
    details,
    focus: [...steps.map((step) => step.inActual), ...offset],
    expectedFocus: [...steps.map((step) => step.inExpected), ...offset],
  };
}

/** The first difference between two unequal values, on one line. */
export function firstDifferenceLine(
  actual: unknown,
  expected: unknown,
  comparison: Comparison,
  print: Print,
): string {
  const [first = { path: undefined, actual, expected }] =
    differencesOf(actual, expected, comparison, Printer.of(print).tellsApart).found;
  return differenceLine(first, comparison, print);
}

function differenceLine(difference: Difference, comparison: Comparison, print: Print): string {
  const path = pathText(stepsOf(difference.path), print);
  return (path === "" ? "" : `${path}: `) + changeText(difference, comparison, print);
}

function changeText(difference: Difference, comparison: Comparison, print: Print): string {
  const { actual, expected } = difference;
  if (actual === ABSENT) return `missing, expected ${print(expected)}`;
  if (expected === ABSENT) return `extra, found ${print(actual)}`;
  if (typeof actual === "string" && typeof expected === "string") {
    return briefTextDifference(actual, expected);
  }
  const markups = markupsOf(actual, expected, Printer.of(print));
  if (markups !== undefined) return briefTextDifference(...markups);
  const reason = reasonFor(difference, comparison);
  return `${print(actual)} instead of ${print(expected)}${reason ? ` (${reason})` : ""}`;
}

function markupsOf(a: unknown, b: unknown, printer: Printer): [string, string] | undefined {
  if (!isObject(a) || !isObject(b)) return undefined;
  const [ours, theirs] = [printer.standInFor(a), printer.standInFor(b)];
  return ours?.form === "markup" && theirs?.form === "markup" && ours.text !== theirs.text
    ? [ours.text, theirs.text]
    : undefined;
}

/** What the two printed values alone would not make plain. */
function reasonFor({ actual, expected }: Difference, comparison: Comparison): string | undefined {
  if (isMatcher(expected)) return expected.whyNot?.(actual);
  if (!isObject(actual) || !isObject(expected)) return undefined;
  const { lens } = comparison.solver;
  if (lens.hasComparer(actual) && lens.hasComparer(expected)) {
    return "the comparer says they differ";
  }
  const [a, b] = lens.shapesOf(actual, expected);
  if (isIterator(actual) && a.kind === "opaque") {
    return "an iterator equals only itself: use containsExactly";
  }
  if (a.type !== b.type) {
    const kinds = [kindInWords(actual), kindInWords(expected)];
    return kinds[0] === kinds[1]
      ? "they are of two classes with the same name"
      : `it is ${kinds[0]}, not ${kinds[1]}`;
  }
  if (a.kind !== "opaque" && b.kind !== "opaque") return undefined;

  const advice = INSTEAD.get(classOf(actual).base) ?? "check its members, or give a comparer";
  return `${kindInWords(actual)} equals only itself: ${advice}`;
}
