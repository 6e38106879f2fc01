// Where a failure goes. One chain serves hard, assumed and soft checks.

import { AssumptionError } from "../base/errors.ts";
import { errorFor, type Failure } from "../message/failure.ts";
import { render, uncoloured } from "../message/lines.ts";
import type { Pending } from "./pending.ts";

export interface Strategy {
  errorFor(failure: Failure): Error;
  /** Throws the error, or keeps it and returns. */
  report(error: Error): void;
  /** Tells of a chain that needs a check to follow, and that one has. */
  opened?(chain: { readonly value: unknown }): void;
  closed?(chain: { readonly value: unknown }): void;
  /** Tells of a call that has to be awaited. */
  started?(pending: Pending<unknown>): void;
}

function raise(error: Error): never {
  throw error;
}

export const HARD: Strategy = { errorFor, report: raise };

export const ASSUMED: Strategy = {
  errorFor: ({ lines, linesWithoutFacts, options }: Failure): Error =>
    new AssumptionError(render(uncoloured(linesWithoutFacts?.() ?? lines)), options),
  report: raise,
};
