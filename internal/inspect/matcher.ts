/** Registered, so that two copies of the library know each other's matchers. */
export const MATCHER: unique symbol = Symbol.for("checkthat.matcher");

/** Stands in an expected value for every value that it accepts. */
export class Matcher {
  constructor(
    readonly accepts: (value: unknown) => boolean,
    /** The function of `match` that made it, and that function's arguments. */
    readonly call: readonly [name: string, ...args: unknown[]],
    /** Why a value was refused, where the call does not show it. */
    readonly whyNot?: (value: unknown) => string | undefined,
  ) {}
}

Object.defineProperty(Matcher.prototype, MATCHER, { value: true });
