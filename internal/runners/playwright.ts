// Playwright Test puts nothing on the global object, so its `test` is found among loaded modules.

import { builtinModule, hasVariable } from "../base/runtime.ts";
import { type Audit, type Hook, plainErrorsOf } from "./hook.ts";

interface TestInfo {
  duration: number;
  status: string;
  readonly errors: object[];
}

/** `info` throws while no test is running. */
type Test = { info(): TestInfo };

type Modules = Record<string, { exports: { test?: Test } }>;

let test: Test | undefined;

function loadedTest(): Test | undefined {
  const modules = builtinModule<{ _cache: Modules }>("node:module")!._cache;
  const path = Object.keys(modules).find((path) => /playwright[\\/]lib[\\/]index\.js$/.test(path));
  return modules[path ?? ""]?.exports.test;
}

export function playwrightHook(): Hook | undefined {
  if (!hasVariable("TEST_WORKER_INDEX")) return undefined;
  const info = (test ??= loadedTest())?.info();
  return info && { owner: info, install: (audit) => auditWhenReported(info, audit) };
}

function isRunning(info: TestInfo): boolean {
  try {
    return test!.info() === info;
  } catch {
    return false;
  }
}

/** The report of a test that has ended, with its hooks and fixtures, starts by reading its duration. */
function auditWhenReported(info: TestInfo, audit: Audit): void {
  // Another copy of the library may be listening too.
  const other = Object.getOwnPropertyDescriptor(info, "duration")?.get;
  let { duration } = info, isAudited = false;
  Object.defineProperty(info, "duration", {
    configurable: true,
    set: (value: number) => duration = value,
    get(): number {
      other?.();
      if (isAudited || isRunning(info)) return duration;
      isAudited = true;
      for (const error of plainErrorsOf(audit)) {
        info.status = "failed";
        info.errors.push(error);
      }
      return duration;
    },
  });
}
