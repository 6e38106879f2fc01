// Times every run given to `checkCode`, since the check that asks for the time comes after it.

import { cpuTime, isClockFake, now } from "./clock.ts";

/**
 * Reading the CPU time is a system call, which would dominate a quick check. So it is read at most
 * once in this many milliseconds, and in between one core is assumed to be busy.
 */
const SAMPLE_INTERVAL = 1;

// Here and below, NaN is a time that cannot be measured.
const sample = { at: NaN, cpu: NaN };

function realTime(): number {
  return isClockFake() ? NaN : now();
}

/** The CPU time so far. `time` is the current real time, which the caller has just read. */
function cpuTimeAt(time: number): number {
  const age = time - sample.at;
  if (age >= 0 && age < SAMPLE_INTERVAL) return sample.cpu + age;
  sample.cpu = cpuTime() ?? NaN;
  sample.at = realTime();
  return sample.cpu;
}

/** Starts when it is created. Read its times only after `stop`. */
export class Stopwatch {
  milliseconds: number = realTime();
  cpuMilliseconds: number = cpuTimeAt(this.milliseconds);

  constructor() {
    // The time spent on reading the CPU time does not count.
    if (sample.at > this.milliseconds) this.milliseconds = sample.at;
  }

  stop(): this {
    const end = realTime();
    this.milliseconds = end - this.milliseconds;
    this.cpuMilliseconds = Math.max(0, cpuTimeAt(end) - this.cpuMilliseconds);
    return this;
  }
}
