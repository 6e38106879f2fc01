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

/** Line by line, since runners indent and cut lines. */
function painted(text: string, colour: Paint): string {
  return isColourOn() ? text.replace(/.+/g, (line) => colour(line)) : text;
}

export const asChecked: Paint = (text) => painted(text, red);
export const asExpected: Paint = (text) => painted(text, green);

/** One of the two values: its mark in a diff, and its colour. */
export interface Side {
  readonly mark: "-" | "+";
  readonly paint: Paint;
  /** For the part that differs among others that don't. */
  readonly stress: Paint;
}

/** Colour alone would not stand out where a runner prints the whole message in red. */
function inverted(colour: Paint): Paint {
  return (text) => painted(text, (line) => `\x1b[7m${colour(line)}\x1b[27m`);
}

export const CHECKED: Side = { mark: "-", paint: asChecked, stress: inverted(red) };
export const EXPECTED: Side = { mark: "+", paint: asExpected, stress: inverted(green) };
export const LEGEND = "(- checked, + expected):";
