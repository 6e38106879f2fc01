// Habits from other libraries that would pass here, though what they mean there is false.

import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { check, checkCode, match } from "@checkthat/check";
import { laterMisuseOf, passes } from "../support.js";

function calledWith(args, result) {
  const spy = mock.fn(() => result);
  spy(...args);
  return spy;
}

const raise = () => {
  throw new Error("disk full");
};
const user = { user: { password: "x" }, roles: [{ name: "admin" }] };
const stock = new Map([["tea", 3]]);
const coded = Object.assign(new Error(), { code: "E_FULL" });

class Cart {
  items = [];
  clear() {
    this.items.length = 0;
  }
}

class Store {
  data = { tea: 3 };
  get = (key) => this.data[key];
  has = (key) => key in this.data;
}

function* lazily() {
  yield raise();
}

const PATH =
  "it looks in the wrong place. That is a path to a nested property. Use hasNestedProperty.";
const KEY = "it looks in the wrong place. That is a key of the collection. Use containsKey.";
const ELEMENT = "it looks in the wrong place. That is an element of the collection. Use contains.";
const EACH =
  "it looks in the wrong place. A path leads to one value. For each element, use allSatisfy.";
const LIST = "the list counts as one item, which nothing here can equal.";
const PATTERN =
  "a pattern is compared as a value, which no string equals. Wrap it in match.pattern.";
const PAIRS = "the elements of this collection are pairs, and that is one of its";
const MESSAGE = "Write throws(Class).withMessage(…), with the whole message or a pattern.";
const GENERATOR =
  "calling a generator function runs none of it. Write checkCode(() => [...items()]).";

/** Each slip, and its message after "Cannot …: ". */
const SLIPS = [
  [() => check(user).not.hasProperty("user.password"), PATH],
  [() => check(user).not.hasProperty("roles[0].name"), PATH],
  [() => check(user).not.containsKey("user.password"), PATH],
  [() => check(user).not.hasFieldsWithSameValues({ "user.password": "x" }), PATH],
  [() => check(stock).not.hasProperty("tea"), KEY],
  [() => check(stock).not.hasFieldsWithSameValues({ tea: 3 }), KEY],
  [() => check(new Headers({ etag: "1" })).not.hasProperty("ETag"), KEY],
  [
    () => check(new Store()).not.containsKey("tea"),
    "it looks in the wrong place. It is not iterable, so only its own keys were read. Check its has(key).",
  ],
  [() => check(new Set(["tea"])).not.hasProperty("tea"), ELEMENT],
  [() => check(Object.keys(user)).not.hasProperty("roles"), ELEMENT],
  [
    () => check(user.roles).not.hasProperty("name"),
    "it looks in the wrong place. That is a property of its elements. Use allSatisfy.",
  ],
  [
    () => check(stock).not.contains({ tea: 3 }),
    "the elements of this collection are pairs. Use not.containsPair.",
  ],
  [() => check(user).not.hasNestedProperty("roles.name"), EACH],
  [() => check(user).not.hasNestedProperty("roles.*.name"), EACH],
  [
    () => check({ stock }).not.hasNestedProperty("stock.tea"),
    "it looks in the wrong place. The path leads to a key of a collection. Use containsKey.",
  ],
  [
    () => check({ "a.b": 1 }).not.hasNestedProperty("a.b"),
    "it looks in the wrong place. That is the name of one property. Use hasProperty.",
  ],

  [() => check(["a"]).containsNoneOf(["a", "c"]), `${LIST} Write containsNoneOf(...list).`],
  [
    () => check(["a"]).containsNoneOf(["b"], new Set("a")),
    `${LIST} Write containsNoneOf(...list).`,
  ],
  [() => check(["tea"]).containsNoneOf(stock.keys()), `${LIST} Write containsNoneOf(...list).`],
  [() => check([[1, 2]]).containsNoneOf([[1, 2], [3]]), `${LIST} Write containsNoneOf(...list).`],
  [() => check(["a"]).not.contains(["a"]), `${LIST} Write containsNoneOf(...list), without not.`],
  [() => check([1, 2]).not.containsExactly([1, 2]), `${LIST} Spread it: containsExactly(...list).`],
  [
    () => check([1, 2]).not.containsExactlyInAnyOrder([2, 1]),
    `${LIST} Spread it: containsExactlyInAnyOrder(...list).`,
  ],
  [() => check([1]).not.isOnlyMadeOf([1, 2]), `${LIST} Spread it: isOnlyMadeOf(...list).`],
  [() => check(stock).not.containsKey(["tea", "jam"]), `${LIST} Check each key.`],
  [() => check(stock).not.containsValue([3, 4]), `${LIST} Check each value.`],
  [
    () => check(calledWith(["ann", 1])).not.wasCalledWith(["ann", 1]),
    `${LIST} Spread it: wasCalledWith(...list).`,
  ],

  [() => check(["tea"]).not.contains(/^t/), PATTERN],
  [() => check(stock).not.containsKey(/^t/), PATTERN],
  [() => check({ sku: "tea" }).not.containsValue(/^t/), PATTERN],
  [() => check({ sku: "tea" }).not.containsPair("sku", /^t/), PATTERN],
  [() => check(coded).not.withProperty("code", /FULL/), PATTERN],
  [() => check(calledWith([1, "tea"])).not.wasCalledWith(1, /^t/), PATTERN],
  [() => check(calledWith([], "tea")).not.hasReturned(/^t/), PATTERN],

  [() => check(stock).not.contains("tea"), `${PAIRS} keys. Use not.containsKey.`],
  [() => check(stock).not.contains(3), `${PAIRS} values. Use not.containsValue.`],
  [
    () => check(new URLSearchParams("a=1")).containsNoneOf("a"),
    `${PAIRS} keys. Use not.containsKey.`,
  ],
  [
    () => check(new URLSearchParams("page=2")).not.containsPair("page", 2),
    "it needs a string as the value, and got 2.",
  ],
  [
    () => check(new TextEncoder().encode("secret")).not.contains("secret"),
    "its elements are numbers, which no string equals. Decode the bytes first.",
  ],
  [
    () => check([1, 2]).not.contains((n) => n > 1),
    "a function is compared as a value. Use not.hasElementThatMatches.",
  ],
  [
    () => check([Promise.resolve(1)]).not.contains(1),
    "its elements are promises. Write check(await Promise.all(list)).",
  ],

  [
    () => check(calledWith([], Promise.resolve(7))).not.hasReturned(7),
    "that says nothing of this spy. It returned a promise, so await hasResolvedWith instead.",
  ],
  [
    () => check(calledWith([], 7)).not.hasResolvedWith(7),
    "that says nothing of this spy. It returned that without a promise, so use hasReturned instead.",
  ],
  [
    () => check(calledWith([], Promise.resolve())).not.hasThrown(),
    "the spy returned a promise, whose rejection is no throw. Await hasResolvedWith instead.",
  ],
  ...["isInstanceOf", "isInstanceOfOneOf"].map((name) => [
    () => check(Promise.resolve(new Error())).not[name](Error),
    "an await is missing. Write check(await promise), or await checkCode(promise).",
  ]),

  [
    () => checkCode(raise).throws(Error, "not found"),
    `it takes at most 1 argument, and got 2. ${MESSAGE}`,
  ],
  [() => checkCode(raise).throws("disk"), `it needs a class, and got a string. ${MESSAGE}`],
  [
    () => checkCode(raise).throws(/disk/),
    `it needs a class, and got an instance of RegExp. ${MESSAGE}`,
  ],
  [
    () => checkCode(raise).throws((error) => error.code === 1),
    "it needs a class, and got a function. Write throws().and.satisfies(predicate).",
  ],
  [
    () => checkCode(raise).throws({ code: 1 }),
    "it needs a class, and got a plain object. Write throws(Class).and.hasFieldsWithSameValues(…).",
  ],
  [
    () => check({ a: 1 }).hasProperty("a", 2),
    "it takes at most 1 argument, and got 2. Write hasProperty(key).which.isEqualTo(value).",
  ],
  [
    () => check({ a: 1 }).hasProperty("a", undefined),
    "it takes at most 1 argument, and got 2. Write hasProperty(key).which.isEqualTo(value).",
  ],
  [
    () => check(new Response(null, { headers: { a: "1" } })).hasHeader("a", "wrong"),
    "it takes at most 1 argument, and got 2. Write hasHeader(name).which.isEqualTo(value).",
  ],
  [
    () => check(calledWith([])).wasCalled(2),
    "it takes no argument, and got 1. Use wasCalledTimes for a count, or wasCalledWith for arguments.",
  ],

  [() => checkCode(lazily).doesNotThrow(), GENERATOR],
  [() => checkCode(lazily).not.throws(), GENERATOR],
  [() => checkCode(lazily).lastsLessThan(1000), GENERATOR],
  [
    () => checkCode(Cart).throws(),
    "a class throws whenever it is called without new. Write checkCode(() => new Thing()).",
  ],
  [
    () => checkCode(new Cart().clear).throws(Error),
    "the method threw because it was called without its object. Write checkCode(() => thing.method()).",
  ],
];

for (const [slip, reason] of SLIPS) {
  test(`a slip is refused: ${String(slip).slice(6)}`, async () => {
    assert.equal((await laterMisuseOf(slip)).replace(/^Cannot [\w ]+: /, ""), reason);
  });
}

/** These look like the slips above, and are true however they are read. */
const SOUND = [
  () => check(user).not.hasProperty("user.email"),
  () => check([[1, 2]]).not.hasProperty("1"),
  () => check({ "user.password": 1 }).hasProperty("user.password"),
  () => check(user).not.hasNestedProperty("roles.password"),
  () => check(stock).not.hasProperty("jam").and.not.contains(["tea", 4]),
  () => check(["b"]).containsNoneOf(["a", "c"]),
  () => check([["b"], "a"]).containsNoneOf(["a", "c"]),
  () => check([[[2]], [1]]).not.contains([[1]]),
  () => check([/^j/, "tea"]).not.contains(/^t/),
  () => check(["jam"]).not.contains(/^t/).and.not.contains(match.pattern(/^t/)),
  () => check([raise]).not.contains((n) => n > 1),
  () => check([1]).not.contains(raise),
  () => check([]).not.contains((n) => n > 1),
  () => check([Promise.resolve(1)]).containsNoneOf(null, Promise.resolve(1)),
  () => check(calledWith([["bob"]])).not.wasCalledWith(["ann"]),
  () => check(Promise.resolve()).isInstanceOf(Promise),
  () => checkCode(Cart).throws(TypeError),
];

for (const code of SOUND) {
  test(`no slip: ${String(code).slice(6)}`, () => assert.ok(passes(code)));
}
