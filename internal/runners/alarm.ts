// A real timer, whether fake timers are installed before the library is imported or after.

import { builtinModule, isBun, isDeno } from "../base/runtime.ts";
import { tryOrUndefined } from "../base/values.ts";

/** Calls `ring` after `milliseconds`, unless the function that it returns is called first. */
type Alarm = (milliseconds: number, ring: () => void) => () => void;

type Timers = Pick<typeof globalThis, "setTimeout" | "clearTimeout">;

function timerAlarm({ setTimeout, clearTimeout }: Timers): Alarm {
  return (milliseconds, ring) => {
    const timer = setTimeout(ring, milliseconds);
    return () => clearTimeout(timer);
  };
}

/** Under Deno, a signal's timer keeps the process alive only while it has a listener. */
function signalAlarm(): Alarm {
  const timeout = AbortSignal.timeout.bind(AbortSignal);
  return (milliseconds, ring) => {
    const signal = timeout(Math.ceil(milliseconds));
    signal.addEventListener("abort", ring);
    return () => signal.removeEventListener("abort", ring);
  };
}

interface AsyncAtomics {
  waitAsync(cell: Int32Array, index: number, value: number, timeout: number): {
    value: Promise<string>;
  };
}

interface Threads {
  MessageChannel: new () => Record<"port1" | "port2", { ref(): void; close(): void }>;
}

/** No fake timers affect `Atomics.waitAsync`. It does not keep the process alive, so a port does. */
function atomicAlarm(milliseconds: number, ring: () => void): () => void {
  // The whole channel is kept, since a port closes once the other one is garbage-collected.
  const channel = new (builtinModule<Threads>("node:worker_threads")!.MessageChannel)();
  channel.port1.ref();
  const cell = new Int32Array(new SharedArrayBuffer(4));
  // A wait of 0 would end at once, and give other tasks no turn.
  (Atomics as unknown as AsyncAtomics).waitAsync(cell, 0, 0, Math.max(1, milliseconds)).value
    .then((end) => {
      channel.port1.close();
      if (end === "timed-out") ring();
    });
  return () => void Atomics.notify(cell, 0);
}

function realAlarm(): Alarm {
  // Deno's own `setTimeout` obeys the mock timers of `node:test`, and is slow to load.
  // It is the second choice, for where `FakeTime` of @std has replaced the timer of signals.
  if (isDeno && AbortSignal.timeout.name === "timeout") return signalAlarm();
  // Jest fakes the globals of its sandbox, and not this module.
  const nodeTimers = builtinModule<Timers>("node:timers");
  const timers = nodeTimers ?? globalThis;
  const isFake = timers.setTimeout.name !== "setTimeout" || "clock" in timers.setTimeout;
  // Bun's fake timers are native, so they also control a `setTimeout` that was saved earlier.
  if (nodeTimers !== undefined && (isFake || isBun)) {
    return (milliseconds, ring) =>
      tryOrUndefined(() => atomicAlarm(milliseconds, ring)) ?? signalAlarm()(milliseconds, ring);
  }
  return isFake ? signalAlarm() : timerAlarm(timers);
}

/** A longer delay overflows the runtimes' timers, which then fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

// This cannot wait for the first use: by then a test may have replaced the timers.
const alarm = realAlarm();

export const setAlarm: Alarm = (milliseconds, ring) =>
  alarm(Math.min(milliseconds, LONGEST_DELAY), ring);
