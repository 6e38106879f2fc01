// The public builder, as the built-in checks import it. The entry point `extend.ts` publishes all of
// this file. The checks cannot import that one, since it also exports types that are made of them.

export { beginCheck } from "../builder/builder.ts";
export { compareValues } from "../builder/compare_values.ts";
export { doubt } from "../builder/doubt.ts";
export { guard, misuse, wrongArgument, wrongKind } from "../builder/guards.ts";
export { MessageOption } from "../message/report.ts";
export type { AnyClass, Class } from "../base/values.ts";
export type { CheckLogic } from "../builder/check_logic.ts";
export type { ComparedValues, ComparisonOptions } from "../builder/compare_values.ts";
export type { Context } from "../builder/context.ts";
export type { Verdict } from "../builder/verdict.ts";
export type { MessageOptions, MessageParts, Print } from "../message/report.ts";
