// What other libraries, and so many authors, take a sought value to stand for. No verdict rests on
// this reading: it only tells whether a check of absence is doubtful.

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

/** Each way in which this reading is laxer, and how to spell that meaning. */
export const LAX_WAYS = {
  record: "a record has to equal the whole object. For some of its fields, use match.fields.",
  pattern: "a pattern is compared as a value. To match it, use match.pattern.",
  predicate: "a function is compared, not called. For a condition, use match.that with a check.",
  maker: "a function of match is no matcher until it is called. Call it, as in match.anything().",
  promise: "a promise is compared as a promise. For its result, await it.",
  iterator: "an iterator counts as one value. For its items, spread it.",
  colour: "colour codes count as text. To leave them out, use stripVTControlCharacters first.",
  bytes: "bytes are not searched for a run. To search them, decode them first.",
} as const;

export type LaxWay = keyof typeof LAX_WAYS;

const MAKERS = new Set<unknown>(Object.values(matchers));

/** The way in which `value` may stand for a value of another kind. */
export function standInWay(value: unknown): LaxWay | undefined {
  if (typeof value === "function") return MAKERS.has(value) ? "maker" : "predicate";
  if (baseOf(value) === "RegExp") return "pattern";
  return isThenable(value) ? "promise" : isBuiltInIterator(value) ? "iterator" : undefined;
}

/** Whether `whole` is bytes, with the text, the bytes or the list of bytes `run` in it. */
export function hasRun(whole: unknown, run: unknown): boolean {
  if (!ArrayBuffer.isView(whole) || peek(whole, "BYTES_PER_ELEMENT") !== 1) return false;
  const isList = Array.isArray(run) && run.every((byte) => byte === (byte & 255));
  const bytes = typeof run === "string"
    ? new TextEncoder().encode(run)
    : bytesOf(isList ? Uint8Array.from(run) : run);
  const latin1 = new TextDecoder("latin1");
  return !!bytes?.length && latin1.decode(bytesOf(whole)).includes(latin1.decode(bytes));
}

export function isAsWritten(value: unknown): boolean {
  return isMatcher(value) && value.call[0] === "exactly";
}

export function isPlainRecord(value: unknown): value is Fields {
  return isObject(value) && classOf(value).identity === "Object" && !isForeignMatcher(value);
}

export class LaxReading {
  /** The ways that the tests have needed so far. */
  readonly ways: LaxWay[] = [];
  readonly #opened = new Set<unknown>();

  /** `isWhole` is for the checks on a whole value, where nobody means just a part of one. */
  constructor(readonly comparison: Comparison, readonly isWhole: boolean) {}

  /** The test for what `sought` stands for. Its parts are read when a value first needs them. */
  testFor(sought: unknown): Test {
    const isEqual: Test = (actual) => this.comparison.equal(actual, sought);
    if (typeof sought === "string" && !this.isWhole) {
      return (actual) =>
        typeof actual === "string"
          ? actual === sought || this.#by("colour", withoutColour(actual) === sought)
          : this.#by("bytes", hasRun(actual, sought));
    }
    if (!isObject(sought)) return isEqual;
    const way = standInWay(sought);
    if (way !== undefined) {
      return (actual) =>
        standInWay(actual) === way
          ? isEqual(actual)
          : this.#by(way, standsFor(way, sought, actual));
    }
    // An object that comes again is compared as it is, so a cycle ends.
    if (this.#opened.has(sought)) return isEqual;
    this.#opened.add(sought);
    if (Array.isArray(sought)) {
      const fits = this.#partsTest(sought);
      return (actual) => Array.isArray(actual) && actual.length === sought.length && fits(actual);
    }
    if (sought instanceof Map) {
      const keys = [...sought.keys()], fits = this.#partsTest([...sought.values()]);
      return (actual) =>
        actual instanceof Map && actual.size === keys.length && keys.every((key) =>
          actual.has(key)
        ) &&
        fits(keys.map((key) => actual.get(key)));
    }
    const isPartial = isMatcher(sought) && sought.call[0] === "fields";
    const record = isPartial ? sought.call[1] : sought;
    const keys = isPlainRecord(record) ? Object.keys(record) : [];
    if (keys.length === 0) return isEqual;
    const fits = this.#partsTest(record as object, keys);
    return (actual) =>
      isObject(actual) && !Array.isArray(actual) && fits(actual) && keys.every((key) =>
        key in actual
      ) &&
      (isPartial || (isPlainRecord(actual) && Object.keys(actual).length === keys.length) ||
        this.#by("record", !this.isWhole));
  }

  /** Tests the parts under `keys`, or those of a list. */
  #partsTest(sought: object, keys?: readonly string[]): (actual: object) => boolean {
    const { length } = keys ?? sought as unknown[], tests: Test[] = [];
    return (actual) => {
      for (let at = 0; at < length; at++) {
        const key = keys?.[at] ?? at,
          part = (actual as Fields)[key],
          wanted = (sought as Fields)[key];
        if (part !== wanted && !(tests[at] ??= this.testFor(wanted))(part)) return false;
      }
      return true;
    };
  }

  #by(way: LaxWay, isFit: boolean): boolean {
    if (isFit) this.ways.push(way);
    return isFit;
  }
}

/** To call a function, or to read an iterator, could change the user's test. They fit unasked. */
function standsFor(way: LaxWay, sought: object, actual: unknown): boolean {
  if (way === "predicate") {
    return !isNullish(actual) && (sought as Test).length > 0 && !isClass(sought) && !isSpy(sought);
  }
  return way !== "pattern" ||
    (typeof actual === "string" && search(sought as RegExp, withoutColour(actual)) !== null);
}
