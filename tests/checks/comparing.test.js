// Every check that compares values does it through the one engine, with all that this brings.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import { laterMessageOf, laterMisuseOf } from "../support.js";
import { TAKES_ANY_VALUE } from "./table.js";

const spyOf = (args, value) =>
  Object.assign(() => {}, { mock: { calls: [args], results: [{ type: "return", value }] } });

/** The checked value and the arguments with which a check passes if `actual` equals `expected`. */
const CALLS = {
  isEqualTo: (actual, expected) => [actual, expected],
  isEquivalentTo: (actual, expected) => [[actual], [expected]],
  isOneOf: (actual, expected) => [actual, 0, expected],
  contains: (actual, expected) => [new Set([0, actual]), expected],
  containsExactly: (actual, expected) => [[actual], expected],
  containsExactlyInAnyOrder: (actual, expected) => [[actual, 0], 0, expected],
  isOnlyMadeOf: (actual, expected) => [[actual], expected],
  isSubsetOf: (actual, expected) => [[actual], [expected]],
  isSupersetOf: (actual, expected) => [[actual], [expected]],
  containsKey: (actual, expected) => [new Map([[actual, 0]]), expected],
  containsValue: (actual, expected) => [{ key: actual }, expected],
  containsPair: (actual, expected) => [{ key: actual }, "key", expected],
  hasFieldsWithSameValues: (actual, expected) => [{ key: actual }, { key: expected }],
  withProperty: (key, expected) => [Object.assign(new Error(), { key }), "key", expected],
  wasCalledWith: (actual, expected) => [spyOf([actual]), expected],
  wasCalledOnceWith: (actual, expected) => [spyOf([actual]), expected],
  wasLastCalledWith: (actual, expected) => [spyOf([actual]), expected],
  wasNthCalledWith: (actual, expected) => [spyOf([actual]), 1, expected],
  hasReturned: (actual, expected) => [spyOf([], actual), expected],
  hasResolvedWith: (actual, expected) => [spyOf([], Promise.resolve(actual)), expected],
};
const OPPOSITES = { isNotEqualTo: CALLS.isEqualTo, containsNoneOf: CALLS.contains };

test("every check that takes any value is listed here, unless it asks for identity", () => {
  const unlisted = TAKES_ANY_VALUE.filter((name) => !(name in CALLS || name in OPPOSITES));
  assert.deepEqual(unlisted, ["isSameReferenceAs", "isDistinctFrom"]);
});

test("withMessage takes a matcher too", async () => {
  for (const matcher of [match.pattern(/^t/), foreign("tea")]) {
    check(new Error("tea")).withMessage(matcher);
    check(new Error("jam")).not.withMessage(matcher);
    assert.match(
      await laterMessageOf(() => check(new Error("tea")).not.withMessage(matcher)),
      /whereas/,
    );
  }
});

class Sku {
  constructor(text) {
    this.text = text;
  }
}
const configured = check.configure({
  comparers: [[Sku, (a, b) => a.text.toLowerCase() === b.text.toLowerCase()]],
  printers: [[Sku, ({ text }) => `<sku ${text}>`]],
});
const strict = check.configure({ strict: true });
const foreign = (wanted) => ({ asymmetricMatch: (value) => value === wanted });

/** A check, a value, what equals it, and what does not. */
const WAYS = {
  "its own matchers": [check, "tea", match.pattern(/^t/), match.pattern(/^j/)],
  "another library's matchers": [check, "tea", foreign("tea"), foreign("jam")],
  "such matchers at depth": [check, { a: ["tea"] }, { a: [foreign("tea")] }, { a: [foreign(1)] }],
  "configured comparers": [configured, new Sku("tea"), new Sku("TEA"), new Sku("jam")],
};

for (const [name, callFor] of Object.entries({ ...CALLS, ...OPPOSITES })) {
  const run = (start, isNegated, ...pair) => {
    const [value, ...args] = callFor(...pair), chain = start(value);
    return (isNegated === name in OPPOSITES ? chain : chain.not)[name](...args);
  };

  for (const [way, [start, actual, equal, other]] of Object.entries(WAYS)) {
    test(`${name} honours ${way}`, async () => {
      await run(start, false, actual, equal);
      await run(start, true, actual, other);
      assert.match(await laterMessageOf(() => run(start, false, actual, other)), /checked/);
      assert.match(await laterMessageOf(() => run(start, true, actual, equal)), /whereas/);
    });
  }

  test(`${name} prints through the configured printers`, async () => {
    for (const [isNegated, text] of [[false, "jam"], [true, "tea"]]) {
      const failing = () => run(configured, isNegated, new Sku("tea"), new Sku(text));
      const message = await laterMessageOf(failing);
      assert.ok(message.includes(`<sku ${text}>`) && !message.includes("new Sku"), message);
    }
  });

  test(`${name} doubts a pass that comes of the wrong kind of value in a matcher`, async () => {
    const startsWithT = match.that((text) => check(text).startsWith("t"));
    assert.match(await laterMessageOf(() => run(strict, false, 7, startsWithT)), /checked/);
    assert.match(await laterMisuseOf(() => run(strict, true, 7, startsWithT)), /of the wrong kind/);
  });
}
