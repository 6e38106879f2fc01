// Times and weighs pieces of work.

import { getHeapStatistics } from "node:v8";

export type Work = () => unknown;

const ROUNDS = 9;
/** A batch lasts at least this many milliseconds, far above the clock's resolution. */
const BATCH = 60;
/** Work that takes longer than this many milliseconds is not repeated. */
const TOO_SLOW = 3000;

const { gc } = globalThis as unknown as { gc(): void };

/** The median of each measure. They take turns, so that a busy moment falls on all alike. */
export function mediansOf(
  rounds: number,
  measures: readonly ((round: number) => number)[],
): number[] {
  const samples = Array.from(
    { length: rounds },
    (_, round) => measures.map((measure) => measure(round)),
  );
  return measures.map((_, index) =>
    samples.map((row) => row[index]!).sort((a, b) => a - b)[rounds >> 1]!
  );
}

/** Keeps results alive, so that the compiler cannot drop the work. */
export let lastResult: unknown;

function timeOf(work: Work, times: number): number {
  const start = performance.now();
  for (let done = 0; done < times; done++) lastResult = work();
  return performance.now() - start;
}

/** The median milliseconds of one run of each work. Finding the size of a batch is the warm-up. */
export function timesOf(works: readonly Work[]): number[] {
  const measures = works.map((work) => {
    let times = 1, time: number;
    while ((time = timeOf(work, times)) < BATCH) times *= 2;
    return (): number => time > TOO_SLOW ? time : timeOf(work, times) / times;
  });
  return mediansOf(ROUNDS, measures);
}

/** The bytes that one run allocates, freed or not: an upper bound on its extra memory. */
export function allocationOf(work: Work): number {
  const allocated = (): number =>
    (getHeapStatistics() as unknown as { total_allocated_bytes: number }).total_allocated_bytes;
  gc();
  const before = allocated();
  lastResult = work();
  return allocated() - before;
}

/** Work that has to fail, with the reading of its message. */
export function failing(work: Work): Work {
  return () => {
    try {
      work();
    } catch (error) {
      if (error instanceof RangeError) throw error;
      return (error as Error).message.length;
    }
    throw new Error("The work was meant to fail, and passed.");
  };
}
