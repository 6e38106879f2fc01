import { wrongArgument } from "../../internal/api/extend.ts";
import { callBody, Stopwatch } from "../../internal/api/chain.ts";
import { isThenable } from "../../internal/api/inspect.ts";

export interface Outcome {
  readonly hasThrown: boolean;
  /** What was returned or thrown. */
  readonly value: unknown;
  /** Whether that came of a promise. */
  readonly isAwaited: boolean;
  readonly times: Stopwatch;
}

/** The one run of the code given to `checkCode`. */
export class Run {
  constructor(readonly code: () => unknown, readonly outcome: Outcome | Promise<Outcome>) {}
}

function returning(promise: unknown): () => unknown {
  return () => promise;
}

export function runCode(target: unknown): Run {
  if (typeof target !== "function" && !isThenable(target)) {
    const call = { value: target, checkName: "checkCode" };
    wrongArgument(call, "a function or a promise, as in checkCode(() => work())", target);
  }
  // A promise must not be the chain's value, or awaiting the chain would await it again.
  const code = typeof target === "function" ? target as () => unknown : returning(target);
  const stopwatch = new Stopwatch();
  let result: unknown;
  try {
    result = callBody(code);
  } catch (error) {
    return new Run(code, ended(stopwatch, true, error, false));
  }
  if (!isThenable(result)) return new Run(code, ended(stopwatch, false, result, false));
  return new Run(code, settled(stopwatch, result));
}

function ended(
  stopwatch: Stopwatch,
  hasThrown: boolean,
  value: unknown,
  isAwaited: boolean,
): Outcome {
  return { hasThrown, value, isAwaited, times: stopwatch.stop() };
}

function settled(stopwatch: Stopwatch, promise: PromiseLike<unknown>): Promise<Outcome> {
  return Promise.resolve(promise).then(
    (value) => ended(stopwatch, false, value, true),
    (error) => ended(stopwatch, true, error, true),
  );
}
