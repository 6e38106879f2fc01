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
 * | {@linkcode wrongKind} | fail for a value that the check cannot judge |
 * | {@linkcode guard}, {@linkcode wrongArgument}, {@linkcode misuse} | refuse a call that is wrong |
 * | {@linkcode doubt} | warn of a call that may not mean what it says |
 * | {@linkcode fromMatchers} | use matchers that were written for Jest's `expect.extend` |
 * | {@linkcode generic} | keep a check's type parameters |
 * | {@linkcode failureOf} | test a check's messages |
 *
 * @module
 */

export * from "./internal/api/extend.ts";
export { fromMatchers } from "./checks/jest_matchers/from_matchers.ts";
export { executeCheck } from "./internal/builder/execute.ts";
export { failureOf } from "./internal/chain/failure_of.ts";
export { anyChain, generic } from "./internal/chain/generic.ts";
export type { CheckFunction } from "./catalogue/check_types.ts";
export type { MatcherContext } from "./checks/jest_matchers/matcher_context.ts";
export type { ChecksFrom } from "./checks/jest_matchers/types.ts";
export type { Label } from "./internal/builder/context.ts";
export type { Guards } from "./internal/builder/guards.ts";
export type {
  NarrowingVerdict,
  Navigation,
  PartVerdict,
  PlainVerdict,
} from "./internal/builder/verdict.ts";
export type { ChainOn, CustomLink } from "./internal/chain/generic.ts";
export type { Mode } from "./internal/chain/types.ts";
export type { Difference } from "./internal/message/diff/public_differences.ts";
export type { Detail } from "./internal/message/report.ts";
