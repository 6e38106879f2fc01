/** Why an assertion stays as it is. */
export class Refusal extends Error {
  constructor(readonly reason: string, readonly advice: string) {
    super(reason);
  }
}

export function leave(reason: string, advice = "Keep it, or rewrite it by hand"): never {
  throw new Refusal(reason, advice);
}
