// How custom checks show on a chain.

import type { ChainOn, CustomLink } from "../internal/chain/generic.ts";
import type { IfKnown, Mode } from "../internal/chain/types.ts";
import type { Context } from "../internal/builder/context.ts";

/**
 * In a tuple, the type of the values that each generic check among `Custom` is for.
 * @internal
 */
export type CheckedByGeneric<Custom> = Custom extends unknown
  ? ThisParameterType<Custom> extends ChainOn<infer Value, unknown, Mode> ? [Value] : never
  : never;

/**
 * In a tuple, the type of the values that any custom check is for.
 * @internal
 */
export type CheckedBy<Custom> = [CheckedByGeneric<Custom>] extends [never]
  ? Custom extends (context: Context<infer Value>, ...args: never[]) => unknown ? [Value] : never
  : CheckedByGeneric<Custom>;

/**
 * The signature of `Check` with its doc comment, but impossible to call. A method made of a check
 * has no comment of its own, and an editor then shows that of its first overload. Only a union can
 * change a signature and keep its comment: it asks for the `this` of both members.
 * @internal
 */
export type DocsOf<Check> = Check extends (...args: infer Args) => unknown
  ? Check | ((this: "only for the doc comment: check the arguments", ...args: Args) => never)
  : never;

/**
 * Those of the `Custom` checks whose context fits a `Fitting`, as methods of a chain on a `T`.
 * @internal
 */
export type CustomChecks<T, Custom, M extends Mode, Fitting = T> = {
  readonly [
    Name in keyof Custom as [Fitting] extends CheckedBy<Custom[Name]> ? Name
      : [Fitting] extends [null | undefined] ? never
      : [NonNullable<Fitting>] extends CheckedBy<Custom[Name]> ? Name
      : never
  ]: [CheckedByGeneric<Custom[Name]>] extends [never]
    ? Custom[Name] extends (context: never, ...args: infer Args) => infer Result
      ? DocsOf<Custom[Name]> & ((...args: Args) => CustomLink<T, Result, M>)
    : never
    : Custom[Name];
};

/**
 * The custom checks that fit the constraint of the type parameter `T`.
 * @internal
 */
export type CustomChecksByConstraint<T, M extends Mode, Each = T> = Each extends null | undefined
  ? never
  : CustomChecks<T, M["custom"], M, Each>;

/**
 * All that the custom checks of `M` add to a chain on a `T`.
 * @internal
 */
export type CustomChecksIn<T, M extends Mode> = [keyof M["custom"]] extends [never] ? unknown
  :
    & {
      known: CustomChecks<T, M["custom"], M>;
      generic: CustomChecksByConstraint<T, M> & CustomChecks<T, M["custom"], M, unknown>;
    }[IfKnown<T, "known", "generic">]
    & ([CheckedByGeneric<M["custom"][keyof M["custom"]]>] extends [never] ? unknown
      : ChainOn<NonNullable<T>, T, M>);
