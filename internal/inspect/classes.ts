// What a value's prototype chain says about how to read it. Classes are known by name rather than
// by identity, which serves other realms too and loads none of the runtimes' lazy globals.

import { type Fields, isObject, peek } from "../base/values.ts";
import { isNative, type Members, privateStateOf } from "./class_source.ts";

/** Marks matchers. It is registered, so that two copies of the library know each other's. */
export const MATCHER: unique symbol = Symbol.for("checkthat.matcher");

export interface ClassInfo {
  /** The same for two values just when their classes match. */
  readonly identity: unknown;
  readonly name: string;
  /** The nearest class of the platform ("Map", "Temporal.Instant"); "Object" for ordinary ones. */
  readonly base: string;
  /** Whether `base` is implemented by a library, and not by the runtime. */
  readonly isPolyfill: boolean;
  /** The names of the user's classes, from this one up. */
  readonly lineage: readonly string[];
  /** What the user's classes put on their prototypes. For a getter, its function. */
  readonly members: Members;
  /** The public getters among those. */
  readonly getters: readonly PropertyKey[];
  readonly privateState: "certain" | "possible" | undefined;
  readonly isMatcher: boolean;
}

export const CONVERSIONS: readonly string[] = ["toJSON", "valueOf", "toString", "toArray"];

const NO_MEMBERS: Members = new Map();

function platformClass(name: string, base: string = name): ClassInfo {
  return {
    identity: name,
    name,
    base,
    isPolyfill: false,
    lineage: [],
    members: NO_MEMBERS,
    getters: [],
    privateState: undefined,
    isMatcher: false,
  };
}

const PLAIN = platformClass("Object");
const FUNCTION = platformClass("Function");
const UNREADABLE = platformClass("Proxy");
const LONGEST_CHAIN = 1000;

const DOM_LIST = ["item", "length", Symbol.iterator];
const NAMED_VALUES = ["append", "delete", "get", "has", "set", "entries", Symbol.iterator];

/** The web's classes whose polyfills are read as they are, and the members that show one. */
const POLYFILLED = new Map([
  ["Headers", NAMED_VALUES],
  ["URLSearchParams", [...NAMED_VALUES, "getAll"]],
  ["FormData", [...NAMED_VALUES, "getAll"]],
  ["URL", ["href", "origin", "username", "pathname", "searchParams", "hash", "toJSON"]],
]);

/** Whether a class of this name is one of the DOM's lists, which are nothing but their items. */
export function isDomList(name: string): boolean {
  return /^(?:(?:Radio)?NodeList|HTML\w*Collection|DOMTokenList)$/.test(name);
}

/** Works out a fact once for each class. */
export function perClass<Fact>(find: (info: ClassInfo) => Fact): (info: ClassInfo) => Fact {
  const facts = new WeakMap<ClassInfo, Fact>();
  return (info) => {
    let fact = facts.get(info);
    if (fact === undefined && !facts.has(info)) facts.set(info, fact = find(info));
    return fact as Fact;
  };
}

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

function describe(prototype: object, parent: ClassInfo): ClassInfo {
  const Class = ownValue(prototype, "constructor");
  const name = Class === undefined ? nameWithoutClass(prototype, parent) : nameOfClass(Class);
  const keys = Reflect.ownKeys(prototype);
  // Fake timers subclass Date only to replace `Date.now`. Their dates are still dates.
  const replacesNow = parent.identity === "Date" && isObject(Class) && Object.hasOwn(Class, "now");
  if (replacesNow && keys.length === 1) return parent;
  const platformName = platformNameOf(prototype, Class, parent);
  if (platformName !== undefined) {
    return platformClass(platformName, parent.base === "Error" ? "Error" : platformName);
  }
  // The bare prototypes of `querystring` and the like hold nothing, and count as null does.
  if (Object.getPrototypeOf(prototype) === null && keys.length === 0) return PLAIN;

  const members = new Map(parent.members), getters = new Set(parent.getters);
  for (const key of keys) {
    if (key === "constructor" || key === "__proto__") continue;
    const { get, value } = Object.getOwnPropertyDescriptor(prototype, key) ?? {};
    members.set(key, get ?? value);
    if (get !== undefined && key !== Symbol.toStringTag) getters.add(key);
  }
  const standardName = String(ownValue(prototype, Symbol.toStringTag) ?? name);
  const standardMembers = isDomList(standardName) ? DOM_LIST : POLYFILLED.get(standardName);
  const isPolyfill = parent.base === "Object" && standardMembers?.every((key) => key in prototype);
  return {
    identity: prototype,
    name,
    base: isPolyfill ? standardName : parent.base,
    isPolyfill: isPolyfill || parent.isPolyfill,
    lineage: [name, ...parent.lineage],
    members,
    getters: [...getters],
    privateState: parent.privateState === "certain"
      ? "certain"
      : privateStateOf(Class, members, [...getters], CONVERSIONS) ?? parent.privateState,
    isMatcher: parent.isMatcher || ownValue(prototype, MATCHER) === true,
  };
}

/** Some libraries, such as Effect, make a variant of a union from a bare prototype with a `_tag`. */
function nameWithoutClass(prototype: object, parent: ClassInfo): string {
  const tag = ownValue(prototype, "_tag");
  return typeof tag === "string" ? tag : parent === PLAIN ? "anonymous" : parent.name;
}

function platformNameOf(prototype: object, Class: unknown, parent: ClassInfo): string | undefined {
  const tag = ownValue(prototype, Symbol.toStringTag);
  // Polyfills of Temporal are read as the real one is.
  if (typeof tag === "string" && tag.startsWith("Temporal.") && "toJSON" in prototype) return tag;
  // `node:crypto` has no global class, and its keys look alike from outside.
  if (tag === "KeyObject" && "equals" in prototype) return tag;
  if (typeof Class !== "function" || Class.prototype !== prototype) return undefined;
  const name = nameOfClass(Class);
  if (isNative(Class)) {
    if (name === "anonymous" && isOfEnvironment(prototype)) return "ProcessEnv";
    // Bun's Buffer repeats the tag of Uint8Array.
    return typeof tag === "string" && tag !== parent.name ? tag : name;
  }
  // Deno and Node write most web classes in JavaScript. Globals that users assign are enumerable.
  const global = Object.getOwnPropertyDescriptor(globalThis, name);
  const isBuiltIn = global !== undefined && (!global.enumerable || tag === name);
  return isBuiltIn && (globalThis as Fields)[name] === Class ? name : undefined;
}

/** Node gives `process.env` a class without a name, as it does some objects that hide their state. */
function isOfEnvironment(prototype: object): boolean {
  const env = peek(peek(globalThis, "process"), "env");
  return isObject(env) && Object.getPrototypeOf(env) === prototype;
}

export function nameOfClass(Class: unknown): string {
  const name = peek(Class, "name");
  return typeof name === "string" && name !== "" ? name : "anonymous";
}

/** Whether the runtime, or a polyfill, has the value's class or one above it under such a name. */
export function isNamed(value: object, { base, lineage }: ClassInfo, ...names: string[]): boolean {
  return [base, peek(value, Symbol.toStringTag), ...lineage].some((name) =>
    names.includes(name as string)
  );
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
