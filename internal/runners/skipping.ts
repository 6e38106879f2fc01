// Tells the runner to skip a test that has already started.

import { isDeno } from "../base/runtime.ts";
import { hasMethod } from "../base/values.ts";
import { jasmineContext } from "./jasmine.ts";
import { isJest, skipInJest } from "./jest.ts";
import { runningVitestTest } from "./vitest.ts";

interface TestContext {
  skip(...args: unknown[]): unknown;
  /** Deno has this in place of `skip`. */
  step?(step: { name: string; ignore: boolean; fn(): void }): Promise<unknown>;
}

function contextOf(self: unknown, args: readonly unknown[]): TestContext | undefined {
  // The context comes after the case of a table and after fixtures. Vitest's `each` passes none.
  const holders = [runningVitestTest()?.context, args.at(-1), args[0], self];
  const found = holders.find((holder) => hasMethod(holder, "skip") || hasMethod(holder, "step"));
  return found as TestContext | undefined ?? jasmineContext();
}

/** Skips the test that was called with `self` and `args`. */
export async function skip(reason: string, self: unknown, args: readonly unknown[]): Promise<void> {
  const context = isJest ? undefined : contextOf(self, args);
  // Deno's `node:test` shows a test that skips itself as passed.
  const hidesSkip = context === undefined || (isDeno && hasMethod(context, "diagnostic"));
  if (hidesSkip) console.warn(`Skipped: ${reason}`);
  if (context === undefined) {
    if (isJest) skipInJest();
  } else if (!hasMethod(context, "skip")) {
    await context.step!({ name: `Skipped: ${reason}`, ignore: true, fn(): void {} });
  } else if ("expectedStatus" in context) {
    // Playwright's takes a condition first.
    context.skip(true, reason);
  } else {
    context.skip(reason);
  }
}
