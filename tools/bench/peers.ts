// `isEqualTo` beside the deep equality of other libraries.

import { deepStrictEqual } from "node:assert";
import { check } from "@checkthat/check";
import { expect as chai } from "chai";
import { expect as earl } from "earl";
import { expect as jest } from "expect";
import { deepEqual } from "fast-equals";
import { changedRecords, numbers, record, records, shuffled } from "./data.ts";
import { failing, timesOf, type Work } from "./measure.ts";
import { printHead, printRow, ratioText, timeText } from "./report.ts";

type Assertion = (actual: unknown, expected: unknown) => unknown;

const LIBRARIES: Record<string, Assertion> = {
  "Checkthat": (actual, expected) => check(actual).isEqualTo(expected),
  "node:assert": (actual, expected) => deepStrictEqual(actual, expected),
  "chai": (actual, expected) => chai(actual).to.deep.equal(expected),
  "Jest": (actual, expected) => jest(actual).toStrictEqual(expected),
  "earl": (actual, expected) => earl(actual).toEqual(expected),
  "fast-equals": (actual, expected) => {
    if (!deepEqual(actual, expected)) throw new Error("They differ.");
  },
};

interface Case {
  readonly name: string;
  values(): [actual: unknown, expected: unknown];
  readonly fails?: true;
  /** The most time that Checkthat may take, as a share of a library's. */
  readonly target: readonly [most: number, of: string];
}

const megabyte = (): Uint8Array => Uint8Array.from(numbers(2 ** 20));

const CASES: readonly Case[] = [
  { name: "a number", values: () => [7, 7], target: [0.05, "earl"] },
  { name: "one record", values: () => [record(1), record(1)], target: [1, "node:assert"] },
  {
    name: "10,000 records",
    values: () => [records(10_000), records(10_000)],
    target: [0.8, "node:assert"],
  },
  { name: "1 MB of bytes", values: () => [megabyte(), megabyte()], target: [1.5, "node:assert"] },
  {
    name: "Set of 2,000, shuffled",
    values: () => [new Set(records(2000)), new Set(shuffled(records(2000)))],
    target: [0.05, "node:assert"],
  },
  {
    name: "failure in 10,000",
    values: () => [records(10_000), changedRecords(10_000)],
    fails: true,
    target: [0.05, "node:assert"],
  },
];

/** Why a library cannot do the work, if it cannot. */
function obstacleTo(work: Work): string | undefined {
  try {
    return void work();
  } catch (error) {
    return error instanceof RangeError ? "crashes" : "other verdict";
  }
}

export function peers(): void {
  const names = Object.keys(LIBRARIES);
  printHead("Beside other libraries", ["Work", ...names, "Ratio", "At most"]);
  for (const { name, values, fails, target: [most, peer] } of CASES) {
    const [actual, expected] = values();
    const entries = Object.values(LIBRARIES).map((assertion) => {
      const bare: Work = () => assertion(actual, expected);
      const work = fails ? failing(bare) : bare;
      return { work, obstacle: obstacleTo(work) };
    });
    const able = entries.filter(({ obstacle }) => obstacle === undefined);
    const measured = timesOf(able.map(({ work }) => work));
    const times = entries.map((entry) => measured[able.indexOf(entry)]);
    printRow([
      name,
      ...entries.map(({ obstacle }, index) => obstacle ?? timeText(times[index])),
      ratioText(times[0] / times[names.indexOf(peer)], most),
      `${most} of ${peer}`,
    ]);
  }
}
