// Tells when a missing key is there under another name.

import type { Difference } from "../../compare/explain/differences.ts";
import type { MapEntry, Shape } from "../../inspect/shape.ts";
import type { Printer } from "../values/printer.ts";
import { nearNameIndex } from "./near_names.ts";

/** In a record with more keys, a similar key is likely to be a coincidence. */
const MOST_KEYS = 200;

function partsOf({ kind, fields, items }: Shape): ReadonlyMap<unknown, unknown> {
  if (kind !== "entries" || items.length > MOST_KEYS) return fields;
  return new Map((items as MapEntry[]).map(({ key, value }) => [key, value]));
}

/** Whether a value is rare enough to identify its field, as `true`, 0 and `[]` are not. */
function isTelling(value: unknown): boolean {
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
  if (alike !== undefined || !isTelling(expected)) return alike;
  const twins = others.filter((other) => comparison.equal(found.get(other), expected));
  return twins.length === 1 ? twins[0] : undefined;
}
