// Makes lines fit their rows. Whatever has to shrink tries forms from generous to terse, through
// `firstThatFits`.

import { detail, headAndValues, leftOutLine, type Line } from "../lines.ts";
import { cutToColumns, DETAIL_COLUMNS, rowsOf } from "./terminal_size.ts";

/** What `write` gives for the first of the `forms` that fits. If none does, that of the last. */
export function firstThatFits<Form, Written>(
  forms: Iterable<Form>,
  write: (form: Form) => Written,
  fits: (written: Written) => boolean,
): Written {
  let written!: Written;
  for (const form of forms) if (fits(written = write(form))) break;
  return written;
}

/** Divides `rows`: each part gets what it wishes, or an even share of what smaller parts leave. */
export function shareOut(rows: number, wishes: readonly number[]): number[] {
  const shares = [...wishes];
  [...wishes.keys()].sort((a, b) => wishes[a]! - wishes[b]!).forEach((index, served) => {
    const even = Math.max(1, Math.floor(rows / (wishes.length - served)));
    rows -= shares[index] = Math.min(wishes[index]!, even);
  });
  return shares;
}

/** The start of a line that takes more than `rows` rows. */
export function cutLine(line: Line, rows: number): Line {
  const indentation = 2 * Math.max(0, line.depth - 1);
  return { ...line, text: cutToColumns(line.text, rows * DETAIL_COLUMNS - indentation) };
}

/** The first lines, and a count of the rest, in at most `rows` rows. */
export function cutToRows(lines: readonly Line[], rows: number): readonly Line[] {
  if (rowsOf(lines) <= rows) return lines;
  const [first = detail(""), ...others] = lines;
  if (others.length === 0 || rows < 2) return [cutLine(first, Math.max(1, rows))];
  const kept = [cutLine(first, rows - 1)];
  while (others.length > 1 && rowsOf([...kept, others[0]!]) < rows) kept.push(others.shift()!);
  // If the list already ends in "… 3 more items", that count goes up.
  const { leftOut, depth } = others.at(-1)!;
  if (leftOut === undefined || depth > 1) return [...kept, leftOutLine(others.length, "line")];
  const entries = others.filter((line) => line.depth <= 1).length - 1;
  return [...kept, leftOutLine(leftOut.amount + entries, leftOut.noun)];
}

/** Gives up what says least first: the values, the equal lines of a diff, and the ends of lines. */
export function shortened(lines: readonly Line[], rows: number): readonly Line[] {
  if (rowsOf(lines) <= rows) return lines;
  const [head, values] = headAndValues(lines);
  // The values are dropped only if details are left to explain the failure.
  const hasDetails = head.slice(1).some(({ role }) => role !== "sentence");
  const kept = hasDetails ? head : [...head, ...onOneLineEach(values)];
  const changed = kept.filter(({ role }) => role !== "equal");
  const bare = changed.filter(({ role }) => role !== "pointer");
  const cut = (most: number): Line[] => bare.map((line) => cutLine(line, most));
  const forms = [
    () => kept,
    () => changed,
    () => bare,
    () => cut(2),
    () => cut(1),
    () => cutToRows(cut(rows > 8 ? 3 : 1), rows),
  ];
  return firstThatFits(forms, (form) => form(), (written) => rowsOf(written) <= rows);
}

/** Each value under its title, as far as one row takes it. */
function onOneLineEach(values: readonly Line[]): Line[] {
  const lines: Line[] = [];
  for (const line of values) {
    const last = lines.at(-1);
    if (last === undefined || line.role === "title" || last.role === "title") lines.push(line);
    else lines[lines.length - 1] = { ...last, text: `${last.text} ${line.text.trim()}` };
  }
  return lines.map((line) => cutLine(line, 1));
}
