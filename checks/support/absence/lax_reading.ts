// Compares as other libraries would: a record stands for any object with those fields, a pattern for
// the strings that it matches, and so on. No verdict rests on this. It only tells whether a check of
// absence would have found something if it meant what its author probably thinks.

import { type Comparison, isForeignMatcher, isMatcher } from "../../../internal/api/compare.ts";
import {
  baseOf,
  bytesOf,
  classOf,
  isBuiltInIterator,
  isClass,
  isNullish,
  isObject,
  isSpy,
  isThenable,
  peek,
  search,
} from "../../../internal/api/inspect.ts";
import type { Fields } from "../../../internal/api/inspect.ts";
import { withoutColour } from "../../../internal/api/message.ts";
import { matchers } from "../../match/matchers.ts";

export type Test = (actual: unknown) => boolean;

/** A hint for each way in which this reading is laxer than equality. */
const HINTS = {
  record: "a record has to equal the whole object. For some of its fields, use match.fields.",
  pattern: "a pattern is compared as a value. To match it, use match.pattern.",
  predicate: "a function is compared, not called. For a condition, use match.that with a check.",
  uncalled:
    "a function of match is no matcher until it is called. Call it, as in match.anything().",
  promise: "a promise is compared as a promise. For its result, await it.",
  iterator: "an iterator counts as one value. For its items, spread it.",
  colour: "colour codes count as text. To leave them out, use stripVTControlCharacters first.",
  bytes: "bytes are not searched for a run. To search their text, use asText().",
} as const;

const MATCH_FUNCTIONS = new Set<unknown>(Object.values(matchers));

/** The hint for a function, a pattern, a promise or an iterator, which may stand for other values. */
export function indirectHint(value: unknown): string | undefined {
  if (typeof value === "function") {
    return HINTS[MATCH_FUNCTIONS.has(value) ? "uncalled" : "predicate"];
  }
  if (baseOf(value) === "RegExp") return HINTS.pattern;
  return isThenable(value) ? HINTS.promise : isBuiltInIterator(value) ? HINTS.iterator : undefined;
}

/** To call a function or read an iterator could change the test, so they are assumed to fit. */
function standsFor(hint: string, sought: object, actual: unknown): boolean {
  if (hint === HINTS.predicate) {
    return !isNullish(actual) && (sought as Test).length > 0 && !isClass(sought) && !isSpy(sought);
  }
  return hint !== HINTS.pattern ||
    (typeof actual === "string" && search(sought as RegExp, withoutColour(actual)) !== null);
}

/** Whether `whole` is bytes that contain `run`, which is a text, bytes or a list of bytes. */
export function hasBytes(whole: unknown, run: unknown): boolean {
  if (!ArrayBuffer.isView(whole) || peek(whole, "BYTES_PER_ELEMENT") !== 1) return false;
  const isList = Array.isArray(run) && run.every((byte) => byte === (byte & 255));
  const bytes = typeof run === "string"
    ? new TextEncoder().encode(run)
    : bytesOf(isList ? Uint8Array.from(run) : run);
  const latin1 = new TextDecoder("latin1");
  return !!bytes?.length && latin1.decode(bytesOf(whole)).includes(latin1.decode(bytes));
}

/** Whether `value` is a `match.exactly`, by which a user says that no lax reading is meant. */
export function isAsWritten(value: unknown): boolean {
  return isMatcher(value) && value.call[0] === "exactly";
}

export function isPlainRecord(value: unknown): value is Fields {
  return isObject(value) && classOf(value).identity === "Object" && !isForeignMatcher(value);
}

/**
 * Gives a function that makes the lax test for a sought value. A test adds to `hints` where it fits
 * only laxly. `isWhole` is for the checks on a whole value, where nobody means just a part of one.
 */
export function laxTests(
  comparison: Comparison,
  isWhole: boolean,
  hints: string[],
): (sought: unknown) => Test {
  const visited = new Set<unknown>();
  const laxly = (hint: string, fits: boolean): boolean => fits && hints.push(hint) > 0;

  /** Tests the parts under `keys`, or those of a list. Each part's test is made on first use. */
  function partsTest(sought: object, keys?: readonly string[]): (actual: object) => boolean {
    const { length } = keys ?? sought as unknown[], tests: Test[] = [];
    return (actual) => {
      for (let at = 0; at < length; at++) {
        const key = keys?.[at] ?? at;
        const part = (actual as Fields)[key], wanted = (sought as Fields)[key];
        if (part !== wanted && !(tests[at] ??= testFor(wanted))(part)) return false;
      }
      return true;
    };
  }

  function testFor(sought: unknown): Test {
    const isEqual: Test = (actual) => comparison.equal(actual, sought);
    if (typeof sought === "string" && !isWhole) {
      return (actual) =>
        typeof actual === "string"
          ? actual === sought || laxly(HINTS.colour, withoutColour(actual) === sought)
          : laxly(HINTS.bytes, hasBytes(actual, sought));
    }
    const hint = indirectHint(sought);
    if (hint !== undefined) {
      const fits: Test = (actual) => laxly(hint, standsFor(hint, sought as object, actual));
      return (actual) => indirectHint(actual) === hint ? isEqual(actual) : fits(actual);
    }
    // An object that comes again is compared strictly, so that a cycle ends.
    if (!isObject(sought) || visited.has(sought)) return isEqual;
    visited.add(sought);
    if (Array.isArray(sought)) {
      const fits = partsTest(sought);
      return (actual) => Array.isArray(actual) && actual.length === sought.length && fits(actual);
    }
    if (sought instanceof Map) {
      const keys = [...sought.keys()], fits = partsTest([...sought.values()]);
      return (actual) =>
        actual instanceof Map && actual.size === keys.length &&
        keys.every(actual.has, actual) && fits(keys.map((key) => actual.get(key)));
    }
    const isPartial = isMatcher(sought) && sought.call[0] === "fields";
    const record = isPartial ? sought.call[1] : sought;
    const keys = isPlainRecord(record) ? Object.keys(record) : [];
    if (keys.length === 0) return isEqual;
    const fits = partsTest(record as object, keys);
    return (actual) => {
      if (!isObject(actual) || Array.isArray(actual) || !fits(actual)) return false;
      if (!keys.every((key) => key in actual)) return false;
      const hasNoOtherKey = isPlainRecord(actual) && Object.keys(actual).length === keys.length;
      return isPartial || hasNoOtherKey || laxly(HINTS.record, !isWhole);
    };
  }

  return testFor;
}
