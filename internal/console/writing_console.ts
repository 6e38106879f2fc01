// A console that formats as the runtime's own does, and hands the text to a function.

import { builtinModule, isBun, isDeno } from "../base/runtime.ts";
import { isObject, peek } from "../base/values.ts";
import { withoutColour } from "../message/layout/colour.ts";
import { Printer } from "../message/values/printer.ts";

export const METHODS = [
  "log",
  "info",
  "debug",
  "warn",
  "error",
  "trace",
  "assert",
  "dir",
  "dirxml",
  "table",
  "group",
  "groupCollapsed",
  "groupEnd",
  "count",
  "countReset",
  "time",
  "timeLog",
  "timeEnd",
  "clear",
] as const;

export type Writer = Record<typeof METHODS[number], (...args: unknown[]) => void>;
type Write = (text: string) => void;

export function writingConsole(write: Write): Writer {
  return denoConsole(write) ?? nodeConsole(write) ?? plainConsole(write);
}

export function writerOf(methodFor: (name: keyof Writer) => Writer["log"]): Writer {
  return Object.fromEntries(METHODS.map((name) => [name, methodFor(name)])) as Writer;
}

const ESCAPE = "\x1b";
/** Stands in for the user's escapes. It is a Unicode noncharacter, so texts do not have it. */
const MASK = "\ufdd0";

/** Deno's class cannot be told not to colour. Its colours are taken out, and the user's stay. */
function denoConsole(write: Write): Writer | undefined {
  const deno = isDeno ? peek(globalThis, "Deno") : undefined;
  const Console = peek(peek(deno, peek(deno, "internal") as symbol), "Console");
  if (typeof Console !== "function") return undefined;
  const writer = new (Console as new (write: Write) => Writer)(
    (text) => write(withoutColour(text).replaceAll(MASK, ESCAPE)),
  );
  const masked = (value: unknown): unknown =>
    typeof value === "string" ? value.replaceAll(ESCAPE, MASK) : value;
  return writerOf((name) =>
    name === "clear" ? () => {} : (...args) => writer[name](...args.map(masked))
  );
}

function nodeConsole(write: Write): Writer | undefined {
  const Console = builtinModule<{ Console: new (options: object) => Writer }>("node:console")
    ?.Console;
  if (Console === undefined) return undefined;
  const writer = new Console({ stdout: { write }, colorMode: false, ignoreErrors: false });
  return isBun ? inBunStyle(writer) : writer;
}

interface BunInspection {
  inspect: ((value: unknown, options: object) => string) & { table(...args: unknown[]): string };
}

/** Bun's global console lays objects out in another way than its `Console` class. */
function inBunStyle(writer: Writer): Writer {
  const { inspect } = peek(globalThis, "Bun") as BunInspection;
  const styled = (value: unknown): object => ({
    [Symbol.for("nodejs.util.inspect.custom")]: () => inspect(value, { depth: 2 }).trimEnd(),
  });
  for (const name of ["log", "info", "debug", "warn", "error"] as const) {
    const print = writer[name];
    writer[name] = (...args) => {
      const [first] = args;
      const specifiers = typeof first === "string"
        ? first.replaceAll("%%", "").match(/%[sdifjoOc]/g)
        : [];
      print(...args.map((value, index) => {
        const isInspected = /%[oO]/.test(specifiers?.[index - 1] ?? "%o");
        return isInspected && isObject(value) ? styled(value) : value;
      }));
    };
  }
  writer.dir = (value) => writer.log(value);
  writer.table = (rows, ...columns) =>
    writer.log(isObject(rows) ? inspect.table(rows, ...columns).trimEnd() : rows);
  return writer;
}

/** A browser prints no text, so this fills the format, and writes values as messages do. */
function plainConsole(write: Write): Writer {
  const textOf = (value: unknown): string =>
    typeof value === "string" ? value : new Printer().inline(value);
  const log = (...args: unknown[]): void => {
    if (typeof args[0] === "string") {
      args[0] = args[0].replace(/%[sdifoOc]/g, (specifier) => {
        if (args.length < 2) return specifier;
        const [value] = args.splice(1, 1);
        return specifier === "%c" ? "" : textOf(value);
      });
    }
    write(`${args.map(textOf).join(" ")}\n`);
  };
  return writerOf((name) => {
    if (name === "assert") return (holds, ...args) => holds || log("Assertion failed", ...args);
    return /^(count|time|clear|groupEnd)/.test(name) ? () => {} : log;
  });
}
