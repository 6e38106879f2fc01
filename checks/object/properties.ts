import { beginCheck, wrongArgument } from "../../internal/api/extend.ts";
import type { CheckLogic, Context, Print } from "../../internal/api/extend.ts";
import { classOf, ownKeys } from "../../internal/api/inspect.ts";
import { nearestKeyNote } from "../../internal/api/message.ts";
import { adviceOnProperty, doubtPlace } from "../support/absence/other_places.ts";

export function requirePropertyKey(context: Context<unknown>, key: unknown): void {
  if (typeof key !== "string" && typeof key !== "number" && typeof key !== "symbol") {
    wrongArgument(context, "a property key", key);
  }
}

/** Fails unless the object has the property. */
export function beginWithProperty(context: Context<object>, key: PropertyKey): CheckLogic<object> {
  requirePropertyKey(context, key);
  const { value } = context, logic = beginCheck(context);
  if (key in value) return logic;
  if (context.isNegated) doubtPlace(context, () => adviceOnProperty(value, key));
  return logic.fail("The {checked} does not have the property {key}.", (print) => ({
    values: { key: print(key) },
    note: adviceOnProperty(value, key) ?? nearestPropertyNote(value, key, print),
  }));
}

export function nearestPropertyNote(
  holder: object,
  wanted: unknown,
  print: Print,
): string | undefined {
  return nearestKeyNote([...ownKeys(holder), ...classOf(holder).getters], wanted, print);
}
