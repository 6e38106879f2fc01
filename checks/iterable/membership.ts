import { beginCheck, compareValues, guard } from "../../internal/api/extend.ts";
import type { CheckLogic, Verdict } from "../../internal/api/extend.ts";
import { doubtWrongKind, endWithMemo } from "../../internal/api/chain.ts";
import type { Link, LinkWith, Mode } from "../../internal/api/chain.ts";
import { comparisonFor } from "../../internal/api/compare.ts";
import { isIterable, isObject, itemsOf, tryOrUndefined } from "../../internal/api/inspect.ts";
import { joinedDetails, listed } from "../../internal/api/message.ts";
import {
  ANY_LIST,
  AS_WRITTEN,
  doubtAbsence,
  EACH_ITEM,
  EACH_VALUE,
} from "../support/absence/doubts.ts";
import type { Finder } from "../support/absence/doubts.ts";
import { adviceOnItems, doubtPlace } from "../support/absence/other_places.ts";
import { Contained, endNoneOf, refuseNegatedList } from "../support/contained.ts";
import type { Comparable, ComparableList, ElementOf } from "../support/expected_types.ts";
import { type Family, ITERABLE } from "../support/family.ts";
import type { AfterContains } from "./after_contains.ts";
import {
  beginWithOnly,
  elementLine,
  elementsReport,
  indexesAmong,
  indexesWhere,
  listArgument,
  missingFrom,
} from "./items.ts";
import type { Items } from "./items.ts";
import { missingReport } from "./missing_items.ts";

/** The checks of which elements a collection has. Elements compare as in `isEqualTo`. */
export interface MembershipChecks<T, M extends Mode> {
  /**
   * Contains every one of `items`, in any order. An item named twice must be there twice.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea", "milk", "jam"]).contains("jam", "tea");
   * ```
   *
   * @throws {CheckUsageError} For no item, or for several under `not`: use `containsNoneOf`.
   */
  contains<Given = never>(
    ...items: Comparable<ElementOf<T>, Given>[]
  ): LinkWith<T, AfterContains<T, M>, M>;
  /**
   * Contains not one of `items`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea"]).containsNoneOf("milk", "jam");
   * ```
   */
  containsNoneOf<Given = never>(...items: Comparable<ElementOf<T>, Given>[]): Link<T, M>;
  /**
   * Is just `items`, in that order.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea", "milk"]).containsExactly("tea", "milk");
   * ```
   */
  containsExactly<Given = never>(...items: Comparable<ElementOf<T>, Given>[]): Link<T, M>;
  /**
   * Is just `items`, in any order. The order inside an item counts.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea", "milk"]).containsExactlyInAnyOrder("milk", "tea");
   * ```
   */
  containsExactlyInAnyOrder<Given = never>(...items: Comparable<ElementOf<T>, Given>[]): Link<T, M>;
  /**
   * Has no element that is not among `items`. Any may repeat or be left out.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check([1, 0, 1]).isOnlyMadeOf(0, 1, 2);
   * ```
   */
  isOnlyMadeOf<Given = never>(...items: Comparable<ElementOf<T>, Given>[]): Link<T, M>;
  /**
   * Has each of its elements in `list`, as often as it has it.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea"]).isSubsetOf(["tea", "milk"]);
   * ```
   */
  isSubsetOf<Given = never>(list: ComparableList<ElementOf<T>, Given>): Link<T, M>;
  /**
   * Has each item of `list`, as often as `list` has it.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea", "milk"]).isSupersetOf(new Set(["tea"]));
   * ```
   */
  isSupersetOf<Given = never>(list: ComparableList<ElementOf<T>, Given>): Link<T, M>;
  /**
   * Has no two equal elements.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check([{ id: 1 }, { id: 2 }]).containsNoDuplicateItem();
   * ```
   */
  containsNoDuplicateItem(): Link<T, M>;
}

const spread = "write ...list";

const IN_ANY_ORDER: Finder = (items, tests) =>
  items.length === tests.length && EACH_ITEM(items, tests) && EACH_VALUE(items, tests);

function doubtAbsentItems(context: Items, values: readonly unknown[]): void {
  const items = itemsOf(context).all() as unknown[];
  doubtPlace(context, () => adviceOnItems(context, items, values), AS_WRITTEN);
  doubtAbsence(context, items, values, { spread: "write containsNoneOf(...list)" });
}

/** Fails unless the collection has all the `wanted` items. */
function beginWithAll(
  context: Items,
  wanted: readonly unknown[],
  template: string,
  onAbsence: typeof doubtAbsentItems,
): CheckLogic<unknown> {
  const logic = beginCheck<unknown>(context);
  if (wanted.length === 1 && holdsItself(context.value, wanted[0])) return logic;
  const sequence = itemsOf(context), comparison = comparisonFor(context);
  const missing = missingFrom(sequence, wanted, comparison).map((index) => wanted[index]);
  if (missing.length === 0) return logic;
  if (context.isNegated) onAbsence(context, wanted);
  return logic.fail(template, (print) => missingReport(sequence.items, missing, comparison, print));
}

/** Whether the very `item` is in an array or a Set, which they tell quicker than a comparison. */
function holdsItself(collection: unknown, item: unknown): boolean {
  // Their own searches take -0 for 0, which a comparer may not. A Set stores -0 as 0.
  if (Array.isArray(collection)) {
    if (item === 0) return Object.is(collection[collection.indexOf(0)], item);
    return !isObject(item) && collection.includes(item);
  }
  const isSet = collection instanceof Set && collection.constructor === Set;
  return isSet && collection.has(item) && !Object.is(item, -0);
}

function contains(context: Items, items: unknown[]): Verdict {
  guard.nonEmptyList(context, items);
  refuseNegatedList(context, items);
  const template = "The {checked} does not contain the {expected}.";
  const logic = beginWithAll(context, items, template, doubtAbsentItems)
    .defineExpectedValues(items, "containing", "not containing")
    .onNegate("The {checked} contains the given value{briefly} whereas it should not.", (print) => {
      const read = itemsOf(context).items;
      return elementsReport(read, indexesAmong(read, items, comparisonFor(context), true), print);
    });
  return endWithMemo(logic, new Contained(items));
}

function isSupersetOf(context: Items, list: unknown): Verdict {
  const items = listArgument(context, list);
  guard.nonEmptyList(context, items);
  const onAbsence = (): void =>
    doubtAbsence(context, itemsOf(context).all(), items, { finds: EACH_VALUE });
  return beginWithAll(
    context,
    items,
    "The {checked} is not a superset of the {expected}.",
    onAbsence,
  )
    .defineExpectedValues(items, "a superset of", "not a superset of")
    .onNegate("The {checked} is a superset of the {expected} whereas it should not be.")
    .endCheck();
}

function containsNoneOf(context: Items, values: unknown[]): Verdict {
  guard.nonEmptyList(context, values);
  const items = itemsOf(context).all();
  const found = indexesAmong(items, values, comparisonFor(context), true);
  if (found.length === 0 && !context.isNegated) {
    doubtWrongKind(context);
    doubtAbsentItems(context, values);
  }
  return endNoneOf(
    context,
    values,
    found.length > 0,
    (print) => elementsReport(items, found, print),
  );
}

/** Reads an iterator, which may have no end, just far enough to compare it with a spread list. */
function itemsToDoubt(context: Items, expected: readonly unknown[]): ArrayLike<unknown> {
  const sequence = itemsOf(context);
  const sizeOf = (one: unknown): number =>
    Array.isArray(one) ? one.length : one instanceof Set ? one.size : 1;
  // What lies past the items that the check itself read has no bearing on the verdict.
  tryOrUndefined(() => sequence.has(expected.reduce<number>((sum, one) => sum + sizeOf(one), 0)));
  return sequence.items;
}

function containsExactly(context: Items, expected: unknown[]): Verdict {
  const sequence = itemsOf(context);
  sequence.has(expected.length);
  const items = Array.from(sequence.items);
  if (context.isNegated) {
    doubtAbsence(context, [itemsToDoubt(context, expected)], expected, { finds: ANY_LIST, spread });
  }
  const compared = compareValues(context, items, expected);
  return beginCheck(context)
    .failWhen(
      () => !compared.isEqual,
      expected.length === 1 && Array.isArray(expected[0]) && !items.some(isIterable)
        ? "The {checked} does not contain exactly the {expected}. A list counts as one item: spread it."
        : "The {checked} does not contain exactly the {expected}.",
      compared.explanation,
    )
    .defineExpectedValues(expected)
    .onNegate("The {checked} contains exactly the {expected} whereas it should not.")
    .endCheck();
}

function containsExactlyInAnyOrder(context: Items, expected: unknown[]): Verdict {
  const sequence = itemsOf(context), comparison = comparisonFor(context);
  sequence.has(expected.length);
  const { items } = sequence, { missing, extra } = comparison.pair(items, expected);
  const isSame = missing.length + extra.length === 0;
  if (context.isNegated) {
    const question = { finds: IN_ANY_ORDER, spread };
    doubtAbsence(context, itemsToDoubt(context, expected), expected, question);
  }
  return beginCheck(context)
    .failWhen(
      () => !isSame,
      "The {checked} does not contain exactly the {expected}, even ignoring order.",
      (print) => {
        const absent = missing.map((index) => expected[index]);
        // An iterator that goes on may yet give what seems to be missing.
        const report = missingReport(items, sequence.isComplete ? absent : [], comparison, print);
        const surplus = listed(extra, (index) => `extra: ${print(items[index])} at [${index}]`);
        return {
          details: joinedDetails(report.details, surplus),
          focus: report.focus ?? extra.slice(0, 1),
        };
      },
    )
    .defineExpectedValues(expected, "in any order", "not just these")
    .onNegate(
      "The {checked} contains exactly the {expected}, in some order, whereas it should not.",
    )
    .endCheck();
}

function isOnlyMadeOf(context: Items, values: unknown[]): Verdict {
  guard.nonEmptyList(context, values);
  if (context.isNegated) {
    doubtAbsence(context, itemsOf(context).all(), values, { finds: EACH_ITEM, spread });
  }
  return beginWithOnly(context, values)
    .onNegate("The {checked} is made only of the {expected} whereas it should not be.")
    .endCheck();
}

function isSubsetOf(context: Items, list: unknown): Verdict {
  const values = listArgument(context, list), items = itemsOf(context).all();
  const { extra } = comparisonFor(context).pair(items, values);
  if (context.isNegated) doubtAbsence(context, items, values, { finds: EACH_ITEM });
  return beginCheck(context)
    .failWhen(
      () => extra.length > 0,
      "The {checked} is not a subset of the {expected}. These elements are extra:",
      (print) => elementsReport(items, extra, print),
    )
    .defineExpectedValues(values, "a subset of", "not a subset of")
    .onNegate("The {checked} is a subset of the {expected} whereas it should not be.")
    .endCheck();
}

function containsNoDuplicateItem(context: Items): Verdict {
  const items = itemsOf(context).all();
  const firstEqualTo = comparisonFor(context).lookup(items, items);
  const repeats = indexesWhere(items, (index) => firstEqualTo(index) !== index);
  return beginCheck(context)
    .failWhen(() => repeats.length > 0, "The {checked} contains duplicates.", (print) => ({
      details: listed(
        repeats,
        (index) =>
          `${elementLine(items, index, print)}, equal to the one at [${firstEqualTo(index)}]`,
      ),
      focus: [repeats[0]],
    }))
    .onNegate("The {checked} contains no duplicates, whereas it should contain some.")
    .endCheck();
}

export const membershipChecks: Family = {
  kinds: [ITERABLE],
  listChecks: {
    contains,
    containsNoneOf,
    containsExactly,
    containsExactlyInAnyOrder,
    isOnlyMadeOf,
  },
  checks: { isSubsetOf, isSupersetOf, containsNoDuplicateItem },
  surplusAdvice: {
    isSubsetOf: "Give it the items as one list.",
    isSupersetOf: "Give it the items as one list.",
    containsNoDuplicateItem: "Write extracting(key).containsNoDuplicateItem().",
  },
};
