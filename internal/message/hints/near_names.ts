// Finds the name that a missing one most likely stands for: misspelled, or renamed.

import { isObject } from "../../base/values.ts";
import type { Difference } from "../../compare/explain/differences.ts";
import type { MapEntry, Shape } from "../../inspect/shape.ts";
import { foldCase } from "../diff/text_difference.ts";
import type { Print } from "../report.ts";
import type { Printer } from "../values/printer.ts";

const LONGEST_KEY = 64;
/** In a record with more keys, a similar key is likely to be a coincidence. */
const MOST_KEYS = 200;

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

function partsOf({ kind, fields, items }: Shape): ReadonlyMap<unknown, unknown> {
  if (kind !== "entries" || items.length > MOST_KEYS) return fields;
  return new Map((items as MapEntry[]).map(({ key, value }) => [key, value]));
}

/** Whether a value is rare enough to identify its field, as `true`, 0 and `[]` are not. */
function isDistinctive(value: unknown): boolean {
  if (typeof value === "number") return Math.abs(value) > 1;
  if (typeof value === "string") return value !== "";
  return typeof value === "object" && value !== null &&
    (value instanceof Date || Object.keys(value).length > 0);
}

/** The key that only the checked value has, and that is spelled or filled like the missing one. */
export function formerName(
  { path, expected, comparison }: Difference,
  printer: Printer,
): string | undefined {
  const key = path?.inExpected;
  if (path === undefined || typeof key !== "string") return undefined;
  // A partial match has not looked at the other keys, so they come from the printer.
  const found = partsOf(printer.shapeOf(path.holder.actual));
  const wanted = partsOf(path.holder.shapes[1]);
  if (found.size > MOST_KEYS) return undefined;
  const others = [...found.keys()]
    .filter((other): other is string => typeof other === "string" && !wanted.has(other));
  const alike = others[nearNameIndex(others, key, /[\s_-]/g)];
  if (alike !== undefined || !isDistinctive(expected)) return alike;
  const twins = others.filter((other) => comparison.equal(found.get(other), expected));
  return twins.length === 1 ? twins[0] : undefined;
}
