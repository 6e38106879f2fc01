import { beginCheck, type Context, type Verdict } from "../../internal/api/extend.ts";
import { PASSED } from "../../internal/api/chain.ts";

export type Predicate<T> = (context: Context<T>) => Verdict;

/** The check that the value is `words`, such as "an integer". */
export function is<T>(
  words: string,
  holds: (value: T, context: Context<T>) => boolean,
): Predicate<T> {
  const template = words.includes(" or ")
    ? `The {checked} is neither ${words.replace(" or ", " nor ")}.`
    : `The {checked} is not ${words}.`;
  const negated = `The {checked} is ${words} whereas it should not be.`;
  return (context) => {
    const hasFailed = !holds(context.value, context);
    if (!hasFailed && !context.isNegated) return PASSED;
    return beginCheck(context).failWhen(() => hasFailed, template).onNegate(negated).endCheck();
  };
}
