// The message of `check.all`: a numbered list whose entries share one screen, if they are few.

import { withoutColour } from "./colour.ts";
import { leftOut } from "./escape.ts";
import type { Failure } from "./failure.ts";
import { shareOut, shortened } from "./fitting.ts";
import { IN_FULL_HINT, type Line, lineOf, render } from "./lines.ts";
import { FEW_DIFFERENCES, rowsOf, SCREEN_ROWS } from "./screen.ts";

export interface Problem {
  readonly failure: Failure;
  readonly location?: string | undefined;
}

/** The characters of a longer list, and the rows of each entry once that is too little. */
const ROOM = 4000;
const ENTRY_ROWS = 7;
const BLANK = lineOf("sentence", "");

const lengthOf = (lines: readonly Line[]): number => withoutColour(render(lines)).length + 2;

export function listOfProblems(title: string, problems: readonly Problem[]): Line[] {
  const heading = lineOf("sentence", title);
  const listOf = (
    entries: readonly (readonly Line[])[],
    isCut: boolean,
  ): Line[] => [
    heading,
    ...entries.flatMap((lines) => [BLANK, ...lines]),
    ...isCut ? [IN_FULL_HINT] : [],
  ];
  const entries = problems.slice(0, 100).map((problem, index) =>
    new NumberedProblem(problem, index)
  );
  const whole = entries.map((entry) => entry.within(Infinity));
  const wasCut = entries.some((entry) => entry.wasCut);
  const isFew = problems.length <= FEW_DIFFERENCES;
  const rows = SCREEN_ROWS - rowsOf([heading]) - entries.length;
  const wishes = whole.map((lines, index) => entries[index]!.isInFull ? 0 : rowsOf(lines));
  const fits = isFew
    ? wishes.reduce((sum, wish) => sum + wish, 0) <= rows - Number(wasCut)
    : !wasCut && whole.length === problems.length &&
      whole.reduce((sum, lines) => sum + lengthOf(lines), -2) <= ROOM;
  if (fits) return listOf(whole, wasCut);

  const shares = isFew ? shareOut(rows - 1, wishes) : [];
  const shown: (readonly Line[])[] = [];
  let room = ROOM;
  for (const [index, entry] of entries.entries()) {
    // The later entries keep their first lines, which name them.
    const fair = Math.floor(room / (problems.length - index) / 40);
    const lines = entry.within(shares[index] ?? Math.max(2, Math.min(ENTRY_ROWS, fair)));
    if (!entry.isInFull) room -= lengthOf(lines);
    if (room < 0 && index >= FEW_DIFFERENCES) break;
    shown.push(lines);
  }
  const rest = problems.length - shown.length;
  const isCut = wasCut || shown.some((lines, index) => render(lines) !== render(whole[index]!));
  return listOf(
    [...shown, ...rest > 0 ? [[lineOf("sentence", leftOut(rest, "failure"))]] : []],
    isCut,
  );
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
