import { cannot } from "../base/errors.ts";
import type { HeadStart, InternalContext, Settings } from "../builder/context.ts";
import type { Subject, VerdictRecord } from "../builder/verdict.ts";
import type { Name } from "../message/report.ts";
import type { Strategy } from "./strategy.ts";
import { reportDoubt } from "./report_doubt.ts";

/**
 * A point in a chain. Each step makes a new one, so a chain in a variable can be used twice. The
 * members without a comment are explained in `InternalContext`.
 */
export class Position implements InternalContext {
  name: Name | undefined = undefined;
  reason: string | undefined = undefined;
  memo: unknown = undefined;
  checkName = "";
  headStart: HeadStart | undefined = undefined;
  isCustom = false;
  lastRecord: VerdictRecord | undefined = undefined;
  running: Position = this;
  bodyFailure: Error | undefined = undefined;
  /** The first doubt that the running check has raised. */
  doubt: string | undefined = undefined;
  doubtIfLast: string | undefined = undefined;
  isNegated = false;
  /** The position of the chain's first check, once there has been one. */
  firstCheck: Position | undefined = undefined;
  /** Whether the last step was a check. */
  isLink = false;
  /** What `.which` goes on with, or "negated" where `not` left nothing to go on with. */
  part: Subject | "negated" | undefined = undefined;
  /** After a soft failure, the rest of the chain does nothing. */
  isStopped = false;
  /** For code that may be asynchronous: awaiting gives the value even if it was not. */
  isAwaitable = false;

  constructor(public value: unknown, readonly strategy: Strategy, public settings: Settings) {}

  get reader(): object {
    return this.firstCheck ?? this;
  }

  /** Keeps a doubt for when the check passes. One that comes after that is reported at once. */
  addDoubt(reason: string): void {
    if (this.isLink) reportDoubt(this.checkName, reason, this.settings);
    else this.doubt ??= reason;
  }

  /** The next position on the same value. */
  copy(): Position {
    const next = new Position(this.value, this.strategy, this.settings);
    next.name = this.name;
    next.reason = this.reason;
    next.memo = this.memo;
    next.isNegated = this.isNegated;
    next.firstCheck = this.firstCheck;
    next.isStopped = this.isStopped;
    next.isAwaitable = this.isAwaitable;
    return next;
  }

  moveTo({ value, name }: Subject): this {
    this.value = value;
    this.name = name;
    this.memo = undefined;
    return this;
  }

  not(): Position {
    if (this.isNegated) cannot("use .not twice", "a double negation is hard to read. Remove both.");
    const next = this.copy();
    next.isNegated = true;
    return next;
  }

  inFull(): Position {
    const next = this.copy();
    next.settings = { ...this.settings, style: { ...this.settings.style, isInFull: true } };
    return next;
  }

  which(): Position {
    const { part } = this;
    if (this.isStopped) return this.copy();
    if (part === "negated") {
      cannot("use .which after .not", "a negated check finds no part. Remove one of them.");
    }
    if (part === undefined) {
      cannot("use .which here", "it follows only a check that finds a part. Use .and instead.");
    }
    return this.copy().moveTo(part);
  }
}
