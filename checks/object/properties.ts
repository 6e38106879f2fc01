import { requireKey } from "../../internal/base/arguments.ts";
import { beginCheck } from "../../internal/builder/builder.ts";
import type { CheckLogic } from "../../internal/builder/check_logic.ts";
import { type Context, internalContextOf } from "../../internal/builder/context.ts";
import { nearestPropertyNote } from "../support/nearest_key.ts";
import { adviceOnProperty, doubtPlace } from "../support/absence/other_places.ts";

/** Fails unless the object has the property. */
export function requireProperty(context: Context<object>, key: PropertyKey): CheckLogic<object> {
  requireKey(internalContextOf(context).checkName, key);
  const { value } = context, logic = beginCheck(context);
  if (key in value) return logic;
  if (internalContextOf(context).isNegated) doubtPlace(context, () => adviceOnProperty(value, key));
  return logic.fail("The {checked} does not have the property {key}.", (print) => ({
    values: { key: print(key) },
    note: adviceOnProperty(value, key) ?? nearestPropertyNote(value, key, print),
  }));
}
