import {
  refuse,
  requireAmount,
  requireClass,
  requireClassPairs,
  requireOptions,
} from "../../base/arguments.ts";
import { cannot } from "../../base/errors.ts";
import { isObject } from "../../base/values.ts";
import { isOfClass } from "../../inspect/classes.ts";
import { Unordered } from "../../inspect/matcher.ts";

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
  readonly collections: readonly { readonly prototype: object }[];
  readonly undefinedAsMissing: boolean;
  readonly ignoringClasses: boolean;
  readonly ignoringLineEnds: boolean;
  readonly ignoringWhiteSpace: boolean;
}

export const STRICT: Rules = {
  mode: "equal",
  ignoring: [],
  tolerance: undefined,
  comparers: [],
  collections: [],
  undefinedAsMissing: false,
  ignoringClasses: false,
  ignoringLineEnds: false,
  ignoringWhiteSpace: false,
};

/** As `STRICT`, but a matcher stands for nothing. */
export const LITERAL: Rules = { ...STRICT };

const IN_MODE = {
  equal: STRICT,
  equivalent: { ...STRICT, mode: "equivalent" },
  fields: { ...STRICT, mode: "fields" },
} as const;

export function inMode(rules: Rules, mode: Rules["mode"]): Rules {
  return rules.mode === mode ? rules : rules === STRICT ? IN_MODE[mode] : { ...rules, mode };
}

export function isStrict(rules: Rules): boolean {
  return rules === STRICT || rules === LITERAL;
}

/** Whether values are compared strictly, but for the classes that have a rule of their own. */
export function hasOnlyClassOptions(rules: Rules): boolean {
  const { comparers: _comparers, collections: _collections, ignoring, ...others } = rules;
  return ignoring.length === 0 &&
    Object.entries(others).every(([key, value]) => value === STRICT[key as keyof Rules]);
}

/** A comparer for `Object` is not asked about the list in which a matcher hands on its items. */
export function appliesTo([Class]: Comparer, value: unknown): boolean {
  return isOfClass(value, Class) && !(value instanceof Unordered);
}

export function hasComparer({ comparers }: Rules, value: unknown): boolean {
  return comparers.length > 0 && comparers.some((comparer) => appliesTo(comparer, value));
}

/** Two strings are equal under the `rules` if this gives the same for both. */
export function normalizedText(text: string, rules: Rules): string {
  if (rules.ignoringWhiteSpace) return text.trim().replace(/\s+/g, " ");
  return rules.ignoringLineEnds ? withLineFeeds(text) : text;
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

const SWITCHES = [
  "undefinedAsMissing",
  "ignoringClasses",
  "ignoringLineEnds",
  "ignoringWhiteSpace",
] as const;
/** The options that `check.configure` takes too, as defaults for every check. */
export const DEFAULTABLE_OPTIONS: readonly string[] = ["comparers", "collections", ...SWITCHES];
const OPTIONS = ["ignoring", "tolerance", ...DEFAULTABLE_OPTIONS];

/** Validates the options given to the call `name`, and lays them over the `defaults`. */
export function rulesOf(
  name: string,
  mode: Rules["mode"],
  options: unknown,
  defaults: Rules = STRICT,
): Rules {
  requireOptions(name, options, OPTIONS);
  const given = options as Partial<Rules>;
  const { ignoring = defaults.ignoring, tolerance = defaults.tolerance } = given;
  const { comparers = [], collections = [] } = given;
  if (given.ignoring !== undefined) requirePaths(name, ignoring);
  if (tolerance !== undefined) requireTolerance(name, tolerance);
  requireClassPairs(name, "comparers", comparers);
  if (!Array.isArray(collections)) refuse(name, "a list of classes for collections", collections);
  for (const Class of collections) requireClass(name, Class);
  const rules = {
    ...defaults,
    mode,
    ignoring,
    tolerance,
    // The first comparer that fits decides.
    comparers: [...comparers, ...defaults.comparers],
    collections: [...collections, ...defaults.collections],
  };
  for (const key of SWITCHES) {
    const { [key]: value = defaults[key] } = given;
    if (typeof value !== "boolean") refuse(name, `true or false for ${key}`, value);
    rules[key] = value;
  }
  return rules;
}

function requirePaths(name: string, paths: unknown): void {
  if (!Array.isArray(paths) || !paths.every((path) => typeof path === "string")) {
    refuse(name, 'a list of paths such as ["lines.*.id"] for ignoring', paths);
  }
  for (const path of paths) {
    const steps = path.split(".").filter((step) => step !== "**");
    if (steps.length > 1 || (steps[0] ?? "*") !== "*") continue;
    cannot(`use ${name}`, `ignoring "${path}" leaves nothing to compare. Name the fields.`);
  }
}

export function requireTolerance(name: string, tolerance: unknown): void {
  if (!isObject(tolerance)) return requireAmount(name, "a tolerance", tolerance);
  requireOptions(name, tolerance, ["abs", "rel"]);
  const given = Object.values(tolerance).filter((amount) => amount !== undefined);
  if (given.length === 0) cannot(`use ${name}`, "the tolerance is empty. Give abs, rel or both.");
  for (const amount of given) requireAmount(name, "a tolerance", amount);
}

/** An infinity is close only to itself, and NaN to nothing. A bigint is close only to a bigint. */
export function areClose(a: unknown, b: unknown, tolerance: Tolerance): boolean {
  let gap: number | bigint;
  if (typeof a === "bigint" && typeof b === "bigint") gap = a < b ? b - a : a - b;
  else if (Number.isFinite(a) && Number.isFinite(b)) gap = Math.abs((a as number) - (b as number));
  else return a === b;
  if (typeof tolerance === "number") return gap <= tolerance;
  // Beyond the range of numbers, the size of a bigint must not make every gap small.
  const size = Math.min(Math.max(Math.abs(Number(a)), Math.abs(Number(b))), Number.MAX_VALUE);
  return gap <= (tolerance.abs ?? 0) || gap <= (tolerance.rel ?? 0) * size;
}
