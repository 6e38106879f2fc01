import { requireCount } from "../internal/base/arguments.ts";
import { misuse } from "../internal/base/errors.ts";
import { count, isIterable, isNullish, isObject } from "../internal/base/values.ts";
import type { Link, Mode } from "../internal/chain/types.ts";
import { classOf } from "../internal/inspect/classes.ts";
import { containerSizeOf, looksLikeContainer } from "../internal/inspect/items/size.ts";
import { isIterator, statedSizeOf } from "../internal/inspect/items/iteration.ts";
import { isSetOrMap, sequenceOf } from "../internal/inspect/items/sequence.ts";
import { ownKeys } from "../internal/inspect/shape.ts";
import { beginCheck } from "../internal/builder/builder.ts";
import { type Context, internalContextOf } from "../internal/builder/context.ts";
import type { Verdict } from "../internal/builder/verdict.ts";
import type { MessageParts } from "../internal/message/report.ts";
import type { Family, Kind } from "./support/family.ts";
import { ITERABLE, NULLISH, RECORD, STRING } from "./support/value_kinds.ts";
import { is, opposite } from "./support/predicates.ts";
import { charactersOf } from "./support/characters.ts";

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

/** How many more items are read to tell a size in a message. The iterable may have no end. */
const FURTHER = 10_000;

/** The size. An iterator is read only far enough to tell it from `most`, and may give Infinity. */
export function sizeOf(context: Context<unknown>, most = Infinity): number {
  const { value, reader, checkName } = internalContextOf(context);
  if (typeof value === "string" || Array.isArray(value)) return value.length;
  if (isSetOrMap(value)) return value.size;
  const stated = containerSizeOf(value as object);
  if (stated !== undefined) return stated;
  if (!isIterable(value)) return keyCountOf(value as object, checkName);
  const sequence = sequenceOf(value, reader);
  sequence.has(most);
  return sequence.isComplete ? sequence.items.length : Infinity;
}

function keyCountOf(record: object, checkName: string): number {
  if (!looksLikeContainer(record)) return ownKeys(record).length;
  return misuse(
    `use ${checkName}`,
    `this ${classOf(record).name} tells no size and is not iterable, and its keys are not its ` +
      "items. Check the field or the method that gives them.",
  );
}

/** The size of an iterable that has more than `size` items, for a message. */
function sizeBeyond(context: Context<unknown>, size: number): number | string {
  const value = context.value as object;
  const stated = isIterator(value) ? 0 : statedSizeOf(value) ?? sizeOf(context, size + FURTHER);
  return stated > size && stated < Infinity ? stated : `more than ${size}`;
}

function isEmpty(context: Context<unknown>): Verdict {
  return is("empty", () => sizeOf(context, 0) === 0)(context);
}

function isNullOrEmpty(context: Context<unknown>): Verdict {
  return is("null or empty", (sut) => isNullish(sut) || sizeOf(context, 0) === 0)(context);
}

function hasSize(context: Context<unknown>, size: number): Verdict {
  requireCount("hasSize", size);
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

const checks = { isEmpty, isNotEmpty: opposite(isEmpty), isNullOrEmpty, hasSize };

const CONTAINER: Kind = {
  words: ITERABLE.words,
  accepts: (value) => isObject(value) && containerSizeOf(value) !== undefined,
};

export const sizeChecks: readonly Family[] = [
  ...[STRING, ITERABLE, RECORD, CONTAINER].map((kind) => ({ kind, checks })),
  { kind: NULLISH, checks: { isNullOrEmpty } },
];
