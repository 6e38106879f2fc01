// The message of `check.all`: a numbered list that shares the room of one message.

import { withoutColour } from "./colour.ts";
import { clip } from "./escape.ts";

export interface Problem {
  readonly text: string;
  readonly location?: string;
  readonly error?: Error;
}

const ROOM = 4000;

export function listOfProblems(heading: string, problems: readonly Problem[]): string {
  const whole = problems.slice(0, 100).map((problem, index) => entry(problem, index, Infinity));
  const isTooLong = withoutColour(whole.join("\n\n")).length > ROOM;
  if (!isTooLong && whole.length === problems.length) return [heading, ...whole].join("\n\n");

  const entries: string[] = [];
  let room = ROOM;
  for (const [index, problem] of problems.entries()) {
    const text = entry(problem, index, room / (problems.length - index));
    room -= withoutColour(text).length + 2;
    if (room < 0) break;
    entries.push(text);
  }
  const rest = problems.length - entries.length;
  return [heading, ...entries, ...rest > 0 ? [`… ${rest} more`] : []].join("\n\n");
}

/** The location and the first line always, and further lines while `room` lasts. */
function entry({ text, location }: Problem, index: number, room: number): string {
  const [first, ...rest] = text.split("\n");
  const lines = [`${index + 1}) ${location ? `${location}\n` : ""}${clip(first, 700)}`];
  room -= lines[0].length + "\n… 99 more lines\n\n".length;
  for (const line of rest) {
    room -= withoutColour(line).length + 1;
    if (room < 0) break;
    lines.push(line);
  }
  const hidden = rest.length + 1 - lines.length;
  return lines.join("\n") + (hidden > 0 ? `\n… ${hidden} more lines` : "");
}
