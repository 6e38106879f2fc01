// The kinds that more than one family needs.

import { isNullish, isObject } from "../../internal/base/values.ts";
import { isCollection, isRecord } from "../../internal/inspect/items/size.ts";
import type { Kind } from "./family.ts";

export const NULLISH: Kind = { words: "null", accepts: isNullish };

export const STRING: Kind = { words: "a string", accepts: (value) => typeof value === "string" };

export const ITERABLE: Kind = { words: "an iterable", accepts: isCollection };

/** An object whose own keys are all that it holds. */
export const RECORD: Kind = {
  words: "a record",
  accepts: (value) => isObject(value) && isRecord(value),
};
