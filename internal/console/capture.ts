// `captureConsole`: puts recording methods on `console`, and takes them off again.

import { refuseSurplus } from "../base/arguments.ts";
import type { Fields } from "../base/values.ts";
import { onBehalfOf } from "../chain/call_site.ts";
import { METHODS, type Writer, writerOf, writingConsole } from "./writing_console.ts";

/**
 * What `using` needs, where the compiler's libraries know of it.
 * @internal
 */
export type DisposedByUsing = SymbolConstructor extends
  { readonly dispose: infer Key extends symbol } ? { [Name in Key]: () => void }
  : unknown;

/** What `console` has been given so far. */
export interface ConsoleOutput {
  /** All of it, as it would have been printed without colour. Each line ends in "\n". */
  readonly text: string;
  /** The lines of that text. */
  readonly lines: string[];
  /** The lines that came of `console.warn` and `console.error`. */
  readonly errors: string[];
}

/** The captures that are open. The latest gets the output, whichever is disposed first. */
const open: Writer[] = [];
let restore: (() => void) | undefined;

/** Replaces methods, not the object, which the code under test may have kept. */
function replaceMethods(): () => void {
  const target = console as unknown as Fields;
  const originals = METHODS.map((name) => {
    const descriptor = Object.getOwnPropertyDescriptor(target, name);
    const original = target[name] as Writer["log"] | undefined;
    // A logger that took this method during the capture prints again after it.
    const value = (...args: unknown[]): void =>
      (open.at(-1)?.[name] ?? original)?.apply(target, args);
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
    return [name, descriptor] as const;
  });
  return () => {
    for (const [name, descriptor] of originals) {
      if (descriptor === undefined) delete target[name];
      else Object.defineProperty(target, name, descriptor);
    }
  };
}

function linesOf(text: string): string[] {
  return text.split(/\r?\n/).slice(0, -1);
}

/**
 * Keeps what `console` is given, and prints none of it, until the result is disposed. There is one
 * `console` for all tests, so use it in tests that do not run concurrently.
 *
 * ```ts
 * import { captureConsole, check } from "@checkthat/check";
 * using output = captureConsole();
 * console.log("paid", 12);
 * console.warn("low on tea");
 * check(output.lines).containsExactly("paid 12", "low on tea");
 * check(output.errors).containsExactly("low on tea");
 * ```
 */
export function captureConsole(): ConsoleOutput & DisposedByUsing;
export function captureConsole(...args: unknown[]): ConsoleOutput & DisposedByUsing {
  const advice = "Write using output = captureConsole(), and then run the code.";
  onBehalfOf(captureConsole, () => refuseSurplus("captureConsole", args, 0, advice));
  let text = "", errorText = "";
  let isError = false;
  const writer = writingConsole((written) => {
    text += written;
    if (isError) errorText += written;
  });
  const methods = writerOf((name) => (...args) => {
    isError = name === "warn" || name === "error";
    writer[name](...args);
  });
  if (open.push(methods) === 1) restore = replaceMethods();

  const dispose = (Symbol as { dispose?: symbol }).dispose ?? Symbol.for("Symbol.dispose");
  const output: ConsoleOutput = {
    get text(): string {
      return text;
    },
    get lines(): string[] {
      return linesOf(text);
    },
    get errors(): string[] {
      return linesOf(errorText);
    },
    [dispose](): void {
      if (!open.includes(methods)) return;
      open.splice(open.indexOf(methods), 1);
      if (open.length === 0) restore?.();
    },
  };
  return output as ConsoleOutput & DisposedByUsing;
}
