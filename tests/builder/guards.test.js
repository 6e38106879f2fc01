// The guards that authors share with the built-in checks.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check as base } from "@checkthat/check";
import { beginCheck, guard, misuse, wrongArgument, wrongKind } from "@checkthat/check/extend";
import { messageOf, misuseOf } from "../support.js";

const check = base.extend({
  isUrl: (context) => wrongKind(context, "a URL"),
  runs(context, step) {
    step(context);
    return beginCheck(context).onNegate("It passes.").endCheck();
  },
});

test("a value of the wrong kind fails with or without not", () => {
  for (const start of [check, (value) => check(value).not]) {
    assert.equal(
      messageOf(() => start(7).isUrl()),
      "The checked value is of the wrong kind: isUrl needs a URL, and got a number.\nThe checked value:\n\t7",
    );
    assert.equal(
      messageOf(() => start(null).isUrl()),
      "The checked value is null, but isUrl needs a URL.",
    );
  }
});

const refusalBy = (step) => misuseOf(() => check(1).not.runs(step));

test("a misuse names the running check", () => {
  assert.equal(
    refusalBy((context) => misuse(context, "it is {odd}.")),
    "Cannot use runs: it is {odd}.",
  );
  assert.equal(
    refusalBy((context) => wrongArgument(context, "a port", -1)),
    "Cannot use runs: it needs a port, and got -1.",
  );
});

for (
  const [name, good, bad, reason, ...more] of [
    ["string", "", 1, "it needs a string, and got 1."],
    ["nonEmptyString", " ", null, "it needs a string, and got null."],
    ["nonEmptyString", " ", "", "an empty string verifies nothing. Give it some text."],
    ["nonEmptyList", [0], "a", "it needs an array, and got a string."],
    ["nonEmptyList", [0], [], "with no item it verifies nothing. Give it at least one."],
    ["pattern", /a/, "a", "it needs a regular expression, and got a string."],
    ["pattern", /a/, /(?:)/, "an empty pattern matches every string. Give it one that can fail."],
    ["count", 0, -1, "it needs a whole number, zero or more, and got -1."],
    ["count", 1, 0.5, "it needs a whole number, zero or more, and got 0.5."],
    ["amount", 0.5, NaN, "it needs a time that is finite and not negative, and got NaN.", "a time"],
    ["class", Map, () => {}, "it needs a class, and got a function."],
    ["function", () => {}, {}, "it needs a function, and got an object."],
    ["predicate", () => {}, true, "it needs a function, and got a boolean."],
    ["options", { a: 1 }, { b: 1 }, '"b" is not an option. The options are: a.', ["a"]],
  ]
) {
  test(`guard.${name}: ${reason}`, () => {
    check(1).runs((context) => guard[name](context, good, ...more));
    assert.equal(
      refusalBy((context) => guard[name](context, bad, ...more)),
      `Cannot use runs: ${reason}`,
    );
  });
}

test("a guarded predicate has to give a boolean", () => {
  check(1).runs((context) => {
    assert.deepEqual([1, 2].map(guard.predicate(context, (n) => n > 1)), [false, true]);
  });
  assert.equal(
    refusalBy((context) => guard.predicate(context, () => Promise.resolve(true))(1)),
    "Cannot use runs: its predicate returned a promise. Await the value first, then return true or false.",
  );
});

test("each of them refuses a call without the context", () => {
  for (const call of [wrongKind, wrongArgument, misuse, ...Object.values(guard)]) {
    assert.match(
      misuseOf(() => call("a")),
      /it needs the context that is the check's first parameter, and got a string\.$/,
    );
  }
});
