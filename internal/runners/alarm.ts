// A timer that fake timers leave alone. Each runtime needs another, and it is taken at import,
// before a test can replace it.

import { isBun, isDeno } from "./runtime.ts";

/** Calls `ring` after `milliseconds`, unless the function that it returns is called first. */
type Alarm = (milliseconds: number, ring: () => void) => () => void;

function timerAlarm(): Alarm {
  const { setTimeout, clearTimeout } = globalThis;
  return (milliseconds, ring) => {
    const timer = setTimeout(ring, milliseconds);
    return () => clearTimeout(timer);
  };
}

/**
 * Deno's own `setTimeout` obeys the mock timers of `node:test`, and is slow to load. A signal's
 * timer is neither, and keeps the process alive only while it has a listener.
 */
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

/** Bun fakes its timers from within, a signal's too, but not this wait. */
function atomicAlarm(milliseconds: number, ring: () => void): () => void {
  const cell = new Int32Array(new SharedArrayBuffer(4));
  // A wait of 0 would end at once, and give other tasks no turn.
  (Atomics as unknown as AsyncAtomics).waitAsync(cell, 0, 0, Math.max(1, milliseconds)).value
    .then((end) => end === "timed-out" && ring());
  return () => void Atomics.notify(cell, 0);
}

/** A longer delay overflows the runtimes' timers, which then fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

const alarm: Alarm = isDeno ? signalAlarm() : isBun ? atomicAlarm : timerAlarm();

export const setAlarm: Alarm = (milliseconds, ring) =>
  alarm(Math.min(milliseconds, LONGEST_DELAY), ring);
