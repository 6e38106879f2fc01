import type { Link, Mode } from "../../internal/api/chain.ts";

/** The checks that compare an amount with a `Limit`. NaN passes none, with or without `not`. */
export interface OrderingChecks<T, Limit, M extends Mode> {
  /**
   * Is greater than `limit`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(3).isStrictlyGreaterThan(2);
   * ```
   */
  isStrictlyGreaterThan(limit: Limit): Link<T, M>;
  /**
   * Is greater than `limit`. The short name of `isStrictlyGreaterThan`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(3).isGreaterThan(2);
   * ```
   */
  isGreaterThan(limit: Limit): Link<T, M>;
  /**
   * Is `limit` or greater.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(3).isGreaterOrEqualTo(3);
   * ```
   */
  isGreaterOrEqualTo(limit: Limit): Link<T, M>;
  /**
   * Is less than `limit`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(2n).isStrictlyLessThan(3n);
   * ```
   */
  isStrictlyLessThan(limit: Limit): Link<T, M>;
  /**
   * Is less than `limit`. The short name of `isStrictlyLessThan`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(2).isLessThan(3);
   * ```
   */
  isLessThan(limit: Limit): Link<T, M>;
  /**
   * Is `limit` or less.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(3).isLessOrEqualTo(3);
   * ```
   */
  isLessOrEqualTo(limit: Limit): Link<T, M>;
}
