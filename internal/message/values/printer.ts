// Chooses how much of a value to write, and remembers what one message has read and printed.

import { tryOrUndefined } from "../../base/values.ts";
import { baseOf } from "../../inspect/classes.ts";
import { ShapeReader } from "../../inspect/reader.ts";
import type { Shape } from "../../inspect/shape.ts";
import type { Paint } from "../layout/colour.ts";
import { type Source, ValueWriter } from "./value_writer.ts";
import { clip } from "./escape.ts";
import { firstThatFits } from "../layout/fitting.ts";
import { type Printed, valueLines } from "../lines.ts";
import {
  BRIEF,
  byRows,
  FULL,
  FULL_ROOM,
  GRADUAL,
  type Limits,
  ON_A_LINE,
  PLAIN,
} from "./limits.ts";
import { markupOf } from "./markup.ts";
import type { Focus, Print } from "../report.ts";
import { cutToColumns, DETAIL_COLUMNS, rowsOf, widthOf } from "../layout/terminal_size.ts";
import { type DisplayOverride, displayOverrideOf } from "./display_override.ts";
import { type Style, USUAL_STYLE } from "./style.ts";

const INLINE_ROOM = 160;
/** For a value that does not fit in `INLINE_ROOM` anyway, so that its line takes one row. */
const FOLDED_ROOM = 96;
/** An unexpected error gets more room, since it is the whole explanation. */
const ERROR_ROOM = 4 * DETAIL_COLUMNS;
const BRIEF_ROOM = 60;
const BLOCK_ROOM = 1100;

/** Prints the values of one message. Different things that would print alike get tags. */
export class Printer implements Source {
  #reader = new ShapeReader();
  readonly #shapes = new Map<object, Shape>();
  readonly #labelled = new Map<string, unknown[]>();
  readonly #overrides = new Map<object, DisplayOverride | undefined>();

  /** Whether `inline` has left anything out. */
  hasCutInline = false;
  /** If false, an instance whose getters have not run yet prints by its own keys. */
  mayRunUsersCode = true;

  constructor(readonly style: Style = USUAL_STYLE, readonly isForCustomCheck = false) {
    Object.assign(this.inline, { printer: this });
  }

  /** The printer that `print` belongs to. A check may pass a function of its own. */
  static of(print: Print): Printer {
    return (print as { printer?: Printer }).printer ?? new Printer();
  }

  /** The value on one line, which is short unless values print in full. */
  readonly inline = (value: unknown, focus?: Focus): string => {
    let printed = this.#inline(value, focus);
    if (printed.isCut && !this.isForCustomCheck) {
      printed = this.#line(value, baseOf(value) === "Error" ? ERROR_ROOM : FOLDED_ROOM, focus);
    }
    this.hasCutInline ||= printed.isCut;
    return printed.text;
  };

  cutsInline(value: unknown): boolean {
    return this.#inline(value).isCut;
  }

  #inline(value: unknown, focus?: Focus): Printed {
    return this.#inFull(value, false) ??
      this.#print(value, focus, this.isForCustomCheck ? PLAIN : GRADUAL, false, INLINE_ROOM);
  }

  /** Just enough of a value to know it by. */
  brief(value: unknown): string {
    return cutToColumns(this.#print(value, undefined, BRIEF, false, BRIEF_ROOM).text, BRIEF_ROOM);
  }

  /** The value on one line of at most `room` columns. */
  line(value: unknown, room: number, focus?: Focus): string {
    return this.#line(value, room, focus).text;
  }

  #line(value: unknown, room: number, focus?: Focus): Printed {
    const fits = (text: string): boolean => widthOf(text) <= room;
    const { text, isCut } = this.#print(value, focus, ON_A_LINE, false, 2 * room, fits);
    return { text: cutToColumns(text, room), isCut };
  }

  /** The value, on several lines if need be. */
  block(value: unknown, focus?: Focus): Printed {
    return this.#inFull(value, true) ?? this.#print(value, focus, GRADUAL, true, BLOCK_ROOM);
  }

  /** A value that `block` prints whole, with colour on the parts that `marks` lead to. */
  marked(value: unknown, marks: readonly Focus[], paint: Paint): string | undefined {
    const writer = new ValueWriter(this, GRADUAL[0]!, true, BLOCK_ROOM, paint);
    return tryOrUndefined(() => writer.write(value, undefined, marks));
  }

  /** What can be shown of the value in `rows` rows, with `suffix` after it. */
  within(rows: number, value: unknown, focus?: Focus, suffix = ""): string {
    const fits = (text: string): boolean => rowsOf(valueLines(text + suffix)) <= rows;
    const { text } = this.#print(value, focus, byRows(rows), true, 2 * BLOCK_ROOM, fits);
    const room = Math.max(20, Math.min(rows, 3) * DETAIL_COLUMNS - widthOf(suffix));
    return fits(text) ? text : this.line(value, room, focus);
  }

  shapeOf(value: object): Shape {
    let shape = this.#shapes.get(value);
    if (shape === undefined) this.#shapes.set(value, shape = this.#read(value));
    return shape;
  }

  /** Uses a comparison's reader from now on, so that no getter runs a second time. */
  readWith(reader: ShapeReader): void {
    this.#reader = reader;
  }

  #mayRunCodeOf(value: object): boolean {
    return this.mayRunUsersCode || this.#reader.hasShown(value);
  }

  #read(value: object): Shape {
    if (this.#mayRunCodeOf(value)) return this.#reader.readPublic(value);
    const shape = this.#reader.read(value);
    const hasNothingToPrint = shape.info.privateState &&
      shape.fields.size + shape.items.length === 0;
    return hasNothingToPrint && shape.info.base === "Object" ? { ...shape, kind: "opaque" } : shape;
  }

  displayOverrideOf(value: object): DisplayOverride | undefined {
    if (!this.#overrides.has(value)) {
      const override = displayOverrideOf(
        value,
        this.shapeOf(value),
        this,
        this.#mayRunCodeOf(value),
      );
      this.#overrides.set(value, override);
    }
    return this.#overrides.get(value);
  }

  /**
   * Whether two unequal objects differ in their override texts. If those are the same, both
   * print by their fields from now on.
   */
  readonly tellsApart = (a: object, b: object): boolean => {
    const [ours, theirs] = [this.displayOverrideOf(a), this.displayOverrideOf(b)];
    if (ours && theirs && ours.text !== theirs.text) return true;
    // Where only one of two byte arrays is text, both are best shown as bytes.
    const isByFields = ours && theirs
      ? this.shapeOf(a).kind !== "opaque"
      : (ours ?? theirs)?.form === "bytes";
    if (isByFields) this.#overrides.set(a, undefined).set(b, undefined);
    return false;
  };

  /** Two unequal DOM nodes that print alike split their text differently, so that is marked. */
  markTextNodes(a: object, b: object): void {
    const [ours, theirs] = [this.displayOverrideOf(a), this.displayOverrideOf(b)];
    if (ours?.form !== "markup" || theirs?.form !== "markup" || ours.text !== theirs.text) return;
    for (const node of [a, b]) {
      this.#overrides.set(node, { form: "markup", text: markupOf(node, true) });
    }
  }

  distinct(label: string, identity: unknown): string {
    const bearers = this.#labelled.get(label) ?? [];
    this.#labelled.set(label, bearers);
    const number = bearers.indexOf(identity) + 1 || bearers.push(identity);
    return number === 1 ? label : `${label} /* #${number} */`;
  }

  #inFull(value: unknown, mayBreak: boolean): Printed | undefined {
    if (!this.style.isInFull) return undefined;
    const printed = this.#print(value, undefined, [FULL], mayBreak, FULL_ROOM);
    return printed.isCut ? undefined : printed;
  }

  /** The value within the first of the limits at which it fits. */
  #print(
    value: unknown,
    focus: Focus | undefined,
    attempts: readonly Limits[],
    mayBreak: boolean,
    room: number,
    fits: (text: string) => boolean = () => true,
  ): Printed {
    const write = (limits: Limits): Printed & { isFitting: boolean } => {
      const writer = new ValueWriter(this, limits, mayBreak, room);
      const text = writer.write(value, focus);
      const isFitting = writer.room >= 0 && text.length <= room && fits(text);
      return { text: clip(text, room), isCut: writer.isCut || !isFitting, isFitting };
    };
    // A proxy's trap can throw at any step, and a message has to appear all the same.
    return tryOrUndefined(() => firstThatFits(attempts, write, ({ isFitting }) => isFitting)) ??
      { text: "undefined /* cannot be read */", isCut: false };
  }
}
