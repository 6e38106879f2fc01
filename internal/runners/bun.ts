// `bun test` does not tell which test is running, so each check gets a hook of its own.

import { builtinModule, isBun } from "../base/runtime.ts";
import { exitHook } from "./exit.ts";
import { type Audit, errorsOf, type Hook } from "./hook.ts";

type BunTest = Record<
  "onTestFinished" | "afterAll",
  (hook: () => void) => void
>;

let auditOfFile: Audit | undefined;

function register(name: keyof BunTest, audit: Audit): void {
  // Inside an AsyncLocalStorage, Bun passes `done` and waits for it whatever a hook declares.
  builtinModule<BunTest>("bun:test")![name](
    (...[done]: ((error?: Error) => void)[]): unknown => {
      // Of an error that is thrown, Bun would show this line rather than the user's.
      const [error] = errorsOf(audit);
      return done ? done(error) : error && Promise.reject(error);
    },
  );
}

/** False outside the runner. */
function listenToFile(): boolean {
  try {
    register("afterAll", () => auditOfFile?.());
    return true;
  } catch (refusal) {
    return !String(refusal).includes("outside of the test runner");
  }
}

// Concurrent tests can add no hook, so this cannot wait for the first use.
const isBunTest = isBun && listenToFile();

function auditAtEndOfTest(audit: Audit): void {
  try {
    register("onTestFinished", audit);
  } catch {
    // It is refused outside a test.
    register("afterAll", audit);
  }
}

export function bunHook(): Hook | undefined {
  return isBunTest ? { owner: {}, install: auditAtEndOfTest } : undefined;
}

/**
 * Under `--isolate`, each file imports the library anew, and so has the hook of the import. Else
 * only the first has, and the others are left to `exit`, which fires once `node:test` has been used.
 */
function auditAtEndOfFileOrRun(audit: Audit): void {
  auditOfFile = audit;
  exitHook.install(audit);
  builtinModule<{ mock: { fn(): void } }>("node:test")!.mock.fn();
}

export function bunConcurrentHook(): Hook | undefined {
  return isBunTest ? { owner: bunConcurrentHook, install: auditAtEndOfFileOrRun } : undefined;
}
