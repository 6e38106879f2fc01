// Arguments that nothing would read.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check, checkCode } from "@checkthat/check";
import { failureOf } from "@checkthat/check/extend";
import { lineOf, misuseOf, thrownBy } from "../support.js";

const body = () => check(0).isZero();

test("an argument that nothing would read is a misuse", () => {
  const cases = [
    [
      () => check(1, 2),
      "Cannot use check: it takes at most 1 argument, and got 2. Write check(actual).isEqualTo(expected), or for a message .because(text).",
    ],
    [() => check.assume().isUndefined(), "Cannot use check: it needs a value, and got none."],
    [
      () => checkCode(BigInt, "tea").throws(),
      "Cannot use checkCode: it takes at most 1 argument, and got 2. It passes none on. Write checkCode(() => work(input)).",
    ],
    [
      () => check.all(body, body),
      "Cannot use check.all: it takes at most 1 argument, and got 2. Put all the checks in one body.",
    ],
    [
      () => failureOf(body, "is not zero"),
      "Cannot use failureOf: it takes at most 1 argument, and got 2. Check the message that it gives.",
    ],
    [
      () => check(true).isTrue("it is paid"),
      "Cannot use isTrue: it takes no argument, and got 1. For a message of your own, put .because(text) before the check.",
    ],
    [
      () => check(1).isEqualTo(1, {}, 2),
      "Cannot use isEqualTo: it takes at most 2 arguments, and got 3. Give each expectation a check of its own.",
    ],
  ];
  for (const [code, message] of cases) assert.equal(misuseOf(code), message);
  assert.match(misuseOf(() => check(1).isEqualTo(1, "it is paid")), /needs an object of options/);
  assert.equal(lineOf(thrownBy(() => void check(1, 2))), lineOf(new Error()));
});

test("what a loop adds to an item, and an undefined, is no surplus", () => {
  assert.deepEqual([7, 8].map(check).map((chain) => chain.isInteger().value), [7, 8]);
  const tea = check("tea"), startsWith = tea.startsWith.bind(tea);
  for (const list of [["t"], new Set(["t"]), new Map([[1, "t"]])]) list.forEach(startsWith);
  tea.startsWith("t", undefined);
  assert.match(misuseOf(() => tea.startsWith("t", 0, ["x"])), /at most 1 argument/);
});
