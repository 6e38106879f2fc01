// The checks on keys and elements, with the collections and proxies of libraries.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import * as formdata from "formdata-node";
import { Window } from "happy-dom";
import Immutable from "immutable";
import { JSDOM } from "jsdom";
import { LRUCache } from "lru-cache";
import { observable } from "mobx";
import * as nodeFetch from "node-fetch";
import QuickLRU from "quick-lru";
import { reactive, readonly } from "vue";
import { headOf, misuseOf, passes } from "../../support.js";

const strict = check.configure({ strict: true });
const filled = (holder, method) => (pairs) => {
  const made = holder();
  for (const pair of pairs) made[method](...pair);
  return made;
};
const { window } = new JSDOM(), happy = new Window();

const CACHES = {
  "lru-cache": filled(() => new LRUCache({ max: 2 }), "set"),
  "quick-lru": filled(() => new QuickLRU({ maxSize: 2 }), "set"),
};
const HEADERS = {
  "node-fetch's Headers": (pairs) => new nodeFetch.Headers(pairs),
  "jsdom's Headers": (pairs) => new window.Headers(pairs),
  "happy-dom's Headers": (pairs) => new happy.Headers(pairs),
};
const KEYED = {
  "Vue's reactive Map": (pairs) => reactive(new Map(pairs)),
  "Vue's readonly Map": (pairs) => readonly(new Map(pairs)),
  "Vue's reactive record": (pairs) => reactive(Object.fromEntries(pairs)),
  "MobX's map": (pairs) => observable.map(pairs),
  "MobX's record": (pairs) => observable(Object.fromEntries(pairs)),
  "Immutable's Map": (pairs) => Immutable.Map(pairs),
  "Immutable's OrderedMap": (pairs) => Immutable.OrderedMap(pairs),
  "jsdom's URLSearchParams": (pairs) => new window.URLSearchParams(pairs),
  "jsdom's FormData": filled(() => new window.FormData(), "append"),
  "happy-dom's FormData": filled(() => new happy.FormData(), "append"),
  "formdata-node": filled(() => new formdata.FormData(), "append"),
  ...CACHES,
  ...HEADERS,
};
const WORDS = [["en", "tea"], ["fr", "the"]];

for (const [name, make] of Object.entries(KEYED)) {
  test(`${name} keeps its keys apart from its values`, () => {
    const words = make(WORDS);
    assert.equal(
      check(words).hasSize(2).and.containsKey("en").which.value,
      "tea",
    );
    check(words).containsValue("the").and.containsPair("fr", "the").and.not
      .containsKey("tea").and
      .not.containsValue("en").and.not.containsPair("en", "the").and.not
      .containsKey("size");
    assert.equal(passes(() => check(words).containsKey("EN")), name in HEADERS);
    assert.match(
      headOf(() => check(words).containsPair("en", "jam")),
      /"tea" instead of "jam"/,
    );
    if (name.endsWith("record")) return;
    assert.match(
      misuseOf(() => strict(words).not.hasProperty("en")),
      /Use containsKey/,
    );
    assert.match(
      misuseOf(() => strict(words).not.contains("en")),
      /Use containsKey/,
    );
  });
}

for (const [name, make] of Object.entries(CACHES)) {
  test(`to check a key of ${name} is not to use it`, () => {
    const cache = make(WORDS), before = [...cache.keys()];
    check(cache).containsKey("en");
    assert.deepEqual([...cache.keys()], before);
  });
}

const LISTS = {
  "Vue's reactive Set": (items) => reactive(new Set(items)),
  "Vue's reactive array": reactive,
  "MobX's set": (items) => observable.set(items),
  "MobX's array": (items) => observable.array(items),
  "Immutable's List": Immutable.List,
  "Immutable's OrderedSet": Immutable.OrderedSet,
  "Immutable's Seq": Immutable.Seq,
};

for (const [name, make] of Object.entries(LISTS)) {
  test(`${name} is read by its elements`, () => {
    const lines = make([{ sku: "jam" }, { sku: "tea" }]);
    check(lines).hasSize(2).and.contains({ sku: "tea" }).and.not.contains({
      sku: "milk",
    }).and
      .containsExactlyInAnyOrder({ sku: "tea" }, { sku: "jam" }).and
      .containsNoDuplicateItem();
    assert.deepEqual(
      check(lines).extracting("sku").isInAscendingOrder().value,
      ["jam", "tea"],
    );
    assert.match(
      headOf(() => check(lines).containsExactly({ sku: "jam" })),
      /extra.*"tea"/,
    );
    assert.ok(passes(() => check(make([1, 2])).contains(2)));
    assert.ok(!passes(() => check(make([1, 2])).not.contains(2)));
  });
}
