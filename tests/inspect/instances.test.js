import assert from "node:assert/strict";
import { createSecretKey } from "node:crypto";
import process from "node:process";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { headOf, isEqual, isEquivalent, messageOf, misuseOf, passes } from "../support.js";

class Ring {
  slots = [];
  head = 0;
  constructor(title, ...items) {
    this.title = title;
    items.forEach((item) => this.push(item));
  }
  get size() {
    return this.slots.length - this.head;
  }
  push(item) {
    this.slots.push(item);
  }
  shift() {
    this.head++;
    return this;
  }
  *[Symbol.iterator]() {
    yield* this.slots.slice(this.head);
  }
}

test("an instance's own keys always count, also those that are storage", () => {
  assert.ok(isEqual(new Ring("a", 1, 2), new Ring("a", 1, 2)));
  assert.ok(!isEqual(new Ring("a", 1, 2), new Ring("b", 1, 2)));
  assert.ok(isEquivalent(new Ring("a", 1, 2), new Ring("b", 2, 1)));
  assert.equal(
    headOf(() => check(new Ring("a", 1, 2)).isEqualTo(new Ring("a", 0, 1, 2).shift())),
    `The checked iterable is different from the expected one, first at .slots[0]: missing, expected 0. 2 differences found:
\t.slots[0]: missing, expected 0
\t.head: 0 instead of 1
\tThey hold the same items. To compare only those: check.configure({ collections: [Ring] }).`,
  );
  assert.doesNotMatch(headOf(() => check(new Ring("a", 1)).isEqualTo(new Ring("a", 2))), /items/);
});

test("collections compares a class by its items, in order, and by nothing else", () => {
  class Wheel extends Ring {}
  class Order {
    status = "draft";
    lines = [];
    toArray() {
      return [...this.lines];
    }
  }
  const byItems = check.configure({ collections: [Ring] }).configure({ collections: [Order] });
  const order = (fields) => Object.assign(new Order(), fields);
  const pairs = [
    [new Ring("a", 1, 2), new Ring("b", 0, 1, 2).shift(), true],
    [new Wheel("a", 1), new Wheel("b", 1), true],
    [order({ status: "paid" }), order(), true],
    [order({ lines: [1] }), order(), false],
    [new Ring("a", 1, 2), new Ring("a", 2, 1), false],
    [new Ring("a", 1), new Wheel("a", 1), false],
    [new Ring("a", 1), [1], false],
  ];
  for (const [a, b, verdict] of pairs) {
    assert.equal(passes(() => byItems(a).isEqualTo(b)), verdict);
    assert.equal(passes(() => byItems(new Set([a, [0], 0])).contains(b, [0])), verdict);
    assert.equal(passes(() => check(a).isEqualTo(b, { collections: [Ring, Order] })), verdict);
  }
  assert.equal(
    messageOf(() => byItems(new Ring("a", 1)).isEqualTo(new Ring("b", 2))),
    `The checked iterable is different from the expected one, at [0]: 1 instead of 2.
The checked iterable:
\tnew Ring([1]) (1 item)
The expected value:
\tnew Ring([2]) (1 item)`,
  );
});

test("collections takes classes whose items can be read", () => {
  class Point {
    x = 1;
  }
  assert.deepEqual(
    [
      () => check.configure({ collections: Ring }),
      () => check.configure({ collections: ["Ring"] }),
      () => check.configure({ collections: [Point] })(new Point()).not.isEqualTo(new Point()),
    ].map(misuseOf),
    [
      "Cannot use check.configure: it needs a list of classes for collections, and got a function.",
      "Cannot use check.configure: it needs a class, and got a string.",
      "Cannot compare a Point by its items: it needs a toArray() or an iterator that does not empty it. Give a comparer instead.",
    ],
  );
});

test("an instance with no enumerable key is compared by its other data, but for functions", () => {
  class Quiet {
    constructor(value, enumerable = false) {
      Object.defineProperties(this, { value: { value, enumerable }, bound: { value: () => {} } });
    }
  }
  const others = [new Quiet([1]), new Quiet([2]), new Quiet([1], true)];
  assert.deepEqual(others.map((other) => isEqual(new Quiet([1]), other)), [true, false, false]);
  assert.deepEqual(others.map((other) => isEqual(other, new Quiet([1]))), [true, false, false]);
});

test("ignoring may name a container's storage", () => {
  const rings = [new Ring("a", 1), new Ring("a", 2)];
  assert.ok(passes(() => check(rings[0]).isEqualTo(rings[1], { ignoring: ["slots"] })));
});

test("a class with fields and an iterator keeps its fields", () => {
  class Page {
    constructor(number, rows) {
      Object.assign(this, { number, rows });
    }
    [Symbol.iterator]() {
      return this.rows.values();
    }
  }
  assert.ok(isEqual(new Page(1, [7]), new Page(1, [7])));
  assert.ok(!isEqual(new Page(1, [7]), new Page(2, [7])));
});

test("a method called next does not make an iterator of a collection", () => {
  class Playlist {
    tracks = ["a"];
    next() {}
    [Symbol.iterator]() {
      return this.tracks.values();
    }
  }
  assert.ok(isEqual(new Playlist(), new Playlist()));
});

/** A class that keeps its items privately, with only the named methods beside its iterator. */
function holderWith(methods, name = "Holder") {
  const Holder = class {
    #items;
    constructor(...items) {
      this.#items = items;
    }
    get size() {
      return this.#items.length;
    }
    [Symbol.iterator]() {
      return this.#items.values();
    }
    toJSON() {
      return this.#items;
    }
  };
  for (const method of methods) Holder.prototype[method] = () => {};
  return Object.defineProperty(Holder, "name", { value: name });
}

const OF_A_SET = ["has", "forEach", "entries", "keys", "values"];

test("order counts unless the class has the whole read-only interface of a Set or a Map", () => {
  const ignoresOrder = (Class, a = ["a", 1], b = ["b", 2]) =>
    isEqual(new Class(a, b), new Class(b, a));
  assert.ok(ignoresOrder(holderWith(OF_A_SET)));
  assert.ok(ignoresOrder(holderWith([...OF_A_SET, "get"])));
  assert.ok(!ignoresOrder(holderWith([...OF_A_SET, "get"]), 1, 2));
  for (const lacking of OF_A_SET) {
    for (const name of ["RuleSet", "HeatMap", "MinHeap"]) {
      assert.ok(!ignoresOrder(holderWith(OF_A_SET.filter((one) => one !== lacking), name)));
    }
  }
  const RuleSet = holderWith(["has"], "RuleSet");
  assert.equal(
    headOf(() => check(new RuleSet(1, 2)).isEqualTo(new RuleSet(2, 1))),
    `The checked iterable is different from the expected one. Only the order differs: [0] and [1] are swapped: 1 and 2.
\tIf the order in a RuleSet does not count: check(a).isEquivalentTo(b).`,
  );
});

test("a keyed collection keeps keys apart from values, and a multimap its values in order", () => {
  const MultiMap = holderWith([...OF_A_SET, "get"]), Lookup = holderWith(["get", "has"]);
  assert.ok(!isEquivalent(new Lookup(["en", "fr"]), new Lookup(["fr", "en"])));
  assert.ok(isEquivalent(new Lookup(["en", "fr"]), { en: "fr" }));
  assert.ok(
    isEqual(new MultiMap(["a", 1], ["b", 0], ["a", 2]), new MultiMap(["b", 0], ["a", 1], ["a", 2])),
  );
  assert.ok(!isEqual(new MultiMap(["a", 1], ["a", 2]), new MultiMap(["a", 2], ["a", 1])));
  assert.ok(!isEquivalent(new MultiMap(["a", 1], ["a", 2]), { a: 2 }));
  const Pairs = holderWith([]);
  assert.ok(passes(() => check(new Pairs(["en", "fr"])).containsPair("en", "fr")));
  assert.ok(!passes(() => check(new Pairs(["en", "fr"], 1)).not.containsKey("x")));
});

test("what is iterable only for yield* is compared by its fields", () => {
  class Ok {
    constructor(value) {
      this.value = value;
    }
    // deno-lint-ignore require-yield
    *[Symbol.iterator]() {
      return this.value;
    }
  }
  class Err extends Ok {
    *[Symbol.iterator]() {
      yield this;
    }
  }
  const pairs = [[new Ok(1), new Ok(2)], [new Ok(1), []], [new Err(1), new Err(2)], [
    new Ok(1),
    new Err(1),
  ]];
  assert.deepEqual(pairs.map((pair) => isEquivalent(...pair)), [false, false, false, false]);
  assert.ok(isEquivalent(new Err([1, 2]), new Err([2, 1])));
});

test("a container with a size and toArray is equivalent to a list, and a vector is not", () => {
  class Vector {
    constructor(...parts) {
      this.parts = parts;
    }
    length() {}
    toArray() {
      return this.parts;
    }
  }
  class Queue extends Vector {
    size = 2;
  }
  assert.ok(isEquivalent([new Queue(1, 2), [0]], [[0], [2, 1]]));
  assert.ok(!isEquivalent(new Vector(1, 2), [2, 1]));
});

test("process.env is a record", { skip: "Deno" in globalThis && "it needs a permission" }, () => {
  assert.ok(passes(() => check(process.env).containsKey("PATH").and.not.containsKey("NO SUCH")));
});

test("a class's name does not make a Date, a DOM list or a Blob of it", () => {
  class FakeDate extends Date {}
  class NodeList {
    length = 0;
    item() {}
  }
  class File {
    type = "text";
    size = 0;
    slice() {}
  }
  class URLError extends Error {}
  assert.ok(!isEqual(new FakeDate(0), new Date(0)));
  const key = Symbol("key");
  for (const [Class, name] of [[NodeList, "title"], [File, "path"], [URLError, key]]) {
    const make = (value) => Object.assign(new Class(), { [name]: value });
    assert.deepEqual([1, 2].map((value) => isEqual(make(1), make(value))), [true, false]);
  }
});

test("a few members of a Date, a DOM node or a URL do not make one of a class", () => {
  class Day extends Date {
    #zone;
    constructor(zone) {
      super(0);
      this.#zone = zone;
    }
    static now() {}
    get zone() {
      return this.#zone;
    }
  }
  class Branch {
    nodeType = 1;
    parentNode = null;
    constructor(label) {
      this.label = label;
    }
    cloneNode() {}
  }
  class URL {
    #method;
    constructor(method) {
      this.#method = method;
    }
    get method() {
      return this.#method;
    }
  }
  Object.assign(URL.prototype, { href: "", origin: "", pathname: "", searchParams: "" });
  const impl = Symbol("impl");
  function Facade(value) {
    Object.defineProperty(this, impl, { value });
  }
  for (const Class of [Day, Branch, URL, Facade]) {
    assert.deepEqual([1, 2].map((n) => isEqual(new Class(1), new Class(n))), [true, false]);
  }
});

test("two secret keys differ", () => {
  assert.ok(!isEqual(createSecretKey(Uint8Array.of(1)), createSecretKey(Uint8Array.of(2))));
});

test("reading never uses up an instance that gives its items once", () => {
  class Inbox {
    #items = [1, 2];
    get size() {
      return this.#items.length;
    }
    *[Symbol.iterator]() {
      while (this.#items.length > 0) yield this.#items.shift();
    }
  }
  class Cursor {
    #rows = [1, 2].values();
    [Symbol.iterator]() {
      return this.#rows;
    }
  }
  for (const Class of [Inbox, Cursor]) {
    const value = new Class();
    assert.ok(!isEqual(value, new Class()));
    assert.deepEqual([...value], [1, 2]);
  }
});

test("an iteration without end is compared by its first million items", () => {
  class Counter {
    #odd;
    constructor(odd) {
      this.#odd = odd;
    }
    *[Symbol.iterator]() {
      for (let index = 0;; index++) yield index === this.#odd;
    }
  }
  assert.ok(passes(() => check(new Counter(999_999)).isNotEqualTo(new Counter(-1))));
  assert.ok(isEqual(new Counter(1_000_000), new Counter(-1)));
});

test("an instance that states its size is compared to its end", () => {
  class Run {
    #last;
    size = 1_000_001;
    constructor(last) {
      this.#last = last;
    }
    *[Symbol.iterator]() {
      yield* new Uint8Array(1_000_000);
      yield this.#last;
    }
  }
  assert.ok(passes(() => check(new Run(1)).isNotEqualTo(new Run(2))));
});

test("items that an instance turns out to give only once are kept for the next check", () => {
  class Feed {
    #rows;
    constructor(...rows) {
      this.#rows = rows.values();
    }
    *[Symbol.iterator]() {
      yield* this.#rows;
    }
  }
  const [a, b] = [new Feed(1), new Feed(2)];
  assert.deepEqual([1, 2].map(() => passes(() => check(a).isNotEqualTo(b))), [true, true]);
  assert.ok(passes(() => check(a).containsExactly(1)));
});

test("a class's own equals decides on state that nothing shows", () => {
  class Token {
    #secret;
    constructor(secret) {
      this.#secret = secret;
    }
    toString() {
      return "<hidden>";
    }
    equals(other) {
      return this.#secret === other.#secret;
    }
  }
  class Account extends Token {
    name = "Ann";
  }
  for (const Class of [Token, Account]) {
    const set = (secret) => new Set([new Class(secret), new Class("other")]);
    assert.deepEqual([isEqual(set("a"), set("a")), isEqual(set("a"), set("b"))], [true, false]);
    assert.ok(isEqual(set("a"), new Set([...set("a")].reverse())));
  }
});

test("a text that fills a cache, or reads the clock, changes no verdict", () => {
  class Id {
    #value;
    kind = "id";
    constructor(value) {
      this.#value = value;
    }
    toString() {
      return this.text ??= `id-${this.#value}`;
    }
    toJSON() {
      return { value: this.#value, nonce: Math.random() };
    }
  }
  const id = new Id(1);
  assert.deepEqual([1, 2, 1].map((value) => isEqual(id, new Id(value))), [true, false, true]);
});

test("an instance prints its fields where they can be read, and else what it stands for", () => {
  const printed = (fields) => {
    class Value {
      toNumber() {}
      toJSON() {
        return "text";
      }
    }
    return messageOf(() => check(Object.assign(new Value(), fields)).isNull()).split("\t")[1];
  };
  assert.deepEqual([{ x: 1, y: 2 }, { amount: 5 }, { _value: 5 }, { digits: [5] }].map(printed), [
    "new Value({ x: 1, y: 2 })",
    "new Value({ amount: 5 })",
    'new Value("text")',
    'new Value("text")',
  ]);
});

test("a proxy that binds its methods is read through them", () => {
  const bound = (target) =>
    new Proxy(target, { get: (_, key) => target[key]?.bind?.(target) ?? target[key] });
  const makers = [
    (n) => new Map([[1, n]]),
    (n) => new Set([n]),
    (n) => new Date(n),
    (n) => Int16Array.of(n),
  ];
  for (const make of makers) {
    assert.deepEqual([1, 2].map((n) => isEqual(bound(make(1)), make(n))), [true, false]);
  }
});

test("a container has the size that it states, not that of its keys", () => {
  class Queue {
    items = [];
    get size() {
      return this.items.length;
    }
  }
  const items = [];
  for (const queue of [new Queue(), { items, size: () => items.length }]) {
    assert.ok(passes(() => check(queue).isEmpty()));
    assert.ok(!passes(() => check(queue).isNotEmpty()));
    queue.items.push("a", "b", "c");
    assert.ok(passes(() => check(queue).hasSize(3)));
  }
  assert.ok(passes(() => check({ size: 42, colour: "red" }).hasSize(2)));
});

test("an async iterator passes no check of its size", () => {
  const stream = (async function* () {
    yield 1;
  })();
  assert.ok(!passes(() => check(stream).isEmpty()));
  assert.ok(!passes(() => check(stream).not.isEmpty()));
});

test("a wrong size is told exactly, up to 10,000 beyond the expected one", () => {
  const sized = (length) => ({ [Symbol.iterator]: () => Array(length).keys() });
  assert.match(headOf(() => check(sized(10_002)).hasSize(2)), /size of 10002 instead of 2/);
  assert.match(headOf(() => check(sized(10_003)).hasSize(2)), /size of more than 2 instead of 2/);
});
