import { peek } from "../base/values.ts";
import { withoutColour } from "./colour.ts";

/** An error's message without colour. */
export function plainMessage(error: unknown): string {
  return withoutColour(String(peek(error, "message")));
}

/** An inner failure's message as lines of detail in an outer one. */
export function messageLines(error: unknown): string[] {
  return plainMessage(error).split("\n").map((line) =>
    line.replace(/^\t+/, (tabs) => "  ".repeat(tabs.length))
  );
}

/** The line above a printed value, or above a diff that stands for both values. */
const BLOCK_HEADING =
  /^(The (checked .*|(expected|given) values?):(?: [^.]*)?|Where they differ .*:)$/;

/** A message's sentence and details, and then its blocks. */
export function headAndBlocks(lines: readonly string[]): [head: string[], blocks: string[]] {
  const start = lines.findIndex((line, index) =>
    index > 0 && BLOCK_HEADING.test(line) && !/\. |\.:/.test(line)
  );
  return start < 0 ? [[...lines], []] : [lines.slice(0, start), lines.slice(start)];
}

/** Why a value failed an inner check, for an outer message that shows the value itself. */
export function failureSummary(error: unknown): string {
  const [head, blocks] = headAndBlocks(messageLines(error));
  if (head.length > 1) return head.join("\n");
  const expected = blocks.findIndex((line) => !/^( |The checked)/.test(line));
  const wanted = expected < 0 ? [] : blocks.slice(expected);
  return [...head, ...wanted.map((line) => line.trim())].join(" ");
}
