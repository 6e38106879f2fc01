// Rstest ignores how its workers exit, but keeps its API on the global object.

import { peek } from "../base/values.ts";
import type { Audit, Hook } from "./hook.ts";

export function rstestHook(): Hook | undefined {
  const api = peek(globalThis, "RSTEST_API") as
    | { registerFileCleanup(cleanup: Audit): void }
    | undefined;
  return api && { owner: api, install: (audit) => api.registerFileCleanup(audit) };
}
