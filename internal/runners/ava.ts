// AVA ignores how its workers exit, but reports an error from a worker's list of teardowns.

import { builtinModule, mainScript } from "../base/runtime.ts";
import type { Audit, Hook } from "./hook.ts";

type Require = (path: string) => { readonly sharedWorkerTeardowns: Audit[] };

const WORKER_FILE = /[\\/]ava[^\\/]*[\\/]lib[\\/]worker[\\/]base\.js$/;

function auditAfterFile(audit: Audit): void {
  const modules = builtinModule<{ createRequire(from: string): Require }>("node:module")!;
  const load = modules.createRequire(mainScript);
  try {
    load("./state.js").sharedWorkerTeardowns.push(audit);
  } catch {
    // The file's name before AVA 8.
    load("./state.cjs").sharedWorkerTeardowns.push(audit);
  }
}

export function avaHook(): Hook | undefined {
  return WORKER_FILE.test(mainScript) ? { owner: avaHook, install: auditAfterFile } : undefined;
}
