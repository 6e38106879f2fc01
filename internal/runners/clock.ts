// Real time. The clock is taken at import, before a test can install fake timers.

import { setAlarm } from "./alarm.ts";
import { currentProcess, isBun } from "./runtime.ts";
import { peek } from "./values.ts";

/** Milliseconds from an arbitrary start. */
export const now: () => number = performance.now.bind(performance);

/** Bun's fake timers set every clock of the process, also one that was taken before. */
export function isClockFake(): boolean {
  return isBun && peek(globalThis.setTimeout, "clock") === true;
}

/** Milliseconds of CPU time used by the process, where the runtime tells. */
export function cpuTime(): number | undefined {
  const usage = currentProcess()?.cpuUsage();
  return usage && (usage.user + usage.system) / 1000;
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setAlarm(milliseconds, () => resolve()));
}

/** Waits for `promise`, or gives undefined after `milliseconds`. Leaves no timer behind. */
export async function within<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  let cancel: (() => void) | undefined;
  const late = new Promise<undefined>((resolve) => {
    cancel = setAlarm(milliseconds, () => resolve(undefined));
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    cancel?.();
  }
}
