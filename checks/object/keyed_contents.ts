// Reads Maps, Headers, queries and records through one interface.

import { type Context, misuse } from "../../internal/api/extend.ts";
import {
  baseOf,
  classOf,
  hasMethod,
  isIterable,
  isObject,
  isSameValue,
  ownKeys,
  pairsOf,
} from "../../internal/api/inspect.ts";
import type { Fields } from "../../internal/api/inspect.ts";
import { quoteWindow } from "../../internal/api/message.ts";

export type Pair = readonly [key: unknown, value: unknown];

export interface KeyedContents {
  pairs(): Pair[];
  /** The pairs under a key that is a primitive, by the holder's own rules for keys. */
  under(key: unknown): Pair[];
}

/** Headers, URLSearchParams or FormData, in any implementation. */
interface NamedValues extends Iterable<[string, unknown]> {
  has(name: string): boolean;
  get(name: string): unknown;
  getAll(name: string): unknown[];
}

export function isNamedValues(value: unknown): value is NamedValues {
  return isIterable(value) && hasMethod(value, "append") && hasMethod(value, "get") &&
    hasMethod(value, "has") && hasMethod(value, "entries");
}

export function isHeaders(value: unknown): value is NamedValues {
  return isNamedValues(value) &&
    (!hasMethod(value, "getAll") || classOf(value).name.endsWith("Headers"));
}

function isHeaderName(name: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name);
}

export function requireHeaderName(context: Context<unknown>, name: string): void {
  if (isHeaderName(name)) return;
  misuse(context, `${quoteWindow(name, 60)} is not a header's name. Check the value with .which.`);
}

export function valuesNamed(holder: NamedValues, name: string): unknown[] {
  if (!isHeaders(holder as unknown)) return holder.getAll(name);
  if (!isHeaderName(name) || !holder.has(name)) return [];
  // `get` joins a header's values, while iteration keeps cookies apart.
  const apart = [...holder].filter(([key]) => key.toLowerCase() === name.toLowerCase());
  return [...new Set([holder.get(name), ...apart.map(([, value]) => value)])];
}

function mapContents(map: Map<unknown, unknown>): KeyedContents {
  return {
    pairs: () => pairsOf(map)!,
    under(key: unknown): Pair[] {
      if (!map.has(key)) return [];
      // A cache that extends Map would count a `get` as a use.
      const own = map.constructor === Map ? [] : pairsWithKey(pairsOf(map)!, key);
      return own.length > 0 ? own : [[key, map.get(key)]];
    },
  };
}

function pairsWithKey(pairs: readonly Pair[], key: unknown): Pair[] {
  return pairs.filter(([own]) => isSameValue(own, key));
}

/** The contents of a collection that has keys. Undefined for all else, records too. */
export function collectionContents(holder: unknown): KeyedContents | undefined {
  if (!isObject(holder)) return undefined;
  if (baseOf(holder) === "Map") return mapContents(holder as Map<unknown, unknown>);
  if (isNamedValues(holder)) {
    return {
      pairs: () => [...holder],
      under: (key) =>
        typeof key === "symbol"
          ? []
          : valuesNamed(holder, String(key)).map((value) => [key, value]),
    };
  }
  const pairs = pairsOf(holder);
  return pairs && { pairs: () => pairs, under: (key) => pairsWithKey(pairs, key) };
}

export function recordContents(record: Fields): KeyedContents {
  return {
    pairs: () => ownKeys(record).map((key) => [key, record[key]]),
    under(key: unknown): Pair[] {
      const name = typeof key === "symbol" ? key : String(key);
      return Object.prototype.propertyIsEnumerable.call(record, name) ? [[name, record[name]]] : [];
    },
  };
}

/** Whether `holder` is a collection with that key, which is not among its properties. */
export function holdsKey(holder: unknown, key: unknown): boolean {
  return !isObject(key) && (collectionContents(holder)?.under(key).length ?? 0) > 0;
}
