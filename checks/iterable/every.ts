import { beginCheck, guard, wrongArgument } from "../../internal/api/extend.ts";
import type { AnyClass, CheckLogic, Class, Verdict } from "../../internal/api/extend.ts";
import { firstFailure, type Link, type Mode } from "../../internal/api/chain.ts";
import { isInstance, isNullish, itemsOf } from "../../internal/api/inspect.ts";
import { detailsOfFailure } from "../../internal/api/message.ts";
import type { ElementOf } from "../support/expected_types.ts";
import { type Family, ITERABLE } from "../support/family.ts";
import { elementsReport, indexesWhere, type Items } from "./items.ts";

/** The options of the checks on every element. */
export interface EveryOptions {
  /** Lets a collection without elements pass, which otherwise fails as it verifies nothing. */
  readonly allowEmpty?: boolean | undefined;
}

/** The checks that hold for every element. */
export interface EveryChecks<T, M extends Mode> {
  /**
   * Has no element that is null or undefined.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check([0, "", false]).containsNoNull();
   * ```
   */
  containsNoNull(): Link<T, M>;
  /**
   * Has elements, and all are instances of `type`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check([new TypeError(), new RangeError()]).containsOnlyInstancesOf(Error);
   * ```
   */
  containsOnlyInstancesOf(type: AnyClass, options?: EveryOptions): Link<T, M>;
  /**
   * Has elements, and `predicate` is true for all.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check([2, 4]).containsOnlyElementsThatMatch((n) => n % 2 === 0);
   * ```
   */
  containsOnlyElementsThatMatch(
    predicate: (element: ElementOf<T>) => boolean,
    options?: EveryOptions,
  ): Link<T, M>;
  /**
   * Has elements, and all pass the checks in `body`, which cannot be async.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(["tea", "jam"]).allSatisfy((sku) => check(sku).hasSize(3));
   * ```
   *
   * @throws {CheckUsageError} If `body` returns a promise, or a boolean as a predicate does.
   */
  allSatisfy(body: (element: ElementOf<T>) => void, options?: EveryOptions): Link<T, M>;
}

function beginEvery(context: Items, options: EveryOptions): CheckLogic<unknown> {
  guard.options(context, options, ["allowEmpty"]);
  const { allowEmpty = false } = options;
  if (typeof allowEmpty !== "boolean") {
    wrongArgument(context, "a boolean for allowEmpty", allowEmpty);
  }
  return beginCheck<unknown>(context).failEitherWayWhen(
    () => !allowEmpty && !itemsOf(context).has(0),
    "The {checked} is empty, so there is nothing to check. To accept that, pass { allowEmpty: true }.",
  );
}

/** A step that fails with a list of the wrong elements. */
function failFor(
  context: Items,
  isWrong: (item: unknown) => boolean,
  template: string,
): (sut: unknown, test: CheckLogic<unknown>) => void {
  return (_, test) => {
    const items = itemsOf(context).all();
    const wrong = indexesWhere(items, (index) => isWrong(items[index]));
    if (wrong.length > 0) test.fail(template, (print) => elementsReport(items, wrong, print));
  };
}

function containsNoNull(context: Items): Verdict {
  return beginCheck(context)
    .analyze(failFor(context, isNullish, "The {checked} contains null or undefined."))
    .onNegate("The {checked} contains no null or undefined, whereas it should contain one.")
    .endCheck();
}

function containsOnlyInstancesOf(context: Items, type: Class, options: EveryOptions = {}): Verdict {
  guard.class(context, type);
  const isWrong = (item: unknown): boolean => !isInstance(item, type);
  return beginEvery(context, options)
    .analyze(
      failFor(context, isWrong, "The {checked} has elements that are not of the {expected}."),
    )
    .defineExpectedType(type)
    .onNegate("The {checked} contains only instances of the {expected} whereas it should not.")
    .endCheck();
}

function containsOnlyElementsThatMatch(
  context: Items,
  predicate: (item: unknown) => unknown,
  options: EveryOptions = {},
): Verdict {
  const matches = guard.predicate(context, predicate);
  const template = "The {checked} has elements that do not match the predicate.";
  return beginEvery(context, options)
    .analyze(failFor(context, (item) => !matches(item), template))
    .onNegate("The {checked} has only elements that match the predicate whereas it should not.")
    .endCheck();
}

function allSatisfy(
  context: Items,
  body: (item: unknown) => unknown,
  options: EveryOptions = {},
): Verdict {
  guard.function(context, body);
  return beginEvery(context, options)
    .analyze((_, test) => {
      const { index, failure } = firstFailure(context, itemsOf(context), body) ?? {};
      if (failure === undefined) return;
      test.fail("The {checked} has an element that fails the checks, at [{index}]:", () => ({
        values: { index },
        details: detailsOfFailure(failure),
        focus: [index],
      }));
    })
    .onNegate("The {checked} has only elements that pass the checks whereas it should not.")
    .endCheck();
}

export const everyChecks: Family = {
  kinds: [ITERABLE],
  checks: { containsNoNull, containsOnlyInstancesOf, containsOnlyElementsThatMatch, allSatisfy },
  optional: { containsOnlyInstancesOf: 1, containsOnlyElementsThatMatch: 1, allSatisfy: 1 },
};
