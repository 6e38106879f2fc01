// Times every run given to `checkCode`, since the check that asks for the time comes after it.

import { cpuTime, isClockFake, now } from "../../internal/runners/clock.ts";

/**
 * Asking for CPU time is a system call, which would cost a quick check most of its time. So over a
 * span of less than this many milliseconds, the process is taken to have been busy on one core.
 */
const GRAIN = 0.1;

let sampledAt = -Infinity;
let sample: number | undefined;

function cpuTimeAt(time: number | undefined): number | undefined {
  const age = (time ?? NaN) - sampledAt;
  if (age >= 0 && age < GRAIN) return sample === undefined ? undefined : sample + age;
  sampledAt = time ?? -Infinity;
  return sample = cpuTime();
}

function realTime(): number | undefined {
  return isClockFake() ? undefined : now();
}

export class Stopwatch {
  readonly #start = realTime();
  readonly #cpuStart = cpuTimeAt(this.#start);
  /** Each time is undefined before `stop`, and where it cannot be measured. */
  milliseconds: number | undefined = undefined;
  cpuMilliseconds: number | undefined = undefined;

  stop(): this {
    const start = this.#start, cpuStart = this.#cpuStart;
    const end = realTime(), cpuEnd = cpuTimeAt(end);
    if (start !== undefined && end !== undefined) this.milliseconds = end - start;
    if (cpuStart !== undefined && cpuEnd !== undefined) {
      this.cpuMilliseconds = Math.max(0, cpuEnd - cpuStart);
    }
    return this;
  }
}
