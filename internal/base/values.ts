/** Any class, abstract ones too. */
export type Class<Instance = unknown> = abstract new (...args: never[]) => Instance;

/** A class as an argument: also one whose constructor is private, or has unusual parameters. */
export type AnyClass<Instance = unknown> =
  | (abstract new (...args: never) => Instance)
  | (NewableFunction & { readonly prototype: Instance & object });

/** An object, read by key. */
export type Fields = Record<PropertyKey, unknown>;

/** Marks the library's own chains: `false` while nothing in them is pending. */
export const IS_PENDING: unique symbol = Symbol.for("checkthat.isPending");

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** What `call` gives, or undefined if it throws, as a user's getter or proxy may. */
export function tryOrUndefined<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** `===`, except that NaN equals NaN. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Reads a property that may not be there. It gives undefined where a getter or a proxy throws. */
export function peek(value: unknown, key: PropertyKey): unknown {
  try {
    if (!isObject(value) || key in value) return (value as Fields | undefined)?.[key];
    // A proxy may give what it does not list, as `node:test`'s mock functions do, but a mock
    // object creates each name that is read.
    const mayHaveIt = (typeof value === "function" || typeof key === "symbol") &&
      !isDeepMock(value);
    return mayHaveIt ? (value as Fields)[key] : undefined;
  } catch {
    return undefined;
  }
}

/** Marks a mock of jest-mock-extended or vitest-mock-extended, which gains each key that is read. */
export const DEEP_MOCK_KEY = "_isMockObject";

export function isDeepMock(value: object): boolean {
  return DEEP_MOCK_KEY in value;
}

const { toString } = Object.prototype;

/** "[object Date]" and the like. */
export function tagOf(value: object): string {
  return isDeepMock(value) ? "[object Object]" : toString.call(value);
}

/** Whether `value` has to be awaited. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  if (!isObject(value)) return false;
  try {
    return typeof (value as Fields).then === "function" &&
      (value as Fields)[IS_PENDING] !== false;
  } catch {
    return false;
  }
}

/** Whether `value` is an iterable object. Strings are not. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && typeof peek(value, Symbol.iterator) === "function";
}

/** A class, unlike other functions, has a `prototype` that cannot be replaced. */
export function isClass(value: object): boolean {
  return tryOrUndefined(() => Object.getOwnPropertyDescriptor(value, "prototype"))?.writable ===
    false;
}

/** Whether `value` is what `keys()`, `values()` or `entries()` of a built-in collection gives. */
export function isBuiltInIterator(value: unknown): boolean {
  return isObject(value) &&
    /^(Map|Set|Array) Iterator$/.test(String(peek(value, Symbol.toStringTag)));
}

export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof peek(value, name) === "function";
}

/** Keeps a promise that is reported in another way from also being an unhandled rejection. */
export function silence(thenable: PromiseLike<unknown>): void {
  Promise.resolve(thenable).catch(() => {});
}

/** Searches from the start with a copy, so that a `/g` or `/y` pattern keeps its `lastIndex`. */
export function search(pattern: RegExp, text: string): RegExpExecArray | null {
  return (pattern.global || pattern.sticky ? new RegExp(pattern) : pattern).exec(text);
}

/** "1 item", "2 items". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "null", "a string", "an object": a value's type, for a sentence. */
export function typeInWords(value: unknown): string {
  if (isNullish(value) || value !== value) return String(value);
  if (isThenable(value)) return "a promise";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
