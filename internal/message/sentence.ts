// The words of a message: its first sentence, and the headings above its values.

import { isSpy } from "../inspect/libraries/spies.ts";
import { nameOfSpy } from "./values/library_names.ts";
import { clip, prose, visible } from "./values/escape.ts";
import { exactNounOf, nounOf } from "./nouns.ts";
import {
  type Expectation,
  type MessageParts,
  nameText,
  type Print,
  type Report,
} from "./report.ts";

const SENTENCE_ROOM = 600;

export function checkedWords({ statement: { name, value }, isBuiltIn }: Report): string {
  if (name !== undefined) return `checked [${prose(nameText(name), 120)}]`;
  const spy = isBuiltIn && isSpy(value) ? nameOfSpy(value) : undefined;
  if (spy !== undefined) return `checked spy [${prose(spy, 120)}]`;
  return `checked ${isBuiltIn ? exactNounOf(value) : nounOf(value)}`;
}

function expectedWords({ statement, expectation, isNegated, isBuiltIn }: Report): string {
  const adjective = isNegated || expectation?.form === "given" ? "given" : "expected";
  if (expectation === undefined) return `${adjective} one`;
  if (expectation.form === "values" || expectation.form === "type") {
    return `${adjective} ${expectation.form}`;
  }
  const [noun, ours] = [expectation.value, statement.value].map(isBuiltIn ? exactNounOf : nounOf);
  return `${adjective} ${noun !== "value" && noun === ours ? "one" : noun}`;
}

/** The two values in a few characters each, for the sentence of a built-in check. */
export interface Brief {
  readonly checked?: string | undefined;
  readonly expected?: string | undefined;
}

/**
 * Fills the template in one pass, so that what is filled in is never read as a template. A built-in
 * check that has its own words for the expected value puts `{briefly}` after them.
 */
export function sentence(
  report: Report,
  { values = {}, note }: MessageParts,
  print: Print,
  brief: Brief = {},
): string {
  const [ours, theirs] = [brief.checked, brief.expected].map((text) => text ? ` (${text})` : "");
  const filled = report.statement.template.replace(/\{(\w+)\}/g, (placeholder, key: string) => {
    if (key === "checked" || key === "0") return checkedWords(report) + ours;
    if (key === "expected" || key === "1") return expectedWords(report) + theirs;
    if (key === "briefly" && report.isBuiltIn) return theirs!;
    if (!Object.hasOwn(values, key)) return placeholder;
    const value = values[key];
    return typeof value === "string" ? prose(value) : print(value);
  });
  const text = filled.split("\n").map(visible).join("\n") + (note ? ` ${visible(note)}` : "");
  return clip(text, SENTENCE_ROOM);
}

export function expectedHeading(expectation: Expectation, isNegated: boolean): string {
  const { form, comparison, negatedComparison } = expectation;
  const words = isNegated ? negatedComparison : comparison;
  const heading = form === "given"
    ? "given value"
    : `expected value${form === "values" ? "s" : ""}`;
  return `The ${heading}:${words ? ` ${prose(words, 120)}` : ""}`;
}
