// Guards the class given to `throws`, `throwsExactly` and `rejects`. Other libraries also take a
// message or an error there, so the misuse says what to write instead.

import { type Context, misuse, wrongArgument } from "../../internal/api/extend.ts";
import { baseOf, isObject } from "../../internal/api/inspect.ts";
import { kindInWords } from "../../internal/api/message.ts";

export function messageAdvice(checkName: string): string {
  return `Write ${checkName}(Class).withMessage(…), with the whole message or a pattern.`;
}

export function requireErrorClass(context: Context<unknown>, type: unknown): void {
  if (typeof type === "function" && isObject(type.prototype)) return;
  const { checkName } = context, base = baseOf(type);
  const advice = typeof type === "string" || base === "RegExp" || base === "Error"
    ? messageAdvice(checkName!)
    : typeof type === "function"
    ? `Write ${checkName}().and.satisfies(predicate).`
    : isObject(type)
    ? `Write ${checkName}(Class).and.hasFieldsWithSameValues(…).`
    : wrongArgument(context, "a class", type);
  misuse(context, `it needs a class, and got ${kindInWords(type)}. ${advice}`);
}
