// The text that is printed in place of an object's fields.

import { isInstance } from "../inspect/classes.ts";
import type { Shape } from "../inspect/shape.ts";
import { httpSummaryOf } from "../inspect/web_classes.ts";
import type { Style } from "./style.ts";
import { summaryOf } from "./summary.ts";

export interface StandIn {
  /** From a user's printer, a DOM node, a value object, or a Request or a Response. */
  readonly form: "printed" | "markup" | "summary" | "http";
  readonly text: string;
}

export function standInFor(
  value: object,
  shape: Shape,
  { printers }: Style,
  mayRunUsersCode: boolean,
): StandIn | undefined {
  const print = printers.find(([Class]) => isInstance(value, Class as { prototype: object }))?.[1];
  return attempt("printed", () => print?.(value as never)) ??
    attempt("markup", () => shape.markup?.()) ??
    attempt("http", () => httpSummaryOf(value, shape.info)?.replace(/^\d/, "status $&")) ??
    attempt("summary", () => summaryOf(value, shape, mayRunUsersCode));
}

function attempt(form: StandIn["form"], write: () => unknown): StandIn | undefined {
  try {
    const text = write();
    return typeof text === "string" ? { form, text } : undefined;
  } catch {
    // The failure has to be shown all the same, so the value prints in the next best way.
    return undefined;
  }
}
