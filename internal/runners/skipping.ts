// How each runner is told that a test which has started is skipped.

import { hasMethod } from "../base/values.ts";
import { runningVitestTest } from "./vitest.ts";

interface TestContext {
  skip(...args: unknown[]): unknown;
  step(step: { name: string; ignore: boolean; fn(): void }): Promise<unknown>;
}

/** Skips the test that was called with `self` and `args`. */
export async function skip(reason: string, self: unknown, args: readonly unknown[]): Promise<void> {
  // The context comes after the case of a table and after fixtures. Vitest's `each` passes none.
  const holders = [args.at(-1), args[0], self, runningVitestTest()?.context];
  const context = holders.find((holder) =>
    hasMethod(holder, "skip") || hasMethod(holder, "step")
  ) as
    | TestContext
    | undefined;
  if (context === undefined) {
    console.warn(`Skipped: ${reason}`);
  } else if (!hasMethod(context, "skip")) {
    await context.step({ name: `Skipped: ${reason}`, ignore: true, fn(): void {} });
  } else if ("expectedStatus" in context) {
    // Playwright's takes a condition first.
    context.skip(true, reason);
  } else {
    context.skip(reason);
  }
}
