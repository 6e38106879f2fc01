// Reads properties that may be getters. One that makes a new object on each read, such as
// `get negated()`, could be followed for ever. So each stored object has an allowance of made
// objects, shared out among its getters: the same on both sides, whichever side is read first.

import { type Fields, isObject, silence } from "../base/values.ts";
import { baseOf, classOf } from "./classes.ts";
import { isSetOrMap } from "./sequence.ts";
import type { FieldMap, Shape } from "./shape.ts";

/** The value of a property whose getter threw. */
export class Thrown {
  constructor(readonly error: unknown) {}
}

/** The value of a getter that was not followed. */
export const NOT_FOLLOWED: unique symbol = Symbol("not followed");

interface Allowance {
  readonly objects: number;
  /** How many making getters lie between the object and a stored one. */
  readonly generation: number;
}

const NONE: readonly PropertyKey[] = [];
const OF_STORED_OBJECT: Allowance = { objects: 128, generation: 0 };
/** A defensive copy that holds defensive copies is followed however wide it is. */
const FREE_GENERATIONS = 2;

export function readProperty(object: object, key: PropertyKey): unknown {
  try {
    return (object as Fields)[key];
  } catch (error) {
    return new Thrown(error);
  }
}

/** Reads a property, or for a `key` such as "toJSON()" calls that method. */
export function readPart(object: object, key: PropertyKey): unknown {
  if (typeof key !== "string" || !key.endsWith("()")) return readProperty(object, key);
  try {
    const part = ((object as Fields)[key.slice(0, -2)] as () => unknown).call(object);
    return isMadeAnew(part, undefined) ? NOT_FOLLOWED : part;
  } catch (error) {
    return new Thrown(error);
  }
}

function isOwnGetter(object: object, key: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(object, key)?.get !== undefined;
}

export class GetterGuard {
  #allowances: WeakMap<object, Allowance> | undefined;

  /** Adds to a shape's fields the own `keys`, and what the `inherited` getters give. */
  read(
    owner: object,
    shape: Pick<Shape, "fields" | "isComputed">,
    keys: readonly PropertyKey[],
    inherited: readonly PropertyKey[] = NONE,
  ): void {
    let computed = inherited.length > 0 ? [...inherited] : undefined;
    for (const key of keys) {
      const field = readProperty(owner, key);
      shape.fields.set(key, field);
      if (isObject(field) && isOwnGetter(owner, key)) (computed ??= []).push(key);
    }
    for (const key of inherited) shape.fields.set(key, readProperty(owner, key));
    if (computed === undefined) return;
    shape.isComputed = true;
    this.#limit(owner, shape.fields, computed);
  }

  /** Runs a getter or a method for the sake of what that changes. */
  touch(owner: object, key: PropertyKey): void {
    isMadeAnew(readPart(owner, key), undefined);
  }

  /** Looks at the `fields` that getters gave under `keys`, and cuts off those past the allowance. */
  #limit(owner: object, fields: FieldMap, keys: readonly PropertyKey[]): void {
    const made = new Map<PropertyKey, object[]>();
    for (const key of keys) {
      const value = fields.get(key);
      const again = readProperty(owner, key);
      if (value === again) continue;
      if (isMadeAnew(value, again)) fields.set(key, NOT_FOLLOWED);
      else made.set(key, madeObjectsWithGetters(value, again));
    }

    const total = [...made.values()].reduce((sum, objects) => sum + objects.length, 0);
    const allowances = this.#allowances ??= new WeakMap();
    const own = allowances.get(owner) ?? OF_STORED_OBJECT;
    const share = { objects: (own.objects - 1) / total, generation: own.generation + 1 };
    const isSpent = share.objects < 1 && share.generation > FREE_GENERATIONS;
    for (const [key, objects] of made) {
      if (isSpent && objects.length > 0) fields.set(key, NOT_FOLLOWED);
      for (const object of objects) allowances.set(object, share);
    }
  }
}

/** A new closure or promise on each read equals nothing, not even the same getter's next one. */
function isMadeAnew(value: unknown, again: unknown): boolean {
  const base = baseOf(value);
  if (base === "Promise") [value, again].forEach((promise) => silence(promise as Promise<unknown>));
  return base === "Promise" || base === "Function";
}

/** The objects with getters that two reads of one getter do not share. */
function madeObjectsWithGetters(value: unknown, again: unknown): object[] {
  const found: object[] = [];
  const seen = new Set<object>();
  const pending = [[value, again]];
  for (const [first, second] of pending) {
    if (first === second || !isObject(first) || !isObject(second) || seen.has(first)) continue;
    seen.add(first);
    if (ArrayBuffer.isView(first)) continue;
    const hasGetters = classOf(first).getters.length > 0 ||
      Reflect.ownKeys(first).some((key) => isOwnGetter(first, key));
    if (hasGetters) found.push(first);
    const others = storedParts(second);
    storedParts(first).forEach((part, index) => pending.push([part, others[index]]));
  }
  return found;
}

function storedParts(object: object): unknown[] {
  const own = Reflect.ownKeys(object)
    .map((key) => Object.getOwnPropertyDescriptor(object, key)?.value);
  return isSetOrMap(object) ? own.concat([...object]) : own;
}
