import { requireFunction } from "../base/arguments.ts";
import { hide, stopOf } from "../base/errors.ts";
import { silence } from "../base/values.ts";
import { plainMessage } from "../message/failure.ts";
import { skip } from "../runners/skipping.ts";
import { isVitest } from "../runners/vitest.ts";
import { onBehalfOf } from "./call_site.ts";

/**
 * Wraps a test so that a `check.assume` that does not hold skips it, with the reason. The test
 * takes what it would take unwrapped: a context, fixtures, a case of a table, or `done`.
 *
 * ```ts
 * import { check, skippable } from "@checkthat/check";
 * Deno.test("runs on Plan 9", skippable(() => {
 *   check.assume<string>(Deno.build.os).because("needs Plan 9").isEqualTo("plan9");
 * }));
 * ```
 *
 * @param test The function that the runner would be given.
 */
export function skippable<Args extends unknown[], This = unknown>(
  test: (this: This, ...args: Args) => unknown,
):
  & ((this: This, ...args: Args) => Promise<void>)
  // Jest's types refuse a test that both takes `done` and gives a promise.
  & (Args extends [done: (...args: never[]) => unknown] ? (this: This) => Promise<void>
    : unknown);
export function skippable(test: Test): Test {
  onBehalfOf(skippable, () => requireFunction("skippable", test));
  // It declares no parameter, or Jest and Mocha would pass `done` and ignore its promise.
  async function wrapped(this: unknown, ...args: unknown[]): Promise<void> {
    try {
      await runTest(test, this, args);
    } catch (error) {
      if (stopOf(error) !== "assumption") throw error;
      await skip(plainMessage(error).replace(/\n\t?/g, " "), this, args);
    }
  }
  // Vitest and Playwright read which fixtures a test wants from its source.
  hide(wrapped, "toString", () => test.toString());
  // Deno and node:test can take a test's name from its function.
  hide(wrapped, "name", test.name);
  return wrapped;
}

type Test = (this: unknown, ...args: unknown[]) => unknown;

/** As in the runners, a parameter beyond the arguments is `done`. Vitest has no such thing. */
function runTest(test: Test, self: unknown, args: unknown[]): unknown {
  if (test.length !== args.length + 1 || isVitest) {
    return test.apply(self, args);
  }
  let done: (error?: unknown) => void;
  const isDone = new Promise<void>((resolve, reject) => {
    done = (error) => error ? reject(error) : resolve();
  });
  // The test may throw after it has given `done` an error.
  silence(isDone);
  return Promise.all([isDone, test.call(self, ...args, done!)]);
}
