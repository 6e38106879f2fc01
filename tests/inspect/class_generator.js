// The source of classes with any names and methods, and with state in any place.

import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { check } from "@checkthat/check";
import fc from "fast-check";
import { passes } from "../support.js";

/** For each place, the code that declares, stores and reads the state called `name`. */
const PLACES = {
  "own key": (name) => ["", `this.${name} = @`, `this.${name}`],
  "symbol key": (name) => ["", `this[Symbol.for("${name}")] = @`, `this[Symbol.for("${name}")]`],
  "private field": (name) => [`#${name};`, `this.#${name} = @`, `this.#${name}`],
  "not enumerable": (
    name,
  ) => ["", `Object.defineProperty(this, "${name}", { value: @ })`, `this.${name}`],
  WeakMap: (name) => ["", `STORES.${name}.set(this, @)`, `STORES.${name}.get(this)`],
};

const CLASS_NAMES =
  "Order RuleSet HeatMap MinHeap PriorityQueue LinkedList Dictionary Headers NodeList File FakeDate Result Matcher BinaryHeap Queue"
    .split(" ");
const FIELD_NAMES =
  "items _items head _head tail root offset size_ $x x _id capacity cache _status nodes".split(" ");
const METHODS =
  "add push set enqueue delete pop shift clear has get peek next isOk unwrap isEmpty item slice append"
    .split(" ");

const WAYS_TO_SHOW = {
  getters: (parts) =>
    parts.map((part, index) => `get ${["y", "_key", "all"][index]}() { return ${part}; }`).join(
      "\n",
    ),
  iterator: (parts) =>
    `*[Symbol.iterator]() { ${parts.map((part) => `yield ${part};`).join(" ")} }`,
  container: (parts) => `get size() { return ${parts.length}; } toArray() { return [${parts}]; }`,
  toJSON: (parts) => `toJSON() { /* not Date.now() */ return [${parts}]; }`,
  toString: (parts) => `toString() { return JSON.stringify([${parts}]) + "this.pop()"; }`,
};

const EXTRAS = [
  "",
  "get now() { return Math.random(); }",
  "equals(other) { return true; }",
  "get broken() { throw new Error('no'); }",
];

const keyOf = (table) => fc.constantFrom(...Object.keys(table));

export const design = fc.record({
  name: fc.constantFrom(...CLASS_NAMES),
  fields: fc.uniqueArray(fc.tuple(fc.constantFrom(...FIELD_NAMES), keyOf(PLACES)), {
    minLength: 1,
    maxLength: 3,
    selector: ([name]) => name,
  }),
  methods: fc.subarray(METHODS),
  way: keyOf(WAYS_TO_SHOW),
  extra: fc.constantFrom(...EXTRAS),
  isSubclass: fc.boolean(),
});

/** An expression that gives the class. Its constructor takes a value for each field. */
export function sourceOf({ name, fields, methods, way, extra, isSubclass }) {
  const code = fields.map(([field, place]) => PLACES[place](field));
  const reads = code.map(([, , read]) => read);
  return `(() => {
    const STORES = { ${fields.map(([field]) => `${field}: new WeakMap()`)} };
    class ${name} {
      ${code.map(([declare]) => declare).join(" ")}
      constructor(...values) {
        ${code.map(([, store], index) => store.replace("@", `values[${index}]`)).join("; ")};
      }
      ${
    methods.map((method) => `${method}(item) { return ${reads[0]}.${method}(item); }`).join("\n")
  }
      ${WAYS_TO_SHOW[way](reads)}
      ${extra}
    }
    return ${isSubclass ? `class extends ${name} {}` : name};
  })()`;
}

const STATES = [(n) => n, (n) => [1, n], (n) => [n, 1].concat(n === 7 ? [] : [0]), (n) => ({ n })];

const PLACINGS = [(value) => value, (value) => new Set([[0], [value], 0])];

/** Holds `Made` to `node:assert`. Gives how many near misses that tells apart. */
export function assertVerdicts(Made, { fields }) {
  let toldApart = 0;
  for (const [number, state] of STATES.entries()) {
    const make = (changed) => new Made(...fields.map((_, at) => state(at === changed ? 8 : 7)));
    const put = PLACINGS[number % 2];
    const isEqual = (a, b) => passes(() => check(put(a)).isEqualTo(put(b)));
    const value = make();
    assert.ok(isEqual(value, make()), "twins");
    for (const at of fields.keys()) {
      if (!isDeepStrictEqual(value, make(at))) toldApart++;
      // Every class shows all its state, so each miss is seen, and not only those of node:assert.
      assert.deepEqual([isEqual(value, make(at)), isEqual(make(at), value)], [false, false]);
    }
    assert.ok(isDeepStrictEqual(value, make()), "left alone");
  }
  return toldApart;
}
