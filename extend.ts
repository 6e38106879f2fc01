/**
 * The builder that custom checks, and the built-in ones, are written with.
 *
 * ```ts
 * import { check as base } from "@checkthat/check";
 * import { beginCheck, type Context, type Verdict } from "@checkthat/check/extend";
 *
 * function isEven(context: Context<number>): Verdict {
 *   return beginCheck(context)
 *     .failWhen((sut) => sut % 2 !== 0, "The {checked} is odd.")
 *     .onNegate("The {checked} is even whereas it should not be.")
 *     .endCheck();
 * }
 *
 * const check = base.extend({ isEven });
 * check(4).isEven().and.isStrictlyPositive();
 * ```
 *
 * | Start with | To |
 * | --- | --- |
 * | {@linkcode beginCheck} | write a check from the steps of {@linkcode CheckLogic} |
 * | {@linkcode executeCheck} | write a check from other checks |
 * | {@linkcode compareValues} | compare as `isEqualTo` does, and list the differences |
 * | {@linkcode fromMatchers} | use matchers that were written for Jest's `expect.extend` |
 * | {@linkcode generic} | keep a check's type parameters |
 * | {@linkcode failureOf} | test a check's messages |
 *
 * @module
 */

export { fromMatchers } from "./checks/jest_matchers/from_matchers.ts";
export { failureOf } from "./internal/chain/failure_of.ts";
export { anyChain, generic } from "./internal/chain/generic.ts";
export { beginCheck } from "./internal/builder/builder.ts";
export { compareValues } from "./internal/builder/compare_values.ts";
export { executeCheck } from "./internal/builder/execute.ts";
export { MessageOption } from "./internal/message/report.ts";
export type { CheckFunction } from "./catalogue/check_types.ts";
export type { MatcherContext } from "./checks/jest_matchers/matcher_context.ts";
export type { ChecksFrom } from "./checks/jest_matchers/types.ts";
export type { AnyClass, Class } from "./internal/base/values.ts";
export type { ChainOn, CustomLink } from "./internal/chain/generic.ts";
export type { Mode } from "./internal/chain/types.ts";
export type { CheckLogic } from "./internal/builder/check_logic.ts";
export type { ComparedValues, ComparisonOptions } from "./internal/builder/compare_values.ts";
export type { Context, Label } from "./internal/builder/context.ts";
export type {
  NarrowingVerdict,
  Navigation,
  PartVerdict,
  PlainVerdict,
  Verdict,
} from "./internal/builder/verdict.ts";
export type { Difference } from "./internal/message/diff/public_differences.ts";
export type { Detail, MessageOptions, MessageParts, Print } from "./internal/message/report.ts";
