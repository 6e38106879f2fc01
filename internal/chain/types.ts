// The types of links. They learn which checks a value has through `Mode`, since the files of
// checks lie between this one and the type that lists them all.

/**
 * The state of a chain that its types follow.
 * @internal
 */
export interface Mode {
  /** The input of a type-level function: see {@linkcode On}. */
  readonly subject: unknown;
  /** Its output: the checks that fit `subject`. */
  readonly checks: unknown;
  /** The custom checks. */
  readonly custom: unknown;
  /** Whether the chain has to be awaited. */
  readonly isAwaited: boolean;
  /** Whether `not` stands before the next check. */
  readonly isNegated: boolean;
  /** This mode without `not`. */
  readonly plain: Mode;
  /** This mode after `not`. */
  readonly inverse: Mode;
  /** This mode once the chain has to be awaited. */
  readonly later: Mode;
}

/**
 * The key `Known` for a concrete `T`, and `Generic` while `T` is a type parameter. For that, the
 * compiler uses the union of both branches, in which the first is `never`.
 * @internal
 */
export type IfKnown<T, Known, Generic> = [T, Known] extends [unknown, infer Key]
  ? Extract<Key, string>
  : Generic;

/**
 * The checks that fit a `T`.
 * @internal
 */
export type On<T, M extends Mode> = (M & { readonly subject: T })["checks"];

/** What a check returns when nothing has to be awaited. */
export interface ReadyLink<T, M extends Mode> {
  /** Goes on with the same value. */
  readonly and: On<T, M["plain"]>;
  /** The checked value, narrowed by the checks so far. */
  readonly value: T;
}

/** What a check returns when the chain has to be awaited. Awaiting gives the checked value. */
export interface AwaitedLink<T, M extends Mode> extends Promise<T> {
  /** Goes on with the same value. */
  readonly and: On<T, M["plain"]>;
}

/**
 * What a check returns.
 * @internal
 */
export type Link<T, M extends Mode> = M["isAwaited"] extends true ? AwaitedLink<T, M>
  : ReadyLink<T, M>;

/**
 * The members of `T` that are a `U`, or else `U`.
 * @internal
 */
export type Narrow<T, U> = unknown extends T ? U
  : [Extract<T, U>] extends [never] ? U
  : Extract<T, U>;

/**
 * A link on `Narrow`, unless the check was negated.
 * @internal
 */
export type Narrowed<T, Narrow, M extends Mode> = M["isNegated"] extends true ? Link<T, M>
  : Link<Narrow, M>;

/** The way from a check to the part that it found. */
export interface Which<Part, M extends Mode> {
  /** Goes on with the part that the check found. */
  readonly which: On<Part, M>;
}

/**
 * A link with `Extra` members, unless the check was negated.
 * @internal
 */
export type LinkWith<T, Extra, M extends Mode> = M["isNegated"] extends true ? Link<T, M>
  : Link<T, M> & Extra;

/**
 * A link with `.which`, unless the check was negated.
 * @internal
 */
export type Finding<T, Part, M extends Mode> = LinkWith<T, Which<Part, M>, M>;

/** The steps that may stand before any check. */
export interface Modifiers {
  /**
   * Names the value in messages: "The checked [total] …".
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(12).as("total").isStrictlyPositive();
   * ```
   */
  as(name: string): this;
  /**
   * Puts a line above the message of a failure. `undefined` adds nothing.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(12).because("tea is never free").isStrictlyPositive();
   * ```
   */
  because(reason: string | undefined): this;
  /**
   * Prints the values of a failure whole, so that they can be pasted.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check({ id: 7 }).inFull().isEqualTo({ id: 7 });
   * ```
   */
  inFull(): this;
}
