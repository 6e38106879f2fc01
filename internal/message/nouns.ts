import {
  hasMethod,
  isClass,
  isIterable,
  isNullish,
  isObject,
  peek,
  typeInWords,
} from "../base/values.ts";
import { baseOf, classOf } from "../inspect/classes.ts";
import { isDomNode } from "../inspect/platform/dom_nodes.ts";
import { isIterator } from "../inspect/items/iteration.ts";
import { libraryTimeOf } from "../inspect/libraries/dates.ts";
import { isSpy } from "../inspect/libraries/spies.ts";
import { isCollection } from "../inspect/items/size.ts";
import { isForeignMatcher } from "../inspect/libraries/foreign_matchers.ts";
import { isMatcher } from "../inspect/matcher.ts";

const NOUNS = new Map([
  ["Date", "date"],
  ["Array", "array"],
  ["Set", "set"],
  ["Map", "map"],
  ["Error", "error"],
  ["Function", "code"],
  ["Temporal.Duration", "object"],
]);

/** What a message calls `value`. */
export function nounOf(value: unknown): string {
  if (typeof value === "string" || typeof value === "boolean") return typeof value;
  if (!isObject(value)) return "value";
  const base = baseOf(value);
  return NOUNS.get(base) ??
    (base.startsWith("Temporal.") ? "date" : isIterable(value) ? "iterable" : "object");
}

const EXACT_NOUNS = new Map([
  ["Response", "response"],
  ["Request", "request"],
  ["Promise", "promise"],
  ["URL", "URL"],
  ["URLSearchParams", "query"],
  ["Headers", "header list"],
  ["FormData", "form data"],
  ["Blob", "blob"],
  ["File", "file"],
  ["ReadableStream", "stream"],
  ["Uint8Array", "byte array"],
  ["Buffer", "byte array"],
  ["ArrayBuffer", "buffer"],
  ["SharedArrayBuffer", "buffer"],
  ["DataView", "data view"],
  ["AbortSignal", "signal"],
  ["Temporal.Duration", "duration"],
  ["Temporal.PlainTime", "time"],
]);

/** What the built-in checks call `value`. */
export function exactNounOf(value: unknown): string {
  if (isMatcher(value) || isForeignMatcher(value)) return "value";
  if (typeof value === "function" && isSpy(value)) return "spy";
  if (typeof value === "function" && isClass(value)) return "class";
  if (isObject(value) && isDomNode(value)) return "node";
  if (libraryTimeOf(value) !== undefined) return "date";
  const noun = EXACT_NOUNS.get(baseOf(value)) ??
    EXACT_NOUNS.get(peek(value, Symbol.toStringTag) as string) ??
    (ArrayBuffer.isView(value) ? "typed array" : nounOf(value));
  if (noun === "iterable" && !isCollection(value)) return "object";
  return noun === "object" && hasMethod(value, "dispatchEvent") ? "event target" : noun;
}

/** "null", "a number", "an array", "an instance of Money". */
export function kindInWords(value: unknown): string {
  if (isNullish(value) || typeof value !== "object") return typeInWords(value);
  const { identity, name } = classOf(value);
  if (identity === "Object") return "a plain object";
  if (identity === "Array") return "an array";
  if (name !== "anonymous") return `an instance of ${name}`;
  if (!isIterator(value)) return "an instance of a class without a name";
  return hasMethod(value, Symbol.asyncIterator) ? "an async iterator" : "an iterator";
}
