// What `contains` on a string and on a collection have in common.

import { beginCheck } from "../../internal/api/extend.ts";
import type { Context, MessageOptions, Verdict } from "../../internal/api/extend.ts";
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

export function endNoneOf(
  context: Context<unknown>,
  values: readonly unknown[],
  hasSome: boolean,
  report: MessageOptions,
): Verdict {
  const template =
    "The {checked} contains some of the given values{briefly} whereas it should not.";
  return beginCheck(context)
    .failWhen(() => hasSome, template, report)
    .defineExpectedValues(values, "none of these", "at least one of these")
    .onNegate(
      "The {checked} contains none of the {expected}, whereas it should contain at least one.",
    )
    .endCheck();
}

export function endInThatOrder(
  context: Context<unknown>,
  isInOrder: boolean,
  report: MessageOptions,
): Verdict {
  return beginCheck(context)
    .failWhen(
      () => !isInOrder,
      "The {checked} does not contain the {expected} in that order.",
      report,
    )
    .defineExpectedValues(containedItems(context), "in that order")
    .cantBeNegated()
    .endCheck();
}
