// Order and closeness, which the checks of numbers, strings, dates and durations share.

import type { CheckLogic, MessageOptions, Verdict } from "../../internal/api/extend.ts";

type Rank = number | bigint | string;

export interface Relation {
  holds(a: Rank, b: Rank): boolean;
  readonly words: string;
  readonly inverse: string;
  readonly template: string;
  readonly negatedTemplate: string;
}

function relation(words: string, inverse: string, holds: Relation["holds"]): Relation {
  const template = `The {checked} is not ${words} the {expected}.`;
  const negatedTemplate = `The {checked} is ${words} the {expected} whereas it should not be.`;
  return { holds, words, inverse, template, negatedTemplate };
}

const GREATER = relation("strictly greater than", "less than or equal to", (a, b) => a > b);
const LESS = relation("strictly less than", "greater than or equal to", (a, b) => a < b);

export const BY_AMOUNT: Readonly<Record<string, Relation>> = {
  isStrictlyGreaterThan: GREATER,
  isGreaterThan: GREATER,
  isGreaterOrEqualTo: relation("greater than or equal to", "strictly less than", (a, b) => a >= b),
  isStrictlyLessThan: LESS,
  isLessThan: LESS,
  isLessOrEqualTo: relation("less than or equal to", "strictly greater than", (a, b) => a <= b),
};

type Place = "isBefore" | "isAfter" | "isBeforeOrEqualTo" | "isAfterOrEqualTo";

export const BY_PLACE: Readonly<Record<Place, Relation>> = {
  isBefore: relation("before", "after or equal to", (a, b) => a < b),
  isAfter: relation("after", "before or equal to", (a, b) => a > b),
  isBeforeOrEqualTo: relation("before or equal to", "after", (a, b) => a <= b),
  isAfterOrEqualTo: relation("after or equal to", "before", (a, b) => a >= b),
};

/** Ends an `isCloseTo`. */
export function endCloseness<T>(
  logic: CheckLogic<T>,
  isClose: boolean,
  expected: unknown,
  amounts: () => { gap: unknown; tolerance: unknown },
): Verdict {
  const options: MessageOptions = () => ({ values: amounts() });
  return logic
    .failWhen(
      () => !isClose,
      "The {checked} is {gap} away from the {expected}, more than the tolerance of {tolerance}.",
      options,
    )
    .defineExpectedValue(expected, "close to", "far from")
    .onNegate(
      "The {checked} is {gap} away from the {expected}, within the tolerance of {tolerance}, " +
        "whereas it should not be.",
      options,
    )
    .endCheck();
}

/** A check for each relation, under the relation's name. */
export function checksFor<Check>(
  relations: Readonly<Record<string, Relation>>,
  checkFor: (relation: Relation) => Check,
): Record<string, Check> {
  return Object.fromEntries(Object.entries(relations).map(([name, r]) => [name, checkFor(r)]));
}

/** Ends a check that `relation` holds between the ranks of the checked value and of `limit`. */
export function endRelation<T>(
  logic: CheckLogic<T>,
  relation: Relation,
  [rank, limitRank]: readonly [Rank, Rank],
  limit: unknown,
  options?: MessageOptions,
): Verdict {
  return logic
    .failWhen(() => !relation.holds(rank, limitRank), relation.template, options)
    .comparingTo(limit, relation.words, relation.inverse)
    .onNegate(relation.negatedTemplate, options)
    .endCheck();
}
