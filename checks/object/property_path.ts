// Paths such as `lines[0].sku` and `headers["content.type"]`.

import { type Fields, isNullish } from "../../internal/api/inspect.ts";

/**
 * The type under one `Key` of a path.
 * @internal
 */
export type AtKey<T, Key extends string> = 0 extends 1 & T ? T
  : Key extends "" ? T
  : Key extends keyof NonNullable<T> ? NonNullable<T>[Key]
  : Key extends `${number}` ? NonNullable<T> extends ArrayLike<infer Item> ? Item : unknown
  : unknown;

/**
 * The type at the end of `Path`, or unknown where the compiler cannot follow it.
 * @internal
 */
export type AtPath<T, Path extends string> = Path extends `${string}${'["' | "['"}${string}`
  ? unknown
  : Path extends `${infer Key}.${infer Rest}` ? AtPath<AtPath<T, Key>, Rest>
  : Path extends `${infer Key}[${infer Index}]${infer Rest}`
    ? AtPath<AtKey<AtKey<T, Key>, Index>, Rest>
  : AtKey<T, Path>;

export type PathKey = string | number;

const STEP = /(?:^(?!\.)|(?!^)\.)([^.[\]]+)|\[(?:(0|[1-9]\d{0,14})|"([^"]*)"|'([^']*)')\]/y;

/** Undefined for text that is no path. */
export function keysOfPath(path: string): PathKey[] | undefined {
  // Escapes and `?.` would be read as parts of names that no object has.
  if (/^[^"']*(?:\\|\?\.)/.test(path)) return undefined;
  const keys: PathKey[] = [];
  STEP.lastIndex = 0;
  do {
    const [step, name, index, inDouble, inSingle] = STEP.exec(path) ?? [];
    if (step === undefined) return undefined;
    keys.push(name ?? inDouble ?? inSingle ?? Number(index));
  } while (STEP.lastIndex < path.length);
  return keys;
}

/** How far a path can be followed. */
export interface PathEnd {
  /** The last value on the way. */
  readonly value: unknown;
  /** The key that this value lacks, unless the path leads to its end. */
  readonly missing: PathKey | undefined;
  readonly followed: readonly PathKey[];
}

export function followPath(value: unknown, keys: readonly PathKey[]): PathEnd {
  for (const [index, key] of keys.entries()) {
    if (isNullish(value) || !(key in Object(value))) {
      return { value, missing: key, followed: keys.slice(0, index) };
    }
    value = (value as Fields)[key];
  }
  return { value, missing: undefined, followed: keys };
}
