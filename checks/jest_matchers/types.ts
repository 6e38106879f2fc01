// The types of the checks that `fromMatchers` makes.

import type { Context, Verdict } from "../../internal/api/extend.ts";

/**
 * The parameters of a function, in any of its last four overloads.
 * @internal
 */
export type OverloadParameters<Matcher> = Matcher extends {
  (...args: infer First): unknown;
  (...args: infer Second): unknown;
  (...args: infer Third): unknown;
  (...args: infer Fourth): unknown;
} ? First | Second | Third | Fourth
  : never;

/**
 * A list of parameters without its first one.
 * @internal
 */
export type AfterFirst<List> = List extends [] ? []
  : List extends [unknown?, ...infer Rest] ? Rest
  : never;

/**
 * The type of the first parameter, or `Value` if that type says nothing.
 * @internal
 */
export type Received<List extends unknown[], Value> = List extends [] ? Value
  : unknown extends List[0] ? Value
  : List[0];

/**
 * What a check gives for a matcher's `Result`.
 * @internal
 */
export type VerdictFor<Result> = 0 extends 1 & Result ? Verdict
  : [Result] extends [never] ? Verdict
  : Result extends PromiseLike<unknown> ? Promise<Verdict>
  : Verdict;

/**
 * Undoes what reading a type parameter `E` as `unknown` does to an argument: `keyof E` would take
 * nothing, and `(item: E) => boolean` no typed function. `Any` is the package's own `any`.
 * @internal
 */
export type Widened<Arg, Any> = [Arg] extends [never] ? unknown
  : Arg extends readonly unknown[] ? { [Index in keyof Arg]: Widened<Arg[Index], Any> }
  : Arg extends (...args: infer List) => infer Result
    ? [unknown] extends List ? (value: Any) => Result : Arg
  : Arg;

/**
 * The check for one matcher. jest-extended declares its matchers as they are called on `expect`,
 * without the received value. Such a package has `any` for its results and for unknown names.
 * @internal
 */
export type CheckFrom<Matcher, Value, HasAnyName> = Matcher extends (...args: never) => infer Result
  ? [0, HasAnyName] extends [1 & Result, true] ? (
      context: Context<Value>,
      ...args: Extract<Widened<OverloadParameters<Matcher>, Result>, unknown[]>
    ) => Verdict
  : (
    context: Context<Received<OverloadParameters<Matcher>, Value>>,
    ...args: AfterFirst<OverloadParameters<Matcher>>
  ) => VerdictFor<Result>
  : never;

/**
 * The checks for the matchers that `Matchers` declares by name.
 * @internal
 */
export type NamedChecks<Matchers, Value> = {
  [
    Name in keyof Matchers as string extends Name ? never
      : Name extends "default" | "module.exports" | number | symbol ? never
      : Matchers[Name] extends (...args: never) => unknown ? Name
      : never
  ]: CheckFrom<Matchers[Name], Value, string extends keyof Matchers ? true : false>;
};

/** The checks that {@linkcode fromMatchers} makes of `Matchers`. */
export type ChecksFrom<Matchers, Value = unknown> = [keyof NamedChecks<Matchers, Value>] extends
  [never]
  ? "default" extends keyof Matchers
    ? string extends keyof Matchers
      ? Record<string, (context: Context<Value>, ...args: unknown[]) => Verdict>
    : ChecksFrom<Matchers["default"], Value>
  : Record<never, never>
  : NamedChecks<Matchers, Value>;
