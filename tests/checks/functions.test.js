// Every check that is given a function refuses one of the wrong sort.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { headOf, misuseOf, passes } from "../support.js";
import { TABLE } from "./table.js";

const PREDICATES = ["satisfies", "containsOnlyElementsThatMatch", "hasElementThatMatches"];
const BODIES = ["allSatisfy"];
const COMPARERS = ["isInDescendingOrder", "isInAscendingOrder"];

test("every check that takes a function is listed here", () => {
  const isCallback = (arg) => typeof arg === "function" && !arg.prototype && !arg.mock;
  for (const { name } of TABLE.filter(({ args }) => args.some(isCallback))) {
    assert.ok([...PREDICATES, ...BODIES, ...COMPARERS].includes(name), name);
  }
});

for (const name of PREDICATES) {
  test(`${name} takes only a boolean for an answer`, () => {
    const wrong = [
      () => 1,
      () => null,
      () => {},
      () => Promise.resolve(true),
      (x) => check(x).isDefined(),
    ];
    for (const predicate of wrong) {
      for (const chain of [check([1]), check([1]).not]) {
        assert.match(misuseOf(() => chain[name](predicate)), /its predicate returned/);
      }
    }
  });
}

test("a function is given the value alone", () => {
  const isLong = (text, least) => text.length > (least ?? 2);
  assert.ok(passes(() => check(["tea"]).hasElementThatMatches(isLong)));
  assert.ok(passes(() => check(["tea"]).hasElementThatMatches((text, _index) => text !== "")));
  assert.deepEqual(check(["7", "8"]).extracting(parseInt).value, [7, 8]);
});

test("a function that compares loosely still gives the true order", () => {
  check([1, 1, 2]).isInAscendingOrder((a, b) => a > b ? 1 : -1);
  check([1, Infinity]).isInAscendingOrder((a, b) => a - b);
  const neverNegative = (a, b) => Number(a > b);
  check([2, 1, 1]).isInDescendingOrder(neverNegative);
  assert.match(
    headOf(() => check([1, 2]).isInDescendingOrder(neverNegative)),
    /^The checked array \(\[1, 2\]\) is not in descending order at \[1\]\./,
  );
});
