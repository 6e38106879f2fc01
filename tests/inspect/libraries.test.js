// The kinds of row in the table of libraries, on classes that bear a library's marks. The end-to-end
// tests hold the rows to the real libraries.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { isEqual, isEquivalent, passes } from "../support.js";

/** A class with the `members`, whose instances differ in the `storage` keys. */
function libraryClass(members, storage = ["_cache"]) {
  class Collection {
    constructor(...items) {
      Object.defineProperty(this, "held", { value: items });
      for (const key of storage) this[key] = Math.random();
    }
    [Symbol.iterator]() {
      return this.held.values();
    }
  }
  for (const member of members) Collection.prototype[member] = () => {};
  return Collection;
}

const immutable = (...names) => libraryClass(names.map((name) => `@@__IMMUTABLE_${name}__@@`));
const A = ["a", 1], B = ["b", 2];

/** For each, whether the order counts, and whether it is equivalent to a record. */
const COLLECTIONS = {
  list: [immutable("ORDERED"), true, false],
  bag: [immutable("ITERABLE"), false, false],
  entries: [immutable("KEYED"), false, true],
  "ordered entries": [immutable("KEYED", "ORDERED"), true, true],
  record: [immutable("RECORD"), false, true],
  "marked with a symbol": [libraryClass(["pipe", Symbol.for("effect/HashMap")]), false, true],
  "known by its storage": [
    libraryClass(["greedyClone", "nextHigherPair"], ["_root", "_maxNodeSize", "_compare"]),
    false,
    true,
  ],
  minified: [libraryClass(["rBegin", "eraseElementByPos", "empty", "size"], ["i"]), true, false],
};

for (const [name, [Class, isOrdered, isKeyed]] of Object.entries(COLLECTIONS)) {
  test(`a library's collection is compared by its items: ${name}`, () => {
    const others = [new Class(A, B), new Class(B, A), new Class(A, ["b", 3])];
    assert.deepEqual(others.map((other) => isEqual(new Class(A, B), other)), [
      true,
      !isOrdered,
      false,
    ]);
    assert.deepEqual(others.map((other) => isEquivalent(new Class(A, B), other)), [
      true,
      true,
      false,
    ]);
    assert.equal(isEquivalent(new Class(A, B), { a: 1, b: 2 }), isKeyed);
    assert.equal(passes(() => check(new Class(A, B)).containsPair("a", 1)), isKeyed);
    if (name !== "record") {
      assert.deepEqual([
        isEquivalent(new Class(A, B), [B, A]),
        isEquivalent([B, A], new Class(A, B)),
      ], [true, true]);
    }
    assert.ok(!isEquivalent(new Class(A, B), [A, [...B, 3]]));
  });
}

test("keys that are not storage count, and all do if a mark is missing or storage is named", () => {
  const [Tree] = COLLECTIONS["known by its storage"];
  const titled = (title) => Object.assign(new Tree(A), { title });
  assert.deepEqual(["a", "b"].map((title) => isEqual(titled("a"), titled(title))), [true, false]);
  assert.ok(isEqual(titled("a"), titled("b"), { ignoring: ["title"] }));
  assert.ok(!isEqual(new Tree(A), new Tree(A), { ignoring: ["_root"] }));
  const Strange = libraryClass(["greedyClone", "nextHigherPair"], ["_root", "_compare"]);
  assert.ok(!isEqual(new Strange(A), new Strange(A)));
});

test("an endless range is compared by its keys", () => {
  for (const Range of [immutable("ORDERED"), immutable("ITERABLE")]) {
    Range.prototype.size = Infinity;
    assert.ok(!isEqual(new Range(), new Range()));
  }
});

test("of a heap's order only the top counts, and a copy is drained in its place", () => {
  class BinaryHeap {
    #items;
    constructor(...items) {
      this.#items = items;
    }
    static from(heap) {
      return new BinaryHeap(...heap.toArray());
    }
    toArray() {
      return [...this.#items];
    }
    *[Symbol.iterator]() {
      while (this.#items.length > 0) yield this.#items.shift();
    }
    drain() {}
    peek() {}
    isEmpty() {}
  }
  const heap = new BinaryHeap(1, 2, 3);
  assert.deepEqual([[1, 3, 2], [3, 2, 1]].map((items) => isEqual(heap, new BinaryHeap(...items))), [
    true,
    false,
  ]);
  assert.ok(isEquivalent(heap, new BinaryHeap(3, 2, 1)));
  assert.ok(passes(() => check(heap).containsExactly(1, 2, 3)));
  assert.deepEqual(heap.toArray(), [1, 2, 3]);
  class Other extends BinaryHeap {}
  assert.ok(!isEqual(new Other(1, 2, 3), new Other(1, 3, 2)));
});

test("a holder of one value is compared by that value", () => {
  class Signal {
    version = Math.random();
    constructor(value) {
      this._value = value;
    }
    peek() {
      return this._value;
    }
  }
  Signal.prototype.brand = "of another package";
  assert.ok(!isEqual(new Signal(1), new Signal(1)));
  Signal.prototype.brand = Symbol.for("preact-signals");
  assert.deepEqual([1, 2].map((value) => isEqual(new Signal(1), new Signal(value))), [true, false]);
  assert.ok(passes(() => check([new Signal(1)]).hasFieldsWithSameValues([new Signal(1)])));
  assert.ok(!isEquivalent(new Signal(1), new class Other extends Signal {}(1)));
});

test("a result is no collection, and keeps its class where classes do not count", () => {
  class Result {
    constructor(value) {
      this.value = value;
    }
    unwrapOr() {}
    andThen() {}
    *[Symbol.iterator]() {
      yield 0;
    }
  }
  class Ok extends Result {}
  class Err extends Result {}
  const others = [new Ok(1), new Ok(2), new Err(1)];
  for (
    const compare of [
      isEquivalent,
      (a, b) => isEqual(a, b, { ignoringClasses: true }),
      (a, b) => passes(() => check({ a }).hasFieldsWithSameValues({ a: b })),
    ]
  ) {
    assert.deepEqual(others.map((other) => compare(new Ok(1), other)), [true, false, false]);
  }
  assert.ok(!isEquivalent(new Ok(1), [0]));
});

test("another library's matcher is known by all its marks, and not by one", () => {
  class AsymmetricMatcher {
    equals(value) {
      return value === 1;
    }
  }
  class Matcher {
    check(value) {
      return value === 1;
    }
  }
  const sinon = (members, fields) =>
    Object.assign(Object.create({ ...members, test: (value) => value === 1 }), fields);
  const [or, and, message] = [{ or() {} }, { and() {} }, { message: "one" }];
  const matchers = [
    new AsymmetricMatcher(),
    Object.assign(new Matcher(), { representation: "one" }),
    sinon({ ...or, ...and }, message),
    {
      asymmetricMatch: (value, { equals, contains }) =>
        equals([value], [1]) && contains([[value]], [1]) && contains("ab", "a") &&
        !contains(null, 1),
    },
  ];
  for (const matcher of matchers) {
    assert.deepEqual([isEqual(1, matcher), isEqual(2, matcher), isEqual([matcher], [1])], [
      true,
      false,
      true,
    ]);
  }
  const others = [
    new Matcher(),
    sinon(or, message),
    sinon(and, message),
    sinon({ ...or, ...and }),
    { asymmetricMatch: 1 },
    new class Rule {
      representation = "one";
      check() {
        return true;
      }
    }(),
  ];
  for (const other of others) assert.ok(!isEqual(1, other));
});

test("a heap that has no iterator is read by toArray(), and by its keys if that gives no list", () => {
  const Heap = libraryClass(["updateItem", "top", "empty", "size"], ["i"]);
  delete Heap.prototype[Symbol.iterator];
  Heap.prototype.toArray = function () {
    return this.held.length > 0 ? this.held : undefined;
  };
  assert.deepEqual(
    [isEqual, isEquivalent].map((compare) => compare(new Heap(1, 2), new Heap(2, 1))),
    [false, true],
  );
  assert.ok(isEqual(new Heap(1, 2), new Heap(1, 2)));
  assert.ok(!isEqual(new Heap(), new Heap()));
});

test("jsdom's machinery is not compared, and other keys of its objects are", () => {
  const impl = Symbol("impl");
  function Wrapper(key) {
    Object.defineProperty(this, key, { value: Math.random() });
  }
  Wrapper.prototype[Symbol.toStringTag] = "Wrapper";
  assert.deepEqual(
    [impl, Symbol("other"), "impl"].map((key) => isEqual(new Wrapper(key), new Wrapper(key))),
    [true, false, false],
  );
});

test("the entries of a library's record are its fields", () => {
  const [Record] = COLLECTIONS.record;
  assert.ok(isEqual(new Record(A, B), { a: 1, b: 2 }, { ignoringClasses: true }));
});

test("where classes do not count, a library's collections of two classes may be equal", () => {
  const [List] = COLLECTIONS.list;
  class Other extends List {}
  assert.ok(isEqual(new List(A), new Other(A), { ignoringClasses: true }));
});
