import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { headOf, messageOf, misuseOf, passes } from "../support.js";

const isEqual = (a, b) => passes(() => check(a).isEqualTo(b));
const isEquivalent = (a, b) => passes(() => check(a).isEquivalentTo(b));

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

test("a container is told by its items and its fields, not by where it keeps them", () => {
  assert.ok(isEqual(new Ring("a", 1, 2), new Ring("a", 0, 1, 2).shift()));
  assert.ok(!isEqual(new Ring("a", 1, 2), new Ring("a", 2, 1)));
  assert.ok(!isEqual(new Ring("a", 1, 2), new Ring("b", 1, 2)));
  assert.ok(isEquivalent(new Ring("a", 1, 2), new Ring("b", 2, 1)));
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

test("a keyed collection keeps keys apart from values, and a multimap its values in order", () => {
  class MultiMap {
    #pairs;
    constructor(...pairs) {
      this.#pairs = pairs;
    }
    [Symbol.iterator]() {
      return this.#pairs.values();
    }
  }
  assert.ok(isEqual(new MultiMap(["a", 1], ["b", 2]), new MultiMap(["b", 2], ["a", 1])));
  assert.ok(!isEquivalent(new MultiMap(["en", "fr"]), new MultiMap(["fr", "en"])));
  assert.ok(!isEqual(new MultiMap(["a", 1], ["a", 2]), new MultiMap(["a", 2], ["a", 1])));
  assert.ok(!isEquivalent(new MultiMap(["a", 1], ["a", 2]), { a: 2 }));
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

test("an iteration without end is compared by its first 1,000 items", () => {
  class Counter {
    #odd;
    constructor(odd) {
      this.#odd = odd;
    }
    *[Symbol.iterator]() {
      for (let index = 0;; index++) yield index === this.#odd;
    }
  }
  assert.ok(!isEqual(new Counter(999), new Counter(-1)));
  assert.ok(isEqual(new Counter(1000), new Counter(-1)));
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

test("what has items but tells no size passes no check of its size", () => {
  class Cart {
    items = [];
    add(item) {
      this.items.push(item);
    }
  }
  assert.equal(
    misuseOf(() => check(new Cart()).isNotEmpty()),
    "Cannot use isNotEmpty: this Cart tells no size and is not iterable, and its keys are not its items. Check the field or the method that gives them.",
  );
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
