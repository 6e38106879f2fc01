// Puts one difference into words.

import { count, isObject } from "../../base/values.ts";
import type { Difference } from "../../compare/explain/differences.ts";
import { identifyingKeys } from "../../compare/explain/identity.ts";
import { textsToDiff } from "../../compare/explain/texts.ts";
import { ABSENT } from "../../inspect/shape.ts";
import { CHECKED, EXPECTED, LEGEND, withoutColour } from "../layout/colour.ts";
import type { MainDifference } from "../details.ts";
import { prose } from "../values/escape.ts";
import { cutText } from "../layout/text_lines.ts";
import { paintedPair } from "./line_pair.ts";
import { byteLiteral, holdsBytes, isIdentifier } from "../values/literals.ts";
import { pathText, stepsOf } from "./paths.ts";
import type { Printer } from "../values/printer.ts";
import { remarkOn, timeBetween } from "../hints/remarks.ts";
import { formerName } from "../hints/near_names.ts";
import type { Print } from "../report.ts";
import { cutToRows, firstThatFits, shortened } from "../layout/fitting.ts";
import { detail, indented, type Line, type View } from "../lines.ts";
import { DETAIL_COLUMNS, FACT_COLUMNS, rowsOf, widthOf } from "../layout/terminal_size.ts";
import { firstDifference } from "./spans.ts";
import { codePoints, needsDiff, soleDifference, TextDiff } from "./text_difference.ts";

/** The columns of each value and the steps of the path, from generous to terse. */
const SIZES = [[160, 16], [90, 16], [45, 8], [24, 4]] as const;

export class Change {
  /** For two texts that are too long to be told apart at a glance. */
  readonly diff: TextDiff | undefined;
  readonly #remark: readonly string[];
  readonly #texts: readonly [string, string] | undefined;
  /** Where two texts begin to differ, which has to stay in view. */
  readonly #focus: [index: number] | undefined;

  constructor(readonly difference: Difference, readonly printer: Printer) {
    const texts = this.#texts = textsOf(difference, printer);
    this.diff = texts && needsDiff(...texts) ? new TextDiff(...texts) : undefined;
    this.#focus = texts && [firstDifference(...texts)];
    const remark = difference.order ? undefined : this.#remarkOn();
    this.#remark = remark?.split("\n").map((line) => prose(line, 400)) ?? [];
  }

  /** The lines for a message that also prints the two values. */
  aboveValues(): readonly Line[] {
    return this.#lines(this.printer.inline, 16, Infinity, "");
  }

  /** For the first line of the message. `isOnly` says that there is no other difference. */
  asMain(isOnly: boolean): MainDifference {
    const { printer, difference: { order } } = this;
    const short: Print = (value) => printer.line(value, 40, this.#focus);
    const place = this.#place(short, 8);
    const lead = place === "" ? ": " : isOnly ? ", at " : ", first at ";

    const [line, second] = this.diff
      ? []
      : this.#lines(printer.inline, 16, Infinity, this.#itemLabel());
    const whole = withoutColour(line?.text ?? "");
    if (isOnly && line && !second && widthOf(whole) <= FACT_COLUMNS) {
      return { lead: order ? ". Only the order differs: " : lead, text: whole, kind: "only" };
    }
    const texts = this.diff && this.#texts!
      .map((text) => cutText(text, 36, this.#focus![0])).join(" instead of ");
    return { lead, text: place + (texts ?? withoutColour(this.#text(short))), kind: "first" };
  }

  /**
   * The lines for a message that leaves out the values, in at most `rows` rows. With `isBrief`, a
   * missing or an extra part is only named, since a diff below shows it.
   */
  within(rows: number, isBrief = false): View {
    const { printer, diff, difference: { actual, expected } } = this;
    const isLone = actual === ABSENT || expected === ABSENT;
    const sizes = SIZES.slice(isBrief && isLone ? 2 : Number(isLone));
    const printIn = (columns: number): Print => (value) =>
      isBrief && isLone && columns > 24
        ? printer.brief(value)
        : printer.line(value, columns, this.#focus);
    if (diff === undefined) {
      const most = this.#remark.length > 1 ? rows : Math.min(rows, 3);
      const lines = firstThatFits(
        sizes,
        ([columns, steps]) => this.#lines(printIn(columns), steps, rows, this.#itemLabel()),
        (lines) => rowsOf(lines) <= most && widthOf(lines[0]!.text) <= 2 * DETAIL_COLUMNS,
      );
      return { lines: cutToRows(lines, rows), isCut: true };
    }
    const head = firstThatFits(sizes, ([columns, steps]) => {
      const text = this.#place(printIn(columns), steps) + diff.clauses.join("; ");
      return joined(text, this.#itemLabel(), ` ${LEGEND}`);
    }, (lines) => rowsOf(lines) <= 2);
    const view = diff.within(rows - rowsOf(head));
    return { ...view, lines: [...head, ...indented(view.lines)] };
  }

  /** ".lines[2]: ", or nothing at the root. */
  #place(print: Print, steps: number): string {
    const path = pathText(stepsOf(this.difference.path), print, steps);
    return path && `${path}: `;
  }

  #lines(print: Print, steps: number, rows: number, itemLabel: string): readonly Line[] {
    const line = this.#place(print, steps) + this.#text(print);
    const [first, ...rest] = this.#remark;
    if (rest.length === 0) return joined(first ? `${line} (${first})` : line, itemLabel);
    const head = joined(line, itemLabel, ":");
    return [...head, ...shortened(indented(this.#remark.map(detail)), rows - rowsOf(head))];
  }

  #text(print: Print): string {
    const { actual, expected, order, path } = this.difference;
    if (order !== undefined) return orderText(order, this.printer);
    if (actual === ABSENT && path?.by === "member" && path.parent !== undefined) {
      return `lacks the item ${EXPECTED.paint(print(expected))}`;
    }
    if (actual === ABSENT) return `missing, expected ${EXPECTED.paint(print(expected))}`;
    if (expected === ABSENT) return `extra, found ${CHECKED.paint(print(actual))}`;
    const isByte = !this.printer.isForCustomCheck && path?.by === "index" &&
      holdsBytes(path.holder.shapes[0]);
    const sides = typeof actual === "string" && this.#texts || [actual, expected];
    const [ours, theirs] = sides.map((value) => isByte ? byteLiteral(value) : print(value));
    return paintedPair(ours!, theirs!).join(" instead of ");
  }

  #remarkOn(): string | undefined {
    const { actual, expected } = this.difference;
    if (actual === ABSENT) {
      const key = formerName(this.difference, this.printer);
      return key &&
        `the key seems renamed: found ${isIdentifier(key) ? key : this.printer.brief(key)}`;
    }
    if (typeof actual !== "string" || typeof expected !== "string") {
      return remarkOn(this.difference);
    }
    const subtle = soleDifference(...this.#texts!);
    if (subtle === undefined) return timeBetween(actual, expected);
    const codes = subtle === "invisible characters" ? codePoints(...this.#texts!) : "";
    return `they differ only in ${subtle}${codes && `: ${codes}`}`;
  }

  /** The id and the name of the innermost item that has any, since an index says little. */
  #itemLabel(): string {
    const steps = stepsOf(this.difference.path);
    for (let index = steps.length - 1; index > 0; index--) {
      const { by } = steps[index - 1]!, { holder, inActual } = steps[index]!;
      if (by !== "index" && by !== "member") continue;
      const { fields } = this.printer.shapeOf(holder.actual);
      const ids = identifyingKeys(fields).filter((key) => key !== inActual)
        .map((key) => `${String(key)}: ${this.printer.line(fields.get(key), 40)}`);
      if (ids.length > 0) return `in { ${prose(ids.join(", "))}, … }`;
    }
    return "";
  }
}

/** The `itemLabel` goes on a line of its own if one would be too long for both. */
function joined(text: string, itemLabel: string, end = ""): Line[] {
  const whole = itemLabel === "" ? text + end : `${text}, ${itemLabel}${end}`;
  return itemLabel === "" || widthOf(whole) <= DETAIL_COLUMNS
    ? [detail(whole)]
    : [detail(`${text},`), ...indented([detail(itemLabel + end)])];
}

/** The texts of two values that differ in their text, as strings, bigints and URLs do. */
export function textsOf(
  { actual, expected, order, comparison }: Difference,
  printer: Printer,
): [string, string] | undefined {
  if (typeof actual === "string" && typeof expected === "string") {
    return textsToDiff(actual, expected, comparison.rules);
  }
  let texts: unknown[] = [];
  if (typeof actual === "bigint" && typeof expected === "bigint") {
    texts = [`${actual}n`, `${expected}n`];
  } else if (isObject(actual) && isObject(expected) && order === undefined) {
    const [a, b] = [printer.shapeOf(actual), printer.shapeOf(expected)];
    if (a.type !== b.type || a.kind === "opaque") return undefined;
    printer.markTextNodes(actual, expected);
    texts = [
      printer.displayOverrideOf(actual)?.text ?? a.state,
      printer.displayOverrideOf(expected)?.text ?? b.state,
    ];
  }
  const [ours, theirs] = texts;
  return typeof ours === "string" && typeof theirs === "string" && ours !== theirs
    ? [ours, theirs]
    : undefined;
}

function orderText(order: NonNullable<Difference["order"]>, printer: Printer): string {
  const { form, moves, amount, items } = order;
  const item = (index: number): string => CHECKED.paint(printer.brief(items[index]));
  if (form === "reversed") {
    return `the ${items.length} items are reversed: ${item(0)} is first instead of last`;
  }
  if (form === "swapped") {
    const [x, y] = moves[0]!;
    return `[${x}] and [${y}] are swapped: ${item(x)} and ${item(y)}`;
  }
  const places = moves.map(([from, to]) => `${item(from)} is at [${from}] instead of [${to}]`);
  while (places.length > 1 && widthOf(places.join("; ")) > 1.5 * DETAIL_COLUMNS) places.pop();
  const rest = amount - places.length;
  return places.join("; ") + (rest > 0 ? `; ${count(rest, "more item")} out of place` : "");
}
