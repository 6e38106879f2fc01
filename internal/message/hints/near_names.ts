// Finds the name that a missing one is most likely a misspelling of.

import { isObject } from "../../base/values.ts";
import { foldCase } from "../diff/text_difference.ts";
import type { Print } from "../report.ts";

const LONGEST_KEY = 64;

/**
 * The index of the primitive that reads most like `wanted`, or -1. Case and the `ignored` characters
 * do not count. Without `ignored`, one edit for each three characters is allowed, and at most three.
 */
export function nearNameIndex(
  names: ArrayLike<unknown>,
  wanted: unknown,
  ignored?: RegExp,
): number {
  const textOf = (name: unknown): string => {
    const text = foldCase(String(name).normalize());
    return ignored ? text.replace(ignored, "") : text;
  };
  const target = textOf(wanted);
  let nearest = -1, best = ignored ? 1 : Math.min(3, Math.floor(target.length / 3)) + 1;
  for (let index = 0; index < names.length && best > 0; index++) {
    const text = isObject(names[index]) ? undefined : textOf(names[index]);
    if (text === undefined || Math.abs(text.length - target.length) >= best) continue;
    const distance = text === target ? 0 : best > 1 ? editDistance(text, target) : best;
    if (distance < best) [nearest, best] = [index, distance];
  }
  return nearest;
}

/** "The nearest is "sku".", for a key that is not among the `keys`. */
export function nearestKeyNote(keys: unknown[], wanted: unknown, print: Print): string | undefined {
  const isName = (key: unknown): boolean => typeof key === "string" || typeof key === "number";
  if (!isName(wanted) || String(wanted).length > LONGEST_KEY) return undefined;
  const names = keys.filter(isName), index = nearNameIndex(names, wanted);
  return index < 0 ? undefined : `The nearest is ${print(names[index])}.`;
}

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let older: number[] = [], previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let x = 1; x <= a.length; x++) {
    const row = [x];
    for (let y = 1; y <= b.length; y++) {
      const isSwap = x > 1 && y > 1 && a[x - 1] === b[y - 2] && a[x - 2] === b[y - 1];
      row.push(Math.min(
        previous[y]! + 1,
        row[y - 1]! + 1,
        previous[y - 1]! + (a[x - 1] === b[y - 1] ? 0 : 1),
        isSwap ? older[y - 2]! + 1 : Infinity,
      ));
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}
