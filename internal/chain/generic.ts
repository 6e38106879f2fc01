// Custom checks with type parameters. A mapped type loses those, but TypeScript keeps them when a
// call takes generic functions and returns a function. `generic` is such a call.

import { requireFunction } from "../base/arguments.ts";
import type { Context } from "../builder/context.ts";
import type { NarrowingVerdict, Navigation, PartVerdict, Verdict } from "../builder/verdict.ts";
import { onBehalfOf } from "./call_site.ts";
import type { Finding, Link, Mode, Narrow, Narrowed, On } from "./types.ts";

/**
 * What follows a custom check that gives `Result`.
 * @internal
 */
export type CustomLink<T, Result, M extends Mode> = Result extends PromiseLike<infer Later>
  ? CustomLink<T, Later, M["later"]>
  : Result extends PartVerdict<infer Part> ? Finding<T, Part, M>
  : Result extends NarrowingVerdict<infer To> ? Narrowed<T, Narrow<T, To>, M>
  : Result extends Navigation<infer Part> ? On<Part, M>
  : Link<T, M>;

/**
 * A chain in the mode `M` on a `T`, which a generic check takes as a `Value`.
 * @internal
 */
export interface ChainOn<Value, T, M extends Mode> {
  /** Exists in the types only. */
  readonly "~chain": { readonly value: Value; readonly type: T; readonly mode: M };
}

/**
 * Blocks inference as `NoInfer<Type>` does, but only in the call of `generic`, which resolves `Known`.
 * Calls of the check itself can then still infer its type parameters.
 * @internal
 */
export type Uninferred<Type, Known> = [Type][Known extends unknown ? 0 : never];

/**
 * The second argument of {@linkcode generic}. It does nothing: its type parameters are those by
 * which a generic check learns what chain it is called on.
 *
 * ```ts
 * import { anyChain, beginCheck, type Context, generic } from "@checkthat/check/extend";
 * const whichFirst = <T>(context: Context<T[]>) => beginCheck(context).navigateTo(context.value[0]);
 * export const checks = { whichFirst: generic(whichFirst, anyChain) };
 * ```
 */
export function anyChain<Checked, M extends Mode>(_type: Checked, _mode: M): void {}

/**
 * Keeps the type parameters of a custom check, which `check.extend` alone reads as `unknown`.
 *
 * ```ts
 * import { check as base } from "@checkthat/check";
 * import { anyChain, type Context, executeCheck, generic } from "@checkthat/check/extend";
 * function isUniqueBy<T>(context: Context<readonly T[]>, key: (item: T) => unknown) {
 *   return executeCheck(
 *     context,
 *     (items) => base(items.map(key)).containsNoDuplicateItem(),
 *     "The {checked} has no key twice.",
 *   );
 * }
 * const check = base.extend({ isUniqueBy: generic(isUniqueBy, anyChain) });
 * check([{ id: 1 }, { id: 2 }]).isUniqueBy((row) => row.id);
 * ```
 */
export function generic<
  Value,
  Args extends unknown[],
  Result extends Verdict | PromiseLike<Verdict>,
  Checked,
  M extends Mode,
>(
  check: (context: Context<Value>, ...args: Args) => Result,
  chain: (type: Checked, mode: M) => void,
): (
  this: ChainOn<Value, Checked, M>,
  ...args: Uninferred<Args, Args>
) => Uninferred<CustomLink<Checked, Result, M>, Args>;
export function generic(check: unknown): unknown {
  onBehalfOf(generic, () => requireFunction("generic", check));
  return check;
}
