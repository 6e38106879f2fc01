import { refuse, requireAmount, requireOptions } from "../base/arguments.ts";
import { misuse } from "../base/errors.ts";
import { isObject } from "../base/values.ts";

/**
 * How far apart two numbers may be: an absolute gap, or the larger of `abs` and of `rel` times the
 * larger number.
 */
export type Tolerance = number | { readonly abs?: number; readonly rel?: number };

/** A class, and the function that says whether two of its instances are equal. */
export type Comparer<Instance = never> = readonly [
  { readonly prototype: Instance },
  (actual: Instance, expected: Instance) => boolean,
];

/** What a comparison counts, and what it lets pass. */
export interface Rules {
  readonly mode: "equal" | "equivalent" | "fields";
  readonly ignoring: readonly string[];
  readonly tolerance: Tolerance | undefined;
  readonly comparers: readonly Comparer[];
}

export const STRICT: Rules = { mode: "equal", ignoring: [], tolerance: undefined, comparers: [] };

/** Validates the options given to the check called `name`. */
export function rulesOf(name: string, mode: Rules["mode"], options: unknown): Rules {
  requireOptions(name, options, ["ignoring", "tolerance", "comparers"]);
  const { ignoring = [], tolerance, comparers = [] } = options as Partial<Rules>;
  if (!Array.isArray(ignoring) || !ignoring.every((path) => typeof path === "string")) {
    refuse(name, 'a list of paths such as ["lines.*.id"] for ignoring', ignoring);
  }
  if (ignoring.includes("*")) {
    misuse(`use ${name}`, 'ignoring "*" leaves nothing to compare. Name the fields.');
  }
  if (tolerance !== undefined) requireTolerance(name, tolerance);
  if (!Array.isArray(comparers) || !comparers.every(isComparer)) {
    refuse(name, "a list of [Class, function] pairs for comparers", comparers);
  }
  return { mode, ignoring, tolerance, comparers };
}

function isComparer(pair: unknown): boolean {
  return Array.isArray(pair) && typeof pair[0] === "function" && typeof pair[1] === "function";
}

export function requireTolerance(name: string, tolerance: unknown): void {
  if (!isObject(tolerance)) return requireAmount(name, "a tolerance", tolerance);
  requireOptions(name, tolerance, ["abs", "rel"]);
  const given = Object.values(tolerance).filter((amount) => amount !== undefined);
  if (given.length === 0) misuse(`use ${name}`, "the tolerance is empty. Give abs, rel or both.");
  for (const amount of given) requireAmount(name, "a tolerance", amount);
}

/** An infinity is close only to itself, and NaN to nothing. */
export function areClose(a: number, b: number, tolerance: Tolerance): boolean {
  if (!Number.isFinite(a) || !Number.isFinite(b)) return a === b;
  const gap = Math.abs(a - b);
  if (typeof tolerance === "number") return gap <= tolerance;
  return gap <= (tolerance.abs ?? 0) ||
    gap <= (tolerance.rel ?? 0) * Math.max(Math.abs(a), Math.abs(b));
}
