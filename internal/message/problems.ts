// The message of `check.all`: a numbered list whose entries share one screen, if they are few.

import { withoutColour } from "./colour.ts";
import { leftOut } from "./escape.ts";
import { IN_FULL_HINT, isInFull } from "./nested.ts";
import {
  FEW_DIFFERENCES,
  heading,
  linesOfText,
  rowsOf,
  SCREEN_ROWS,
  shareOut,
  textOf,
} from "./screen.ts";
import { shortened } from "./shorten.ts";

export interface Problem {
  readonly text: string;
  readonly location?: string | undefined;
  readonly error?: Error;
}

/** The characters of a longer list, and the rows of each entry once that is too little. */
const ROOM = 4000;
const ENTRY_ROWS = 7;
const HINT = heading(IN_FULL_HINT);

export function listOfProblems(title: string, problems: readonly Problem[]): string {
  const entries = problems.slice(0, 100).map((problem, index) => new Entry(problem, index));
  const whole = entries.map((entry) => entry.within(Infinity));
  const wasCut = entries.some((entry) => entry.wasCut);
  const isFew = problems.length <= FEW_DIFFERENCES;
  // The title, and a blank row above each entry and above the hint.
  const rows = SCREEN_ROWS - rowsOf([heading(title)]) - entries.length;
  const wishes = whole.map((text, index) =>
    entries[index]!.isInFull ? 0 : rowsOf(linesOfText(text))
  );
  const fits = isFew
    ? wishes.reduce((sum, wish) => sum + wish, 0) <= rows - Number(wasCut)
    : !wasCut && whole.length === problems.length &&
      withoutColour(whole.join("\n\n")).length <= ROOM;
  if (fits) return [title, ...whole].join("\n\n") + (wasCut ? `\n${IN_FULL_HINT}` : "");

  const shares = isFew ? shareOut(rows - 1, wishes) : [];
  const shown: string[] = [];
  let room = ROOM;
  for (const [index, entry] of entries.entries()) {
    // The later entries keep their first lines, which name them.
    const fair = Math.floor(room / (problems.length - index) / 40);
    const text = entry.within(shares[index] ?? Math.max(2, Math.min(ENTRY_ROWS, fair)));
    if (!entry.isInFull) room -= withoutColour(text).length + 2;
    if (room < 0 && index >= FEW_DIFFERENCES) break;
    shown.push(text);
  }
  const rest = problems.length - shown.length;
  const isCut = wasCut || shown.some((text, index) => text !== whole[index]);
  return [title, ...shown, ...rest > 0 ? [leftOut(rest, "failure")] : []].join("\n\n") +
    (isCut ? `\n${IN_FULL_HINT}` : "");
}

class Entry {
  readonly wasCut: boolean;
  readonly isInFull: boolean;
  readonly #place: readonly string[];
  readonly #lines: readonly string[];

  constructor({ text, location, error }: Problem, index: number) {
    const lines = linesOfText(location ? text : `${index + 1}) ${text}`);
    this.#place = location ? [heading(`${index + 1}) ${location}`)] : [];
    this.#lines = lines.filter((line) => line !== HINT);
    this.wasCut = this.#lines.length < lines.length;
    this.isInFull = isInFull(error);
  }

  within(rows: number): string {
    const room = this.isInFull ? Infinity : Math.max(1, rows - rowsOf(this.#place));
    return textOf([...this.#place, ...shortened(this.#lines, room)]);
  }
}
