// Builds a `check`, with all its members, for one set of checks and one strategy.

import {
  loopIndexIn,
  refuseSurplus,
  requireFunction,
  withoutLoopIndex,
} from "../base/arguments.ts";
import { cannot } from "../base/errors.ts";
import type { Body } from "../builder/body.ts";
import type { Settings } from "../builder/context.ts";
import { configured } from "../builder/settings.ts";
import { noteCheck } from "../builder/tracking.ts";
import { callSiteOf, type EntryPoint, onBehalfOf, pointAt, throwAtCaller } from "./call_site.ts";
import type { Chain, ChainClass } from "./chain.ts";
import { addChecks, customDefinitions } from "./extend.ts";
import { Pending } from "./pending.ts";
import { type PollKind, startPolling } from "./polling.ts";
import { Position } from "./position.ts";
import { runSoftly } from "./soft.ts";
import { assuming, type Strategy } from "./strategy.ts";
import { reportDoubt } from "./report_doubt.ts";

/** The checks and settings of one `check`. Where its failures go is its `Strategy`. */
export interface Setup {
  readonly Check: ChainClass;
  readonly settings: Settings;
  /** Whether a custom check cannot have the name. */
  readonly isTaken: (name: string) => boolean;
  /** Runs the code given to `checkCode`, and gives the memo that the checks on code read. */
  readonly runCode: (target: unknown) => { readonly code: unknown };
}

/** A function with members. */
type Starter = EntryPoint & Record<string, unknown>;

const ADVICE_FOR_CHECK =
  "Write check(actual).isEqualTo(expected), or for a message .because(text).";
const ADVICE_FOR_CODE = "It passes none on. Write checkCode(() => work(input)).";

/** `check` itself, with `check.code`. */
function starter({ Check, settings, runCode }: Setup, strategy: Strategy): Starter {
  let nextIndex = 0;

  /**
   * `Array.from(values, check)` adds an index, which looks like the 2 of `check(total, 2)`. Only a
   * number that counts up from 0 can be an index.
   */
  function requireOneValue(name: string, args: unknown[], advice: string, at: EntryPoint): void {
    if (args.length === 0) cannot("use check", "it needs a value, and got none.");
    const index = loopIndexIn(args);
    if (index !== 0 && index !== nextIndex) return refuseSurplus(name, args, 1, advice);
    nextIndex = index + 1;
    const inLoop = `If it is the index of a loop, write (item) => ${name}(item).`;
    reportDoubt(name, `it ignores its second argument. ${advice} ${inLoop}`, settings, at);
  }

  function check(...args: unknown[]): Chain {
    if (args.length !== 1) {
      onBehalfOf(check, () => requireOneValue("check", args, ADVICE_FOR_CHECK, check));
    }
    return new Check(new Position(args[0], strategy, settings));
  }

  function code(...args: unknown[]): Chain {
    try {
      if (args.length > 1) requireOneValue("checkCode", args, ADVICE_FOR_CODE, code);
      const memo = runCode(args[0]), position = new Position(memo.code, strategy, settings);
      position.memo = memo;
      position.isAwaitable = true;
      return new Check(position);
    } catch (error) {
      throw pointAt(error, code);
    }
  }

  check.code = code;
  return check as unknown as Starter;
}

export function checkFunction(setup: Setup, strategy: Strategy): unknown {
  const { settings } = setup;

  function extend(checks: unknown): unknown {
    const definitions = onBehalfOf(extend, () => customDefinitions(checks, setup.isTaken));
    return checkFunction({
      ...setup,
      Check: addChecks(
        class Check extends setup.Check {},
        definitions.keys(),
        (name) => definitions.get(name)!,
      ),
      isTaken: (name) => definitions.has(name) || setup.isTaken(name),
    }, strategy);
  }

  function configure(...args: unknown[]): unknown {
    const changed = onBehalfOf(configure, () => {
      const advice = "Put all the options in one object.";
      refuseSurplus("check.configure", withoutLoopIndex(args), 1, advice);
      return configured(settings, args[0]);
    });
    return checkFunction({ ...setup, settings: changed }, strategy);
  }

  function all(...args: [body: Body]): Promise<void> | undefined {
    const body = args[0];
    try {
      requireFunction("check.all", body);
      refuseSurplus("check.all", withoutLoopIndex(args), 1, "Put all the checks in one body.");
      const checkFor = (soft: Strategy): unknown => checkFunction(setup, soft);
      return runSoftly(body, checkFor, strategy, settings, all);
    } catch (error) {
      return throwAtCaller(pointAt(error, all));
    }
  }

  function polling(kind: PollKind): EntryPoint {
    return function entryPoint(body: Body, options: object = {}): Promise<unknown> {
      const site = callSiteOf(entryPoint);
      const started = onBehalfOf(entryPoint, () => startPolling(kind, body, options, settings));
      const outcome = started.then(({ failure, value, doubt }) => {
        noteCheck(value);
        reportDoubt(`check.${kind}`, doubt, settings, site);
        if (failure === undefined) return value;
        const error = pointAt(strategy.errorFor(failure), site);
        // What follows `until` needs its value, so not even a soft scope can go on.
        if (kind === "until") throw error;
        return strategy.report(error);
      });
      const pending = new Pending(outcome, site);
      strategy.started?.(pending);
      return pending;
    };
  }

  // Assigned one by one: each `check.all` builds a `check`, and `Object.assign` is slow here.
  const check = starter(setup, strategy);
  check.extend = extend;
  check.configure = configure;
  check.all = all;
  check.eventually = polling("eventually");
  check.consistently = polling("consistently");
  check.until = polling("until");
  check.assume = starter(setup, assuming(strategy));
  return check;
}
