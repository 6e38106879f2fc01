// Real time. The functions are taken at import, before a test can install fake timers.

import { currentProcess } from "./runtime.ts";

const { setTimeout: realSetTimeout, clearTimeout: realClearTimeout } = globalThis;

/** Milliseconds from an arbitrary start. */
export const now: () => number = performance.now.bind(performance);

/** A longer delay overflows the runtimes' timers, which then fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Milliseconds of CPU time used by the process, where the runtime tells. */
export function cpuTime(): number | undefined {
  const usage = currentProcess()?.cpuUsage();
  return usage && (usage.user + usage.system) / 1000;
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => realSetTimeout(resolve, Math.min(milliseconds, LONGEST_DELAY)));
}

/** Waits for `promise`, or gives undefined after `milliseconds`. Leaves no timer behind. */
export async function within<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = realSetTimeout(() => resolve(undefined), Math.min(milliseconds, LONGEST_DELAY));
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    realClearTimeout(timer);
  }
}
