/** Why an assertion stays as it is. */
export class Refusal extends Error {
  readonly advice: string;

  constructor(reason: string, advice: string) {
    super(reason);
    this.advice = advice;
  }
}

export function leave(reason: string, advice = "Keep it, or rewrite it by hand"): never {
  throw new Refusal(reason, advice);
}
