// Lists the differences between two values.

import { count, isObject } from "../../base/values.ts";
import type { Comparison } from "../../compare/comparison.ts";
import {
  type Difference,
  type Differences,
  differencesOf,
} from "../../compare/explain/differences.ts";
import { indexBeforeNormalizing, textsToDiff } from "../../compare/explain/texts.ts";
import { normalizedText } from "../../compare/options/rules.ts";
import { isMatcher } from "../../inspect/matcher.ts";
import { ABSENT } from "../../inspect/shape.ts";
import { adviceOnInstances } from "../hints/instance_advice.ts";
import { Change, textsOf } from "./change.ts";
import type { Focus } from "../values/value_writer.ts";

import { detailsOf, type MainDifference, MOST_LISTED, structureOf } from "../details.ts";
import { firstThatFits, shareOut } from "../layout/fitting.ts";
import { detail, leftOutLine, type Line, type View } from "../lines.ts";
import { type Difference as PublicDifference, publicDifferences } from "./public_differences.ts";
import { foldedDiff } from "./folded_diff.ts";
import { summaryOfNumbers } from "../hints/numbers.ts";
import { patternText, stepsOf } from "./paths.ts";
import { Printer } from "../values/printer.ts";
import { remarkOn } from "../hints/remarks.ts";
import type { MessageParts, Print } from "../report.ts";
import { FEW_DIFFERENCES, MESSAGE_ROWS, rowsOf } from "../layout/terminal_size.ts";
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
  const parts = partsOfReport(actual, expected, comparison, print);
  const compared = [actual, expected, comparison] as const;
  return parts.details
    ? { ...parts, details: detailsOf({ ...structureOf(parts.details), compared }) }
    : parts;
}

function partsOfReport(
  actual: unknown,
  expected: unknown,
  comparison: Comparison,
  print: Print,
): MessageParts {
  if (typeof actual === "string" && typeof expected === "string") {
    if (actual === expected) return {};
    const parts = textDifference(
      ...textsToDiff(actual, expected, comparison.rules),
      actual,
      expected,
    );
    const [focus, expectedFocus] = focusIn({ path: undefined, actual, expected, comparison });
    return parts.focus ? { ...parts, focus, expectedFocus } : parts;
  }
  const list = new DifferenceList(actual, expected, comparison, Printer.of(print));
  const { found, hasMore } = list.differences;
  const first = found[0] ?? { path: undefined, actual, expected, comparison };
  if (first.path === undefined && first.order === undefined) return list.reportOfWholes(first);

  const [focus, expectedFocus] = focusIn(first);
  const isEnough = list.changes.some(({ diff }) => diff !== undefined);
  const numbers = list.printer.isForCustomCheck
    ? undefined
    : summaryOfNumbers(actual, expected, list.differences, list.printer);
  return {
    note: numbers
      ? "The differences:"
      : !hasMore && found.every(({ order }) => order !== undefined)
      ? "Only the order differs:"
      : `${hasMore ? "More than " : ""}${count(found.length, "difference")} found:`,
    focus,
    expectedFocus,
    details: detailsOf({
      lines: isEnough ? list.alone(MESSAGE_ROWS - 3).lines : list.usual(),
      differences: list.forUsers,
      main: numbers === undefined ? list.main() : { text: numbers, lead: ": ", of: "summary" },
      explanation: {
        isEnough,
        alone: (rows) => list.alone(rows),
        marks: [marksOf(found, "actual"), marksOf(found, "expected")],
      },
    }),
  };
}

/** The way to a difference in each value. In two strings it ends at the first character that counts. */
function focusIn(
  { path, actual, expected, order, comparison: { rules } }: Difference,
): [Focus, Focus] {
  const steps = stepsOf(path);
  const ours = steps.map((step) => step.inActual), theirs = steps.map((step) => step.inExpected);
  if (typeof actual === "string" && typeof expected === "string") {
    const index = firstDifference(normalizedText(actual, rules), normalizedText(expected, rules));
    ours.push(indexBeforeNormalizing(actual, index, rules));
    theirs.push(indexBeforeNormalizing(expected, index, rules));
  }
  const moved = order?.moves[0]?.slice(0, 1) ?? [];
  return [[...ours, ...moved], [...theirs, ...moved]];
}

/** The first few differences between two unequal values, as the details of another report. */
export function differenceDetails(
  actual: unknown,
  expected: unknown,
  comparison: Comparison,
  print: Print,
): readonly string[] {
  const printer = Printer.of(print);
  const list = new DifferenceList(actual, expected, comparison, printer, FEW_DIFFERENCES);
  const isSmall = list.changes.every(({ diff }) => diff === undefined) &&
    !printer.cutsInline(actual);
  const { lines, isCut } = isSmall
    ? { lines: list.usual(), isCut: false }
    : list.within(ROWS_AS_PART);
  const main = list.main();
  printer.hasCutInline ||= isCut;
  printer.mayRunUsersCode = true;
  return detailsOf({ lines, differences: list.forUsers, main });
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
  readonly #advice: Line[];
  /** As `compareValues` gives them, which looks inside what a message tells by its text. */
  readonly forUsers: () => readonly PublicDifference[];

  constructor(
    actual: unknown,
    expected: unknown,
    comparison: Comparison,
    readonly printer: Printer,
    most = MOST_LISTED,
  ) {
    printer.readWith(comparison.view.shapes);
    // Custom checks print as they always have.
    printer.mayRunUsersCode = printer.isForCustomCheck;
    let hasSkipped = false;
    const { found } = this.differences = differencesOf(
      actual,
      expected,
      comparison,
      (a, b) => printer.tellsApart(a, b) && (hasSkipped = true),
    );
    this.forUsers = () =>
      publicDifferences(hasSkipped ? differencesOf(actual, expected, comparison).found : found);
    // Only the parts that differ are worth running getters for. The reader keeps what they give.
    const scout = new Printer(printer.style);
    scout.readWith(comparison.view.shapes);
    for (const { actual, expected } of found.slice(0, most)) {
      for (const side of [actual, expected]) if (isObject(side)) scout.inline(side);
    }
    this.changes = found.slice(0, most).map((difference) => new Change(difference, printer));
    this.#advice = adviceOnInstances(found).map(detail);
  }

  /** For two values that have no parts in which to differ. */
  reportOfWholes(difference: Difference): MessageParts {
    this.printer.mayRunUsersCode = true;
    const texts = textsOf(difference, this.printer);
    if (texts !== undefined && needsDiff(...texts)) {
      return textDifference(...texts, difference.actual, difference.expected);
    }
    const remark = remarkOn(difference), differences = this.forUsers;
    if (remark !== undefined && isMatcher(difference.expected)) {
      const { lines } = structureOf(remark.split("\n"));
      return { note: "The matcher says:", details: detailsOf({ lines, differences }) };
    }
    const details = detailsOf({ lines: [], differences, explanation: { isAtRoot: true } });
    return { note: remark && asSentence(remark), details };
  }

  main(): MainDifference | undefined {
    const [first, second] = this.changes;
    return this.printer.isForCustomCheck ? undefined : first?.asMain(second === undefined);
  }

  usual(): Line[] {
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
    const shown = firstThatFits(
      this.changes.keys(),
      (dropped) => this.changes.length - dropped,
      (shown) =>
        shown <= FEW_DIFFERENCES ||
        needs.slice(0, shown).reduce((sum, need) => sum + need, 0) <= roomFor(shown),
    );
    const views = shareOut(roomFor(shown), wishes.slice(0, shown))
      .map((share, index) => this.changes[index]!.within(share));
    return {
      lines: [...views.flatMap(({ lines }) => lines), ...this.#ending(shown)],
      isCut: views.some(({ isCut }) => isCut),
    };
  }

  #ending(shown: number): Line[] {
    const { found, hasMore } = this.differences;
    const lines = this.#advice;
    const rest = found.slice(shown);
    if (rest.length === 0) return lines;
    const amount = count(rest.length, "more difference"),
      pattern = hasMore ? "" : patternText(rest);
    if (!hasMore && pattern === "") return [leftOutLine(rest.length, "difference"), ...lines];
    return [detail(`… ${hasMore ? "over " : ""}${amount}${pattern}`), ...lines];
  }
}
