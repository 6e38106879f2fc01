import { green, red, stripAnsiCode } from "@std/fmt/colors";
import { currentProcess, isDeno } from "../base/runtime.ts";

export const withoutColour: (text: string) => string = stripAnsiCode;

/** Under Deno, `@std/fmt/colors` follows `NO_COLOR` itself. Elsewhere it is always on. */
function isColourWanted(): boolean {
  if (isDeno) return true;
  const { env = {}, stdout } = currentProcess() ?? {} as Record<string, undefined>;
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false";
  return !env.NO_COLOR && stdout?.isTTY === true;
}

export function asChecked(text: string): string {
  return isColourWanted() ? red(text) : text;
}

export function asExpected(text: string): string {
  return isColourWanted() ? green(text) : text;
}
