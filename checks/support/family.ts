// A family is the checks for some kinds of value. `catalogue/definitions.ts` makes methods of them.

import type { Context } from "../../internal/api/extend.ts";
import { isCollection, isNullish, isObject, isRecord } from "../../internal/api/inspect.ts";

export interface Kind {
  /** What a message calls it, such as "a string". */
  readonly words: string;
  accepts(value: unknown, context: Context<unknown>): boolean;
}

type ByName<Value> = Readonly<Record<string, Value>>;
type Check = (context: Context<never>, ...args: never[]) => unknown;

export interface Family {
  /** The values that its checks are for. Left out by the checks that suit every value. */
  readonly kinds?: readonly Kind[];
  /** A parameter without a default is one that the user must give. */
  readonly checks: ByName<Check>;
  /** The checks that take any number of arguments, and get them as one array. */
  readonly listChecks?: ByName<Check>;
  /** How many optional parameters a check has. Arguments past those are a misuse. */
  readonly optional?: ByName<number>;
  /** What to write instead, where other libraries give a surplus argument a meaning. */
  readonly surplusAdvice?: ByName<string>;
  /** Tells the calls that make sense on a promise. In all others, an `await` is missing. */
  readonly suitsPromise?: ByName<(context: Context<unknown>, args: readonly unknown[]) => boolean>;
  /** Begins at the call what cannot wait for the checks before it, such as listening. */
  readonly headStart?: ByName<
    (value: unknown, args: readonly unknown[]) => { stop(): void } | undefined
  >;
}

export const NULLISH: Kind = { words: "null", accepts: isNullish };

export const STRING: Kind = { words: "a string", accepts: (value) => typeof value === "string" };

export const ITERABLE: Kind = { words: "an iterable", accepts: isCollection };

/** An object whose own keys are all that it holds. */
export const RECORD: Kind = {
  words: "a record",
  accepts: (value) => isObject(value) && isRecord(value),
};
