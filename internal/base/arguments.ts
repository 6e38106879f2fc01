// Guards for the arguments of any function of the library. `name` is the one that the user called.

import { cannot } from "./errors.ts";
import { count, isObject, isThenable, peek, silence, typeInWords } from "./values.ts";

/** Refuses an argument, and says what was needed instead. */
export function refuse(name: string, needed: string, got: unknown): never {
  const shown = typeof got === "number" ? String(got) : typeInWords(got);
  return cannot(`use ${name}`, `it needs ${needed}, and got ${shown}.`);
}

/**
 * Whether `args` are what `forEach` or `map` gives its callback: an item, its key and the whole.
 */
export function areFromLoop(args: readonly unknown[]): boolean {
  const [item, key, whole] = args;
  if (args.length !== 3 || !isObject(whole)) return false;
  if (whole instanceof Map) return whole.has(key) && Object.is(whole.get(key), item);
  if (whole instanceof Set) return Object.is(key, item) && whole.has(item);
  return typeof key === "number" && key in whole && Object.is(peek(whole, key), item);
}

/**
 * The second of `args`, if they may be what `Array.from` gives its callback: an item and its index.
 */
export function loopIndexIn(args: readonly unknown[]): number | undefined {
  const index = args[1] as number;
  return args.length === 2 && Number.isSafeInteger(index) && index >= 0 ? index : undefined;
}

/** Drops the index that `Array.from` adds. Use it only where a number is no valid second argument. */
export function withoutLoopIndex(args: readonly unknown[]): readonly unknown[] {
  return loopIndexIn(args) === undefined ? args : args.slice(0, 1);
}

/**
 * Refuses more than `most` arguments, since nothing would read the others. `advice` says what to
 * write instead, where another library gives those arguments a meaning.
 */
export function refuseSurplus(
  name: string,
  args: readonly unknown[],
  most: number,
  advice?: string,
): void {
  if (args.length <= most || areFromLoop(args)) return;
  if (args.slice(most).every((arg) => arg === undefined)) return;
  const takes = most === 0 ? "no argument" : `at most ${count(most, "argument")}`;
  const usual = typeof args[most] === "string"
    ? "For a message of your own, put .because(text) before the check."
    : "Give each expectation a check of its own.";
  cannot(`use ${name}`, `it takes ${takes}, and got ${args.length}. ${advice ?? usual}`);
}

export function requireFunction(name: string, value: unknown): void {
  if (typeof value !== "function") refuse(name, "a function", value);
}

export function requireClass(name: string, value: unknown): void {
  if (typeof value !== "function" || !isObject(value.prototype)) refuse(name, "a class", value);
}

export function requireString(name: string, value: unknown): void {
  if (typeof value !== "string") refuse(name, "a string", value);
}

/** A finite number that is not negative: a tolerance or a time. */
export function requireAmount(name: string, what: string, value: unknown): void {
  if (!Number.isFinite(value) || (value as number) < 0) {
    refuse(name, `${what} that is finite and not negative`, value);
  }
}

export function requireOptions(name: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    refuse(name, `an object of options (${known.join(", ")})`, options);
  }
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    const shown = JSON.stringify(key.slice(0, 100));
    cannot(`use ${name}`, `${shown} is not an option. The options are: ${known.join(", ")}.`);
  }
}

/** What a user's predicate returned. It must be a boolean, since a promise would always be truthy. */
export function answerOf(name: string, result: unknown): boolean {
  if (typeof result === "boolean") return result;
  let advice = "Return true or false.";
  if (isThenable(result)) {
    silence(result);
    advice = "Await the value first, then return true or false.";
  }
  return cannot(`use ${name}`, `its predicate returned ${typeInWords(result)}. ${advice}`);
}

export function requireClassPairs(name: string, option: string, pairs: unknown): void {
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) && typeof pair[0] === "function" && typeof pair[1] === "function";
  if (!Array.isArray(pairs) || !pairs.every(isPair)) {
    refuse(name, `a list of [Class, function] pairs for ${option}`, pairs);
  }
}
