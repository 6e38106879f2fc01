// The shapes that the reader gives for instances with getters.

import assert from "node:assert/strict";
import { test } from "node:test";
import { NOT_FOLLOWED } from "../../internal/inspect/getters.ts";
import { ShapeReader } from "../../internal/inspect/reader.ts";

class Box {
  #make;
  constructor(make) {
    this.#make = make;
  }
  get content() {
    return (0, this.#make)();
  }
}

test("a shape is computed if a getter gave it an object, which makes it count as deeper", () => {
  const own = (value) => Object.defineProperty({}, "a", { get: () => value, enumerable: true });
  const values = [{ a: {} }, own(1), own({}), new Box(() => ({}))];
  assert.deepEqual(values.map((value) => new ShapeReader().readPublic(value).isComputed), [
    false,
    false,
    true,
    true,
  ]);
});

/** How many boxes are opened before the reader stops, up to 200. */
function boxesOpened(box) {
  const reader = new ShapeReader();
  let opened = 0;
  for (let value = box; opened < 200;) {
    const { fields, items } = reader.readPublic(value);
    const next = [...fields.values(), ...items][0];
    if (next === NOT_FOLLOWED) break;
    if (value instanceof Box) opened++;
    value = value instanceof Map ? next.value : next;
  }
  return opened;
}

test("boxes that are made as they are read have an end, whatever they are wrapped in", () => {
  const WRAPPERS = [(box) => box, (box) => ({ box }), (box) => [box], (box) => new Map([[1, box]])];
  for (const wrap of WRAPPERS) {
    const endless = () => new Box(() => wrap(endless()));
    assert.equal(boxesOpened(endless()), 127, `${wrap}`);
  }
});

test("two generations of made boxes are followed however many they are", () => {
  const wide = () => new Box(() => Array.from({ length: 200 }, wide));
  const stored = (box) => new Box(() => box);
  assert.deepEqual([wide(), stored(stored(wide()))].map(boxesOpened), [2, 4]);
});

test("a getter that makes no instance is read to the end of the allowance", () => {
  const reader = new ShapeReader();
  class Wide extends Box {
    get tags() {
      return ["a"];
    }
  }
  const wide = () => new Wide(() => Array.from({ length: 200 }, wide));
  const inner = (box) => reader.read(reader.readPublic(box).fields.get("content")).items[0];
  const { fields } = reader.readPublic(inner(inner(wide())));
  assert.deepEqual([...fields.values()], [NOT_FOLLOWED, ["a"]]);
});

test("a size is no field if it is the number of items", () => {
  class Tags {
    #tags = ["a"];
    get size() {
      return this.#tags.length;
    }
    get length() {
      return 2;
    }
    get count() {
      return 1;
    }
    [Symbol.iterator]() {
      return this.#tags.values();
    }
  }
  assert.deepEqual([...new ShapeReader().readPublic(new Tags()).fields.keys()], [
    "length",
    "count",
  ]);
});

test("a promise that a getter gives is kept from being an unhandled rejection", () => {
  let isHandled = false;
  const promise = Object.assign(Promise.resolve(), { catch: () => isHandled = true });
  new ShapeReader().readPublic(new Box(() => promise));
  assert.ok(isHandled);
});
