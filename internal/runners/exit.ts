// The end of the process: the hook of scripts, `deno test`, `node --test` and Mocha.

import { builtinModule, isDeno, realProcess } from "../base/runtime.ts";
import { hasMethod } from "../base/values.ts";
import { type Audit, errorsOf, type Hook } from "./hook.ts";
import { isJest } from "./jest.ts";

export const exitHook: Hook = { owner: {}, install: isDeno ? auditAtUnload : auditAtExit };

/** A browser has no exit code, and a runner does not read those of its workers. */
export function isExitHeard(): boolean {
  if (isDeno) return true;
  // Jest gives its tests a copy of `process`, which never exits.
  if (isJest) return false;
  const process = realProcess();
  return hasMethod(process, "on") && process?.send === undefined &&
    builtinModule<{ isMainThread: boolean }>("node:worker_threads")?.isMainThread === true;
}

function auditAtUnload(audit: Audit): void {
  (globalThis as unknown as { addEventListener(type: string, listener: Audit): void })
    .addEventListener("unload", audit);
}

function auditAtExit(audit: Audit): void {
  const process = realProcess() ?? {};
  const onExit = (): void => {
    for (const { stack } of errorsOf(audit)) {
      process.stderr?.write(`${stack}\n`);
      process.exitCode ||= 1;
    }
  };
  process.on?.("exit", onExit);
  // Mocha sets the exit code in a listener that it adds late, and this one has to come after it.
  process.on?.("beforeExit", () => {
    process.off?.("exit", onExit);
    process.on?.("exit", onExit);
  });
}
