// A value under its heading: the checked one or the expected one.

import { count, isIterable, isObject, tryOrUndefined } from "../../base/values.ts";
import { classOf, classOfPrototype, nameOfClass } from "../../inspect/classes.ts";
import { lastSequenceOf } from "../../inspect/items/sequence.ts";
import { CHECKED, type Side } from "./colour.ts";
import { prose } from "../values/escape.ts";
import { type Line, lineOf, type Printed, valueLines } from "../lines.ts";
import type { Printer } from "../values/printer.ts";
import { type Focus, MessageOption } from "../report.ts";
import { rowsOf } from "./terminal_size.ts";
import { linesAround } from "./text_lines.ts";

/** A value of up to this many rows is always printed whole. */
const FEW_ROWS = 8;
/** How far past what the check read an iterator is read for the message. */
const READ_AHEAD = 10;

interface BlockSource {
  readonly title: string;
  readonly value: unknown;
  readonly focus: Focus | undefined;
  readonly side: Side;
  /** Whether the value is a class, which stands for its instances. */
  readonly isType?: boolean;
}

export class Block {
  /** The value within the most generous limits. */
  readonly whole: Printed;
  readonly #size: string;
  /** The type and the tag that follow the value. */
  suffix: string;
  readonly isShown: boolean;

  constructor(readonly printer: Printer, flags: MessageOption, readonly source: BlockSource) {
    const { value, focus, isType, side } = source;
    const hiding = side === CHECKED ? MessageOption.NoCheckedBlock : MessageOption.NoExpectedBlock;
    this.isShown = !(flags & hiding);
    this.#size = isType ? "" : sizeText(value, printer);
    this.whole = isType
      ? { text: typeText(value, printer), isCut: false }
      : printer.block(value, focus);
    this.suffix = isType ? "" : suffixOf(value, flags);
  }

  get text(): string {
    return this.whole.text + this.suffix;
  }

  get isSmall(): boolean {
    return !this.whole.isCut && rowsOf(valueLines(this.whole.text)) <= FEW_ROWS;
  }

  /** `text` is the value, if it is not to be printed as `whole` has it. */
  lines(text: string = this.whole.text): Line[] {
    const { title, side } = this.source;
    const heading = { ...lineOf("title", title), isOfChecked: side === CHECKED };
    return [heading, ...valueLines(`${text}${this.suffix}${this.#size}`)];
  }

  /** The heading and what can be shown of the value, in `rows` rows. */
  within(rows: number): Line[] {
    const { value, focus, isType } = this.source;
    const whole = this.lines();
    if (isType || (!this.whole.isCut && rowsOf(whole) <= rows)) return whole;
    const room = Math.max(1, rows - rowsOf(whole.slice(0, 1)));
    const text = typeof value === "string"
      ? linesAround(value, Number(focus?.[0]) || 0, room)
      : undefined;
    return this.lines(text ?? this.printer.within(room, value, focus, this.suffix + this.#size));
  }
}

function typeText(type: unknown, printer: Printer): string {
  const { identity } = classOfPrototype((type as { prototype?: object }).prototype ?? null);
  return `an instance of type: ${printer.distinct(prose(nameOfClass(type), 80), identity)}`;
}

/** " (3 items)" for a collection. */
function sizeText(value: unknown, printer: Printer): string {
  if (!isIterable(value)) return "";
  const read = lastSequenceOf(value);
  if (read !== undefined) {
    // The check did not read this far, so an error here has no bearing on it.
    tryOrUndefined(() => read.has(read.items.length + READ_AHEAD - 1));
    return ` (${read.isComplete ? "" : "at least "}${count(read.items.length, "item")})`;
  }
  const { kind, items, info, state } = printer.shapeOf(value);
  if (info.base === "Array" && typeof state === "number") return ` (${count(state, "item")})`;
  return kind === "record" || kind === "opaque" ? "" : ` (${count(items.length, "item")})`;
}

/** The numbers of `WithHash`, which stay the same from one message to the next. */
const tags = new WeakMap<object, number>();
let tagCount = 0;

function suffixOf(value: unknown, flags: MessageOption): string {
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
