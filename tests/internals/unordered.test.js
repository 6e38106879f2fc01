// How far hashing narrows down the pairs of items to try. A weak hash changes only the speed.

import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { Comparison } from "../../internal/compare/comparison.ts";
import { rulesOf } from "../../internal/compare/options/rules.ts";
import { Pairing, UNPAIRED } from "../../internal/compare/unordered/pairing.ts";
import { Matcher } from "../../internal/inspect/matcher.ts";
import { list, nest, SEEDED } from "../support.js";

const ANY = new Matcher(() => true, ["anything"]);

function comparisonWith({ mode = "equal", ...options } = {}) {
  return new Comparison({}, rulesOf("test", mode, options));
}

function candidatesOf(queries, pool, options) {
  const comparison = comparisonWith(options);
  const candidates = comparison.solver.candidatesFor(queries, pool, comparison.root);
  return { order: candidates.order, each: queries.map((_, at) => candidates.of(at).flat()) };
}

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  get format() {
    return () => this.#cents;
  }
}
class Id {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toString() {
    return `${this.#text}`;
  }
}
const SHARED = list(30, () => () => {});

const DISTINCT = {
  integers: (n) => n,
  fractions: (n) => n / 64,
  "large numbers": (n) => n * 2 ** 40,
  strings: (n) => `text ${n}`,
  bigints: (n) => BigInt(n),
  functions: (n) => SHARED[n],
  keys: (n) => ({ [n]: 1 }),
  "order in a list": (n) => list(30, (index) => index === n),
  dates: (n) => new Date(n),
  members: (n) => new Set([n, -1]),
  "Map's values": (n) => new Map([[1, n]]),
  "Map's keys": (n) => new Map([[[n], 1]]),
  "values under objects": (n) => new Map([[[], n]]),
  "27 levels down": (n) => nest(27, (inner) => [inner], n),
  "a large shared part": ((parts) => (n) => [parts[n], parts[n]])(
    list(30, (n) => [list(70, () => [n])]),
  ),
  getters: (n) => new Money(n),
  conversions: (n) => new Id(n),
};

for (const [name, make] of Object.entries(DISTINCT)) {
  test(`each item has one candidate: ${name}`, () => {
    const { each } = candidatesOf(list(30, make), list(30, make).reverse());
    assert.deepEqual(each, list(30, (index) => [29 - index]));
  });
}

test("the hash stops at 27 levels, and runs getters only for more than 20 look-alikes", () => {
  const counts = (length, make) =>
    candidatesOf(list(length, make), list(length, make)).each[0].length;
  assert.equal(counts(3, (n) => nest(28, (inner) => [inner], n)), 3);
  assert.deepEqual([20, 21].map((length) => counts(length, (n) => new Money(n))), [20, 1]);
  assert.equal(counts(2, (n) => n), 1);
  assert.deepEqual(candidatesOf([1], [2, 3]).each, [[0, 1]]);
  assert.deepEqual(candidatesOf([1, 2], [3]).each, [[0], [0]]);
  assert.deepEqual(candidatesOf([1, 2], [3, 1]).each, [[1], []]);
});

test("the hash reads no deeper than it needs to", () => {
  let reads = 0;
  const item = (id) => ({
    id,
    inner: {
      get deep() {
        return reads++;
      },
    },
  });
  const readsFor = (ids) => {
    reads = 0;
    candidatesOf([0, 0], ids.map(item));
    return reads;
  };
  assert.deepEqual([[0, 0, 1, 2, 3], [0, 0, 1, 2]].map(readsFor), [0, 4]);
});

test("what an option lets differ has the same hash, and the rest still counts", () => {
  const CASES = [
    [{ ignoring: ["at"] }, (n, side) => ({ n, ...side && { at: 1 } })],
    [{ ignoring: ["0"] }, (n, side) => [side, n]],
    [{ tolerance: 1 }, (n, side) => [`${n}`, side, BigInt(side)]],
    [{ comparers: [[Date, () => true]] }, (n, side) => [n, new Date(side)]],
    [{ undefinedAsMissing: true }, (n, side) => ({ n, ...side && { gone: undefined } })],
    [{ undefinedAsMissing: true }, (n, side) => Object.assign(side ? [undefined] : [], { 1: n })],
    [{ ignoringClasses: true }, (n) => new Id(n)],
    [{ mode: "equivalent" }, (n, side) => side ? new Set([n, -1]) : [-1, n]],
    [{}, (n, side) => [n, side ? 0 : -0, side ? NaN : -NaN]],
  ];
  for (const [options, make] of CASES) {
    const [queries, pool] = [0, 1].map((side) => list(25, (n) => make(n, side)));
    assert.deepEqual(candidatesOf(queries, pool, options).each, list(25, (n) => [n]), `${make}`);
  }
  const undefinedOrNot = [{ a: undefined }, {}];
  assert.deepEqual(candidatesOf(undefinedOrNot, undefinedOrNot).each, [[0], [1]]);
});

test("under a tolerance, items are tried from the smallest to the largest", () => {
  const items = [[[3], 4n], [[1], 0], [[Infinity], 5]];
  assert.deepEqual(candidatesOf(items, items, { tolerance: 1 }), {
    order: [1, 2, 0],
    each: list(3, () => [1, 2, 0]),
  });
  assert.deepEqual(candidatesOf(items, items).order, [0, 1, 2]);
});

test("a matcher widens the candidates only by its own field, and chooses last", () => {
  const pool = [{ id: 1, tag: "a" }, { id: 2, tag: "a" }, { id: 3, tag: "b" }];
  const queries = [ANY, { id: ANY, tag: "a" }, { id: 2, tag: "a" }];
  assert.deepEqual(candidatesOf(queries, pool), {
    order: [2, 1, 0],
    each: [[0, 1, 2], [0, 1], [1]],
  });
  assert.deepEqual(candidatesOf(pool, queries).each, [[1, 0], [2, 1, 0], [0]]);
  const keyed = (key, tag) => ({ tag, map: new Map([[key, 1]]) });
  const { each } = candidatesOf([keyed(ANY, "a"), 0], [
    keyed(1, "a"),
    keyed([], "a"),
  ]);
  assert.deepEqual(each, [[0, 1], []]);
});

test("where classes do not count, an instance with private state may equal any record", () => {
  const records = [{ cents: 1 }, { cents: 2 }];
  assert.deepEqual(candidatesOf([new Money(1), 0], records, { ignoringClasses: true }).each, [[
    0,
    1,
  ], []]);
  assert.deepEqual(candidatesOf([new Money(1), 0], records).each, [[], []]);
  class Open {
    cents = 1;
  }
  assert.deepEqual(candidatesOf([new Open(), 0], records, { ignoringClasses: true }).each, [
    [0],
    [],
  ]);
});

test("the items of the largest Set are not hashed again to explain its failure", () => {
  const comparison = comparisonWith(), { solver, root } = comparison;
  const [a, b] = [0, 1].map((first) => list(70, (n) => [first + n]));
  assert.equal(comparison.equal(new Set(a), new Set(b)), false);
  assert.equal(comparison.equal(new Set([1, 2]), new Set([1, 3])), false);
  const known = solver.candidatesFor([...b], [...a], root);
  assert.equal(solver.candidatesFor([...b], [...a], root), known);
  for (const [queries, pool] of [[a, a], [b, b], [[...b, 0], a]]) {
    assert.notEqual(solver.candidatesFor(queries, pool, root), known);
  }
});

/** The size of the largest pairing, by trying every way. */
function mostPairs([fitting, ...rest], taken = []) {
  if (fitting === undefined) return 0;
  const free = fitting.filter((item) => !taken.includes(item));
  return Math.max(
    mostPairs(rest, taken),
    ...free.map((item) => 1 + mostPairs(rest, [...taken, item])),
  );
}

function pairingOf(size, fits) {
  const buckets = [list(size, (index) => index)];
  return new Pairing({ order: [...buckets[0]], of: () => buckets }, size, fits);
}

test("a pairing is as large as can be, also after a pair is taken back", () => {
  const rows = fc.array(fc.subarray([0, 1, 2, 3, 4], { maxLength: 3 }), {
    minLength: 5,
    maxLength: 5,
  });
  fc.assert(
    fc.property(rows, (rows) => {
      const pairing = pairingOf(5, (query, item) => rows[query].includes(item));
      const pairAll = () => {
        for (const query of rows.keys()) {
          if (pairing.itemOf[query] === UNPAIRED && !pairing.takeFree(query)) {
            pairing.makeRoom(query);
          }
        }
        const pairs = [...pairing.itemOf.entries()].filter(([, item]) => item !== UNPAIRED);
        assert.equal(pairs.length, mostPairs(rows));
        for (const [query, item] of pairs) {
          assert.ok(rows[query].includes(item) && pairing.queryOf[item] === query);
        }
        return pairs;
      };
      for (const [query, item] of pairAll().slice(0, 1)) {
        rows[query] = rows[query].filter((other) => other !== item);
        pairing.release(query);
        pairAll();
      }
    }),
    SEEDED,
  );
});

test("equal items are paired with one try each", () => {
  let tries = 0;
  const pairing = pairingOf(50, (query, item) => ++tries && Math.max(query, item) < 48);
  for (let query = 0; query < 48; query++) assert.ok(pairing.takeFree(query));
  assert.equal(tries, 48);
  assert.ok(!pairing.takeFree(48));
  assert.equal(tries, 50);
});

test("pairing stops after the given number of tries", () => {
  const leftoversAfter = (tries) => {
    const comparison = comparisonWith();
    return comparison.pair([1, 2, 3], [3, 2, 1], comparison.root, tries);
  };
  assert.deepEqual([2, 3].map(leftoversAfter), [{ missing: [2], extra: [0] }, {
    missing: [],
    extra: [],
  }]);
});

test("look-alikes are hashed by their getters unless a second reading disagrees", () => {
  let ticks = 0;
  class Timer extends Money {
    get elapsed() {
      return ticks++;
    }
  }
  const firstOf = (Class) =>
    candidatesOf(list(21, (n) => new Class(n)), list(22, (n) => new Class(n))).each[0].length;
  assert.deepEqual([Money, Timer].map(firstOf), [1, 22]);
});

test("a large shared part is hashed once, and a small one each time", () => {
  const readsFor = (size) => {
    let reads = 0;
    const shared = {
      ...list(size - 1, () => 0),
      get last() {
        return void reads++;
      },
    };
    candidatesOf([shared, shared], [0, 1]);
    return reads;
  };
  assert.deepEqual([63, 64].map(readsFor), [2, 1]);
});

test("a search for room tries no pair twice", () => {
  const tried = [];
  const pairing = pairingOf(3, (query, item) => tried.push(`${query}${item}`) && item === 0);
  pairing.takeFree(0);
  tried.length = 0;
  assert.deepEqual([pairing.makeRoom(1), pairing.makeRoom(2)], [false, false]);
  assert.deepEqual(tried, ["10", "11", "12", "01", "02", "21", "22"]);
});

test("what is missing is listed in order, and a matcher is asked once for its partner", () => {
  const asked = [], refusing = new Matcher(() => false, ["nothing"]);
  assert.deepEqual(comparisonWith().pair([0, 0], [refusing, 1, refusing, 2]).missing, [0, 1, 2, 3]);
  const logging = new Matcher((value) => asked.push(value) > 0, ["anything"], () => "");
  assert.ok(comparisonWith().equal(new Set([1, 2, 3]), new Set([2, logging, 3])));
  assert.deepEqual(asked, [1]);
});

test("a strict comparison takes the quick path's word that two values differ", () => {
  let reads = 0;
  const make = (value) => ({
    get value() {
      reads++;
      return value;
    },
  });
  assert.deepEqual([new Comparison({}).equal(make(1), make(2)), reads], [false, 2]);
});

test("beside matchers too, the hash reads as deep as it takes to tell items apart", () => {
  const items = (id) => list(4, (n) => ({ id: id ?? n, deep: [[n]] }));
  assert.deepEqual(candidatesOf(items(ANY), items()).each, list(4, (n) => [n]));
  assert.deepEqual(candidatesOf(items(), items(ANY)).each, list(4, (n) => [n]));
});

test("no pair is tried once the tries are used up, not even to make room", () => {
  const asked = [], comparison = comparisonWith();
  const refusing = new Matcher((value) => asked.push(value) < 0, ["nothing"], () => "");
  comparison.pair([1, 2, 3], [refusing], comparison.root, 2);
  assert.deepEqual(asked, [1, 2]);
});
