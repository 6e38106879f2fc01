// `bun test` does not tell which test is running, so each check registers its own hook.

import { builtinModule, isBun } from "../base/runtime.ts";
import { exitHook } from "./exit.ts";
import { type Audit, errorsOf, type Hook } from "./hook.ts";

type BunTest = Record<"onTestFinished" | "afterAll", (hook: () => void) => void>;

/** Bun takes quadratic time over the hooks of one test, so checks past this number share one. */
const MOST_HOOKS = 1000;

let hooksInTest = 0;
/** The audits that wait for the end of the file or of the run. */
const lateAudits = new Set<Audit>();

function runLateAudits(): void {
  for (const audit of lateAudits) audit();
}

function register(name: keyof BunTest, audit: Audit): void {
  // Inside an AsyncLocalStorage, Bun passes `done` and waits for it whatever a hook declares.
  builtinModule<BunTest>("bun:test")![name](
    (...[done]: ((error?: Error) => void)[]): unknown => {
      // For a thrown error, Bun would show this line instead of the user's.
      const [error] = errorsOf(audit);
      return done ? done(error) : error && Promise.reject(error);
    },
  );
}

/** Has the late audits run at the end of the file. Gives false outside `bun test`. */
function listenToFile(): boolean {
  try {
    register("afterAll", runLateAudits);
    return true;
  } catch (refusal) {
    return !String(refusal).includes("outside of the test runner");
  }
}

// This runs on import, since Bun accepts no hook from inside a concurrent test.
const isBunTest = isBun && listenToFile();

function auditAtEndOfTest(audit: Audit): void {
  try {
    register("onTestFinished", () => {
      hooksInTest = 0;
      audit();
    });
    hooksInTest++;
  } catch {
    // Bun refuses `onTestFinished` outside a test.
    register("afterAll", audit);
  }
}

const sharedHook: Hook = {
  owner: {},
  install(audit): void {
    auditAtEndOfTest(audit);
    // Bun skips the hook if `afterEach` throws. Later tests would then go on sharing it, unaudited.
    auditAtEndOfFileOrRun(audit);
  },
};

export function bunHook(): Hook | undefined {
  if (!isBunTest) return undefined;
  return hooksInTest < MOST_HOOKS ? { owner: {}, install: auditAtEndOfTest } : sharedHook;
}

/**
 * The `afterAll` of `listenToFile` covers every file under `--isolate`, and otherwise only the first
 * that imports the library. The others rely on `exit`, which Bun emits only if `node:test` was used.
 */
function auditAtEndOfFileOrRun(audit: Audit): void {
  if (lateAudits.size === 0) exitHook.install(runLateAudits);
  lateAudits.add(audit);
  builtinModule<{ mock: { fn(): void } }>("node:test")!.mock.fn();
}

export function bunConcurrentHook(): Hook | undefined {
  return isBunTest ? { owner: bunConcurrentHook, install: auditAtEndOfFileOrRun } : undefined;
}
