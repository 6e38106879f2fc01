import { beginCheck, doubt, guard } from "../internal/api/extend.ts";
import type { Context, MessageParts, Verdict } from "../internal/api/extend.ts";
import { type Link, type Mode, opposite } from "../internal/api/chain.ts";
import {
  baseOf,
  charactersOf,
  classOf,
  containerSizeOf,
  isIterable,
  isIterator,
  isNullish,
  isObject,
  itemsOf,
  looksLikeContainer,
  ownKeys,
  statedSizeOf,
} from "../internal/api/inspect.ts";
import { count } from "../internal/api/message.ts";
import { type Family, ITERABLE, type Kind, NULLISH, RECORD, STRING } from "./support/family.ts";
import { is } from "./support/predicates.ts";

/** The checks of the size of a string, a collection or a record. */
export interface SizeChecks<T, M extends Mode> {
  /**
   * Has no character, element or key.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check([]).isEmpty();
   * ```
   */
  isEmpty(): Link<T, M>;
  /**
   * Has a character, an element or a key.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check({ tea: 3 }).isNotEmpty();
   * ```
   */
  isNotEmpty(): Link<T, M>;
  /**
   * Is null, undefined or empty.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("tea".match(/milk/g)).isNullOrEmpty();
   * ```
   */
  isNullOrEmpty(): Link<T, M>;
  /**
   * Has `size` elements or keys. A string's size is its `length`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Set(["tea", "milk"])).hasSize(2);
   * ```
   */
  hasSize(size: number): Link<T, M>;
}

/** How many more items a message reads to state the size. The iterable may have no end. */
const FURTHER = 10_000;

/** The size. An iterator is read only far enough to tell it from `most`, and may give Infinity. */
export function sizeOf(context: Context<unknown>, most = Infinity): number {
  const { value } = context;
  if (typeof value === "string" || Array.isArray(value)) return value.length;
  const base = baseOf(value);
  if (base === "Set" || base === "Map") return (value as Set<unknown>).size;
  const stated = containerSizeOf(value as object);
  if (stated !== undefined) return stated;
  if (!isIterable(value)) return keyCountOf(context, value as object);
  const sequence = itemsOf(context);
  sequence.has(most);
  return sequence.isComplete ? sequence.items.length : Infinity;
}

function keyCountOf(context: Context<unknown>, record: object): number {
  if (looksLikeContainer(record)) {
    doubt(
      context,
      `this ${classOf(record).name} tells no size and is not iterable, so its keys are counted. ` +
        "For its items, check the field or the method that gives them. For its keys, check " +
        "Object.keys(value).",
    );
  }
  return ownKeys(record).length;
}

/** The size of an iterable that has more than `size` items, for a message. */
function sizeBeyond(context: Context<unknown>, size: number): number | string {
  const value = context.value as object;
  const stated = isIterator(value) ? 0 : statedSizeOf(value) ?? sizeOf(context, size + FURTHER);
  return stated > size && stated < Infinity ? stated : `more than ${size}`;
}

const isEmpty = is("empty", (_, context) => sizeOf(context, 0) === 0);
const isNullOrEmpty = is("null or empty", (sut, context) => isNullish(sut) || !sizeOf(context, 0));

function hasSize(context: Context<unknown>, size: number): Verdict {
  guard.count(context, size);
  const { value } = context;
  const actual = sizeOf(context, size);
  const options = (): MessageParts => {
    const seen = typeof value === "string" ? charactersOf(value).length : actual;
    return {
      values: { size, actual: actual === Infinity ? sizeBeyond(context, size) : actual },
      note: seen === actual
        ? undefined
        : `That is its length; it shows as ${count(seen, "character")}.`,
    };
  };
  return beginCheck(context)
    .failWhen(
      () => actual !== size,
      "The {checked} has a size of {actual} instead of {size}.",
      options,
    )
    .onNegate("The {checked} has a size of {size} whereas it should not.", options)
    .endCheck();
}

const CONTAINER: Kind = {
  words: ITERABLE.words,
  accepts: (value) => isObject(value) && containerSizeOf(value) !== undefined,
};

export const sizeChecks: readonly Family[] = [{
  kinds: [STRING, ITERABLE, RECORD, CONTAINER],
  checks: { isEmpty, isNotEmpty: opposite(isEmpty), isNullOrEmpty, hasSize },
}, { kinds: [NULLISH], checks: { isNullOrEmpty } }];
