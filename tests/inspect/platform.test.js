// The platform's classes as libraries implement them. The end-to-end tests have the real libraries.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { messageOf, passes } from "../support.js";

const isEqual = (a, b, options) => passes(() => check([a]).isEqualTo([b], options));
const isEquivalent = (a, b) => passes(() => check({ a }).isEquivalentTo({ a: b }));
const printed = (value) => messageOf(() => check(value).isNull()).split("\n\t")[1];

/** Each maker gives twins, and what no other maker gives. */
function assertAllDiffer(makers) {
  for (const make of makers) {
    for (const other of makers) {
      assert.equal(isEqual(make(), other()), make === other, `${make}\n${other}`);
    }
  }
}

const HTML = "http://www.w3.org/1999/xhtml";

class StandardNode {
  ELEMENT_NODE = 1;
  parentNode = null;
  nodeValue = null;
  serial = Math.random();
  constructor(nodeType, nodeName, fields, children = []) {
    Object.assign(this, { nodeType, nodeName, firstChild: children[0] }, fields);
    children.forEach((child, index) => child.nextSibling = children[index + 1]);
  }
  cloneNode() {}
}

const text = (nodeValue) => new StandardNode(3, "#text", { nodeValue });
const attribute = (name, value, namespaceURI) =>
  new StandardNode(2, name, { name, localName: name, value, namespaceURI });
const doctype = (name, publicId, systemId) =>
  new StandardNode(10, name, { name, publicId, systemId });

function element(localName, children, fields) {
  return new StandardNode(1, localName, {
    localName,
    namespaceURI: HTML,
    attributes: [],
    ...fields,
  }, children);
}

const withAttributes = (...attributes) => element("p", [], { attributes });

test("DOM nodes differ by all that isEqualNode counts", () => {
  assertAllDiffer([
    () => element("p"),
    () => element("i"),
    () => element("p", [], { prefix: "x" }),
    () => element("p", [], { namespaceURI: "other" }),
    () => element("p", [text("a"), text("b")]),
    () => element("p", [text("b"), text("a")]),
    () => element("p", [element("i", [text("a")])]),
    () => element("p", [element("i"), text("a")]),
    () => withAttributes(attribute("id", "1")),
    () => withAttributes(attribute("id", "2")),
    () => withAttributes(attribute("for", "1")),
    () => withAttributes(attribute("id", "1", "other")),
    () => text("a"),
    () => doctype("html"),
    () => doctype("html", "public"),
  ]);
  const [id, title] = [attribute("id", "1"), attribute("title", "a")];
  assert.ok(isEqual(withAttributes(id, title), withAttributes(title, attribute("id", "1", ""))));
  assert.ok(!isEqual(element("p"), element("i"), { ignoringClasses: true }));
  assert.ok(!isEquivalent(element("p"), element("i")));
});

test("nodes of a parser that keeps to a part of the standard are read too", () => {
  class Parsed {
    parentNode = null;
    range = [Math.random()];
    rawText = "";
    constructor(fields) {
      Object.assign(this, fields);
    }
  }
  const make = (id, rawText) =>
    new Parsed({
      nodeType: 1,
      tagName: "p",
      attributes: { id },
      childNodes: [new Parsed({ nodeType: 3, rawText })],
    });
  assertAllDiffer([() => make("1", "a"), () => make("2", "a"), () => make("1", "b")]);
  assert.equal(printed(make("1", "a")), '<p id="1">a</p>');
  for (const lack of [{ nodeType: "1" }, { parentNode: undefined }]) {
    const [a, b] = [1, 2].map(() => Object.assign(make("1", "a"), lack));
    for (const node of "parentNode" in lack ? [a, b] : []) delete node.parentNode;
    assert.ok(!isEqual(a, b));
  }
});

test("a DOM node prints as markup", () => {
  const other = (type, name) => new StandardNode(type, name, { nodeValue: "a" });
  const nodes = [
    element("p", [text("a<"), element("br"), other(4), other(7, "go"), other(8)]),
    withAttributes(attribute("title", '"'), attribute("id", "1")),
    element("svg", [element("br", [], { namespaceURI: "svg" })], { namespaceURI: "svg" }),
    doctype("html", "public"),
    new StandardNode(11, "#document-fragment"),
  ];
  assert.deepEqual(nodes.map(printed), [
    "<p>a&lt;<br><![CDATA[a]]><?go a?><!--a--></p>",
    '<p id="1" title="&quot;"></p>',
    '<svg xmlns="svg"><br></br></svg>',
    '<!DOCTYPE html "public">',
    "<></>",
  ]);
});

test("a Blob whose polyfill keeps its bytes in sight is compared by them", () => {
  const STORE = Symbol("store");
  class Blob {
    type = "";
    constructor(bytes, fields, isWrapped) {
      const content = Uint8Array.from(bytes);
      this[STORE] = isWrapped ? { other: new Uint8Array(9), content } : content;
      Object.assign(this, fields);
    }
    get size() {
      return 2;
    }
    slice() {}
    arrayBuffer() {}
  }
  class File extends Blob {}
  assertAllDiffer([
    () => new Blob([1, 2]),
    () => new Blob([2, 1]),
    () => new Blob([1, 2], { type: "text/plain" }),
    () => new Blob([1, 2], { owner: "Ann" }),
    () => new File([1, 2]),
  ]);
  assert.ok(isEqual(new Blob([1, 2]), new Blob([1, 2], {}, true)));
  assert.ok(!isEqual(new Blob([1]), new Blob([1], {}, true)));
  assert.ok(!isEquivalent(new Blob([1, 2]), new File([1, 2])));
  assert.ok(!isEqual(new Blob([1, 2]), new File([1, 2]), { ignoringClasses: true }));
  assert.ok(!isEquivalent(new Blob([1, 2]), [1, 2]));
});

test("a polyfill of Headers is read as the real class is", () => {
  class Headers {
    #pairs;
    constructor(record) {
      this.#pairs = Object.entries(record);
    }
    get serial() {
      return this.#pairs.join();
    }
    [Symbol.iterator]() {
      return this.#pairs.values();
    }
  }
  for (const name of ["append", "delete", "get", "has", "set", "entries"]) {
    Headers.prototype[name] = () => {};
  }
  class Derived extends Headers {}
  for (const Class of [Headers, Derived]) {
    const others = [{ c: "3", b: "2", A: "1" }, { b: "2", a: "1", c: "3" }, {
      a: "1",
      b: "2",
      c: "4",
    }];
    assert.deepEqual(
      others.map((other) => isEqual(new Class({ a: "1", b: "2", c: "3" }), new Class(other))),
      [true, true, false],
    );
    const pair = [new Class({ a: "1" }), new globalThis.Headers({ a: "1" })];
    assert.deepEqual([
      isEqual(...pair),
      isEquivalent(...pair),
      isEqual(...pair, { ignoringClasses: true }),
    ], [false, true, true]);
  }
});

test("a DOM list is its items, and the keys that a polyfill's user adds", () => {
  class NodeList {
    constructor(items, fields) {
      Object.assign(this, items, fields, { [Symbol()]: 1 });
      Object.defineProperty(this, "length", { value: items.length });
    }
    get length() {
      return 0;
    }
    item() {}
    *[Symbol.iterator]() {}
  }
  assertAllDiffer([
    () => new NodeList([1, 2]),
    () => new NodeList([2, 1]),
    () => new NodeList([1, 2], { key: 1 }),
  ]);
  assert.ok(isEquivalent(new NodeList([1, 2]), [2, 1]));
});

test("a polyfill of Temporal is read by its text, with one name for each time zone", () => {
  class Zoned {
    constructor(timeZoneId) {
      Object.assign(this, { timeZoneId, serial: undefined });
    }
    toJSON() {
      return `2026-01-01[${this.timeZoneId}]`;
    }
    withTimeZone(id) {
      if (id === "Unknown") throw new RangeError(id);
      return new Zoned(id);
    }
    equals(other) {
      return this.timeZoneId.replace("Etc/", "") === other.timeZoneId.replace("Etc/", "");
    }
  }
  Zoned.prototype[Symbol.toStringTag] = "Temporal.ZonedDateTime";
  const zoned = (id) => Object.defineProperty(new Zoned(id), "timeZoneId", { enumerable: false });
  const pairs = [["UTC", "Etc/UTC"], ["UTC", "Asia/Tokyo"], ["UTC", "Unknown"], ["Unknown", "UTC"]];
  assert.deepEqual(pairs.map((ids) => isEqual(...ids.map(zoned))), [true, false, false, false]);
});

test("a record with the tag and the methods of a Map or a Set stands for one", () => {
  const posing = (real, fields) => ({
    [Symbol.toStringTag]: real[Symbol.toStringTag],
    [Symbol.iterator]: () => real[Symbol.iterator](),
    size: real.size,
    has: (key) => real.has(key),
    ...fields,
  });
  for (
    const make of [(...items) => new Set(items), (...items) => new Map(items.map((n) => [n, n]))]
  ) {
    const others = [make(2, 1), make(1, 3), posing(make(1, 2), { title: "a" })];
    assert.deepEqual(others.map((other) => isEqual(posing(make(1, 2)), other)), [
      true,
      false,
      false,
    ]);
    for (const lack of [{ has: 1 }, { [Symbol.iterator]: 1 }, { [Symbol.toStringTag]: "Bag" }]) {
      assert.ok(!isEqual(posing(make(1), lack), Object.assign(make(1), lack.has && lack)));
    }
  }
  assert.ok(passes(() => check(posing(new Map([[1, 2]]))).containsPair(1, 2)));
});

test("a subclass of Map is read by its own iterator only if it keeps its entries elsewhere", () => {
  class Outer extends Map {
    #inner;
    constructor(entries) {
      super();
      this.#inner = entries;
    }
    get size() {
      return this.#inner.length;
    }
    [Symbol.iterator]() {
      return this.#inner.values();
    }
  }
  class Mute extends Map {
    *[Symbol.iterator]() {}
  }
  for (const Class of [Outer, Mute]) {
    assertAllDiffer([() => new Class([[1, 1]]), () => new Class([[1, 2]])]);
  }
});

test("a hole is a hole, however many there are", () => {
  for (const length of [999, 1000, 10_001, 10_002]) {
    const holed = (item) => Object.assign(Array(length), { 0: item });
    assertAllDiffer([() => holed(1), () => holed(2), () => holed(1).concat(Array(1))]);
    assert.equal(
      isEqual(holed(1), Array.from(holed(1)), { undefinedAsMissing: true }),
      length <= 10_001,
    );
  }
});

test("the stack in an error's JSON does not count", () => {
  class Failure extends Error {
    #code;
    constructor(code) {
      super("failed");
      this.#code = code;
    }
    toJSON() {
      return { code: this.#code, stack: this.stack };
    }
  }
  const first = new Failure(1);
  assert.deepEqual([1, 2].map((code) => isEqual(first, new Failure(code))), [true, false]);
});
