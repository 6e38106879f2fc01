// Every check that is given a function refuses one of the wrong sort.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { headOf, messageOf, misuseOf, passes } from "../support.js";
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

for (const name of BODIES) {
  test(`${name} refuses a predicate for its body, and takes any other body`, () => {
    for (const answer of [null, 0, "", false, true]) {
      for (const chain of [check([1]), check([1]).not]) {
        assert.match(misuseOf(() => chain[name](() => answer)), /which nothing reads/);
      }
    }
    for (const body of [() => ({}), (item) => item, (item) => assert.equal(item, 0)]) {
      assert.ok(passes(() => check([0])[name](body)));
    }
  });

  test(`a wrong kind of value in the body of ${name} fails under not too`, () => {
    const body = (item) => check(item).startsWith("t");
    check(["tea", "jam"]).not[name](body);
    for (const items of [[7], ["tea", 7]]) {
      assert.match(messageOf(() => check(items).not[name](body)), /startsWith needs a string/);
    }
  });
}

for (const name of [...PREDICATES, ...BODIES, "extracting"]) {
  test(`${name} refuses a function that reads an index`, () => {
    for (const callback of [(_item, index) => index > 0, ({ id }, at, _all) => id === at]) {
      assert.equal(
        misuseOf(() => check([{}])[name](callback)),
        `Cannot use ${name}: its function reads a second parameter, but is given only the value. ` +
          "For an index, check list.entries() with ([index, element]) => ….",
      );
    }
  });
}

test("a second parameter that is unused, or optional in a named function, is let be", () => {
  const isLong = (text, least) => text.length > (least ?? 2);
  assert.ok(passes(() => check(["tea"]).hasElementThatMatches(isLong)));
  assert.ok(passes(() => check(["tea"]).hasElementThatMatches((text, _index) => text !== "")));
  assert.deepEqual(check(["7", "8"]).extracting(parseInt).value, [7, 8]);
});

test("extracting refuses a block that returns nothing", () => {
  const noReturn = (user) => {
    user.name;
  };
  assert.equal(
    misuseOf(() => check([{ name: "ann" }]).extracting(noReturn)),
    "Cannot use extracting: its function returns nothing. Add return, or remove the braces.",
  );
  assert.deepEqual(check([{}]).extracting((user) => user.name).value, [undefined]);
});

const agesOf = (...ages) => ages.map((age) => ({ age, name: `user ${age}` }));

for (const name of COMPARERS) {
  test(`${name} refuses a function that picks a key`, () => {
    const selectors = [
      (user) => user.age,
      (user) => -user.age,
      (user) => user.name,
      (user, _index) => user.age * 10,
      (...args) => args[0].age * 10,
      (a, b) => a.age + b.age + 1,
    ];
    for (const selector of selectors) {
      for (const users of [agesOf(20, 30), agesOf(30, 20), agesOf(0, 1), agesOf(5)]) {
        for (const chain of [check(users), check(users).not]) {
          assert.equal(
            misuseOf(() => chain[name](selector)),
            `Cannot use ${name}: its function does not compare two elements. Write ` +
              `(a, b) => a.age - b.age, or .extracting((element) => element.age).${name}().`,
          );
        }
      }
    }
  });
}

test("a function that compares loosely still gives the true order", () => {
  check([1, 1, 2]).isInAscendingOrder((a, b) => a > b ? 1 : -1);
  check([1, Infinity]).isInAscendingOrder((a, b) => a - b);
  const neverNegative = (a, b) => Number(a > b);
  check([2, 1, 1]).isInDescendingOrder(neverNegative);
  assert.match(
    headOf(() => check([1, 2]).isInDescendingOrder(neverNegative)),
    /^The checked array is not in descending order at \[1\]\./,
  );
});
