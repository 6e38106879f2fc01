// Fails the run for what is left over when a test ends or, where the runner has no hook for
// that, when the file or the process does.

import { builtinModule, currentProcess, isDeno } from "../base/runtime.ts";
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

interface VitestWorker {
  current?: { type: string; concurrent?: boolean; onFinished?: Audit[]; file?: object };
  onCleanup?(audit: Audit): void;
}

function vitestHook(): Hook | undefined {
  const worker = peek(globalThis, "__vitest_worker__") as VitestWorker | undefined;
  if (worker === undefined) return undefined;
  const test = worker.current;
  // Among concurrent tests, `current` may be another one, which can end first.
  if (test?.type === "test" && !test.concurrent) {
    return { owner: test, install: (audit) => void (test.onFinished ??= []).unshift(audit) };
  }
  return { owner: worker, install: (audit) => worker.onCleanup?.(audit) };
}

interface JestState {
  unhandledErrors: unknown[];
  currentlyRunningTest?: { concurrent?: boolean; errors: unknown[] } | null;
}

function jestHook(): Hook | undefined {
  const handlers = peek(globalThis, Symbol.for("EVENT_HANDLERS"));
  const state = peek(globalThis, Symbol.for("JEST_STATE_SYMBOL")) as JestState | undefined;
  if (!Array.isArray(handlers) || state === undefined) return undefined;
  const running = state.currentlyRunningTest;
  const test = running?.concurrent ? undefined : running ?? undefined;
  const install = (audit: Audit): void =>
    void handlers.unshift((event: { name: string; test?: unknown }) => {
      if (event.name !== (test ? "test_done" : "run_finish") || event.test !== test) return;
      try {
        audit();
      } catch (error) {
        (test?.errors ?? state.unhandledErrors).push(error);
      }
    });
  return { owner: test ?? state, install };
}

interface BunTest {
  onTestFinished(audit: Audit): void;
  afterAll(audit: Audit): void;
}

/** `bun test` fires no `exit`, and does not tell which test is running. */
function bunHook(): Hook | undefined {
  if (!("Bun" in globalThis)) return undefined;
  const install = (audit: Audit): void => {
    const { onTestFinished, afterAll } = builtinModule<BunTest>("bun:test")!;
    for (const register of [onTestFinished, afterAll]) {
      try {
        return register(audit);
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
