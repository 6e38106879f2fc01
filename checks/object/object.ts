import { beginCheck, guard, misuse, wrongArgument } from "../../internal/api/extend.ts";
import type {
  AnyClass,
  Class,
  ComparisonOptions,
  Context,
  Verdict,
} from "../../internal/api/extend.ts";
import type { Finding, Link, Mode, On } from "../../internal/api/chain.ts";
import { compareFields } from "../../internal/api/compare.ts";
import { type Fields, isInstance, isObject } from "../../internal/api/inspect.ts";
import { nameOfClass } from "../../internal/api/message.ts";
import { endComparison } from "../equality.ts";
import { matchers } from "../match/matchers.ts";
import { doubtAbsence } from "../support/absence/doubts.ts";
import { isPlainRecord } from "../support/absence/lax_reading.ts";
import { adviceOnProperty, doubtPlace } from "../support/absence/other_places.ts";
import type { ComparableFields } from "../support/expected_types.ts";
import type { Family } from "../support/family.ts";
import { beginWithProperty } from "./properties.ts";

/** The way from an object to one of its members. */
export interface MemberChecks<T, M extends Mode> {
  /**
   * Goes on with the member `key`, and fails if there is none.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check({ address: { zip: 6000 } }).whichMember("address").whichMember("zip").isEqualTo(6000);
   * ```
   */
  whichMember<Key extends keyof NonNullable<T>>(key: Key): On<NonNullable<T>[Key], M>;
}

/** The checks of any object. */
export interface ObjectChecks<T, M extends Mode> extends MemberChecks<T, M> {
  /**
   * Has the fields that `partial` has, with equal values, at every depth. Its other fields don't
   * count.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check({ id: 7, to: { city: "Nice", zip: 6000 } }).hasFieldsWithSameValues({ to: { zip: 6000 } });
   * ```
   *
   * @throws {CheckUsageError} If `partial` has no field, and so verifies nothing.
   */
  hasFieldsWithSameValues<Instances extends readonly unknown[] | [] = [], Given = never>(
    partial: ComparableFields<T, Given>,
    options?: ComparisonOptions<Instances>,
  ): Link<T, M>;
  /**
   * Has the property `key`, own or inherited. `.which` goes on with its value.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check({ id: 7 }).hasProperty("id").which.isEqualTo(7);
   * ```
   */
  hasProperty<Key extends keyof NonNullable<T> | (PropertyKey & NonNullable<unknown>)>(
    key: Key,
  ): Finding<T, T extends null | undefined ? never : Key extends keyof T ? T[Key] : unknown, M>;
}

/** The checks of a class. */
export interface ClassChecks<T, M extends Mode> {
  /**
   * Extends `parent`, directly or not. A class does not inherit from itself.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(RangeError).inheritsFrom(Error);
   * ```
   */
  inheritsFrom(parent: AnyClass): Link<T, M>;
}

function hasFieldsWithSameValues(
  context: Context<object>,
  partial: unknown,
  options: unknown = undefined,
): Verdict {
  if (!isObject(partial)) wrongArgument(context, "an object", partial);
  const { value } = context;
  const compared = compareFields(context, partial, options) ??
    misuse(context, "with no field it verifies nothing. Give it at least one.");
  if (context.isNegated && !compared.isEqual) {
    const absent = Object.keys(partial).filter((key) => !(key in value));
    doubtPlace(context, () => absent.map((key) => adviceOnProperty(value, key)).find(Boolean));
    if (isPlainRecord(partial)) doubtAbsence(context, [value], [matchers.fields(partial)]);
  }
  return endComparison(
    context,
    partial,
    compared,
    "The {checked} does not have the expected fields{briefly}.",
    "The {checked} has the given fields{briefly} whereas it should not.",
    "without these fields",
  );
}

function hasProperty(context: Context<object>, key: PropertyKey): Verdict {
  const logic = beginWithProperty(context, key).onNegate(
    "The {checked} has the property {key} whereas it should not.",
    (print) => ({ values: { key: print(key) }, focus: [key] }),
  );
  return logic.endCheckWhich((context.value as Fields)[key], { key });
}

function whichMember(context: Context<object>, key: PropertyKey): Verdict {
  return beginWithProperty(context, key).navigateTo((context.value as Fields)[key], { key });
}

function inheritsFrom(context: Context<Class>, parent: Class): Verdict {
  guard.class(context, parent);
  const { prototype } = context.value;
  return beginCheck(context)
    .failWhen(
      () => !isInstance(prototype, parent),
      "The {checked} does not inherit from the expected class{briefly}. It extends {above}.",
      () => {
        const name = nameOfClass(Object.getPrototypeOf(prototype)?.constructor ?? Object);
        return { values: { above: name === "Object" ? "no other class" : name } };
      },
    )
    .defineExpectedValue(parent, "a subclass of", "not a subclass of")
    .onNegate("The {checked} inherits from the given class{briefly} whereas it should not.")
    .endCheck();
}

export const objectChecks: readonly Family[] = [
  {
    kinds: [{ words: "an object", accepts: isObject }],
    checks: { hasFieldsWithSameValues, hasProperty, whichMember },
    optional: { hasFieldsWithSameValues: 1 },
    surplusAdvice: {
      hasProperty: "Write hasProperty(key).which.isEqualTo(value).",
      whichMember: "Write whichMember(key).isEqualTo(value).",
    },
  },
  {
    kinds: [{
      words: "a class",
      accepts: (value) => typeof value === "function" && isObject(value.prototype),
    }],
    checks: { inheritsFrom },
  },
];
