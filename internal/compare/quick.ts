// Equality of everyday data, by plain recursion. It answers undefined for all that is unusual, and
// leaves that to the solver.

import { DEEP_MOCK_KEY, type Fields, isObject, isSameValue } from "../base/values.ts";
import { hasOnlyItems } from "../inspect/platform/array_keys.ts";
import { areSameBytes, areSameItems, bytesOf } from "../inspect/platform/binary.ts";
import { ERROR_PARTS, readBuiltIn } from "../inspect/platform/built_ins.ts";
import {
  type ClassInfo,
  classOfPrototype,
  CONVERSIONS,
  isInstance,
  perClass,
} from "../inspect/classes.ts";
import { isDomNode } from "../inspect/platform/dom_nodes.ts";
import { isForeignMatcher } from "../inspect/libraries/foreign_matchers.ts";
import { EQUALS_METHODS, libraryOf } from "../inspect/libraries/table.ts";
import { isMatcher, Unordered } from "../inspect/matcher.ts";
import { MapEntry } from "../inspect/shape.ts";
import { PairTable } from "./pair_table.ts";
import { hasComparer, isStrict, LITERAL, type Rules } from "./options/rules.ts";

type Answer = boolean | undefined;

/** To this depth, cycles are found by searching the open pairs. Deeper pairs are all remembered. */
const SHALLOW = 16;
const DEEPEST = 1500;
/** Pairs that took this many steps are remembered, which keeps shared subgraphs linear. */
const WORTH_REMEMBERING = 64;
/** Up to this many members of a Set are quicker to try against each other than to hash. */
const MOST_UNPAIRED = 64;

const { getPrototypeOf, getOwnPropertyNames, getOwnPropertySymbols, keys: keysOf } = Object;
const { toString: tagOf, propertyIsEnumerable: isEnumerable } = Object.prototype;
const { getTime } = Date.prototype;
const ARRAY = Array.prototype, DATE = Date.prototype, SET = Set.prototype, MAP = Map.prototype;
const NO_KEYS = Object.freeze(Object.setPrototypeOf({}, null));

/** A pair that is being compared, and so counts as equal when a cycle leads back to it. */
interface Open {
  readonly a: object;
  readonly b: object;
  readonly outer: Open | undefined;
  readonly depth: number;
}

export class QuickEquality {
  readonly #rules: Rules;
  #steps = 0;
  #remembered: PairTable<Answer | "open" | "unknown"> | undefined = undefined;
  /** Whether remembered answers may rest on an open pair, which can still turn out unequal. */
  #hasAssumed = false;
  /** After a wrong assumption or a very deep value, cycles and depth are left to the solver. */
  #isCautious = false;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  decide(a: unknown, b: unknown): Answer {
    // A comparer of numbers may tell 0 from -0, where `===` does not.
    if (hasComparer(this.#rules, 0)) return undefined;
    let answer: Answer;
    try {
      answer = this.#values(a, b, undefined);
    } catch {
      this.#hasAssumed = true;
    }
    if (answer !== true && this.#hasAssumed) {
      this.#remembered = undefined;
      this.#isCautious = true;
    }
    this.#hasAssumed = false;
    // An option may let pass what differs here.
    return answer === false && !isStrict(this.#rules) ? undefined : answer;
  }

  #values(a: unknown, b: unknown, outer: Open | undefined): Answer {
    if (a === b) return true;
    if (typeof a !== "object" || a === null || typeof b !== "object" || b === null) {
      return isObject(a) || isObject(b) ? this.#functionsOrMatcher(a, b) : a !== a && b !== b;
    }
    const known = this.#remembered?.get(a, b);
    if (known !== undefined) {
      return known === "open" ? this.#assume() : known === "unknown" ? undefined : known;
    }
    const depth = outer === undefined ? 0 : outer.depth + 1;
    if (depth < SHALLOW) {
      for (let open = outer; open !== undefined; open = open.outer) {
        if (open.a === a && open.b === b) return this.#assume();
      }
    } else if (this.#isCautious) {
      return undefined;
    } else if (depth > DEEPEST) {
      this.#hasAssumed = true;
      return undefined;
    } else (this.#remembered ??= new PairTable()).set(a, b, "open");

    const before = this.#steps;
    const answer = this.#objects(a, b, { a, b, outer, depth });
    if (depth >= SHALLOW || this.#steps - before >= WORTH_REMEMBERING) {
      (this.#remembered ??= new PairTable()).set(a, b, answer ?? "unknown");
    }
    return answer;
  }

  #assume(): Answer {
    if (this.#isCautious) return undefined;
    return this.#hasAssumed = true;
  }

  /** Tells functions apart, and asks a matcher unless that would run the user's code. */
  #functionsOrMatcher(a: unknown, b: unknown): Answer {
    const areFunctions = typeof a === "function" && typeof b === "function";
    if (areFunctions && !isForeignMatcher(a) && !isForeignMatcher(b)) return false;
    if (!isMatcher(b) || b.whyNot || b.inner || this.#rules === LITERAL) return undefined;
    return (!isMatcher(a) && b.accepts(a)) || undefined;
  }

  #objects(a: object, b: object, open: Open): Answer {
    const rules = this.#rules;
    if (rules.comparers.length > 0 && (hasComparer(rules, a) || hasComparer(rules, b))) return;
    if (rules.collections.length > 0 && rules.collections.some((Class) => isInstance(a, Class))) {
      return;
    }
    if (Array.isArray(a) && Array.isArray(b)) {
      // Once it has read their lengths, V8 knows their prototypes without a call.
      const isAsLong = a.length === b.length;
      if (getPrototypeOf(a) === ARRAY && getPrototypeOf(b) === ARRAY) {
        return isAsLong && this.#arrays(a, b, open);
      }
    }
    const prototype = getPrototypeOf(b);
    if (rules.mode === "fields" && prototype === Object.prototype) {
      return this.#part(a as Fields, b as Fields, open);
    }
    if (prototype !== getPrototypeOf(a)) return this.#functionsOrMatcher(a, b);
    if (prototype === Object.prototype || prototype === null) {
      const answer = this.#records(a as Fields, b as Fields, open);
      if (answer === true) return this.#symbolsOfRecords(a, b, open);
      return mayBeMoreThanRecord(a) || mayBeMoreThanRecord(b) ? undefined : answer;
    }
    if (prototype === DATE) {
      const timeA = getTime.call(a), timeB = getTime.call(b);
      requireNoKeys(a, b);
      return timeA === timeB || (timeA !== timeA && timeB !== timeB);
    }
    if (prototype === SET) return this.#sets(a as Set<unknown>, b as Set<unknown>, open);
    if (prototype === MAP) {
      return this.#maps(a as Map<unknown, unknown>, b as Map<unknown, unknown>, open);
    }
    const info = classOfPrototype(prototype);
    if (info.isMatcher || (info.privateState !== undefined && info.base !== "Object")) return;
    if (info.base === "Object") return this.#instances(a, b, info, open);
    if (info.base === "Error" && haveNoSymbols(a, b)) {
      return this.#errors(a as Fields, b as Fields, open);
    }
    const bytes = bytesOf(a);
    if (bytes === undefined) return this.#builtIns(a, b, open);
    this.#steps += bytes.length;
    // Floats with other bytes may still be equal: the zeros, and NaNs.
    return areSameBytes(bytes, bytesOf(b)!) || undefined;
  }

  /** Any two built-ins of one class, if their keys and their items stand in the same order. */
  #builtIns(a: object, b: object, open: Open): true | undefined {
    const info = classOfPrototype(getPrototypeOf(a));
    const ours = readBuiltIn(a, info), theirs = readBuiltIn(b, info);
    const { kind, state, items, keys } = ours;
    const areAlike = kind !== "opaque" && kind === theirs.kind &&
      isSameValue(state, theirs.state) &&
      items.length === theirs.items.length && areSameItems(keys, theirs.keys);
    if (!areAlike) return undefined;
    this.#steps += items.length;
    for (let index = 0; index < items.length; index++) {
      const left = items[index], right = theirs.items[index];
      const answer = MapEntry.is(left)
        ? this.#fields(["key", "value"], left, right as MapEntry, open)
        : this.#values(left, right, open);
      if (answer !== true) return undefined;
    }
    return this.#fields(keys, a, b, open);
  }

  #fields(keys: readonly PropertyKey[], a: object, b: object, open: Open): true | undefined {
    this.#steps += keys.length;
    for (const key of keys) {
      const left = (a as Fields)[key], right = (b as Fields)[key];
      if (left === right) continue;
      if (isMadeAnew(right, b, key, open) || !this.#values(left, right, open)) return undefined;
    }
    return true;
  }

  /** The verdict on two objects whose string keys are equal. */
  #symbolsOfRecords(a: object, b: object, open: Open): true | undefined {
    if (!hasNoTag(a) || !hasNoTag(b)) return undefined;
    const keys = getOwnPropertySymbols(a), others = getOwnPropertySymbols(b);
    if (keys.length + others.length === 0) return true;
    const areEnumerable = keys.every((key) =>
      isEnumerable.call(a, key) && isEnumerable.call(b, key)
    );
    return areEnumerable && areSameItems(keys, others) ? this.#fields(keys, a, b, open) : undefined;
  }

  /** Compares the enumerable string keys. */
  #records(a: Fields, b: Fields, open: Open): Answer {
    const others = keysOf(b);
    let index = 0;
    this.#steps += others.length;
    // In this form of loop, V8 reads the fields of `a` without looking their keys up.
    for (const key in a) {
      if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
      if (key !== others[index++] && !isEnumerable.call(b, key)) return false;
      if (key === DEEP_MOCK_KEY) return undefined;
      const left = a[key], right = b[key];
      if (left === right) continue;
      if (isMadeAnew(left, a, key, open)) return undefined;
      const answer = this.#values(left, right, open);
      if (answer !== true) return answer;
    }
    return index === others.length || undefined;
  }

  /** For `hasFieldsWithSameValues`: compares the keys of `part` only. */
  #part(whole: Fields, part: Fields, open: Open): Answer {
    for (const key in part) {
      this.#steps++;
      if (!(key in whole) || key === DEEP_MOCK_KEY) return undefined;
      const left = whole[key], right = part[key];
      if (left === right) continue;
      if (isMadeAnew(right, part, key, open) || !this.#values(left, right, open)) return undefined;
    }
    return (hasNoTag(part) && haveNoSymbols(part, part) && !mayBeMoreThanRecord(whole)) ||
      undefined;
  }

  #instances(a: object, b: object, info: ClassInfo, open: Open): Answer {
    const answer = this.#records(a as Fields, b as Fields, open);
    if (answer !== true) return isMoreThanKeys(a) || isMoreThanKeys(b) ? undefined : answer;
    const count = keysOf(a).length;
    if (info.privateState !== undefined || count === 0) return undefined;
    // Listing the keys that are not enumerable is slow, and they count only by what the class shows.
    const mayHide = canShow(info) &&
      (getOwnPropertyNames(a).length > count || getOwnPropertyNames(b).length > count);
    return mayHide ? undefined : this.#symbolsOfRecords(a, b, open);
  }

  #errors(a: Fields, b: Fields, open: Open): Answer {
    if (a.message !== b.message || a.name !== b.name) return undefined;
    for (const key of ERROR_PARTS) {
      const isOwn = Object.hasOwn(a, key);
      if (isOwn !== Object.hasOwn(b, key)) return undefined;
      if (isOwn && this.#values(a[key], b[key], open) !== true) return undefined;
    }
    return this.#records(a, b, open) || undefined;
  }

  #arrays(a: unknown[], b: unknown[], open: Open): Answer {
    const { length } = a;
    this.#steps += length;
    for (let index = 0; index < length; index++) {
      const left = a[index], right = b[index];
      if ((left === undefined || right === undefined) && !(index in a && index in b)) {
        return this.#builtIns(a, b, open);
      }
      if (left === right) continue;
      const answer = this.#values(left, right, open);
      if (answer !== true) return answer;
    }
    return (hasOnlyItems(a) && hasOnlyItems(b)) || this.#builtIns(a, b, open);
  }

  /** Equal Sets are mostly filled in the same order, so members are first tried by position. */
  #sets(a: Set<unknown>, b: Set<unknown>, open: Open): Answer {
    if (a.size !== b.size) return false;
    this.#steps += a.size;
    const others = b.values(), unpaired: object[] = [], spares: object[] = [];
    for (const member of a) {
      const other: unknown = others.next().value;
      if (member === other) continue;
      // A member that both Sets hold is its own partner, wherever it stands.
      const isUnshared = !b.has(member), isSpare = isObject(other) && !a.has(other);
      if (isUnshared) {
        if (!isObject(member)) return undefined;
        if (isSpare && this.#values(member, other, open)) continue;
        if (this.#hasAssumed || unpaired.push(member) > MOST_UNPAIRED) return undefined;
      }
      if (isSpare) spares.push(other);
    }
    for (const member of unpaired) {
      const index = spares.findIndex((spare) => this.#values(member, spare, open));
      // A failed trial may have left behind what rests on a wrong assumption.
      if (index < 0 || this.#hasAssumed) return undefined;
      spares.splice(index, 1);
    }
    requireNoKeys(a, b);
    return true;
  }

  #maps(a: Map<unknown, unknown>, b: Map<unknown, unknown>, open: Open): Answer {
    if (a.size !== b.size) return undefined;
    this.#steps += a.size;
    for (const [key, value] of a) {
      const other = b.get(key);
      if (other === undefined && !b.has(key)) {
        return isObject(key) ? this.#builtIns(a, b, open) : undefined;
      }
      if (value !== other && this.#values(value, other, open) !== true) return undefined;
    }
    requireNoKeys(a, b);
    return true;
  }
}

/** Whether a plain object may be a matcher or a collection. */
function mayBeMoreThanRecord(record: object): boolean {
  return "asymmetricMatch" in record || Symbol.toStringTag in record;
}

const canShow = perClass(({ getters, members }) =>
  getters.length > 0 ||
  [...CONVERSIONS, ...EQUALS_METHODS, Symbol.iterator].some((key) => members.has(key))
);

/** Whether two such instances may be equal although their keys differ. */
function isMoreThanKeys(value: object): boolean {
  return libraryOf(value)?.storage !== undefined || isDomNode(value) || isForeignMatcher(value) ||
    value instanceof Unordered;
}

/** A getter that makes a new object on each read may have no end, so deep fields are read twice. */
function isMadeAnew(field: unknown, owner: object, key: PropertyKey, { depth }: Open): boolean {
  return depth >= SHALLOW / 2 && !isSameValue(field, (owner as Fields)[key]);
}

function hasNoTag(value: object): boolean {
  return tagOf.call(value) === "[object Object]";
}

function haveNoSymbols(a: object, b: object): boolean {
  return getOwnPropertySymbols(a).length === 0 && getOwnPropertySymbols(b).length === 0;
}

/** Throws if either has an enumerable key, as the target is frozen. Listing the keys is slower. */
function requireNoKeys(a: object, b: object): void {
  Object.assign(NO_KEYS, a, b);
}
