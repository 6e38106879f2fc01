// The text that is printed in place of an object's fields or items.

import { peek, tryOrUndefined } from "../../base/values.ts";
import { isInstance, isNamed } from "../../inspect/classes.ts";
import { DOM_NODE, type Shape } from "../../inspect/shape.ts";
import { markupOf } from "./markup.ts";
import { holdsBytes } from "./literals.ts";
import type { Style } from "./style.ts";
import { summaryOf } from "./summary.ts";

export interface DisplayOverride {
  /** From a user's printer, a DOM node, a value object, a Request or a Response, or UTF-8. */
  readonly form: "printed" | "markup" | "summary" | "http" | "bytes";
  readonly text: string;
}

interface Settings {
  readonly style: Style;
  /** Whether it is for a custom check, whose author tests the text letter for letter. */
  readonly isForCustomCheck: boolean;
}

export function displayOverrideOf(
  value: object,
  shape: Shape,
  { style: { printers }, isForCustomCheck }: Settings,
  mayRunUsersCode: boolean,
): DisplayOverride | undefined {
  const print = printers.find(([Class]) => isInstance(value, Class as { prototype: object }))?.[1];
  return attempt("printed", () => print?.(value as never)) ??
    attempt("markup", () => shape.type === DOM_NODE && markupOf(value, isForCustomCheck)) ??
    attempt("http", () => httpSummaryOf(value, shape)) ??
    attempt("summary", () => summaryOf(value, shape, mayRunUsersCode)) ??
    attempt("bytes", () => !isForCustomCheck && textOfBytes(value, shape));
}

/** "GET https://example.com/", or "status 404 Not Found https://example.com/". */
function httpSummaryOf(value: object, { info }: Shape): string | undefined {
  if (!isNamed(value, info, "Request", "Response") || !("bodyUsed" in value)) return undefined;
  const parts = ["method", "status", "statusText", "url"].map((key) => peek(value, key))
    .filter((part) => part !== undefined && part !== "");
  return (typeof parts[0] === "number" ? "status " : "") + parts.join(" ");
}

/** A control character other than a tab, a line end or the start of a terminal escape. */
// deno-lint-ignore no-control-regex
const BINARY = /[\0-\x08\x0b\x0c\x0e-\x1a\x1c-\x1f\x7f]/;
/** Larger data is not decoded. */
const MOST_TEXT_BYTES = 2 ** 24;

function textOfBytes(value: object, shape: Shape): string | undefined {
  const { items } = shape, { length } = items;
  if (!holdsBytes(shape) || items !== value || length === 0 || length > MOST_TEXT_BYTES) return;
  // It throws for bytes that are not UTF-8.
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const text = decoder.decode(value as Uint8Array);
  return BINARY.test(text) ? undefined : text;
}

function attempt(form: DisplayOverride["form"], write: () => unknown): DisplayOverride | undefined {
  // The failure has to be shown even if this throws, so the value then prints in the next best way.
  const text = tryOrUndefined(write);
  return typeof text === "string" ? { form, text } : undefined;
}
