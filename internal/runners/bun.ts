// `bun test` does not tell which test is running, so each check gets a hook of its own.

import { builtinModule, isBun } from "../base/runtime.ts";
import { type Audit, errorsOf, type Hook } from "./hook.ts";

type BunTest = Record<"onTestFinished" | "afterAll", (hook: () => void) => void>;

let firesExit = false;

export function bunHook(): Hook | undefined {
  return isBun ? { owner: {}, install } : undefined;
}

function install(audit: Audit): void {
  const { onTestFinished, afterAll } = builtinModule<BunTest>("bun:test")!;
  // Inside an AsyncLocalStorage, Bun passes `done` and waits for it whatever a hook declares.
  const hook = (...[done]: ((error?: Error) => void)[]): unknown => {
    // Of an error that is thrown, Bun would show this line rather than the user's.
    const [error] = errorsOf(audit);
    return done ? done(error) : error && Promise.reject(error);
  };
  try {
    return onTestFinished(hook);
  } catch {
    // It is refused outside a test.
  }
  try {
    afterAll(hook);
  } catch (refusal) {
    // Concurrent tests get no hook. That leaves `exit`, which fires once `node:test` has been used.
    if (!firesExit) builtinModule<{ mock: { fn(): void } }>("node:test")!.mock.fn();
    firesExit = true;
    throw refusal;
  }
}
