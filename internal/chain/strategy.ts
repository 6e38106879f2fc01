// Where a failure goes. One chain serves hard, assumed and soft checks.

import { AssumptionError, hide, newFailure } from "../base/errors.ts";
import { withoutColour } from "../message/colour.ts";
import type { Failure } from "../message/compose.ts";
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

export const HARD: Strategy = {
  errorFor({ message, view, options }: Failure): Error {
    const error = newFailure(message, options);
    for (const [key, value] of Object.entries(view ?? {})) hide(error, key, value);
    return error;
  },
  report: raise,
};

export const ASSUMED: Strategy = {
  errorFor: ({ message, options }: Failure): Error =>
    new AssumptionError(withoutColour(message), options),
  report: raise,
};
