// Instances of the classes of users and libraries. Most are told by their own keys. One that hides
// state is told by all that it shows, and a container by its contents.

import { isIterable } from "../base/values.ts";
import { brandedKindOf, brandedPartsOf, isBrandedRecord } from "./brands.ts";
import { type ClassInfo, CONVERSIONS, perClass } from "./classes.ts";
import { asContents, isHeap, keepsOrder } from "./collections.ts";
import { type GetterGuard, readPart, Thrown } from "./getters.ts";
import { isIterator, statedSizeOf, walk } from "./iteration.ts";
import { equalsOf } from "./own_equality.ts";
import { isResult } from "./results.ts";
import { type Entry, type FieldMap, isIndex, ownKeys, type Shape } from "./shape.ts";
import { isVolatile, looksInternal, privateFieldsIn, trace, writesKey } from "./source.ts";
import { isContainer, storageOf } from "./storage.ts";

/** Instances that had no own key until their getters were read, and filled a cache. */
const filledByReading = new WeakSet<object>();

/** Whether an instance may hold state that the `shown` ones of its `owned` keys don't tell. */
export function mayHideState(
  value: object,
  info: ClassInfo,
  shown: number,
  owned: number,
): boolean {
  return info.hasPrivateState || info.usesWeakMap || shown === 0 || owned > shown ||
    filledByReading.has(value);
}

/** Whether an own key that differs may be mere storage or a cache. */
export function mayHoldStorage(value: object, info: ClassInfo): boolean {
  return isContainer(info) || brandedPartsOf(value) !== undefined ||
    brandedKindOf(value) !== undefined;
}

/** Whether the class has a way to show state that its instances hide. */
export const canShowMore: (info: ClassInfo) => boolean = perClass((info) =>
  info.getters.length > 0 || info.members.has(Symbol.iterator) || isContainer(info) ||
  conversionsOf(info).length > 0 || equalsOf(info) !== undefined || info.members.has("slice")
);

/** Fills in the shape of one instance. */
export class InstanceReading {
  readonly #info: ClassInfo;
  readonly #keys: PropertyKey[];

  constructor(readonly value: object, readonly shape: Shape, readonly getters: GetterGuard) {
    this.#info = shape.info;
    this.#keys = ownKeys(value);
  }

  /** An instance with one of the `named` keys is read by its keys, storage or not. */
  read(named: ReadonlySet<PropertyKey>): void {
    const { value, shape } = this;
    if (isIterator(value)) {
      shape.kind = "opaque";
      return;
    }
    if (isResult(value, this.#info)) shape.isVariant = true;
    if (this.#readBranded(named) || this.#readContainer(named)) return;
    const owned = Reflect.ownKeys(value).length;
    if (mayHideState(value, this.#info, this.#keys.length, owned)) this.#readHidden();
    else this.getters.read(value, shape, this.#keys);
  }

  #readBranded(named: ReadonlySet<PropertyKey>): boolean {
    const { value, shape } = this;
    const parts = brandedPartsOf(value);
    if (this.#keys.some((key) => named.has(key) && !parts?.includes(key as string))) return false;
    if (parts !== undefined) {
      for (const part of parts) shape.fields.set(part, readPart(value, part));
      return shape.isVariant = true;
    }
    if (brandedKindOf(value) === undefined || !this.#readItems()) return false;
    if (isBrandedRecord(value)) {
      for (const { key, value } of shape.items as Entry[]) shape.fields.set(key as string, value);
      Object.assign(shape, { kind: "record", items: [] });
    }
    return true;
  }

  #readContainer(named: ReadonlySet<PropertyKey>): boolean {
    const { value, shape } = this;
    if (this.#info.hasPrivateState) return false;
    const storage = storageOf(value, this.#info, this.#keys);
    if (storage === undefined || storage.some((key) => named.has(key))) return false;
    const size = statedSizeOf(value);
    if (size === undefined || !this.#readItems(size)) return false;
    this.getters.read(value, shape, this.#keys.filter((key) => !storage.includes(key)));
    return true;
  }

  /** Reads what the instance iterates over, if it can and if that is `size` items. */
  #readItems(size?: number): boolean {
    const { value, shape } = this;
    const items = walk(value, this.#info)?.items;
    if (items === undefined || (size ?? items.length) !== items.length) return false;
    Object.assign(shape, asContents(value, this.#info, items));
    if (shape.kind === "entries" && keepsOrder(this.#info)) {
      shape.extras = () => new Map([["keys()", (shape.items as Entry[]).map(({ key }) => key)]]);
    } else if (shape.kind === "entries") {
      const groups = valuesByKey(shape.items as Entry[]);
      // A multimap keeps the values of one key in order.
      if (groups.size < items.length) shape.extras = () => new Map([["entries()", groups]]);
    } else if (shape.kind === "bag" && isHeap(this.#info)) {
      shape.extras = () => new Map([["peek()", readPart(value, "peek()")]]);
    }
    return true;
  }

  #readHidden(): void {
    const { value, shape, getters } = this;
    const info = this.#info;
    const isBare = this.#keys.length === 0 || filledByReading.has(value);
    const areFields = isBare || info.hasPrivateState;
    const isCollection = !shape.isVariant && (isIterable(value) || isContainer(info));
    // Where only a key that is not enumerable hints at hidden state, a twin may lack the hint.
    const hasItems = isCollection && (areFields || info.usesWeakMap) && this.#readItems();
    // The items say all that a size does, and a marked getter shows storage.
    const shown = hasItems
      ? info.getters.filter((key) =>
        !looksInternal(key) && !(isSize(key) && readPart(value, key) === shape.items.length)
      )
      : info.getters;
    // A getter may fill a cache. The keys that come after it are the same on every reading.
    for (const key of [...shown, ...cachingConversionsOf(info)]) getters.touch(value, key);
    const keys = ownKeys(value).filter((key) => !hasItems || !isIndex(key, shape.items.length));
    if (isBare && keys.length > 0) filledByReading.add(value);
    getters.read(value, shape, keys, areFields ? shown : []);

    const methods = conversionsOf(info);
    const { extras: ofItems } = shape;
    shape.extras = () => {
      const extras = { fields: ofItems?.() ?? new Map(), isComputed: false };
      getters.read(value, extras, [], areFields ? [] : shown.filter(steadyIn(info)));
      if (!hasItems && (isCollection || shape.isVariant)) {
        extras.fields.set("[Symbol.iterator]()", this.#iterated());
      }
      // A collection's text repeats its items, and with them what an option may leave out.
      return addConversions(extras.fields, value, hasItems ? this.#beyondItems(methods) : methods);
    };
    if (isBare && !hasItems && !shape.isVariant && this.#showsTooLittle(methods)) {
      shape.kind = "opaque";
    }
  }

  /** What iteration gives, as plain data. */
  #iterated(): unknown {
    const { value, shape } = this;
    const walked = walk(value, this.#info);
    if (walked === undefined || shape.isVariant) return walked;
    const { items } = walked, { kind } = asContents(value, this.#info, items);
    return kind === "entries" ? new Map(items as []) : kind === "bag" ? new Set(items) : items;
  }

  /** Those of the `methods` that use state which iteration does not. */
  #beyondItems(methods: readonly string[]): string[] {
    const { members, getters } = this.#info;
    const known = trace(members, [Symbol.iterator, ...getters]);
    return methods.filter((name) => {
      const { keys, source } = trace(members, [name]);
      const isInSight = (key: PropertyKey): boolean =>
        known.keys.has(key) || members.has(key) || key === "constructor" ||
        this.#keys.includes(key);
      return ![...keys].every(isInSight) ||
        (this.shape.kind === "list" && keys.size === 1 && /this[),]/.test(source));
    });
  }

  /** Whether two such instances would pass for equal with their state unseen. */
  #showsTooLittle(methods: readonly string[]): boolean {
    const { members, hasPrivateState, usesWeakMap, privateFields } = this.#info;
    const shown = [...this.shape.fields].filter(([, field]) => !(field instanceof Thrown));
    if (isIterable(this.value)) return shown.every(([key]) => isSize(key));
    if (shown.length > 0 || !(hasPrivateState || usesWeakMap)) return false;
    const { source } = trace(members, methods);
    const used = privateFieldsIn(source);
    return !/\bthis\b/.test(source) || methods.every((name) => this.#throws(name)) ||
      privateFields.some((field) => !used.has(field));
  }

  #throws(method: string): boolean {
    return readPart(this.value, `${method}()`) instanceof Thrown;
  }
}

function valuesByKey(entries: readonly Entry[]): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>();
  for (const { key, value } of entries) {
    if (groups.get(key)?.push(value) === undefined) groups.set(key, [value]);
  }
  return groups;
}

function isSize(key: PropertyKey): boolean {
  return key === "size" || key === "length";
}

const steadyIn: (info: ClassInfo) => (key: PropertyKey) => boolean = perClass((info) => {
  const volatile = info.getters.filter((key) => isVolatile(info.members, key));
  return (key) => !volatile.includes(key);
});

export const conversionsOf: (info: ClassInfo) => readonly string[] = perClass(({ members }) =>
  CONVERSIONS.filter((name) =>
    typeof members.get(name) === "function" && !isVolatile(members, name)
  )
);

const cachingConversionsOf: (info: ClassInfo) => string[] = perClass((info) =>
  conversionsOf(info).filter((name) => writesKey(info.members, name)).map((name) => `${name}()`)
);

export function addConversions(
  extras: FieldMap,
  value: object,
  methods: readonly string[],
): FieldMap {
  for (const name of methods) extras.set(`${name}()`, readPart(value, `${name}()`));
  return extras;
}
