// The kinds that more than one family needs.

import { isIterable, isNullish, isObject } from "../../internal/base/values.ts";
import { classOf } from "../../internal/inspect/classes.ts";
import type { Kind } from "./family.ts";

export const NULLISH: Kind = { words: "null", accepts: isNullish };

export const STRING: Kind = { words: "a string", accepts: (value) => typeof value === "string" };

export const ITERABLE: Kind = { words: "an iterable", accepts: isIterable };

/** An object whose own keys are all that it holds. */
export const RECORD: Kind = {
  words: "a record",
  accepts(value: unknown): boolean {
    if (!isObject(value) || isIterable(value)) return false;
    const { base, hasPrivateState } = classOf(value);
    return base === "Object" && !hasPrivateState;
  },
};
