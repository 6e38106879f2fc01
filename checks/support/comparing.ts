import { Comparison } from "../../internal/compare/comparison.ts";
import type { Rules } from "../../internal/compare/options/rules.ts";
import { type Context, internalContextOf } from "../../internal/builder/context.ts";

export function comparisonFor(context: Context<unknown>, rules?: Rules): Comparison {
  const { reader, settings } = internalContextOf(context);
  return new Comparison(reader, rules ?? settings.rules);
}
