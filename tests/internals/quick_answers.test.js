// What the quick path decides by itself. A wrong "undefined" changes no verdict, only the speed.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { LITERAL, rulesOf, STRICT } from "../../internal/compare/options/rules.ts";
import { QuickEquality } from "../../internal/compare/quick.ts";
import { Matcher, Unordered } from "../../internal/inspect/matcher.ts";
import { hasTemporal, nest } from "../support.js";

const decide = (a, b, rules = STRICT) => new QuickEquality(rules).decide(a, b);
const KEY = Symbol("key"), PROMISE = Promise.resolve();
const hide = (object, key, value) => Object.defineProperty(object, key, { value });
const chain = (levels, leaf) => nest(levels, (inner) => ({ inner }), leaf);
const ring = (size, name) => {
  const last = { name };
  return last.next = nest(size - 1, (next) => ({ next }), last);
};

class Point {
  constructor(x) {
    this.x = x;
  }
}
class Label extends Point {
  toString() {
    return `${this.x}`;
  }
}
class Secret extends Point {
  #code = 1;
  get code() {
    return this.#code;
  }
}
class Stack extends Array {}

/** Two of each with the same number are equal at once. For other numbers, this is the answer. */
const EVERYDAY = {
  record: [(n) => ({ a: NaN, b: null, c: [undefined, n] }), false],
  "record without a prototype": [(n) => Object.assign(Object.create(null), { n }), false],
  "other keys": [(n) => ({ [`key${n}`]: undefined }), false],
  "array's length": [(n) => Array(n).fill(0), false],
  "long array": [(n) => Array(99).fill(n), false],
  "function and promise": [(n) => [PROMISE, [decide, hide][n - 1]], false],
  instance: [(n) => new Point(n), false],
  "instance with a conversion": [(n) => new Label(n), false],
  "instance that could not show what it hides": [(n) => hide(new Point(n), "id", {}), false],
  Date: [(n) => new Date([NaN, 0][n - 1]), false],
  "Set's size": [(n) => new Set([1, 2].slice(0, n)), false],
  cycle: [(n) => ring(3, n), false],
  "long cycle": [(n) => ring(40, n), false],
  "deep chain": [(n) => chain(1500, n), false],
  Set: [(n) => new Set([0, [n]])],
  "Set of primitives": [(n) => new Set([n])],
  Map: [(n) => new Map([[0, undefined], [1, [n]]])],
  "Map's keys": [(n) => new Map([[n, undefined]])],
  "Map by objects": [(n) => new Map([[[n], 1]])],
  "symbol key": [(n) => ({ [KEY]: [n] })],
  "other symbol key": [(n) => ({ [[KEY, Symbol.match][n - 1]]: 1 })],
  holes: [(n) => Object.assign([], { 1: n })],
  "array with a key": [(n) => Object.assign([1], { n })],
  "subclass of Array": [(n) => Stack.of(n)],
  RegExp: [(n) => new RegExp(n)],
  URL: [(n) => new URL(`https://example.com/${n}`)],
  Headers: [(n) => new Headers({ n })],
  "boxed number": [(n) => Object(n)],
  "boxed string": [(n) => Object(`${n}`)],
  ArrayBuffer: [(n) => Uint8Array.of(n).buffer],
  Buffer: [(n) => Buffer.alloc(64, n)],
  floats: [(n) => Float64Array.of(NaN, n)],
  error: [(n) => new RangeError(n)],
  "error's cause": [(n) => new Error("a", { cause: [n] })],
  "error's name": [(n) => hide(new Error("a"), "name", `Error${n}`)],
  "error's key": [(n) => Object.assign(new Error("a"), { n })],
  DOMException: [(n) => new DOMException(n)],
};

for (const [name, [make, answer]] of Object.entries(EVERYDAY)) {
  test(`the quick path finds twins equal: ${name}`, () => {
    assert.deepEqual([decide(make(1), make(1)), decide(make(2), make(2))], [true, true]);
    assert.deepEqual([decide(make(1), make(2)), decide(make(2), make(1))], [answer, answer]);
  });
}

test("the quick path finds twins equal: Temporal", { skip: !hasTemporal }, () => {
  const day = (n) => new Temporal.PlainDate(2026, 1, n);
  assert.deepEqual([1, 2].map((n) => decide(day(1), day(n))), [true, undefined]);
});

test("the quick path leaves to the solver what keys do not settle", () => {
  class Tagged extends Map {
    #tag = 1;
    get tag() {
      return this.#tag;
    }
  }
  class Empty {}
  const twins = [
    () => new Secret(1),
    () => new Tagged(),
    () => new Empty(),
    () => hide(new Label(1), "id", 1),
    () => hide({}, KEY, 1),
    () => hide({}, Symbol.toStringTag, "Tag"),
    () => ({ _isMockObject: true }),
    () => new WeakMap(),
    () => new Matcher(() => true, ["any"]),
    () => Object.assign(new Date(0), { key: 1 }),
    () => Object.assign(new Set(), { key: 1 }),
    () => Object.assign(new Map(), { key: 1 }),
    () => chain(1502, 1),
  ];
  for (const make of twins) assert.equal(decide(make(), make()), undefined, `${make}`);
  const foreign = (value) => Object.assign(value, { asymmetricMatch: () => true });
  const pairs = [
    [{}, { more: 1 }],
    [{ a: 1 }, foreign({ a: 2 })],
    [{ a: 1 }, { a: 2, [Symbol.toStringTag]: "Set" }],
    [new Point(1), foreign(new Point(2))],
    [() => {}, foreign(() => {})],
    [() => {}, {}],
    [new Unordered([1, 2]), new Unordered([2, 1])],
    [new Label(1), hide(new Label(1), "id", 1)],
    [{}, hide({}, Symbol.toStringTag, "Tag")],
    [{ [KEY]: 1 }, hide({}, KEY, 1)],
    [{ [KEY]: 1 }, {}],
    [[1], Stack.of(1)],
    [[undefined], Array(1)],
    [Stack.of(1), Stack.of(1, 2)],
    [new Map([[1, 1]]), new Map([[1, 1], [2, 2]])],
    [new Error("a"), Object.assign(new Error("a"), { [KEY]: 1 })],
  ];
  for (const [index, [a, b]] of pairs.entries()) {
    assert.notEqual(decide(b, a), true, `pair ${index}`);
    assert.equal(decide(a, b), undefined, `pair ${index}`);
  }
});

test("the quick path pairs up to 64 members that stand in another order", () => {
  const members = (length) => Array.from({ length }, (_, id) => ({ id }));
  const rotated = (length) => {
    const [first, ...rest] = members(length);
    return decide(new Set(members(length)), new Set([...rest, first]));
  };
  assert.deepEqual([64, 65].map(rotated), [true, undefined]);
  assert.equal(decide(new Set(members(99)), new Set(members(99))), true);
  assert.equal(decide(new Set([1, [1], 2]), new Set([[1], 2, 1])), true);
  assert.equal(decide(new Set([[1], [1], [2]]), new Set([[2], [2], [1]])), undefined);
  assert.equal(decide(new Map([[1, 1], [2, 2]]), new Map([[2, 2], [1, 1]])), true);
});

test("the quick path asks a simple matcher, and none that explains itself or holds a value", () => {
  const isOne = (value) => value === 1, one = new Matcher(isOne, ["one"]);
  assert.deepEqual([1, 2].map((n) => decide([n], [one])), [true, undefined]);
  assert.equal(decide([1], [one], LITERAL), undefined);
  assert.equal(decide([1], [new Matcher(isOne, ["one"], () => "why")]), undefined);
  assert.equal(decide([1], [new Matcher(isOne, ["one"], undefined, {})]), undefined);
});

test("the quick path heeds the options that could make equal keys unequal", () => {
  const withOptions = (options) => rulesOf("test", "equal", options);
  for (const options of [{ comparers: [[Point, () => false]] }, { collections: [Point] }]) {
    assert.equal(decide(new Point(1), new Point(1), withOptions(options)), undefined);
    assert.equal(decide({ x: 1 }, { x: 1 }, withOptions(options)), true);
  }
  const fields = rulesOf("test", "fields", {});
  assert.equal(decide(new Point({ y: 1, z: 2 }), { x: { y: 1 } }, fields), true);
  for (const part of [{ x: 2 }, { y: undefined }, { [KEY]: 1 }]) {
    assert.equal(decide({ x: 1 }, part, fields), undefined);
  }
  assert.equal(decide({ x: 1, asymmetricMatch() {} }, { x: 1 }, fields), undefined);
  assert.equal(
    decide(new Point(1), { x: 1 }, withOptions({ comparers: [[Point, isNaN]] })),
    undefined,
  );
});

test("a shared part is read once if it is large, and each time if it is small", () => {
  const BULKS = {
    array: (items) => items,
    record: (items) => ({ ...items }),
    Set: (items) => new Set(items),
    Map: (items) => new Map(items.entries()),
    bytes: (items) => Uint8Array.from(items),
    "subclass of Array": (items) => Stack.from(items),
    "symbol keys": (items) => Object.fromEntries(items.map((item) => [Symbol.for(item), item])),
  };
  for (const [name, bulkOf] of Object.entries(BULKS)) {
    for (const mode of ["equal", "fields"].slice(0, name === "symbol keys" ? 1 : 2)) {
      const readsFor = (size) => {
        let reads = 0;
        const make = () => {
          const bulk = bulkOf([...Array(size).keys()]);
          return Array(3).fill({
            get bulk() {
              reads++;
              return bulk;
            },
          });
        };
        assert.equal(decide(make(), make(), rulesOf("test", mode, {})), true);
        return reads;
      };
      assert.deepEqual([62, 63].map(readsFor), [6, 2], `${name}, ${mode}`);
    }
  }
});

test("getters that make new objects are followed for eight levels", () => {
  const made = (levels) => ({
    get inner() {
      return levels === 0 ? NaN : made(levels - 1);
    },
  });
  for (const rules of [STRICT, rulesOf("test", "fields", {})]) {
    assert.deepEqual([8, 9].map((n) => decide(made(n), made(n), rules)), [true, undefined]);
  }
});

test("after a wrong assumption about a cycle, cycles and depth are left to the solver", () => {
  const quick = new QuickEquality(STRICT);
  const named = (name) => Object.assign(ring(1, 0), { last: name });
  const answers = () =>
    [ring.bind(0, 2), chain.bind(0, 16), chain.bind(0, 17)].map((make) =>
      quick.decide(make(1), make(1))
    );
  assert.equal(quick.decide([1], [2]), false);
  assert.deepEqual(answers(), [true, true, true]);
  assert.equal(quick.decide([1], [2]), false);
  assert.deepEqual(answers(), [true, true, true]);
  assert.equal(quick.decide(named(1), named(2)), false);
  assert.deepEqual(answers(), [undefined, true, undefined]);
});

test("what was equal only by a wrong assumption is forgotten", () => {
  const make = (mark) => {
    const root = { child: { filler: Array(99).fill(0) }, mark };
    return root.child.root = root;
  };
  const quick = new QuickEquality(STRICT), a = make(1), b = make(2);
  assert.equal(quick.decide(a, b), false);
  assert.notEqual(quick.decide(a.child, b.child), true);
});

test("after a value that is too deep, depth is left to the solver", () => {
  const quick = new QuickEquality(STRICT);
  assert.deepEqual([1501, 1502, 17].map((n) => quick.decide(chain(n, 1), chain(n, 1))), [
    true,
    undefined,
    undefined,
  ]);
});
