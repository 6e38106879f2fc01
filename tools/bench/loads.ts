// The everyday loads, each written for every library that can do it.

import assert from "node:assert";
import { check, checkCode, match } from "@checkthat/check";
import { expect as chai } from "chai";
import { expect as earl } from "earl";
import { expect as jest } from "expect";
import { deepEqual } from "fast-equals";
import * as data from "./data.ts";
import { failing, type Work } from "./measure.ts";

export const PEERS = ["node:assert", "chai", "Jest", "earl"] as const;
/** The last gives only a boolean, so it is shown for scale and is no peer. */
export const LIBRARIES = ["Checkthat", ...PEERS, "fast-equals"] as const;

export type Library = typeof LIBRARIES[number];
export type Works = { readonly [Name in Library]?: Work };

export interface Load {
  works(): Works;
  /** Under Deno, the most time that Checkthat may take as a share of a library's. */
  readonly target?: readonly [most: number, of: Library];
}

function equal(makeActual: () => unknown, makeExpected = makeActual): () => Works {
  return () => {
    const actual = makeActual(), expected = makeExpected();
    return {
      "Checkthat": () => check(actual).isEqualTo(expected),
      "node:assert": () => assert.deepStrictEqual(actual, expected),
      "chai": () => chai(actual).to.deep.equal(expected),
      "Jest": () => jest(actual).toStrictEqual(expected),
      "earl": () => earl(actual).toEqual(expected),
      "fast-equals": () => assert.ok(deepEqual(actual, expected)),
    };
  };
}

function fails(works: () => Works): () => Works {
  return () =>
    Object.fromEntries(Object.entries(works()).map(([name, work]) => [name, failing(work)]));
}

function part(): Works {
  const record = data.record(1), fields = { id: 1, address: { city: "city 1" } };
  return {
    "Checkthat": () => check(record).hasFieldsWithSameValues(fields),
    "node:assert": () => assert.partialDeepStrictEqual(record, fields),
    "chai": () => chai(record).to.containSubset(fields),
    "Jest": () => jest(record).toMatchObject(fields),
  };
}

function throws(): Works {
  const error = new RangeError("too far");
  const code = (): never => {
    throw error;
  };
  return {
    "Checkthat": () => checkCode(code).throws(RangeError),
    "node:assert": () => assert.throws(code, RangeError),
    "chai": () => chai(code).to.throw(RangeError),
    "Jest": () => jest(code).toThrow(RangeError),
    "earl": () => earl(code).toThrow(RangeError),
  };
}

function withMatcher(): Works {
  const record = data.record(1), twin = data.record(1);
  return {
    "Checkthat": () => check(record).isEqualTo({ ...twin, id: match.any(Number) }),
    "Jest": () => jest(record).toStrictEqual({ ...twin, id: jest.any(Number) }),
    "earl": () => earl(record).toEqual({ ...twin, id: earl.a(Number) }),
  };
}

function contains(): Works {
  const records = data.records(100), record = data.record(70);
  return {
    "Checkthat": () => check(records).contains(record),
    "chai": () => chai(records).to.deep.include(record),
    "Jest": () => jest(records).toContainEqual(record),
    "earl": () => earl(records).toInclude(record),
  };
}

const { changedRecords, numbers, record, records, shuffled } = data;
const shuffledSets = (size: number): () => Works =>
  equal(() => new Set(records(size)), () => new Set(shuffled(records(size))));

const withBuiltIns = Object.entries(data.BUILT_INS).map(([kind, make]): [string, Load] => [
  `500 records with ${kind}`,
  { works: equal(() => numbers(500).map((id) => ({ ...record(id), part: make(id) }))) },
]);

export const LOADS: Readonly<Record<string, Load>> = {
  "a number": { works: equal(() => 7), target: [0.05, "earl"] },
  "one record": { works: equal(() => record(1)), target: [1, "node:assert"] },
  "10,000 records": { works: equal(() => records(10_000)), target: [0.8, "node:assert"] },
  "1 MB of bytes": {
    works: equal(() => Uint8Array.from(numbers(2 ** 20))),
    target: [1.5, "node:assert"],
  },
  "array of 1,000 numbers": { works: equal(() => numbers(1000)) },
  "Set of 1,000 numbers": { works: equal(() => new Set(numbers(1000))) },
  "Set of 4 records, shuffled": { works: shuffledSets(4) },
  "Set of 2,000, shuffled": { works: shuffledSets(2000), target: [0.05, "node:assert"] },
  "Map of two entries": { works: equal(() => new Map([["tea", 1], ["jam", 2]])) },
  "Map of 1,000 records": { works: equal(() => new Map(records(1000).entries())) },
  "1,000 children that point back": { works: equal(() => data.family(1000)) },
  "1,000 class instances": { works: equal(() => numbers(1000).map((id) => new data.Account(id))) },
  "100 of mixed kinds": { works: equal(() => numbers(100).map(data.mixture)) },
  ...Object.fromEntries(withBuiltIns),
  "a tree of 12 levels": { works: equal(() => data.tree(12)) },
  "a chain of 200 levels": { works: equal(() => data.chain(200)) },
  "two errors": { works: equal(() => new RangeError("too far")) },
  "some fields of a record": { works: part },
  "a record with a matcher": { works: withMatcher },
  "a record among 100": { works: contains },
  "code that throws": { works: throws },
  "failure in 10,000": {
    works: fails(equal(() => records(10_000), () => changedRecords(10_000))),
    target: [0.05, "node:assert"],
  },
};
