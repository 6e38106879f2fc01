// Classes made from source, with their state in each kind of place and shown in each kind of way.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import fc from "fast-check";
import { messageOf, passes, SEEDED } from "../support.js";
import * as anyClass from "./class_generator.js";

/** For each place, the code that declares, stores and reads a list called `items`. */
const PLACES = {
  "own key": ["", "this.items = items", "this.items"],
  "symbol key": ["", "this[KEY] = items", "this[KEY]"],
  "private field": ["#items;", "this.#items = items", "this.#items"],
  "key that is not enumerable": [
    "",
    'Object.defineProperty(this, "_items", { value: items })',
    "this._items",
  ],
  "WeakMap": ["", "STORE.set(this, items)", "STORE.get(this)"],
  "WeakMap of records": ["", "STORE.set(this, { items })", "STORE.get(this).items"],
  "WeakMap behind a function": ["", "stateOf(this).items = items", "stateOf(this).items"],
  "compiled private field": [
    "",
    "__classPrivateFieldSet(this, STORE, items)",
    "__classPrivateFieldGet(this, STORE)",
  ],
};

const WINDOWS = {
  getter: (items) => `get all() { return ${items}; }`,
  "copying getter": (items) => `get all() { return [...${items}]; }`,
  generator: (items) => `*[Symbol.iterator]() { yield* ${items}; }`,
  iterator: (items) => `[Symbol.iterator]() { return ${items}.values(); }`,
  toJSON: (items) => `toJSON() { return { items: ${items} }; }`,
  toString: (items) => `toString() { return ${items}.join(); }`,
  valueOf: (items) => `valueOf() { return ${items}.join(); }`,
};

/** Members that show no more than a part, and must not make the rest go unseen. */
const DECOYS = {
  none: () => "",
  size: (items) => `get size() { return ${items}.length; }`,
  constant: () => 'get kind() { return "list"; }',
  throwing: () => 'get broken() { throw new Error("no"); }',
};

const HELPERS = `const KEY = Symbol("items"), STORE = new WeakMap();
  const stateOf = (owner) => STORE.get(owner) ?? STORE.set(owner, {}).get(owner);
  const __classPrivateFieldSet = (owner, store, value) => store.set(owner, value);
  const __classPrivateFieldGet = (owner, store) => store.get(owner);`;

function classFor({ place, window, decoy, hasField, hasCache, isSubclass }) {
  const [declare, store, items] = PLACES[place];
  const isVisible = place === "own key" || place === "symbol key";
  const cache = hasCache && !isVisible
    ? `get total() { return this.cached ??= ${items}.length; }`
    : "";
  return new Function(`${HELPERS}
    class Made {
      ${declare}
      constructor(items, title) { ${store}; ${hasField ? "this.title = title;" : ""} }
      ${WINDOWS[window](items)}
      ${DECOYS[decoy](items)}
      ${cache}
    }
    return ${isSubclass ? "class Derived extends Made {}" : "Made"};`)();
}

const nameIn = (table) => fc.constantFrom(...Object.keys(table));
const design = fc.record({
  place: nameIn(PLACES),
  window: nameIn(WINDOWS),
  decoy: nameIn(DECOYS),
  hasField: fc.boolean(),
  hasCache: fc.boolean(),
  isSubclass: fc.boolean(),
});
const items = fc.uniqueArray(fc.integer({ min: 100, max: 499 }), { minLength: 1, maxLength: 4 });

const CHECKS = [
  (a, b) => check(a).isEqualTo(b),
  (a, b) => check(new Set([0, [a], [0]])).isEqualTo(new Set([[0], [b], 0])),
  (a, b) => check([0, a]).isEquivalentTo([b, 0]),
  (a, b) => check({ a }).hasFieldsWithSameValues({ a: b }),
  (a, b) => check([a]).isEqualTo([b], { ignoringClasses: true, undefinedAsMissing: true }),
];

test("instances are equal just when their state is, wherever it is kept and however it shows", () => {
  fc.assert(
    fc.property(design, items, fc.nat(), fc.constantFrom(...CHECKS), (design, items, at, run) => {
      const Made = classFor(design), make = (list) => new Made([...list], "title");
      const changed = items.with(at % items.length, 777);
      const value = make(items), twin = make(items), other = make(changed);
      const pairs = [[value, twin], [twin, value], [value, make(items)], [value, other]];
      assert.deepEqual(
        [...pairs, [other, value], ...pairs].map(([a, b]) => passes(() => run(a, b))),
        [true, true, true, false, false, true, true, true, false],
      );
      assert.match(messageOf(() => check(value).isEqualTo(other)), /777/);
      assert.ok(passes(() => run(make(items), value)));
    }),
    { ...SEEDED, numRuns: 600 },
  );
});

test("a field beside the hidden state counts too", () => {
  fc.assert(
    fc.property(design, items, (design, items) => {
      const Made = classFor({ ...design, hasField: true });
      assert.ok(!passes(() => check(new Made(items, "a")).isEqualTo(new Made(items, "b"))));
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test("whatever node:assert tells apart differs, for any names, methods and places of state", () => {
  let toldApart = 0;
  fc.assert(
    fc.property(anyClass.design, (design) => {
      const Made = new Function(`return ${anyClass.sourceOf(design)}`)();
      toldApart += anyClass.assertVerdicts(Made, design);
    }),
    SEEDED,
  );
  assert.ok(toldApart > 500);
});
