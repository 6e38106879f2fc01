import { green, red, stripAnsiCode } from "@std/fmt/colors";
import { currentProcess, isDeno } from "../../base/runtime.ts";
import { isVitest } from "../../runners/vitest.ts";

export function withoutColour(text: string): string {
  return text.includes("\x1b") || text.includes("\x9b") ? stripAnsiCode(text) : text;
}

/** Under Deno, `@std/fmt/colors` follows `NO_COLOR` itself. Elsewhere it is always on. */
export function isColourOn(): boolean {
  if (isDeno) return red("") !== "";
  const { env = {}, stdout } = currentProcess() ?? {} as Record<string, undefined>;
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false";
  // Vitest's workers write to a pipe, and are told of the terminal by `FORCE_TTY`.
  return !env.NO_COLOR && (stdout?.isTTY === true || env.FORCE_TTY === "true");
}

/** Vitest prints a message in red, and turns each return to the usual colour into red again. */
export function inOwnColours(message: string): string {
  if (!isVitest || !isColourOn()) return message;
  return message.replaceAll("\x1b[39m", "\x1b[0m").replaceAll("\n", "\n\x1b[0m");
}

export type Paint = (text: string) => string;

/** One of the two values: its mark in a diff, and its colour. */
export interface Side {
  readonly mark: "-" | "+";
  readonly paint: Paint;
  /** For the part that differs among others that don't. */
  readonly stress: Paint;
}

function sideOf(mark: Side["mark"], colour: Paint): Side {
  // Each line is painted by itself, since runners indent and cut lines.
  const byLine = (paint: Paint): Paint => (text) =>
    isColourOn() ? text.replace(/.+/g, paint) : text;
  // Colour alone would not stand out where a runner prints the whole message in red.
  const inverted: Paint = (line) => `\x1b[7m${colour(line)}\x1b[27m`;
  return { mark, paint: byLine(colour), stress: byLine(inverted) };
}

export const CHECKED: Side = sideOf("-", red);
export const EXPECTED: Side = sideOf("+", green);
export const LEGEND = "(- checked, + expected):";
