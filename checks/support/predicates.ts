// Makes checks out of a yes-or-no question, and out of each other.

import { beginCheck } from "../../internal/builder/builder.ts";
import { type Context, internalContextOf, invert } from "../../internal/builder/context.ts";
import { PASSED, type Verdict } from "../../internal/builder/verdict.ts";

export type Predicate<T> = (context: Context<T>) => Verdict;

/** The check that the value is `words`, such as "an integer". */
export function is<T>(words: string, holds: (value: T) => boolean): Predicate<T> {
  const isChoice = words.includes(" or ");
  const template = isChoice
    ? `The {checked} is neither ${words.replace(" or ", " nor ")}.`
    : `The {checked} is not ${words}.`;
  const negated = `The {checked} is ${words} whereas it should not be.`;
  return (context) => {
    const hasFailed = !holds(context.value);
    if (!hasFailed && !internalContextOf(context).isNegated) return PASSED;
    return beginCheck(context).failWhen(() => hasFailed, template).onNegate(negated).endCheck();
  };
}

/** The check that passes where `check` fails. */
export function opposite<T, Args extends unknown[]>(
  check: (context: Context<T>, ...args: Args) => Verdict,
): (context: Context<T>, ...args: Args) => Verdict {
  const inverted = (context: Context<T>, ...args: Args): Verdict => check(invert(context), ...args);
  return Object.defineProperty(inverted, "length", { value: check.length });
}
