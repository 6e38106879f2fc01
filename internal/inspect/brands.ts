// The marks by which libraries know their own objects, whose own keys hold caches and bookkeeping.

import { peek } from "../base/values.ts";
import type { Contents } from "./shape.ts";

const LOCALE = ["locale", "numberingSystem", "outputCalendar"];

/** For each mark, the properties and `methods()` that tell the whole value. */
const VALUES: readonly [mark: string, parts: readonly string[]][] = [
  ["isLuxonDateTime", ["ts", "zone", "invalid", ...LOCALE]],
  ["isLuxonDuration", ["values", "conversionAccuracy", "invalid", ...LOCALE.slice(0, 2)]],
  ["_isAMomentObject", ["valueOf()", "utcOffset()", "isUTC()", "locale()", "_z"]],
  ["$isDayjsObject", ["valueOf()", "utcOffset()", "locale()", "$x"]],
  ["__v_isRef", ["value"]],
  ["isMobXObservableValue", ["get()"]],
];

const SIGNAL = Symbol.for("preact-signals");

export function brandedPartsOf(value: object): readonly string[] | undefined {
  for (const [mark, parts] of VALUES) if (peek(value, mark) === true) return parts;
  return peek(value, "brand") === SIGNAL ? ["peek()"] : undefined;
}

const immutable = (name: string): string => `@@__IMMUTABLE_${name}__@@`;

export const IMMUTABLE_ORDER: string = immutable("ORDERED");

function effect(kind: Contents["kind"], ...names: string[]): [PropertyKey, Contents["kind"]][] {
  return names.flatMap((name) => [[`~effect/${name}`, kind], [Symbol.for(`effect/${name}`), kind]]);
}

/** The first mark that a collection has decides. */
const COLLECTIONS: readonly [mark: PropertyKey, kind: Contents["kind"]][] = [
  [immutable("RECORD"), "entries"],
  [immutable("KEYED"), "entries"],
  [IMMUTABLE_ORDER, "list"],
  [immutable("ITERABLE"), "bag"],
  ["isMobXObservableMap", "entries"],
  ["isMobXObservableSet", "bag"],
  ...effect("list", "Chunk", "List", "SortedSet"),
  ...effect("entries", "HashMap", "SortedMap", "Trie"),
  ...effect("bag", "HashSet"),
];

/** The kind of a collection that is nothing but its contents. */
export function brandedKindOf(value: object): Contents["kind"] | undefined {
  // An endless range is better told by its bounds.
  if (!(Symbol.iterator in value) || peek(value, "size") === Infinity) return undefined;
  return COLLECTIONS.find(([mark]) => mark in value)?.[1];
}

/** Whether the entries of such a collection are the fields of a record. */
export function isBrandedRecord(value: object): boolean {
  return immutable("RECORD") in value;
}
