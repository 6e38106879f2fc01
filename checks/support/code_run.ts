import { refuse } from "../../internal/base/arguments.ts";
import { isThenable } from "../../internal/base/values.ts";
import { callBody } from "../../internal/logic/body.ts";
import { Stopwatch } from "./stopwatch.ts";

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

export function runCode(target: unknown): Run {
  if (typeof target !== "function" && !isThenable(target)) {
    refuse("checkCode", "a function or a promise, as in checkCode(() => work())", target);
  }
  // A promise must not be the chain's value, or awaiting the chain would await it again.
  const code = typeof target === "function" ? target as () => unknown : (): unknown => target;
  const stopwatch = new Stopwatch();
  const end = (hasThrown: boolean, value: unknown, isAwaited = false): Outcome => (
    { hasThrown, value, isAwaited, times: stopwatch.stop() }
  );
  let result: unknown;
  try {
    result = callBody(code);
  } catch (error) {
    return new Run(code, end(true, error));
  }
  if (!isThenable(result)) return new Run(code, end(false, result));
  return new Run(
    code,
    Promise.resolve(result).then(
      (value) => end(false, value, true),
      (error) => end(true, error, true),
    ),
  );
}
