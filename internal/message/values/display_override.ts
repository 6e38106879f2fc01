// The text that is printed in place of an object's fields or items.

import { isInstance } from "../../inspect/classes.ts";
import { DOM_NODE, type Shape } from "../../inspect/shape.ts";
import { httpSummaryOf } from "./library_names.ts";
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
    attempt("http", () => httpSummaryOf(value, shape.info)?.replace(/^\d/, "status $&")) ??
    attempt("summary", () => summaryOf(value, shape, mayRunUsersCode)) ??
    attempt("bytes", () => !isForCustomCheck && textOfBytes(value, shape));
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
  const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(
    value as Uint8Array,
  );
  return BINARY.test(text) ? undefined : text;
}

function attempt(form: DisplayOverride["form"], write: () => unknown): DisplayOverride | undefined {
  try {
    const text = write();
    return typeof text === "string" ? { form, text } : undefined;
  } catch {
    // The failure has to be shown all the same, so the value prints in the next best way.
    return undefined;
  }
}
