// Lists the differences between two values.

import { count, isObject } from "../../base/values.ts";
import type { Comparison } from "../../compare/comparison.ts";
import { type Difference, differencesOf } from "../../compare/explain/differences.ts";
import { indexBeforeNormalizing, textsToDiff } from "../../compare/explain/texts.ts";
import { normalizedText } from "../../compare/options/rules.ts";
import { isMatcher } from "../../inspect/matcher.ts";
import { ABSENT } from "../../inspect/shape.ts";
import { adviceOnInstances } from "../hints/instance_advice.ts";
import { Change, textsOf } from "./change.ts";
import {
  detailsOf,
  type Findings,
  type MainDifference,
  MOST_LISTED,
  structureOf,
} from "../details.ts";
import { LEGEND } from "../layout/colour.ts";
import { firstThatFits, shareOut } from "../layout/fitting.ts";
import { detail, leftOutLine, type Line, type View } from "../lines.ts";
import { type Difference as PublicDifference, publicDifferences } from "./public_differences.ts";
import { foldedDiff } from "./folded_diff.ts";
import { summaryOfNumbers } from "../hints/numbers.ts";
import { patternText, stepsOf } from "./paths.ts";
import { Printer } from "../values/printer.ts";
import { remarkOn } from "../hints/remarks.ts";
import type { Focus, MessageParts, Print } from "../report.ts";
import { FEW_DIFFERENCES, MESSAGE_ROWS, rowsOf } from "../layout/terminal_size.ts";
import { firstDifference } from "./spans.ts";
import { asSentence, needsDiff, noteOnShortTexts, TextDiff } from "./text_difference.ts";

/** The rows that differences take as a part of another report, such as a near miss. */
const ROWS_AS_PART = 14;
/** The rows that they take under a sentence. */
const ROWS = MESSAGE_ROWS - 3;

/** The note, details and focus that explain why two values are not equal. */
export function differenceReport(
  actual: unknown,
  expected: unknown,
  comparison: Comparison,
  print: Print,
): MessageParts {
  // A comparer may refuse two equal strings, and there is then nothing to point at.
  if (typeof actual === "string" && actual === expected) return {};
  const root = { path: undefined, actual, expected, comparison };
  const { details, ...parts } = typeof actual === "string" && typeof expected === "string"
    ? findingsInTexts(root, ...textsToDiff(actual, expected, comparison.rules))
    : findingsInValues(root, Printer.of(print));
  return { ...parts, details: detailsOf({ ...details, compared: root }) };
}

/** For two values that differ as wholes. `a` and `b` are their texts. */
function findingsInTexts(root: Difference, a: string, b: string): Findings {
  const differences = (): PublicDifference[] => publicDifferences([root]);
  if (!needsDiff(a, b)) {
    const details = { lines: [], differences, layout: { isAtRoot: true } };
    return { note: noteOnShortTexts(a, b), details };
  }
  const diff = new TextDiff(a, b), inText = [firstDifference(a, b)];
  const [focus, expectedFocus] = typeof root.actual === "string" ? focusIn(root) : [inText, inText];
  const layout = { within: (rows: number) => diff.within(rows), replacesValues: true };
  return {
    note: `${diff.clauses.map(asSentence).join(" ").slice(0, -1)} ${LEGEND}`,
    focus,
    expectedFocus,
    details: { lines: diff.within(ROWS).lines, differences, layout },
  };
}

function findingsInValues(root: Difference, printer: Printer): Findings {
  const list = new DifferenceList(root, printer, MOST_LISTED);
  const { found, hasMore, forUsers: differences } = list, [first = root] = found;
  if (first.path === undefined && first.order === undefined) {
    return findingsInWholes(root, printer, differences);
  }
  const [focus, expectedFocus] = focusIn(first), replacesValues = list.hasTextDiff;
  const numbers = printer.isForCustomCheck ? undefined : summaryOfNumbers(root, found, printer);
  return {
    note: numbers
      ? "The differences:"
      : !hasMore && found.every(({ order }) => order !== undefined)
      ? "Only the order differs:"
      : `${hasMore ? "More than " : ""}${count(found.length, "difference")} found:`,
    focus,
    expectedFocus,
    details: {
      lines: replacesValues ? list.inPlaceOfValues(ROWS).lines : list.aboveValues(),
      differences,
      main: numbers === undefined ? list.main() : { text: numbers, lead: ": ", kind: "summary" },
      layout: {
        replacesValues,
        within: (rows) => list.inPlaceOfValues(rows),
        marks: [marksOf(found, "actual"), marksOf(found, "expected")],
      },
    },
  };
}

/** For two values that have no parts in which to differ. */
function findingsInWholes(
  root: Difference,
  printer: Printer,
  differences: DifferenceList["forUsers"],
): Findings {
  printer.mayRunUsersCode = true;
  const texts = textsOf(root, printer);
  if (texts !== undefined && needsDiff(...texts)) return findingsInTexts(root, ...texts);
  const remark = remarkOn(root);
  if (remark !== undefined && isMatcher(root.expected)) {
    const details = { ...structureOf(remark.split("\n")), differences };
    return { note: "The matcher says:", details };
  }
  const details = { lines: [], differences, layout: { isAtRoot: true } };
  return { note: remark && asSentence(remark), details };
}

/** The path to a difference in each value. In strings it ends at the first changed character. */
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
  const root = { path: undefined, actual, expected, comparison };
  const list = new DifferenceList(root, printer, FEW_DIFFERENCES);
  const { lines, isCut } = list.hasTextDiff || printer.cutsInline(actual)
    ? list.within(ROWS_AS_PART)
    : { lines: list.aboveValues(), isCut: false };
  const main = list.main();
  printer.hasCutInline ||= isCut;
  printer.mayRunUsersCode = true;
  return detailsOf({ lines, differences: list.forUsers, main });
}

/** The paths to the parts that get colour. */
function marksOf(found: readonly Difference[], side: "actual" | "expected"): Focus[] {
  return found.slice(0, 100).filter((difference) => difference[side] !== ABSENT)
    .flatMap(({ path, order }) => {
      const keys = stepsOf(path).map((step) => side === "actual" ? step.inActual : step.inExpected);
      if (order === undefined || order.form === "reversed") return [keys];
      return order.moves.map((move) => [...keys, move[side === "actual" ? 0 : 1]]);
    });
}

class DifferenceList {
  readonly found: readonly Difference[];
  readonly hasMore: boolean;
  /** The first few. */
  readonly changes: readonly Change[];
  readonly hasTextDiff: boolean;
  readonly #advice: Line[];
  /** As `compareValues` gives them. That also looks inside objects that print as one text. */
  readonly forUsers: () => readonly PublicDifference[];

  constructor(
    { actual, expected, comparison }: Difference,
    readonly printer: Printer,
    most: number,
  ) {
    printer.readWith(comparison.view.shapes);
    // A custom check's author tests its text letter for letter, so there all getters print.
    printer.mayRunUsersCode = printer.isForCustomCheck;
    let hasSkipped = false;
    const isWhole = (a: object, b: object): boolean =>
      printer.tellsApart(a, b) && (hasSkipped = true);
    const { found, hasMore } = differencesOf(actual, expected, comparison, isWhole);
    [this.found, this.hasMore] = [found, hasMore];
    this.forUsers = () =>
      publicDifferences(hasSkipped ? differencesOf(actual, expected, comparison).found : found);
    // Getters are run only for the parts that differ, by a second printer whose text is dropped.
    // The reader that both share keeps what they give.
    const getterRunner = new Printer(printer.style);
    getterRunner.readWith(comparison.view.shapes);
    for (const { actual, expected } of found.slice(0, most)) {
      for (const side of [actual, expected]) if (isObject(side)) getterRunner.inline(side);
    }
    this.changes = found.slice(0, most).map((difference) => new Change(difference, printer));
    this.hasTextDiff = this.changes.some(({ diff }) => diff !== undefined);
    const advice = adviceOnInstances(found);
    this.#advice = advice === undefined ? [] : [detail(advice)];
  }

  main(): MainDifference | undefined {
    const [first, second] = this.changes;
    return this.printer.isForCustomCheck ? undefined : first?.asMain(second === undefined);
  }

  aboveValues(): Line[] {
    const lines = this.changes.flatMap((change) => change.aboveValues());
    return [...lines, ...this.#ending(this.changes.length)];
  }

  /** The list, and under it a folded diff of the two values if there is room. */
  inPlaceOfValues(rows: number): View {
    const { found, changes } = this;
    if (found.length === changes.length && !this.hasTextDiff) {
      const lines = [
        ...changes.flatMap((change) => change.within(rows, true).lines),
        ...this.#advice,
      ];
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
    const rest = this.found.slice(shown);
    return rest.length === 0 ? this.#advice : [lineForRest(rest, this.hasMore), ...this.#advice];
  }
}

function lineForRest(rest: readonly Difference[], hasMore: boolean): Line {
  const amount = count(rest.length, "more difference");
  if (hasMore) return detail(`… over ${amount}`);
  const pattern = patternText(rest);
  return pattern === "" ? leftOutLine(rest.length, "difference") : detail(`… ${amount}${pattern}`);
}
