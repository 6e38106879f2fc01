// Builds a `check`, with all its members, for one set of checks and one strategy.

import { refuseSurplus, requireFunction } from "../base/arguments.ts";
import type { Body } from "../logic/body.ts";
import { configured, type Settings } from "../logic/settings.ts";
import { noteCheck } from "../logic/tracking.ts";
import { firmIf } from "../logic/wrong_kind.ts";
import type { Style } from "../message/style.ts";
import { callSiteOf, type Entrance, onBehalfOf, place, throwAtCaller } from "./call_site.ts";
import type { Chain, ChainClass } from "./chain.ts";
import { customEntries, withChecks } from "./extend.ts";
import { Pending } from "./pending.ts";
import { consistently, eventually, type PollEnd, until } from "./polling.ts";
import { Position } from "./position.ts";
import { runSoftly } from "./soft.ts";
import { ASSUMED, type Strategy } from "./strategy.ts";

/** What makes one `check` differ from another. */
export interface Setup {
  readonly Check: ChainClass;
  readonly strategy: Strategy;
  readonly settings: Settings;
  /** Whether a custom check cannot have the name. */
  readonly isTaken: (name: string) => boolean;
  /** Runs the code given to `checkCode`, and gives the memo that the checks on code read. */
  readonly runCode: (target: unknown) => { readonly code: unknown };
}

type Poller = (body: Body, options: object, style: Style) => Promise<PollEnd>;

/** `check` itself and `check.code`. */
function starters({ Check, settings, runCode }: Setup, strategy: Strategy): object {
  function code(...args: unknown[]): Chain {
    const memo = onBehalfOf(code, () => {
      refuseSurplus("checkCode", args, 1, "It passes none on. Write checkCode(() => work(input)).");
      return runCode(args[0]);
    });
    const position = new Position(memo.code, strategy, settings);
    position.memo = memo;
    position.isAwaitable = true;
    return new Check(position);
  }

  return Object.assign(
    (value: unknown): Chain => new Check(new Position(value, strategy, settings)),
    { code },
  );
}

export function checkFunction(setup: Setup): unknown {
  const { strategy, settings } = setup;

  function extend(checks: unknown): unknown {
    const entries = onBehalfOf(extend, () => customEntries(checks, setup.isTaken));
    return checkFunction({
      ...setup,
      Check: withChecks(setup.Check, entries),
      isTaken: (name) => entries.some((entry) => entry.name === name) || setup.isTaken(name),
    });
  }

  function configure(options: unknown): unknown {
    const changed = onBehalfOf(configure, () => configured(settings, options));
    return checkFunction({ ...setup, settings: changed });
  }

  function all(body: Body): Promise<void> | undefined {
    try {
      requireFunction("check.all", body);
      const checkFor = (soft: Strategy): unknown => checkFunction({ ...setup, strategy: soft });
      return runSoftly(body, checkFor, strategy, settings.style, all);
    } catch (error) {
      return throwAtCaller(place(error, all));
    }
  }

  function polling(poll: Poller): Entrance {
    return function entrance(body: Body, options: object = {}): Promise<unknown> {
      const site = callSiteOf(entrance);
      const started = onBehalfOf(entrance, () => poll(body, options, settings.style));
      const outcome = started.then(({ failure, isFirm, value }) => {
        noteCheck(value);
        if (failure) strategy.report(place(firmIf(isFirm, strategy.errorFor(failure)), site));
        return value;
      });
      const pending = new Pending(outcome, site);
      strategy.started?.(pending);
      return pending;
    };
  }

  // An assumption throws at once, but an unfinished one is still a soft scope's to report.
  const assumed: Strategy = {
    ...ASSUMED,
    opened: (chain) => strategy.opened?.(chain),
    closed: (chain) => strategy.closed?.(chain),
    started: (pending) => strategy.started?.(pending),
  };
  return Object.assign(starters(setup, strategy), {
    extend,
    configure,
    all,
    eventually: polling(eventually),
    consistently: polling(consistently),
    until: polling(until),
    assume: starters(setup, assumed),
  });
}
