// Strict equality of everyday data, by plain recursion. It answers undefined for all that is
// deep, cyclic or unusual, and leaves that to the solver.

import { isObject } from "../base/values.ts";
import { areSameBytes, bytesOf } from "../inspect/binary.ts";
import { classOf, classOfPrototype } from "../inspect/classes.ts";
import { PairTable } from "./pair_table.ts";
import { isIterator } from "../inspect/shape.ts";

type Answer = boolean | undefined;
type Fields = Record<string, unknown>;

const DEEPEST = 8;
/** Pairs that took this many steps are remembered, which keeps shared subgraphs linear. */
const WORTH_REMEMBERING = 64;
/** From this length on, listing an array's values is quicker than listing its keys. */
const LONG_ARRAY = 16;

const { getPrototypeOf, getOwnPropertySymbols, keys: keysOf } = Object;
const { toString: tagOf } = Object.prototype;
const { getTime } = Date.prototype;
const ARRAY = Array.prototype, DATE = Date.prototype;
const NO_KEYS = Object.freeze(Object.setPrototypeOf({}, null));

export class QuickEquality {
  #steps = 0;
  #remembered: PairTable<{ answer: Answer }> | undefined = undefined;

  decide(a: object, b: object): Answer {
    try {
      return this.#values(a, b, DEEPEST);
    } catch {
      return undefined;
    }
  }

  #values(a: unknown, b: unknown, depth: number): Answer {
    if (a === b) return true;
    if (typeof a !== "object" || a === null || typeof b !== "object" || b === null) {
      // An object may be a matcher, and a function may come from a getter that makes new ones.
      return isObject(a) || isObject(b) ? undefined : a !== a && b !== b;
    }
    if (depth === 0) return undefined;
    const known = this.#remembered?.get(a, b);
    if (known !== undefined) return known.answer;
    const before = this.#steps;
    const answer = this.#objects(a, b, depth - 1);
    if (this.#steps - before >= WORTH_REMEMBERING) {
      (this.#remembered ??= new PairTable()).set(a, b, { answer });
    }
    return answer;
  }

  #objects(a: object, b: object, depth: number): Answer {
    if (Array.isArray(a)) return Array.isArray(b) ? this.#arrays(a, b, depth) : undefined;
    const prototype = getPrototypeOf(a);
    if (prototype !== getPrototypeOf(b)) return undefined;
    if (prototype === Object.prototype) return this.#records(a as Fields, b as Fields, depth);
    if (prototype === DATE) {
      const timeA = getTime.call(a), timeB = getTime.call(b);
      requireNoKeys(a, b);
      return timeA === timeB || (timeA !== timeA && timeB !== timeB);
    }
    if (ArrayBuffer.isView(a) && ArrayBuffer.isView(b) && !classOf(a).hasPrivateState) {
      this.#steps += a.byteLength;
      // Floats with other bytes may still be equal: the zeros, and NaNs.
      return areSameBytes(bytesOf(a)!, bytesOf(b)!) || undefined;
    }
    const info = classOfPrototype(prototype);
    const isOrdinary = info.base === "Object" && !info.hasPrivateState && !info.isMatcher &&
      (info.getters.length === 0 || keysOf(a).length > 0) && !isIterator(a);
    return isOrdinary ? this.#records(a as Fields, b as Fields, depth) : undefined;
  }

  #records(a: Fields, b: Fields, depth: number): Answer {
    const others = keysOf(b);
    let index = 0;
    this.#steps += others.length;
    // In this form of loop, V8 reads the fields of `a` without looking their keys up.
    for (const key in a) {
      if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
      if (key !== others[index++] && !Object.prototype.propertyIsEnumerable.call(b, key)) {
        return false;
      }
      const left = a[key], right = b[key];
      if (left === right) continue;
      const answer = this.#values(left, right, depth);
      if (answer !== true) return answer;
    }
    if (index !== others.length) return undefined;
    const isPlain = tagOf.call(a) === "[object Object]" && tagOf.call(b) === "[object Object]";
    return isPlain && haveNoSymbols(a, b) ? true : undefined;
  }

  #arrays(a: unknown[], b: unknown[], depth: number): Answer {
    // Once it has read their lengths, V8 knows their prototypes without a call.
    const { length } = a, isAsLong = length === b.length;
    if (getPrototypeOf(a) !== ARRAY || getPrototypeOf(b) !== ARRAY) return undefined;
    if (!isAsLong) return false;
    this.#steps += length;
    if (keyCountOf(a) !== length || keyCountOf(b) !== length) return undefined;
    for (let index = 0; index < length; index++) {
      const left = a[index], right = b[index];
      if ((left === undefined || right === undefined) && !(index in a && index in b)) {
        return undefined;
      }
      if (left === right) continue;
      const answer = this.#values(left, right, depth);
      if (answer !== true) return answer;
    }
    return haveNoSymbols(a, b) || undefined;
  }
}

function keyCountOf(array: unknown[]): number {
  return array.length < LONG_ARRAY ? keysOf(array).length : Object.values(array).length;
}

function haveNoSymbols(a: object, b: object): boolean {
  return getOwnPropertySymbols(a).length === 0 && getOwnPropertySymbols(b).length === 0;
}

/** Throws if either has an enumerable key of any kind: one call where listing them takes four. */
function requireNoKeys(a: object, b: object): void {
  Object.assign(NO_KEYS, a, b);
}
