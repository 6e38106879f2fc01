import { beginCheck, doubt, guard, misuse, wrongArgument } from "../../internal/api/extend.ts";
import type { MessageParts, Print, Verdict } from "../../internal/api/extend.ts";
import type { Link, Mode } from "../../internal/api/chain.ts";
import { itemsOf } from "../../internal/api/inspect.ts";
import type { ElementOf } from "../support/expected_types.ts";
import { type Family, ITERABLE } from "../support/family.ts";
import { doubtTimestamps, orderInTime } from "../support/timestamps.ts";
import { pointOf } from "../time/time_point.ts";
import { elementsReport, type Items } from "./items.ts";

/** The checks of a collection's order. Equal neighbours are in order. */
export interface OrderChecks<T, M extends Mode> {
  /**
   * Never goes down. Numbers, strings and dates need no `compare`, which works as in `sort`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check([1, 2, 2, 10]).isInAscendingOrder();
   * ```
   */
  isInAscendingOrder(compare?: (a: ElementOf<T>, b: ElementOf<T>) => number): Link<T, M>;
  /**
   * Never goes up.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["milk", "tea"]).isInDescendingOrder((a, b) => a.length - b.length);
   * ```
   */
  isInDescendingOrder(compare?: (a: ElementOf<T>, b: ElementOf<T>) => number): Link<T, M>;
}

type Compare = (a: unknown, b: unknown) => number;

function rankOf(value: unknown): [scale: string, rank: number | bigint | string] | undefined {
  if (typeof value === "string") return ["text", value];
  if (typeof value === "bigint" || typeof value === "number") {
    return value === value ? ["number", value] : undefined;
  }
  const point = pointOf(value);
  return point?.nanoseconds === undefined ? undefined : [point.scale, point.nanoseconds];
}

/** NaN for two values that have no order between them. */
function naturalOrder(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a - b;
  const first = rankOf(a), second = rankOf(b);
  if (first === undefined || first[0] !== second?.[0]) return NaN;
  return first[1] < second[1] ? -1 : first[1] > second[1] ? 1 : 0;
}

/** For the extra calls that test a comparer. It may throw on pairs that a sort would never give it. */
function tryCompare(compare: Compare, a: unknown, b: unknown): number {
  try {
    return compare(a, b);
  } catch {
    return NaN;
  }
}

/** `Number(a > b)` gives 0 both for "before" and "equal", so a 0 is asked again the other way round. */
function bothWays(compare: Compare): Compare {
  return (a, b) => {
    const order = compare(a, b);
    return order === 0 ? -tryCompare(compare, b, a) || 0 : order;
  };
}

/** Whether `compare` picks a key or adds its arguments, judged by the first pair that is no tie. */
function failsToCompare(compare: Compare, items: ArrayLike<unknown>): boolean {
  // `a > b ? 1 : -1` is a sound comparer, although it gives -1 both ways for a tie.
  const slack = compare.length === 1 ? 0 : 1;
  for (let index = 1; index < items.length; index++) {
    const a = items[index - 1], b = items[index];
    const order = tryCompare(compare, a, b), reverse = tryCompare(compare, b, a);
    if (order * reverse < 0) return false;
    if (order !== reverse) {
      return order === tryCompare(compare, a, a) && reverse === tryCompare(compare, b, b);
    }
    if (Math.abs(order) > slack) return true;
  }
  return false;
}

const NO_COMPARER = "its function does not compare two elements.";

function selectorAdvice({ checkName }: Items): string {
  return `Write (a, b) => a.age - b.age, or .extracting((element) => element.age).${checkName}().`;
}

function inOrder(words: string, direction: number): (context: Items, compare?: Compare) => Verdict {
  return (context, given = naturalOrder) => {
    guard.function(context, given);
    const items = itemsOf(context).all();
    const compare = given === naturalOrder ? given : bothWays(given);
    let unordered = -1, wrong = -1;
    // Goes on past the first wrong pair, so that `not` cannot pass on elements that have no order.
    for (let index = 1; index < items.length && unordered < 0; index++) {
      const order = compare(items[index - 1], items[index]);
      if (typeof order !== "number" || order !== order) {
        if (given.length === 1) {
          misuse(context, `${NO_COMPARER} ${selectorAdvice(context)}`);
        }
        if (compare !== naturalOrder) {
          wrongArgument(context, "a function that returns a number", order);
        }
        unordered = index;
      } else if (wrong < 0 && order * direction > 0) wrong = index;
    }
    if (given !== naturalOrder && failsToCompare(given, items)) {
      const asWritten = "For another test of each pair, use satisfies.";
      doubt(context, `${NO_COMPARER} ${selectorAdvice(context)} ${asWritten}`);
    } else if (given === naturalOrder && !isNaN(orderInTime(items[0], items[1]))) {
      const orders = Array.from(items).slice(1).map((item, at) => orderInTime(items[at], item));
      if (!orders.includes(NaN) && orders.includes(direction) !== wrong >= 0) {
        doubtTimestamps(context, "pass a function that compares them");
      }
    }
    const pairAt = (index: number) => (print: Print): MessageParts => ({
      ...elementsReport(items, [index - 1, index], print),
      values: { words, index },
    });
    return beginCheck(context)
      .failEitherWayWhen(
        () => unordered >= 0,
        "The {checked} has elements with no natural order. Pass a function that compares them.",
        pairAt(unordered),
      )
      .failWhen(
        () => wrong >= 0,
        "The {checked} is not in {words} order at [{index}].",
        pairAt(wrong),
      )
      .onNegate(`The {checked} is in ${words} order whereas it should not be.`)
      .endCheck();
  };
}

export const orderChecks: Family = {
  kinds: [ITERABLE],
  checks: {
    isInAscendingOrder: inOrder("ascending", 1),
    isInDescendingOrder: inOrder("descending", -1),
  },
  optional: { isInAscendingOrder: 1, isInDescendingOrder: 1 },
};
