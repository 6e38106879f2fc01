// Says what has happened to a value, where that can be known and the printed values don't show it.

import { isObject, peek, tryOrUndefined } from "../../base/values.ts";
import type { Difference } from "../../compare/explain/differences.ts";
import { agreeOutwardly } from "../../compare/comparison_view.ts";
import { hasComparer } from "../../compare/options/rules.ts";
import { baseOf, classOf } from "../../inspect/classes.ts";
import { libraryTimeOf } from "../../inspect/libraries/dates.ts";
import { isForeignMatcher } from "../../inspect/libraries/foreign_matchers.ts";
import { isIterator } from "../../inspect/items/iteration.ts";
import { isMatcher } from "../../inspect/matcher.ts";
import type { Shape } from "../../inspect/shape.ts";
import { duration } from "../values/duration.ts";
import { kindInWords } from "../nouns.ts";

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

const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)$/;
/** Doubles keep about 16 digits, and a long calculation loses a few of them. */
const ROUNDING = 1e-12;
/** A larger gap is never called rounding, even in a large sum, where it could be a cent. */
const LARGEST_ROUNDING = 1e-4;

/** A clause about two values that differ. */
export function remarkOn(difference: Difference): string | undefined {
  const { actual, expected, path, comparison } = difference;
  if (isMatcher(expected)) return expected.whyNot?.(actual);
  if (isMatcher(actual) || isForeignMatcher(actual) || isForeignMatcher(expected)) return undefined;
  if (differByRounding(actual, expected) && comparison.rules.tolerance === undefined) {
    const remedy = path ? "match.closeTo or a tolerance" : "isCloseTo";
    return `they differ only by rounding: use ${remedy}`;
  }
  if (!isObject(actual) || !isObject(expected)) return undefined;
  const { view, rules } = comparison;
  if (hasComparer(rules, actual) && hasComparer(rules, expected)) {
    return "the comparer says they differ";
  }
  const own = view.shapesOf(actual, expected);
  const [a, b] = (agreeOutwardly(...own) && view.shapes.hasShown(actual) &&
    comparison.shownOf(actual, expected, own)?.shapes) || own;
  if (isIterator(actual) && (a.kind === "opaque" || a.hiding === "certain")) {
    return "an iterator equals only itself: use containsExactly";
  }
  if (a.type !== b.type) {
    const [ours, theirs] = [kindInWords(actual), kindInWords(expected)];
    if (ours === theirs) return "they are of two classes with the same name";
    const advice = areListsOfNumbers(a, b) ? ": to compare the numbers, use isCloseTo" : "";
    return `it is ${ours}, not ${theirs}${advice}`;
  }
  if (a.kind !== "opaque" && b.kind !== "opaque") {
    const time = timeBetween(actual, expected);
    return time && (path ? time : `it is ${time}`);
  }
  const advice = INSTEAD.get(classOf(actual).base) ?? "check its members, or give a comparer";
  return `${kindInWords(actual)} equals only itself: ${advice}`;
}

function areListsOfNumbers(...shapes: Shape[]): boolean {
  return shapes.some(({ kind }) => kind === "bytes") &&
    shapes.every(({ info, items }) => info.base.endsWith("Array") && typeof items[0] === "number");
}

function differByRounding(a: unknown, b: unknown): boolean {
  if (typeof a !== "number" || typeof b !== "number") return false;
  if (!Number.isFinite(a - b) || (Number.isInteger(a) && Number.isInteger(b))) return false;
  if (Math.fround(a) === b || Math.fround(b) === a) {
    return a !== 0 && b !== 0 && Math.abs(a - b) < LARGEST_ROUNDING;
  }
  // Beside 0 a relative gap means nothing, so the absolute one is used.
  if (a === 0 || b === 0) return Math.abs(a - b) < ROUNDING;
  return Math.abs(a - b) <= Math.min(ROUNDING * Math.abs(a), LARGEST_ROUNDING);
}

/** "1h later", for two dates or two timestamps. */
export function timeBetween(a: unknown, b: unknown): string | undefined {
  const gap = millisecondsOf(a) - millisecondsOf(b);
  if (gap === 0 && typeof a === "string") {
    return /\.\d{4}/.test(`${a}${b}`) ? undefined : "the same moment";
  }
  return gap ? `${duration(gap)} ${gap > 0 ? "later" : "earlier"}` : undefined;
}

function millisecondsOf(value: unknown): number {
  if (typeof value === "string") return TIMESTAMP.test(value) ? Date.parse(value) : NaN;
  if (!isObject(value)) return NaN;
  const base = baseOf(value);
  if (base === "Date") return tryOrUndefined(() => (value as Date).getTime()) ?? NaN;
  if (base.startsWith("Temporal.")) return Number(peek(value, "epochMilliseconds"));
  return libraryTimeOf(value) ?? NaN;
}
