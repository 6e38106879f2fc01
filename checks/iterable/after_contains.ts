import { beginCheck, type Verdict } from "../../internal/api/extend.ts";
import type { Link, Mode } from "../../internal/api/chain.ts";
import { comparisonFor } from "../../internal/api/compare.ts";
import { itemsOf } from "../../internal/api/inspect.ts";
import { containedItems, endInThatOrder } from "../support/contained.ts";
import { type Family, ITERABLE } from "../support/family.ts";
import { beginWithOnly, elementsReport, indexesAmong, type Items } from "./items.ts";

/** What can follow `contains` on a collection. */
export interface AfterContains<T, M extends Mode> {
  /**
   * Each item is there just as often as it was named.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea", "jam", "jam"]).contains("tea").once();
   * ```
   */
  once(): Link<T, M> & AfterContains<T, M>;
  /**
   * The items follow each other. Other elements may stand between them.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea", "jam", "milk"]).contains("tea", "milk").inThatOrder();
   * ```
   */
  inThatOrder(): Link<T, M> & AfterContains<T, M>;
  /**
   * There is no other element.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["milk", "tea"]).contains("tea", "milk").only();
   * ```
   */
  only(): Link<T, M> & AfterContains<T, M>;
}

function once(context: Items): Verdict {
  const wanted = containedItems(context);
  const items = itemsOf(context).all(), comparison = comparisonFor(context);
  const found = indexesAmong(items, wanted, comparison, true);
  return beginCheck(context)
    .failWhen(
      () => found.length > wanted.length,
      "The {checked} contains the {expected} more than once. These are repeats:",
      (print) => {
        const { extra } = comparison.pair(found.map((index) => items[index]), wanted);
        return elementsReport(items, extra.map((index) => found[index]!), print);
      },
    )
    .defineExpectedValues(wanted, "once each")
    .cantBeNegated()
    .endCheck();
}

function inThatOrder(context: Items): Verdict {
  const wanted = containedItems(context), comparison = comparisonFor(context);
  const sequence = itemsOf(context);
  let next = 0, last = -1;
  sequence.findIndex((item, index) => {
    if (!comparison.equal(item, wanted[next])) return false;
    last = index;
    return ++next === wanted.length;
  });
  return endInThatOrder(context, next === wanted.length, (print) => {
    const at = sequence.findIndex((item) => comparison.equal(item, wanted[next]));
    const previous = `${print(wanted[next - 1])} at [${last}]`;
    return {
      details: [`${print(wanted[next])} is at [${at}], not after ${previous}`],
      focus: [at],
    };
  });
}

function only(context: Items): Verdict {
  return beginWithOnly(context, containedItems(context)).cantBeNegated().endCheck();
}

export const afterContainsChecks: Family = {
  kinds: [ITERABLE],
  checks: { once, inThatOrder, only },
  surplusAdvice: { once: "Name an item as often as it should be there." },
};
