// Pairs that comparisons often get wrong. Each is judged in both directions, alone, in an array,
// and among the members of a Set, which takes it through the quick path, the solver and the hash.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import vm from "node:vm";
import { check } from "@checkthat/check";
import { messageOf, nest, passes } from "../support.js";

const symbol = Symbol("key");
const withKey = (object, key = "extra", value = 1) => Object.assign(object, { [key]: value });
const bytes = (...values) => new Uint8Array(values);
const form = (value) => {
  const data = new FormData();
  data.append("a", value);
  return data;
};
const revoked = () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
};
const holed = (length, items) => Object.assign(new Array(length), items);
const held = [{ a: 1 }, { a: 1 }, { a: 2 }];

class Point {
  constructor(x) {
    this.x = x;
  }
}
class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  get broken() {
    throw new Error("no");
  }
  get negated() {
    return new Money(-this.#cents);
  }
  get halves() {
    return [new Money(this.#cents / 2), new Money(this.#cents / 2)];
  }
  get format() {
    return () => `${this.#cents}`;
  }
  get saved() {
    return Promise.reject(new Error("offline"));
  }
}
class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}
class Tree {
  #children;
  constructor(...children) {
    this.#children = children;
  }
  get children() {
    return [...this.#children];
  }
}
const hidden = new WeakMap();
class Legacy {
  kind = "legacy";
  constructor(value) {
    hidden.set(this, value);
  }
  get value() {
    return hidden.get(this);
  }
}
class Stack extends Array {}
class Forged {
  constructor(x) {
    this.x = x;
  }
  get [Symbol.toStringTag]() {
    return "Date";
  }
}
const tower = (leaf) => nest(300, (inner) => new Tree(inner), leaf);
const endless = (x) => ({
  x,
  get next() {
    return endless(x);
  },
});

/** Each row makes a value, and one that differs from it. The first equals a second making. */
const PAIRS = {
  "NaN and zero": [() => NaN, () => 0],
  "number and bigint": [() => 1, () => 1n],
  "undefined and null": [() => undefined, () => null],
  "missing key": [() => ({}), () => ({ a: undefined })],
  "other key": [() => ({ a: undefined }), () => ({ b: undefined })],
  "hole": [() => holed(2, { 1: 1 }), () => [undefined, 1]],
  "hole made up for by a key": [() => holed(1, { a: 1 }), () => holed(1, { b: 1 })],
  "huge sparse array": [() => holed(2 ** 32 - 1, { 7: 1 }), () => holed(2 ** 32 - 1, { 8: 1 })],
  "array and record": [() => [1], () => ({ 0: 1 })],
  "arguments and record": [() =>
    (function () {
      return arguments;
    })(1), () => ({ 0: 1 })],
  "key on an array": [() => withKey([1]), () => [1]],
  "key on a long array": [() => withKey(Array(50).fill(1)), () => Array(50).fill(1)],
  "symbol on an array": [() => withKey([1], symbol), () => [1]],
  "symbol on a record": [() => ({ [symbol]: 1 }), () => ({ [symbol]: 2 })],
  "key on a Date": [() => withKey(new Date(0)), () => new Date(0)],
  "symbol on a Date": [() => withKey(new Date(0), symbol), () => new Date(0)],
  "key on a Map": [() => withKey(new Map()), () => new Map()],
  "key on an error": [() => withKey(new Error("a")), () => new Error("a")],
  "key named constructor": [() => ({ constructor: { a: 1 } }), () => ({ constructor: { a: 2 } })],
  "key named __proto__": [() => JSON.parse('{"__proto__":1}'), () => JSON.parse('{"__proto__":2}')],
  "key that is not enumerable": [
    () => ({ a: 1 }),
    () => Object.defineProperty({ b: 1 }, "a", { value: 1 }),
  ],
  "class": [() => new Point(1), () => ({ x: 1 })],
  "class of the same name": [() => new Point(1), () =>
    new class Point {
      x = 1;
    }()],
  "subclass of Array": [() => Stack.from([1]), () => [1]],
  "forged tag": [() => new Forged(1), () => new Forged(2)],
  "forged tag on a record": [() => ({ [Symbol.toStringTag]: "Date" }), () => new Date(0)],
  "Date without its prototype": [1, 2].map((time) => () =>
    Object.setPrototypeOf(new Date(time), Object.prototype)
  ),
  "invalid Date": [() => new Date(NaN), () => new Date(0)],
  "pattern's flags": [() => /a/g, () => /a/i],
  "pattern's lastIndex": [() => withKey(/a/g, "lastIndex"), () => /a/g],
  "boxed number": [() => Object(1), () => Object(2)],
  "boxed and bare": [() => Object("a"), () => "a"],
  "boxed boolean": [() => Object(true), () => Object(false)],
  "boxed bigint": [() => Object(1n), () => Object(2n)],
  "boxed symbol": [() => Object(symbol), () => Object(Symbol("key"))],
  "typed array's class": [() => bytes(1), () => new Int8Array([1])],
  "Buffer": [() => Buffer.from([1]), () => bytes(1)],
  "long typed array": [() => new Uint8Array(999), () => new Uint8Array(999).fill(1, 998)],
  "view's offset": [() => bytes(1, 2).subarray(1), () => bytes(1, 2).subarray(0, 1)],
  "floats": [() => new Float64Array([NaN, 1]), () => new Float64Array([NaN, 2])],
  "ArrayBuffer": [() => bytes(1).buffer, () => bytes(2).buffer],
  "DataView": [() => new DataView(bytes(1).buffer), () => new DataView(bytes(2).buffer)],
  "URL": [() => new URL("https://a.example"), () => new URL("https://b.example")],
  "URLSearchParams": [() => new URLSearchParams("a=1&b=2"), () => new URLSearchParams("b=2&a=1")],
  "Headers": [() => new Headers({ a: "1" }), () => new Headers({ a: "2" })],
  "FormData": [() => form("1"), () => form("2")],
  "Intl format": [() => new Intl.NumberFormat("en"), () => new Intl.NumberFormat("fr")],
  "Intl.Locale": [() => new Intl.Locale("en"), () => new Intl.Locale("fr")],
  "WeakRef": [() => new WeakRef(held[0]), () => new WeakRef(held[2])],
  "error's class": [() => new TypeError("a"), () => withKey(new Error("a"), "name", "TypeError")],
  "error's message": [() => new Error("a"), () => new Error("b")],
  "error's cause": [() => new Error("a", { cause: [1] }), () => new Error("a", { cause: [2] })],
  "error's members": [() => new AggregateError([1], "a"), () => new AggregateError([2], "a")],
  "DOMException": [
    () => new DOMException("a", "AbortError"),
    () => new DOMException("a", "DataError"),
  ],
  "private field": [() => new Money(1), () => new Money(2)],
  "state in a WeakMap": [() => new Legacy(1), () => new Legacy(2)],
  "defensive copies, deep": [() => tower(1), () => tower(2)],
  "endless own getter": [() => endless(1), () => endless(2)],
  "proxy": [() => new Proxy({ a: [1] }, {}), () => new Proxy({ a: [2] }, {})],
  "counts in a Set": [
    () => new Set([{ a: 1 }, { a: 1 }, { a: 2 }]),
    () => new Set([{ a: 1 }, { a: 2 }, { a: 2 }]),
  ],
  "look-alike Map keys": [() => new Map([[{}, 1], [{}, 2]]), () => new Map([[{}, 1], [{}, 1]])],
  "Map's value": [() => new Map([["a", undefined]]), () => new Map([["b", undefined]])],
  "Set and array": [() => new Set([1]), () => [1]],
  "URLPattern": ["/a", "/b"].map((pathname) => () => new URLPattern({ pathname })),
  "Temporal date": ["2026-01-01", "2026-01-02"].map((text) => () => Temporal.PlainDate.from(text)),
  "Temporal zone": ["UTC", "Europe/London"].map((zone) => () =>
    new Temporal.ZonedDateTime(0n, zone)
  ),
  "Temporal units": ["PT1H", "PT60M"].map((text) => () => Temporal.Duration.from(text)),
};

const EQUAL = {
  "zeros": [0, -0],
  "zeros in floats": [new Float32Array([0]), new Float32Array([-0])],
  "order of keys": [{ a: 1, b: 2 }, { b: 2, a: 1 }],
  "null prototype": [withKey(Object.create(null)), { extra: 1 }],
  "order in a Map": [new Map([[[1], 1], [[2], 2]]), new Map([[[2], 2], [[1], 1]])],
  "key on a typed array": [withKey(bytes(1)), bytes(1)],
  "stack": [withKey(new Error("a"), "stack", "elsewhere"), new Error("a")],
  "proxy and target": [new Proxy([{ a: 1 }], {}), [{ a: 1 }]],
  "WeakRefs to equal objects": [new WeakRef(held[0]), new WeakRef(held[1])],
  "another realm": [
    vm.runInNewContext(
      "({ a: [new Date(0), /a/, new Map([[1, new Set([2])]]), new TypeError('a'), new Uint8Array(1)] })",
    ),
    { a: [new Date(0), /a/, new Map([[1, new Set([2])]]), new TypeError("a"), new Uint8Array(1)] },
  ],
};

const ONLY_THEMSELVES = {
  function: () => () => 1,
  promise: () => Promise.resolve(1),
  WeakMap: () => new WeakMap(),
  WeakSet: () => new WeakSet(),
  iterator: () => [1].values(),
  generator: () => (function* () {})(),
  Blob: () => new Blob(["a"]),
  stream: () => new ReadableStream(),
  Request: () => new Request("https://a.example"),
  Response: () => new Response(),
  AbortController: () => new AbortController(),
  TextDecoder: () => new TextDecoder(),
  "private state with no getter": () => new Secret(1),
  "Date's prototype alone": () => Object.create(Date.prototype),
  "proxy of a Map": () => new Proxy(new Map(), {}),
  "proxy of private state": () => new Proxy(new Tree(), {}),
  "revoked proxy": revoked,
};

function assertVerdict(a, b, isEqual) {
  const wrappers = [
    (value) => [value],
    (value) => ({ value }),
    (value) => new Set([[0], [value], 0]),
  ];
  for (const wrap of wrappers) {
    assert.equal(passes(() => check(wrap(a)).isEqualTo(wrap(b))), isEqual);
    assert.equal(passes(() => check(wrap(b)).isEqualTo(wrap(a))), isEqual);
  }
}

for (const [name, [make, makeOther]] of Object.entries(PAIRS)) {
  const [needed] = /^(Temporal|URLPattern)/.exec(name) ?? ["Object"];
  test(`isEqualTo tells apart: ${name}`, { skip: !(needed in globalThis) }, () => {
    assertVerdict(make(), make(), true);
    assertVerdict(makeOther(), make(), false);
    check([make()]).isEquivalentTo([make()]);
    const [checked, expected] = messageOf(() => check(make()).inFull().isEqualTo(makeOther()))
      .split(/\nThe (?:checked \w+|expected value):\n/).slice(1);
    assert.notEqual(checked, expected);
  });
}

for (const [name, [a, b]] of Object.entries(EQUAL)) {
  test(`isEqualTo does not count: ${name}`, () => assertVerdict(a, b, true));
}

for (const [name, make] of Object.entries(ONLY_THEMSELVES)) {
  test(`equals only itself, and the message says so: ${name}`, () => {
    const value = make();
    assertVerdict(value, value, true);
    assertVerdict(value, make(), false);
    assert.match(messageOf(() => check([value]).isEqualTo([make()])), /equals only itself: \w+/);
  });
}

test("a CryptoKey equals only itself", async () => {
  const make = () => crypto.subtle.generateKey({ name: "AES-GCM", length: 128 }, true, ["encrypt"]);
  assertVerdict(await make(), await make(), false);
});

test("a pair that failed in a trial match is not remembered as equal", () => {
  const deep = (leaf) => nest(40, (inner) => [inner], leaf);
  const [a1, a2, b1, b2] = [deep(1), deep(2), deep(1), deep(2)];
  assertVerdict([new Set([a1, a2]), a1], [new Set([b2, b1]), b2], false);
  assertVerdict([a1, new Set([a1, a2])], [b2, new Set([b2, b1])], false);
  assertVerdict([new Set([a1, a2]), a1], [new Set([b2, b1]), b1], true);
});
