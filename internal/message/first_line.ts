// Run summaries and editors show only the first line of a failure, so a built-in check puts its
// facts there: short values in the sentence, or else the difference or the error that it found.

import { isObject } from "../base/values.ts";
import { libraryTimeOf } from "../inspect/libraries/dates.ts";
import { withoutColour } from "./layout/colour.ts";
import type { Structure } from "./details.ts";
import { clip } from "./values/escape.ts";
import { cutText } from "./layout/text_lines.ts";
import type { Line, View } from "./lines.ts";
import type { Printer } from "./values/printer.ts";
import { type Focus, MessageOption, type MessageParts, type Report } from "./report.ts";
import { FACT_COLUMNS, widthOf } from "./layout/terminal_size.ts";
import { type Brief, sentence } from "./sentence.ts";

const VALUE_COLUMNS = 44;

function briefly(value: unknown, focus: Focus | undefined, printer: Printer): string {
  const override = isObject(value) ? printer.displayOverrideOf(value) : undefined;
  const { state, info } = isObject(value) && override === undefined ? printer.shapeOf(value) : {};
  // The sentence has just called it a date, so its text is enough.
  if (info?.identity === "Date" && Number.isFinite(state)) return new Date(Number(state)).toJSON();
  if (override?.text && libraryTimeOf(value) !== undefined) {
    return clip(override.text, VALUE_COLUMNS);
  }
  if (typeof value !== "string") return printer.line(value, VALUE_COLUMNS);
  return cutText(value, VALUE_COLUMNS - 4, Number(focus?.[0]) || 0);
}

function isShort(value: unknown, printer: Printer): boolean {
  return !printer.cutsInline(value) &&
    widthOf(printer.line(value, 2 * VALUE_COLUMNS)) <= VALUE_COLUMNS;
}

function briefValues(report: Report, parts: MessageParts, printer: Printer): Brief {
  const { statement: { value }, expectation } = report, { flags = 0 } = parts;
  // A function prints as its name, which says nothing where there is none.
  const isShown = !(flags & MessageOption.NoCheckedBlock) &&
    !(typeof value === "function" && !value.name);
  const checked = isShown ? briefly(value, parts.focus ?? report.focus, printer) : undefined;
  if (expectation === undefined) return { checked };
  const { form, value: wanted } = expectation;
  if (form !== "values") {
    return { checked, expected: briefly(wanted, parts.expectedFocus, printer) };
  }
  const items = wanted as ArrayLike<unknown>;
  if (items.length === 1) return { checked, expected: briefly(items[0], undefined, printer) };
  const list = briefly(Array.isArray(items) ? items : Array.from(items), undefined, printer);
  return { checked, expected: list.replace(/^\[(.*)\]$/, "$1") || "none" };
}

/** The details, without the line that has moved up into the sentence as `text`. */
function without(text: string, details: Structure): Structure {
  const isOther = (line: Line): boolean =>
    line.role !== "detail" || line.depth !== 1 || !text.startsWith(withoutColour(line.text));
  const { layout } = details, lines = details.lines.filter(isOther);
  if (layout?.within === undefined) return { ...details, lines };
  const within = (rows: number): View => {
    const view = layout.within!(rows);
    return { ...view, lines: view.lines.filter(isOther) };
  };
  return { ...details, lines, layout: { ...layout, within } };
}

/** The sentence with its facts, and the details that are left to stand under it. */
export function withFacts(
  report: Report,
  parts: MessageParts,
  details: Structure,
  printer: Printer,
): [sentence: string, details: Structure] {
  const { main } = details;
  const areShort = (): boolean =>
    [report.statement.value, report.expectation?.value].every((value) => isShort(value, printer));
  if (main !== undefined && (main.kind === "only" || main.kind === "summary" || !areShort())) {
    const { expected } = main.kind === "nearest" ? briefValues(report, parts, printer) : {};
    const stem = sentence(report, { ...parts, note: undefined }, printer.inline, { expected });
    const text = `${stem.replace(/[.:]$/, "")}${main.lead}${main.text}.`;
    if (main.kind === "only") return [text, without(main.text, details)];
    return [parts.note === undefined ? text : `${text} ${parts.note}`, details];
  }
  const text = sentence(report, parts, printer.inline, briefValues(report, parts, printer));
  const [only, second] = details.lines, fact = withoutColour(only?.text ?? "");
  const movesUp = text.endsWith(":") && only?.role === "detail" && second === undefined &&
    details.layout === undefined && widthOf(fact) <= FACT_COLUMNS;
  return movesUp ? [`${text} ${fact}`, { ...details, lines: [] }] : [text, details];
}
