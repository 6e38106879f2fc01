// Holds the quick path to the solver's verdict. A comparer of numbers turns the quick path off.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import fc from "fast-check";
import { nest, passes, SEEDED } from "../support.js";

const SOLVER_ONLY = { comparers: [[Number, (a, b) => a === b]] };
const KEY = Symbol("key");

class Plain {
  constructor(part) {
    this.part = part;
  }
}
class Private {
  #part;
  kind = "private";
  constructor(part) {
    this.#part = part;
  }
  get part() {
    return this.#part;
  }
}
class Veiled {
  kind = "veiled";
  constructor(part) {
    Object.defineProperty(this, "_part", { value: part });
  }
  toJSON() {
    return [this._part];
  }
}
class Ring {
  constructor(head, items) {
    Object.assign(this, { head, slots: [...Array(head).fill(0), ...items] });
  }
  get size() {
    return this.slots.length - this.head;
  }
  push() {}
  shift() {}
  *[Symbol.iterator]() {
    yield* this.slots.slice(this.head);
  }
}

const padded = (length) => (parts) => [...Array(length).fill(0.5), ...parts];
const withKey = (key, make) => ([first, ...rest]) => Object.assign(make(rest), { [key]: first });

/** Each kind makes a value of its parts. `route` changes how it is made, and not what it is. */
const KINDS = {
  record: (parts, route) => Object.fromEntries(inOrder([...parts.entries()], route)),
  "bare record": (parts) => Object.assign(Object.create(null), parts),
  "symbol key": withKey(KEY, () => ({})),
  array: (parts) => parts,
  "medium array": padded(15),
  "long array": padded(63),
  "array with a hole": (parts) => Object.assign([], { 1: parts[0] }),
  "array with a key": withKey("key", (parts) => parts),
  "long array with a key": withKey("key", padded(70)),
  "long array with a symbol": withKey(KEY, padded(70)),
  Set: (parts, route) => new Set(inOrder(parts, route)),
  "Set with a key": withKey("key", (parts) => new Set(parts)),
  Map: (parts, route) => new Map(inOrder([...parts.entries()], route)),
  "Map by parts": (parts, route) => new Map(inOrder(parts.map((part) => [part, 1]), route)),
  "Map with a key": withKey("key", () => new Map()),
  Date: (parts) => new Date(parts.length),
  "Date with a key": withKey("key", () => new Date(0)),
  error: ([cause, ...rest]) => new RangeError(`${rest.length}`, { cause }),
  "error with a key": withKey("code", () => new Error("a")),
  "error with a symbol": withKey(KEY, () => new Error("a")),
  AggregateError: (parts) => new AggregateError(parts, "a"),
  bytes: (parts) => Uint8Array.of(1, parts.length),
  floats: (parts, route) => Float64Array.of(route ? 0 : -0, parts.length),
  RegExp: (parts) => new RegExp(`${parts.length}`),
  URL: (parts) => new URL(`https://example.com/${parts.length}`),
  instance: ([part]) => new Plain(part),
  "private state": ([part]) => new Private(part),
  "veiled state": ([part]) => new Veiled(part),
  container: (parts, route) => new Ring(route, parts),
  getter: ([part]) =>
    Object.defineProperty({}, "part", { get: () => ({ part }), enumerable: true }),
  "deep chain": ([part]) => nest(20, (inner) => ({ inner }), part),
  matcher: ([part], route) => route ? match.anything() : part,
  "foreign matcher": ([part], route) => route ? { asymmetricMatch: () => true } : { part },
};

function inOrder(items, route) {
  return route ? items.toReversed() : items;
}

const leaf = fc.constantFrom(0, -0, 1, NaN, "a", null, undefined, "root", "parent");
const plan = fc.letrec((tie) => ({
  node: fc.tuple(
    fc.constantFrom(...Object.keys(KINDS), "record", "record", "Set", "Set", "array"),
    fc.array(fc.oneof({ maxDepth: 3 }, leaf, tie("node"), tie("node")), { maxLength: 3 }),
  ),
})).node;

/** Builds a plan inside records that its leaves may point back to. One leaf may be changed. */
function build(root, route, changeAt) {
  const top = {};
  let leaves = 0;
  const make = (node, parent) => {
    if (!Array.isArray(node)) {
      if (leaves++ === changeAt) return "changed";
      return node === "root" ? top : node === "parent" ? parent : node;
    }
    const [kind, parts] = node, holder = {};
    holder.value = KINDS[kind](parts.map((part) => make(part, holder)), route);
    return parts.includes("parent") ? holder : holder.value;
  };
  return Object.assign(top, { value: make(root, top) });
}

for (const name of ["isEqualTo", "hasFieldsWithSameValues", "isEquivalentTo"]) {
  test(`${name} gives the solver's verdict on values of every kind`, () => {
    const verdicts = [];
    fc.assert(
      fc.property(plan, fc.nat(1), fc.nat(6), (plan, route, changeAt) => {
        const actual = build(plan, 0, -1), expected = build(plan, route, changeAt);
        const verdict = passes(() => check(actual)[name](expected, SOLVER_ONLY));
        assert.equal(passes(() => check(actual)[name](expected)), verdict);
        verdicts.push(verdict);
      }),
      { ...SEEDED, numRuns: name === "isEqualTo" ? 1500 : 400 },
    );
    assert.ok(verdicts.filter(Boolean).length > 40 && verdicts.filter((is) => !is).length > 40);
  });
}

test("the quick path's limits change no verdict", () => {
  const chain = (levels) => (leaf) => nest(levels, (inner) => ({ inner }), leaf);
  const shuffled = (size) => (leaf, isReversed) =>
    new Set(inOrder(Array.from({ length: size }, (_, id) => ({ id: id || leaf })), isReversed));
  const keyed = (length) => (leaf) => Object.assign(Array(length).fill(1), { leaf });
  const makers = [
    ...[15, 16, 17, 1500, 1501, 1502].map(chain),
    ...[64, 66].map(shuffled),
    ...[15, 16, 63, 64].map(keyed),
  ];
  for (const make of makers) {
    const verdicts = ["a", "b"].map((leaf) =>
      passes(() => check(make("a")).isEqualTo(make(leaf, 1)))
    );
    assert.deepEqual(verdicts, [true, false]);
  }
});

test("a pair that was equal only on a wrong assumption is not remembered as equal", () => {
  const make = (mark) => {
    const root = { child: { filler: Array(99).fill(0) }, mark };
    root.child.root = root;
    return root;
  };
  const [a, b] = [make(1), make(2)];
  assert.ok(!passes(() => check([a, a.child]).isOnlyMadeOf(a, b.child, b).and.contains(b.child)));
  assert.ok(!passes(() => check([a, a.child, b]).isSubsetOf([b, b.child, a])));
  assert.ok(!passes(() => check(new Set([a, b, a.child])).isEqualTo(new Set([b, a, b.child]))));
});

test("what is absent differs from what holds undefined", () => {
  const fits = (whole) =>
    passes(() => check(whole).hasFieldsWithSameValues({ a: 1, b: undefined }));
  assert.deepEqual([{ a: 1 }, { a: 1, b: undefined }].map(fits), [false, true]);
  const errors = [new Error("a"), new Error("a", { cause: 1 })];
  for (const [a, b] of [errors, errors.toReversed()]) {
    assert.ok(!passes(() => check(a).isEqualTo(b)));
  }
});
