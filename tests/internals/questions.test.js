// The questions that checks ask about a value or a class, each with a value for either answer.

import assert from "node:assert/strict";
import { test } from "node:test";
import vm from "node:vm";
import { isEmptiedByIteration, returnsThis } from "../../internal/inspect/class_source.ts";
import {
  classOf,
  isInstance,
  isOfClass,
  nameOfClass,
  perClass,
} from "../../internal/inspect/classes.ts";
import { pairsOf } from "../../internal/inspect/items/collections.ts";
import {
  isIterator,
  listedItemsOf,
  readItems,
  safeToIterate,
  statedSizeOf,
} from "../../internal/inspect/items/iteration.ts";
import { isSetOrMap, lastSequenceOf, sequenceOf } from "../../internal/inspect/items/sequence.ts";
import {
  containerSizeOf,
  isCollection,
  isRecord,
  looksLikeContainer,
} from "../../internal/inspect/items/size.ts";
import { isJasmineSpy, isSinonSpy, isSpy } from "../../internal/inspect/libraries/spies.ts";
import { hasOnlyItems } from "../../internal/inspect/platform/array_keys.ts";
import { areSameBytes, bytesOf, firstMismatch } from "../../internal/inspect/platform/binary.ts";
import { isIndex, isPair, MapEntry, ownKeys } from "../../internal/inspect/shape.ts";

/** An instance of a class with this `body`. It is text, so that no formatter or compiler changes it. */
function instance(body, { name = "Made", before = "" } = {}) {
  return new Function(`${before}; return new (class ${name} { ${body} })`)();
}

function assertAnswers(question, table) {
  assert.deepEqual(table.map(([value]) => question(value)), table.map(([, answer]) => answer));
}

function assertSplit(question, yes, no) {
  assertAnswers(question, [...yes.map((one) => [one, true]), ...no.map((one) => [one, false])]);
}

const ITERATES = "*[Symbol.iterator]() { yield 1; }";
const DRAINS =
  "rows = [1, 2]; *[Symbol.iterator]() { while (this.rows.length) yield this.rows.pop(); }";
const RESULT = `unwrapOr() {} andThen() {} ${ITERATES}`;
const NODE = "nodeType = 1; parentNode; ELEMENT_NODE; cloneNode() {}";

test("private state is certain, possible or absent", () => {
  const before = "const store = new WeakMap(), keep = () => {}, read = () => {}, other = 1";
  assertAnswers((body) => classOf(instance(body, { before })).privateState, [
    ["#a; m() { return this.#a; }", "certain"],
    ["#a; m(a) { if (a) { `text`; } return this.#a; }", "certain"],
    ["#a; m() { return `${{ a: 1 }.a + this.#a}`; }", "certain"],
    ["m(a) { return `${a} this.#a`; }", undefined],
    ["m() { return __privateGet(this, a); }", "certain"],
    ["get a() { return store.get(this); }", "certain"],
    ["constructor() { keep(this, store, 1); } m() { return read(this, store); }", "certain"],
    ["constructor() { keep(store, this, 1); } m() { return read(store, this); }", "certain"],
    ["constructor() { keep(this, store); } m() { return keep(this, store); }", undefined],
    ["constructor() { keep(this, store); } m() { return read(this, other); }", undefined],
    ["constructor(a) { keep(this, a); } m(a) { return read(this, a); }", undefined],
    ["constructor() { store.set(this, 1); }", "possible"],
    ["constructor() { keep(this); } toJSON() { return read(this); }", "possible"],
    ["constructor() { keep(this); } m() { return read(this); }", undefined],
    ["toJSON() { return read(this); }", undefined],
    [
      "put() { store.set(this, 1); } m() { return store.get(this); } toJSON() { return this.m(); }",
      "possible",
    ],
    ["put() { store.set(this, 1); } m() { return store.get(this); } toJSON() {}", undefined],
    ["toJSON() { return store.get(this); }", undefined],
  ]);
  for (const body of ["#a; m() { return this.#a; }", "constructor() { store.set(this, 1); }"]) {
    const parent = instance(body, { before }), child = new class extends parent.constructor {}();
    assert.equal(classOf(child).privateState, classOf(parent).privateState);
  }
});

test("iterating empties an instance if its iterator, or what that calls, takes items", () => {
  assertSplit((body) => isEmptiedByIteration(classOf(instance(body)).members), [
    DRAINS,
    "[Symbol.iterator]() { return this.rows; }",
    "[Symbol.iterator]() { return this.all(); } *all() { yield this.at++; }",
    "*[Symbol.iterator]() { yield get(this, rows).shift(); }",
  ], [
    ITERATES,
    "*[Symbol.iterator]() { const rows = [1]; yield rows.pop(); } take() { this.rows.pop(); }",
  ]);
  assertSplit((body) => returnsThis(instance(body).m), [
    "m() { return this; }",
    "m(){return a(),this}",
  ], ["m() { return this.a; }"]);
});

test("a class is known by its nearest built-in, its name and its getters", () => {
  const tagged = Object.create(Object.assign(Object.create(Object.prototype), { _tag: "Some" }));
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  class Point {}
  assertAnswers((value) => `${classOf(value).name} ${classOf(value).base}`, [
    [Object.create(Object.create(null)), "Object Object"],
    [Object.create(Object.assign(Object.create(null), { a: 1 })), "anonymous Object"],
    [Object.create({}), "anonymous Object"],
    [Object.create(new Point()), "Point Object"],
    [tagged, "Some Object"],
    [Object.create({ constructor: Map }), "Map Object"],
    [new TypeError(), "TypeError Error"],
    [new class Stack extends Array {}(), "Stack Array"],
    [new Intl.Locale("en"), "Intl.Locale Intl.Locale"],
    [new URL("https://example.com"), "URL URL"],
    [instance("", { name: "URL" }), "URL Object"],
    [Object.create({ [Symbol.toStringTag]: "Temporal.Instant" }), "anonymous Object"],
    [Object.create({ [Symbol.toStringTag]: "KeyObject" }), "anonymous Object"],
    [Object.create({ equals() {} }), "anonymous Object"],
    [
      new class Fake extends Date {
        static now() {}
      }(),
      "Date Date",
    ],
    [
      new class Clock extends Point {
        static now() {}
      }(),
      "Clock Object",
    ],
    [() => {}, "Function Function"],
    [proxy, "Proxy Proxy"],
  ]);
  const { getters, members } = classOf(instance("get a() {} b() {} get [Symbol.toStringTag]() {}"));
  assert.deepEqual([getters, [...members.keys()]], [["a"], ["a", "b", Symbol.toStringTag]]);
  assert.deepEqual([Point, { name: "" }, { name: 1 }].map(nameOfClass), [
    "Point",
    "anonymous",
    "anonymous",
  ]);
  assert.ok(!isInstance(proxy, Object));
});

test("a class that a user has made global is not taken for a built-in", () => {
  class Invoice {}
  globalThis.Invoice = Invoice;
  try {
    assert.equal(classOf(new Invoice()).base, "Object");
  } finally {
    delete globalThis.Invoice;
  }
});

test("a fact about a class is worked out once, even if it is undefined", () => {
  let runs = 0;
  const fact = perClass(() => void runs++);
  for (const value of [{}, {}, []]) fact(classOf(value));
  assert.equal(runs, 2);
});

test("instances are known across realms, and primitives by their boxes", () => {
  const foreign = vm.runInNewContext("new TypeError()");
  assertSplit((Class) => isInstance(foreign, Class), [TypeError, Error], [RangeError, class {}]);
  assertSplit((pair) => isOfClass(...pair), [[1, Number], [Object.create(null), Object], [
    [],
    Array,
  ]], [[1, String], [1, Object], [null, Object], [undefined, Object], [{}, Array]]);
  assert.ok(!isInstance(1, Number));
});

test("a record is an object whose keys are all that it holds", () => {
  assertSplit(isRecord, [
    {},
    instance(""),
    instance("a = 1; get b() {}"),
    instance("#a; getItem() { return this.#a; }", { name: "Storage" }),
    instance("#a; get [Symbol.toStringTag]() { return this.#a; }", { name: "DOMStringMap" }),
    { nodeType: 1, parentNode: null, ELEMENT_NODE: 1, cloneNode() {} },
  ], [
    new Date(),
    instance(ITERATES),
    instance("[Symbol.asyncIterator]() {}"),
    instance("a = 1; #b; m() { return this.#b; }", { name: "Storage" }),
    instance("#a; getItem() { return this.#a; }"),
    instance(NODE),
    instance("get a() {}"),
    instance("constructor() { new WeakMap().set(this, 1); }"),
  ]);
  assertSplit(isCollection, [[], new Set(), instance(ITERATES)], [{}, "text", instance(RESULT)]);
});

test("a container states its size by a member of its class, or has items to count", () => {
  assertAnswers(containerSizeOf, [
    [instance("get size() { return 3; }"), 3],
    [instance("length() { return 3; }"), 3],
    [instance("size = 3; add() {}"), 3],
    [instance("size = 3; toArray() { return [1]; }"), 1],
    [instance(`${DRAINS} size() { return 2; }`), 2],
    [instance("size = 3"), undefined],
    [instance(`${ITERATES} size() { return 3; }`), undefined],
    [instance(`${NODE} size() { return 3; }`), undefined],
    [new Blob(["abc"]), undefined],
    [{
      get length() {
        return 3;
      },
    }, 3],
    [{ size: () => 3 }, 3],
    [{
      get size() {
        return 3;
      },
      set size(size) {
        this.stored = size;
      },
    }, undefined],
    [{ size: 3 }, undefined],
  ]);
  assertAnswers(statedSizeOf, [[{ size: 0 }, 0], [{ size: -1, length: 2 }, 2], [
    { size: 1.5 },
    undefined,
  ], [{ size: (_unit) => 1 }, undefined]]);
  assertSplit((body) => looksLikeContainer(instance(body)), [
    "isEmpty() {}",
    "count() {}",
    "rows = []; add() {}",
  ], ["rows = []", "sum = 0; add() {}"]);
});

test("pairs are read from a Map, and from an instance that gives only pairs", () => {
  const giving = (items, more = "") =>
    instance(`*[Symbol.iterator]() { yield* ${items}; } ${more}`);
  assertAnswers(pairsOf, [
    [new Map([[1, 2]]), [[1, 2]]],
    [giving("[[1, 2]]"), [[1, 2]]],
    [giving("[]", "get() {} has() {}"), []],
    [giving("[]", "get() {}"), undefined],
    [giving("[]"), undefined],
    [giving("[[1, 2], 3]"), undefined],
    [instance("get() {} has() {} size = 0; toArray() { return []; }"), undefined],
    [new Set([[1, 2]]), undefined],
    [{}, undefined],
  ]);
  assertSplit(isPair, [[1, 2]], [[1], [1, 2, 3], "ab"]);
});

test("an iterator is what iterating uses up", () => {
  assertSplit(
    isIterator,
    [[].values(), (async function* () {})(), instance(`${DRAINS} next() {}`)],
    [[], { next() {} }, instance(DRAINS), instance(`${ITERATES} next() {}`)],
  );
  const cloned = instance(`${DRAINS} clone() { return new Made(); }`), plain = instance(DRAINS);
  assert.deepEqual([[...safeToIterate(cloned)], cloned.rows], [[2, 1], [1, 2]]);
  assert.equal(safeToIterate(plain), plain);
  assertAnswers(listedItemsOf, [[instance(`${DRAINS} toArray() { return this.rows; }`), [1, 2]], [
    plain,
    undefined,
  ], [instance("toArray() { return 1; }"), undefined]]);
});

test("reading stops where it is told to, and closes the iterator", () => {
  const counter = instance(
    "*[Symbol.iterator]() { try { for (let n = 0; n < 5; n++) yield n; return 9; } finally { this.isClosed = true; } }",
  );
  assert.deepEqual([readItems(counter, { most: 2 }), counter.isClosed], [{ items: [0, 1] }, true]);
  assert.deepEqual(readItems(counter, { while: (n) => n < 2 }), { items: [0, 1, 2] });
  assert.deepEqual(readItems(counter), { items: [0, 1, 2, 3, 4], result: 9 });
  assert.equal(readItems([1].values()), undefined);
  counter.isClosed = false;
  assert.deepEqual(listedItemsOf(counter), [0, 1, 2, 3, 4]);
});

test("a chain sees the items that it first saw, and the next chain sees them as they are now", () => {
  const holder = instance("rows = [1]; *[Symbol.iterator]() { yield* this.rows; }"), chain = {};
  const first = sequenceOf(holder, chain);
  assert.deepEqual([first.isComplete, first.has(0), first.has(1), first.isComplete], [
    false,
    true,
    false,
    true,
  ]);
  holder.rows = [2];
  assert.deepEqual([chain, {}].map((reader) => sequenceOf(holder, reader).all()), [[1], [2]]);
  assert.deepEqual(lastSequenceOf(holder).items, [2]);
  for (const value of [[1], Uint8Array.of(1), new Set([1]), new Map([[1, 1]])]) {
    assert.ok(sequenceOf(value, chain).isComplete);
  }
  assertSplit(isSetOrMap, [new Set(), new Map()], [[], 1]);
});

test("a spy is known by its library's marks", () => {
  const all = () => [], spy = (fields) => Object.assign(() => {}, fields);
  assertSplit(isSinonSpy, [spy({ isSinonProxy: true, getCalls: all })], [
    spy({ isSinonProxy: true }),
    spy({ getCalls: all }),
  ]);
  const calls = { all, mostRecent() {} };
  assertSplit(isJasmineSpy, [spy({ calls })], [
    { calls },
    spy({ calls: { all } }),
    spy({ calls: { mostRecent() {} } }),
  ]);
  assertSplit(isSpy, [
    spy({ isSinonProxy: true, getCalls: all }),
    spy({ calls }),
    spy({ calls: [] }),
    spy({ mock: { calls: [] } }),
  ], [spy(), { calls: [] }]);
});

test("an array's other keys are found at any length, and a long array's items are not read", () => {
  for (const length of [1, 15, 16, 63, 64]) {
    const array = (keys) => Object.assign(Array(length).fill(0), keys);
    assertSplit(hasOnlyItems, [array()], [array({ key: 1 }), array({ [Symbol()]: 1 })]);
  }
  let reads = 0;
  const long = Object.defineProperty(Array(64).fill(0), 63, { get: () => reads++ });
  assert.deepEqual([hasOnlyItems(long), reads], [true, 0]);
});

test("keys, indexes and bytes", () => {
  const [shown, hidden] = [Symbol(), Symbol()];
  assert.deepEqual(ownKeys(Object.defineProperty({ a: 1, [shown]: 1 }, hidden, {})), ["a", shown]);
  assertSplit((key) => isIndex(key, 2), ["0", "1"], ["2", "-1", "01", "0.5", shown]);
  assertSplit(MapEntry.is, [new MapEntry(1, 2)], [{ key: 1, value: 2 }, null, 1]);
  assertAnswers((value) => bytesOf(value)?.join(), [
    [Uint8Array.of(1, 2).subarray(1), "2"],
    [new ArrayBuffer(1), "0"],
    [new ArrayBuffer(0), ""],
    [[1], undefined],
  ]);
  assertAnswers((pair) => firstMismatch(...pair), [[["ab", "ac"], 1], [["ab", "abc"], 2], [
    ["", ""],
    0,
  ]]);
  for (const length of [1, 63, 64]) {
    const zeros = new Uint8Array(length);
    assertSplit((other) => areSameBytes(zeros, other), [zeros.slice()], [
      zeros.with(-1, 1),
      new Uint8Array(length + 1),
    ]);
  }
});
