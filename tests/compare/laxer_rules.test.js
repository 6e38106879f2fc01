import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import { misuseOf, passes } from "../support.js";

/** Holds a verdict in both directions, alone and among the items of a Set. */
function assertVerdicts(name, options, same, different) {
  for (const [pairs, verdict] of [[same, true], [different, false]]) {
    pairs.forEach(([a, b], index) => {
      const verdicts = [(value) => ({ value }), (value) => new Set([[0], { value }, { z: 1 }])]
        .flatMap((put) => [[put(a), put(b)], [put(b), put(a)]])
        .map(([x, y]) => passes(() => check(x)[name](y, options)));
      assert.deepEqual(verdicts, Array(4).fill(verdict), `pair ${index}`);
    });
  }
}

class User {
  constructor(name) {
    this.name = name;
  }
}

class Price {
  #id;
  #net;
  #note;
  constructor(id, net, note) {
    [this.#id, this.#net, this.#note] = [id, net, note];
  }
  get id() {
    return this.#id;
  }
  get net() {
    return this.#net;
  }
  toString() {
    return `${this.#id}: ${this.#net} ${this.#note}`;
  }
}

test("undefinedAsMissing lets a key that holds undefined be missing, and nothing else", () => {
  assertVerdicts("isEqualTo", { undefinedAsMissing: true }, [
    [{ a: 1, b: undefined }, { a: 1 }],
    [{ a: { b: undefined } }, { a: { c: undefined } }],
    [Object.assign([], { 1: 1 }), [undefined, 1]],
  ], [
    [{ a: null }, {}],
    [{ a: undefined }, { a: 5 }],
    [[1, undefined], [1]],
    [new Map([["a", undefined]]), new Map()],
    [{}, { a: match.anything() }],
  ]);
  const options = { undefinedAsMissing: true };
  assert.deepEqual(
    [{}, { a: 5 }].map((value) =>
      passes(() => check(value).hasFieldsWithSameValues({ a: undefined }, options))
    ),
    [true, false],
  );
});

test("ignoringClasses lets an instance of a user's class equal a record, but no built-in", () => {
  assertVerdicts("isEqualTo", { ignoringClasses: true }, [
    [new User("Ann"), { name: "Ann" }],
    [[new User(new User("Ann"))], [{ name: { name: "Ann" } }]],
    [new Price(1, 2, "a"), { id: 1, net: 2 }],
  ], [
    [new User("Ann"), { name: "Bob" }],
    [new Price(1, 2, "a"), new Price(1, 2, "b")],
    [new Date(0), {}],
    [new Map(), {}],
    [[], {}],
    [new TypeError("a"), new RangeError("a")],
    [[1, 2], [2, 1]],
  ]);
});

test("** stands for any number of steps, none too, and ends on a cycle", () => {
  const make = (id, name) => {
    const root = { id, name: "root", rows: [{ id, owner: { id, name } }] };
    return Object.assign(root, { self: root });
  };
  assertVerdicts("isEqualTo", { ignoring: ["**.id"] }, [[make(1, "a"), make(2, "a")]], [
    [make(1, "a"), make(2, "b")],
  ]);
  assert.ok(
    passes(() => check({ id: 1, a: 1 }).isEqualTo({ id: 2, a: 1 }, { ignoring: ["**.id"] })),
  );
  assert.match(
    misuseOf(() => check(make(1)).isEqualTo(make(1), { ignoring: ["**.uid"] })),
    /matches no field/,
  );
  assert.match(
    misuseOf(() => check(make(1)).isEqualTo(make(1), { ignoring: ["**"] })),
    /leaves nothing to compare/,
  );
});

test("a path may end at an empty collection, but not at a wrong name before it", () => {
  for (const make of [() => [], () => new Set(), () => new Map(), () => null]) {
    const run = (path) => check({ rows: make() }).isEqualTo({ rows: make() }, { ignoring: [path] });
    assert.ok(passes(() => run("rows.*.id")));
    assert.match(misuseOf(() => run("lines.*.id")), /matches no field/);
  }
});

test("a tolerance holds between bigints, up to its edge", () => {
  const huge = 10n ** 30n;
  assertVerdicts("isEqualTo", { tolerance: 2 }, [[10n, 12n], [huge, huge + 2n]], [
    [10n, 13n],
    [huge, huge + 3n],
    [10n, 10],
  ]);
});

test("a comparer of numbers may tell 0 from -0", () => {
  assertVerdicts("isEqualTo", { comparers: [[Number, Object.is]] }, [[[-0], [-0]]], [
    [0, -0],
    [[0], [-0]],
  ]);
});

test("what an option or a matcher lets pass in a field, a toString does not bring back", () => {
  const price = new Price(1, 2, "a");
  assert.deepEqual(
    [
      () => check(price).isEqualTo(new Price(9, 2, "a"), { ignoring: ["id"] }),
      () => check(price).isEqualTo(new Price(1, 2.01, "a"), { tolerance: 0.1 }),
      () => check(price).isEqualTo(new Price(match.any(Number), 2, "a")),
      () => check(price).isEqualTo(new Price(1, 2, "b"), { tolerance: 0.1 }),
    ].map(passes),
    [true, true, true, false],
  );
});

test("under isEquivalentTo, binary data keeps its order below the root", () => {
  const bytes = (text) => new TextEncoder().encode(text);
  assertVerdicts("isEquivalentTo", undefined, [
    [Buffer.from("dog"), bytes("dog")],
    [bytes("dog"), [...bytes("dog")]],
    [bytes("dog"), new Set(bytes("god"))],
  ], [
    [Buffer.from("dog"), Buffer.from("god")],
    [bytes("dog"), [...bytes("god")]],
    [new Float64Array([1, 2]), new Float64Array([2, 1])],
    [bytes("dog").buffer, bytes("god").buffer],
  ]);
  assert.ok(passes(() => check(bytes("dog")).isEquivalentTo(bytes("god"))));
});
