// Turns a failure into text: its words, and under them its details and values.

import { type RunnerView, runnerView } from "../runners/diff_view.ts";
import { Block } from "./block.ts";
import { CHECKED, EXPECTED } from "./colour.ts";
import { prose } from "./escape.ts";
import { Page } from "./page.ts";
import { Printer } from "./printer.ts";
import type { MessageParts, Report } from "./report.ts";
import { heading, textOf } from "./screen.ts";
import { checkedWords, expectedHeading, sentence } from "./sentence.ts";
import { type Style, USUAL_STYLE } from "./style.ts";

/** A failure in words, with what runners show beside them. */
export interface Failure {
  readonly message: string;
  /** `isInFull` tells a message that holds this one not to shorten it. */
  readonly view?: (RunnerView & { readonly isInFull?: true }) | undefined;
  readonly options?: { readonly cause: unknown } | undefined;
}

export function compose(report: Report, style: Style = USUAL_STYLE): Failure {
  const { statement: { options, value }, expectation, isNegated, reason } = report;
  const printer = new Printer(style, !report.isBuiltIn);
  const parts: MessageParts = typeof options === "function"
    ? options(printer.inline)
    : typeof options === "number"
    ? { flags: options }
    : options ?? {};
  const { flags = 0, focus = report.focus } = parts;

  const title = `The ${checkedWords(report)}:`;
  const checked = new Block({ title, value, focus, side: CHECKED }, flags, printer);
  const expected = expectation && new Block(
    {
      title: expectedHeading(expectation, isNegated),
      value: expectation.value,
      focus: parts.expectedFocus,
      side: EXPECTED,
      isType: expectation.form === "type",
    },
    flags,
    printer,
  );
  if (
    expectation?.form === "value" && !isNegated && checked.text === expected?.text &&
    !checked.whole.isCut && !Object.is(value, expectation.value)
  ) {
    checked.suffix += " /* #1 */";
    expected.suffix += " /* #2 */";
  }

  const words = [
    ...reason === undefined ? [] : [prose(reason, 300)],
    ...sentence(report, parts, printer.inline).split("\n"),
  ];
  const blocks = expected === undefined ? [checked] : [checked, expected];
  const view = runnerView(
    [value, checked.text],
    expected && [expected.source.value, expected.text],
  );
  return {
    message: textOf(new Page(words.map(heading), parts, blocks, printer).lines()),
    view: style.isInFull ? { ...view, isInFull: true } : view,
    options: "cause" in parts ? { cause: parts.cause } : undefined,
  };
}
