// Draws two large values as one, with their differences in place and all that is equal folded.

import { count } from "../../base/values.ts";
import type { Difference, Holder, Step } from "../../compare/explain/differences.ts";
import { identifyingKeys } from "../../compare/explain/identity.ts";
import { ABSENT, type MapEntry } from "../../inspect/shape.ts";
import { CHECKED, EXPECTED, LEGEND, type Side } from "../layout/colour.ts";
import { prose } from "../values/escape.ts";
import { paintedPair } from "./line_pair.ts";
import { byteLiteral, holdsBytes, isIdentifier } from "../values/literals.ts";
import { isMethodCall, pathText, stepsOf } from "./paths.ts";
import type { Printer } from "../values/printer.ts";
import { firstThatFits } from "../layout/fitting.ts";
import { type Line, lineOf, type View } from "../lines.ts";
import { DETAIL_COLUMNS, rowsOf, widthOf } from "../layout/terminal_size.ts";

/** A difference, with the steps to it from the object that is being drawn. */
interface Located extends Difference {
  readonly steps: readonly Step[];
}

/** How many equal neighbours a difference gets, and the rows for a missing or an extra part. */
type Form = readonly [neighbours: number, rows: number];

const FORMS: readonly Form[] = [[2, 10], [1, 10], [0, 10], [1, 1], [0, 1]];
const DEEPEST = 5;

/** The diff in at most `rows` rows, if that can be done. */
export function foldedDiff(
  found: readonly Difference[],
  printer: Printer,
  rows: number,
): View | undefined {
  if (found.some(({ order }) => order !== undefined)) return undefined;
  const paths = found.map(({ path }) => stepsOf(path)), first = paths[0]!;
  // The steps that all the paths share can go into the heading.
  const shared = first.findIndex((step, index) =>
    paths.some((steps) => steps[index] !== step || index === steps.length - 1)
  );
  const longest = Math.max(...paths.map((steps) => steps.length));
  const forms: (readonly [skipped: number, Form])[] = [];
  for (let skipped = Math.max(0, longest - DEEPEST); skipped <= shared; skipped++) {
    for (const form of skipped === shared ? FORMS : FORMS.slice(0, 2)) forms.push([skipped, form]);
  }
  const draw = ([skipped, form]: typeof forms[number]): Line[] => {
    const place = pathText(first.slice(0, skipped), (key) => printer.line(key, 40), 8);
    const drawing = new Drawing(printer, form);
    drawing.object(found.map((one, index) => ({ ...one, steps: paths[index]!.slice(skipped) })));
    const title = lineOf("title", `Where they differ${place && `, in ${place}`} ${LEGEND}`);
    return [title, ...drawing.lines.map((text) => lineOf("value", text))];
  };
  const fits = (lines: Line[]): boolean => rowsOf(lines) <= rows;
  const lines = forms.length > 0 && firstThatFits(forms, draw, fits);
  return lines && fits(lines) ? { lines, isCut: true } : undefined;
}

/** The fields, items or entries of the checked object. */
interface Members {
  readonly noun: string;
  readonly values: ArrayLike<unknown>;
  /** The items of a list or a Set have none. */
  readonly keys?: readonly unknown[];
  /** What stands before a value. */
  label(key: unknown): string;
  /** The indexes of the fields that identify the record, which are never folded. */
  readonly pinned?: readonly number[];
}

/** The index at which the member that `step` leads to is, or would be. */
function indexIn({ keys, values }: Members, { position, inActual }: Step): number {
  const index = keys?.findIndex((key) => Object.is(key, inActual)) ?? position ?? inActual ?? -1;
  return index === -1 ? values.length : index as number;
}

class Drawing {
  readonly lines: string[] = [];
  /** Whether the items that it is drawing are bytes. Those have no parts, so one flag is enough. */
  #areBytes = false;

  constructor(readonly printer: Printer, readonly form: Form) {}

  /** Draws the object in which all the `found` differences lie. */
  object(found: readonly Located[], indent = "", label = ""): void {
    const { holder } = found[0]!.steps[0]!;
    const { kind, info } = this.printer.shapeOf(holder.actual);
    const [open, close] = kind === "record" || kind === "entries" ? "{}" : "[]";
    const isPlain = info.identity === "Object" || info.identity === "Array";
    this.lines.push(`  ${indent}${label}${isPlain ? "" : `${prose(info.name, 40)} `}${open}`);
    const inFields = found.filter(({ steps }) => steps[0]!.by === "field");
    const inItems = found.filter(({ steps }) => steps[0]!.by !== "field");
    if (inFields.length > 0) this.#members(this.#fieldsOf(holder), inFields, `${indent}  `);
    this.#areBytes = !this.printer.isForCustomCheck && holdsBytes(holder.shapes[0]);
    if (inItems.length > 0) this.#members(this.#itemsOf(holder), inItems, `${indent}  `);
    this.#areBytes = false;
    this.lines.push(`  ${indent}${close}${indent && ","}`);
  }

  #fieldsOf({ actual, shapes: [compared] }: Holder): Members {
    // A partial match compares few of the fields, but the others may still identify the record.
    const own = this.printer.shapeOf(actual).fields, ids = identifyingKeys(own);
    const uncompared = ids.filter((key) => !compared.fields.has(key));
    const keys = [...uncompared, ...compared.fields.keys()];
    return {
      noun: "field",
      keys,
      values: [...uncompared.map((key) => own.get(key)), ...compared.fields.values()],
      label: (key) =>
        `${isIdentifier(key) || isMethodCall(key) ? key : this.printer.line(key, 40)}: `,
      pinned: ids.map((key) => keys.indexOf(key)),
    };
  }

  #itemsOf({ shapes: [{ kind, items }] }: Holder): Members {
    if (kind !== "entries") return { noun: "item", values: items, label: () => "" };
    return {
      noun: "item",
      keys: (items as MapEntry[]).map(({ key }) => key),
      values: (items as MapEntry[]).map(({ value }) => value),
      label: (key) => `${this.printer.line(key, 40)} => `,
    };
  }

  #members(members: Members, found: readonly Located[], indent: string): void {
    const parts = [...new Set(found.map(({ steps }) => steps[0]!))].map((step) => {
      const inside = found.filter(({ steps }) => steps[0] === step)
        .map((one) => ({ ...one, steps: one.steps.slice(1) }));
      const here = inside.find(({ steps }) => steps.length === 0), start = indexIn(members, step);
      return { step, inside, here, start, end: here?.actual === ABSENT ? start : start + 1 };
    }).sort((a, b) => a.start - b.start || a.end - b.end);
    let from = 0, first = 0;
    for (const { step, inside, here, start, end } of parts) {
      // Equal neighbours are shown only beside a difference, not on the way to it.
      const neighbours = here === undefined ? 0 : this.form[0];
      this.#equalMembers(members, [from, start], [first, neighbours], indent);
      if (here === undefined) this.object(inside, indent, members.label(step.inActual));
      else this.#difference(here, indent, members.label(step.inActual));
      [from, first] = [Math.max(from, end), neighbours];
    }
    this.#equalMembers(members, [from, members.values.length], [first, 0], indent);
  }

  /** Draws the `first` and the `last` few, and folds the others. */
  #equalMembers(
    { noun, keys, values, label, pinned = [] }: Members,
    [from, to]: readonly [number, number],
    [first, last]: readonly [number, number],
    indent: string,
  ): void {
    for (let index = from; index < to;) {
      const stop = Math.min(to - last, ...pinned.filter((pin) => pin >= index));
      if (index >= from + first && stop - index > 1) {
        this.lines.push(`  ${indent}… ${count(stop - index, `equal ${noun}`)}`);
        index = stop;
      } else {
        const before = indent + label(keys?.[index]);
        this.lines.push(`  ${before}${this.#line(values[index++], before)},`);
      }
    }
  }

  #line(value: unknown, before: string): string {
    if (this.#areBytes && typeof value === "number") return byteLiteral(value);
    return this.printer.line(value, Math.max(20, DETAIL_COLUMNS - 3 - widthOf(before)));
  }

  #difference({ actual, expected }: Difference, indent: string, label: string): void {
    const add = ({ mark, paint }: Side, text: string): void =>
      void this.lines.push(`${paint(mark)} ${indent}${text}`);
    const onLine = (value: unknown): string => this.#line(value, indent + label);
    if (actual !== ABSENT && expected !== ABSENT) {
      const [ours, theirs] = paintedPair(onLine(actual), onLine(expected), "stress");
      add(CHECKED, `${label}${ours},`);
      return add(EXPECTED, `${label}${theirs},`);
    }
    const [side, value] = actual === ABSENT ? [EXPECTED, expected] : [CHECKED, actual];
    const [, rows] = this.form;
    const text = rows > 1 ? this.printer.within(rows, value) : onLine(value);
    for (const line of `${label}${text},`.split("\n")) add(side, side.paint(line));
  }
}
