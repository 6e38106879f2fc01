// Pairs on which the modes and options of a comparison disagree with isEqualTo, or must not.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import { misuseOf, passes, thrownBy } from "../support.js";

class Money {
  #cents;
  constructor(cents, fields) {
    this.#cents = cents;
    Object.assign(this, fields);
  }
  get cents() {
    return this.#cents;
  }
}
class Id {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toString() {
    return this.#text;
  }
}
class Point {
  constructor(fields) {
    Object.assign(this, fields);
  }
}
class Row {
  constructor(_value) {
    Object.defineProperty(this, "_value", { value: _value });
  }
}
class Cell extends Row {
  get value() {
    return this._value;
  }
}
class Tags {
  #tags;
  constructor(...tags) {
    this.#tags = tags;
  }
  get size() {
    return this.#tags.length;
  }
  [Symbol.iterator]() {
    return this.#tags.values();
  }
}
class Shelf {
  #books;
  constructor(...books) {
    this.#books = books;
  }
  get size() {
    return this.#books.length;
  }
  toArray() {
    return this.#books;
  }
}

function form(...pairs) {
  const data = new FormData();
  for (const pair of pairs) data.append(...pair);
  return data;
}

/** Judges each row in both directions, below the root and among the members of a Set. */
function assertVerdicts(compare, rows) {
  for (const [index, [a, b, verdict]] of rows.entries()) {
    for (const put of [(value) => [value], (value) => new Set([0, [value], [0]])]) {
      const verdicts = [[a, b], [b, a]].map((pair) => passes(() => compare(...pair.map(put))));
      assert.deepEqual(verdicts, [verdict, verdict], `row ${index}`);
    }
  }
}

test("isEquivalentTo lets containers, classes and order differ, and nothing else", () => {
  const held = [{}, []];
  assertVerdicts((a, b) => check(a).isEquivalentTo(b), [
    [new Map([["a", 1], [Symbol.match, 2]]), { a: 1, [Symbol.match]: 2 }, true],
    [new Map([[match.any(String), 1]]), { a: 1 }, true],
    [new Map([[1, 1]]), { 1: 1 }, false],
    [new Map([[1, 1]]), {}, false],
    [new Map([[1, 1]]), [[1, 1]], false],
    [new Map([[0, 0]]), new Date(0), false],
    [Object.assign(new Map([["a", 1]]), { key: 1 }), { a: 1 }, false],
    [new URLSearchParams("a=1&b=2"), new URLSearchParams("b=2&a=1"), true],
    [new URLSearchParams("a=1&b=2"), new URLSearchParams("a=2&b=1"), false],
    [form(["a", "1"], ["b", "2"]), form(["b", "2"], ["a", "1"]), true],
    [form(["a", "1"]), [{ name: "a", value: "1" }], false],
    [Uint8Array.of(1, 2), [1, 2], true],
    [Uint8Array.of(1, 2), [2, 1], false],
    [Uint8Array.of(1, 2), new Set([2, 1]), true],
    [Uint8Array.of(1).buffer, [1], false],
    [new WeakRef(held[0]), [held[0]], false],
    [[1, 2].values(), [2, 1], true],
    [new Date(0), {}, false],
    [Promise.resolve(), {}, false],
    [new Tags(1, 2), new Tags(2, 1), true],
    [new Tags(1, 2), new Set([2, 1]), true],
    [new Tags(), [], true],
    [new Tags(["a", 1]), { a: 1 }, false],
    [new Shelf(1, 2), new Shelf(2, 1), true],
    [new Shelf(1, 2), new Shelf(2, 3), false],
    [new Shelf(1, 2), [2, 1], true],
    [new Shelf(), { size: 0 }, false],
    [new Money(1), { cents: 1 }, true],
    [new Money(1, { a: 1 }), { a: 1 }, false],
    [new Id("a"), {}, false],
  ]);
});

test("ignoringClasses reads an instance by its keys, or by its getters if those stand for its state", () => {
  assertVerdicts((a, b) => check(a).isEqualTo(b, { ignoringClasses: true }), [
    [new Point({ a: 1 }), { a: 1 }, true],
    [new Money(1, { 0: 1 }), { 0: 1, cents: 1 }, true],
    [new Row(1), { _value: 1 }, true],
    [new Cell(1), { value: 1 }, true],
    [new Cell(1), { value: 2 }, false],
    [new Id("a"), {}, false],
    [new Tags(1), [1], false],
    [new Tags(1), new class extends Tags {}(1), true],
    [Object.assign(new Tags(1), { 0: 1 }), new class extends Tags {}(1), true],
    [new Tags(1), new class extends Tags {}(2), false],
    [new Point({}), new class Empty {}(), true],
    [new Date(0), new class extends Date {}(0), false],
  ]);
});

test("hasFieldsWithSameValues asks for the fields of a record or an instance, and for all of anything else", () => {
  const rows = [
    [{ a: 1, b: 2 }, new Point({ a: 1 }), true],
    [new Point({ a: 1, b: 2 }), new Point({ a: 1 }), true],
    [{ cents: 1, b: 2 }, new Money(1), true],
    [new Money(1, { a: 1, b: 2 }), new Money(1, { a: 1 }), true],
    [new Money(1, { a: 1 }), new Money(2, { a: 1 }), false],
    [{ a: 1 }, new Point({}), false],
    [Object.assign([1], { key: 1 }), [1], true],
    [{ 0: 1 }, [1], false],
    [{ name: "Error", message: "a" }, new Error("a"), false],
    [{}, Object.setPrototypeOf(new Date(0), Object.prototype), false],
    [{ "a()": 1, b: [0] }, { "a()": 1, b: [match.anything()], c: match.optional(1) }, true],
  ];
  for (const [index, [a, b, verdict]] of rows.entries()) {
    assert.equal(
      passes(() => check({ x: a }).hasFieldsWithSameValues({ x: b })),
      verdict,
      `row ${index}`,
    );
  }
});

test("a partial value with no field that counts is a misuse", () => {
  for (const [partial, options] of [[{}], [new Point({})], [{ a: 1 }, { ignoring: ["a"] }]]) {
    assert.match(
      misuseOf(() => check({ a: 1 }).hasFieldsWithSameValues(partial, options)),
      /^Cannot use/,
    );
  }
  for (const make of [() => [], () => new Date(0), () => new Tags(), () => new Money(1)]) {
    assert.ok(passes(() => check(make()).hasFieldsWithSameValues(make())));
  }
});

test("an optional entry of a Map may be missing, on either side, but not wrong", () => {
  const optional = new Map([["a", 1], ["b", match.optional(2)], ["c", match.optional(3)]]);
  assertVerdicts((a, b) => check(a).isEqualTo(b), [
    [new Map([["a", 1]]), optional, true],
    [new Map([["a", 1], ["b", 2]]), optional, true],
    [new Map([["a", 1], ["b", 0]]), optional, false],
    [new Map([["b", 2]]), optional, false],
  ]);
});

test("a size that is not the number of items is a field", () => {
  class Page extends Tags {
    #size;
    constructor(size) {
      super("a");
      this.#size = size;
    }
    get size() {
      return this.#size;
    }
  }
  assertVerdicts((a, b) => check(a).isEqualTo(b), [[new Page(5), new Page(5), true], [
    new Page(5),
    new Page(6),
    false,
  ]]);
});

test("items that an instance gives only once are kept after an equivalence too", () => {
  class Feed {
    #rows = [1, 2].values();
    *[Symbol.iterator]() {
      yield* this.#rows;
    }
  }
  const feed = new Feed(), other = new Feed(), listed = new Feed(), inList = new Feed();
  assert.ok(passes(() => check(listed).isEqualTo(new Feed(), { collections: [Feed] })));
  assert.ok(passes(() => check([inList]).isEquivalentTo([new Feed()])));
  assert.ok(passes(() => check(feed).isEquivalentTo([2, 1])));
  assert.ok(!passes(() => check(other).isEqualTo([], { ignoringClasses: true })));
  for (const one of [feed, other, listed, inList]) {
    assert.ok(passes(() => check(one).containsExactly(1, 2)));
  }
});

test("what an iterator returns at its end is state", () => {
  class Ok {
    #value;
    constructor(value) {
      this.#value = value;
    }
    *[Symbol.iterator]() {
      yield 0;
      return this.#value;
    }
  }
  assertVerdicts((a, b) => check(a).isEqualTo(b), [[new Ok(1), new Ok(1), true], [
    new Ok(1),
    new Ok(2),
    false,
  ]]);
});

test("equals() counts only if it takes one argument and answers true or false", () => {
  const judgedBy = (equals) => {
    class Judged extends Money {}
    Judged.prototype.equals = equals;
    return passes(() => check(new Judged(1)).isEqualTo(new Judged(1)));
  };
  const methods = [
    (_other) => false,
    (_a, _b) => false,
    (_other) => 0,
    [false],
    (other) => other.no.such,
  ];
  assert.deepEqual(methods.map(judgedBy), [false, true, true, true, true]);
});

test("a path in ignoring may end at null or at an empty collection, and lead through any", () => {
  const isKnown = (value, path) => {
    try {
      return passes(() => check({ value }).isEqualTo({ value }, { ignoring: [`value.${path}`] }));
    } catch (error) {
      assert.match(error.message, /matches no field/);
      return false;
    }
  };
  const known = [
    [{ a: null }, "a.b"],
    [{}, "*.b"],
    [new Map(), "a"],
    [[], "0.a"],
    [[], "**.a"],
    [new Map([["a", 1]]), "a"],
    [new Set([{ a: 1 }]), "*.a"],
    [new Money(1), "cents"],
    [Uint8Array.of(1), "0"],
  ];
  const unknown = [
    [{ a: null }, "*.b"],
    [{ a: 1 }, "a.b"],
    [{}, "a"],
    [{}, "0"],
    [[], "a"],
    [[1], "1"],
    [new Set([1]), "0"],
    [Uint8Array.of(1), "**.0"],
  ];
  for (const row of [...known, ...unknown]) {
    assert.equal(isKnown(...row), known.includes(row), row[1]);
  }
});

test("an ignored entry of a Map may be missing, but the members of a Set are all counted", () => {
  assertVerdicts((a, b) => check(a).isEqualTo(b, { ignoring: ["**.at"] }), [
    [new Map([["at", 1], ["id", 1]]), new Map([["id", 1]]), true],
    [new Set([{ at: 1, key: "at" }]), new Set(), false],
  ]);
});

test("only at the root may binary data stand in another order", () => {
  const [bytes, numbers] = [Uint8Array.of(1, 2), [2, 1]];
  assert.ok(passes(() => check(bytes).isEquivalentTo(numbers)));
  assert.ok(!passes(() => check({ bytes }).isEquivalentTo({ bytes: match.optional(numbers) })));
});

test("an instance whose items cannot be read equals no other", () => {
  class Broken extends Tags {
    [Symbol.iterator]() {
      if (this.size > 0) throw new Error("closed");
      return [].values();
    }
  }
  assertVerdicts((a, b) => check(a).isEqualTo(b), [[new Broken(1), new Broken(), false], [
    new Broken(1),
    new Broken(1),
    false,
  ]]);
});

test("an array that holds undefined differs from one with a hole, and no other", () => {
  assertVerdicts((a, b) => check(a).isEqualTo(b), [[[undefined], Array(1), false], [
    Array(1),
    Array(1),
    true,
  ]]);
});

test("a tolerance has only abs and rel", () => {
  assert.match(
    misuseOf(() => check(1).isEqualTo(1, { tolerance: { abs: 1, max: 1 } })),
    /"max" is not an option/,
  );
});

test("data that is not enumerable differs from no data", () => {
  assertVerdicts((a, b) => check(a).isEqualTo(b), [[
    new Row(1),
    Object.create(Row.prototype),
    false,
  ]]);
});

test("match.containing shows how the first item differs, if it is the nearest", () => {
  const { differences } = thrownBy(() =>
    check([{ a: 1, b: 1 }]).isEqualTo(match.containing({ a: 1, b: 2 }))
  );
  assert.deepEqual(differences, [{ path: [0, "b"], kind: "different", actual: 1, expected: 2 }]);
});
