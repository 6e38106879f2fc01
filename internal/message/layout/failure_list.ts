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

/** `title` has no full stop. */
export function listOfProblems(title: string, problems: readonly Problem[]): Line[] {
  const first = problems[0]!, isFew = problems.length <= FEW_DIFFERENCES;
  const heading = `${title}: ${problems.length > 1 ? "1) " : ""}${summaryOf(first)}`;
  const listOf = (entries: readonly Line[][], isCut: boolean): Line[] => [
    lineOf("sentence", heading),
    ...entries.flatMap((lines) => [BLANK, ...lines]),
    ...isCut ? [IN_FULL_HINT] : [],
  ];
  const shown = problems.slice(0, MOST_ROWS), isCut = shown.some(wasCut);
  const whole = shown.map((problem, index) => entryOf(problem, index, Infinity));
  const rows = (isFew ? SCREEN_ROWS : MOST_ROWS) - rowsOf(listOf([], false)) - shown.length;
  // A failure that was asked for in full takes none of the others' rows.
  const wishes = whole.map((lines, index) => shown[index]!.failure.isInFull ? 0 : rowsOf(lines));
  if (wishes.reduce((sum, wish) => sum + wish, 0) <= rows - Number(isCut)) {
    return listOf(whole, isCut);
  }
  if (isFew) {
    const shares = shareOut(rows - 1, wishes);
    return listOf(shown.map((problem, index) => entryOf(problem, index, shares[index]!)), true);
  }
  const entry = entryOf(first, 0, SCREEN_ROWS);
  const left = MOST_ROWS - rowsOf(listOf([first.failure.isInFull ? [] : entry, []], true));
  return listOf([entry, groupedByLine(problems.slice(1), left)], wasCut(first));
}

/** The list has one hint at its end, in place of those of its failures. */
function isOwnHint({ role, depth }: Line): boolean {
  return role === "hint" && depth === 0;
}

function wasCut({ failure }: Problem): boolean {
  return failure.lines.some(isOwnHint);
}

/** A failure in `rows` rows. Its number goes before its location, or else before its first line. */
function entryOf({ failure, location }: Problem, index: number, rows: number): Line[] {
  const numbered = (text: string): Line => lineOf("sentence", `${index + 1}) ${text}`);
  const lines = failure.lines.filter((line) => !isOwnHint(line));
  const place = location === undefined ? [] : [numbered(location)];
  if (location === undefined) lines[0] = numbered(lines[0]!.text);
  const room = failure.isInFull ? Infinity : Math.max(1, rows - rowsOf(place));
  return [...place, ...shortened(lines, room)];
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
