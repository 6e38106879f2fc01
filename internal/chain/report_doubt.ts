// Tells the user of a doubtful call: by one warning for its line, or in strict mode by a misuse.

import { cannot } from "../base/errors.ts";
import { isBun } from "../base/runtime.ts";
import type { Settings } from "../builder/context.ts";
import { prose } from "../message/values/escape.ts";
import { writeToStandardError } from "../runners/standard_error.ts";
import { type CallSite, callSiteOf, type EntryPoint, userLocationOf } from "./call_site.ts";

const warnedLines = new Set<string>();

/** Does nothing without a `reason`. `name` is the function that the user called `at` that place. */
export function reportDoubt(
  name: string,
  reason: string | undefined,
  { isStrict }: Settings,
  at: EntryPoint | CallSite = new Error(),
): void {
  if (reason === undefined) return;
  const text = prose(reason, 1000);
  if (isStrict) cannot(`use ${name} in strict mode`, text);
  const location = userLocationOf(typeof at === "function" ? callSiteOf(at) : at);
  // Bun drops the frame of a function that ends in a call, so there one place may stand for many.
  const line = (location?.replace(/:\d+$/, "") ?? text) + (isBun ? text : "");
  if (warnedLines.has(line)) return;
  warnedLines.add(line);
  writeToStandardError(
    `Checkthat warning: ${name} passes, but ${text}\n    at ${location ?? "an unknown line"}`,
  );
}
