// The object that `check(value)` and each check return. It holds a position, or a promise of one.

import { requireString } from "../base/arguments.ts";
import { cannot } from "../base/errors.ts";
import { IS_PENDING, isThenable } from "../base/values.ts";
import { IS_UNFINISHED } from "../builder/body.ts";
import { isVerdictRecord } from "../builder/verdict.ts";
import { type CheckDefinition, conclude, positionFor, runCheck } from "./apply.ts";
import {
  type CallSite,
  callSiteOf,
  type EntryPoint,
  onBehalfOf,
  pointAt,
  throwAtCaller,
} from "./call_site.ts";
import { Pending } from "./pending.ts";
import type { Position } from "./position.ts";
import { reportDoubt } from "./report_doubt.ts";

type Then = Promise<unknown>["then"];

export type ChainClass = new (position: Position, pending?: Pending<Position>) => Chain;

/** Makes the method that runs a check. */
export let methodFor: (name: string, define: (name: string) => CheckDefinition) => EntryPoint;

function getter(name: string): EntryPoint {
  return Object.getOwnPropertyDescriptor(Chain.prototype, name)!.get!;
}

export class Chain {
  /** While the chain is pending, the last position that is known. */
  #position: Position;
  readonly #pending: Pending<Position> | undefined;

  constructor(position: Position, pending?: Pending<Position>) {
    this.#position = position;
    this.#pending = pending;
    if (pending !== undefined) position.strategy.started?.(pending);
    else if (!position.isLink && !position.isStopped) position.strategy.opened?.(position);
  }

  static {
    methodFor = (name, define) => {
      let definition: CheckDefinition | undefined;
      return function method(this: Chain, ...args: unknown[]): Chain {
        try {
          return this.#check(definition ??= define(name), args, method);
        } catch (error) {
          return throwAtCaller(pointAt(error, method));
        }
      };
    };
  }

  #check(definition: CheckDefinition, args: unknown[], method: EntryPoint): Chain {
    if (this.#pending !== undefined) {
      const site = callSiteOf(method);
      const { value } = this.#position, headStart = definition.headStart?.(value, args);
      const link = this.#pending.claim().then(async (from) => {
        if (from.isStopped) return from;
        const position = positionFor(from, definition);
        if (from.value === value) position.headStart = headStart;
        return conclude(position, await runCheck(position, definition, args), site);
      });
      const ended = headStart === undefined ? link : link.finally(() => headStart.stop());
      return this.#at(this.#position, new Pending(ended, site));
    }
    const from = this.#position;
    from.strategy.closed?.(from);
    if (from.isStopped) return this;
    const position = positionFor(from, definition);
    const result = runCheck(position, definition, args);
    if (isVerdictRecord(result) || !isThenable(result)) {
      return this.#at(conclude(position, result, method));
    }
    const site = callSiteOf(method);
    const link = Promise.resolve(result).then((verdict) => conclude(position, verdict, site));
    return this.#at(from, new Pending(link, site));
  }

  #at(position: Position, pending?: Pending<Position>): Chain {
    return new (this.constructor as ChainClass)(position, pending);
  }

  /** A step that is not a check. */
  #step(move: (position: Position) => Position): Chain {
    const pending = this.#pending;
    if (pending !== undefined) {
      return this.#at(this.#position, new Pending(pending.claim().then(move), pending.site));
    }
    this.#position.strategy.closed?.(this.#position);
    this.#position.doubtIfLast = undefined;
    return this.#at(move(this.#position));
  }

  get and(): Chain {
    return this.#step((position) => position.copy());
  }

  get not(): Chain {
    try {
      return this.#step((position) => position.not());
    } catch (error) {
      return throwAtCaller(pointAt(error, getter("not")));
    }
  }

  get which(): Chain {
    try {
      return this.#step((position) => position.which());
    } catch (error) {
      return throwAtCaller(pointAt(error, getter("which")));
    }
  }

  get value(): unknown {
    if (this.#pending !== undefined) {
      onBehalfOf(
        getter("value"),
        () =>
          cannot("read .value yet", "the chain is asynchronous. Await it, which gives the value."),
      );
    }
    const position = this.#position;
    if (position.firstCheck !== undefined) position.strategy.closed?.(position);
    position.doubtIfLast = undefined;
    return position.value;
  }

  as(name: string): Chain {
    onBehalfOf(Chain.prototype.as, () => requireString("as", name));
    return this.#step((position) => Object.assign(position.copy(), { name }));
  }

  because(reason: string | undefined): Chain {
    if (reason === undefined) return this.and;
    onBehalfOf(Chain.prototype.because, () => requireString("because", reason));
    return this.#step((position) => Object.assign(position.copy(), { reason }));
  }

  inFull(): Chain {
    return this.#step((position) => position.inFull());
  }

  get then(): Then | undefined {
    if (this.#pending === undefined && !this.#position.isAwaitable) return undefined;
    const site = this.#pending?.site ?? callSiteOf(getter("then"));
    return (onPass, onFail) =>
      (this.#pending?.claim() ?? Promise.resolve(this.#position))
        .then((position) => valueAt(this.#position = position, site))
        .then(onPass, onFail);
  }

  catch(onFail: (error: unknown) => unknown): Promise<unknown> {
    return Promise.resolve<unknown>(this).catch(onFail);
  }

  finally(onEnd: () => void): Promise<unknown> {
    return Promise.resolve<unknown>(this).finally(onEnd);
  }

  get [IS_PENDING](): boolean {
    return this.#pending !== undefined;
  }

  get [IS_UNFINISHED](): boolean {
    const { isLink, isStopped } = this.#position;
    return !isLink && !isStopped;
  }
}

function valueAt(position: Position, site: CallSite): unknown {
  position.strategy.closed?.(position);
  try {
    if (position.isStopped || (position.firstCheck !== undefined && !position.isNegated)) {
      reportDoubt(position.checkName, position.doubtIfLast, position.settings, site);
      // `await` would go on to wait for a checked promise, and throw its rejection.
      return position.isCustom && isThenable(position.value) ? undefined : position.value;
    }
    return cannot("await an unfinished chain", "it verifies nothing. End it with a check.");
  } catch (error) {
    throw pointAt(error, site);
  }
}
