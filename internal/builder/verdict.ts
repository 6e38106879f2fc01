import { cannot } from "../base/errors.ts";
import { compose } from "../message/compose.ts";
import type { Failure } from "../message/failure.ts";
import type { Expectation, Name, Statement } from "../message/report.ts";
import type { Style } from "../message/values/style.ts";

/**
 * A verdict that has found nothing for `.which`.
 * @internal
 */
export interface PlainVerdict {
  /** Exists in the types only. */
  readonly "~verdict": true;
}

/**
 * A verdict that has found a `Part` for `.which`.
 * @internal
 */
export interface PartVerdict<Part> extends PlainVerdict {
  /** Exists in the types only. */
  readonly "~part": Part;
}

/** A verdict after which the chain knows the checked value to be a `Narrow`. */
export interface NarrowingVerdict<Narrow> extends PlainVerdict {
  /** Exists in the types only. */
  readonly "~narrow": Narrow;
}

/** A verdict that leads the chain to a `Part`, where a check has yet to follow. */
export interface Navigation<Part> extends PlainVerdict {
  /** Exists in the types only. */
  readonly "~destination": Part;
}

/** What a check returns. `Part` is the type of what `.which` goes on with. */
export type Verdict<Part = never> = [Part] extends [never] ? PlainVerdict : PartVerdict<Part>;

/** A value that a chain goes on with. */
export interface Subject {
  readonly value: unknown;
  readonly name: Name | undefined;
}

/** What a verdict needs to know of the call of its check. */
interface Call {
  readonly checkName: string;
  readonly isNegated: boolean;
  readonly isCustom: boolean;
  readonly reason: string | undefined;
  readonly settings: { readonly style: Style };
}

/** Registered, so that a pack of checks may bring its own copy of the builder. */
const IS_ENDED: unique symbol = Symbol.for("checkthat.verdict");

/** What the steps of one check have recorded. Nothing in it is text yet. */
export class VerdictRecord {
  failure: Statement | undefined = undefined;
  /** Whether `failure` stands under `not` too. */
  failsUnderNot = false;
  negation: Statement | undefined = undefined;
  negationCases: { applies: () => boolean; statement: Statement }[] | undefined = undefined;
  isNegatable = true;
  expectation: Expectation | undefined = undefined;
  index: number | undefined = undefined;
  isEnded = false;
  /** Whether it waits for a body that has not ended. */
  isUnderWay = false;
  isJudged = false;

  /** What `.which` goes on with. */
  part: Subject | undefined = undefined;
  /** What the chain goes on with in place of the checked value. */
  next: Subject | undefined = undefined;
  /** Whether this only leads to `next`, so that a check has yet to follow. */
  isNavigation = false;
  memo: unknown = undefined;

  /** `previous` is the record that the same check began before this one. */
  constructor(readonly previous?: VerdictRecord) {}

  get [IS_ENDED](): boolean {
    return this.isEnded;
  }

  /** The failure, if the check fails. */
  judge(call: Call): Failure | undefined {
    const { failure } = this, { checkName, isNegated } = call;
    this.isJudged = true;
    if (!isNegated) return failure && this.#compose(failure, call);
    if (!this.isNegatable) {
      cannot(`negate ${checkName}`, "it has no opposite. Remove .not, and check what should hold.");
    }
    // A check that fails either way may have stopped before it came to its negation.
    if (failure !== undefined && this.failsUnderNot) return this.#compose(failure, call);
    if (this.negation === undefined) {
      cannot(`negate ${checkName}`, "it has no message for that. Add an onNegate step to it.");
    }
    if (failure !== undefined) return undefined;
    const special = this.negationCases?.find(({ applies }) => applies());
    return this.#compose(special?.statement ?? this.negation, call);
  }

  #compose(statement: Statement, { isNegated, reason, settings, isCustom }: Call): Failure {
    const { expectation, index } = this, focus = index === undefined ? undefined : [index];
    const report = { statement, expectation, isNegated, focus, isBuiltIn: !isCustom, reason };
    return compose(report, settings.style);
  }
}

/** A shared verdict for a plain pass, which spares the commonest checks a builder. */
export const PASSED = Object.assign(new VerdictRecord(), { isEnded: true }) as unknown as Verdict;

export function isVerdictRecord(result: unknown): result is VerdictRecord {
  if (result instanceof VerdictRecord) return result.isEnded;
  return typeof result === "object" && result !== null &&
    (result as VerdictRecord)[IS_ENDED] === true;
}

export function recordOf(verdict: Verdict): VerdictRecord {
  return verdict as unknown as VerdictRecord;
}
