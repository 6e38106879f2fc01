import type { AnyClass } from "../../internal/api/extend.ts";
import type { Tolerance } from "../../internal/api/compare.ts";
import type { StandardSchema } from "../schema/standard_schema.ts";
import type { Duration, ExactTime, PlainTime } from "../time/time_point.ts";
import { matchers } from "./matchers.ts";

/**
 * What `match.any(Type)` stands for.
 *
 * @internal
 */
export type InstanceOf<Type> = Type extends StringConstructor ? string
  : Type extends NumberConstructor ? number
  : Type extends BooleanConstructor ? boolean
  : Type extends BigIntConstructor ? bigint
  : Type extends SymbolConstructor ? symbol
  : Type extends
    ObjectConstructor | FunctionConstructor | ArrayConstructor | MapConstructor | SetConstructor
    ? never
  : Type extends AnyClass<infer Instance> ? Instance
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
  any<Type extends AnyClass | BigIntConstructor | SymbolConstructor>(type: Type): InstanceOf<Type>;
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
   * Stands for a date at most `tolerance` away from `expected`, in milliseconds or as a Duration.
   *
   * ```ts
   * import { check, match } from "@checkthat/check";
   * check({ at: new Date() }).isEqualTo({ at: match.closeTo(new Date(), 5000) });
   * ```
   */
  closeTo<Time extends ExactTime | PlainTime | Duration>(
    expected: Time,
    tolerance: number | Duration,
  ): Time;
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
  /**
   * Stands for an object that has the fields of `partial`, at every depth, and maybe others.
   *
   * ```ts
   * import { check, match } from "@checkthat/check";
   * check([{ id: 7, name: "Ann" }]).contains(match.fields({ name: "Ann" }));
   * ```
   *
   * @throws {CheckUsageError} If `partial` has no field, and so verifies nothing.
   */
  fields(partial: object): never;
  /**
   * Stands for a value equal to all of `expected`, in a place where a part would do.
   *
   * ```ts
   * import { check, match } from "@checkthat/check";
   * check({ id: 7, errors: {} }).hasFieldsWithSameValues({ errors: match.exactly({}) });
   * ```
   */
  exactly<Value>(expected: Value): Value;
  /**
   * Stands for a string that has all these parts, or an iterable that has all these items.
   *
   * ```ts
   * import { check, match } from "@checkthat/check";
   * check({ tags: ["new", "sale"], title: "Green tea" })
   *   .isEqualTo({ tags: match.containing("sale"), title: match.containing("tea") });
   * ```
   */
  containing(...items: unknown[]): never;
  /**
   * Stands for an iterable of just these items, in any order. Order inside an item counts.
   *
   * ```ts
   * import { check, match } from "@checkthat/check";
   * check({ tags: ["new", "sale"] }).isEqualTo({ tags: match.unordered(["sale", "new"]) });
   * ```
   */
  unordered(list: Iterable<unknown> & object): never;
  /**
   * Stands for a missing key, for `undefined`, or for `expected`.
   *
   * ```ts
   * import { check, match } from "@checkthat/check";
   * const order: { id: number; note?: string } = { id: 7 };
   * check(order).isEqualTo({ id: 7, note: match.optional("gift") });
   * ```
   */
  optional<Value>(expected: Value): Value;
  /**
   * Stands for a value that a Standard Schema accepts, such as one of zod, valibot or ArkType. The
   * schema cannot be asynchronous.
   *
   * ```ts
   * import { check, match } from "@checkthat/check";
   * const validate = (value: unknown) =>
   *   Number.isInteger(value) ? { value } : { issues: [{ message: "Expected an integer" }] };
   * check({ id: 7 }).isEqualTo({ id: match.schema({ "~standard": { validate } }) });
   * ```
   */
  schema(schema: StandardSchema): never;
}

/**
 * Matchers, which stand anywhere in an expected value.
 *
 * ```ts
 * import { check, match } from "@checkthat/check";
 * check({ id: "ord_7", total: 12 }).isEqualTo({ id: match.any(String), total: 12 });
 * ```
 */
export const match: Match = Object.freeze(matchers) as unknown as Match;
