// What the lax reading adds to a check of absence that passes.

import { check } from "@checkthat/check";
import { numbers, record, records } from "./data.ts";
import { timesOf, type Work } from "./measure.ts";
import { comparedTimes, printHead, printRow } from "./report.ts";

const MOST_FACTOR = 3;

const people = records(1000), others = numbers(1000, 1000).map(record), stranger = record(-1);
const ids = numbers(1000), names = people.map(({ name }) => name);
const spyOn = (list: unknown[]) =>
  Object.assign(() => {}, { mock: { calls: list.map((one) => [one]) } });
const spy = spyOn(people), spyWithStranger = spyOn([...people, record(-1)]);

/** Under `not`, with a value to find at the end, the check makes the same search and no lax one. */
function noneOf(list: unknown[], ...sought: unknown[]): [Work, Work] {
  const withOne = [...list, structuredClone(sought[0])];
  return [
    () => check(list).containsNoneOf(...sought),
    () => check(withOne).not.containsNoneOf(...sought),
  ];
}

/** A check of absence, and one of presence that makes the same strict comparisons. */
const CASES: Record<string, [Work, Work]> = {
  "a record among 1,000": noneOf(people, stranger),
  "a string among 1,000": noneOf(names, "tea"),
  "a number among 1,000": noneOf(ids, -1),
  "1,000 records among 1,000": noneOf(people, ...others),
  "a call among 1,000": [
    () => check(spy).not.wasCalledWith(stranger),
    () => check(spyWithStranger).wasCalledWith(stranger),
  ],
};

export function absence(): void {
  printHead("Checks of absence", ["Work", "Absence", "Presence", "Ratio", "Target"]);
  for (const [name, works] of Object.entries(CASES)) {
    printRow([name, ...comparedTimes(timesOf(works), MOST_FACTOR)]);
  }
}
