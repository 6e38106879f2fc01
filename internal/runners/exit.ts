// Audits when the process exits. Scripts, `deno test`, `node --test`, Mocha and Jasmine rely on this.

import { builtinModule, isDeno, realProcess } from "../base/runtime.ts";
import { hasMethod, tryOrUndefined } from "../base/values.ts";
import { type Audit, errorsOf, type Hook } from "./hook.ts";
import { isJest } from "./jest.ts";

export const exitHook: Hook = {
  owner: {},
  install: (audit) => tryOrUndefined(() => isDeno ? auditAtUnload(audit) : auditAtExit(audit)),
};

/** Whether a failure at exit is seen. Browsers have no exit code, and runners ignore their workers'. */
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
