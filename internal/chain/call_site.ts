// Makes an error's top stack frame the user's line.

import { hide, stopOf } from "../base/errors.ts";
import { isBun, isDeno } from "../base/runtime.ts";
import { type Fields, isObject, peek, tryOrUndefined } from "../base/values.ts";
import { isOwnFrame, parseStack, placeOf } from "../runners/stack_format.ts";

/** A function of the library that the user called. Its frame and those above are left out. */
export type EntryPoint = (...args: never[]) => unknown;

/** The stack at a call whose outcome comes later. */
export interface CallSite {
  readonly stack?: string | undefined;
}

const { captureStackTrace } = Error as {
  captureStackTrace?(target: object, above: EntryPoint): void;
};
const IS_PLACED = Symbol.for("checkthat.isPlaced");
/** Bun keeps an error's position in these. */
const POSITION_KEYS = ["line", "column", "originalLine", "originalColumn", "sourceURL"];
/** How many causes are followed, since they can form a cycle. */
const MOST_CAUSES = 10;

export function callSiteOf(entryPoint: EntryPoint): CallSite {
  const site = new Error();
  captureStackTrace?.(site, entryPoint);
  return site;
}

/** The frames from the user's call on. Older browsers cannot cut a stack as they capture it. */
function framesOf({ stack }: CallSite): readonly string[] {
  const { frames } = parseStack(stack);
  if (captureStackTrace !== undefined) return frames;
  return frames.slice(Math.max(0, frames.findIndex((frame) => !isOwnFrame(frame))));
}

function isUsers(frame: string): boolean {
  return !isOwnFrame(frame) && !/^(node:|native|unknown)/.test(placeOf(frame));
}

/** "file:line:column" of the top frame. */
export function locationOf(site: CallSite): string {
  // Bun drops the frame of a function that ends in a call, so the library's may come first.
  const frame = framesOf(site).find((frame) => !isBun || isUsers(frame));
  return frame === undefined ? "an unknown line" : placeOf(frame);
}

/** The same for the first frame that is a line of the user's, as that of `forEach` is not. */
export function userLocationOf(site: CallSite): string | undefined {
  const frames = framesOf(site).filter((frame) => /:\d+:\d+$/.test(placeOf(frame)));
  const frame = frames.find(isUsers) ?? frames[0];
  return frame && placeOf(frame);
}

/** Points the stack of a library error at the user's call, unless an inner call has done so. */
export function pointAt<Thrown>(error: Thrown, at: EntryPoint | CallSite): Thrown {
  if (stopOf(error) === undefined || Object.hasOwn(error as Error, IS_PLACED)) return error;
  hide(error as Error, IS_PLACED, true);
  if (typeof at === "function") captureStackTrace?.(error as Error, at);
  const placed = typeof at === "function" ? error as Error : moved(error as Error, at);
  // In one bundle with the tests, the library's frames cannot be told from theirs.
  if (isObject(placed.cause) && !isOwnFrame(framesOf(placed)[0] ?? "")) trimCauses(placed);
  return placed as Thrown;
}

/** Takes the library's frames, through which it called the user's code, out of each cause. */
function trimCauses(error: Error): void {
  let cause = error.cause;
  for (let depth = 0; depth < MOST_CAUSES && isObject(cause); depth++) {
    const { head, frames } = parseStack(peek(cause, "stack"));
    const kept = frames.filter((frame) => !isOwnFrame(frame));
    if (kept.length < frames.length) setStack(cause, [...head, ...kept].join("\n"));
    cause = peek(cause, "cause");
  }
}

/** A frozen error stays as it is. */
function setStack(error: object, stack: string): void {
  // Deno prints `stack` only for an error without captured frames, so this clears them.
  if (isDeno) {
    tryOrUndefined(() => captureStackTrace!(error, () => {}));
    peek(error, "stack");
  }
  tryOrUndefined(() => (error as Error).stack = stack);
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
 * Throws from no frame of the library, if an entry point ends in `return throwAtCaller(…)`. `bun test`
 * shows the line of the `throw`, whatever the stack says; tail calls to a built-in leave none.
 */
export function throwAtCaller(error: unknown): never {
  return (function* (): Generator<never> {})().throw(error) as never;
}

/**
 * Runs `action` for the user's call of `entryPoint`, and points a misuse in it at that call. Never
 * make this the entry point's tail call: JavaScriptCore would drop the frame that the stack is cut at.
 */
export function onBehalfOf<Result>(entryPoint: EntryPoint, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw pointAt(error, entryPoint);
  }
}
