import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { check } from "@checkthat/check";
import * as Effect from "effect";
import * as Effect3 from "effect-3";
import { Heap } from "heap-js";
import * as Immutable from "immutable";
import { LRUCache } from "lru-cache";
import * as mobx from "mobx";
import QuickLRU from "quick-lru";
import * as vue from "vue";
import Queue from "yocto-queue";
import { messageOf, passes } from "../../support.js";
import { after, ORDER_ONLY, testSamples } from "./samples.js";

const require = createRequire(import.meta.url);
const Denque = require("denque");
const sdsl = require("js-sdsl");
const mnemonist = require("mnemonist");
const BTree = require("sorted-btree").default;

const TEA_JAM = ["tea", "jam"];
const filled = (collection, method, ...items) =>
  after(collection, () => items.forEach((item) => collection[method](item)));
const keyed = (map, entries, method = "set") =>
  after(
    map,
    () => Object.entries(entries).forEach(([key, value]) => map[method](key, value)),
  );

/** Two histories that end in the same queue. */
const queue = (make, add, remove) => [
  () => filled(make(), add, "bun", "tea"),
  () => after(filled(make(), add, "old", "bun", "tea"), (made) => made[remove]()),
  () => filled(make(), add, "bun", "jam"),
  TEA_JAM,
];

/** Two histories that end in the same map, and the map with a key and its value swapped. */
const map = (make, set = "set", remove = "delete") => [
  () => keyed(make(), { a: "b", tea: "jam" }, set),
  () =>
    after(
      keyed(make(), { old: "x", a: "b", tea: "jam" }, set),
      (made) => made[remove]("old"),
    ),
  () => keyed(make(), { a: "b", jam: "tea" }, set),
  TEA_JAM,
];

const heap = (make) => [
  () => filled(make(), "push", 1, 2, 3, 77),
  () => filled(make(), "push", 77, 3, 2, 1),
  () => filled(make(), "push", 1, 2, 3, 78),
  ["77", "78"],
];

const Line = Immutable.Record({ sku: "tea", count: 1 });
const ascending = (a, b) => a - b;

function effectSamples(name, { Chunk, HashMap, HashSet }) {
  return {
    [`${name} Chunk`]: [
      () => Chunk.make("bun", "tea"),
      () => Chunk.append(Chunk.of("bun"), "tea"),
      () => Chunk.make("bun", "jam"),
      TEA_JAM,
    ],
    [`${name} HashMap`]: [
      () => HashMap.make(["a", "b"], ["tea", "jam"]),
      () =>
        HashMap.remove(
          HashMap.make(["tea", "jam"], ["c", "d"], ["a", "b"]),
          "c",
        ),
      () => HashMap.make(["a", "b"], ["jam", "tea"]),
      TEA_JAM,
    ],
    [`${name} HashSet`]: [
      () => HashSet.make("bun", "tea"),
      () => HashSet.remove(HashSet.make("tea", "old", "bun"), "old"),
      () => HashSet.make("bun", "jam"),
      TEA_JAM,
    ],
  };
}

testSamples({
  "Immutable List": [
    () => Immutable.List(["bun", "tea"]),
    () => Immutable.List(["old", "bun"]).shift().push("tea"),
    () => Immutable.List(["bun", "jam"]),
    TEA_JAM,
  ],
  "Immutable List's order": [
    () => Immutable.List([1]).push(2),
    () => Immutable.List([1, 2]),
    () => Immutable.List([2, 1]),
    ["1", "2"],
    ORDER_ONLY,
  ],
  "Immutable Map": [
    () => Immutable.Map({ en: "fr", a: 1 }),
    () => after(Immutable.Map({ a: 1 }).set("en", "fr"), (made) => made.hashCode()),
    () => Immutable.Map({ fr: "en", a: 1 }),
    ["en", "fr"],
  ],
  "Immutable OrderedMap": [
    () => Immutable.OrderedMap({ tea: 1, jam: 2 }),
    () => Immutable.OrderedMap({ old: 0, tea: 1 }).delete("old").set("jam", 2),
    () => Immutable.OrderedMap({ jam: 2, tea: 1 }),
    TEA_JAM,
    ORDER_ONLY,
  ],
  "Immutable Set": [
    () => Immutable.Set(["bun", "tea"]),
    () => Immutable.Set(["tea"]).add("bun"),
    () => Immutable.Set(["bun", "jam"]),
    TEA_JAM,
  ],
  "Immutable Stack": [
    () => Immutable.Stack(["bun", "tea"]),
    () => Immutable.Stack(["tea"]).push("bun"),
    () => Immutable.Stack(["bun", "jam"]),
    TEA_JAM,
  ],
  "Immutable Record": [
    () => Line(),
    () => Line({ sku: "jam" }).set("sku", "tea"),
    () => Line({ sku: "jam" }),
    TEA_JAM,
  ],
  "Immutable's nested data": [
    () => Immutable.fromJS({ lines: [{ sku: "tea" }] }),
    () => Immutable.fromJS({ lines: [] }).setIn(["lines", 0, "sku"], "tea"),
    () => Immutable.fromJS({ lines: [{ sku: "jam" }] }),
    TEA_JAM,
  ],
  "MobX map": map(() => mobx.observable.map()),
  "MobX set": [
    () => mobx.observable.set(["bun", "tea"]),
    () => mobx.observable.set(["tea"]).add("bun"),
    () => mobx.observable.set(["bun", "jam"]),
    TEA_JAM,
  ],
  "MobX object and array": [
    () => mobx.observable({ lines: ["tea"] }),
    () => ({ lines: ["tea"] }),
    () => mobx.observable({ lines: ["jam"] }),
    TEA_JAM,
  ],
  "Vue's reactive Set, Map and Date": [
    () =>
      vue.reactive({
        s: new Set([{ a: 1 }]),
        m: new Map([["k", ["tea"]]]),
        d: new Date(0),
      }),
    () => ({
      s: new Set([{ a: 1 }]),
      m: new Map([["k", ["tea"]]]),
      d: new Date(0),
    }),
    () =>
      vue.reactive({
        s: new Set([{ a: 1 }]),
        m: new Map([["k", ["jam"]]]),
        d: new Date(0),
      }),
    TEA_JAM,
  ],
  "Vue's readonly Set": [
    () => vue.readonly(new Set(["tea"])),
    () => vue.shallowReactive(new Set(["tea"])),
    () => new Set(["jam"]),
    TEA_JAM,
  ],
  ...effectSamples("Effect 3", Effect3),
  ...effectSamples("Effect 4", Effect),
  "lru-cache": map(() => new LRUCache({ max: 9 })),
  "quick-lru": map(() => new QuickLRU({ maxSize: 9 })),
  "sorted-btree": map(() => new BTree()),
  "yocto-queue": queue(() => new Queue(), "enqueue", "dequeue"),
  "denque": queue(() => new Denque(), "push", "shift"),
  "double-ended-queue": queue(() => new (require("double-ended-queue"))(), "push", "shift"),
  "valtio's proxyMap": map(require("valtio/vanilla/utils").proxyMap),
  "heap-js": heap(() => new Heap(ascending)),
  "js-sdsl Deque": queue(() => new sdsl.Deque(), "pushBack", "popFront"),
  "js-sdsl LinkList": queue(() => new sdsl.LinkList(), "pushBack", "popFront"),
  "js-sdsl OrderedMap": map(
    () => new sdsl.OrderedMap(),
    "setElement",
    "eraseElementByKey",
  ),
  "js-sdsl HashMap": map(
    () => new sdsl.HashMap(),
    "setElement",
    "eraseElementByKey",
  ),
  "mnemonist Queue": queue(() => new mnemonist.Queue(), "enqueue", "dequeue"),
  "mnemonist LinkedList": queue(
    () => new mnemonist.LinkedList(),
    "push",
    "shift",
  ),
  "mnemonist CircularBuffer": queue(
    () => new mnemonist.CircularBuffer(Array, 4),
    "push",
    "shift",
  ),
  "mnemonist Heap": heap(() => new mnemonist.Heap(ascending)),
  "mnemonist LRUMapWithDelete": map(() => new mnemonist.LRUMapWithDelete(9)),
});

test("comparing, printing and sizing leave a heap full, though its iterator drains it", () => {
  const make = () => filled(new Heap(), "push", 3, 1, 2), heap = make();
  assert.ok(
    passes(() => check(heap).isEqualTo(make()).and.isEquivalentTo([1, 2, 3]).and.hasSize(3)),
  );
  messageOf(() => check(heap).isEmpty());
  assert.ok(passes(() => check(heap).containsExactly(1, 2, 3)));
  assert.equal(heap.size(), 3);
});

test("a library's collection is equivalent to the built-in one with its contents", () => {
  const pairs = [
    [Immutable.Map({ a: [1, 2] }), { a: [2, 1] }],
    [Immutable.Map({ a: 1 }), [["a", 1]]],
    [Immutable.List([1, 2]), new Set([2, 1])],
    [Line(), { sku: "tea", count: 1 }],
    [mobx.observable.map({ a: 1 }), new Map([["a", 1]])],
    [keyed(new LRUCache({ max: 9 }), { a: 1 }), { a: 1 }],
    [new Denque([1, 2]), [2, 1]],
  ];
  for (const [a, b] of pairs) {
    assert.ok(passes(() => check(a).isEquivalentTo(b)), a.constructor.name);
    assert.ok(passes(() => check(b).isEquivalentTo(a)), a.constructor.name);
    assert.ok(!passes(() => check(a).isEqualTo(b)), a.constructor.name);
  }
});

test("a library's collection has the size of its contents", () => {
  const pairs = [
    Immutable.List([1, 2]),
    Immutable.Map({ a: 1, b: 2 }),
    mobx.observable.map({ a: 1, b: 2 }),
    vue.reactive(new Set([1, 2])),
    keyed(new QuickLRU({ maxSize: 9 }), { a: 1, b: 2 }),
    keyed(new BTree(), { a: 1, b: 2 }),
    new Denque([1, 2]),
    new sdsl.Stack([1, 2]),
    mnemonist.Heap.from([1, 2]),
  ];
  for (const pair of pairs) {
    const verdicts = [1, 2, 3].map((size) => passes(() => check(pair).hasSize(size)));
    assert.deepEqual(verdicts, [false, true, false], pair.constructor.name);
  }
});
