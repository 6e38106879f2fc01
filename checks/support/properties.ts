import { requireKey } from "../../internal/base/arguments.ts";
import { beginCheck } from "../../internal/logic/builder.ts";
import type { CheckLogic } from "../../internal/logic/check_logic.ts";
import { type Context, situationOf } from "../../internal/logic/context.ts";
import { nearestPropertyNote } from "./nearest_key.ts";
import { adviceOnKey, refuseMisplacedKey } from "./slips.ts";

/** Fails unless the object has the property. */
export function requireProperty(context: Context<object>, key: PropertyKey): CheckLogic<object> {
  requireKey(situationOf(context).checkName, key);
  const { value } = context, logic = beginCheck(context);
  if (key in value) return logic;
  refuseMisplacedKey(context, () => adviceOnKey(value, key));
  return logic.fail("The {checked} does not have the property {key}.", (print) => ({
    values: { key: print(key) },
    note: adviceOnKey(value, key) ?? nearestPropertyNote(value, key, print),
  }));
}
