// Real time, whether fake timers are installed before the library is imported or after.

import { builtinModule, isBun, isDeno, realProcess } from "../base/runtime.ts";
import { peek, tryOrUndefined } from "../base/values.ts";
import { setAlarm } from "./alarm.ts";

type Clock = () => number;

/** Bun's fake timers control every precise clock, even through a reference saved earlier. */
export function isClockFake(): boolean {
  return isBun && peek(globalThis.setTimeout, "clock") === true;
}

function performanceClock(): Clock {
  // Sinon's fake timers, which Jest and Vitest use too, keep what they replaced.
  const replaced = peek(peek(performance, "clock"), "_performance");
  const real = (replaced ?? performance) as { now: Clock };
  return real.now.bind(real);
}

/** Under Bun's fake timers, real time shows only in the milliseconds that start a version 7 UUID. */
function bunClock(): Clock {
  const { randomUUIDv7 } = peek(globalThis, "Bun") as { randomUUIDv7(form: "buffer"): Uint8Array };
  const exact = performanceClock(), origin = performance.timeOrigin;
  return () =>
    isClockFake()
      ? randomUUIDv7("buffer").subarray(0, 6).reduce((time, byte) => time * 256 + byte, 0) - origin
      : exact();
}

function realClock(): Clock {
  if (isBun) return bunClock();
  // No fake timers for Node replace `uptime`. In workerd it is a stub that always gives 0.
  const uptime = isDeno ? undefined : builtinModule<{ uptime: Clock }>("node:process")?.uptime;
  return uptime && tryOrUndefined(uptime) ? () => uptime() * 1000 : performanceClock();
}

/** Milliseconds from an arbitrary start. */
export const now: Clock = realClock();

/** Milliseconds of CPU time used by the process, if the runtime measures it. */
export function cpuTime(): number | undefined {
  const usage = tryOrUndefined(() => realProcess()?.cpuUsage?.());
  return usage && (usage.user + usage.system) / 1000;
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setAlarm(milliseconds, () => resolve()));
}

/** Waits for `promise`, or gives undefined after `milliseconds`. Leaves no timer behind. */
export function within<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const cancel = setAlarm(milliseconds, () => resolve(undefined));
    promise.finally(cancel).then(resolve, reject);
  });
}
