// Why an assertion stays as it is.

import type { Finding, Node } from "../ast/syntax.ts";

const BY_HAND = "Keep it, or rewrite it by hand";

/** The report of an assertion that is not converted. */
export function leftAsItIs(node: Node, reason: string, advice: string = BY_HAND): Finding {
  return { node, message: `Left as it is: ${reason}.`, hint: `${advice}.` };
}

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
