// The `this` of a matcher, with the members that Jest documents.

import type { Context } from "../../internal/api/extend.ts";
import { type Equals, equalsFor, type Tester } from "./equals.ts";
import type { MatcherPrinter } from "./matcher_printer.ts";
import { type MatcherUtils, utilsFor } from "./utils.ts";

/** The `this` of a matcher that `fromMatchers` runs. */
export interface MatcherContext {
  /** Whether `not` stands before the check. */
  readonly isNot: boolean;
  /** Always "", since a chain has no `resolves` or `rejects`. */
  readonly promise: string;
  /** Always false. */
  readonly expand: boolean;
  /** Compares deeply, with the comparers that `check.configure` has set. */
  readonly equals: Equals;
  /** Always empty, since `equals` applies the comparers by itself. */
  readonly customTesters: Tester[];
  /** Helpers for messages, under the names of `jest-matcher-utils`. */
  readonly utils: MatcherUtils;
}

export function matcherContext(context: Context<unknown>, printer: MatcherPrinter): MatcherContext {
  const equals = equalsFor(context);
  let utils: MatcherUtils | undefined;
  return {
    isNot: context.isNegated === true,
    promise: "",
    expand: false,
    equals,
    customTesters: [],
    get utils(): MatcherUtils {
      return utils ??= utilsFor(context, printer, equals);
    },
  };
}
