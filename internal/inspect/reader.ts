// Finds the protocol that a value follows, and reads it by that.

import { stopOf } from "../base/errors.ts";
import { readBuiltIn, slotOf } from "./built_ins.ts";
import { classOf } from "./classes.ts";
import { posedContentsOf } from "./collections.ts";
import { isDomNode, readDomNode } from "./dom_nodes.ts";
import { GetterGuard } from "./getters.ts";
import { addConversions, conversionsOf, InstanceReading } from "./instances.ts";
import { Unordered } from "./matcher.ts";
import { type FieldMap, ownKeys, type Shape } from "./shape.ts";
import { summaryOf } from "./summaries.ts";
import { isBlob, readBlob } from "./web_classes.ts";

const NO_ITEMS: readonly unknown[] = [];
const NO_KEYS: ReadonlySet<PropertyKey> = new Set();

export class ShapeReader {
  readonly #getters = new GetterGuard();

  /** The `named` keys are those that the user speaks of, which are never taken for storage. */
  constructor(readonly named: ReadonlySet<PropertyKey> = NO_KEYS) {}

  /** What cannot be read is "opaque". Only an iteration without end throws. */
  read(value: object): Shape {
    const info = classOf(value);
    const shape: Shape = {
      kind: "record",
      info,
      type: info.identity,
      state: undefined,
      fields: new Map(),
      items: NO_ITEMS,
      isComputed: false,
    };
    try {
      this.#fill(value, shape);
    } catch (error) {
      if (stopOf(error) === "misuse") throw error;
      shape.kind = "opaque";
    }
    return shape;
  }

  #fill(value: object, shape: Shape): void {
    const { info } = shape;
    if (value instanceof Unordered) {
      shape.kind = "bag";
      shape.items = value.items;
      return;
    }
    const base = info.base === "Object" && !Array.isArray(value) ? slotOf(value) : info.base;
    const isOrdinary = base === "Object" && !Array.isArray(value);
    if (info.identity === "Object") {
      const posed = Symbol.toStringTag in value && posedContentsOf(value);
      if (posed) return void Object.assign(shape, posed);
      if (isOrdinary) return this.#getters.read(value, shape, ownKeys(value));
    } else if (info.identity !== "Array") {
      if (isDomNode(value)) return readDomNode(value, shape);
      if (isBlob(value, info)) return readBlob(value, shape);
      shape.summary = () => summaryOf(value, shape);
      if (isOrdinary) return new InstanceReading(value, shape, this.#getters).read(this.named);
    }
    const keys = readBuiltIn(value, shape, base);
    if (shape.kind === "opaque") return;
    // A polyfill's private state is what the standard's methods have just shown.
    const isHiding = info.hasPrivateState && !info.isPolyfill;
    const getters = isHiding ? info.getters.filter((key) => !String(key).startsWith("_")) : [];
    this.#getters.read(value, shape, keys, getters);
    if (isHiding && shape.items.length === 0) {
      shape.extras = () => withoutStack(addConversions(new Map(), value, conversionsOf(info)));
    }
  }
}

/** An error's stack does not count, in its JSON either. */
function withoutStack(extras: FieldMap): FieldMap {
  const json = extras.get("toJSON()");
  if (typeof json !== "object" || json === null || !("stack" in json)) return extras;
  return extras.set("toJSON()", { ...json, stack: undefined });
}
