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
