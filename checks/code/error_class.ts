// The class that `throws` and its kin take, where other libraries also take a message or an error.

import { refuse } from "../../internal/base/arguments.ts";
import { misuse } from "../../internal/base/errors.ts";
import { type Class, isObject } from "../../internal/base/values.ts";
import { baseOf } from "../../internal/inspect/classes.ts";
import { type Context, internalContextOf } from "../../internal/builder/context.ts";
import { kindInWords } from "../../internal/message/nouns.ts";

export function messageAdvice(checkName: string): string {
  return `Write ${checkName}(Class).withMessage(…), with the whole message or a pattern.`;
}

export function requireErrorClass(context: Context<unknown>, type: unknown): void {
  if (typeof type === "function" && isObject(type.prototype)) return;
  const { checkName } = internalContextOf(context), base = baseOf(type);
  const advice = typeof type === "string" || base === "RegExp" || base === "Error"
    ? messageAdvice(checkName)
    : typeof type === "function"
    ? `Write ${checkName}().and.satisfies(predicate).`
    : isObject(type)
    ? `Write ${checkName}(Class).and.hasFieldsWithSameValues(…).`
    : refuse(checkName, "a class", type);
  misuse(`use ${checkName}`, `it needs a class, and got ${kindInWords(type)}. ${advice}`);
}

/** An undefined class is most often a broken import, and would let any error pass. */
export function optionalErrorClass(
  context: Context<unknown>,
  args: readonly [type?: Class],
): Class | undefined {
  if (args.length > 0) requireErrorClass(context, args[0]);
  return args[0];
}
