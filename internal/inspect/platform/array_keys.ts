// Whether an array has keys besides its indexes. The language can only list all its keys, which
// takes many times as long as comparing its items. The runtimes' `node:util` can skip the indexes.

import { builtinModule, isBun } from "../../base/runtime.ts";

interface Util {
  isDeepStrictEqual(a: unknown, b: unknown): boolean;
  inspect(value: unknown, options: object): string;
}

type Test = (array: readonly unknown[]) => boolean;

/** From this length on, listing an array's values is quicker than listing its keys. */
const MEDIUM = 16;
/** From this length on, asking the runtime is quicker than either. */
const LONG = isBun ? MEDIUM : 64;

/** Compares with a probe that has no other keys. Its first item is read only if the keys agree. */
function byComparing(util: Util): Test {
  let isReached = false;
  const get = (): symbol => (isReached = true, Symbol.iterator);
  const probe: unknown[] = Object.defineProperty([], 0, { get, enumerable: true });
  return (array) => {
    isReached = false;
    if (probe.length !== array.length) probe.length = array.length;
    util.isDeepStrictEqual(array, probe);
    return isReached;
  };
}

function byPrinting(util: Util): Test {
  const options = { maxArrayLength: 0, depth: 0, customInspect: false, colors: false };
  return (array) => util.inspect(array, options) === `[ ... ${array.length} more items ]`;
}

/** The first test that answers rightly for a few samples on this runtime. */
function findTest(): Test {
  const util = builtinModule<Util>("node:util");
  const samples = [{}, { key: 1 }, { [Symbol()]: 1 }]
    .map((keys) => Object.assign([1, 2], keys));
  const tests = util === undefined ? [] : [byComparing(util), byPrinting(util)];
  return tests.find((test) => samples.every((array, index) => test(array) === (index === 0))) ??
    (() => false);
}

let runtimeTest: Test | undefined;

/** For an array without holes. With holes, the answer may be either. */
export function hasOnlyItems(array: readonly unknown[]): boolean {
  const { length } = array;
  if (length >= LONG && (runtimeTest ??= findTest())(array)) return true;
  return (length < MEDIUM ? Object.keys(array) : Object.values(array)).length === length &&
    Object.getOwnPropertySymbols(array).length === 0;
}
