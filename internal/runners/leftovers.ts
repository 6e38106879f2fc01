// Fails the run for what is left over when a test ends or, where the runner has no hook for
// that, when the file or the process does.

import { builtinModule, currentProcess, isBun, isDeno } from "../base/runtime.ts";
import { peek } from "../base/values.ts";

/** Throws if anything is left over. */
type Audit = () => void;

interface Hook {
  /** What the hook belongs to. Each owner gets one audit. */
  readonly owner: object;
  install(audit: Audit): void;
}

const leftovers = new WeakMap<object, Set<unknown>>();

/** Has `item` reported at the end, unless the function that this returns is called first. */
export function atEndOfTest<Item>(item: Item, errorFor: (items: Item[]) => Error): () => void {
  const { owner, install } = vitestHook() ?? jestHook() ?? bunHook() ?? processHook();
  const known = leftovers.get(owner) as Set<Item> | undefined;
  const items = known ?? new Set<Item>();
  items.add(item);
  if (known === undefined) {
    leftovers.set(owner, items);
    install(() => {
      leftovers.delete(owner);
      if (items.size > 0) throw errorFor([...items]);
    });
  }
  return () => void items.delete(item);
}

interface VitestTask {
  readonly type: string;
  readonly file: object;
  readonly suite?: VitestTask;
  readonly concurrent?: boolean;
  onFinished?: Audit[];
}

interface Vitest {
  TestRunner?: { getSuiteHooks(suite: object): { afterAll: Audit[] } };
}

function isConcurrent(task: VitestTask | undefined): boolean {
  return task !== undefined && (task.concurrent === true || isConcurrent(task.suite));
}

function vitestHook(): Hook | undefined {
  const task = peek(peek(globalThis, "__vitest_worker__"), "current") as VitestTask | undefined;
  if (task === undefined) return undefined;
  // Among concurrent tests, `current` may be another one, which can end first.
  if (task.type === "test" && !isConcurrent(task)) {
    return { owner: task, install: (audit) => void (task.onFinished ??= []).unshift(audit) };
  }
  const runner = (peek(globalThis, "__vitest_index__") as Vitest | undefined)?.TestRunner;
  return runner && {
    owner: task.file,
    install: (audit) => void runner.getSuiteHooks(task.file).afterAll.unshift(audit),
  };
}

interface JestTest {
  readonly concurrent?: boolean;
  readonly errors: unknown[];
}

interface JestState {
  readonly unhandledErrors: unknown[];
  readonly currentlyRunningTest: JestTest | null;
}

/** Jest gives each test file its own copy of a module, so these belong to one file. */
let jest: { state: JestState; audits: Map<object, Audit> } | undefined;

function listenToJest(): typeof jest {
  const handlers = peek(globalThis, Symbol.for("EVENT_HANDLERS"));
  if (!Array.isArray(handlers)) return undefined;
  const key = Object.getOwnPropertySymbols(globalThis)
    .find(({ description }) => description === "JEST_STATE_SYMBOL");
  if (key === undefined) return undefined;
  const state = peek(globalThis, key) as JestState, audits = new Map<object, Audit>();
  handlers.push(({ name, test }: { name: string; test?: JestTest }) => {
    if (name !== "test_done" && name !== "run_finish") return;
    const audit = audits.get(test ?? state);
    audits.delete(test ?? state);
    try {
      audit?.();
    } catch (error) {
      (test?.errors ?? state.unhandledErrors).push(error);
    }
  });
  return { state, audits };
}

function jestHook(): Hook | undefined {
  jest ??= listenToJest();
  if (jest === undefined) return undefined;
  const { state, audits } = jest;
  const test = state.currentlyRunningTest;
  const owner = test === null || test.concurrent ? state : test;
  return { owner, install: (audit) => void audits.set(owner, audit) };
}

type BunTest = Record<"onTestFinished" | "afterAll", (hook: () => void) => void>;

/** `bun test` fires no `exit`, and does not tell which test is running. */
function bunHook(): Hook | undefined {
  if (!isBun) return undefined;
  const install = (audit: Audit): void => {
    const { onTestFinished, afterAll } = builtinModule<BunTest>("bun:test")!;
    // Inside an AsyncLocalStorage, Bun passes `done` and waits for it whatever a hook declares.
    const hook = (...[done]: (() => void)[]): void => {
      audit();
      done?.();
    };
    for (const register of [onTestFinished, afterAll]) {
      try {
        return register(hook);
      } catch {
        // Each is refused in some places: outside a test, in a concurrent one, outside the runner.
      }
    }
    auditAtExit(audit);
  };
  return { owner: {}, install };
}

function processHook(): Hook {
  return { owner: leftovers, install: isDeno ? auditAtUnload : auditAtExit };
}

function auditAtUnload(audit: Audit): void {
  (globalThis as unknown as { addEventListener(type: string, listener: Audit): void })
    .addEventListener("unload", audit);
}

function auditAtExit(audit: Audit): void {
  const process = currentProcess();
  if (process === undefined) return;
  const onExit = (): void => {
    try {
      audit();
    } catch (error) {
      process.stderr.write(`${(error as Error).stack}\n`);
      process.exitCode ||= 1;
    }
  };
  process.on("exit", onExit);
  // Mocha sets the exit code in a listener that it adds late, and this one has to come after it.
  process.on("beforeExit", () => {
    process.off("exit", onExit);
    process.on("exit", onExit);
  });
}
