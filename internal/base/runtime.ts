// Access to Deno, Node and Bun. None of it needs a permission.

import { tryOrUndefined } from "./values.ts";

/**
 * Bundlers, tests and workerd supply their own `process`, so any member may be missing or throw.
 */
interface Process {
  argv?: string[];
  env?: Record<string, string | undefined>;
  stdout?: { isTTY?: boolean };
  stderr?: { write(text: string): unknown };
  exitCode?: number;
  /** Present in a child process that has a channel to its parent. */
  send?(message: unknown, ...rest: unknown[]): unknown;
  cpuUsage?(): { user: number; system: number };
  getBuiltinModule?(name: string): unknown;
  on?(event: string, listener: () => void): unknown;
  off?(event: string, listener: () => void): unknown;
}

export const isDeno: boolean = "Deno" in globalThis;
export const isBun: boolean = "Bun" in globalThis;

const globals = globalThis as unknown as { process?: Process };
/** Deno's `process` is slow to load, so there it is read only when needed. */
const processAtImport = isDeno ? undefined : globals.process;

/** The file that started this process or worker, or "" in Deno. Tests may replace `argv` later. */
export const mainScript: string = processAtImport?.argv?.[1] ?? "";

export function currentProcess(): Process | undefined {
  return globals.process;
}

/** The process, also where a test has replaced it since the import. */
export function realProcess(): Process | undefined {
  return processAtImport ?? globals.process;
}

/**
 * A module of the runtime, without a static import that bundlers would have to resolve. Call its
 * functions through `tryOrUndefined`: workerd has stubs for much of Node's API that only throw.
 */
export function builtinModule<Module>(name: string): Module | undefined {
  return tryOrUndefined(() => realProcess()?.getBuiltinModule?.(name)) as Module | undefined;
}

/** Whether the environment has a variable. Always false in Deno, which would need a permission. */
export function hasVariable(name: string): boolean {
  return !isDeno && currentProcess()?.env?.[name] !== undefined;
}
