import { beginCheck, MessageOption, misuse, wrongArgument } from "../../internal/api/extend.ts";
import type {
  AnyClass,
  CheckLogic,
  Class,
  MessageParts,
  Verdict,
} from "../../internal/api/extend.ts";
import { CheckUsageError, endCheckOn, memoOf } from "../../internal/api/chain.ts";
import type { Link, Mode, Modifiers, On } from "../../internal/api/chain.ts";
import {
  classOf,
  classOfPrototype,
  isInstance,
  isObject,
  peek,
} from "../../internal/api/inspect.ts";
import { duration } from "../../internal/api/message.ts";
import type { MemberChecks } from "../object/object.ts";
import type { Family } from "../support/family.ts";
import { doubtUnrunResult, doubtWhyItThrew } from "./doubts.ts";
import type { ErrorChecks } from "./error.ts";
import { messageAdvice, requireErrorClass } from "./error_class.ts";
import { failOnInnerCheck, returnedParts, thrownParts, withOutcome } from "./outcomes.ts";
import type { Code, Judgement } from "./outcomes.ts";
import { CodeRun, type Outcome } from "./run.ts";

/**
 * The way from a link back to the checks on the same run.
 * @internal
 */
export interface AndCode<Result, M extends Mode> {
  /** Goes on with the same run of the code. */
  readonly and: CodeChecks<Result, M["plain"]>;
}

/**
 * What a check on code returns. Its `Value` is what the code gave or threw.
 * @internal
 */
export type CodeLink<Value, Result, M extends Mode> =
  & AndCode<Result, M>
  & (M["isAwaited"] extends true ? Promise<Value> : { readonly value: Value });

/**
 * What `throws` returns: a link on the error, which offers the error checks without `.and`.
 * @internal
 */
export type ThrownLink<Thrown, Result, M extends Mode> = M["isNegated"] extends true
  ? CodeLink<unknown, Result, M>
  : Link<Thrown, M> & AndCode<Result, M> & ErrorChecks<Thrown, M> & MemberChecks<Thrown, M>;

/** The checks of one run of a function, or of a promise. */
export interface CodeChecks<Result, M extends Mode> extends Modifiers {
  /** Inverts the next check. */
  readonly not: CodeChecks<Result, M["inverse"]>;
  /**
   * Throws or rejects: with anything, or with an instance of `type` or of a subclass.
   *
   * ```ts
   * import { checkCode } from "@checkthat/check";
   * checkCode(() => BigInt("tea")).throws(SyntaxError);
   * await checkCode(Promise.reject(new Error("late"))).throws().withMessage("late");
   * ```
   *
   * @throws {CheckUsageError} For a class under `not`, which is ambiguous: use `doesNotThrow`.
   */
  throws<Thrown = unknown>(type?: AnyClass<Thrown>): ThrownLink<Thrown, Result, M>;
  /**
   * Throws an instance of `type` itself, not of a subclass.
   *
   * ```ts
   * import { checkCode } from "@checkthat/check";
   * checkCode(() => BigInt("tea")).throwsExactly(SyntaxError);
   * ```
   */
  throwsExactly<Thrown>(type: AnyClass<Thrown>): ThrownLink<Thrown, Result, M>;
  /**
   * Gives a promise that rejects: with anything, or with an instance of `type` or of a subclass. A
   * synchronous throw fails. Await the chain.
   *
   * ```ts
   * import { checkCode } from "@checkthat/check";
   * await checkCode(() => Promise.reject(new RangeError("low"))).rejects(RangeError);
   * ```
   */
  rejects<Thrown = unknown>(type?: AnyClass<Thrown>): ThrownLink<Thrown, Result, M["later"]>;
  /**
   * Neither throws nor rejects. The link's value is the result.
   *
   * ```ts
   * import { checkCode } from "@checkthat/check";
   * await checkCode(() => Promise.resolve(7)).doesNotThrow().and.whichResult().isEqualTo(7);
   * ```
   */
  doesNotThrow(): CodeLink<M["isNegated"] extends true ? unknown : Result, Result, M>;
  /**
   * Ends in less than `milliseconds` of real time, under fake timers too, except Bun's.
   *
   * ```ts
   * import { checkCode } from "@checkthat/check";
   * checkCode(() => [2, 1].sort()).lastsLessThan(5000);
   * ```
   */
  lastsLessThan(milliseconds: number): CodeLink<unknown, Result, M>;
  /**
   * Ends before the process has used `milliseconds` of CPU time.
   *
   * ```ts
   * import { checkCode } from "@checkthat/check";
   * checkCode(() => [2, 1].sort()).consumesLessThan(5000);
   * ```
   */
  consumesLessThan(milliseconds: number): CodeLink<unknown, Result, M>;
  /**
   * Goes on with the result, and fails if the code threw.
   *
   * ```ts
   * import { checkCode } from "@checkthat/check";
   * checkCode(() => 1 + 1).whichResult().isEqualTo(2);
   * ```
   */
  whichResult(): On<Result, M>;
}

/** The sentences of a check that the code ends in an error. */
interface Wording {
  readonly none: string;
  readonly other: string;
  readonly negated: string;
}

const THROWS: Wording = {
  none: "The {checked} did not throw.",
  other: "The {checked} threw something that is not of the {expected}:",
  negated: "The {checked} threw whereas it should not have:",
};
const THROWS_EXACTLY: Wording = {
  ...THROWS,
  other: "The {checked} threw something that is not exactly of the {expected}:",
};
const REJECTS: Wording = {
  none: "The {checked} did not reject.",
  other: "The {checked} rejected with something that is not of the {expected}:",
  negated: "The {checked} rejected whereas it should not have:",
};

function throwing(context: Code, wording: Wording, args: readonly [type?: Class]): Judgement {
  const { checkName, isNegated } = context, [type] = args;
  // An undefined class is most often a broken import, and would let any error pass.
  if (args.length > 0) requireErrorClass(context, type);
  const isWanted = (thrown: unknown): boolean =>
    type === undefined || (wording === THROWS_EXACTLY ? isExactInstance : isInstance)(thrown, type);
  if (type !== undefined && isNegated) {
    throw new CheckUsageError(
      `Cannot negate ${checkName} with a class: it could mean "throws nothing" or "throws another". ` +
        "Use doesNotThrow, or name the other class.",
    );
  }
  return withOutcome(context, (outcome, logic) => {
    failOnInnerCheck(logic, outcome, type);
    if (wording === REJECTS) failWithoutPromise(logic, outcome);
    if (!outcome.hasThrown) logic.fail(wording.none, returnedParts(outcome));
    else if (!isWanted(outcome.value)) logic.fail(wording.other, thrownParts(outcome));
    else if ((type ?? Error) === Error && wording !== THROWS_EXACTLY) {
      doubtWhyItThrew(context, outcome.value);
    }
    if (isNegated) {
      doubtUnrunResult(context, outcome);
      logic.onNegate(wording.negated, thrownParts(outcome));
    }
    if (type !== undefined) logic.defineExpectedType(type);
    return endCheckOn(context, logic, outcome.value);
  });
}

function isExactInstance(value: unknown, type: Class): boolean {
  return isObject(value) && classOf(value).identity === classOfPrototype(type.prototype).identity;
}

function failWithoutPromise(logic: CheckLogic<unknown>, outcome: Outcome): void {
  logic
    .failEitherWayWhen(
      () => !outcome.isAwaited && outcome.hasThrown,
      "The {checked} threw synchronously instead of returning a promise:",
      thrownParts(outcome),
    )
    .failEitherWayWhen(
      () => !outcome.isAwaited,
      "The {checked} did not return a promise.",
      returnedParts(outcome),
    );
}

function throws(context: Code, ...args: [type?: Class]): Judgement {
  const { outcome } = memoOf(context) as CodeRun, type = args[0];
  // A shortcut for the commonest pass, in which no guard and no doubt can apply.
  if (
    !context.isNegated && "hasThrown" in outcome && outcome.hasThrown && type !== Error &&
    type !== undefined &&
    peek(outcome.value, "constructor") === type && outcome.value instanceof type
  ) return endCheckOn(context, beginCheck(context), outcome.value);
  return throwing(context, THROWS, args);
}

function rejects(context: Code, ...args: [type?: Class]): Promise<Verdict> {
  return Promise.resolve(throwing(context, REJECTS, args));
}

function throwsExactly(context: Code, type: Class): Judgement {
  return throwing(context, THROWS_EXACTLY, [type]);
}

function doesNotThrow(context: Code): Judgement {
  return withOutcome(context, (outcome, logic) => {
    doubtUnrunResult(context, outcome);
    failOnInnerCheck(logic, outcome)
      .failWhen(() => outcome.hasThrown, THROWS.negated, thrownParts(outcome))
      .onNegate(THROWS.none, returnedParts(outcome));
    return endCheckOn(context, logic, outcome.value);
  });
}

function whichResult(context: Code): Judgement {
  return withOutcome(context, (outcome, logic) => {
    failOnInnerCheck(logic, outcome)
      .failWhen(
        () => outcome.hasThrown,
        "The {checked} has no result, since it threw:",
        thrownParts(outcome),
      );
    return logic.navigateTo(outcome.value, "result");
  });
}

function timed(
  verb: string,
  measure: (outcome: Outcome) => number,
  whyUnmeasurable: string,
): (context: Code, limit: number) => Judgement {
  return (context, limit) => {
    if (!(Number.isFinite(limit) && limit > 0)) {
      wrongArgument(context, "a time in milliseconds above zero", limit);
    }
    return withOutcome(context, (outcome, logic) => {
      doubtUnrunResult(context, outcome);
      const taken = measure(outcome);
      if (Number.isNaN(taken)) misuse(context, whyUnmeasurable);
      const options = (): MessageParts => ({
        flags: MessageOption.NoCheckedBlock,
        values: { verb, taken: duration(taken), limit: duration(limit) },
      });
      // Code that threw may be quick only for that reason. After `throws`, the throw is expected.
      if (outcome.hasThrown && context.value === (memoOf(context) as CodeRun).code) {
        failOnInnerCheck(logic, outcome).failEitherWayWhen(
          () => true,
          "The {checked} threw, so its time says nothing. If it is meant to, check throws first:",
          thrownParts(outcome),
        );
      }
      logic
        .failWhen(
          () => taken >= limit,
          "The {checked} {verb} {taken}, but the limit is {limit}.",
          options,
        )
        .onNegate(
          "The {checked} {verb} {taken}, which is under the limit of {limit}, whereas it should not be.",
          options,
        );
      return endCheckOn(context, logic, outcome.value);
    });
  };
}

export const codeChecks: Family = {
  kinds: [{
    words: "code given to checkCode",
    accepts: (_, context) => memoOf(context) instanceof CodeRun,
  }],
  checks: {
    throws,
    throwsExactly,
    rejects,
    doesNotThrow,
    whichResult,
    lastsLessThan: timed(
      "lasted",
      ({ times }) => times.milliseconds,
      "Bun's fake timers leave no real clock. Call useRealTimers first.",
    ),
    consumesLessThan: timed(
      "used the CPU for",
      ({ times }) => times.cpuMilliseconds,
      "this runtime does not tell CPU time.",
    ),
  },
  optional: { throws: 1, rejects: 1 },
  surplusAdvice: {
    throws: messageAdvice("throws"),
    throwsExactly: messageAdvice("throwsExactly"),
    rejects: messageAdvice("rejects"),
    doesNotThrow:
      "It fails for any error. For a message of your own, put .because(text) before it.",
    whichResult: "Write whichResult().isEqualTo(value).",
  },
};
