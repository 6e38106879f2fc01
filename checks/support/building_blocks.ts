// Pieces that checks of several kinds are made of.

import { misuse } from "../../internal/base/errors.ts";
import { Comparison } from "../../internal/compare/comparison.ts";
import type { Rules } from "../../internal/compare/rules.ts";
import { beginCheck } from "../../internal/logic/builder.ts";
import { type Context, invert, situationOf } from "../../internal/logic/context.ts";
import type { Verdict } from "../../internal/logic/verdict.ts";
import type { Print } from "../../internal/message/report.ts";

export type Predicate<T> = (context: Context<T>) => Verdict;

/** The check that the value is `words`, such as "an integer". */
export function is<T>(words: string, holds: (value: T) => boolean): Predicate<T> {
  const fails = (value: T): boolean => !holds(value);
  const template = `The {checked} is not ${words}.`;
  const negated = `The {checked} is ${words} whereas it should not be.`;
  return (context) => beginCheck(context).failWhen(fails, template).onNegate(negated).endCheck();
}

/** The check that passes where `check` fails. */
export function opposite<T, Args extends unknown[]>(
  check: (context: Context<T>, ...args: Args) => Verdict,
): (context: Context<T>, ...args: Args) => Verdict {
  const inverted = (context: Context<T>, ...args: Args): Verdict => check(invert(context), ...args);
  return Object.defineProperty(inverted, "length", { value: check.length });
}

export function comparisonFor(context: Context<unknown>, rules?: Rules): Comparison {
  const { reader, settings } = situationOf(context);
  return new Comparison(reader, rules ?? settings.rules);
}

/** `not.contains(a, b)` could mean "not both" or "neither". */
export function refuseNegatedList(context: Context<unknown>, items: readonly unknown[]): void {
  if (situationOf(context).isNegated && items.length > 1) {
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
  const { memo, checkName } = situationOf(context);
  if (memo instanceof Contained) return memo.items;
  return misuse(`use ${checkName} here`, `it follows contains. Write .contains(…).${checkName}().`);
}

/** `[2]: "tea"`. */
export function elementLine(items: ArrayLike<unknown>, index: number, print: Print): string {
  return `[${index}]: ${print(items[index])}`;
}
