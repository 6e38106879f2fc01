// The comparison engine, as checks reach it.

import { refuse } from "../base/arguments.ts";
import { cannot } from "../base/errors.ts";
import type { AnyClass } from "../base/values.ts";
import { Comparison } from "../compare/comparison.ts";
import { differencesOf } from "../compare/explain/differences.ts";
import { reachesPart } from "../compare/options/ignored_paths.ts";
import {
  type Comparer,
  inMode,
  type Rules,
  rulesOf,
  type Tolerance,
} from "../compare/options/rules.ts";
import { differenceReport } from "../message/diff/difference_report.ts";
import { quoteWindow } from "../message/values/escape.ts";
import { type Difference, publicDifferences } from "../message/diff/public_differences.ts";
import type { MessageParts, Print } from "../message/report.ts";
import { type Context, requireContext } from "./context.ts";

/** What a comparison lets pass, for one check or for all that `check.configure` gives. */
export interface ComparisonSettings<Instances extends readonly unknown[] = never[]> {
  /** Pairs of a class and the function that compares two of its instances. */
  readonly comparers?:
    | { readonly [Index in keyof Instances]: Comparer<Instances[Index]> }
    | undefined;
  /** Classes whose instances are compared by their items, in order, and by nothing else. */
  readonly collections?: readonly AnyClass[] | undefined;
  /** Whether a key that holds `undefined` equals a missing one. */
  readonly undefinedAsMissing?: boolean | undefined;
  /** Whether an instance of a class of yours equals a plain object with the same fields. */
  readonly ignoringClasses?: boolean | undefined;
  /** Whether CRLF and CR equal LF, in strings at any depth. */
  readonly ignoringLineEnds?: boolean | undefined;
  /**
   * Whether a run of white space equals any other, in strings at any depth. At the start and the
   * end of a string, none counts.
   */
  readonly ignoringWhiteSpace?: boolean | undefined;
}

/** What one comparison lets pass. */
export interface ComparisonOptions<Instances extends readonly unknown[] = never[]>
  extends ComparisonSettings<Instances> {
  /**
   * Paths from the root, such as `"lines.*.id"`, where `*` is any one key or item and `**` any
   * number of them.
   */
  readonly ignoring?: readonly string[] | undefined;
  /** How far apart two numbers may be, at any depth. */
  readonly tolerance?: Tolerance | undefined;
}

/** What {@linkcode compareValues} found. */
export interface ComparedValues {
  /** Whether the values are equal. */
  readonly isEqual: boolean;
  /** The first 1,000 places where they differ. They are looked for when this is first read. */
  readonly differences: readonly Difference[];
  /** The options for a failing step that list the differences, as `isEqualTo` does. */
  readonly explanation: (print: Print) => MessageParts;
}

/**
 * Compares two values with the settings of the running check's chain: as `isEqualTo` does, or in
 * another `mode` as `isEquivalentTo` or `hasFieldsWithSameValues` does.
 *
 * ```ts
 * import { check } from "@checkthat/check";
 * import { beginCheck, compareValues, type Context } from "@checkthat/check/extend";
 * function hasTags(context: Context<{ tags: string[] }>, ...tags: string[]) {
 *   const { isEqual, explanation } = compareValues(context, context.value?.tags, tags);
 *   return beginCheck(context)
 *     .failWhen(() => !isEqual, "The {checked} has other tags.", explanation)
 *     .endCheck();
 * }
 * check.extend({ hasTags })({ tags: ["new"] }).hasTags("new");
 * ```
 */
export function compareValues<Instances extends readonly unknown[] | [] = []>(
  context: Context<unknown>,
  actual: unknown,
  expected: unknown,
  options?: ComparisonOptions<Instances>,
  mode: "equal" | "equivalent" | "fields" = "equal",
): ComparedValues {
  return new Compared(actual, expected, comparisonOf(context, actual, expected, options, mode));
}

/** The comparison that `options` describe, once it is sure that they apply to the values. */
export function comparisonOf(
  context: Context<unknown>,
  actual: unknown,
  expected: unknown,
  options: unknown,
  mode: Rules["mode"],
): Comparison {
  const { checkName, reader, settings: { rules } } = requireContext("compareValues", context);
  if (mode !== "equal" && mode !== "equivalent" && mode !== "fields") {
    refuse("compareValues", '"equal", "equivalent" or "fields" as its mode', mode);
  }
  if (options === undefined) return new Comparison(reader, inMode(rules, mode));
  const comparison = new Comparison(reader, rulesOf(checkName, mode, options, rules));
  for (const path of comparison.rules.ignoring) {
    // Getters are run only if no own key is meant.
    const isFound = [false, true].some((isPublic) =>
      reachesPart(path, [actual, expected], (value) => comparison.view.shapeOf(value, isPublic))
    );
    if (isFound) continue;
    cannot(
      `use ${checkName}`,
      `ignoring ${quoteWindow(path, 100)} matches no field of either value. ` +
        'Paths start at the root, and "*" stands for any one key or item.',
    );
  }
  return comparison;
}

export class Compared implements ComparedValues {
  readonly isEqual: boolean;
  readonly #actual: unknown;
  readonly #expected: unknown;
  readonly #comparison: Comparison;
  #differences: readonly Difference[] | undefined;

  constructor(actual: unknown, expected: unknown, comparison: Comparison) {
    this.#actual = actual;
    this.#expected = expected;
    this.#comparison = comparison;
    this.isEqual = comparison.equal(actual, expected);
  }

  get differences(): readonly Difference[] {
    if (this.isEqual) return [];
    return this.#differences ??= publicDifferences(
      differencesOf(this.#actual, this.#expected, this.#comparison).found,
    );
  }

  get explanation(): (print: Print) => MessageParts {
    return (print) =>
      this.isEqual ? {} : differenceReport(this.#actual, this.#expected, this.#comparison, print);
  }
}
