// The types of `check` and of what it returns.

import type { CodeChecks } from "../checks/code/code.ts";
import type { EqualityChecks } from "../checks/equality.ts";
import type { Anything } from "../checks/support/expected_types.ts";
import type { UniversalChecks } from "../checks/universal.ts";

import type { ConsistentlyOptions, EventuallyOptions } from "../internal/chain/polling.ts";
import type { IfKnown, Mode, Modifiers, On } from "../internal/chain/types.ts";
import type { Context } from "../internal/builder/context.ts";
import type { Configuration } from "../internal/builder/settings.ts";
import type { Verdict } from "../internal/builder/verdict.ts";
import type { CheckedByGeneric, CustomChecksIn } from "./custom_types.ts";
import type { ChecksByKind, KindOf, MayBeBoolean } from "./kinds.ts";

/**
 * No custom checks.
 * @internal
 */
export type NoChecks = Record<never, never>;

/**
 * The state of a chain whose `check` has the `Custom` checks.
 * @internal
 */
export interface State<Custom, IsAwaited extends boolean = false, IsNegated extends boolean = false>
  extends Mode {
  /** The checks that fit `subject`. */
  readonly checks: Check<this["subject"], Custom, State<Custom, IsAwaited, IsNegated>>;
  /** The custom checks. */
  readonly custom: Custom;
  /** Whether the chain has to be awaited. */
  readonly isAwaited: IsAwaited;
  /** Whether `not` stands before the next check. */
  readonly isNegated: IsNegated;
  /** This state without `not`. */
  readonly plain: State<Custom, IsAwaited>;
  /** This state after `not`. */
  readonly inverse: State<Custom, IsAwaited, true>;
  /** This state once the chain has to be awaited. */
  readonly later: State<Custom, true, IsNegated>;
}

/** What every value is offered. */
export interface CommonChecks<T, M extends Mode>
  extends EqualityChecks<T, M>, UniversalChecks<T, M>, Modifiers {
  /**
   * Inverts the next check.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("tea").not.startsWith("m");
   * ```
   */
  readonly not: On<T, M["inverse"]>;
}

/**
 * The built-in checks that fit a `T`, and the custom ones.
 * @internal
 */
export type CheckIn<T, M extends Mode> =
  & CommonChecks<T, M>
  & ChecksByKind<T, M>[KindOf<T>]
  & MayBeBoolean<T, M>
  & CustomChecksIn<T, M>;

/**
 * `CheckIn` for a chain with nothing custom, negated or awaited. It keeps the compiler's errors short.
 * @internal
 */
export type CheckOf<T> =
  & CommonChecks<T, State<NoChecks>>
  & ChecksByKind<T, State<NoChecks>>[KindOf<T>]
  & MayBeBoolean<T, State<NoChecks>>;

/**
 * Those names of the `Custom` checks that built-in checks or modifiers have too.
 * @internal
 */
export type Overridden<Custom> = string extends keyof Custom ? never
  : Extract<
    keyof Custom,
    keyof (CommonChecks<unknown, Mode> & ChecksByKind<unknown, Mode>["any"])
  >;

/**
 * `CheckIn` for a chain on which custom checks replace built-in ones of the same name.
 * @internal
 */
export type YieldingCheck<T, M extends Mode> =
  & Omit<CommonChecks<T, M>, keyof Modifiers | Overridden<M["custom"]>>
  & Omit<ChecksByKind<T, M>[KindOf<T>] & MayBeBoolean<T, M>, Overridden<M["custom"]>>
  & {
    [Name in Exclude<keyof Modifiers, keyof M["custom"]>]: (
      ...args: Parameters<Modifiers[Name]>
    ) => On<T, M>;
  }
  & CustomChecksIn<T, M>;

/** What `check(value)` returns: the checks that fit a `T`. */
export type Check<T, Custom = NoChecks, M extends Mode = State<Custom>> = {
  simple: CheckOf<T>;
  usual: CheckIn<T, M>;
  yielding: YieldingCheck<T, M>;
}[
  IfKnown<
    Custom | M,
    [keyof Custom] extends [never] ? true extends M["isAwaited" | "isNegated"] ? "usual" : "simple"
      : [Overridden<Custom>] extends [never] ? "usual"
      : "yielding",
    "usual"
  >
];

/**
 * Whether code that returns a `Result` may have to be awaited.
 * @internal
 */
export type IsAsync<Result> = 0 extends 1 & Result ? false
  : [Extract<Result, { then(...args: never[]): unknown }>] extends [never] ? false
  : true;

/**
 * A promise of `Result`, a function that gives one, or a `Given` that may be either.
 * @internal
 */
export type MayBeAsync<Result, Given> = [Given] extends [unknown] ?
    | PromiseLike<Result>
    | (() => PromiseLike<Result>)
    | { yes: Anything }[
      true extends IsAsync<Given extends () => infer Returned ? Returned : Given> ? "yes" : never
    ]
  : Given;

/** The type of `checkCode`. */
export interface CheckCode<Custom = NoChecks> {
  /** Runs `code` once. If it returns a thenable, await the chain. */
  <Result>(code: () => Result): CodeChecks<Awaited<Result>, State<Custom, IsAsync<Result>>>;
  /** Checks how `promise` settles. Await the chain. */
  <Result, Given = never>(
    promise: MayBeAsync<Result, Given>,
  ): CodeChecks<Result, State<Custom, true>>;
}

/** The type of `check.assume`. */
export interface Assume<Custom = NoChecks> {
  /** Starts a chain of assumptions on `value`. */
  <T>(value: T): Check<T, Custom>;
  /**
   * As `checkCode`, but a failure is an `AssumptionError`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check.assume.code(() => new Intl.Segmenter()).doesNotThrow();
   * ```
   */
  readonly code: CheckCode<Custom>;
}

/**
 * Lets a `check` whose custom checks take the place of built-in ones still be given where a plain
 * one is asked for, as it could before those names were built in. Calls go by the first member
 * of an intersection and inference by the last, so the whole `Custom` stands at both ends.
 * @internal
 */
export type WithoutOverrides<Custom> = [Overridden<Custom>] extends [never] ? unknown
  : CheckFunction<Omit<Custom, Overridden<Custom>>> & CheckFunction<Omit<Custom, never>>;

/** The type of `check`, with the `Custom` checks that `extend` has added. */
export interface CheckFunction<Custom = NoChecks> {
  /** Starts a chain of checks on `value`. */
  <T>(value: T): Check<T, Custom>;
  /**
   * Runs a function once and checks how it ends, as `checkCode` does, with the custom checks.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check.code(() => BigInt("tea")).throws(SyntaxError);
   * ```
   */
  readonly code: CheckCode<Custom>;
  /**
   * Returns a new `check` that also has `checks`. This one stays as it is.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * import { type Context, executeCheck } from "@checkthat/check/extend";
   * const isSku = (context: Context<string>) =>
   *   executeCheck(context, (sku) => check(sku).hasSize(3), "The {checked} is an SKU.");
   * check.extend({ isSku })("tea").isSku();
   * ```
   *
   * @param checks Functions that take a `Context` first, under the names to call them by.
   * The keys that a compiler adds to a module, such as `__esModule`, are left out.
   * @throws {CheckUsageError} If a name is reserved, or is that of another custom check.
   */
  extend<
    More extends {
      [Name in keyof More]:
        | ((context: Context<never>, ...args: never[]) => Verdict | PromiseLike<Verdict>)
        | ([CheckedByGeneric<More[Name]>] extends [never] ? never : CallableFunction)
        | (Name extends "__esModule" | "module.exports" | "default" ? More[Name] : never);
    },
  >(checks: More): CheckFunction<Custom & More> & WithoutOverrides<Custom & More>;
  /**
   * Returns a new `check` that compares and prints in the given way, in every check. With `strict`,
   * its warnings are misuses. This one stays as it is.
   *
   * ```ts
   * import { check as base } from "@checkthat/check";
   * const check = base.configure({
   *   comparers: [[URL, (a, b) => a.host === b.host]],
   *   printers: [[URL, (url) => url.host]],
   * });
   * check([new URL("https://example.com/tea")]).contains(new URL("https://example.com"));
   * ```
   *
   * @throws {CheckUsageError} If an option is unknown, or has a value of the wrong type.
   */
  configure<
    Compared extends readonly unknown[] | [] = [],
    Printed extends readonly unknown[] | [] = [],
  >(options: Configuration<Compared, Printed>): CheckFunction<Custom>;
  /**
   * Runs all the checks that `body` makes with the `check` that it is given, then throws one error
   * that lists each failure. Await it if `body` is async.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check.all((check) => {
   *   check("ord_7").startsWith("ord_");
   *   check(12).isStrictlyPositive();
   * });
   * ```
   */
  all<Result>(
    body: (check: CheckFunction<Custom>) => Result,
  ): IsAsync<Result> extends true ? Promise<void> : void;
  /**
   * Tries `body` again and again until it throws nothing, or fails with its last failure. Await
   * it.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * const inbox: string[] = [];
   * setTimeout(() => inbox.push("paid"));
   * await check.eventually(() => check(inbox).contains("paid"), { timeout: 5000 });
   * ```
   */
  eventually(body: () => unknown, options?: EventuallyOptions): Promise<void>;
  /**
   * Tries `body` again and again until it gives a truthy value, and gives that value. Await it.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * const inbox: string[] = [];
   * setTimeout(() => inbox.push("paid"));
   * const first: string = await check.until(() => inbox.at(0), { timeout: 5000 });
   * ```
   */
  until<Result>(
    body: () => Result,
    options?: EventuallyOptions,
  ): Promise<Exclude<NonNullable<Awaited<Result>>, false | 0 | 0n | "">>;
  /**
   * Tries `body` again and again for a time, and fails at the first try that fails. Await it.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * const errors: string[] = [];
   * await check.consistently(() => check(errors).isEmpty(), { during: 30 });
   * ```
   */
  consistently(body: () => unknown, options?: ConsistentlyOptions): Promise<void>;
  /**
   * The same checks, but a failure is an `AssumptionError`, which `skippable` turns into a skip.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check.assume(navigator.hardwareConcurrency).isStrictlyPositive();
   * ```
   */
  readonly assume: Assume<Custom>;
}
