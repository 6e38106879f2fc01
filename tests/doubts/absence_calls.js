// Checks of absence. Each row has a warning, the calls that raise it, and sound calls near them,
// among which are the spellings that the warning gives.

import { stripVTControlCharacters } from "node:util";
import { match } from "@checkthat/check";
import {
  bytes,
  Cart,
  coded,
  later,
  raising,
  red,
  rows,
  spyOf,
  stock,
  Store,
  user,
} from "./fixtures.js";

const EXACTLY = "For the value as it is written, wrap it in match.exactly.";
const NAME = "For the name as it is written, use not.satisfies((value) => name in value).";
const PATH = "For the path as it is written, use not.satisfies, with the in operator.";
const RECORD = "a record has to equal the whole object. For some of its fields, use match.fields.";
const PATTERN = "a pattern is compared as a value. To match it, use match.pattern.";
const COLOUR = "colour codes count as text. To leave them out, use stripVTControlCharacters first.";
const elsewhere = (advice, asWritten) =>
  `what it seeks is in another place. ${advice} ${asWritten}`;
const list = (advice) => `a list counts as one value. For its items, ${advice}. ${EXACTLY}`;

const request = spyOf([{ url: "/admin/users", method: "GET" }]);
const never = raising(new Error("It was called."));
const isBig = (n) => never(n);
const pending = later(1);
function* breaking() {
  yield* [1, 2];
  never();
}
const ring = (name) => {
  const node = { name };
  return Object.assign(node, { next: node });
};

export const absenceCalls = (check) => [
  {
    reason: `${RECORD} ${EXACTLY}`,
    doubtful: [
      () => check(rows).not.contains({ id: 1 }),
      () => check(new Set(rows)).containsNoneOf({ id: 7 }, { id: 2 }),
      () => check([{ a: [{ b: 1, c: 2 }] }]).not.contains({ a: [{ b: 1 }] }),
      () => check([new Map([[1, rows[0]]])]).not.contains(new Map([[1, { id: 1 }]])),
      () => check([Object.assign(new Cart(), { id: 1 })]).not.contains({ id: 1 }),
      () => check(rows).not.containsExactly({ id: 1 }, { id: 2 }),
      () => check(rows).not.containsExactlyInAnyOrder({ id: 2 }, { id: 1 }),
      () => check(rows).not.isOnlyMadeOf({ id: 2 }, { id: 1 }),
      () => check(rows).not.isSubsetOf([{ id: 2 }, { id: 1 }]),
      () => check(rows).not.isSupersetOf([{ id: 2 }]),
      () => check({ a: rows[0] }).not.containsValue({ id: 1 }),
      () => check({ a: rows[0] }).not.containsPair("a", { id: 1 }),
      () => check(new Map([[rows[0], 1]])).not.containsKey({ id: 1 }),
      () => check(request).not.wasCalledWith({ method: "GET" }),
      () => check(request).not.wasCalledOnceWith({ method: "GET" }),
      () => check(request).not.wasLastCalledWith({ method: "GET" }),
      () => check(request).not.wasNthCalledWith(1, { method: "GET" }),
      () => check(spyOf([], rows[0])).not.hasReturned({ id: 1 }),
      () => check(spyOf([], later(rows[0]))).not.hasResolvedWith({ id: 1 }),
    ],
    sound: [
      () => check(rows).not.contains(match.exactly({ id: 1 })),
      () => check(rows).not.contains(match.fields({ id: 7 })),
      () => check(rows).not.contains({ id: 1, name: "bob" }),
      () => check(rows).not.contains({ id: 1, age: undefined }),
      () => check(rows).not.contains({}),
      () => check(rows).not.containsExactly({ id: 2 }, { id: 1 }),
      () => check(rows).not.containsExactlyInAnyOrder({ id: 1 }, { id: 1 }),
      () => check(rows).not.isOnlyMadeOf({ id: 1 }),
      () => check(rows).not.isSupersetOf([{ id: 1 }, { id: 7 }]),
      () => check(rows[0]).isNotEqualTo({ id: 1 }).and.not.isEquivalentTo({ id: 1 }),
      () => check(request).not.wasCalledWith({ method: "GET" }, 2),
      () => check(request).not.wasNthCalledWith(2, { method: "GET" }),
      () => check([ring("a")]).not.contains(ring("b")),
      () =>
        check([{
          a: 1,
          get id() {
            return never();
          },
        }]).not.contains({ id: 1 }),
    ],
  },
  {
    reason: `${PATTERN} Also, ${RECORD} ${EXACTLY}`,
    doubtful: [() => check(request).not.wasCalledWith({ url: /admin/ })],
    sound: [
      () => check(request).not.wasCalledWith({ url: /login/ }),
      () => check(request).not.wasCalledWith({ url: /admin/, method: "PUT" }),
      () => check(request).not.wasCalledWith(match.exactly({ url: /admin/ })),
    ],
  },
  {
    reason: `${PATTERN} ${EXACTLY}`,
    doubtful: [
      () => check(["tea"]).not.contains(/^t/),
      () => check([red("tea")]).not.contains(/^t/),
      () => check("tea").isNotEqualTo(/e/),
      () => check({ a: ["tea"] }).isNotEqualTo({ a: [/e/] }),
      () => check("tea").not.isOneOf("jam", /e/),
      () => check(stock).not.containsKey(/^t/),
      () => check({ sku: "tea" }).not.containsValue(/^t/),
      () => check({ sku: "tea" }).not.containsPair("sku", /^t/),
      () => check(rows[0]).not.hasFieldsWithSameValues({ name: /^a/ }),
      () => check(rows).not.contains(match.fields({ name: /^a/ })),
      () => check([[rows[0], "jam"], [{ id: 1 }, "tea"]]).not.contains([{ id: 1 }, /^t/]),
      () => check(coded).not.withProperty("code", /FULL/),
      () => check(spyOf([1, "tea"])).not.wasCalledWith(1, /^t/),
      () => check(spyOf([], "tea")).not.hasReturned(/^t/),
    ],
    sound: [
      () => check(spyOf(["GET", "/api"])).not.wasCalledWith("POST", /api/),
      () => check([/^j/, "tea"]).not.contains(/^t/),
      () => check(["jam"]).not.contains(/^t/).and.not.contains(match.pattern(/^t/)),
      () => check(["tea"]).not.contains(match.exactly(/^t/)),
      () => check("jam").isNotEqualTo(/e/),
      () => check(/e/).isNotEqualTo(/t/),
    ],
  },
  {
    reason:
      `a function is compared, not called. For a condition, use match.that with a check. ${EXACTLY}`,
    doubtful: [
      () => check([1, 2]).not.contains(isBig),
      () => check(spyOf([{ n: 1 }])).not.wasCalledWith({ n: isBig }),
    ],
    sound: [
      () => check([never, 1]).not.contains(isBig),
      () => check([1]).not.contains(never),
      () => check([1]).not.contains(Date),
      () => check([1]).not.contains(Object.assign((_event) => {}, { mock: { calls: [] } })),
      () => check([]).not.contains(isBig),
      () => check([1]).not.contains(match.exactly(isBig)),
      () => check([1]).not.contains(match.that((n) => check(n).isZero())),
      () => check(spyOf(["close", undefined])).not.wasCalledWith("close", isBig),
      () => check(spyOf(["open", 1])).not.wasCalledWith("close", isBig),
    ],
  },
  {
    reason:
      `a function of match is no matcher until it is called. Call it, as in match.anything(). ${EXACTLY}`,
    doubtful: [
      () => check(spyOf([1, never])).not.wasCalledWith(1, match.anything),
      () => check([{ id: 1 }]).not.contains({ id: match.anything }),
      () => check(1).isNotEqualTo(match.anything),
    ],
    sound: [
      () => check([null]).not.contains(match.anything()),
      () => check(spyOf([2, 1])).not.wasCalledWith(1, match.anything),
      () => check([1]).not.contains(match.exactly(match.anything)),
    ],
  },
  {
    reason: `a promise is compared as a promise. For its result, await it. ${EXACTLY}`,
    doubtful: [
      () => check(1).isNotEqualTo(pending),
      () => check(1).not.isEquivalentTo(pending),
      () => check(1).not.isOneOf(2, pending),
      () => check([1]).not.contains(pending),
      () => check(spyOf([{ id: 1 }])).not.wasCalledWith({ id: pending }),
    ],
    sound: [
      () => check([later(1), null]).not.contains(pending),
      () => check([]).not.contains(pending),
      () => check(1).isNotEqualTo(match.exactly(pending)),
      async () => check(2).isNotEqualTo(await pending),
    ],
  },
  {
    reason: `an iterator counts as one value. For its items, spread it. ${EXACTLY}`,
    doubtful: [() => check(["tea"]).containsNoneOf(stock.keys())],
    sound: [
      () => check(["jam"]).containsNoneOf(...stock.keys()),
      () => check([]).containsNoneOf(stock.keys()),
      () => check(["tea"]).containsNoneOf(match.exactly(stock.keys())),
    ],
  },
  {
    reason: list("write containsNoneOf(...list)"),
    doubtful: [
      () => check([[1], [2, 3]].flat()).not.contains([2, 3]),
      () => check(["a"]).containsNoneOf(["b"], new Set("a")),
      () => check([[1, 2]]).containsNoneOf([[1, 2], [3]]),
      () => check(rows).containsNoneOf([{ id: 1 }]),
    ],
    sound: [
      () => check([1, 2, 3]).not.contains(match.exactly([2, 3])),
      () => check(["b"]).containsNoneOf(["a", "c"]).and.containsNoneOf(...["a", "c"]),
      () => check([["b"], "a"]).containsNoneOf(["a", "c"]),
      () => check([[[2]], [1]]).not.contains([[1]]),
      () => check([1]).not.contains([]),
    ],
  },
  {
    reason: list("write ...list"),
    doubtful: [
      () => check([1, 2]).not.containsExactly([1, 2]),
      () => check([1, 2].values()).not.containsExactly([1, 2]),
      () => check(new Set([1, 2])).not.containsExactlyInAnyOrder([2, 1]),
      () => check([1]).not.isOnlyMadeOf([1, 2]),
      () => check("a").not.isOneOf(["a", "b"]),
      () => check(spyOf(["ann", 1])).not.wasCalledWith(["ann", 1]),
      () => check(spyOf([])).not.wasCalledWith([]),
    ],
    sound: [
      () => check([1, 2]).not.containsExactly([2, 1]),
      () => check(breaking()).not.containsExactly([1, 2, 3]),
      () => check("c").not.isOneOf(["a", "b"]),
      () => check(["c"]).not.isOneOf(["a", "b"]),
      () => check(1).isNotEqualTo([1]),
      () => check(spyOf([["bob"]])).not.wasCalledWith(["ann"]),
    ],
  },
  {
    reason: list("check each one"),
    doubtful: [
      () => check(stock).not.containsKey(["tea", "jam"]),
      () => check(stock).not.containsValue([3, 4]),
    ],
    sound: [
      () => check(stock).not.containsKey(["jam"]),
      () => check(new Map([[["a"], 1], ["b", 2]])).not.containsKey(["b"]),
      () => check(stock).not.containsValue(match.exactly([3])),
    ],
  },
  {
    reason: `${COLOUR} ${EXACTLY}`,
    doubtful: [
      () => check([red("error")]).not.contains("error"),
      () => check(spyOf([{ text: red("error") }])).not.wasCalledWith({ text: "error" }),
      () => check(coded).not.withMessage("disk full"),
    ],
    sound: [
      () => check(red("error")).isNotEqualTo("error"),
      () => check(["error"]).not.contains(red("error")),
      () => check([red("error")]).not.contains(match.exactly("error")),
      () => check([red("fine")]).not.contains("error"),
    ],
  },
  {
    reason:
      "colour codes count as text. To leave them out, search the string after withoutAnsi(). To search the text as it is, use not.satisfies.",
    doubtful: [
      () => check(coded.message).not.contains("disk full"),
      () => check(coded.message).containsNoneOf("tea", "disk full"),
      () => check(coded.message).not.startsWith("disk"),
      () => check(red("full")).not.endsWith("full"),
      () => check(coded.message).not.matches(/^disk/),
      () => check(coded.message).not.matchesWildcards("disk*"),
      () => check(coded).not.withMessage(/^disk/),
      () => check(coded).not.withMessageContaining("disk full"),
    ],
    sound: [
      () => check(coded.message).not.contains("disk gone"),
      () => check(coded.message).withoutAnsi().not.contains("disk gone"),
      () => check(stripVTControlCharacters(coded.message)).not.contains("\x1b"),
      () => check(coded.message).not.satisfies((text) => text.includes("disk full")),
    ],
  },
  {
    reason: `bytes are not searched for a run. To search their text, use asText(). ${EXACTLY}`,
    doubtful: [
      () => check([bytes("a secret")]).not.contains("secret"),
      () => check(spyOf([bytes("sécret")])).not.wasCalledWith("sécret"),
    ],
    sound: [
      () => check([bytes("public")]).not.contains("secret"),
      () => check([bytes("public")]).not.contains(""),
      () => check([bytes("abc")]).not.contains(bytes("ab")),
      () => check(bytes("abc")).isNotEqualTo("abc"),
    ],
  },
  {
    reason: elsewhere("That is a run of its bytes. Use asText().", EXACTLY),
    doubtful: [
      () => check(bytes("a secret")).not.contains("secret"),
      () => check(bytes("a secret")).containsNoneOf(bytes("sec")),
      () => check(Uint8Array.of(1, 255, 216)).not.contains([255, 216]),
    ],
    sound: [
      () => check(bytes("public")).not.contains("secret").and.not.contains(0),
      () => check(bytes("abc")).not.contains(bytes("ac")),
      () => check(new TextDecoder().decode(bytes("public"))).not.contains("secret"),
      () => check(bytes("a secret")).not.contains(match.exactly("secret")),
    ],
  },
  {
    reason: elsewhere("That is a path to a nested property. Use hasNestedProperty.", NAME),
    doubtful: [
      () => check(user).not.hasProperty("user.password"),
      () => check(user).not.hasProperty("roles[0].name"),
      () => check(user).not.hasFieldsWithSameValues({ "user.password": "x" }),
    ],
    sound: [
      () => check(user).not.hasProperty("user.email").and.not.hasNestedProperty("user.email"),
      () => check(user).not.satisfies((value) => "user.password" in value),
      () => check({ "user.password": 1 }).hasProperty("user.password"),
      () =>
        check({
          get a() {
            return never();
          },
        }).not.hasProperty("a.b"),
    ],
  },
  ...[
    [
      "That is a path to a nested property. Use hasNestedProperty.",
      EXACTLY,
      () => check(user).not.containsKey("user.password"),
    ],
    [
      "It is not iterable, so only its own keys were read. Check its has(key).",
      EXACTLY,
      () => check(new Store()).not.containsKey("tea"),
    ],
    [
      "That is a key of the collection. Use containsKey.",
      NAME,
      () => check(stock).not.hasProperty("tea"),
      () => check(stock).not.hasFieldsWithSameValues({ tea: 3 }),
      () => check(new Headers({ etag: "1" })).not.hasProperty("ETag"),
    ],
    [
      "That is an element of the collection. Use contains.",
      NAME,
      () => check(new Set(["tea"])).not.hasProperty("tea"),
      () => check(Object.keys(user)).not.hasProperty("roles"),
    ],
    [
      "That is a property of its elements. Use allSatisfy.",
      NAME,
      () => check(user.roles).not.hasProperty("name"),
    ],
    [
      "A path leads to one value. For each element, use allSatisfy.",
      PATH,
      () => check(user).not.hasNestedProperty("roles.name"),
      () => check(user).not.hasNestedProperty("roles.*.name"),
    ],
    [
      "The path leads to a key of a collection. Use containsKey.",
      PATH,
      () => check({ stock }).not.hasNestedProperty("stock.tea"),
    ],
    [
      "That is the name of one property. Use hasProperty.",
      PATH,
      () => check({ "a.b": 1 }).not.hasNestedProperty("a.b"),
    ],
  ].map(([advice, asWritten, ...doubtful]) => ({
    reason: elsewhere(advice, asWritten),
    doubtful,
    sound: [
      () => check(new Store()).not.containsKey("jam").and.not.containsKey(match.exactly("tea")),
      () => check(user).not.containsKey("password"),
      () => check(stock).not.hasProperty("jam"),
      () => check([[1, 2]]).not.hasProperty("1"),
      () => check(user).not.hasNestedProperty("roles.password"),
    ],
  })),
  ...[
    [
      "That is a key. Use containsKey.",
      () => check(stock).not.contains("tea"),
      () => check(new URLSearchParams("a=1")).containsNoneOf("a"),
    ],
    ["That is the value of a pair. Use containsValue.", () => check(stock).not.contains(3)],
    ["The elements are pairs. Use containsPair.", () => check(stock).not.contains({ tea: 3 })],
    [
      "The elements are promises. Check await Promise.all(list).",
      () => check([pending]).not.contains(1),
      () => check([pending]).not.contains(match.any(Number)),
    ],
  ].map(([advice, ...doubtful]) => ({
    reason: elsewhere(advice, EXACTLY),
    doubtful,
    sound: [
      () => check(stock).not.contains("jam").and.not.contains(["tea", 4]),
      () => check(stock).not.contains(match.exactly("tea")).and.not.contains(match.exactly(3)),
      () => check([pending]).containsNoneOf(null, later(1), match.exactly(1)),
      () => check([pending, 2]).not.contains(1),
    ],
  })),
  {
    reason:
      "a promise, a pattern or a matcher is compared as that very object. For what it stands " +
      "for, await it, or use isNotEqualTo with a matcher. For the object, use not.satisfies, or on " +
      "a promise isInstanceOf(Promise).",
    doubtful: [
      () => check(user).isDistinctFrom(pending),
      () => check(pending).not.isSameReferenceAs(user),
      () => check(user).isDistinctFrom(match.anything()),
      () => check("tea").isDistinctFrom(/e/),
    ],
    sound: [
      () => check(later()).not.isSameReferenceAs(pending).and.isDistinctFrom(pending),
      () => check(match.anything()).isDistinctFrom(match.anything()),
      () => check(user).isDistinctFrom(isBig).and.not.satisfies((value) => value === pending),
    ],
  },
  {
    reason:
      "it checks a promise. For its result, await it. For the promise itself, use isInstanceOf(Promise).",
    doubtful: [() => check(later(new Error())).not.isInstanceOf(Error)],
    sound: [
      () => check(pending).isInstanceOf(Promise),
      () => check({ then() {} }).not.isInstanceOf(Promise),
      async () => check(await pending).not.isInstanceOf(Error),
    ],
  },
  ...[
    [
      `that says nothing of this spy. It returned a promise, so await hasResolvedWith instead. ${EXACTLY}`,
      () => check(spyOf([], later(7))).not.hasReturned(7),
    ],
    [
      `that says nothing of this spy. It returned that without a promise, so use hasReturned instead. ${EXACTLY}`,
      () => check(spyOf([], 7)).not.hasResolvedWith(7),
    ],
    [
      "the spy returned a promise, whose rejection is no throw. For how that ends, await hasResolvedWith. For the call alone, use hasReturned(match.any(Promise)).",
      () => check(spyOf([], pending)).not.hasThrown(),
    ],
  ].map(([reason, ...doubtful]) => ({
    reason,
    doubtful,
    sound: [
      () => check(spyOf([], later(7))).not.hasReturned(match.exactly(7)).and.not.hasResolvedWith(8),
      () => check(spyOf([], 7)).not.hasThrown().and.not.hasResolvedWith(match.exactly(7)),
      () => check(spyOf([], pending)).hasReturned(match.any(Promise)),
    ],
  })),
];
