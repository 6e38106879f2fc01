// Reads the instances of users' and libraries' classes, by the rules in docs/equality.md.

import { cannot } from "../base/errors.ts";
import { isIterable } from "../base/values.ts";
import { CacheGuard } from "./caches.ts";
import { usesThis } from "./class_source.ts";
import { CONVERSIONS, perClass } from "./classes.ts";
import { asContents, orderOf } from "./items/collections.ts";
import { type GetterReader, readPart, Thrown } from "./getters.ts";
import {
  isIterator,
  isSizeKey,
  listedItemsOf,
  type Reading,
  readItems,
} from "./items/iteration.ts";
import { isMachineryKey, libraryOf } from "./libraries/table.ts";
import { emptyShape, type FieldMap, type MapEntry, ownKeys, type Shape } from "./shape.ts";
import { propertiesOf, type Property } from "./snapshot.ts";

/** Stands for what an instance's iterator returns at its end. */
export const RESULT_KEY = "[Symbol.iterator]()";

/** The own properties that are not enumerable. */
export function nonEnumerableOf(instance: object): Property[] {
  if (Reflect.ownKeys(instance).length === Object.keys(instance).length) return [];
  return propertiesOf(instance)
    .filter(([key, { enumerable }]) => !enumerable && !isMachineryKey(instance, key));
}

/** Reads an instance's own keys, which runs no code of its class. */
export function readInstance(instance: object, shape: Shape, getters: GetterReader): void {
  const { info } = shape, keys = ownKeys(instance);
  const hasNonEnumerable = Reflect.ownKeys(instance).length > keys.length;
  getters.read(instance, shape, keys);
  if (keys.length === 0 && hasNonEnumerable) {
    for (const [key, property] of nonEnumerableOf(instance)) {
      // A bound method is no data, nor is a result that a getter cached under its own name.
      const isData = "value" in property && typeof property.value !== "function";
      if (isData && !info.getters.includes(key)) shape.fields.set(key, property.value);
    }
    shape.hasNonEnumerableFields = shape.fields.size > 0;
  }
  shape.hiding = shape.fields.size === 0
    ? "certain"
    : info.privateState ?? (hasNonEnumerable ? "non-enumerable keys" : undefined);
}

/** Reads an instance of a class that the `collections` option names. */
export function readCollection(instance: object, shape: Shape): void {
  const items = listedItemsOf(instance) ?? cannot(
    `compare a ${shape.info.name} by its items`,
    "it needs a toArray() or an iterator that does not empty it. Give a comparer instead.",
  );
  Object.assign(shape, { kind: "list", items });
}

/**
 * Reads an object as its library's row says. False if it is to be read by its keys after all: it
 * has no row or gives no items, or a key of its storage is `named` in an `ignoring` path.
 */
export function readByLibrary(value: object, shape: Shape, named: readonly string[]): boolean {
  const library = libraryOf(value);
  if (library === undefined) return false;
  const { storage, parts = [], items: kind, role } = library;
  shape.isVariant = role === "result" || (parts.length > 0 && kind === undefined);
  if (storage === undefined) return false;
  if (named.some((key) => Object.hasOwn(value, key) && storage.test(key) && !parts.includes(key))) {
    return false;
  }
  if (kind !== undefined) {
    const items = listedItemsOf(value);
    if (items === undefined) return false;
    Object.assign(shape, asContents(value, items));
    if (kind !== "list" && kind !== "bag") shape.hiding = "possible";
  }
  for (const key of ownKeys(value)) {
    if (!storage.test(String(key))) shape.fields.set(key, readPart(value, key));
  }
  for (const part of parts) shape.fields.set(part, readPart(value, part));
  if (kind === "record") {
    for (const { key, value } of shape.items as MapEntry[]) shape.fields.set(key as string, value);
    Object.assign(shape, { kind, items: [] });
  }
  shape.library = library;
  return true;
}

/** The conversions that can show private state. */
const conversionsOf = perClass(({ members }) =>
  CONVERSIONS.filter((name) => usesThis(members.get(name))).map((name) => `${name}()`)
);

/** What an instance that hides state shows. Each getter and conversion is run once. */
export class Shown {
  /** The getters' values as fields, and the items. It is opaque if nothing shows at all. */
  readonly shape: Shape;
  readonly reading: Reading | undefined;
  readonly caches: CacheGuard;
  #conversions: FieldMap | undefined;

  constructor(readonly instance: object, readonly own: Shape, readonly getters: GetterReader) {
    const { info } = own, shape = this.shape = emptyShape(info);
    shape.hiding = own.hiding;
    this.caches = new CacheGuard(instance, readPart);
    if (own.library !== undefined) return;
    const isOrdinary = info.base === "Object";
    this.reading = isOrdinary && !own.isVariant ? readItems(instance) : undefined;
    if (this.reading !== undefined) Object.assign(shape, asContents(instance, this.reading.items));
    const keys = [...info.getters];
    for (const [key, { get }] of isOrdinary ? nonEnumerableOf(instance) : []) {
      if (get !== undefined && !keys.includes(key)) keys.push(key);
    }
    getters.run(this.caches, shape, keys);
    for (const [key, field] of shape.fields) {
      if (this.reading && isSizeKey(key) && field === shape.items.length) shape.fields.delete(key);
    }
    if (isOrdinary && this.reading === undefined && this.#showsNothing()) shape.kind = "opaque";
  }

  get conversions(): FieldMap {
    if (this.#conversions !== undefined) return this.#conversions;
    const { caches, own, shape, reading } = this;
    const all = { fields: orderOf(own.library ? own : shape), isComputed: false };
    const names = own.library ? [] : conversionsOf(own.info);
    this.getters.run(caches, all, names.filter((name) => name !== "toArray()" || !reading));
    if (reading?.result !== undefined) all.fields.set(RESULT_KEY, reading.result);
    return this.#conversions = all.fields;
  }

  /** The own field under `key`, with all that the getters have cached in it. */
  filled(key: PropertyKey, copies = this.caches.copies): unknown {
    const field = this.own.fields.get(key);
    return copies?.get(field) ?? field;
  }

  /** Whether any two instances would pass for equal, since none of their state can be seen. */
  #showsNothing(): boolean {
    const { instance, own } = this;
    if (isIterator(instance)) return own.hiding === "certain";
    if (own.fields.size > 0 || own.isVariant) return false;
    const readable = (fields: FieldMap): PropertyKey[] =>
      [...fields.keys()].filter((key) => !(fields.get(key) instanceof Thrown));
    if (isIterable(instance)) return readable(this.shape.fields).every(isSizeKey);
    return own.info.privateState !== undefined && readable(this.shape.fields).length === 0 &&
      readable(this.conversions).length === 0;
  }
}
