// What a value's prototype chain says about how to read it. Classes are known by name rather than
// by identity, which serves other realms too and loads none of the runtimes' lazy globals.

import { type Fields, isObject, peek } from "../base/values.ts";
import { MATCHER } from "./matcher.ts";

export interface ClassInfo {
  /** The same for two values just when their classes match. */
  readonly identity: unknown;
  readonly name: string;
  /** The nearest class of the platform ("Map", "Temporal.Instant"); "Object" for ordinary ones. */
  readonly base: string;
  /** The public getters that the user's classes add. */
  readonly getters: readonly PropertyKey[];
  /** Whether the user's classes keep state that own keys don't show. */
  readonly hasPrivateState: boolean;
  readonly isMatcher: boolean;
}

function platformClass(name: string, base: string = name): ClassInfo {
  return { identity: name, name, base, getters: [], hasPrivateState: false, isMatcher: false };
}

const PLAIN = platformClass("Object");
const FUNCTION = platformClass("Function");
const UNREADABLE = platformClass("Proxy");
const LONGEST_CHAIN = 1000;

// `this.#field` but not `this.#method(`, and what compilers turn private fields into.
const PRIVATE_FIELD =
  /[\w)\]?]\.#[^\s\x21-\x23\x25-\x2f:-@[-^`{-~]+(?![\w$(])|__private[AG]|lassPrivateField/;
const WEAK_MAP_READ = /\.get\(this\)/;

const known = new WeakMap<object, ClassInfo>();

export function classOf(value: object): ClassInfo {
  if (typeof value === "function") return FUNCTION;
  try {
    return classOfPrototype(Object.getPrototypeOf(value));
  } catch {
    return UNREADABLE;
  }
}

export function classOfPrototype(prototype: object | null, depth = 0): ClassInfo {
  if (prototype === Object.prototype || prototype === null) return PLAIN;
  if (depth > LONGEST_CHAIN) return UNREADABLE;
  let info = known.get(prototype);
  if (info === undefined) {
    info = describe(prototype, classOfPrototype(Object.getPrototypeOf(prototype), depth + 1));
    known.set(prototype, info);
  }
  return info;
}

function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

function sourceOf(code: unknown): string {
  return typeof code === "function" ? Function.prototype.toString.call(code) : "";
}

function describe(prototype: object, parent: ClassInfo): ClassInfo {
  const Class = ownValue(prototype, "constructor");
  const platformName = platformNameOf(prototype, Class, parent);
  if (platformName !== undefined) {
    return platformClass(platformName, parent.base === "Error" ? "Error" : platformName);
  }
  // Fake timers subclass Date; their dates are still dates.
  if (parent.base === "Date" && peek(Class, "isFake") === true) return parent;

  const getters = new Set(parent.getters);
  const source = sourceOf(Class);
  let hasPrivateState = parent.hasPrivateState || PRIVATE_FIELD.test(source);
  for (const key of Reflect.ownKeys(prototype)) {
    const getter = Object.getOwnPropertyDescriptor(prototype, key)?.get;
    if (getter === undefined || key === Symbol.toStringTag || key === "__proto__") continue;
    getters.add(key);
    hasPrivateState ||= WEAK_MAP_READ.test(sourceOf(getter));
  }
  // The bare prototypes of `querystring` and the like hold nothing, and count as null does.
  if (Object.getPrototypeOf(prototype) === null && Reflect.ownKeys(prototype).length === 0) {
    return PLAIN;
  }
  return {
    identity: prototype,
    name: Class === undefined && parent !== PLAIN ? parent.name : nameOfClass(Class),
    base: parent.base,
    getters: [...getters],
    hasPrivateState,
    isMatcher: ownValue(prototype, MATCHER) === true,
  };
}

function platformNameOf(prototype: object, Class: unknown, parent: ClassInfo): string | undefined {
  const tag = ownValue(prototype, Symbol.toStringTag);
  // Polyfills of Temporal are read as the real one is.
  if (typeof tag === "string" && tag.startsWith("Temporal.") && "toJSON" in prototype) return tag;
  if (typeof Class !== "function" || Class.prototype !== prototype) return undefined;
  const name = nameOfClass(Class);
  if (/\[native code\]\s*\}\s*$/.test(sourceOf(Class))) {
    // Bun's Buffer repeats the tag of Uint8Array.
    return typeof tag === "string" && tag !== parent.name ? tag : name;
  }
  // Deno and Node write most web classes in JavaScript. Globals that users assign are enumerable.
  const global = Object.getOwnPropertyDescriptor(globalThis, name);
  const isBuiltIn = global !== undefined && (!global.enumerable || tag === name);
  return isBuiltIn && (globalThis as Fields)[name] === Class ? name : undefined;
}

export function nameOfClass(Class: unknown): string {
  const name = peek(Class, "name");
  return typeof name === "string" && name !== "" ? name : "anonymous";
}

/** The platform class that `value` derives from, or "" for a primitive. */
export function baseOf(value: unknown): string {
  return isObject(value) ? classOf(value).base : "";
}

/** `instanceof`, which also knows a built-in class's twin from another realm. */
export function isInstance(value: unknown, Class: { prototype: object }): boolean {
  try {
    if (value instanceof (Class as ObjectConstructor)) return true;
    const { identity } = classOfPrototype(Class.prototype);
    if (!isObject(value) || typeof identity !== "string") return false;
    let prototype = Object.getPrototypeOf(value);
    for (let depth = 0; prototype !== null && depth < LONGEST_CHAIN; depth++) {
      if (classOfPrototype(prototype).identity === identity) return true;
      prototype = Object.getPrototypeOf(prototype);
    }
  } catch {
    // A revoked proxy is an instance of nothing.
  }
  return false;
}

/** As `isInstance`, with `String`, `Number` and the like standing for their primitives too. */
export function isOfClass(value: unknown, Class: { prototype: object }): boolean {
  if (isObject(value)) return (Class as unknown) === Object || isInstance(value, Class);
  return value !== null && value !== undefined && Object(value).constructor === Class;
}
