// JavaScript source for the values that have no parts.

import { peek } from "../../base/values.ts";
import type { Shape } from "../../inspect/shape.ts";
import { prose, quote, quoteWindow } from "./escape.ts";

const IDENTIFIER = /^[A-Za-z_$][\w$]{0,79}$/;

export function isIdentifier(key: unknown): key is string {
  return typeof key === "string" && IDENTIFIER.test(key);
}

export function symbolLiteral(symbol: symbol): string {
  const { description } = symbol;
  if (description === undefined) return "Symbol()";
  if (peek(Symbol, description.replace("Symbol.", "")) === symbol) return description;
  const maker = Symbol.keyFor(symbol) === undefined ? "Symbol" : "Symbol.for";
  return `${maker}(${quoteWindow(description, 80)})`;
}

/** A named function prints as its name, which is how a test would refer to it. */
export function functionLiteral(code: object): string {
  const name = peek(code, "name");
  if (isIdentifier(name)) return name;
  return typeof name === "string" && name !== ""
    ? `function /* ${prose(name, 80)} */ () {…}`
    : "() => {…}";
}

/** A built-in whose state is one primitive. `print` gives the source of a part of it. */
export function stateLiteral(
  { info: { base, name }, state }: Shape,
  print: (part: unknown) => string,
): string {
  const Class = prose(name, 80);
  const parsed = (): unknown[] => JSON.parse(state as string);
  switch (base) {
    case "Date":
      return `new ${Class}(${state !== state ? "NaN" : quote(new Date(state as number).toJSON())})`;
    case "RegExp": {
      const [source, flags, lastIndex] = parsed();
      const literal = `/${prose(source, 500)}/${flags}`;
      const made = name === base ? literal : `new ${Class}(${literal})`;
      return lastIndex === 0 ? made : `Object.assign(${made}, ${print({ lastIndex })})`;
    }
    case "Boolean":
    case "Number":
    case "String":
    case "URL":
    case "Intl.Locale":
      return `new ${Class}(${print(state)})`;
    case "URLSearchParams":
    case "Headers":
    case "URLPattern":
      return `new ${Class}(${print(parsed())})`;
    case "Temporal.Duration":
      return `${Class}.from(${print(state === "{}" ? { seconds: 0 } : parsed())})`;
  }
  if (base.startsWith("Temporal.")) return `${Class}.from(${print(state)})`;
  if (!base.startsWith("Intl.")) return `Object(${print(state)})`;
  const { locale, ...options } = JSON.parse(state as string);
  return `new ${Class}(${print(locale)}, ${print(options)})`;
}

/** Whether the items are bytes, and not the numbers of another typed array. */
export function holdsBytes({ kind, info: { base } }: Shape): boolean {
  return kind === "bytes" && /^(?:Uint8Array|Buffer|DataView|(?:Shared)?ArrayBuffer)$/.test(base);
}

export function byteLiteral(byte: unknown): string {
  return `0x${Number(byte).toString(16).padStart(2, "0")}`;
}
