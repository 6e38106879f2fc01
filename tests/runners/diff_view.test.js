import assert from "node:assert/strict";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import { thrownBy } from "../support.js";

const goesAsItIs = (value) => thrownBy(() => check(value).isEqualTo(2)).actual === value;

test("a failure asks for no diff, and lists none of what it holds for runners", () => {
  const calls = [
    () => check({ a: 1 }).isEqualTo({ a: 2 }),
    () => check({ a: 1, b: 1 }).isEqualTo({ a: match.any(Number), b: 2 }),
    () => check([1, 2]).isEquivalentTo([2, 3]),
    () => check([1, 2]).hasSize(3),
    () => check("a").not.isEqualTo("a"),
  ];
  for (const call of calls) {
    const error = thrownBy(call);
    assert.deepEqual([error.showDiff, Object.keys(error)], [false, []]);
  }
});

test("small plain values are both readable", () => {
  const actual = { a: [1, new Date(0), /a/, new Map([[1, new Set("a")]])] }, expected = { a: [] };
  const error = thrownBy(() => check(actual).isEqualTo(expected));
  assert.equal(error.actual, actual);
  assert.equal(error.expected, expected);
});

test("a value goes as it is up to 300 parts and 4,000 characters", () => {
  assert.deepEqual([299, 300].map((length) => goesAsItIs(Array(length).fill(0))), [true, false]);
  assert.deepEqual([3999, 4000].map((length) => goesAsItIs({ k: "x".repeat(length) })), [
    true,
    false,
  ]);
});

test("a value that a worker could not send goes as text, and so does the other side", () => {
  const getter = {
    get a() {
      return 1;
    },
  };
  for (const value of [[1n], [Symbol()], [() => {}], getter, new Proxy({}, {}), new Error("a")]) {
    const { actual, expected } = thrownBy(() => check(value).isEqualTo(2));
    assert.deepEqual([typeof actual, expected], ["string", "2"]);
  }
});
