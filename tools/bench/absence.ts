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

/** Compares all of `list` with `item`, and passes with no lax reading, since it is there at the end. */
function found<Item>(list: Item[], item: Item): Work {
  const all = [...list, structuredClone(item)];
  return () => check<unknown[]>(all).not.containsNoneOf(item);
}

const copies = structuredClone(others);

/** A check of absence, and a check of presence that makes the same strict comparisons. */
const CASES: Record<string, [Work, Work]> = {
  "not.contains, a record among 1,000": [
    () => check(people).not.contains(stranger),
    found(people, stranger),
  ],
  "not.contains, a string among 1,000": [
    () => check(names).not.contains("tea"),
    found(names, "tea"),
  ],
  "not.contains, a number among 1,000": [
    () => check(ids).not.contains(-1),
    found(ids, -1),
  ],
  "containsNoneOf, 1,000 records among 1,000": [
    () => check(people).containsNoneOf(...others),
    () => check(others).isOnlyMadeOf(...copies),
  ],
  "not.wasCalledWith, 1,000 calls": [
    () => check(spy).not.wasCalledWith(stranger),
    () => check(spyWithStranger).wasCalledWith(stranger),
  ],
};

export function absence(): void {
  printHead("Checks of absence", ["Work", "Absence", "One search", "Ratio", "Target"]);
  for (const [name, works] of Object.entries(CASES)) {
    printRow([name, ...comparedTimes(timesOf(works), MOST_FACTOR)]);
  }
}
