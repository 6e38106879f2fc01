import { beginCheck, doubt, guard, MessageOption, misuse } from "../internal/api/extend.ts";
import type { AnyClass, Class, Context, Verdict } from "../internal/api/extend.ts";
import { opposite, PASSED } from "../internal/api/chain.ts";
import type { Finding, Link, Mode, Narrow, Narrowed } from "../internal/api/chain.ts";
import { hasMethod, isInstance, isNullish, isThenable, peek } from "../internal/api/inspect.ts";
import { kindInWords, nameOfClass } from "../internal/api/message.ts";
import type { NestedPropertyChecks } from "./object/nested_property.ts";
import type { SchemaChecks } from "./schema/schema.ts";
import type { Family } from "./support/family.ts";
import { is } from "./support/predicates.ts";

/**
 * The type for each result of `typeof`.
 * @internal
 */
export interface TypesByName {
  /** A string. */
  string: string;
  /** A number, NaN too. */
  number: number;
  /** A bigint. */
  bigint: bigint;
  /** A boolean. */
  boolean: boolean;
  /** A symbol. */
  symbol: symbol;
  /** undefined. */
  undefined: undefined;
  /** An object, but not null. */
  object: object;
  /** A function or a class. */
  function: (...args: never[]) => unknown;
}

/**
 * The instances of each class in a union.
 * @internal
 */
export type InstanceOfEach<Type> = Type extends AnyClass<infer Instance> ? Instance : never;

/**
 * The values that a condition takes for false, as far as types can name them.
 * @internal
 */
export type Falsy = false | 0 | 0n | "" | null | undefined;

/** The checks of any value's presence and type. */
export interface UniversalChecks<T, M extends Mode>
  extends SchemaChecks<T, M>, NestedPropertyChecks<T, M> {
  /**
   * Makes the type guard return true, and narrows as it does.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check<unknown>([1]).satisfies(Array.isArray, "is a list").and.hasSize(1);
   * ```
   */
  satisfies<U extends T>(guard: (value: T) => value is U, description?: string): Narrowed<T, U, M>;
  /**
   * Makes `predicate` return true. The message shows `description`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(12).satisfies((value) => value % 2 === 0, "is even");
   * ```
   */
  satisfies(predicate: (value: T) => boolean, description?: string): Link<T, M>;
  /**
   * Is null.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("tea".match(/milk/)).isNull();
   * ```
   */
  isNull(): Narrowed<T, null, M>;
  /**
   * Is not null, and narrows. undefined passes.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("tea".match(/e/)).isNotNull().and.contains("e");
   * ```
   */
  isNotNull(): Narrowed<T, Exclude<T, null>, M>;
  /**
   * Is undefined.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check([1].at(5)).isUndefined();
   * ```
   */
  isUndefined(): Narrowed<T, undefined, M>;
  /**
   * Is not undefined, and narrows. null passes.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * const first: number = check([1].at(0)).isDefined().value;
   * ```
   */
  isDefined(): Narrowed<T, Exclude<T, undefined>, M>;
  /**
   * Is neither null nor undefined. `.which` goes on with it.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check([1].at(0)).hasAValue().which.isStrictlyPositive();
   * ```
   */
  hasAValue(): M["isNegated"] extends true ? Link<T, M>
    : Finding<NonNullable<T>, NonNullable<T>, M>;
  /**
   * Is null or undefined.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check([1].at(5)).hasNoValue();
   * ```
   */
  hasNoValue(): Narrowed<T, Narrow<T, null | undefined>, M>;
  /**
   * Counts as true in a condition, and narrows.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea"].at(0)).isTruthy().and.startsWith("t");
   * ```
   */
  isTruthy(): Narrowed<T, [Exclude<T, Falsy>] extends [never] ? T : Exclude<T, Falsy>, M>;
  /**
   * Counts as false in a condition: false, zero, NaN, "", null or undefined.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("").isFalsy();
   * ```
   */
  isFalsy(): Link<T, M>;
  /**
   * Is an instance of `type` or of a subclass, and narrows.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check<unknown>(new RangeError("low")).isInstanceOf(Error).and.withMessage("low");
   * ```
   */
  isInstanceOf<Instance>(type: AnyClass<Instance>): Narrowed<T, Narrow<T, Instance>, M>;
  /**
   * Is an instance of at least one of `types`, and narrows.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check<unknown>(new RangeError("low")).isInstanceOfOneOf(TypeError, RangeError);
   * ```
   */
  isInstanceOfOneOf<Types extends readonly AnyClass[]>(
    ...types: Types
  ): Narrowed<T, Narrow<T, InstanceOfEach<Types[number]>>, M>;
  /**
   * Is not an instance of `type`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new RangeError("low")).isNotInstanceOf(TypeError);
   * ```
   */
  isNotInstanceOf<Instance>(
    type: AnyClass<Instance>,
  ): Narrowed<T, [Exclude<T, Instance>] extends [never] ? T : Exclude<T, Instance>, M>;
  /**
   * Has that `typeof`, and narrows. null is not an "object".
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check<unknown>("tea").isOfType("string").and.startsWith("t");
   * ```
   */
  isOfType<Name extends keyof TypesByName>(
    name: Name,
  ): Narrowed<T, Narrow<T, TypesByName[Name]>, M>;
}

const TYPE_NAMES = "string number bigint boolean symbol undefined object function".split(" ");

function satisfies(
  context: Context<unknown>,
  predicate: (value: unknown) => unknown,
  description = "",
): Verdict {
  const holds = guard.predicate(context, predicate);
  guard.string(context, description);
  const isSatisfied = holds(context.value);
  if (isSatisfied && !context.isNegated) return PASSED;
  const options = { values: { condition: description ? `: ${description}` : "" } };
  return beginCheck(context)
    .failWhen(
      () => !isSatisfied,
      "The {checked} does not satisfy the condition{condition}.",
      options,
    )
    .onNegate("The {checked} satisfies the condition whereas it should not{condition}.", options)
    .endCheck();
}

function hasAValue(context: Context<unknown>): Verdict {
  const logic = beginCheck(context)
    .failWhen(isNullish, "The {checked} is {it}, whereas it should have a value.", {
      flags: MessageOption.NoCheckedBlock,
      values: { it: context.value },
    })
    .onNegate("The {checked} is neither null nor undefined, whereas it should be one of them.");
  return logic.endCheckWhich(context.value);
}

function isInstanceOf(context: Context<unknown>, type: Class): Verdict {
  guard.class(context, type);
  if (context.isNegated && isThenable(context.value) && !namesPromise([type])) {
    doubt(
      context,
      "it checks a promise. For its result, await it. For the promise itself, use " +
        "isInstanceOf(Promise).",
    );
  }
  return beginCheck(context)
    .failWhen(
      (sut) => !isInstance(sut, type),
      "The {checked} is not an instance of the {expected}.",
      () => ({ note: `It is ${kindInWords(context.value)}.` }),
    )
    .defineExpectedType(type)
    .onNegate("The {checked} is an instance of the {expected} whereas it should not be.")
    .endCheck();
}

function isInstanceOfOneOf(context: Context<unknown>, types: Class[]): Verdict {
  guard.nonEmptyList(context, types);
  for (const type of types) guard.class(context, type);
  const found = types.find((type) => isInstance(context.value, type));
  return beginCheck(context)
    .failWhen(
      () => found === undefined,
      "The {checked} is not an instance of any of these classes: {names}.",
      () => ({
        values: { names: types.map(nameOfClass).join(", ") },
        note: `It is ${kindInWords(context.value)}.`,
      }),
    )
    .onNegate(
      "The {checked} is an instance of {name} whereas it should not be.",
      () => ({ values: { name: nameOfClass(found) } }),
    )
    .endCheck();
}

/** Whether a class is one of promises. With any other, a check on a promise lacks an `await`. */
function namesPromise(types: readonly unknown[]): boolean {
  return types.some((type) => hasMethod(peek(type, "prototype"), "then"));
}

function isOfType(context: Context<unknown>, name: string): Verdict {
  if (!TYPE_NAMES.includes(name)) {
    misuse(context, `it needs one of ${TYPE_NAMES.join(", ")}. For a class, use isInstanceOf.`);
  }
  const actual = context.value === null ? "null" : typeof context.value;
  const options = { values: { name, actual } };
  return beginCheck(context)
    .failWhen(() => actual !== name, "The {checked} is of type {actual}, not {name}.", options)
    .onNegate("The {checked} is of type {name} whereas it should not be.", options)
    .endCheck();
}

const isNull = is("null", (value) => value === null);
const isUndefined = is("undefined", (value) => value === undefined);

export const universalChecks: Family = {
  listChecks: { isInstanceOfOneOf },
  checks: {
    satisfies,
    isNull,
    isNotNull: opposite(isNull),
    isUndefined,
    isDefined: opposite(isUndefined),
    hasAValue,
    hasNoValue: opposite(hasAValue),
    isTruthy: is("truthy", Boolean),
    isFalsy: is("falsy", (value) => !value),
    isInstanceOf,
    isNotInstanceOf: opposite(isInstanceOf),
    isOfType,
  },
  optional: { satisfies: 1 },
  surplusAdvice: {
    hasAValue: "To compare the value, use isEqualTo.",
    isInstanceOf: "For several classes, use isInstanceOfOneOf. For a message of your own, put " +
      ".because(text) before the check.",
  },
  suitsPromise: {
    isInstanceOf: () => true,
    isInstanceOfOneOf: (_, types) => namesPromise(types),
  },
};
