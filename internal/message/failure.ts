// A failure as data, and the error that carries it. Soft checks, polling and composed checks take
// the data from an inner error, and build their own failure around it.

import { hide, newFailure } from "../base/errors.ts";
import { peek } from "../base/values.ts";
import { type RunnerView, sendable } from "../runners/diff_view.ts";
import { inOwnColours, withoutColour } from "./layout/colour.ts";
import { cutToColumns, FACT_COLUMNS } from "./layout/terminal_size.ts";
import { detailsOf } from "./details.ts";
import { visible } from "./values/escape.ts";
import { headAndValues, indented, type Line, lineOf, render, spacedText } from "./lines.ts";
import type { Difference } from "./diff/public_differences.ts";

export interface Failure {
  readonly lines: readonly Line[];
  /** The lines without values in the sentence, for nesting in another check's message. */
  readonly linesWithoutFacts?: (() => readonly Line[]) | undefined;
  /** Whether a message that holds this one must not shorten it. */
  readonly isInFull?: boolean | undefined;
  /** Whether the value was of a kind that the check cannot judge. */
  readonly isWrongKind?: boolean | undefined;
  /** The error's `actual` and `expected`. */
  readonly view?: RunnerView | undefined;
  readonly differences?: (() => readonly Difference[]) | undefined;
  readonly options?: { readonly cause: unknown } | undefined;
}

/** Registered, so that a pack of checks may bring its own copy of the library. */
const FAILURE = Symbol.for("checkthat.failure");

export function failureSaying(sentence: string): Failure {
  return { lines: [lineOf("sentence", sentence)] };
}

export function errorFor(failure: Failure): Error {
  const { lines, options, view, differences } = failure;
  const error = newFailure(inOwnColours(render(lines)), options);
  hide(error, FAILURE, { ...failure, message: error.message });
  for (const [key, value] of Object.entries(view ?? {})) hide(error, key, value);
  if (differences === undefined) return error;
  let list: readonly Difference[] | undefined;
  const get = (): readonly Difference[] => list ??= sendable(differences());
  return Object.defineProperty(error, "differences", { get, configurable: true });
}

/** The failure that an error carries. A foreign or a reworded error gives only lines of text. */
export function failureIn(error: unknown): Failure {
  const message = String(peek(error, "message"));
  const carried = peek(error, FAILURE) as Failure & { message: string } | undefined;
  if (carried?.message === message) return carried;
  const lines = message.split("\n").map((line, index): Line => {
    const text = line.replace(/^\t+/, "");
    return { text, depth: line.length - text.length, role: index === 0 ? "sentence" : "detail" };
  });
  return { ...carried, lines, linesWithoutFacts: undefined };
}

/** An error's message without colour. */
export function plainMessage(error: unknown): string {
  return withoutColour(String(peek(error, "message")));
}

/** The lines for where a failure is told of, and not thrown: without colour and facts. */
export function plainLines({ lines, linesWithoutFacts }: Failure): Line[] {
  return (linesWithoutFacts?.() ?? lines).map((line) => ({
    ...line,
    text: withoutColour(line.text),
  }));
}

/** An inner failure as the details of an outer one. */
export function detailsOfFailure(error: unknown): readonly string[] {
  const failure = failureIn(error), { isInFull, differences } = failure;
  const sentence = visible(withoutColour(failure.lines[0]!.text)).replace(/[.:]$/, "");
  const main = {
    text: cutToColumns(sentence, 2 * FACT_COLUMNS),
    lead: ": ",
    kind: "first" as const,
  };
  const escaped = plainLines(failure).map((line) => ({ ...line, text: visible(line.text) }));
  return detailsOf({ lines: indented(escaped), isInFull, differences, main });
}

/** Why a value failed an inner check, for an outer message that shows the value itself. */
export function failureSummary(error: unknown): string {
  const lines = plainLines(failureIn(error)).filter(({ role }) => role !== "hint");
  const [head, values] = headAndValues(lines);
  if (head.length > 1) return indented(head).map(spacedText).join("\n");
  const expected = values.findIndex(({ role, isOfChecked }) => role === "title" && !isOfChecked);
  const wanted = expected < 0 ? [] : values.slice(expected);
  return [...head, ...wanted].map(({ text }) => text.trim()).join(" ");
}
