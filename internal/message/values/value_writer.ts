// One attempt to write a value as JavaScript within given limits.

import { count, isClass, peek } from "../../base/values.ts";
import { NOT_FOLLOWED, Thrown } from "../../inspect/getters.ts";
import { identifyingKeys } from "../../compare/explain/identity.ts";
import { classOfPrototype } from "../../inspect/classes.ts";
import { isSpy } from "../../inspect/libraries/spies.ts";
import { isForeignMatcher } from "../../inspect/libraries/foreign_matchers.ts";
import { describeForeign, nameOfSpy } from "./library_names.ts";
import { isIterator } from "../../inspect/items/iteration.ts";
import { isMatcher } from "../../inspect/matcher.ts";
import { lastSequenceOf } from "../../inspect/items/sequence.ts";
import { ABSENT, MapEntry, type Shape } from "../../inspect/shape.ts";
import type { Paint } from "../layout/colour.ts";
import { clip, leftOut, prose, quote, textWindow, unmistakable } from "./escape.ts";
import { group, windowOf } from "./brackets.ts";
import type { Focus } from "../report.ts";
import type { Limits } from "./limits.ts";
import {
  byteLiteral,
  functionLiteral,
  holdsBytes,
  isIdentifier,
  stateLiteral,
  symbolLiteral,
} from "./literals.ts";
import type { DisplayOverride } from "./display_override.ts";

/** What a writer needs of the `Printer` that it works for. */
export interface Source {
  /** Whether it prints for a custom check, whose author tests the text letter for letter. */
  readonly isForCustomCheck: boolean;
  shapeOf(value: object): Shape;
  displayOverrideOf(value: object): DisplayOverride | undefined;
  line(value: unknown, room: number, focus?: Focus): string;
  /** `label`, with a tag if the message has used it for something else. */
  distinct(label: string, identity: unknown): string;
}

/** An error's message is worth more room than other texts. */
const MESSAGE_WEIGHT = 3;

interface Place {
  readonly depth: number;
  readonly focus: Focus | undefined;
  /** The paths from here to the parts that get colour. */
  readonly marks?: readonly Focus[] | undefined;
}

export class ValueWriter {
  /** Whether the limits have left anything out. */
  isCut = false;
  readonly #ancestors: object[] = [];

  constructor(
    readonly source: Source,
    readonly limits: Limits,
    readonly mayBreak: boolean,
    /** The characters left. Below zero this attempt has failed, and stops reading. */
    public room: number,
    readonly paint?: Paint,
  ) {}

  write(value: unknown, focus: Focus | undefined, marks?: readonly Focus[]): string {
    const { limits } = this;
    return this.#value(value, { depth: limits.depth, focus: focus?.slice(0, limits.focus), marks });
  }

  #spend(text: string): string {
    this.room -= text.length + 2;
    return text;
  }

  readonly #more = (amount: number, noun: string): string => {
    this.isCut = true;
    return this.limits.isPlain ? `… ${amount} more` : leftOut(amount, noun);
  };

  #text(text: string, focus: Focus | undefined, write = quote, room = this.limits.text): string {
    return textWindow(text, room, Number(focus?.[0]) || 0, write, this.#more);
  }

  #value(value: unknown, place: Place): string {
    if (this.room < 0) return "…";
    if (place.marks?.some((path) => path.length === 0)) {
      return this.paint!(this.#value(value, { ...place, marks: undefined }));
    }
    if (typeof value !== "object" || value === null) return this.#spend(this.#atom(value, place));
    const levelsUp = this.#ancestors.length - this.#ancestors.lastIndexOf(value);
    if (levelsUp <= this.#ancestors.length) {
      return this.#spend(`undefined /* cycle, ${levelsUp} up */`);
    }
    this.room -= 2;
    this.#ancestors.push(value);
    const text = this.#object(value, place);
    this.#ancestors.pop();
    return text;
  }

  #atom(value: unknown, place: Place): string {
    switch (typeof value) {
      case "string":
        return this.#text(value, place.focus);
      case "number":
        return Object.is(value, -0) ? "-0" : String(value);
      case "bigint": {
        const literal = `${value}n`;
        this.isCut ||= literal.length > this.limits.text;
        return clip(literal, this.limits.text);
      }
      case "function":
        return this.#function(value);
      case "symbol":
        if (value === ABSENT) return "/* hole */";
        if (value === NOT_FOLLOWED) return "…";
        return this.source.distinct(symbolLiteral(value), value);
      default:
        return String(value);
    }
  }

  #function(code: object): string {
    const name = this.source.isForCustomCheck || !isSpy(code) ? undefined : nameOfSpy(code);
    // A class shares the identity of its instances, or it would get a tag such as #2.
    const identity = isClass(code)
      ? classOfPrototype(peek(code, "prototype") as object).identity
      : code;
    return this.source.distinct(functionLiteral(name === undefined ? code : { name }), identity);
  }

  #object(value: object, place: Place): string {
    const depth = this.limits.isPlain ? 2 : Math.max(2, place.depth - 1);
    const whole = (part: unknown): string => this.#value(part, { depth, focus: undefined });
    if (isMatcher(value)) {
      const [name, ...args] = value.call;
      // A schema's fields are internal to its library.
      const vendor = name === "schema" && peek(peek(args[0], "~standard"), "vendor");
      if (vendor) return this.#spend(`match.schema(/* of ${prose(vendor, 40)} */)`);
      return `match.${name}(${args.map(whole).join(", ")})`;
    }
    if (isForeignMatcher(value)) {
      const [name, ...samples] = describeForeign(value);
      const label = this.#spend(prose(name, this.limits.text));
      return samples.length === 0 ? label : `${label}(${samples.map(whole).join(", ")})`;
    }
    const shape = this.source.shapeOf(value);
    const { kind, info, fields, state } = shape;
    if (info.identity === Thrown.prototype) {
      return `undefined /* the getter threw ${this.#inner(fields.get("error"), place, ABSENT)} */`;
    }
    const name = this.#className(shape, value);
    const override = this.source.displayOverrideOf(value);
    if (override !== undefined) return this.#spend(this.#override(override, name, place.focus));
    const hasItems = kind !== "record" && kind !== "opaque";
    const mayBeRead = !hasItems && (info.base === "Object" || isIterator(value));
    const read = mayBeRead ? lastSequenceOf(value) : undefined;
    if (read !== undefined) {
      const list = this.#list(read.items, place, read.isComplete ? [] : ["…"]);
      return kind === "opaque" || shape.type === "Object"
        ? `${list}.values()`
        : `new ${name}(${list})`;
    }
    if (kind === "opaque") {
      return this.#spend(this.source.distinct(opaqueLiteral(value, name), value));
    }
    if (info.base === "Error") return this.#error(name, fields, place);
    if (kind === "record" && state === undefined) {
      const record = this.#fields(fields, place);
      return shape.type === "Object" ? record : `new ${name}(${fields.size > 0 ? record : ""})`;
    }
    return this.#withFields(this.#builtIn(shape, name, place, whole), fields, place);
  }

  /** A collection, or a built-in that has a state, without any fields of its own. */
  #builtIn(shape: Shape, name: string, place: Place, whole: (part: unknown) => string): string {
    const { kind, info: { base }, items, state } = shape;
    if (kind === "record") {
      return base === "Array" ? `new ${name}(${state})` : this.#spend(stateLiteral(shape, whole));
    }
    if (base === "WeakRef") return `new ${name}(${this.#inner(items[0], place, 0)})`;
    const list = this.#list(items, place, [], !this.source.isForCustomCheck && holdsBytes(shape));
    if (base === "Array") return name === "Array" ? list : `${name}.from(${list})`;
    if (name === "Buffer") return `Buffer.from(${list})`;
    if (base === "ArrayBuffer") return `new Uint8Array(${list}).buffer`;
    if (base === "DataView") return `new ${name}(new Uint8Array(${list}).buffer)`;
    return `new ${name}(${items.length > 0 ? list : ""})`;
  }

  #override({ form, text }: DisplayOverride, name: string, focus: Focus | undefined): string {
    if (form === "summary") return `new ${name}(${this.#text(text, focus)})`;
    if (form === "bytes") {
      const maker = name === "Buffer" ? "Buffer.from" : "new TextEncoder().encode";
      return `${maker}(${this.#text(text, focus)})`;
    }
    const plain = this.#text(text, focus, unmistakable);
    // It goes in a comment, since an argument would read as the body.
    return form === "http" ? `new ${name}(/* ${plain} */)` : plain;
  }

  #className({ info, type, library }: Shape, value: object): string {
    if (library?.className !== undefined && !this.source.isForCustomCheck) return library.className;
    if (type === "Arguments") return type;
    // Some libraries give each instance its constructor, and the prototype none.
    const own = info.name === "anonymous" && Object.hasOwn(value, "constructor");
    const name = prose(own && peek(value.constructor, "name") || info.name, 80);
    return type === "Object" ? name : this.source.distinct(name, info.identity);
  }

  #inner(part: unknown, { depth, focus, marks }: Place, key: unknown): string {
    const rest = focusBelow(focus, key);
    const { partRoom } = this.limits;
    if (partRoom !== undefined) {
      const label = typeof key === "string" ? Math.min(key.length, partRoom / 2) : 0;
      return this.source.line(part, partRoom - label, rest);
    }
    return this.#value(part, {
      depth: rest === undefined ? depth - 1 : depth,
      focus: rest,
      marks: marks?.filter((path) => path[0] === key).map((path) => path.slice(1)),
    });
  }

  #list(items: ArrayLike<unknown>, place: Place, tail: string[] = [], areBytes = false): string {
    const target = place.focus?.[0];
    const centre = MapEntry.is(items[0])
      ? (items as MapEntry[]).findIndex(({ key }) => key === target)
      : typeof target === "number"
      ? target
      : 0;
    const parts = this.#window(items.length, "item", centre, place, (index) => {
      const item = items[index];
      if (areBytes) {
        const isMarked = place.marks?.some(([at]) => at === index);
        return (isMarked ? this.paint! : String)(this.#spend(byteLiteral(item)));
      }
      if (!MapEntry.is(item)) return this.#inner(item, place, index);
      const key = this.#inner(item.key, place, ABSENT);
      return `[${key}, ${this.#inner(item.value, place, item.key)}]`;
    });
    // Without its own comma, a last hole would not count.
    if (parts.at(-1) === "/* hole */") return group("[", [...parts, ""], "]", false);
    return group("[", [...parts, ...tail], "]", this.mayBreak);
  }

  #fields(fields: ReadonlyMap<PropertyKey, unknown>, place: Place): string {
    const keys = [...fields.keys()];
    const centre = keys.indexOf(place.focus?.[0] as PropertyKey);
    const field = (key: PropertyKey): string =>
      `${this.#key(key)}: ${this.#inner(fields.get(key), place, key)}`;
    const most = place.depth > 0 ? this.limits.items : 0;
    if (this.limits.isPlain || keys.length <= most) {
      const parts = this.#window(keys.length, "field", centre, place, (at) => field(keys[at]!));
      return group("{", parts, "}", this.mayBreak);
    }
    // The field in focus and those that identify the record stay, and then the first others.
    const kept = new Set(centre < 0 ? [] : [keys[centre]]);
    for (const key of identifyingKeys(fields).slice(0, this.limits.items)) kept.add(key);
    for (const key of keys.slice(0, most)) if (kept.size < most) kept.add(key);
    const parts = keys.filter((key) => kept.has(key)).map(field);
    if (kept.size < keys.length) {
      const more = this.#more(keys.length - kept.size, "field");
      // At the deepest level, a count of fields is not worth its room.
      if (most === 0 && kept.size === 0) return this.#spend("{…}");
      parts.push(most === 0 ? "…" : more);
    }
    return group("{", parts, "}", this.mayBreak);
  }

  #window(
    length: number,
    noun: string,
    centre: number,
    place: Place,
    part: (index: number) => string,
  ): string[] {
    const more = (amount: number): string => this.#more(amount, noun);
    if (place.depth <= 0 && length > 0) {
      const all = more(length);
      return [this.#spend(this.limits.isPlain ? all : `… ${count(length, noun)}`)];
    }
    return windowOf(length, this.limits.items, centre, part, more);
  }

  #key(key: PropertyKey): string {
    // Written plainly, `__proto__` would set the prototype.
    if (key !== "__proto__" && isIdentifier(key)) return this.#spend(key);
    const literal = this.#value(key, { depth: 0, focus: undefined });
    return typeof key === "symbol" || key === "__proto__" ? `[${literal}]` : literal;
  }

  #withFields(core: string, fields: ReadonlyMap<PropertyKey, unknown>, place: Place): string {
    return fields.size === 0 ? core : `Object.assign(${core}, ${this.#fields(fields, place)})`;
  }

  #error(name: string, all: ReadonlyMap<PropertyKey, unknown>, place: Place): string {
    const fields = new Map(all);
    const take = (key: string): string => {
      fields.delete(key);
      const part = all.get(key);
      const isMessage = key === "message" && typeof part === "string";
      if (!isMessage || this.limits.isPlain || place.marks) return this.#inner(part, place, key);
      const room = MESSAGE_WEIGHT * this.limits.text;
      return this.#spend(this.#text(part, focusBelow(place.focus, key), quote, room));
    };
    const args = name === "AggregateError" ? [take("errors"), take("message")] : [take("message")];
    if (name === "DOMException") args.push(take("name"));
    else if (fields.get("name") === name || fields.get("name") === "Error") fields.delete("name");
    if (fields.delete("cause")) {
      this.isCut ||= place.depth <= 0;
      args.push(`{ cause: ${place.depth > 0 ? take("cause") : "…"} }`);
    }
    return this.#withFields(`new ${this.#spend(name)}(${args.join(", ")})`, fields, place);
  }
}

/** The rest of the focus, if it leads through `key`. */
function focusBelow(focus: Focus | undefined, key: unknown): Focus | undefined {
  return focus?.length && focus[0] === key ? focus.slice(1) : undefined;
}

function opaqueLiteral(value: object, name: string): string {
  if (isIterator(value)) return "Iterator.from(…)";
  return name === "Proxy" ? "new Proxy(/* revoked */)" : `new ${name}(…)`;
}
