// Runs getters and conversions, so that the instance stays as it was and the reading has an end.

import { type Fields, isObject, silence } from "../base/values.ts";
import { CacheGuard } from "./caches.ts";
import { baseOf, classOf } from "./classes.ts";
import { isSetOrMap } from "./items/sequence.ts";
import { MapEntry, ownValues, type Shape } from "./shape.ts";

/** The value of a property whose getter threw. */
export class Thrown {
  constructor(readonly error: unknown) {}
}

/** The value of a getter that was not followed. */
export const NOT_FOLLOWED: unique symbol = Symbol("not followed");

/**
 * A getter that makes a new instance on each read, such as `get negated()`, could be followed for
 * ever. So each stored object has an allowance of made objects, shared out among its getters.
 */
const MADE_OBJECTS = 128;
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
  let part: unknown;
  try {
    part = typeof key === "string" && key.endsWith("()")
      ? ((object as Fields)[key.slice(0, -2)] as () => unknown).call(object)
      : (object as Fields)[key];
  } catch (error) {
    return new Thrown(error);
  }
  if (baseOf(part) === "Promise") silence(part as Promise<unknown>);
  // An error's stack does not count, in its JSON either.
  const hasStack = key === "toJSON()" && baseOf(object) === "Error" && isObject(part);
  return hasStack && "stack" in (part as object) ? { ...part as object, stack: undefined } : part;
}

/** As `readPart`, but a cache that this fills is emptied again. */
export function readLeavingNoTrace(object: object, key: PropertyKey): unknown {
  return new CacheGuard(object, readPart).run([key]).get(key);
}

function isOwnGetter(object: object, key: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(object, key)?.get !== undefined;
}

/** The objects that the getters of one instance gave. */
class Results {
  /** How many getters lie between these objects and the compared value. */
  readonly depth: number;
  #made: Map<PropertyKey, Set<object>> | undefined;

  constructor(
    readonly owner: object,
    readonly values: ReadonlyMap<PropertyKey, unknown>,
    readonly outer: Results | undefined,
  ) {
    this.depth = (outer?.depth ?? 0) + 1;
  }

  /** Under each key, those that are made anew on each read. Only a second read tells. */
  get made(): ReadonlyMap<PropertyKey, ReadonlySet<object>> {
    return this.#made ??= new Map(Array.from(
      this.values,
      ([key, value]) => [key, madeObjectsWithGetters(value, readLeavingNoTrace(this.owner, key))],
    ));
  }

  /** How many objects each of these may still make, and how many made objects lead to them. */
  get allowance(): { objects: number; generation: number } {
    const { outer, owner } = this;
    const isMade = outer !== undefined && [...outer.made.values()].some((made) => made.has(owner));
    const own = isMade ? outer.allowance : { objects: MADE_OBJECTS, generation: 0 };
    const total = [...this.made.values()].reduce((sum, made) => sum + made.size, 0);
    return { objects: (own.objects - 1) / total, generation: own.generation + 1 };
  }
}

type Target = Pick<Shape, "fields" | "isComputed">;

export class GetterReader {
  /** For each object that a getter led to, the nearest such getter's results. */
  #origins: WeakMap<object, Results> | undefined;

  /** Adds the own `keys`, of which some may be getters, to the fields. */
  read(owner: object, target: Target, keys: readonly PropertyKey[]): void {
    let computed: PropertyKey[] | undefined;
    for (const key of keys) {
      const field = readProperty(owner, key);
      target.fields.set(key, field);
      if (isObject(field) && isOwnGetter(owner, key)) (computed ??= []).push(key);
    }
    if (computed !== undefined) this.#follow(owner, target, computed);
  }

  /** Adds what the getters and `methods()` under `keys` give to the fields. */
  run(guard: CacheGuard, target: Target, keys: readonly PropertyKey[]): void {
    guard.run(keys, target.fields);
    this.#follow(guard.instance, target, keys.filter((key) => isObject(target.fields.get(key))));
  }

  /** Notes that the parts of an object come from the getter that the object came from. */
  passOn(owner: object, { fields, items }: Shape): void {
    const origin = this.#origins?.get(owner);
    if (origin === undefined) return;
    this.#note(fields.values(), origin);
    if (!ArrayBuffer.isView(items)) this.#note(Array.from(items), origin);
  }

  #note(parts: Iterable<unknown>, origin: Results): void {
    const origins = this.#origins ??= new WeakMap();
    for (const part of parts) {
      if (MapEntry.is(part)) this.#note([part.key, part.value], origin);
      else if (isObject(part) && !origins.has(part)) origins.set(part, origin);
    }
  }

  #follow(owner: object, target: Target, keys: readonly PropertyKey[]): void {
    if (keys.length === 0) return;
    target.isComputed = true;
    const values = new Map(keys.map((key) => [key, target.fields.get(key)]));
    const results = new Results(owner, values, this.#origins?.get(owner));
    this.#note(values.values(), results);
    if (results.depth <= FREE_GENERATIONS) return;
    const { objects, generation } = results.allowance;
    if (objects >= 1 || generation <= FREE_GENERATIONS) return;
    for (const [key, made] of results.made) if (made.size > 0) target.fields.set(key, NOT_FOLLOWED);
  }
}

/** The objects with getters that two reads of one getter do not share. */
function madeObjectsWithGetters(value: unknown, again: unknown): Set<object> {
  const found = new Set<object>();
  const seen = new Set<object>();
  const pending = [[value, again]];
  for (const [first, second] of pending) {
    if (first === second || !isObject(first) || !isObject(second) || seen.has(first)) continue;
    seen.add(first);
    if (ArrayBuffer.isView(first)) continue;
    const hasGetters = classOf(first).getters.length > 0 ||
      Reflect.ownKeys(first).some((key) => isOwnGetter(first, key));
    if (hasGetters) found.add(first);
    const others = storedParts(second);
    storedParts(first).forEach((part, index) => pending.push([part, others[index]]));
  }
  return found;
}

function storedParts(object: object): unknown[] {
  return isSetOrMap(object) ? [...ownValues(object), ...object] : ownValues(object);
}
