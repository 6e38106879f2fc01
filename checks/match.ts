import {
  refuse,
  requireClass,
  requireFunction,
  requirePattern,
} from "../internal/base/arguments.ts";
import { type Class, isNullish, search } from "../internal/base/values.ts";
import { type Entrance, onBehalfOf } from "../internal/chain/call_site.ts";
import { isOfClass } from "../internal/inspect/classes.ts";
import { Matcher } from "../internal/inspect/matcher.ts";
import { areClose, requireTolerance, type Tolerance } from "../internal/compare/rules.ts";
import { failureIn } from "../internal/logic/body.ts";
import { plainMessage } from "../internal/message/nested.ts";

/** What `match.any(Type)` stands for. */
export type InstanceOf<Type> = Type extends StringConstructor ? string
  : Type extends NumberConstructor ? number
  : Type extends BooleanConstructor ? boolean
  : Type extends BigIntConstructor ? bigint
  : Type extends SymbolConstructor ? symbol
  : Type extends
    ObjectConstructor | FunctionConstructor | ArrayConstructor | MapConstructor | SetConstructor
    ? never
  : Type extends Class<infer Instance> ? Instance
  : never;

/** Makes matchers. Each is typed as the values that it stands for, so it fits where they do. */
export interface Match {
  /**
   * Stands for any instance of `type`. `String`, `Number` and the like take their primitives too.
   *
   * ```ts
   * import { check, match } from "@checkthat/check";
   * check({ at: new Date() }).isEqualTo({ at: match.any(Date) });
   * ```
   */
  any<Type extends Class | BigIntConstructor | SymbolConstructor>(type: Type): InstanceOf<Type>;
  /**
   * Stands for any value but null and undefined.
   *
   * ```ts
   * import { check, match } from "@checkthat/check";
   * check({ id: 7 }).isEqualTo({ id: match.anything() });
   * ```
   */
  anything(): never;
  /**
   * Stands for a number at most `tolerance` away from `expected`.
   *
   * ```ts
   * import { check, match } from "@checkthat/check";
   * check([0.1 + 0.2]).containsExactly(match.closeTo(0.3, 1e-9));
   * ```
   */
  closeTo(expected: number, tolerance: Tolerance): number;
  /**
   * Stands for a string in which `pattern` is found.
   *
   * ```ts
   * import { check, match } from "@checkthat/check";
   * check({ id: "ord_7" }).isEqualTo({ id: match.pattern(/^ord_/) });
   * ```
   */
  pattern(pattern: RegExp): string;
  /**
   * Stands for a value that passes the checks in `body`, which cannot be async.
   *
   * ```ts
   * import { check, match } from "@checkthat/check";
   * check([7]).contains(match.that((value: number) => check(value).isStrictlyPositive()));
   * ```
   */
  that<Value>(body: (value: Value) => void): Value;
}

type Test = [accepts: (value: unknown) => boolean, whyNot?: (value: unknown) => string | undefined];

function maker<Args extends unknown[]>(name: string, testFor: (...args: Args) => Test): Entrance {
  return function entrance(...args: unknown[]): Matcher {
    const [accepts, whyNot] = onBehalfOf(entrance, () => testFor(...args as Args));
    return new Matcher(accepts, [name, ...args], whyNot);
  };
}

/**
 * Matchers, which stand anywhere in an expected value.
 *
 * ```ts
 * import { check, match } from "@checkthat/check";
 * check({ id: "ord_7", total: 12 }).isEqualTo({ id: match.any(String), total: 12 });
 * ```
 */
export const match: Match = Object.freeze({
  any: maker("any", (type: Class) => {
    requireClass("match.any", type);
    return [(value) => isOfClass(value, type)];
  }),
  anything: maker("anything", () => [(value) => !isNullish(value)]),
  closeTo: maker("closeTo", (expected: number, tolerance: Tolerance) => {
    if (typeof expected !== "number" || expected !== expected) {
      refuse("match.closeTo", "a number", expected);
    }
    requireTolerance("match.closeTo", tolerance);
    return [(value) => typeof value === "number" && areClose(value, expected, tolerance)];
  }),
  pattern: maker("pattern", (pattern: RegExp) => {
    requirePattern("match.pattern", pattern);
    return [(value) => typeof value === "string" && search(pattern, value) !== null];
  }),
  that: maker("that", (body: (value: unknown) => unknown) => {
    requireFunction("match.that", body);
    const failureFor = (value: unknown): Error | undefined =>
      failureIn("match.that", () => body(value));
    return [(value) => failureFor(value) === undefined, (value) => {
      const failure = failureFor(value);
      return failure && plainMessage(failure).split("\n")[0];
    }];
  }),
}) as unknown as Match;
