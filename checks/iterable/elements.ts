import { beginCheck, guard, type Verdict } from "../../internal/api/extend.ts";
import type { Finding, Mode, On } from "../../internal/api/chain.ts";
import { type Fields, isNullish, itemsOf, type Sequence } from "../../internal/api/inspect.ts";
import { nearestPropertyNote, requirePropertyKey } from "../object/properties.ts";
import { sizeOf } from "../size.ts";
import type { ElementOf } from "../support/expected_types.ts";
import { type Family, ITERABLE } from "../support/family.ts";
import { elementsReport, indexesWhere, type Items } from "./items.ts";

/**
 * The type at `Index` of a tuple, and of any element in other collections.
 * @internal
 */
export type ElementAt<T, Index extends number> = T extends readonly unknown[]
  ? `${Index}` extends keyof T ? T[Index] : T[number]
  : ElementOf<T>;

/**
 * The type at the end of a tuple, and of any element in other collections.
 * @internal
 */
export type LastElement<T> = T extends readonly [...unknown[], infer Last] ? Last : ElementOf<T>;

/**
 * A link to a `Part` of `T`. In a tuple, that can also be checked as any of the tuple's elements.
 * @internal
 */
export type FindingElement<T, Part, M extends Mode> =
  & Finding<T, Part, M>
  & ([T] extends [readonly unknown[] | null | undefined]
    ? [ElementOf<T>] extends [Part] ? unknown : Finding<T, ElementOf<T>, M>
    : unknown);

/** The checks that lead to an element of a collection, or to something made of its elements. */
export interface ElementChecks<T, M extends Mode> {
  /**
   * Has an element for which `predicate` is true. `.which` goes on with the first.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check([1, 12]).hasElementThatMatches((n) => n > 9).which.isEqualTo(12);
   * ```
   */
  hasElementThatMatches(predicate: (element: ElementOf<T>) => boolean): Finding<T, ElementOf<T>, M>;
  /**
   * Has an element at `index`, counted from 0. `.which` goes on with it.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea", "milk"]).hasElementAt(1).which.isEqualTo("milk");
   * ```
   */
  hasElementAt<Index extends number>(index: Index): FindingElement<T, ElementAt<T, Index>, M>;
  /**
   * Has an element. `.which` goes on with the first.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea", "milk"]).hasFirstElement().which.isEqualTo("tea");
   * ```
   */
  hasFirstElement(): FindingElement<T, ElementAt<T, 0>, M>;
  /**
   * Has an element. `.which` goes on with the last.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea", "milk"]).hasLastElement().which.isEqualTo("milk");
   * ```
   */
  hasLastElement(): FindingElement<T, LastElement<T>, M>;
  /**
   * Has just one element. `.which` goes on with it.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea"]).hasOneElementOnly().which.isEqualTo("tea");
   * ```
   */
  hasOneElementOnly(): Finding<T, ElementOf<T>, M>;
  /**
   * Goes on with an array of what `extract` gives for each element.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea", "milk"]).extracting((sku) => sku.length).containsExactly(3, 4);
   * ```
   */
  extracting<Part>(extract: (element: ElementOf<T>) => Part): On<Part[], M>;
  /**
   * Goes on with an array of each element's member `key`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check([{ sku: "tea" }]).extracting("sku").containsExactly("tea");
   * ```
   */
  extracting<Key extends keyof NonNullable<ElementOf<T>>>(
    key: Key,
  ): On<NonNullable<ElementOf<T>>[Key][], M>;
  /**
   * Goes on with the number of elements.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea", "milk"]).whoseSize().isInRange(1, 3);
   * ```
   */
  whoseSize(): On<number, M>;
}

/** Ends a check that has found the element at `index`, or none if that is negative. */
function endAt(
  context: Items,
  { items }: Sequence,
  index: number,
  what: string,
  label = what,
): Verdict {
  return beginCheck(context)
    .failWhen(() => index < 0, "The {checked} has no {what}.", { values: { what } })
    .onNegate(
      "The {checked} has {article} {what} whereas it should not.",
      (print) => ({
        ...elementsReport(items, [index], print),
        values: { what, article: what.startsWith("e") ? "an" : "a" },
      }),
    )
    .endCheckWhich(items[index], label);
}

function hasElementThatMatches(context: Items, predicate: (item: unknown) => unknown): Verdict {
  const matches = guard.predicate(context, predicate);
  const sequence = itemsOf(context);
  const index = sequence.findIndex(matches);
  return endAt(context, sequence, index, "element that matches the predicate", `element ${index}`);
}

function hasElementAt(context: Items, index: number): Verdict {
  guard.count(context, index);
  const sequence = itemsOf(context);
  const found = sequence.has(index) ? index : -1;
  return endAt(context, sequence, found, `element at [${index}]`, `element ${index}`);
}

function hasFirstElement(context: Items): Verdict {
  const sequence = itemsOf(context);
  return endAt(context, sequence, sequence.has(0) ? 0 : -1, "first element");
}

function hasLastElement(context: Items): Verdict {
  const sequence = itemsOf(context);
  return endAt(context, sequence, sequence.all().length - 1, "last element");
}

function hasOneElementOnly(context: Items): Verdict {
  const sequence = itemsOf(context);
  return beginCheck(context)
    .failWhen(() => !sequence.has(0), "The {checked} is empty, whereas it should have one element.")
    .failWhen(() => sequence.has(1), "The {checked} has more than one element.")
    .onNegate("The {checked} has just one element whereas it should not.")
    .endCheckWhich(sequence.items[0], "only element");
}

function extracting(context: Items, by: PropertyKey | ((item: unknown) => unknown)): Verdict {
  const logic = beginCheck(context);
  if (typeof by === "function") {
    const parts = Array.from(itemsOf(context).all(), (item) => by(item));
    return logic.navigateTo(parts, "extracted values");
  }
  requirePropertyKey(context, by);
  const items = Array.from(itemsOf(context).all());
  const nulls = indexesWhere(items, (index) => isNullish(items[index]));
  logic
    .failWhen(
      () => nulls.length > 0,
      "The {checked} has elements with no {key} to extract.",
      (print) => ({ ...elementsReport(items, nulls, print), values: { key: print(by) } }),
    )
    // An optional member may be absent from some elements. Absent from all, it is misspelt.
    .failWhen(
      () => items.length > 0 && !items.some((item) => by in Object(item)),
      "The {checked} has no element with the member {key}.",
      (print) => ({
        values: { key: print(by) },
        note: /[.[]/.test(String(by))
          ? "For a nested member, give a function."
          : nearestPropertyNote(Object(items[0]), by, print),
      }),
    );
  const parts = items.map((item) => (item as Fields | undefined)?.[by]);
  return logic.navigateTo(parts, `${String(by)} of each element`);
}

function whoseSize(context: Items): Verdict {
  return beginCheck(context).navigateTo(sizeOf(context), "size");
}

export const elementChecks: Family = {
  kinds: [ITERABLE],
  checks: {
    hasElementThatMatches,
    hasElementAt,
    hasFirstElement,
    hasLastElement,
    hasOneElementOnly,
    extracting,
    whoseSize,
  },
  surplusAdvice: {
    hasElementAt: "Write hasElementAt(index).which.isEqualTo(value).",
    hasFirstElement: "Write hasFirstElement().which.isEqualTo(value).",
    hasLastElement: "Write hasLastElement().which.isEqualTo(value).",
    hasOneElementOnly: "Write containsExactly(value).",
    extracting: "For several members, write extracting(({ id, sku }) => [id, sku]).",
    whoseSize: "Write hasSize(size).",
  },
};
