import { isIterable, isNullish, isObject, typeInWords } from "../base/values.ts";
import { baseOf, classOf } from "../inspect/classes.ts";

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

/** "null", "a number", "an array", "an instance of Money". */
export function kindInWords(value: unknown): string {
  if (isNullish(value) || typeof value !== "object") return typeInWords(value);
  const { identity, name } = classOf(value);
  if (identity === "Object") return "a plain object";
  return identity === "Array" ? "an array" : `an instance of ${name}`;
}
