import { count, isIterable } from "../base/values.ts";
import { lastSequenceOf, type Sequence } from "../inspect/sequence.ts";
import { type Shape, ShapeReader } from "../inspect/shape.ts";
import { Draft, type Focus, type Limits, type Source } from "./draft.ts";
import { clip } from "./escape.ts";
import type { Print } from "./report.ts";
import { type StandIn, standInFor } from "./stand_in.ts";
import { type Style, USUAL_STYLE } from "./style.ts";

export type { Focus };

export interface Block {
  text: string;
  readonly size: string;
}

/** From generous to terse. The first draft that fits is used. */
const LIMITS: readonly Limits[] = [
  { items: 100, depth: 40, text: 1000, focus: 40 },
  { items: 30, depth: 8, text: 400, focus: 30 },
  { items: 11, depth: 4, text: 120, focus: 20 },
  { items: 5, depth: 3, text: 80, focus: 12 },
  { items: 5, depth: 2, text: 60, focus: 12 },
  { items: 3, depth: 1, text: 40, focus: 8 },
  { items: 1, depth: 1, text: 20, focus: 4 },
];

const BLOCK_ROOM = 1100;
const INLINE_ROOM = 160;
/** How far past what the check read an iterator is read for the message. */
const READ_AHEAD = 10;

const printers = new WeakMap<Print, Printer>();

/** Prints the values of one message. Different things that would print alike get tags. */
export class Printer implements Source {
  readonly #reader = new ShapeReader();
  readonly #shapes = new Map<object, Shape>();
  readonly #labelled = new Map<string, unknown[]>();
  readonly #standIns = new Map<object, StandIn | undefined>();
  readonly #byFields = new Set<object>();

  constructor(readonly style: Style = USUAL_STYLE) {
    printers.set(this.inline, this);
  }

  /** The printer that `print` belongs to. */
  static of(print: Print): Printer {
    return printers.get(print) ?? new Printer();
  }

  /** The value on one short line. */
  readonly inline = (value: unknown, focus?: Focus): string =>
    this.#print(value, focus, false, INLINE_ROOM);

  /** The value, on several lines if need be, and " (3 items)" if it is a collection. */
  block(value: unknown, focus?: Focus): Block {
    const size = this.#sizeOf(value);
    return { text: this.#print(value, focus, true, BLOCK_ROOM), size: size ? ` (${size})` : "" };
  }

  shapeOf(value: object): Shape {
    let shape = this.#shapes.get(value);
    if (shape === undefined) this.#shapes.set(value, shape = this.#reader.read(value));
    return shape;
  }

  standInFor(value: object): StandIn | undefined {
    if (this.#byFields.has(value)) return undefined;
    if (!this.#standIns.has(value)) {
      this.#standIns.set(value, standInFor(value, this.shapeOf(value), this.style));
    }
    return this.#standIns.get(value);
  }

  /**
   * Whether two unequal objects are told apart by what stands in for them. If that is alike, they
   * print by their fields from now on.
   */
  readonly tellsApart = (a: object, b: object): boolean => {
    const [ours, theirs] = [this.standInFor(a), this.standInFor(b)];
    if (ours === undefined || theirs === undefined) return false;
    if (ours.text !== theirs.text) return true;
    if (this.shapeOf(a).kind !== "opaque") this.#byFields.add(a).add(b);
    return false;
  };

  distinct(label: string, identity: unknown): string {
    const bearers = this.#labelled.get(label) ?? [];
    this.#labelled.set(label, bearers);
    const number = bearers.indexOf(identity) + 1 || bearers.push(identity);
    return number === 1 ? label : `${label} /* #${number} */`;
  }

  #print(value: unknown, focus: Focus | undefined, mayBreak: boolean, room: number): string {
    let text = "";
    for (const limits of LIMITS) {
      const draft = new Draft(this, limits, mayBreak, room);
      try {
        text = draft.write(value, focus);
      } catch {
        // A proxy's trap can throw at any step, and a message has to appear all the same.
        return "undefined /* cannot be read */";
      }
      if (draft.room >= 0 && text.length <= room) break;
    }
    return clip(text, room);
  }

  #sizeOf(value: unknown): string | undefined {
    if (!isIterable(value)) return undefined;
    const read = lastSequenceOf(value);
    if (read !== undefined) {
      readAhead(read);
      return (read.isComplete ? "" : "at least ") + count(read.items.length, "item");
    }
    const { kind, items, info, state } = this.shapeOf(value);
    if (info.base === "Array" && typeof state === "number") return count(state, "item");
    return kind === "record" || kind === "opaque" ? undefined : count(items.length, "item");
  }
}

function readAhead(sequence: Sequence): void {
  try {
    sequence.has(sequence.items.length + READ_AHEAD - 1);
  } catch {
    // The check did not read this far, so the error is not its business.
  }
}
