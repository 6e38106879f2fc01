import type { AnyClass } from "../base/values.ts";
import type { MessageOptions } from "../message/report.ts";
import type { Label } from "./context.ts";
import type { NarrowingVerdict, Navigation, Verdict } from "./verdict.ts";

/**
 * The steps of a check. `sut` is the value under test. In a template, `{checked}` and `{expected}`
 * name the two sides.
 */
export interface CheckLogic<T> {
  /** Fails when `predicate` is true. After a failure, later predicates don't run. */
  failWhen(
    predicate: (sut: T) => boolean,
    template: string,
    options?: MessageOptions,
  ): CheckLogic<T>;
  /** As `failWhen`, but `not` does not turn the failure into a pass: for invalid input. */
  failEitherWayWhen(
    predicate: (sut: T) => boolean,
    template: string,
    options?: MessageOptions,
  ): CheckLogic<T>;
  /** Fails for null and undefined, with or without `not`. */
  failIfNull(template?: string): CheckLogic<NonNullable<T>>;
  /** Always fails. For use inside `analyze`. */
  fail(template: string, options?: MessageOptions): CheckLogic<T>;
  /** Runs any logic, which reports through the steps of `test`. Skipped after a failure. */
  analyze(analysis: (sut: T, test: CheckLogic<T>) => void): CheckLogic<T>;
  /** Later steps see the extracted value, named `[label]`. */
  checkSutAttributes<Part>(extract: (sut: T) => Part, label: string): CheckLogic<Part>;
  /** Names the value. */
  setSutName(name: string): CheckLogic<T>;
  /** Adds the block "The expected value: comparison". */
  defineExpectedValue(value: unknown, comparison?: string, negated?: string): CheckLogic<T>;
  /** Adds the block "The expected values: comparison", with their count. */
  defineExpectedValues(
    values: Iterable<unknown>,
    comparison?: string,
    negated?: string,
  ): CheckLogic<T>;
  /** Adds the block "The expected values: one of these". */
  definePossibleValues(values: Iterable<unknown>): CheckLogic<T>;
  /** Adds a block that reads "an instance of type: Class". */
  defineExpectedType(type: AnyClass): CheckLogic<T>;
  /** Adds the block "The given value: comparison". */
  comparingTo(value: unknown, comparison: string, negated: string): CheckLogic<T>;
  /** Centres the window on a long collection or string at `index`. */
  setValuesIndex(index: number): CheckLogic<T>;
  /** The message when the negated check fails. Without one, `not` is a misuse. */
  onNegate(template: string, options?: MessageOptions): CheckLogic<T>;
  /** Picks this message instead when `predicate` holds. It changes no verdict. */
  onNegateWhen(
    predicate: (sut: T) => boolean,
    template: string,
    options?: MessageOptions,
  ): CheckLogic<T>;
  /** Makes `not` a misuse. */
  cantBeNegated(): CheckLogic<T>;
  /** Gives the verdict. */
  endCheck(): Verdict;
  /** Gives the verdict, and lets `.which` go on with `part`, named `[label]`. */
  endCheckWhich<Part>(part: Part, label?: Label): Verdict<Part>;
  /** Gives the verdict. After a pass, the types know the checked value to be a `Narrow`. */
  endCheckAs<Narrow>(): NarrowingVerdict<Narrow>;
  /** Ends a navigation: the chain goes on with `part`, named `[label]`. `not` is a misuse. */
  navigateTo<Part>(part: Part, label?: Label): Navigation<Part>;
}
