import { wrongArgument } from "../../internal/api/extend.ts";
import { callBody, Stopwatch } from "../../internal/api/chain.ts";
import { isThenable } from "../../internal/api/inspect.ts";

export interface Outcome {
  readonly hasThrown: boolean;
  /** What was returned or thrown. */
  readonly value: unknown;
  /** Whether the code gave a promise, so that `value` is its result or its reason. */
  readonly isAwaited: boolean;
  readonly times: Stopwatch;
}

/** The one run of the code given to `checkCode`. */
export class CodeRun {
  constructor(readonly code: () => unknown, readonly outcome: Outcome | Promise<Outcome>) {}
}

export function runCode(target: unknown): CodeRun {
  if (typeof target !== "function" && !isThenable(target)) {
    const call = { value: target, checkName: "checkCode" };
    wrongArgument(call, "a function or a promise, as in checkCode(() => work())", target);
  }
  // A promise must not be the chain's value, or awaiting the chain would await it again.
  const code = typeof target === "function" ? target as () => unknown : (): unknown => target;
  const stopwatch = new Stopwatch();
  const ended = (hasThrown: boolean, value: unknown, isAwaited: boolean): Outcome => ({
    hasThrown,
    value,
    isAwaited,
    times: stopwatch.stop(),
  });
  let result: unknown;
  try {
    result = callBody(code);
  } catch (error) {
    return new CodeRun(code, ended(true, error, false));
  }
  if (!isThenable(result)) return new CodeRun(code, ended(false, result, false));
  const outcome = Promise.resolve(result)
    .then((value) => ended(false, value, true), (error) => ended(true, error, true));
  return new CodeRun(code, outcome);
}
