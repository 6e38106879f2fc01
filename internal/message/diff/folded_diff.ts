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

/** Two objects, and their parts that differ. */
interface Branch {
  readonly holder: Holder;
  readonly parts: Map<Step, Branch | Difference>;
}

/** How many equal neighbours stand round a difference, and the rows that a lone part may take. */
type Detail = readonly [neighbours: number, rows: number];

const DETAILS: readonly Detail[] = [[2, 10], [1, 10], [0, 10], [1, 1], [0, 1]];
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
  const forms: (readonly [skipped: number, Detail])[] = [];
  for (let skipped = Math.max(0, longest - DEEPEST); skipped <= shared; skipped++) {
    const details = skipped === shared ? DETAILS : DETAILS.slice(0, 2);
    forms.push(...details.map((detail) => [skipped, detail] as const));
  }
  const draw = ([skipped, detail]: typeof forms[number]): Line[] => {
    const place = pathText(first.slice(0, skipped), (key) => printer.line(key, 40), 8);
    const drawing = new Drawing(printer, detail);
    drawing.branch(treeOf(found, paths.map((steps) => steps.slice(skipped))), "", "", "");
    const title = lineOf("title", `Where they differ${place && `, in ${place}`} ${LEGEND}`);
    return [title, ...drawing.lines.map((text) => lineOf("value", text))];
  };
  const fits = (lines: Line[]): boolean => rowsOf(lines) <= rows;
  const lines = forms.length > 0 && firstThatFits(forms, draw, fits);
  return lines && fits(lines) ? { lines, isCut: true } : undefined;
}

function treeOf(found: readonly Difference[], paths: readonly Step[][]): Branch {
  const root: Branch = { holder: paths[0]![0]!.holder, parts: new Map() };
  paths.forEach((steps, number) => {
    let { parts } = root;
    steps.forEach((step, index) => {
      const next = steps[index + 1];
      const part = parts.get(step) ??
        (next ? { holder: next.holder, parts: new Map() } : found[number]!);
      parts.set(step, part);
      if ("parts" in part) parts = part.parts;
    });
  });
  return root;
}

/** The fields, items or entries of the checked object. */
interface Members {
  readonly noun: string;
  readonly length: number;
  /** The indexes of the fields that identify the record, which are never folded. */
  readonly pinned: readonly number[];
  at(index: number): readonly [label: string, value: unknown];
  labelOf(step: Step): string;
  /** Where the part is, or would be. */
  placeOf(step: Step): number;
}

class Drawing {
  readonly lines: string[] = [];
  /** Whether the items that it is drawing are bytes. Those have no parts, so one flag is enough. */
  #areBytes = false;

  constructor(readonly printer: Printer, readonly detail: Detail) {}

  branch({ holder, parts }: Branch, indent: string, label: string, comma: string): void {
    const { kind, info } = this.printer.shapeOf(holder.actual);
    const [open, close] = kind === "record" || kind === "entries" ? "{}" : "[]";
    const name = info.identity === "Object" || info.identity === "Array"
      ? ""
      : `${prose(info.name, 40)} `;
    this.lines.push(`  ${indent}${label}${name}${open}`);
    const all = [...parts];
    const fields = all.filter(([{ by }]) => by === "field");
    const items = all.filter(([{ by }]) => by !== "field");
    if (fields.length > 0) this.#members(this.#fieldsOf(holder), fields, `${indent}  `);
    this.#areBytes = !this.printer.isForCustomCheck && holdsBytes(holder.shapes[0]);
    if (items.length > 0) this.#members(this.#itemsOf(holder), items, `${indent}  `);
    this.#areBytes = false;
    this.lines.push(`  ${indent}${close}${comma}`);
  }

  #key(key: unknown): string {
    return isIdentifier(key) || isMethodCall(key) ? key : this.printer.line(key, 40);
  }

  #fieldsOf({ actual, shapes: [compared] }: Holder): Members {
    // A partial match compares few of the fields, but the others may still identify the record.
    const own = this.printer.shapeOf(actual).fields, marks = identifyingKeys(own);
    const fields = new Map([
      ...marks.filter((key) => !compared.fields.has(key)).map((key) =>
        [key, own.get(key)] as const
      ),
      ...compared.fields,
    ]);
    const keys = [...fields.keys()];
    return {
      noun: "field",
      length: keys.length,
      pinned: marks.map((key) => keys.indexOf(key)),
      at: (index) => [`${this.#key(keys[index])}: `, fields.get(keys[index]!)],
      labelOf: ({ inActual }) => `${this.#key(inActual)}: `,
      placeOf: ({ inActual }) => orEnd(keys.indexOf(inActual as PropertyKey), keys),
    };
  }

  #itemsOf({ shapes: [{ kind, items }] }: Holder): Members {
    const { length } = items, entries = items as MapEntry[];
    const members = { noun: "item", length, pinned: [] };
    if (kind !== "entries") {
      return {
        ...members,
        at: (index) => ["", items[index]],
        labelOf: () => "",
        placeOf: ({ position, inActual }) => position ?? inActual as number | undefined ?? length,
      };
    }
    const label = (key: unknown): string => `${this.printer.line(key, 40)} => `;
    return {
      ...members,
      at: (index) => [label(entries[index]!.key), entries[index]!.value],
      labelOf: ({ inActual }) => label(inActual),
      placeOf: ({ inActual }) =>
        orEnd(entries.findIndex(({ key }) => Object.is(key, inActual)), items),
    };
  }

  #members(members: Members, parts: readonly [Step, Branch | Difference][], indent: string): void {
    const placed = parts.map(([step, part]) => {
      const start = members.placeOf(step), isMissing = "actual" in part && part.actual === ABSENT;
      return { step, part, start, end: isMissing ? start : start + 1 };
    }).sort((a, b) => a.start - b.start || a.end - b.end);
    // Equal neighbours are shown only beside a difference, not on the way to it.
    const reach = (part: Branch | Difference): number => "parts" in part ? 0 : this.detail[0];
    let from = 0, first = 0;
    for (const { step, part, start, end } of placed) {
      this.#equalMembers(members, [from, start], [first, reach(part)], indent);
      if ("parts" in part) this.branch(part, indent, members.labelOf(step), ",");
      else this.#difference(part, indent, members.labelOf(step));
      [from, first] = [Math.max(from, end), reach(part)];
    }
    this.#equalMembers(members, [from, members.length], [first, 0], indent);
  }

  #equalMembers(
    { noun, pinned, at }: Members,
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
        const [label, value] = at(index++);
        this.lines.push(`  ${indent}${label}${this.#line(value, indent + label)},`);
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
    if (actual !== ABSENT && expected !== ABSENT) {
      const [ours, theirs] = paintedPair(
        this.#line(actual, indent + label),
        this.#line(expected, indent + label),
        "stress",
      );
      add(CHECKED, `${label}${ours},`);
      return add(EXPECTED, `${label}${theirs},`);
    }
    const [side, value] = actual === ABSENT ? [EXPECTED, expected] : [CHECKED, actual];
    const [, rows] = this.detail;
    const text = rows > 1 ? this.printer.within(rows, value) : this.#line(value, indent + label);
    for (const line of `${label}${text},`.split("\n")) add(side, side.paint(line));
  }
}

function orEnd(index: number, { length }: ArrayLike<unknown>): number {
  return index < 0 ? length : index;
}
