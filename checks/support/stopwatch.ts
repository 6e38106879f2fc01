// Times every run given to `checkCode`, since the check that asks for the time comes after it.

import { cpuTime, isClockFake, now } from "../../internal/runners/clock.ts";

/**
 * Asking for CPU time is a system call, which would cost a quick check most of its time. So over a
 * span of less than this many milliseconds, the process is taken to have been busy on one core.
 */
const GRAIN = 1;

// Here and below, NaN is a time that cannot be measured.
const sample = { at: NaN, cpu: NaN };

function realTime(): number {
  return isClockFake() ? NaN : now();
}

/** The CPU time at `time`, which is now. */
function cpuTimeAt(time: number): number {
  const age = time - sample.at;
  if (age >= 0 && age < GRAIN) return sample.cpu + age;
  sample.cpu = cpuTime() ?? NaN;
  sample.at = realTime();
  return sample.cpu;
}

/** Runs from when it is made. Its times are right once it is stopped. */
export class Stopwatch {
  milliseconds: number = realTime();
  cpuMilliseconds: number = cpuTimeAt(this.milliseconds);

  constructor() {
    // Taking a sample is no part of the run.
    if (sample.at > this.milliseconds) this.milliseconds = sample.at;
  }

  stop(): this {
    const end = realTime();
    this.milliseconds = end - this.milliseconds;
    this.cpuMilliseconds = Math.max(0, cpuTimeAt(end) - this.cpuMilliseconds);
    return this;
  }
}
