// `mocha --parallel` ignores how its workers exit. But a worker has a root suite for each file,
// which takes a hook at any time.

import { hasVariable } from "../base/runtime.ts";
import { peek } from "../base/values.ts";
import type { Audit, Hook } from "./hook.ts";

export function mochaHook(): Hook | undefined {
  if (!hasVariable("MOCHA_WORKER_ID")) return undefined;
  // Each file gets a new function.
  const after = (peek(globalThis, "after") ?? peek(globalThis, "suiteTeardown")) as
    | ((title: string, hook: Audit) => void)
    | undefined;
  return after && { owner: after, install: (audit) => after("every check is awaited", audit) };
}
