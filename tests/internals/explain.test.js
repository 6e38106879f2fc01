// Which parts of two unequal values stand for each other in the list of their differences.

import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { Comparison } from "../../internal/compare/comparison.ts";
import { align } from "../../internal/compare/explain/align.ts";
import { differencesOf } from "../../internal/compare/explain/differences.ts";
import { identifyingKeys } from "../../internal/compare/explain/identity.ts";
import { LineUp } from "../../internal/compare/explain/line_up.ts";
import { numberErrors } from "../../internal/compare/explain/number_errors.ts";
import { nearestIndex, similarity } from "../../internal/compare/explain/similarity.ts";
import { rulesOf } from "../../internal/compare/options/rules.ts";
import { ABSENT } from "../../internal/inspect/shape.ts";
import { list, SEEDED } from "../support.js";

const comparing = (options = {}) => new Comparison({}, rulesOf("test", "equal", options));

function gapsOf(a, b) {
  return align(a.length, b.length, (x, y) => {
    assert.ok(x >= 0 && x < a.length && y >= 0 && y < b.length);
    return a[x] === b[y];
  });
}

test("the gaps of an alignment turn one sequence into the other, and none is empty or touches another", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "c"), maxLength: 8 });
  fc.assert(
    fc.property(text, text, (a, b) => {
      let result = "", end = -1;
      for (const gap of gapsOf(a, b)) {
        assert.ok(gap.a > end && gap.aEnd + gap.bEnd > gap.a + gap.b);
        result += a.slice(Math.max(end, 0), gap.a);
        assert.equal(result.length, gap.b);
        result += b.slice(gap.b, gap.bEnd);
        end = gap.aEnd;
      }
      assert.equal(result + a.slice(Math.max(end, 0)), b);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

test("an alignment shifts where that is shorter, within 300 edits", () => {
  const texts = (a, b) =>
    gapsOf(a, b).map((gap) => `${a.slice(gap.a, gap.aEnd)}/${b.slice(gap.b, gap.bEnd)}`);
  assert.deepEqual(texts("xabcd", "abcdy"), ["x/", "/y"]);
  assert.deepEqual(texts("xabyc", "abzzc"), ["x/", "y/zz"]);
  assert.deepEqual(texts("abab", "bbaa"), ["a/b", "b/a"]);
  assert.deepEqual(texts("aab", "ab"), ["a/"]);
  assert.deepEqual(texts("xab", "yzab"), ["x/yz"]);
  const shifted = (by) => gapsOf(list(400), list(400, (n) => n + by)).length;
  assert.deepEqual([150, 151].map(shifted), [2, 1]);
});

/** "x=y" for partners, "-x" and "+y@position" for items without one, and then the reordering. */
function lineUpOf(a, b, options) {
  const comparison = comparing(options),
    lineUp = new LineUp(a, b, comparison, comparison.root, true);
  const { form, moves, amount } = lineUp.reordering ?? {};
  const partners = [...lineUp].map(({ x, y, position }) => {
    if (x === undefined) return `+${y}@${position}`;
    assert.equal(position, x);
    return y === undefined ? `-${x}` : `${x}=${y}`;
  });
  return [...partners, ...form ? [form, amount, ...moves.map((move) => move.join(">"))] : []].join(
    " ",
  );
}

const row = (id, mark = 0) => ({ id, name: `name ${id}`, city: `city ${id}`, mark });
const rows = (ids, mark) => [...ids].map((id) => row(id, mark));
const bare = (name, mark = 0) => ({ a: name, b: name, mark });

test("items are paired by their ids, and else by their places or their likeness", () => {
  const CASES = [
    [rows("abc"), rows("abc"), ""],
    [rows("abc"), rows("abc", 1), "0=0 1=1 2=2"],
    [rows("axb"), rows("ab", 1), "0=0 -1 2=1"],
    [rows("ab"), rows("axb", 1), "0=0 +1@1 1=2"],
    [rows("ab"), rows("abx", 1), "0=0 1=1 +2@2"],
    [rows("axb"), rows("ayb"), "-1 +1@2"],
    [[row("x")], [{ ...row("x"), id: "y", mark: 1 }], "0=0"],
    [[{ id: "x", a: 1, b: 1 }], [{ id: "y", a: 2, b: 2 }], "0=0"],
    [[{ a: 1 }], [row("y")], "0=0"],
    [[row("x"), row("z")], [row("y"), { a: 1, b: 1, c: 1, d: 1 }], "-0 +0@1 1=1"],
    [rows("aa"), rows("aa", 1), "0=0 1=1"],
    [rows("aa"), rows("a", 1), "0=0 -1"],
    [[bare("x"), bare("a")], [bare("a", 1)], "-0 1=0"],
    [[bare("a")], [bare("x"), bare("a", 1), bare("y")], "+0@0 0=1 +2@1"],
    [[bare("x"), bare("a")], [bare("a", 1), bare("y")], "0=0 1=1"],
    [[{ a: 1, b: 0 }, { a: 2, b: 0 }], [{ a: 2, b: 1 }], "0=0 -1"],
    [[1, 2], [3], "0=0 -1"],
  ];
  for (const [index, [a, b, lines]] of CASES.entries()) {
    assert.equal(lineUpOf(a, b), lines, `${index}`);
  }
});

test("ids do not pair items if they are ignored, or if only the numbering has shifted", () => {
  const numbered = (first) => rows("abc").map((one, index) => ({ ...one, id: first + index }));
  assert.equal(lineUpOf(numbered(0), numbered(1)), "0=0 1=1 2=2");
  assert.equal(lineUpOf(rows("ab"), rows("ba", 1), { ignoring: ["*.id"] }), "0=0 1=1");
});

test("likeness pairs at most 20 items", () => {
  const first = (length) => {
    const items = (mark) => list(length - 1, (n) => bare(n, mark));
    return lineUpOf([bare("x"), ...items(0)], items(1)).split(" ")[0];
  };
  assert.deepEqual([20, 21].map(first), ["-0", "0=0"]);
});

test("another order is told as a swap, a reversal or moves", () => {
  const CASES = [
    [[..."abcd"], [..."cbad"], "swapped 2 0>2 2>0"],
    [[..."abcd"], [..."dcba"], "reversed 4 0>3 1>2 2>1"],
    [[..."abcd"], [..."bcda"], "moved 1 0>3"],
    [[..."abcd"], [..."badc"], "moved 2 0>1 2>3"],
    [[..."aabbbc"], [..."bbbaac"], "moved 4 0>3 1>4 3>0"],
    [[..."ab"], [..."ca"], "0=0 1=1"],
    [[..."ab"], [..."bac"], "0=0 1=1 +2@2"],
    [rows("abc"), rows("cba", 1), "0=2 1=1 2=0 swapped 2 0>2 2>0"],
    [rows("abcde"), rows("edcba", 1), "0=4 1=3 2=2 3=1 4=0 reversed 4 0>4 1>3 3>1"],
    [rows("abcd"), rows("dcbax", 1), "0=3 1=2 2=1 3=0 +4@4 moved 3 1>2 2>1 3>0"],
    [rows("abc"), rows("cab", 1), "0=1 1=2 2=0 moved 1 2>0"],
    [rows("abcd"), rows("dabc"), "3=0 moved 1 3>0"],
    [rows("abcd"), rows("bcda"), "0=3 moved 1 0>3"],
    [rows("abxc"), rows("cab", 1), "0=1 1=2 3=0 -2 moved 1 3>0"],
  ];
  for (const [index, [a, b, lines]] of CASES.entries()) {
    assert.equal(lineUpOf(a, b), lines, `${index}`);
  }
});

test("long lists of objects are aligned only if one of five samples has an equal nearby", () => {
  /** Only the item at `at` has an equal, `shift` places on. */
  const isAligned = (length, at, shift, wrap = (n) => [n]) => {
    const a = list(length, (n) => wrap(n === at ? -1 : n));
    const b = list(length, (n) => wrap(n === at + shift ? -1 : n + 0.5));
    const run = (items, from) => items.fill(wrap(-2), from + 1, from + 5);
    return !lineUpOf(run(a, at), run(b, at + shift)).split(" ").includes(`${at}=${at}`);
  };
  assert.deepEqual([isAligned(99, 0, 1), isAligned(100, 0, 1)], [true, false]);
  assert.deepEqual([isAligned(100, 10, 1), isAligned(100, 10, -1)], [true, true]);
  assert.ok(isAligned(100, 0, 1, (n) => n));
});

test("similarity is the share of equal parts", () => {
  class Money {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
    get currency() {
      return "EUR";
    }
  }
  const CASES = [
    [{ a: 1, b: 2 }, { a: 1, c: 2, d: 3 }, 1 / 4],
    [[1, 2], [1, 2, 3, 4], 1 / 2],
    [[1, 2, 3, 4], [1, 0], 1 / 4],
    [new Money(1), new Money(2), 1 / 2],
    [Object.assign(new Money(1), { a: 1 }), Object.assign(new Money(2), { a: 1 }), 1],
    [new Set([1]), new Set([1]), 0],
    [Object.assign([], { a: 1 }), { a: 1 }, 0],
    [{}, {}, 0],
    ["a", ["a"], 0],
    [["a"], "a", 0],
  ];
  assert.deepEqual(
    CASES.map(([a, b]) => similarity(a, b, comparing())),
    CASES.map(([, , share]) => share),
  );
  const nearest = (...items) => nearestIndex(items, [1, 2, 3, 4], comparing());
  assert.deepEqual([nearest([1], [1, 2], [1, 2]), nearest([1, 2], [1, 2, 3]), nearest([1])], [
    1,
    1,
    -1,
  ]);
});

test("a record is known by an id and a name that are texts or numbers", () => {
  const keysOf = (record) => identifyingKeys(new Map(Object.entries(record)));
  assert.deepEqual(
    [
      { name: "a", id: 1n },
      { id: {}, sku: 1 },
      { orderId: 1, id: 2 },
      { orderId: 1 },
      { a: 1, orderId: 1 },
      { orderId: null },
      {},
    ].map(keysOf),
    [["id", "name"], ["sku"], ["id"], ["orderId"], [], [], []],
  );
});

function differences(a, b, options) {
  return differencesOf(a, b, comparing(options)).found.map(({ actual, expected }) =>
    [actual, expected].map((side) => side === ABSENT ? "none" : side)
  );
}

test("the members of two Sets are paired if they are alike, or the only two objects left", () => {
  const inSets = (a, b) => differences(new Set(a), new Set(b));
  assert.deepEqual(inSets([[1]], [[2]]), [[1, 2]]);
  assert.deepEqual(inSets([1], [[2]]), [["none", [2]], [1, "none"]]);
  assert.deepEqual(inSets([[1]], [2]), [["none", 2], [[1], "none"]]);
  assert.deepEqual(inSets([[1], [5, 6]], [[5, 7]]), [[6, 7], [[1], "none"]]);
  assert.deepEqual(inSets([[1]], [[2], [3]]), [["none", [2]], ["none", [3]], [[1], "none"]]);
  const first = (extra, missing) =>
    inSets(list(extra, (n) => [n, "a"]), list(missing, (n) => [n, "b"]))[0];
  assert.deepEqual([first(20, 20), first(21, 2), first(2, 21)], [["a", "b"], ["none", [0, "b"]], [
    "none",
    [0, "b"],
  ]]);
});

test("the entries of two Maps are paired by their keys, each once", () => {
  const inMaps = (a, b) => differences(new Map(a), new Map(b));
  assert.deepEqual(inMaps([[1, "a"], [2, "b"]], [[3, "c"], [1, "d"]]), [["none", "c"], ["a", "d"], [
    "b",
    "none",
  ]]);
  assert.deepEqual(inMaps([[[1], "a"]], [[[1], "b"], [[1], "c"]]), [["a", "b"], ["none", "c"]]);
});

test("the search stops at 1,000 differences, and tells a shared part once", () => {
  const search = (length) => {
    const { found, hasMore } = differencesOf(
      list(length, () => 0),
      list(length, () => 1),
      comparing(),
    );
    return [found.length, hasMore];
  };
  assert.deepEqual([1000, 1001].map(search), [[1000, false], [1000, true]]);
  assert.deepEqual(differences(Array(2).fill([1]), Array(2).fill([2])), [[1, 2]]);
  assert.deepEqual(differences(Uint8Array.of(1, 2), Uint8Array.of(2, 1)), [[1, 2], [2, 1]]);
});

test("numbers are summed up only where nothing else differs", () => {
  const summary = (a, b, options) => {
    const errors = numberErrors(a, b, comparing(options));
    return errors && [errors.amount, errors.largest.error, errors.largest.path.join(".")];
  };
  const cyclic = (n) => ((node) => Object.assign(node, { node }))({ n });
  assert.deepEqual(summary({ a: [1, 5, 3, 0], s: "a" }, { a: [2, 1, 7, 0], s: "a" }), [
    3,
    4,
    "a.1",
  ]);
  assert.deepEqual(summary([1, 2, 3], [1.5, NaN, 9], { tolerance: 1 }), [2, NaN, "1"]);
  assert.deepEqual(summary(cyclic(1), cyclic(2)), [1, 1, "n"]);
  const others = [["a", "b"], [1, "b"], [[], null], [[], [1]], [{}, { a: 1 }], [{}, []], [
    new Set([1]),
    new Set([2]),
  ], [new Map([[1, 1]]), new Map([[1, 2]])]];
  for (const [a, b] of others) assert.equal(summary([1, a], [2, b]), undefined);
});
