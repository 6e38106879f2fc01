// Lays out what a failed check has recorded: its words, and under them its details and values.

import { runnerView, viewWithDiff } from "../runners/diff_view.ts";
import { Block } from "./layout/block.ts";
import { CHECKED, EXPECTED } from "./layout/colour.ts";
import { prose } from "./values/escape.ts";
import { MessageLayout } from "./layout/message_layout.ts";
import { Printer } from "./values/printer.ts";
import type { MessageParts, Report } from "./report.ts";
import { type Structure, structureOf } from "./details.ts";
import type { Failure } from "./failure.ts";
import { withFacts } from "./first_line.ts";
import { type Line, lineOf } from "./lines.ts";
import { isRunnersDiffTrue } from "./diff/runner_diff.ts";
import { checkedWords, expectedHeading, sentence } from "./sentence.ts";
import type { Style } from "./values/style.ts";

export function compose(report: Report, style: Style): Failure {
  const { statement: { options, value }, expectation, isNegated, reason } = report;
  const printer = new Printer(style, !report.isBuiltIn);
  const parts: MessageParts = typeof options === "function"
    ? options(printer.inline)
    : typeof options === "number"
    ? { flags: options }
    : options ?? {};
  const { flags = 0, focus = report.focus } = parts;

  const title = `The ${checkedWords(report)}:`;
  const checked = new Block(printer, flags, { title, value, focus, side: CHECKED });
  const expected = expectation && new Block(printer, flags, {
    title: expectedHeading(expectation, isNegated),
    value: expectation.value,
    focus: parts.expectedFocus,
    side: EXPECTED,
    isType: expectation.form === "type",
  });
  // Two values that differ but print alike get tags.
  if (
    expectation?.form === "value" && !isNegated && checked.text === expected?.text &&
    !checked.whole.isCut && !Object.is(value, expectation.value)
  ) {
    checked.suffix += " /* #1 */";
    expected.suffix += " /* #2 */";
  }

  const blocks = expected === undefined ? [checked] : [checked, expected];
  const details = structureOf(parts.details);
  const layOut = (text: string, under: Structure): readonly Line[] => {
    const words = [...reason === undefined ? [] : [prose(reason, 300)], ...text.split("\n")];
    return new MessageLayout(words.map((text) => lineOf("sentence", text)), under, blocks, printer)
      .lines();
  };
  const plain = (): readonly Line[] => layOut(sentence(report, parts, printer.inline), details);
  const { compared } = details;
  return {
    ...report.isBuiltIn
      ? { lines: layOut(...withFacts(report, parts, details, printer)), linesWithoutFacts: plain }
      : { lines: plain() },
    isInFull: style.isInFull,
    view: style.hasRunnerDiff && compared && isRunnersDiffTrue(compared)
      ? viewWithDiff(compared.actual, compared.expected)
      : runnerView([value, checked.text], expected && [expected.source.value, expected.text]),
    differences: details.differences,
    options: "cause" in parts ? { cause: parts.cause } : undefined,
  };
}
