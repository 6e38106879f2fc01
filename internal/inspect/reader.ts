// Finds out what a value is, and reads it accordingly.

import { stopOf } from "../base/errors.ts";
import { hasMethod } from "../base/values.ts";
import { baseByTag, readBuiltIn } from "./platform/built_ins.ts";
import { classOf, isInstance } from "./classes.ts";
import { claimedTypeOf } from "./items/collections.ts";
import { isDomNode, stateOfNode } from "./platform/dom_nodes.ts";
import { GetterReader } from "./getters.ts";
import { readByLibrary, readCollection, readInstance, Shown } from "./instances.ts";
import { keepIfSpent } from "./items/iteration.ts";
import { Unordered } from "./matcher.ts";
import { DOM_NODE, emptyShape, entriesOf, isIndex, NONE, ownKeys, type Shape } from "./shape.ts";
import { isBlob, readBlob } from "./platform/blobs.ts";

export class ShapeReader {
  readonly #getters = new GetterReader();
  readonly #shown = new Map<object, Shown>();

  constructor(
    /** The classes whose instances are nothing but their items. */
    readonly collections: readonly { readonly prototype: object }[] = NONE,
    /** The keys in the `ignoring` paths. If one is a library's storage, its object is read by keys. */
    readonly named: readonly string[] = NONE,
  ) {}

  /** A new shape, read without running the code of a user's class. What cannot be read is opaque. */
  read(value: object): Shape {
    const shape = emptyShape(classOf(value));
    try {
      this.#fill(value, shape);
    } catch (error) {
      rethrowMisuse(error);
      shape.kind = "opaque";
    }
    this.#getters.passOn(value, shape);
    return shape;
  }

  /** What an instance that hides state shows, given its `own` shape. Its code runs only once. */
  shown(instance: object, own: Shape): Shown | undefined {
    try {
      const shown = this.#shown.get(instance) ?? new Shown(instance, own, this.#getters);
      this.#shown.set(instance, shown);
      return shown;
    } catch (error) {
      return void rethrowMisuse(error);
    }
  }

  hasShown(instance: object): boolean {
    return this.#shown.has(instance);
  }

  /** As `read`, with the getters and items of an instance that is sure to have private state. */
  readPublic(value: object): Shape {
    const own = this.read(value);
    if (!isKnownByGetters(own)) return own;
    const shown = this.shown(value, own);
    if (shown === undefined) return { ...own, kind: "opaque" };
    const { kind, items, fields } = shown.shape;
    if (shown.reading !== undefined) keepIfSpent(value, shown.reading.items);
    const shape: Shape = { ...own, fields: new Map(), isComputed: true };
    if (kind !== "record") Object.assign(shape, { kind, items });
    const isStorage = own.hasNonEnumerableFields && (kind !== "record" || fields.size > 0);
    for (const key of isStorage ? [] : own.fields.keys()) {
      if (!isIndex(key, items.length)) shape.fields.set(key, shown.filled(key));
    }
    for (const [key, field] of fields) shape.fields.set(key, field);
    return shape;
  }

  #fill(value: object, shape: Shape): void {
    const { info } = shape;
    if (value instanceof Unordered) {
      return void Object.assign(shape, { kind: "bag", items: value.items });
    }
    if (this.collections.some((Class) => isInstance(value, Class))) {
      return readCollection(value, shape);
    }
    const base = info.base === "Object" && !Array.isArray(value) ? baseByTag(value) : info.base;
    const isOrdinary = base === "Object" && !Array.isArray(value);
    if (info.identity === "Object") {
      if (isOrdinary) return this.#readRecord(value, shape);
    } else if (info.identity !== "Array") {
      if (isDomNode(value)) {
        return void Object.assign(shape, { type: DOM_NODE, state: stateOfNode(value) });
      }
      if (isBlob(value, info)) return readBlob(value, shape);
      if (typeof info.identity !== "string" && readByLibrary(value, shape, this.named)) return;
      if (isOrdinary) return readInstance(value, shape, this.#getters);
    }
    const { kind, items, state, keys } = readBuiltIn(value, info, base);
    Object.assign(shape, { kind, items, state });
    if (kind === "opaque") return;
    if (base === "Arguments") shape.type = base;
    this.#getters.read(value, shape, keys);
    // A polyfill's private state is what the standard's methods have just shown.
    if (info.privateState === "certain" && !info.isPolyfill) shape.hiding = "certain";
  }

  #readRecord(record: object, shape: Shape): void {
    const type = claimedTypeOf(record);
    let keys = ownKeys(record);
    if (type !== undefined) {
      const items = [...record as Iterable<unknown>];
      shape.type = type;
      shape.kind = type === "Map" ? "entries" : "bag";
      shape.items = type === "Map" ? entriesOf(items) : items;
      keys = keys.filter((key) =>
        typeof key === "string" && key !== "size" && !hasMethod(record, key)
      );
    }
    this.#getters.read(record, shape, keys);
  }
}

/** Whether an instance's getters and items are what its users know it by, and not its keys. */
export function isKnownByGetters({ hiding, hasNonEnumerableFields }: Shape): boolean {
  return hiding === "certain" || hasNonEnumerableFields === true;
}

function rethrowMisuse(error: unknown): void {
  if (stopOf(error) === "misuse") throw error;
}
