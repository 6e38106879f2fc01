// Lists the differences between two values.

import { count, isObject } from "../base/values.ts";
import type { Comparison } from "../compare/comparison.ts";
import { type Difference, type Differences, differencesOf } from "../compare/differences.ts";
import { isMatcher } from "../inspect/matcher.ts";
import { ABSENT } from "../inspect/shape.ts";
import { adviceOnInstances } from "./instance_advice.ts";
import { Change, textsOf } from "./change.ts";
import type { Focus } from "./draft.ts";

import { explained } from "./explanation.ts";
import { foldedDiff } from "./folded_diff.ts";
import { MOST_LISTED } from "./listing.ts";
import { patternText, stepsOf } from "./paths.ts";
import { Printer } from "./printer.ts";
import { remarkOn } from "./remarks.ts";
import type { MessageParts, Print } from "./report.ts";
import { FEW_DIFFERENCES, rowsOf, shareOut, type View } from "./screen.ts";
import { asSentence, firstDifference, needsDiff, textDifference } from "./text_difference.ts";

/** The rows that differences take as a part of another report, such as a near miss. */
const ROWS_AS_PART = 14;

/** The note, details and focus that explain why two values are not equal. */
export function differenceReport(
  actual: unknown,
  expected: unknown,
  comparison: Comparison,
  print: Print,
): MessageParts {
  if (typeof actual === "string" && typeof expected === "string") {
    return actual === expected ? {} : textDifference(actual, expected);
  }
  const list = new DifferenceList(actual, expected, comparison, Printer.of(print));
  const { found, hasMore } = list.differences;
  const first = found[0] ?? { path: undefined, actual, expected, comparison };
  if (first.path === undefined && first.order === undefined) return list.reportOfWholes(first);

  const steps = stepsOf(first.path);
  const inner = typeof first.actual === "string" && typeof first.expected === "string"
    ? [firstDifference(first.actual, first.expected)]
    : first.order?.moves[0]?.slice(0, 1) ?? [];
  const isEnough = list.changes.some(({ diff }) => diff !== undefined);
  return {
    note: !hasMore && found.every(({ order }) => order !== undefined)
      ? "Only the order differs:"
      : `${hasMore ? "More than " : ""}${count(found.length, "difference")} found:`,
    focus: [...steps.map((step) => step.inActual), ...inner],
    expectedFocus: [...steps.map((step) => step.inExpected), ...inner],
    ...explained({
      ...isEnough ? { isEnough } : { above: list.usual() },
      alone: (rows) => list.alone(rows),
      marks: [marksOf(found, "actual"), marksOf(found, "expected")],
    }),
  };
}

/** The first few differences between two unequal values, as lines for another report's details. */
export function differenceLines(
  actual: unknown,
  expected: unknown,
  comparison: Comparison,
  print: Print,
): string[] {
  const printer = Printer.of(print);
  const list = new DifferenceList(actual, expected, comparison, printer, FEW_DIFFERENCES);
  const isSmall = list.changes.every(({ diff }) => diff === undefined) &&
    !printer.cutsInline(actual);
  const { lines, isCut } = isSmall
    ? { lines: list.usual(), isCut: false }
    : list.within(ROWS_AS_PART);
  printer.hasCutInline ||= isCut;
  printer.mayRunUsersCode = true;
  return lines.map((line) => printer.withColourKept(line));
}

function marksOf(found: readonly Difference[], side: "actual" | "expected"): Focus[] {
  return found.slice(0, 100).filter((difference) => difference[side] !== ABSENT)
    .flatMap(({ path, order }) => {
      const keys = stepsOf(path).map((step) => side === "actual" ? step.inActual : step.inExpected);
      if (order === undefined || order.form === "reversed") return [keys];
      return order.moves.map((move) => [...keys, move[side === "actual" ? 0 : 1]]);
    });
}

class DifferenceList {
  readonly differences: Differences;
  /** The first few. */
  readonly changes: readonly Change[];
  readonly #advice: string[];

  constructor(
    actual: unknown,
    expected: unknown,
    comparison: Comparison,
    readonly printer: Printer,
    most = MOST_LISTED,
  ) {
    printer.readWith(comparison.solver.lens.shapes);
    // Custom checks print as they always have.
    printer.mayRunUsersCode = printer.isPlain;
    this.differences = differencesOf(actual, expected, comparison, printer.tellsApart);
    // Only the parts that differ are worth running getters for. The reader keeps what they give.
    const scout = new Printer(printer.style);
    scout.readWith(comparison.solver.lens.shapes);
    for (const { actual, expected } of this.differences.found.slice(0, most)) {
      for (const side of [actual, expected]) if (isObject(side)) scout.inline(side);
    }
    this.changes = this.differences.found.slice(0, most)
      .map((difference) => new Change(difference, printer));
    this.#advice = adviceOnInstances(this.differences.found);
  }

  /** For two values that have no parts in which to differ. */
  reportOfWholes(difference: Difference): MessageParts {
    this.printer.mayRunUsersCode = true;
    const texts = textsOf(difference, this.printer);
    if (texts !== undefined && needsDiff(...texts)) return textDifference(...texts);
    const remark = remarkOn(difference);
    if (remark !== undefined && isMatcher(difference.expected)) {
      return { note: "The matcher says:", details: remark.split("\n") };
    }
    return { note: remark && asSentence(remark), ...explained({ isAtRoot: true }) };
  }

  usual(): string[] {
    return [
      ...this.changes.flatMap((change) => change.usual()),
      ...this.#ending(this.changes.length),
    ];
  }

  /** The list, and under it the places of the differences if there is room. */
  alone(rows: number): View {
    const { found } = this.differences;
    if (found.length === this.changes.length && this.changes.every(({ diff }) => !diff)) {
      const lines = this.changes.flatMap((change) => change.within(rows, true).lines).concat(
        this.#ending(found.length),
      );
      const diff = foldedDiff(found, this.printer, rows - rowsOf(lines));
      if (diff !== undefined) return { ...diff, lines: [...lines, ...diff.lines] };
    }
    return { lines: this.within(rows).lines, isCut: true };
  }

  /** As many of the changes as have room. */
  within(rows: number): View {
    const wishes = this.changes.map((change) => rowsOf(change.within(rows).lines));
    const needs = this.changes.map(({ diff }, index) => Math.min(wishes[index]!, diff ? 6 : 3));
    const roomFor = (shown: number): number => rows - rowsOf(this.#ending(shown));
    let shown = this.changes.length;
    const needed = (): number => needs.slice(0, shown).reduce((sum, need) => sum + need, 0);
    while (shown > FEW_DIFFERENCES && needed() > roomFor(shown)) shown--;
    const views = shareOut(roomFor(shown), wishes.slice(0, shown))
      .map((share, index) => this.changes[index]!.within(share));
    return {
      lines: [...views.flatMap(({ lines }) => lines), ...this.#ending(shown)],
      isCut: views.some(({ isCut }) => isCut),
    };
  }

  #ending(shown: number): string[] {
    const { found, hasMore } = this.differences;
    const lines = this.#advice;
    const rest = found.slice(shown);
    if (rest.length === 0) return lines;
    const amount = `… ${hasMore ? "over " : ""}${count(rest.length, "more difference")}`;
    return [amount + (hasMore ? "" : patternText(rest)), ...lines];
  }
}
