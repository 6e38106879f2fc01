import { answerOf } from "../base/arguments.ts";
import { cannot } from "../base/errors.ts";
import { type AnyClass, isNullish, isThenable, silence } from "../base/values.ts";
import { sequenceOf } from "../inspect/items/sequence.ts";
import {
  type Expectation,
  MessageOption,
  type MessageOptions,
  type Name,
  type Statement,
} from "../message/report.ts";
import type { CheckLogic } from "./check_logic.ts";
import {
  type Context,
  type InternalContext,
  type Label,
  nameFor,
  requireContext,
} from "./context.ts";
import { Trace } from "./tracking.ts";
import { type NarrowingVerdict, type Navigation, type Verdict, VerdictRecord } from "./verdict.ts";
import { doubt } from "./doubt.ts";

/**
 * Starts a check. Add steps to it, and return what `endCheck()` gives.
 *
 * ```ts
 * import { check } from "@checkthat/check";
 * import { beginCheck, type Context } from "@checkthat/check/extend";
 * const isEven = (context: Context<number>) =>
 *   beginCheck(context)
 *     .failWhen((sut) => sut % 2 !== 0, "The {checked} is odd.")
 *     .onNegate("The {checked} is even whereas it should not be.")
 *     .endCheck();
 * check.extend({ isEven })(4).isEven();
 * ```
 *
 * @param context The first parameter of the check.
 * @throws {CheckUsageError} If `context` is not that of a running check.
 */
export function beginCheck<T>(context: Context<T>): CheckLogic<T> {
  const internal = requireContext("beginCheck", context);
  const record = internal.lastRecord = new VerdictRecord(internal.lastRecord);
  return new Builder(internal, record, internal.value, internal.name);
}

class Builder<T> implements CheckLogic<T> {
  readonly #context: InternalContext;
  readonly #record: VerdictRecord;
  readonly #sut: T;
  #name: Name | undefined;

  constructor(context: InternalContext, record: VerdictRecord, sut: T, name: Name | undefined) {
    this.#context = context;
    this.#record = record;
    this.#sut = sut;
    this.#name = name;
  }

  #statement(template: string, options: MessageOptions | undefined): Statement {
    return { template, options, value: this.#sut, name: this.#name };
  }

  #holds(predicate: (sut: T) => boolean): boolean {
    const answer = predicate(this.#sut);
    return typeof answer === "boolean" ? answer : answerOf(this.#context.checkName, answer);
  }

  #expect(
    form: Expectation["form"],
    value: unknown,
    comparison: string | undefined,
    negatedComparison = "different from",
  ): this {
    this.#record.expectation = { form, value, comparison, negatedComparison };
    return this;
  }

  failWhen(predicate: (sut: T) => boolean, template: string, options?: MessageOptions): this {
    if (this.#record.failure === undefined && this.#holds(predicate)) this.fail(template, options);
    return this;
  }

  failEitherWayWhen(
    predicate: (sut: T) => boolean,
    template: string,
    options?: MessageOptions,
  ): this {
    if (this.#record.failure === undefined && this.#holds(predicate)) {
      this.#record.failsUnderNot = true;
      this.fail(template, options);
    }
    return this;
  }

  failIfNull(template = "The {checked} is null."): CheckLogic<NonNullable<T>> {
    this.failEitherWayWhen(isNullish, template, MessageOption.NoCheckedBlock);
    return this as CheckLogic<T> as CheckLogic<NonNullable<T>>;
  }

  fail(template: string, options?: MessageOptions): this {
    if (this.#record.isJudged && this.#record.failure === undefined) {
      doubt(
        this.#context,
        "one of its steps failed after it had ended. If that counts, await the work before " +
          "endCheck. If not, stop the work when the check ends.",
      );
    }
    this.#record.failure ??= this.#statement(template, options);
    return this;
  }

  analyze(analysis: (sut: T, test: CheckLogic<T>) => void): this {
    if (this.#record.failure !== undefined) return this;
    const trace = new Trace();
    const result: unknown = analysis(this.#sut, this);
    if (isThenable(result)) {
      silence(result);
      cannot(
        `use ${this.#context.checkName}`,
        "its analyze step returned a promise. Make the check async, and await before beginCheck.",
      );
    }
    const isAnswer = typeof result === "boolean" || result === null;
    if (isAnswer && analysis.length < 2 && !trace.hasChecked) {
      doubt(
        this.#context,
        "its analyze step returned an answer, which nothing reads. If that is a condition, give " +
          "it to failWhen. If not, put the step in braces, so that it returns nothing.",
      );
    }
    return this;
  }

  checkSutAttributes<Part>(extract: (sut: T) => Part, label: string): CheckLogic<Part> {
    const part = this.#record.failure === undefined ? extract(this.#sut) : undefined as Part;
    return new Builder(this.#context, this.#record, part, label);
  }

  setSutName(name: string): this {
    const { failure } = this.#record;
    // An earlier step may have failed on this same value, and its message gets the name too.
    if (failure && failure.name === this.#name && Object.is(failure.value, this.#sut)) {
      this.#record.failure = { ...failure, name };
    }
    this.#name = name;
    return this;
  }

  defineExpectedValue(value: unknown, comparison?: string, negated?: string): this {
    return this.#expect("value", value, comparison, negated);
  }

  defineExpectedValues(values: Iterable<unknown>, comparison?: string, negated?: string): this {
    const list = Array.isArray(values) ? values : sequenceOf(values, this.#context.reader).all();
    return this.#expect("values", list, comparison, negated);
  }

  definePossibleValues(values: Iterable<unknown>): this {
    return this.defineExpectedValues(values, "one of these", "none of these");
  }

  defineExpectedType(type: AnyClass): this {
    return this.#expect("type", type, undefined);
  }

  comparingTo(value: unknown, comparison: string, negated: string): this {
    return this.#expect("given", value, comparison, negated);
  }

  setValuesIndex(index: number): this {
    this.#record.index = index;
    return this;
  }

  onNegate(template: string, options?: MessageOptions): this {
    if (this.#context.isNegated) this.#record.negation = this.#statement(template, options);
    return this;
  }

  onNegateWhen(predicate: (sut: T) => boolean, template: string, options?: MessageOptions): this {
    if (!this.#context.isNegated) return this;
    (this.#record.negationCases ??= []).push({
      applies: () => this.#holds(predicate),
      statement: this.#statement(template, options),
    });
    return this;
  }

  cantBeNegated(): this {
    this.#record.isNegatable = false;
    return this;
  }

  endCheck(): Verdict {
    this.#record.isEnded = true;
    return this.#record as unknown as Verdict;
  }

  endCheckWhich<Part>(part: Part, label?: Label): Verdict<Part> {
    this.#record.part = { value: part, name: nameFor(this.#context, label) };
    return this.endCheck() as Verdict<Part>;
  }

  endCheckAs<Narrow>(): NarrowingVerdict<Narrow> {
    return this.endCheck() as NarrowingVerdict<Narrow>;
  }

  navigateTo<Part>(part: Part, label?: Label): Navigation<Part> {
    this.#record.next = { value: part, name: nameFor(this.#context, label) };
    this.#record.isNavigation = true;
    return this.cantBeNegated().endCheck() as Navigation<Part>;
  }
}
