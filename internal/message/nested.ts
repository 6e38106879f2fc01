// Reads a failure's message again, for another message that holds it.

import { peek } from "../base/values.ts";
import { withoutColour } from "./colour.ts";

export const IN_FULL_HINT = "To print the values whole, put .inFull() before the check.";

/** The lines of inner failures whose values were asked for in full. */
const wholeLines = new WeakSet<object>();

/** An error's message without colour. */
export function plainMessage(error: unknown): string {
  return withoutColour(String(peek(error, "message")));
}

export function isInFull(errorOrLines: unknown): boolean {
  return wholeLines.has(errorOrLines as object) || peek(errorOrLines, "isInFull") === true;
}

/** An inner failure's message as lines of detail in an outer one. */
export function messageLines(error: unknown): string[] {
  const lines = plainMessage(error).split("\n").map((line) =>
    line.replace(/^\t+/, (tabs) => "  ".repeat(tabs.length))
  );
  if (isInFull(error)) wholeLines.add(lines);
  return lines;
}

/** The line above a printed value, or above a diff that stands for both values. */
const BLOCK_HEADING =
  /^\W*(?:The checked (?:\[.*\]|\w+(?: \w+)?):|The (?:expected|given) values?:.*|Where they differ.*:)$/;

export function isBlockHeading(line: string): boolean {
  return BLOCK_HEADING.test(line) && !line.endsWith(" threw:");
}

/** A message's sentence and details, and then its blocks. */
export function headAndBlocks(lines: readonly string[]): [head: string[], blocks: string[]] {
  const start = lines.findIndex((line, index) => index > 0 && isBlockHeading(line));
  return start < 0 ? [[...lines], []] : [lines.slice(0, start), lines.slice(start)];
}

/** Why a value failed an inner check, for an outer message that shows the value itself. */
export function failureSummary(error: unknown): string {
  const [head, blocks] = headAndBlocks(messageLines(error).filter((line) => line !== IN_FULL_HINT));
  if (head.length > 1) return head.join("\n");
  const expected = blocks.findIndex((line) => !/^( |The checked)/.test(line));
  const wanted = expected < 0 ? [] : blocks.slice(expected);
  return [...head, ...wanted.map((line) => line.trim())].join(" ");
}
