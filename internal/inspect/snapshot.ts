// What an object holds at one moment, so that a change can be noticed, copied and undone.

import { isSameValue } from "../base/values.ts";
import { classOf } from "./classes.ts";

export type Property = readonly [key: PropertyKey, descriptor: PropertyDescriptor];
/** A property, or in the same form an entry of a Map or a member of a Set. */
type Slot = readonly [key: unknown, descriptor: PropertyDescriptor];

export function propertiesOf(object: object): Property[] {
  return Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)!]);
}

export function isPlainSetOrMap(value: object): value is Set<unknown> | Map<unknown, unknown> {
  const { identity } = classOf(value);
  return identity === "Set" || identity === "Map";
}

function areSame([key, { value }]: Slot, other: Slot | undefined): boolean {
  return other !== undefined && isSameValue(key, other[0]) && Object.is(value, other[1].value);
}

export function write(holder: object, [key, descriptor]: Slot): void {
  if (!isPlainSetOrMap(holder)) Reflect.defineProperty(holder, key as PropertyKey, descriptor);
  else if ("set" in holder) holder.set(key, descriptor.value);
  else holder.add(descriptor.value);
}

export function slotsOf(holder: object): Slot[] {
  if (!isPlainSetOrMap(holder)) return propertiesOf(holder);
  return Array.from(holder.entries(), ([key, value]) => [key, { value }]);
}

export class Snapshot {
  readonly slots: readonly Slot[];

  constructor(readonly holder: object) {
    this.slots = slotsOf(holder);
  }

  /** This runs after every getter, so it reads a descriptor, which is slow, only for an accessor. */
  hasChanged(): boolean {
    const { holder, slots } = this;
    if (isPlainSetOrMap(holder)) {
      return holder.size !== slots.length ||
        slotsOf(holder).some((now, at) => !areSame(now, slots[at]));
    }
    const keys = Reflect.ownKeys(holder);
    return keys.length !== slots.length || slots.some(([key, { get, value }], at) => {
      if (key !== keys[at]) return true;
      const now = get
        ? Object.getOwnPropertyDescriptor(holder, keys[at]!)?.value
        : Reflect.get(holder, keys[at]!);
      return !Object.is(now, value);
    });
  }

  restore(): void {
    const { holder, slots } = this, kept = new Map(slots), isCollection = isPlainSetOrMap(holder);
    for (const [key] of slotsOf(holder)) {
      if (kept.has(key)) continue;
      if (isCollection) holder.delete(key);
      else Reflect.deleteProperty(holder, key as PropertyKey);
    }
    // Refilling would restart a loop that is running over it, so that is done only for the order.
    if (isCollection && slotsOf(holder).some(([key], at) => !isSameValue(key, slots[at]![0]))) {
      holder.clear();
    }
    const now = slotsOf(holder);
    for (const [index, slot] of slots.entries()) {
      if (!areSame(slot, now[index])) write(holder, slot);
    }
  }
}
