// How time and memory grow with ten times the input, and what large failures cost.

import { pathToFileURL } from "node:url";
import { check } from "@checkthat/check";
import * as three from "three";
import { changedRecords, Money, numbers, type Person, records, shuffled } from "./data.ts";
import { allocationOf, failing, timesOf, type Work } from "./measure.ts";
import { comparedTimes, printHead, printRow, ratioText, timeText } from "./report.ts";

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

function scene(meshes: number, x: number): object {
  const scene = new three.Scene();
  for (let index = 0; index < meshes; index++) {
    scene.add(new three.Mesh(new three.BoxGeometry(1, 1, 1), new three.MeshBasicMaterial()));
  }
  scene.children[meshes >> 1].position.x = x;
  return scene;
}

const amounts = (size: number): Money[] => numbers(size).map((cents) => new Money(cents));

/** For each, the larger of its two sizes, and the two values of a size. */
const PAIRS: Record<string, readonly [number, (size: number) => [unknown, unknown]]> = {
  "three.js scenes, failing": [2000, (size) => [scene(size, 0), scene(size, 1)]],
  "numbers, reversed": [100_000, (size) => [numbers(size), numbers(size).reverse()]],
  "numbers that all differ": [300_000, (size) => [numbers(size), numbers(size, 1e6)]],
  "records that all differ": [10_000, (size) => [records(size), records(2 * size).slice(size)]],
  "a Set with one changed record": [
    2000,
    (size) => [asSet(records(size)), asSet(mixedAndChanged(size))],
  ],
  "private state, passing": [1000, (size) => [amounts(size), amounts(size)]],
  "private state in a shuffled Set, passing": [
    2000,
    (size) => [new Set(amounts(size)), new Set(shuffled(amounts(size)))],
  ],
};

/** The folder of another version's source, to time beside this one. */
const baselinePath = Deno.env.get("BASELINE");
const baseline: typeof check | undefined = baselinePath &&
  (await import(pathToFileURL(`${baselinePath}/mod.ts`).href)).check;

function largePairs(): void {
  const columns = ["isEqualTo on", "Size", "Time", "Of a tenth the size"];
  printHead("Large values", baseline ? [...columns, "Baseline", "Of the baseline"] : columns);
  for (const [name, [size, make]] of Object.entries(PAIRS)) {
    const workOf = (version: typeof check, [actual, expected]: [unknown, unknown]): Work => {
      const work = (): unknown => version(actual).isEqualTo(expected);
      return name.endsWith("passing") ? work : failing(work);
    };
    const pair = make(size), works = [workOf(check, make(size / 10)), workOf(check, pair)];
    const [small, large, other] = timesOf(baseline ? [...works, workOf(baseline, pair)] : works);
    printRow([
      name,
      size.toLocaleString("en"),
      timeText(large!),
      ratioText(large! / small!, MOST_GROWTH),
      ...other === undefined ? [] : [timeText(other), ratioText(large! / other, 1)],
    ]);
  }
}

function longTexts(): void {
  printHead("Two texts of 5 MB that differ in one character", [
    "Where",
    "Failing",
    "Splitting both into lines",
    "Ratio",
    "At most",
  ]);
  const lines = (): string[] => numbers(200_000, 1e6).map((number) => `this is the line ${number}`);
  for (const [place, index] of Object.entries({ start: 0, middle: 100_000, end: 199_999 })) {
    const changed = lines();
    changed[index] = changed[index]!.replace("line", "lime");
    const actual = lines().join("\n"), expected = changed.join("\n");
    const split = (): unknown => [actual.split("\n"), expected.split("\n")];
    printRow([
      place,
      ...comparedTimes(timesOf([failing(() => equal(actual, expected)), split]), 3),
    ]);
  }
}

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
  largePairs();
  longTexts();
}
