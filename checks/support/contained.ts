// What `contains` on a string and on a collection have in common.

import type { Context } from "../../internal/api/extend.ts";
import { CheckUsageError, memoOf } from "../../internal/api/chain.ts";

/** `not.contains(a, b)` could mean "not both" or "neither". */
export function refuseNegatedList(context: Context<unknown>, items: readonly unknown[]): void {
  if (context.isNegated && items.length > 1) {
    throw new CheckUsageError(
      'Cannot negate contains with several items: it could mean "not all" or "none". ' +
        "Use containsNoneOf.",
    );
  }
}

/** What `contains` leaves for `once`, `inThatOrder` and `only`. */
export class Contained {
  constructor(readonly items: readonly unknown[]) {}
}

export function containedItems(context: Context<unknown>): readonly unknown[] {
  const memo = memoOf(context), { checkName } = context;
  if (memo instanceof Contained) return memo.items;
  throw new CheckUsageError(
    `Cannot use ${checkName} here: it follows contains. Write .contains(…).${checkName}().`,
  );
}
