// How time and memory grow with ten times the input.

import { check } from "@checkthat/check";
import { changedRecords, numbers, type Person, records, shuffled } from "./data.ts";
import { allocationOf, failing, timesOf, type Work } from "./measure.ts";
import { printHead, printRow, ratioText, timeText } from "./report.ts";

const SIZES = [10_000, 100_000];
const MOST_GROWTH = 15;

type Case = (size: number) => Work;

/** A check of some records against others. */
function on<Values>(
  others: (size: number) => Person[],
  run: (actual: Values, expected: Values) => unknown,
  contain: (people: Person[]) => Values = (people) => people as Values,
): Case {
  return (size) => {
    const actual = contain(records(size)), expected = contain(others(size));
    return () => run(actual, expected);
  };
}

const fails = (passing: Case): Case => (size) => failing(passing(size));
const mixed = (size: number): Person[] => shuffled(records(size));
const mixedAndChanged = (size: number): Person[] => shuffled(changedRecords(size));
const asSet = (people: Person[]): Set<Person> => new Set(people);
const equal = (actual: unknown, expected: unknown): unknown => check(actual).isEqualTo(expected);

const CASES: Record<string, Case> = {
  "isEqualTo, arrays": on(records, equal),
  "isEqualTo, arrays, failing": fails(on(changedRecords, equal)),
  "isEqualTo, shuffled Sets": on(mixed, equal, asSet),
  "isEqualTo, shuffled Sets, failing": fails(on(mixedAndChanged, equal, asSet)),
  "isEquivalentTo, shuffled": on<Person[]>(mixed, (a, b) => check(a).isEquivalentTo(b)),
  "isEquivalentTo, shuffled, failing": fails(
    on<Person[]>(mixedAndChanged, (a, b) => check(a).isEquivalentTo(b)),
  ),
  "contains, all of them": on<Person[]>(mixed, (a, b) => check(a).contains(...b)),
  "isSubsetOf": on<Person[]>(mixed, (a, b) => check(a).isSubsetOf(b)),
  "isOnlyMadeOf": on<Person[]>(mixed, (a, b) => check(a).isOnlyMadeOf(...b)),
  "containsNoDuplicateItem": on<Person[]>(() => [], (a) => check(a).containsNoDuplicateItem()),
};

export function growth(): void {
  printHead(`Ten times the records (at most ${MOST_GROWTH} times the cost)`, [
    "Work",
    ...SIZES.map((size) => size.toLocaleString("en")),
    "Time",
    "Memory",
  ]);
  for (const [name, workFor] of Object.entries(CASES)) {
    const works = SIZES.map(workFor);
    const times = timesOf(works);
    const ratios = [times, works.map(allocationOf)]
      .map(([small, large]) => ratioText(large! / small!, MOST_GROWTH));
    printRow([name, ...times.map(timeText), ...ratios]);
  }

  const actual = numbers(300_000), expected = numbers(300_000, 1e6);
  const work = failing(() => equal(actual, expected));
  console.log(
    `\nTwo arrays of 300,000 numbers that differ everywhere fail in ${
      timeText(timesOf([work])[0]!)
    } (at most 1 s), with a message of ${work()} characters.`,
  );
}
