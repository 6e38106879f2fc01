// Runs one check at one position.

import { misuse } from "../base/errors.ts";
import { count, isThenable, typeInWords } from "../base/values.ts";
import type { Context } from "../logic/context.ts";
import { isRuling } from "../logic/verdict.ts";
import { prose } from "../message/escape.ts";
import { type CallSite, type Entrance, place } from "./call_site.ts";
import type { Position } from "./position.ts";

export interface Entry {
  readonly name: string;
  /** Takes the arguments as one list: spreading 100,000 items a second time would overflow. */
  readonly run: (context: Context<unknown>, args: unknown[]) => unknown;
  /** How many arguments it needs. A missing one would be checked as undefined. */
  readonly arity?: number;
  /** Whether the call makes sense on a promise. On all others, an `await` is missing. */
  readonly suitsPromise?: (context: Context<unknown>, args: readonly unknown[]) => boolean;
}

/** The position that the check runs at, and that becomes its link. */
export function positionFor(from: Position, { name }: Entry): Position {
  const position = from.copy();
  position.checkName = name;
  position.firstCheck ??= position;
  return position;
}

export function runCheck(position: Position, entry: Entry, args: unknown[]): unknown {
  if (isThenable(position.value) && !entry.suitsPromise?.(position, args)) {
    misuse(
      `use ${entry.name} on a promise`,
      "an await is missing. Write check(await promise), or await checkCode(promise).",
    );
  }
  if (args.length < (entry.arity ?? 0)) {
    misuse(
      `use ${entry.name}`,
      `it needs ${count(entry.arity!, "argument")}, and got ${args.length}.`,
    );
  }
  return entry.run(position, args);
}

/** Turns `position` into the link after its check, or reports the failure at `at`. */
export function conclude(position: Position, result: unknown, at: Entrance | CallSite): Position {
  const { checkName, isNegated, reason, strategy } = position;
  if (!isRuling(result)) {
    return misuse(
      `use ${checkName}`,
      `it returned ${typeInWords(result)}, not a verdict. End it with "return …endCheck()".`,
    );
  }
  const failure = result.judge(checkName, isNegated, position.settings.style);
  position.isNegated = false;
  position.isLink = !result.isNavigation;
  if (failure !== undefined) {
    const above = reason === undefined ? "" : `${prose(reason, 300)}\n`;
    strategy.report(place(strategy.errorFor({ ...failure, message: above + failure.message }), at));
    position.isStopped = true;
  } else if (isNegated) {
    position.part = "negated";
  } else {
    position.part = result.part;
    if (result.next !== undefined) position.moveTo(result.next);
    position.memo = result.memo ?? position.memo;
  }
  return position;
}
