import { requireFunction } from "../base/arguments.ts";
import { stopOf } from "../base/errors.ts";
import { hasMethod } from "../base/values.ts";
import { plainMessage } from "../message/nested.ts";
import { onBehalfOf } from "./call_site.ts";

interface TestContext {
  skip(reason: string): unknown;
  step(step: { name: string; ignore: boolean; fn(): void }): Promise<unknown>;
}

/**
 * Wraps a test so that a `check.assume` that does not hold skips it, with the reason.
 *
 * ```ts
 * import { check, skippable } from "@checkthat/check";
 * Deno.test("runs on Plan 9", skippable(() => {
 *   check.assume<string>(Deno.build.os).because("needs Plan 9").isEqualTo("plan9");
 * }));
 * ```
 */
export function skippable<Args extends unknown[], This = unknown>(
  test: (this: This, ...args: Args) => unknown,
): (this: This, ...args: Args) => Promise<void> {
  onBehalfOf(skippable, () => requireFunction("skippable", test));
  // It declares no parameter, or Jest and Mocha would pass `done` and wait for it.
  return async function (...args): Promise<void> {
    try {
      await test.apply(this, args);
    } catch (error) {
      if (stopOf(error) !== "assumption") throw error;
      await skip(plainMessage(error).replace(/\n\t?/g, " "), args[0], this);
    }
  };
}

async function skip(reason: string, context: unknown, self: unknown): Promise<void> {
  const skipper = [context, self].find((holder) => hasMethod(holder, "skip"));
  if (skipper !== undefined) (skipper as TestContext).skip(reason);
  else if (hasMethod(context, "step")) {
    await (context as TestContext).step({
      name: `Skipped: ${reason}`,
      ignore: true,
      fn(): void {},
    });
  } else console.warn(`Skipped: ${reason}`);
}
