// Empties the caches that an instance's getters fill, since they would count in the next comparison.
// A cache is an own key, or a store in one: a plain Map, Set, array or record.

import { isObject, tryOrUndefined } from "../base/values.ts";
import { classOf } from "./classes.ts";
import { stateReaderOf } from "./platform/hidden_state.ts";
import { type FieldMap, NONE, ownKeys } from "./shape.ts";
import { isPlainSetOrMap, slotsOf, Snapshot, write } from "./snapshot.ts";

/** The stores are checked after each getter, so only this many of their entries are watched. */
const MOST_ENTRIES = 100;
/** Counting a record's keys is slow, and many instances may share one large record. */
const tooLarge = new WeakSet<object>();

/** For each class of store, how to make an empty one like a given one. */
const EMPTY_STORES = new Map<unknown, (like: object) => object>([
  ["Map", () => new Map()],
  ["Set", () => new Set()],
  ["Array", () => []],
  ["Object", (like) => Object.create(Object.getPrototypeOf(like))],
]);

function isStore(value: unknown): value is object {
  return isObject(value) && EMPTY_STORES.has(classOf(value).identity);
}

const hasChanged = (snapshot: Snapshot): boolean => snapshot.hasChanged();

export class CacheGuard {
  /** For each store, a copy with all that the getters have put in it. Unset until one has. */
  copies: Map<unknown, object> | undefined;
  /** The keys whose reading filled a store. */
  #fillers: readonly PropertyKey[] = NONE;

  /** `read` runs the getter or the conversion under a key. */
  constructor(
    readonly instance: object,
    readonly read: (of: object, key: PropertyKey) => unknown,
  ) {}

  /** Adds what each key gives to the `results`, and undoes its changes where that is safe. */
  run(keys: readonly PropertyKey[], results: FieldMap = new Map()): FieldMap {
    let before: Snapshot[] | undefined;
    for (const key of keys) {
      before ??= snapshotsOf(this.instance);
      const result = this.read(this.instance, key), hasWritten = before.some(hasChanged);
      results.set(key, hasWritten ? this.#undo(before, key, result) : result);
      if (hasWritten) before = undefined;
    }
    return results;
  }

  /** Gives `result` in a form that emptying the caches does not change. */
  #undo(before: Snapshot[], key: PropertyKey, result: unknown): unknown {
    const changed = before.filter(hasChanged), read = (): unknown => this.read(this.instance, key);
    const isInStore = changed.some(({ holder }) => holder !== this.instance);
    const stores = isInStore ? before.slice(1).map(({ holder }) => holder) : [];
    // A getter may give a store itself, and has to be compared by it as filled.
    const detached = copyStores(stores).get(result) ?? result;
    const parts = isInStore ? plainPartsOf(detached) : [];
    if (parts === undefined || !canUndo(changed, parts, read)) return result;
    if (isInStore) {
      this.#fillers = [...this.#fillers, key];
      this.copies = copyStores(stores, this.copies);
    }
    for (const snapshot of changed) snapshot.restore();
    return detached;
  }

  /** The copies that the same getters give when they run anew. */
  refill(): Map<unknown, object> | undefined {
    const guard = new CacheGuard(this.instance, this.read);
    guard.run(this.#fillers);
    return guard.copies;
  }
}

/** Empties the caches on trial, to see if the class or the result's `parts` need them. Refills them. */
function canUndo(changed: Snapshot[], parts: Snapshot[], read: () => unknown): boolean {
  const filled = changed.map(({ holder }) => new Snapshot(holder));
  for (const snapshot of changed) snapshot.restore();
  if (!parts.some(hasChanged)) read();
  // A class that does not fill them again has noted privately that they are filled.
  const isRefilled = filled.every(({ holder, slots }, index) =>
    changed[index]!.hasChanged() && slotsOf(holder).length === slots.length
  );
  if (!isRefilled) { for (const snapshot of filled) snapshot.restore(); }
  return isRefilled;
}

/** The instance comes first, then the stores in its own keys, and then those inside them. */
function snapshotsOf(instance: object): Snapshot[] {
  const all = [new Snapshot(instance)];
  let room = MOST_ENTRIES;
  for (const { slots } of all) {
    for (const [, { value }] of slots) {
      const size = isStore(value) ? tryOrUndefined(() => sizeOf(value)) ?? Infinity : Infinity;
      if (size > room || all.some(({ holder }) => holder === value)) continue;
      room -= size;
      all.push(new Snapshot(value));
    }
  }
  return all;
}

function sizeOf(store: object): number {
  if (isPlainSetOrMap(store)) return store.size;
  if (Array.isArray(store)) return store.length;
  const size = tooLarge.has(store) ? Infinity : Reflect.ownKeys(store).length;
  if (size > MOST_ENTRIES) tooLarge.add(store);
  return size;
}

/** Adds what the `stores` hold to their `copies`. A store inside another is replaced by its copy. */
function copyStores(stores: object[], copies = new Map<unknown, object>()): Map<unknown, object> {
  for (const store of stores) {
    if (!copies.has(store)) copies.set(store, EMPTY_STORES.get(classOf(store).identity)!(store));
  }
  for (const store of stores) {
    for (const [key, slot] of slotsOf(store)) {
      const inner = copies.get(slot.value);
      write(copies.get(store)!, [key, inner === undefined ? slot : { ...slot, value: inner }]);
    }
  }
  return copies;
}

/** All objects in `result`. Undefined if one could lead to a store unseen, as a function could. */
function plainPartsOf(result: unknown): Snapshot[] | undefined {
  const parts: Snapshot[] = [], pending = new Set([result]);
  for (const value of pending) {
    if (!isObject(value) || ArrayBuffer.isView(value)) continue;
    if (!isPlainData(value)) return undefined;
    const part = new Snapshot(value);
    parts.push(part);
    for (const [key, slot] of part.slots) {
      if (slot.get !== undefined) return undefined;
      pending.add(key).add(slot.value);
    }
  }
  return parts;
}

/** A store, a built-in such as a Date, or an instance that is compared by its keys alone. */
function isPlainData(value: object): boolean {
  const { base, privateState } = classOf(value);
  if (privateState !== undefined) return false;
  return isStore(value) || stateReaderOf(base) !== undefined ||
    (base === "Object" && ownKeys(value).length > 0);
}
