// The `actual` and `expected` of an error. Runners send these between processes, as JSON or by
// structured cloning, and print them in full. So values go as they are only when they are small
// and survive both; otherwise their printed text goes in their place.

import { isObject, tagOf } from "../base/values.ts";

export interface RunnerView {
  readonly actual: unknown;
  readonly expected: unknown;
  /**
   * False, so that Mocha and Vitest add no diff. Theirs would repeat the message's, and knows
   * nothing of options, matchers or classes.
   */
  readonly showDiff: boolean;
  /** Jest makes a diff for an error with this operator. */
  readonly operator?: "deepStrictEqual";
}

/** For values whose diff the runner is to show. */
export function viewWithDiff(actual: unknown, expected: unknown): RunnerView {
  return { actual, expected, showDiff: true, operator: "deepStrictEqual" };
}

type Side = readonly [value: unknown, text: string];

const MOST_PARTS = 300;
const MOST_CHARACTERS = 4000;
const PORTABLE = ["Object", "Array", "Date", "RegExp", "Map", "Set"];

export function runnerView(actual: Side, expected: Side | undefined): RunnerView {
  const form = isPortable(actual[0]) && isPortable(expected?.[0]) ? 0 : 1;
  return { actual: actual[form], expected: expected?.[form], showDiff: false };
}

function isPortable(root: unknown): boolean {
  let parts = 0, characters = 0;
  // A cycle uses up the count of parts, and so needs no test of its own.
  const fits = (value: unknown): boolean => {
    if (typeof value === "string") characters += value.length;
    if (++parts > MOST_PARTS || characters > MOST_CHARACTERS) return false;
    if (!isObject(value)) return typeof value !== "bigint" && typeof value !== "symbol";
    const base = tagOf(value).slice("[object ".length, -1);
    const { length, size } = (base === "Object" ? {} : value) as { length?: number; size?: number };
    if (!PORTABLE.includes(base) || (length ?? size ?? 0) > MOST_PARTS) return false;
    if (base === "Map" || base === "Set") return [...value as Set<unknown>].every(fits);
    return Object.keys(value).every((key) => {
      const property = Object.getOwnPropertyDescriptor(value, key)!;
      characters += key.length;
      return "value" in property && fits(property.value);
    });
  };
  try {
    if (!fits(root)) return false;
    // Only an attempt tells a proxy from the object that it stands for.
    if (isObject(root)) globalThis.structuredClone?.(root);
    return true;
  } catch {
    return false;
  }
}

/**
 * The `differences` of an error. `node --test` cannot report an error that holds a function or a
 * proxy, so a list with one has its values under keys that are not enumerable.
 */
export function sendable<Item extends object>(differences: readonly Item[]): readonly Item[] {
  try {
    globalThis.structuredClone?.(differences);
  } catch {
    const hidden = { enumerable: false };
    for (const one of differences) {
      Object.defineProperties(one, { path: hidden, actual: hidden, expected: hidden });
    }
  }
  return differences;
}
