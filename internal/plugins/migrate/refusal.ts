// Why an assertion stays as it is.

import type { Node } from "../ast/syntax.ts";

/** An assertion that is reported and not converted. */
export interface Left {
  readonly node: Node;
  readonly reason: string;
  readonly advice: string;
}

export const BY_HAND = "Keep it, or rewrite it by hand";

export class Refusal extends Error {
  readonly advice: string;

  constructor(reason: string, advice: string) {
    super(reason);
    this.advice = advice;
  }
}

/** Gives up on the assertion that is being converted. */
export function leave(reason: string, advice: string = BY_HAND): never {
  throw new Refusal(reason, advice);
}

export function leaveNegated(): never {
  return leave("under not it passes in several ways, and a chain says just one");
}
