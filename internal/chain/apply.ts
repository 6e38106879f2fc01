// Runs one check at one position.

import { misuse } from "../base/errors.ts";
import { count, isThenable, typeInWords } from "../base/values.ts";
import type { Context, HeadStart } from "../logic/context.ts";
import { wrongKindSince } from "../logic/execute.ts";
import { noteCheck } from "../logic/tracking.ts";
import { isRuling, type Ruling } from "../logic/verdict.ts";
import { firmIf, markBodies, unmarkBodies } from "../logic/wrong_kind.ts";
import { tellRunnerOfCheck } from "../runners/check_count.ts";
import { type CallSite, type Entrance, place } from "./call_site.ts";
import type { Position } from "./position.ts";

export interface Entry {
  readonly name: string;
  /** Takes the arguments as one list: spreading 100,000 items a second time would overflow. */
  readonly run: (context: Context<unknown>, args: unknown[]) => unknown;
  /** How many arguments it needs. A missing one would be checked as undefined. */
  readonly arity: number;
  /** Whether the call makes sense on a promise. On all others, an `await` is missing. */
  readonly suitsPromise?:
    | ((context: Context<unknown>, args: readonly unknown[]) => boolean)
    | undefined;
  /** Begins at the call what cannot wait for the checks before it, such as listening. */
  readonly headStart?:
    | ((value: unknown, args: readonly unknown[]) => HeadStart | undefined)
    | undefined;
  readonly isCustom: boolean;
}

/** The position that the check runs at, and that becomes its link. */
export function positionFor(from: Position, { name, isCustom }: Entry): Position {
  const position = from.copy();
  position.checkName = name;
  position.firstCheck ??= position;
  position.isCustom = isCustom;
  return position;
}

export function runCheck(position: Position, entry: Entry, args: unknown[]): unknown {
  if (isThenable(position.value) && !entry.suitsPromise?.(position, args)) {
    misuse(
      `use ${entry.name} on a promise`,
      "an await is missing. Write check(await promise), or await checkCode(promise).",
    );
  }
  if (args.length < entry.arity) {
    misuse(
      `use ${entry.name}`,
      `it needs ${count(entry.arity, "argument")}, and got ${args.length}.`,
    );
  }
  const mark = markBodies();
  const result = entry.run(position, args);
  if (!isRuling(result) || result.failure === undefined || result.isFirm) {
    unmarkBodies(mark);
    return result;
  }
  if (position.isNegated) return wrongKindSince(position, mark) ?? result;
  // A `not` further out must not invert it either.
  result.isFirm = unmarkBodies(mark) !== undefined;
  return result;
}

/** A custom check may begin several rulings, and only the one that it returns is read. */
function requireNoneLost({ checkName, lastRuling, isNegated }: Position, result: Ruling): void {
  for (let other = lastRuling; other !== undefined; other = other.previous) {
    if (other.isUnderWay) {
      misuse(`use ${checkName}`, "it ended before its executeCheck did. Return or await that.");
    }
    if (other.failure === undefined) continue;
    if (result.failure === undefined || (isNegated && other.isFirm && !result.isFirm)) {
      misuse(
        `use ${checkName}`,
        "it made a failing verdict and returned another. Put all its steps after one " +
          "beginCheck, or all its checks in one executeCheck, and return that.",
      );
    }
  }
}

/** Turns `position` into the link after its check, or reports the failure at `at`. */
export function conclude(position: Position, result: unknown, at: Entrance | CallSite): Position {
  const { checkName, isNegated, strategy } = position;
  if (!isRuling(result)) {
    return misuse(
      `use ${checkName}`,
      `it returned ${typeInWords(result)}, not a verdict. End it with "return …endCheck()".`,
    );
  }
  if (position.isCustom) requireNoneLost(position, result);
  tellRunnerOfCheck();
  const failure = result.judge(position);
  position.isNegated = false;
  position.isLink = !result.isNavigation;
  if (failure !== undefined) {
    strategy.report(place(firmIf(result.isFirm, strategy.errorFor(failure)), at));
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
