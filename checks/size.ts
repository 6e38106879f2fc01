import { requireCount } from "../internal/base/arguments.ts";
import { count, isIterable, isNullish } from "../internal/base/values.ts";
import type { Link, Mode } from "../internal/chain/types.ts";
import { isSetOrMap, sequenceOf } from "../internal/inspect/sequence.ts";
import { ownKeys } from "../internal/inspect/shape.ts";
import { beginCheck } from "../internal/logic/builder.ts";
import { type Context, situationOf } from "../internal/logic/context.ts";
import type { Verdict } from "../internal/logic/verdict.ts";
import type { MessageParts } from "../internal/message/report.ts";
import type { Family } from "./support/family.ts";
import { ITERABLE, NULLISH, RECORD, STRING } from "./support/value_kinds.ts";
import { is, opposite } from "./support/building_blocks.ts";
import { charactersOf } from "./string/characters.ts";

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

/** The size. An iterator is read only far enough to tell it from `most`, and may give Infinity. */
export function sizeOf(context: Context<unknown>, most = Infinity): number {
  const { value, reader } = situationOf(context);
  if (typeof value === "string") return value.length;
  if (isSetOrMap(value)) return value.size;
  if (!isIterable(value)) return ownKeys(value as object).length;
  const sequence = sequenceOf(value, reader);
  sequence.has(most);
  return sequence.isComplete ? sequence.items.length : Infinity;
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
      values: { size, actual: actual === Infinity ? `more than ${size}` : actual },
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

export const sizeChecks: readonly Family[] = [
  ...[STRING, ITERABLE, RECORD].map((kind) => ({ kind, checks })),
  { kind: NULLISH, checks: { isNullOrEmpty } },
];
