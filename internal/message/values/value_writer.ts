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
import type { Limits } from "./limits.ts";
import {
  byteLiteral,
  functionLiteral,
  holdsBytes,
  isIdentifier,
  numberLiteral,
  stateLiteral,
  symbolLiteral,
} from "./literals.ts";
import type { DisplayOverride } from "./display_override.ts";

/** The keys and indexes that lead to the part that has to stay in view. */
export type Focus = readonly unknown[];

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
    return this.#value(value, {
      marks,
      depth: this.limits.depth,
      focus: focus?.slice(0, this.limits.focus),
    });
  }

  #spend(text: string): string {
    this.room -= text.length + 2;
    return text;
  }

  readonly #more = (amount: number, noun: string): string => {
    this.isCut = true;
    return this.limits.isForCustomCheck ? `… ${amount} more` : leftOut(amount, noun);
  };

  #text(
    text: string,
    { focus }: Place,
    write: (text: string) => string,
    room = this.limits.text,
  ): string {
    return textWindow(text, room, Number(focus?.[0] ?? 0) || 0, write, this.#more);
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
        return this.#text(value, place, quote);
      case "number":
        return numberLiteral(value);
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
    const depth = this.limits.isForCustomCheck ? 2 : Math.max(2, place.depth - 1);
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
    const { kind, info, fields, items, state } = shape;
    if (info.identity === Thrown.prototype) {
      return `undefined /* the getter threw ${this.#inner(fields.get("error"), place, ABSENT)} */`;
    }
    const name = this.#className(shape, value);
    const override = this.source.displayOverrideOf(value);
    if (override !== undefined) return this.#spend(this.#override(override, name, place));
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

    let core: string;
    if (kind === "record") {
      core = info.base === "Array"
        ? `new ${name}(${state})`
        : this.#spend(stateLiteral(shape, whole));
    } else if (info.base === "WeakRef") {
      core = `new ${name}(${this.#inner(items[0], place, 0)})`;
    } else {core = collectionLiteral(
        shape,
        name,
        this.#list(items, place, [], !this.source.isForCustomCheck && holdsBytes(shape)),
      );}
    return this.#withFields(core, fields, place);
  }

  #override({ form, text }: DisplayOverride, name: string, place: Place): string {
    if (form === "summary") return `new ${name}(${this.#text(text, place, quote)})`;
    if (form === "bytes") {
      const maker = name === "Buffer" ? "Buffer.from" : "new TextEncoder().encode";
      return `${maker}(${this.#text(text, place, quote)})`;
    }
    const plain = this.#text(text, place, unmistakable);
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
    const rest = focus !== undefined && focus.length > 0 && focus[0] === key
      ? focus.slice(1)
      : undefined;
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
      return `[${this.#inner(item.key, place, ABSENT)}, ${
        this.#inner(item.value, place, item.key)
      }]`;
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
    if (this.limits.isForCustomCheck || keys.length <= most) {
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
      return [this.#spend(this.limits.isForCustomCheck ? all : `… ${count(length, noun)}`)];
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
      if (
        key === "message" && typeof part === "string" && !this.limits.isForCustomCheck &&
        !place.marks
      ) {
        const focus = place.focus?.[0] === key ? place.focus.slice(1) : undefined;
        return this.#spend(
          this.#text(part, { ...place, focus }, quote, MESSAGE_WEIGHT * this.limits.text),
        );
      }
      return this.#inner(part, place, key);
    };
    const args = name === "AggregateError" ? [take("errors"), take("message")] : [take("message")];
    if (name === "DOMException") args.push(take("name"));
    else if (fields.get("name") === name || fields.get("name") === "Error") fields.delete("name");
    this.isCut ||= fields.has("cause") && place.depth <= 0;
    if (fields.has("cause")) args.push(`{ cause: ${place.depth > 0 ? take("cause") : "…"} }`);
    fields.delete("cause");
    return this.#withFields(`new ${this.#spend(name)}(${args.join(", ")})`, fields, place);
  }
}

function collectionLiteral({ info: { base }, items }: Shape, name: string, list: string): string {
  if (base === "Array") return name === "Array" ? list : `${name}.from(${list})`;
  if (name === "Buffer") return `Buffer.from(${list})`;
  if (base === "ArrayBuffer") return `new Uint8Array(${list}).buffer`;
  if (base === "DataView") return `new ${name}(new Uint8Array(${list}).buffer)`;
  return `new ${name}(${items.length > 0 ? list : ""})`;
}

function opaqueLiteral(value: object, name: string): string {
  if (isIterator(value)) return "Iterator.from(…)";
  return name === "Proxy" ? "new Proxy(/* revoked */)" : `new ${name}(…)`;
}
