// Playwright Test puts nothing on the global object, so its state is found among loaded modules.

import { builtinModule, isDeno, realProcess } from "../base/runtime.ts";
import { type Audit, type Hook, plainErrorsOf } from "./hook.ts";

interface TestInfo {
  duration: number;
  status: string;
  readonly expectedStatus: string;
  readonly errors: object[];
  _currentHookType?(): string | undefined;
}

interface State {
  currentTestInfo(): TestInfo | null;
  currentlyLoadingFileSuite(): object | undefined;
  isWorkerProcess(): boolean;
}

type Modules = Record<string, { exports: State }>;

const STATE_FILE = /playwright[\\/]lib[\\/](common[\\/])?globals\.js$/;

/** The runner is loaded before its tests, so one search is enough. */
let found: [State | undefined] | undefined;

function loadedState(): State | undefined {
  const modules = isDeno ? {} : builtinModule<{ _cache?: Modules }>("node:module")?._cache ?? {};
  return modules[Object.keys(modules).find((path) => STATE_FILE.test(path)) ?? ""]?.exports;
}

export function playwrightHook(): Hook | undefined {
  const [state] = found ??= [loadedState()];
  if (state === undefined) return undefined;
  if (!state.isWorkerProcess()) {
    // The main process loads each file just to list its tests. A worker loads it again.
    const listed = state.currentlyLoadingFileSuite();
    return listed && { owner: listed, install(): void {} };
  }
  const info = state.currentTestInfo();
  // Any test of the file may await a check that `beforeAll` starts.
  return info === null || info._currentHookType?.() === "beforeAll"
    ? { owner: state, install: auditAtEndOfWorker }
    : { owner: info, install: (audit) => auditWhenReported(state, info, audit) };
}

/** The main process ignores a worker's exit code, but accepts errors from it until it has exited. */
function auditAtEndOfWorker(audit: Audit): void {
  const process = realProcess()!;
  process.on!("exit", () => {
    const fatalErrors = plainErrorsOf(audit);
    if (fatalErrors.length === 0) return;
    const params = { method: "teardownErrors", params: { fatalErrors } };
    process.send!({ method: "__dispatch__", params });
  });
}

/** Audits when Playwright reads `duration` for the test's report, after all hooks and fixtures. */
function auditWhenReported(state: State, info: TestInfo, audit: Audit): void {
  // Another copy of the library may be listening too.
  const other = Object.getOwnPropertyDescriptor(info, "duration")?.get;
  let { duration } = info, isAudited = false;
  Object.defineProperty(info, "duration", {
    configurable: true,
    set: (value: number) => duration = value,
    get(): number {
      other?.();
      if (isAudited || state.currentTestInfo() === info) return duration;
      isAudited = true;
      for (const error of plainErrorsOf(audit)) {
        // Under `test.fail()`, "failed" would count as the expected failure. "passed" fails the run.
        if (info.expectedStatus !== "failed") info.status = "failed";
        info.errors.push(error);
      }
      return duration;
    },
  });
}
