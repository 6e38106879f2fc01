// Makes an error's top stack frame the user's line.

import { hide, stopOf } from "../base/errors.ts";
import type { Fields } from "../base/values.ts";

/** A function of the library that the user called. Its frame and those above are left out. */
export type Entrance = (...args: never[]) => unknown;

/** The stack at a call whose outcome comes later. */
export interface CallSite {
  readonly stack?: string;
}

const { captureStackTrace } = Error as {
  captureStackTrace?(target: object, above: Entrance): void;
};
const IS_PLACED = Symbol.for("checkthat.isPlaced");
/** Bun keeps an error's position in these. */
const POSITION_KEYS = ["line", "column", "originalLine", "originalColumn", "sourceURL"];
const FRAME = /^\s+at /;

export function callSiteOf(entrance: Entrance): CallSite {
  const site = new Error();
  captureStackTrace?.(site, entrance);
  return site;
}

/** The frames that end a stack. A message may hold lines that look like frames. */
function framesOf({ stack = "" }: CallSite): string[] {
  const lines = String(stack).split("\n");
  return lines.slice(lines.findLastIndex((line) => !FRAME.test(line)) + 1);
}

/** "file:line:column" of the top frame. */
export function locationOf(site: CallSite): string {
  const frame = framesOf(site)[0]?.replace(FRAME, "") ?? "an unknown line";
  return /\((.*)\)$/.exec(frame)?.[1] ?? frame.replace(/^async /, "");
}

/** Points one of the library's errors at the user's call, unless an inner call has done so. */
export function place<Thrown>(error: Thrown, at: Entrance | CallSite): Thrown {
  if (stopOf(error) === undefined || Object.hasOwn(error as Error, IS_PLACED)) return error;
  const placed = error as Error;
  hide(placed, IS_PLACED, true);
  if (typeof at !== "function") return moved(placed, at) as Thrown;
  captureStackTrace?.(placed, at);
  return error;
}

/**
 * Deno and Bun show the frames that an error was made with, whatever its `stack` says. So the
 * site, which is an error made at the user's line, becomes the error. It can do that once.
 */
function moved(error: Error, site: CallSite): Error {
  const target = stopOf(site) === undefined ? site as Error : error;
  const { stack: _, ...properties } = Object.getOwnPropertyDescriptors(error);
  for (const key of POSITION_KEYS) delete (properties as Fields)[key];
  Object.defineProperties(Object.setPrototypeOf(target, Object.getPrototypeOf(error)), properties);
  target.stack = [`${error.name}: ${error.message}`, ...framesOf(site)].join("\n");
  return target;
}

/**
 * Runs `action` for the user's call of `entrance`, and points a misuse in it at that call. Never
 * make this the entrance's tail call: JavaScriptCore would drop the frame that the stack is cut at.
 */
export function onBehalfOf<Result>(entrance: Entrance, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw place(error, entrance);
  }
}
