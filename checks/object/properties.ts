import { beginCheck, wrongArgument } from "../../internal/api/extend.ts";
import type { CheckLogic, Context } from "../../internal/api/extend.ts";
import { adviceOnProperty, doubtPlace } from "../support/absence/other_places.ts";
import { nearestPropertyNote } from "../support/nearest_key.ts";

export function requirePropertyKey(context: Context<unknown>, key: unknown): void {
  if (typeof key !== "string" && typeof key !== "number" && typeof key !== "symbol") {
    wrongArgument(context, "a property key", key);
  }
}

/** Fails unless the object has the property. */
export function requireProperty(context: Context<object>, key: PropertyKey): CheckLogic<object> {
  requirePropertyKey(context, key);
  const { value } = context, logic = beginCheck(context);
  if (key in value) return logic;
  if (context.isNegated) doubtPlace(context, () => adviceOnProperty(value, key));
  return logic.fail("The {checked} does not have the property {key}.", (print) => ({
    values: { key: print(key) },
    note: adviceOnProperty(value, key) ?? nearestPropertyNote(value, key, print),
  }));
}
