// The builder gives `print` only to a message that is shown, but a matcher may print a value
// before it knows its verdict. Until then it gets a placeholder, so that a pass formats nothing.

import { stripAnsiCode } from "@std/fmt/colors";
import type { Print } from "../../internal/api/extend.ts";

/** A code point that Unicode reserves for a program's own use. */
const MARK = "\ufdd1";
const PLACEHOLDER = /\ufdd1([^\ufdd1]*)\ufdd1/g;

type Writer = (print: Print) => string;

/** Prints for one call of a matcher. */
export class MatcherPrinter {
  readonly #waiting = new Map<string, Writer>();
  #print: Print | undefined;

  /** The text that `write` gives, or a placeholder for it. */
  text(write: Writer): string {
    return this.#print ? write(this.#print) : this.#placeholder(`#${this.#waiting.size}`, write);
  }

  /** As `value`, but a placeholder spells the value out, since a verdict may rest on its text. */
  readable(value: unknown): string {
    if (this.#print) return this.value(value);
    const key = snapshotOf(value), isRepeated = this.#waiting.has(key);
    // The snapshot stays if it stands for two values, or for one that has changed since.
    return this.#placeholder(
      key,
      (print) => isRepeated || snapshotOf(value) !== key ? key : print(value),
    );
  }

  value(value: unknown): string {
    return this.text((print) => print(typeof value === "string" ? this.#fill(value) : value));
  }

  /** The lines of a failure's `message`. Colours that the matcher added itself are dropped. */
  lines(print: Print, message: () => string): string[] {
    this.#print = print;
    const text = stripAnsiCode(this.#fill(String(message())));
    return text.replace(/^\n+/, "").trimEnd().replaceAll("\t", "  ").split(/\r?\n/);
  }

  /** Fills the placeholders in what a matcher threw. Call `lines` first. */
  fillError(error: unknown): unknown {
    for (const key of ["message", "stack"]) {
      const text = (error as Record<string, unknown> | undefined)?.[key];
      if (typeof error === "object" && typeof text === "string" && text.includes(MARK)) {
        Reflect.set(error!, key, this.#fill(text));
      }
    }
    return error;
  }

  #placeholder(key: string, write: Writer): string {
    this.#waiting.set(key, write);
    return MARK + key + MARK;
  }

  #fill(text: string): string {
    return text.replace(
      PLACEHOLDER,
      (found, key: string) => this.#waiting.get(key)?.(this.#print!) ?? found,
    );
  }
}

/** As deep as Jest's `stringify` goes. */
const MOST_LEVELS = 10;

/** The value as it is now, in a form close to JSON. */
function snapshotOf(value: unknown, parents: readonly unknown[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (parents.includes(value) || parents.length >= MOST_LEVELS) return "…";
  const part = (inner: unknown): string => snapshotOf(inner, [...parents, value]);
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    return `[${Array.from(value as Iterable<unknown>, part).join(", ")}]`;
  }
  const { outerHTML, toJSON } = value as { outerHTML?: unknown; toJSON?: unknown };
  if (typeof outerHTML === "string") return outerHTML;
  if (typeof toJSON === "function") return part(toJSON.call(value));
  if (value instanceof Error || value instanceof RegExp) return String(value);
  const keys = Object.keys(value).sort() as (keyof typeof value)[];
  return `{${keys.map((key) => `${part(key)}: ${part(value[key])}`).join(", ")}}`;
}
