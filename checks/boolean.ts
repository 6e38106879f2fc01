import type { Link, Mode } from "../internal/api/chain.ts";
import type { Family } from "./support/family.ts";
import { is } from "./support/predicates.ts";

/** The checks of a boolean. Other truthy and falsy values fail them. */
export interface BooleanChecks<T, M extends Mode> {
  /**
   * Is `true`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(Number.isInteger(1)).isTrue();
   * ```
   */
  isTrue(): Link<T, M>;
  /**
   * Is `false`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(Number.isInteger(1.5)).isFalse();
   * ```
   */
  isFalse(): Link<T, M>;
}

export const booleanChecks: Family = {
  kinds: [{ words: "a boolean", accepts: (value) => typeof value === "boolean" }],
  checks: {
    isTrue: is("true", (value: boolean) => value),
    isFalse: is("false", (value: boolean) => !value),
  },
};
