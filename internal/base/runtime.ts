// All that the library takes from Deno, Node and Bun. None of it needs a permission.

/** Bundlers and tests put a `process` of their own in place, so any member may be missing. */
interface Process {
  env?: Record<string, string | undefined>;
  stdout?: { isTTY?: boolean };
  stderr?: { write(text: string): unknown };
  exitCode?: number;
  /** Present in a child process that has a channel to its parent. */
  send?(message: unknown): unknown;
  cpuUsage?(): { user: number; system: number };
  getBuiltinModule?(name: string): unknown;
  on?(event: string, listener: () => void): unknown;
  off?(event: string, listener: () => void): unknown;
}

export const isDeno: boolean = "Deno" in globalThis;
export const isBun: boolean = "Bun" in globalThis;

const globals = globalThis as unknown as { process?: Process };
/** Deno's is slow to load, so there it is left until it is needed. */
const processAtImport = isDeno ? undefined : globals.process;

export function currentProcess(): Process | undefined {
  return globals.process;
}

/** The process, also where a test has replaced it since the import. */
export function realProcess(): Process | undefined {
  return processAtImport ?? globals.process;
}

/** A module of the runtime, without a static import that bundlers would have to resolve. */
export function builtinModule<Module>(name: string): Module | undefined {
  return realProcess()?.getBuiltinModule?.(name) as Module | undefined;
}

/** Whether the environment has a variable. Deno would ask for a permission, so there it has none. */
export function hasVariable(name: string): boolean {
  return !isDeno && currentProcess()?.env?.[name] !== undefined;
}
