import { isObject } from "../base/values.ts";
import { classOf, classOfPrototype, nameOfClass } from "../inspect/classes.ts";
import { asChecked, asExpected } from "./colour.ts";
import { clip, prose, visible } from "./escape.ts";
import { nounOf } from "./nouns.ts";
import { type Block, type Focus, Printer } from "./printer.ts";
import { type RunnerView, runnerView } from "./runner_view.ts";
import {
  type Detail,
  type Expectation,
  MessageOption,
  type MessageParts,
  nameText,
  type Report,
} from "./report.ts";
import type { Style } from "./style.ts";

/** A failure in words, with what runners show beside them. */
export interface Failure {
  readonly message: string;
  readonly view?: RunnerView;
  readonly options?: { readonly cause: unknown };
}

/** With the two blocks, these keep a message near 4,000 characters. */
const SENTENCE_ROOM = 600;
const DETAILS_ROOM = 1300;

export function compose(report: Report, style?: Style): Failure {
  const { statement: { options, value }, expectation, isNegated } = report;
  const printer = new Printer(style);
  const parts: MessageParts = typeof options === "function"
    ? options(printer.inline)
    : typeof options === "number"
    ? { flags: options }
    : options ?? {};
  const { flags = 0 } = parts;

  const checked = valueBlock(value, parts.focus ?? report.focus, flags, printer);
  const expected = expectedBlock(expectation, parts, printer);
  const isPlainExpectation = expectation?.form === "value" && !isNegated;
  if (
    isPlainExpectation && checked.text === expected.text && !Object.is(value, expectation.value)
  ) {
    checked.text += " /* #1 */";
    expected.text += " /* #2 */";
  }

  const lines = [sentence(report, parts, printer), ...detailLines(parts.details ?? [])];
  if (!(flags & MessageOption.NoCheckedBlock)) {
    lines.push(`The ${checkedWords(report)}:`, indent(checked.text, asChecked) + checked.size);
  }
  if (expectation !== undefined && !(flags & MessageOption.NoExpectedBlock)) {
    lines.push(
      expectedHeading(expectation, isNegated),
      indent(expected.text, asExpected) + expected.size,
    );
  }
  const showDiff = isPlainExpectation && expectation.comparison === undefined;
  return {
    message: lines.join("\n"),
    view: runnerView(
      [value, checked.text],
      expectation && [expectation.value, expected.text],
      showDiff,
    ),
    options: "cause" in parts ? { cause: parts.cause } : undefined,
  };
}

function indent(text: string, paint: (text: string) => string): string {
  return text.split("\n").map((line) => `\t${paint(line)}`).join("\n");
}

function checkedWords({ statement: { name, value } }: Report): string {
  return `checked ${name === undefined ? nounOf(value) : `[${prose(nameText(name), 120)}]`}`;
}

function expectedWords({ statement, expectation, isNegated }: Report): string {
  const adjective = isNegated || expectation?.form === "given" ? "given" : "expected";
  if (expectation === undefined) return `${adjective} one`;
  if (expectation.form === "values" || expectation.form === "type") {
    return `${adjective} ${expectation.form}`;
  }
  const noun = nounOf(expectation.value);
  return `${adjective} ${noun !== "value" && noun === nounOf(statement.value) ? "one" : noun}`;
}

/** Fills the template in one pass, so that what is filled in is never read as a template. */
function sentence(report: Report, { values = {}, note }: MessageParts, printer: Printer): string {
  const filled = report.statement.template.replace(/\{(\w+)\}/g, (placeholder, key: string) => {
    if (key === "checked" || key === "0") return checkedWords(report);
    if (key === "expected" || key === "1") return expectedWords(report);
    if (!Object.hasOwn(values, key)) return placeholder;
    const value = values[key];
    return typeof value === "string" ? prose(value) : printer.inline(value);
  });
  const text = filled.split("\n").map(visible).join("\n") + (note ? ` ${visible(note)}` : "");
  return clip(text, SENTENCE_ROOM);
}

function detailLines(details: readonly Detail[]): string[] {
  const lines: string[] = [];
  let room = DETAILS_ROOM;
  for (const detail of details) {
    const text = prose(typeof detail === "string" ? detail : detail.text, 600);
    room -= text.length + 4;
    if (room < 0) return [...lines, `\t… ${details.length - lines.length} more lines`];
    if (typeof detail === "string") lines.push(`\t${text}`);
    else lines.push(indent(`${detail.mark} ${text}`, detail.mark === "-" ? asChecked : asExpected));
  }
  return lines;
}

function expectedHeading(expectation: Expectation, isNegated: boolean): string {
  const { form, comparison, negatedComparison } = expectation;
  const words = isNegated ? negatedComparison : comparison;
  const heading = form === "given"
    ? "given value"
    : `expected value${form === "values" ? "s" : ""}`;
  return `The ${heading}:${words ? ` ${prose(words, 120)}` : ""}`;
}

function valueBlock(
  value: unknown,
  focus: Focus | undefined,
  flags: MessageOption,
  printer: Printer,
): Block {
  const { text, size } = printer.block(value, focus);
  return { text: text + suffix(value, flags), size };
}

function expectedBlock(
  expectation: Expectation | undefined,
  parts: MessageParts,
  printer: Printer,
): Block {
  const value = expectation?.value;
  if (expectation?.form !== "type") {
    return valueBlock(value, parts.expectedFocus, parts.flags ?? 0, printer);
  }
  const { identity } = classOfPrototype((value as { prototype?: object }).prototype ?? null);
  const name = printer.distinct(prose(nameOfClass(value), 80), identity);
  return { text: `an instance of type: ${name}`, size: "" };
}

const tags = new WeakMap<object, number>();
let tagCount = 0;

function suffix(value: unknown, flags: MessageOption): string {
  let text = "";
  if (flags & MessageOption.ForceType) {
    const type = isObject(value) ? classOf(value).name : value === null ? "null" : typeof value;
    text += ` of type: ${prose(type, 80)}`;
  }
  if (flags & MessageOption.WithHash && isObject(value)) {
    if (!tags.has(value)) tags.set(value, ++tagCount);
    text += ` /* #${tags.get(value)} */`;
  }
  return text;
}
