// The class that `throws` and its kin take, where other libraries also take a message or an error.

import { requireClass } from "../../internal/base/arguments.ts";
import { misuse } from "../../internal/base/errors.ts";
import type { Class } from "../../internal/base/values.ts";
import { baseOf } from "../../internal/inspect/classes.ts";
import { type Context, situationOf } from "../../internal/logic/context.ts";
import { kindInWords } from "../../internal/message/nouns.ts";

export function requireErrorClass(context: Context<unknown>, type: unknown): void {
  const { checkName } = situationOf(context);
  if (typeof type === "string" || baseOf(type) === "RegExp" || baseOf(type) === "Error") {
    misuse(
      `use ${checkName}`,
      `it needs a class, and got ${kindInWords(type)}. Write ${checkName}(Error).withMessage(…).`,
    );
  }
  requireClass(checkName, type);
}

/** An undefined class is most often a broken import, and would let any error pass. */
export function optionalErrorClass(
  context: Context<unknown>,
  args: readonly [type?: Class],
): Class | undefined {
  if (args.length > 0) requireErrorClass(context, args[0]);
  return args[0];
}
