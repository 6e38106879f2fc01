// Runs one check at one position.

import { cannot } from "../base/errors.ts";
import { count, isThenable, typeInWords } from "../base/values.ts";
import type { Context, HeadStart } from "../builder/context.ts";
import { noteCheck } from "../builder/tracking.ts";
import { isVerdictRecord, type VerdictRecord } from "../builder/verdict.ts";
import { doubtWrongKind, isWrongKind } from "../builder/wrong_kind.ts";
import { type Failure, failureIn } from "../message/failure.ts";
import { tellRunnerOfCheck } from "../runners/check_count.ts";
import { type CallSite, callSiteOf, type EntryPoint, pointAt } from "./call_site.ts";
import type { Position } from "./position.ts";
import { reportDoubt } from "./report_doubt.ts";

export interface CheckDefinition {
  readonly name: string;
  /** Takes the arguments as one list: spreading 100,000 items a second time would overflow. */
  readonly run: (context: Context<unknown>, args: unknown[]) => unknown;
  /** How many arguments it needs. A missing one would be checked as undefined. */
  readonly arity: number;
  /** Whether the call makes sense on a promise. On all others, an `await` is missing. */
  readonly suitsPromise?:
    | ((context: Context<unknown>, args: readonly unknown[]) => boolean)
    | undefined;
  /** Starts work at the call that cannot wait for earlier, pending checks, such as listening. */
  readonly headStart?:
    | ((value: unknown, args: readonly unknown[]) => HeadStart | undefined)
    | undefined;
  readonly isCustom: boolean;
}

/** The new position at which a check runs. The chain goes on from it afterwards. */
export function positionFor(from: Position, { name, isCustom }: CheckDefinition): Position {
  const position = from.copy();
  position.checkName = name;
  (position.firstCheck ??= position).running = position;
  position.isCustom = isCustom;
  return position;
}

export function runCheck(
  position: Position,
  definition: CheckDefinition,
  args: unknown[],
): unknown {
  if (isThenable(position.value) && !definition.suitsPromise?.(position, args)) {
    cannot(
      `use ${definition.name} on a promise`,
      "an await is missing. Write check(await promise), or await checkCode(promise).",
    );
  }
  if (args.length < definition.arity) {
    cannot(
      `use ${definition.name}`,
      `it needs ${count(definition.arity, "argument")}, and got ${args.length}.`,
    );
  }
  return definition.run(position, args);
}

/** A custom check may begin several verdicts, and only the one that it returns is read. */
function doubtLostFailure(position: Position, result: VerdictRecord): void {
  for (let other = position.lastRecord; other !== undefined; other = other.previous) {
    const isLost = other.failure !== undefined &&
      (result.failure === undefined || (other.failsUnderNot && !result.failsUnderNot));
    if (!isLost && !other.isUnderWay) continue;
    return position.addDoubt(
      "a verdict that it did not return has failed, or has not ended. If that one counts, put " +
        "all the steps after one beginCheck, or return its executeCheck. If not, decide first, " +
        "and make only the verdict that is returned.",
    );
  }
}

function reportDoubts(position: Position, at: EntryPoint | CallSite): void {
  const { checkName, settings } = position;
  reportDoubt(checkName, position.doubt, settings, at);
  // An async chain reports its `doubtIfLast` at the `await` instead.
  if (position.doubtIfLast === undefined || typeof at !== "function") return;
  const site = callSiteOf(at);
  const report = (): void => {
    reportDoubt(checkName, position.doubtIfLast, settings, site);
    position.doubtIfLast = undefined;
  };
  // A misuse has to be thrown at the call, so it cannot wait to see what follows.
  if (settings.isStrict) report();
  else Promise.resolve().then(report);
}

/** A pack of checks may bring an earlier version of the builder, whose failures are text. */
function withLines(failure: Failure): Failure {
  return "message" in failure ? { ...failure, ...failureIn(failure) } : failure;
}

/** Judges a check's `result`: reports a failure at `at`, or readies `position` for the next step. */
export function conclude(position: Position, result: unknown, at: EntryPoint | CallSite): Position {
  const { checkName, isNegated, strategy } = position;
  if (!isVerdictRecord(result)) {
    return cannot(
      `use ${checkName}`,
      `it returned ${typeInWords(result)}, not a verdict. End it with "return …endCheck()".`,
    );
  }
  if (position.isCustom) doubtLostFailure(position, result);
  if (isNegated && position.bodyFailure !== undefined) doubtWrongKind(position);
  tellRunnerOfCheck();
  const failure = result.judge(position);
  if (failure === undefined && (position.doubt ?? position.doubtIfLast) !== undefined) {
    reportDoubts(position, at);
  }
  position.isNegated = false;
  position.isLink = !result.isNavigation;
  if (failure !== undefined) {
    const isWrong = result.failsUnderNot || (!isNegated && isWrongKind(position.bodyFailure));
    position.doubtIfLast = undefined;
    strategy.report(
      pointAt(strategy.errorFor({ ...withLines(failure), isWrongKind: isWrong }), at),
    );
    position.isStopped = true;
  } else if (isNegated) {
    position.part = "negated";
  } else {
    position.part = result.part;
    if (result.next !== undefined) position.moveTo(result.next);
    position.memo = result.memo ?? position.memo;
  }
  if (position.isLink || position.isStopped) {
    noteCheck(typeof at !== "function" || position.isAwaitable ? position.value : undefined);
  }
  return position;
}
