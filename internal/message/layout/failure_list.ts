// The message of `check.all`: a numbered list whose entries share one screen if they are few,
// and are grouped by the line that they come from if they are many.

import { count } from "../../base/values.ts";
import { withoutColour } from "./colour.ts";
import { leftOut } from "../values/escape.ts";
import type { Failure } from "../failure.ts";
import { firstThatFits, shareOut, shortened } from "./fitting.ts";
import { detail, IN_FULL_HINT, leftOutLine, type Line, lineOf } from "../lines.ts";
import {
  cutToColumns,
  DETAIL_COLUMNS,
  FEW_DIFFERENCES,
  rowsOf,
  SCREEN_ROWS,
} from "./terminal_size.ts";

export interface Problem {
  readonly failure: Failure;
  readonly location?: string | undefined;
}

/** The rows of a list of many failures. */
const MOST_ROWS = 58;
const BLANK = lineOf("sentence", "");

type Entries = readonly (readonly Line[])[];

/** `title` has no full stop. */
export function listOfProblems(title: string, problems: readonly Problem[]): Line[] {
  const heading = lineOf(
    "sentence",
    `${title}: ${problems.length > 1 ? "1) " : ""}${summaryOf(problems[0]!)}`,
  );
  const listOf = (
    entries: Entries,
    isCut: boolean,
  ): Line[] => [
    heading,
    ...entries.flatMap((lines) => [BLANK, ...lines]),
    ...isCut ? [IN_FULL_HINT] : [],
  ];
  const isFew = problems.length <= FEW_DIFFERENCES;
  const entries = problems.slice(0, MOST_ROWS).map((problem, index) =>
    new NumberedProblem(problem, index)
  );
  const whole = entries.map((entry) => entry.within(Infinity));
  const wasCut = entries.some((entry) => entry.wasCut);
  const rows = (isFew ? SCREEN_ROWS : MOST_ROWS) - rowsOf([heading]) - entries.length;
  const wishes = whole.map((lines, index) => entries[index]!.isInFull ? 0 : rowsOf(lines));
  if (wishes.reduce((sum, wish) => sum + wish, 0) <= rows - Number(wasCut)) {
    return listOf(whole, wasCut);
  }
  if (isFew) {
    return listOf(
      shareOut(rows - 1, wishes).map((share, index) => entries[index]!.within(share)),
      true,
    );
  }
  const first = entries[0]!.within(SCREEN_ROWS);
  const left = MOST_ROWS - rowsOf(listOf([entries[0]!.isInFull ? [] : first, []], true));
  return listOf([first, groupedByLine(problems.slice(1), left)], entries[0]!.wasCut);
}

/** What a failure says in its first line, with its reason if it has one. */
function summaryOf({ failure: { lines } }: Problem): string {
  const end = lines.findIndex(({ role, text }) => role !== "sentence" || text === "");
  const text = lines.slice(0, end < 0 ? 2 : Math.min(end, 2)).map(({ text }) => text).join(": ");
  return cutToColumns(withoutColour(text).replace(/:$/, "."), 2 * DETAIL_COLUMNS - 40);
}

/** For each line of the test, its place and the first lines of its failures, in `rows` rows. */
function groupedByLine(problems: readonly Problem[], rows: number): Line[] {
  const groups = new Map<string, Problem[]>();
  for (const problem of problems) {
    const line = problem.location?.replace(/(:\d+):\d+$/, "$1") ?? "no line";
    if (groups.get(line)?.push(problem) === undefined) groups.set(line, [problem]);
  }
  const write = ([line, all]: [string, Problem[]], most: number): Line[] => [
    lineOf("sentence", `${all.length} more on ${line}`),
    ...all.slice(0, most).map((problem) => detail(summaryOf(problem))),
    ...all.length > most ? [leftOutLine(all.length - most, "failure")] : [],
  ];
  const tried = Math.min(groups.size, rows);
  // First fewer failures a line, and then fewer lines.
  const forms = [
    ...Array.from({ length: rows }, (_, less) => [tried, rows - less] as const),
    ...Array.from({ length: tried }, (_, less) => [tried - less, 1] as const),
  ];
  const listed = [...groups];
  return firstThatFits(forms, ([shown, most]) => {
    const rest = listed.slice(shown).reduce((sum, [, all]) => sum + all.length, 0);
    const ending = `${leftOut(rest, "failure")}, on ${count(groups.size - shown, "other line")}`;
    return [
      ...listed.slice(0, shown).flatMap((group) => write(group, most)),
      ...rest > 0 ? [lineOf("sentence", ending)] : [],
    ];
  }, (lines) => rowsOf(lines) <= rows);
}

class NumberedProblem {
  readonly wasCut: boolean;
  readonly isInFull: boolean;
  readonly #place: readonly Line[];
  readonly #lines: Line[];

  constructor({ failure: { lines, isInFull = false }, location }: Problem, index: number) {
    this.#lines = lines.filter(({ role, depth }) => role !== "hint" || depth > 0);
    this.wasCut = this.#lines.length < lines.length;
    this.isInFull = isInFull;
    const label = `${index + 1}) ${location ?? this.#lines.shift()!.text}`;
    this.#place = location ? [lineOf("sentence", label)] : [];
    if (!location) this.#lines.unshift(lineOf("sentence", label));
  }

  within(rows: number): readonly Line[] {
    const room = this.isInFull ? Infinity : Math.max(1, rows - rowsOf(this.#place));
    return [...this.#place, ...shortened(this.#lines, room)];
  }
}
