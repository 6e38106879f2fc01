// A cache that a getter fills is emptied again, but never so that a difference is lost.

import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { check } from "@checkthat/check";
import { headOf, isEqual, list } from "../support.js";

/** A class with a private number, a public `cache`, and a getter that calls `compute` with both. */
function caching(makeCache, compute) {
  return class Priced {
    #price;
    cache = makeCache();
    constructor(price) {
      this.#price = price;
    }
    get total() {
      return compute(this.cache, this.#price, this);
    }
  };
}

const newMap = () => new Map();
const remember = (cache, value) => (cache.has("total") ? cache : cache.set("total", value));

/** Compares one instance with new ones: equal, unequal both ways round, and equal again. */
function verdictsOf(Priced, one = new Priced(1)) {
  return [1, 2, 1].map((price) => isEqual(one, new Priced(price)))
    .concat([2, 1].map((price) => isEqual(new Priced(price), one)));
}

test("a cache that a getter fills is emptied again, unless the class relies on it", () => {
  class Route {
    #stops = ["Nice"];
    #isMeasured = false;
    first = null;
    get start() {
      return this.first ??= this.#stops[0];
    }
    get text() {
      return this.cachedText ??= this.#stops.join();
    }
    get length() {
      if (!this.#isMeasured) [this.measured, this.#isMeasured] = [this.#stops.length, true];
      return this.measured;
    }
  }
  const route = new Route();
  assert.ok(isEqual(route, new Route()));
  assert.equal(inspect(route), "Route { first: null, measured: 1 }");
  assert.equal(route.length, 1);
});

test("a getter that replaces itself by its result changes no later verdict", () => {
  class Lazy {
    #value = 1;
    get value() {
      return Object.defineProperty(this, "value", { value: this.#value }).value;
    }
  }
  const lazy = new Lazy();
  assert.deepEqual([1, 2].map(() => isEqual(lazy, new Lazy())), [true, true]);
});

class Line {
  constructor(price) {
    this.price = price;
  }
}

const EMPTIED = {
  "a Map": [newMap, (cache, price) => remember(cache, price).get("total")],
  "a Map with entries": [
    () => new Map([[NaN, 0]]),
    (cache, price) => remember(cache, price).size + price,
  ],
  "a Map that evicts": [
    () => new Map([["old", 0]]),
    (cache, price) => (cache.delete("old"), remember(cache, 0), price),
  ],
  "a Set": [() => new Set([0]), (cache, price) => (cache.add(price), price)],
  "an array": [() => [0], (cache, price) => cache[1] ??= price],
  "a record": [() => ({}), (cache, price) => cache.total ??= price],
  "a record that evicts": [
    () => ({ old: 0 }),
    (cache, price) => (delete cache.old, cache.total = 0, price),
  ],
  "a record's null": [() => ({ total: null }), (cache, price) => cache.total ??= price],
  "a Map in a record": [
    () => ({ totals: new Map() }),
    (cache, price) => remember(cache.totals, price).get("total"),
  ],
  "plain data in a Map": [
    newMap,
    (cache, price) =>
      remember(cache, [new Line(price), new Date(0), new Uint8Array(1), new Set([{}])]).get(
        "total",
      ),
  ],
  "the Map that the getter gives": [newMap, remember],
  "the Set that the getter gives": [() => new Set(), (cache, price) => cache.add(price)],
  "the array that the getter gives": [() => [], (cache, price) => (cache[0] = price, cache)],
  "a Map in the record that the getter gives": [
    () => Object.assign(Object.create(null), { totals: new Map() }),
    (cache, price) => (remember(cache.totals, price), cache),
  ],
  "a Map that alone shows the difference": [newMap, (cache, price) => remember(cache, price).size],
  "a Map that only one side fills": [
    newMap,
    (cache, price) => void (price > 1 && remember(cache, 0)),
  ],
};

for (const [name, [makeCache, compute]] of Object.entries(EMPTIED)) {
  test(`emptied again, and no difference is lost: ${name}`, () => {
    const Priced = caching(makeCache, compute), one = new Priced(1), { cache } = one;
    assert.deepEqual(verdictsOf(Priced, one), [true, false, true, false, true]);
    check([new Priced(2), new Priced(1)]).contains(one);
    check(new Set([new Priced(2), one])).isEqualTo(new Set([new Priced(1), new Priced(2)]));
    assert.equal(one.cache, cache);
    assert.deepEqual(cache, makeCache());
  });
}

class View {
  #read;
  constructor(read) {
    this.#read = read;
  }
  get value() {
    return (0, this.#read)();
  }
}

/** Each reads a table later on, at a place that the price decides. */
const VIEWS = {
  "a record round the store": (cache, price) => ({ cache: remember(cache, price) }),
  "a key of a Map": (cache, price) => new Map([[remember(cache, price), 0]]),
  "a proxy": (cache, price) =>
    new Proxy({ value: 0 }, {
      get: (_, key) => key === "value" ? cache.get(price) : undefined,
      getOwnPropertyDescriptor: (_, key) =>
        key === "value"
          ? { value: cache.get(price), enumerable: true, configurable: true, writable: true }
          : undefined,
    }),
  "an own getter": (cache, price) => ({
    get value() {
      return cache.get(price);
    },
  }),
  "private state": (cache, price) => Object.assign(new View(() => cache.get(price)), { id: 1 }),
};

for (const [name, viewOf] of Object.entries(VIEWS)) {
  test(`left filled where the result may depend on it: ${name}`, () => {
    const Priced = caching(newMap, (cache, price) => viewOf(cache.set(1, "a").set(2, "b"), price));
    const one = new Priced(1);
    assert.ok(isEqual(one, new Priced(1)));
    assert.equal(one.cache.get(1), "a");
    assert.ok(!isEqual(new Priced(1), new Priced(2)));
    check(one).isEqualTo(new Priced(1), { ignoring: ["cache"] });
  });
}

test("left filled where the class does not fill it all again", () => {
  const seen = new WeakSet();
  const once = (cache) => seen.has(cache) || (seen.add(cache), cache.set("once", 1));
  for (const compute of [once, (cache) => (once(cache), cache.set("always", 1))]) {
    const Priced = caching(newMap, (cache) => void compute(cache)), one = new Priced(1);
    assert.ok(isEqual(one, new Priced(1)));
    assert.equal(one.cache.get("once"), 1);
  }
});

test("an own key that says the store is filled stays or goes with it", () => {
  for (const [result, length] of [[0, 0], [isEqual, 1]]) {
    const Priced = caching(() => [], (cache, _, self) => {
      self.isFilled ??= cache.push("item") > 0;
      return result;
    });
    const one = new Priced(1);
    assert.ok(isEqual(one, new Priced(1)));
    assert.deepEqual([one.cache.length, "isFilled" in one], [length, length > 0]);
  }
});

test("stores are watched up to 100 entries in all", () => {
  const STORES = [
    (size) => [list(size), (cache) => cache[size] = 1],
    (size) => [{ ...list(size) }, (cache) => cache.total = 1],
    (size) => [new Set(list(size)), (cache) => cache.add(-1).size],
    (size) => {
      const twice = list(30);
      return [[twice, twice, list(size - 33)], (cache) => cache[2][99] = 1];
    },
    (size) => [[list(50), list(size - 52)], (cache) => cache[1][99] = 1],
  ];
  for (const store of STORES) {
    const isLeftAlone = (size) => {
      const Priced = caching(() => store(size)[0], store(size)[1]), one = new Priced(1);
      return isEqual(one, new Priced(1)) && isEqual(one, new Priced(1));
    };
    assert.deepEqual([100, 101].map(isLeftAlone), [true, false], `${store}`);
  }
});

test("a difference is told once: by the getter, by a conversion, or else by the cache", () => {
  const headFor = (Priced) => headOf(() => check(new Priced(1)).isEqualTo(new Priced(2)));
  const start = "The checked object is different from the expected one, at ";
  assert.equal(
    headFor(caching(newMap, remember)),
    `${start}.total.get("total"): 1 instead of 2.`,
  );
  const Counted = caching(newMap, (cache, price) => remember(cache, price).size);
  assert.equal(
    headFor(Counted),
    `${start}.cache.get("total"): 1 instead of 2.
\tThat looks like a cache. If it is, say how the class compares: check.configure({ comparers }).`,
  );
  class Converted extends Counted {
    toString() {
      return `${this.total && this.cache.get("total")}`;
    }
  }
  assert.equal(headFor(Converted), `${start}.toString(): "1" instead of "2".`);
  check(new Counted(1)).isEqualTo(new Counted(2), { ignoring: ["cache"] });
});

test("what one getter caches is not lost when the next one fills the same store", () => {
  class Both extends caching(newMap, (cache, price) => remember(cache, price).size) {
    get count() {
      return this.cache.set("count", 0).get("count");
    }
  }
  assert.deepEqual(verdictsOf(Both), [true, false, true, false, true]);
});

test("a time in a cache is no difference", () => {
  let ticks = 0;
  const Timed = caching(newMap, (cache, price) => (remember(cache, ticks++), price));
  assert.deepEqual(verdictsOf(Timed), [true, false, true, false, true]);
});

test("a store that both sides share loses no difference either", () => {
  const shared = new Map();
  const Numbered = caching(
    () => shared,
    (ids, name) => ids.get(name) ?? ids.set(name, ids.size).size,
  );
  assert.deepEqual(verdictsOf(Numbered), [true, false, true, false, true]);
  assert.equal(shared.size, 0);
});

test("against a record, an instance shows its cache as its getters fill it", () => {
  const Priced = caching(() => ({}), (cache, price) => cache.total ??= price), one = new Priced(1);
  check(one).isEquivalentTo({ cache: { total: 1 }, total: 1 });
  assert.deepEqual(one.cache, {});
});

test("a store that cannot be read is not watched", () => {
  const unbound = new Proxy(new Map(), {}), Priced = caching(() => unbound, (_, price) => price);
  assert.deepEqual(verdictsOf(Priced), [true, false, true, false, true]);
});

test("a loop over a store goes on from where it was, and a store keeps its order", () => {
  const shared = new Map([["a", 1], ["b", 2]]), visited = [];
  const Priced = caching(() => shared, (cache, price) => remember(cache, price).size);
  for (const key of shared.keys()) {
    if (visited.push(key) > 5) break;
    assert.ok(isEqual(new Priced(1), new Priced(1)));
  }
  assert.deepEqual(visited, ["a", "b"]);

  const Touching = caching(() => shared, (cache) => cache.delete("a") && cache.set("a", 1).size);
  assert.ok(isEqual(new Touching(1), new Touching(1)));
  assert.deepEqual([...shared], [["a", 1], ["b", 2]]);
});

test("a cache is emptied although an earlier getter's had to stay", () => {
  class Route {
    #isMeasured = false;
    get length() {
      if (!this.#isMeasured) [this.measured, this.#isMeasured] = [1, true];
      return this.measured;
    }
    get text() {
      return this.cachedText ??= "Nice";
    }
  }
  const route = new Route();
  assert.ok(isEqual(route, new Route()));
  assert.equal(inspect(route), "Route { measured: 1 }");
});

test("to watch a store runs none of its getters", () => {
  let reads = 0;
  const shared = Object.defineProperty({}, "total", { get: () => ++reads, enumerable: true });
  const Priced = caching(() => shared, (_, price) => price);
  assert.ok(isEqual(new Priced(1), new Priced(1)));
  assert.equal(reads, 0);
});
