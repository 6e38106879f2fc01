// Objects that change when they are read, or that look like something they are not.

import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { check } from "@checkthat/check";
import { MaxPriorityQueue, MinPriorityQueue } from "@datastructures-js/priority-queue";
import { load } from "cheerio";
import Denque from "denque";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import mongoose from "mongoose";
import { mock, mockDeep } from "vitest-mock-extended";
import { isEqual, passes } from "../../support.js";
import { after, testSamples } from "./samples.js";

const _id = new mongoose.Types.ObjectId();
const Order = mongoose.model(
  "Order",
  new mongoose.Schema({ sku: String, address: { city: String }, lines: [{ count: Number }] }),
);
const order = (sku) =>
  new Order({ _id, sku, address: { city: "Nice" }, lines: [{ _id, count: 1 }] });
const $ = load("<p>tea</p><i>jam</i>");

testSamples({
  "cheerio selection": [() => $("p"), () => $("p"), () => $("i"), ["tea", "jam"]],
});

test("checks leave a mongoose document as it was", () => {
  const document = order("tea");
  const state = () => inspect(document, { customInspect: false, depth: 5 });
  const before = state();
  assert.deepEqual(
    [
      () => check(document).isEqualTo(order("tea")),
      () => check(document).isEquivalentTo(order("tea")),
      () => check(document).isEqualTo(order("jam")),
      () => check([document]).contains(order("jam")),
    ].map(passes),
    [true, true, false, false],
  );
  assert.equal(state(), before);
});

test("checks add no key to a deep mock", () => {
  for (const service of [mock(), mockDeep()]) {
    const { send } = service, keys = () => [service, send].map(Reflect.ownKeys);
    const before = keys();
    assert.deepEqual(
      [
        () => check([1, service]).contains(service),
        () => check(service).isEqualTo(mock()),
        () => check({ service }).isEqualTo({ service: 1 }),
        () => check(service).isEquivalentTo({ other: 1 }),
        () => check(service).hasFieldsWithSameValues({ other: 1 }),
        () => check(service).isNull(),
      ].map(passes),
      [true, false, false, false, false, false],
    );
    assert.deepEqual(keys(), before);
  }
});

test("a min-queue differs from a max-queue with the same item", () => {
  const [min, max] = [MinPriorityQueue, MaxPriorityQueue].map((Class) => Class.fromArray([1]));
  assert.ok(!passes(() => check(min).isEqualTo(max)));
});

test("a library's subclass keeps its own fields, and a strange version all its keys", () => {
  const titled = (title) => Object.assign(new Denque([1]), { title });
  assert.deepEqual(["a", "b"].map((title) => isEqual(titled("a"), titled(title))), [true, false]);
  const [fresh, used] = [new Denque([1]), after(new Denque([0, 1]), (queue) => queue.shift())];
  assert.ok(isEqual(fresh, used));
  assert.ok(!isEqual(fresh, used, { ignoring: ["_list"] }));
  for (const queue of [fresh, used]) delete queue._capacity;
  assert.ok(!isEqual(fresh, used));
});

const WINDOWS = {
  jsdom: new JSDOM("", { url: "http://localhost" }).window,
  "happy-dom": new Window(),
};

for (const [name, { document, localStorage, sessionStorage }] of Object.entries(WINDOWS)) {
  test(`${name}: dataset and localStorage are records`, () => {
    document.body.innerHTML = '<p data-sku="tea"></p><p></p><i></i>';
    const [full, empty, other] = Array.from(document.body.children, ({ dataset }) => dataset);
    localStorage.setItem("sku", "tea");
    for (const record of [full, localStorage]) {
      assert.deepEqual(["sku", "id"].map((key) => passes(() => check(record).containsKey(key))), [
        true,
        false,
      ]);
    }
    for (const record of [empty, sessionStorage]) {
      assert.ok(passes(() => check(record).isEmpty().and.not.containsKey("sku")));
    }
    assert.deepEqual([other, full].map((one) => passes(() => check(empty).isEqualTo(one))), [
      true,
      false,
    ]);
  });
}
