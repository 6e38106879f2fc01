// Builds a `check`, with all its members, for one set of checks and one strategy.

import { requireFunction } from "../base/arguments.ts";
import type { Settings } from "../logic/settings.ts";
import type { Failure } from "../message/compose.ts";
import { callSiteOf, type Entrance, onBehalfOf, place } from "./call_site.ts";
import type { Chain, ChainClass } from "./chain.ts";
import { customEntries, withChecks } from "./extend.ts";
import { Pending } from "./pending.ts";
import { consistently, eventually } from "./polling.ts";
import { Position } from "./position.ts";
import { runSoftly } from "./soft.ts";
import { ASSUMED, type Strategy } from "./strategy.ts";

/** Runs the code given to `checkCode`, and gives the memo that the checks on code read. */
export type CodeRunner = (target: unknown) => { readonly code: unknown };

type Poller = (body: () => unknown, options: object) => Promise<Failure | undefined>;

export function checkFunction(
  Check: ChainClass,
  strategy: Strategy,
  settings: Settings,
  run: CodeRunner,
): unknown {
  function code(target: unknown): Chain {
    const memo = onBehalfOf(code, () => run(target));
    const position = new Position(memo.code, strategy, settings);
    position.memo = memo;
    position.isAwaitable = true;
    return new Check(position);
  }

  function extend(checks: unknown): unknown {
    const Extended = onBehalfOf(extend, () => withChecks(Check, customEntries(checks)));
    return checkFunction(Extended, strategy, settings, run);
  }

  function all(body: (check: unknown) => unknown): Promise<void> | undefined {
    try {
      requireFunction("check.all", body);
      return runSoftly((soft) => body(checkFunction(Check, soft, settings, run)), strategy, all);
    } catch (error) {
      throw place(error, all);
    }
  }

  function polling(poll: Poller): Entrance {
    return function entrance(body: () => unknown, options: object = {}): Promise<void> {
      const site = callSiteOf(entrance);
      const outcome = onBehalfOf(entrance, () => poll(body, options)).then((failure) => {
        if (failure !== undefined) strategy.report(place(strategy.errorFor(failure), site));
      });
      const pending = new Pending(outcome, site);
      strategy.started?.(pending);
      return pending;
    };
  }

  // An assumption throws at once, but an unfinished one is still a soft scope's to report.
  const assumed: Strategy = {
    ...ASSUMED,
    opened: strategy.opened?.bind(strategy),
    closed: strategy.closed?.bind(strategy),
    started: strategy.started?.bind(strategy),
  };
  return Object.assign(
    (value: unknown): Chain => new Check(new Position(value, strategy, settings)),
    {
      code,
      extend,
      all,
      eventually: polling(eventually),
      consistently: polling(consistently),
      assume: (value: unknown): Chain => new Check(new Position(value, assumed, settings)),
    },
  );
}
