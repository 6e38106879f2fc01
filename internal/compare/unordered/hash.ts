// A structural hash: values that compare equal hash alike. It looks a set number of levels deep,
// which makes it blind to how cycles are unrolled and keeps it within the stack.

import { isIterable, isObject } from "../../base/values.ts";
import { classOf } from "../../inspect/classes.ts";
import { isForeignMatcher } from "../../inspect/libraries/foreign_matchers.ts";
import { isContainer } from "../../inspect/items/iteration.ts";
import { isMatcher } from "../../inspect/matcher.ts";
import { isKnownByGetters } from "../../inspect/reader.ts";
import type { ComparisonView } from "../comparison_view.ts";
import { PairTable } from "../pair_table.ts";
import { ANY_MEMBER, type IgnoreState } from "../options/ignored_paths.ts";
import { hasComparer, normalizedText } from "../options/rules.ts";
import { equalsOf } from "../shown_state.ts";
import { ABSENT, MapEntry, type Shape } from "../../inspect/shape.ts";

/** Where a matcher stands: a field's key, or one of the three below. */
export type Slot = unknown;
/** The hashed value is itself a matcher. */
export const WHOLE: unique symbol = Symbol("whole");
const ITEMS = Symbol("items");
const KEYS = Symbol("keys");

export class Digest {
  hash = 0;
  /** The sum of the numbers that a tolerance hides from the hash, to try near ones first. */
  magnitude = 0;
  /** Whether the value goes deeper than the levels that were read. */
  isCut = false;
  /** The slots in which matchers were met. If there are any, the hash says nothing. */
  matchers: Set<Slot> | undefined;
}

/** The hash of a value whose contents are not looked at. */
const UNREAD = 1;
const WORTH_REMEMBERING = 64;
const float = new Float64Array(1);
const floatHalves = new Int32Array(float.buffer);

function mix(a: number, b: number): number {
  const product = Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + Math.imul(b, 0x297a2d39) + 0x1b873593;
  return product ^ (product >>> 13);
}

function hashText(text: string): number {
  let hash = text.length;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return hash;
}

function hashNumber(value: number): number {
  if ((value | 0) === value) return value | 0;
  if (value !== value) return 0x7ff8;
  float[0] = value;
  return mix(floatHalves[0]!, floatHalves[1]!);
}

export class Hasher {
  readonly #identities = new Map<unknown, number>();
  /** For each depth, the digests of large objects, by object and by what is ignored in it. */
  readonly #remembered: PairTable<Digest>[] = [];
  #digest = new Digest();
  #steps = 0;

  /** Whether it has met an instance that only its getters could tell from others. */
  hasMetPrivateState = false;

  /** What stands in the `skipped` slots is left out. */
  constructor(
    readonly view: ComparisonView,
    readonly runsGetters = false,
    readonly skipped?: ReadonlySet<Slot>,
  ) {}

  digest(value: unknown, ignored: IgnoreState, depth: number): Digest {
    const digest = this.#digest = new Digest();
    // Thirty bits stay a small integer, the quickest key for a Map.
    digest.hash = this.#part(value, WHOLE, ignored, depth) & 0x3fffffff;
    return digest;
  }

  #part(value: unknown, slot: Slot, ignored: IgnoreState, depth: number): number {
    this.#steps++;
    if (ignored.isIgnored || this.skipped?.has(slot)) return 0;
    if (MapEntry.is(value)) return this.#entry(value.key, value.value, ignored, depth);
    if (isMatcher(value) || isForeignMatcher(value) || this.#mayEqualAnyShape(value)) {
      (this.#digest.matchers ??= new Set()).add(slot);
      return 0;
    }
    const { rules } = this.view;
    // A getter may make a new function each time.
    if (hasComparer(rules, value) || (this.runsGetters && typeof value === "function")) {
      return UNREAD;
    }
    if (rules.tolerance !== undefined && (typeof value === "number" || typeof value === "bigint")) {
      if (Number.isFinite(Number(value))) this.#digest.magnitude += Number(value);
      return 2;
    }
    if (typeof value === "string") return hashText(normalizedText(value, rules));
    if (!isObject(value)) return this.#atom(value === ABSENT ? undefined : value);
    if (depth > 0) return this.#object(value, ignored, depth);
    this.#digest.isCut = true;
    return UNREAD;
  }

  /** Where classes don't count, an instance may equal a record by its getters, or a list. */
  #mayEqualAnyShape(value: unknown): boolean {
    if (!this.view.isLoose || !isObject(value) || typeof classOf(value).identity === "string") {
      return false;
    }
    if (!isIterable(value) && isContainer(value)) return true;
    if (this.runsGetters || !isKnownByGetters(this.view.shapes.read(value))) return false;
    return this.hasMetPrivateState = true;
  }

  #atom(value: unknown): number {
    if (typeof value === "string") return hashText(value);
    if (typeof value === "number") return hashNumber(value);
    let identity = this.#identities.get(value);
    if (identity === undefined) this.#identities.set(value, identity = this.#identities.size);
    return mix(identity, 4);
  }

  #entry(key: unknown, value: unknown, ignored: IgnoreState, depth: number): number {
    const inner = ignored.step(key);
    // A key that an equal value may lack must not change the hash.
    if (inner.isIgnored || this.skipped?.has(KEYS) || this.skipped?.has(key)) return 0;
    if (value === undefined && this.view.rules.undefinedAsMissing) return 0;
    if (!isObject(key)) return mix(this.#atom(key), this.#part(value, key, inner, depth));
    const ofKey = this.#part(key, KEYS, ignored.step(ABSENT), depth);
    return mix(ofKey, this.#part(value, KEYS, inner, depth));
  }

  #object(value: object, ignored: IgnoreState, depth: number): number {
    const outer = this.#digest;
    let digest = this.#remembered[depth]?.get(value, ignored);
    if (digest === undefined) {
      const before = this.#steps;
      digest = this.#digest = new Digest();
      digest.hash = this.#shape(
        this.view.shapeOf(value, this.runsGetters),
        value,
        ignored,
        depth - 1,
      );
      this.#digest = outer;
      if (this.#steps - before >= WORTH_REMEMBERING) {
        (this.#remembered[depth] ??= new PairTable()).set(value, ignored, digest);
      }
    }
    outer.magnitude += digest.magnitude;
    outer.isCut ||= digest.isCut;
    digest.matchers?.forEach((slot) => (outer.matchers ??= new Set()).add(slot));
    return digest.hash;
  }

  #shape(shape: Shape, value: object, ignored: IgnoreState, depth: number): number {
    // A partial record may equal any object, so there the fields say nothing.
    if (this.view.rules.mode === "fields") return UNREAD;
    this.hasMetPrivateState ||= isKnownByGetters(shape);
    if (shape.kind === "opaque") return equalsOf(shape.info) ? UNREAD : this.#atom(value);
    let sum = mix(this.#atom(shape.type), this.#atom(shape.state));
    for (const [key, field] of shape.fields) {
      sum = sum + this.#entry(key, field, ignored, depth) | 0;
    }
    const { items, kind } = shape;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const hash = kind === "entries"
        ? this.#part(item, ABSENT, ignored, depth)
        : kind === "bag"
        ? mix(this.#part(item, ITEMS, ignored.step(ANY_MEMBER), depth), 6)
        : mix(this.#part(item, ITEMS, ignored.step(index), depth), mix(index, 7));
      sum = sum + hash | 0;
    }
    return mix(sum, 8);
  }
}
