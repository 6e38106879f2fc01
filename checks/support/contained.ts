// What `contains` on a string and on a collection have in common.

import { misuse } from "../../internal/base/errors.ts";
import { type Context, internalContextOf } from "../../internal/builder/context.ts";

/** `not.contains(a, b)` could mean "not both" or "neither". */
export function refuseNegatedList(context: Context<unknown>, items: readonly unknown[]): void {
  if (internalContextOf(context).isNegated && items.length > 1) {
    misuse(
      "negate contains with several items",
      'it could mean "not all" or "none". Use containsNoneOf.',
    );
  }
}

/** What `contains` leaves for `once`, `inThatOrder` and `only`. */
export class Contained {
  constructor(readonly items: readonly unknown[]) {}
}

export function containedItems(context: Context<unknown>): readonly unknown[] {
  const { memo, checkName } = internalContextOf(context);
  if (memo instanceof Contained) return memo.items;
  return misuse(`use ${checkName} here`, `it follows contains. Write .contains(…).${checkName}().`);
}
