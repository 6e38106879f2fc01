import { isObject } from "../base/values.ts";
import { classOf, MATCHER } from "./classes.ts";

/** The comparison that a matcher stands in, with its options and at its place. */
export interface MatcherHost {
  /** The chain on whose behalf iterators are read. */
  readonly reader: object;
  /** The `wanted` items that find no item of their own. */
  missingFrom(items: ArrayLike<unknown>, wanted: readonly unknown[]): unknown[];
}

/** Items that compare in any order. */
export class Unordered {
  constructor(readonly items: ArrayLike<unknown>) {}
}

/** How a matcher that holds an expected value has it compared. */
export interface Inner {
  /** Left out where the mode of the comparison round it goes on. */
  readonly mode?: "equal" | "fields";
  /** Whether it stands for a missing key too. */
  readonly isOptional?: boolean;
  /** The two values whose comparison decides, or undefined where `accepts` does. */
  sides(
    value: unknown,
    host: MatcherHost,
  ): readonly [actual: unknown, expected: unknown] | undefined;
}

/** Stands in an expected value for every value that it accepts. */
export class Matcher {
  constructor(
    readonly accepts: (value: unknown) => boolean,
    /** The function of `match` that made it, and that function's arguments. */
    readonly call: readonly [name: string, ...args: unknown[]],
    /** Why a value was refused, where the call does not show it. */
    readonly whyNot?: (value: unknown) => string | undefined,
    readonly inner?: Inner,
  ) {}
}

Object.defineProperty(Matcher.prototype, MATCHER, { value: true });

export function isMatcher(value: unknown): value is Matcher {
  return isObject(value) && classOf(value).isMatcher;
}

export function isOptional(value: unknown): boolean {
  return isMatcher(value) && value.inner?.isOptional === true;
}
