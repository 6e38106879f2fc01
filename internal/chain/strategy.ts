// Where a failure goes. One chain serves hard, assumed and soft checks.

import { AssumptionError } from "../base/errors.ts";
import { errorFor, type Failure, plainLines } from "../message/failure.ts";
import { render } from "../message/lines.ts";
import type { Pending } from "./pending.ts";

export interface Strategy {
  errorFor(failure: Failure): Error;
  /** Throws the error, or keeps it and returns. */
  report(error: Error): void;
  /** Tells of a chain that needs a check to follow. `closed` tells that one has followed. */
  opened?(chain: { readonly value: unknown }): void;
  closed?(chain: { readonly value: unknown }): void;
  /** Tells of a call that has to be awaited. */
  started?(pending: Pending<unknown>): void;
}

function raise(error: Error): never {
  throw error;
}

export const HARD: Strategy = { errorFor, report: raise };

function assumptionError(failure: Failure): Error {
  return new AssumptionError(render(plainLines(failure)), failure.options);
}

/** An assumption throws at once, but an unfinished one is still the `outer` strategy's to report. */
export function assuming(outer: Strategy): Strategy {
  return {
    errorFor: assumptionError,
    report: raise,
    opened: (chain) => outer.opened?.(chain),
    closed: (chain) => outer.closed?.(chain),
    started: (pending) => outer.started?.(pending),
  };
}
