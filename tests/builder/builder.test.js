import assert from "node:assert/strict";
import { test } from "node:test";
import { check as base } from "@checkthat/check";
import { beginCheck, executeCheck, failureOf, MessageOption } from "@checkthat/check/extend";
import {
  delay,
  laterMessageOf,
  laterMisuseOf,
  lineOf,
  messageOf,
  misuseOf,
  rejectionOf,
  thrownBy,
} from "../support.js";

function isThisNumber(context, expected) {
  return beginCheck(context)
    .failIfNull()
    .failWhen((sut) => sut !== String(expected), "The {checked} does not contain the {expected}.")
    .defineExpectedValue(expected)
    .onNegate("The {checked} contains the {expected} whereas it should not.")
    .endCheck();
}

const check = base.extend({
  isThisNumber,
  by: (context, steps) => steps(beginCheck(context)).endCheck(),
  via: (context, body) =>
    executeCheck(context, body, "The {checked} passes whereas it should not."),
  gives: (context, make) => make(context),
});
const failing = (value, steps) => messageOf(() => check(value).by(steps));

test("a custom check has the documented messages", () => {
  check("12").isThisNumber(12).and.not.isThisNumber(14).and.startsWith("1");
  assert.equal(
    messageOf(() => check("12").isThisNumber(14)),
    'The checked string does not contain the expected value.\nThe checked string:\n\t"12"\nThe expected value:\n\t14',
  );
  assert.equal(
    messageOf(() => check("14").not.isThisNumber(14)),
    'The checked string contains the given value whereas it should not.\nThe checked string:\n\t"14"\nThe expected value: different from\n\t14',
  );
});

test("failIfNull fails with or without not, and shows no checked block", () => {
  assert.equal(
    messageOf(() => check(null).isThisNumber(1)),
    "The checked value is null.\nThe expected value:\n\t1",
  );
  assert.match(
    messageOf(() => check(undefined).not.isThisNumber(1)),
    /^The checked value is null\./,
  );
  assert.equal(failing(null, (logic) => logic.failIfNull("No {checked}.")), "No checked value.");
});

test("after the first failure no predicate, analysis or extraction runs", () => {
  const never = () => assert.fail("it ran");
  const steps = (logic) =>
    logic.fail("First.", MessageOption.NoCheckedBlock).failWhen(never, "Second.").analyze(never)
      .checkSutAttributes(never, "part").fail("Third.");
  assert.equal(failing(1, steps), "First.");
});

test("each way to define what is expected has its block", () => {
  const block = (define) =>
    failing(1, (logic) => define(logic.fail("{0}, {1}", MessageOption.NoCheckedBlock)));
  assert.equal(block((logic) => logic), "checked value, expected one");
  assert.equal(
    block((l) => l.defineExpectedValue("a", "like")),
    'checked value, expected string\nThe expected value: like\n\t"a"',
  );
  assert.equal(
    block((l) => l.defineExpectedValues([1, 2])),
    "checked value, expected values\nThe expected values:\n\t[1, 2] (2 items)",
  );
  assert.equal(
    block((l) => l.definePossibleValues([1])),
    "checked value, expected values\nThe expected values: one of these\n\t[1] (1 item)",
  );
  assert.equal(
    block((l) => l.defineExpectedType(Date)),
    "checked value, expected type\nThe expected value:\n\tan instance of type: Date",
  );
  assert.equal(
    block((l) => l.comparingTo(2, "above", "below")),
    "checked value, given value\nThe given value: above\n\t2",
  );
});

test("any iterable of expected values is shown as a list with its count", () => {
  const message = failing(1, (logic) => logic.fail("No.").defineExpectedValues([1, 2].values()));
  assert.match(message, /The expected values:\n\t\[1, 2\] \(2 items\)$/);
});

test("every noun is used", () => {
  const values = [
    "a",
    true,
    new Date(0),
    [],
    new Set(),
    new Map(),
    [].values(),
    new Error(),
    () => {},
    {},
    1,
  ];
  assert.equal(
    values.map((value) => failing(value, (logic) => logic.fail("{checked}", 1)).slice(8)).join(" "),
    "string boolean date array set map iterable error code object value",
  );
});

test("attributes and names change what the message speaks of", () => {
  assert.equal(
    failing(
      new Date(0),
      (logic) =>
        logic.checkSutAttributes((date) => date.getUTCDay(), "day").fail("The {checked} is off."),
    ),
    "The checked [day] is off.\nThe checked [day]:\n\t4",
  );
  assert.equal(failing(1, (logic) => logic.setSutName("n").fail("{checked}", 1)), "checked [n]");
  assert.equal(failing(1, (logic) => logic.fail("{checked}", 1).setSutName("n")), "checked [n]");
  assert.match(
    failing(
      Array.from({ length: 999 }, (_, n) => n),
      (logic) => logic.analyze((_, test) => test.setValuesIndex(500).fail("No.")),
    ),
    /… 450 more items, 450,[^]* 549,\s+… 449 more items/,
  );
});

test("flags change the blocks, and an identity tag is stable", () => {
  const { NoExpectedBlock, ForceType, WithHash } = MessageOption;
  const withFlags = (value, flags) =>
    failing(value, (logic) => logic.fail("No.", flags).defineExpectedValue(null));
  assert.equal(
    withFlags(1, NoExpectedBlock | ForceType),
    "No.\nThe checked value:\n\t1 of type: number",
  );
  const object = {};
  assert.match(withFlags(object, WithHash), /\t\{\} \/\* #\d+ \*\/\n/);
  assert.equal(withFlags(object, WithHash), withFlags(object, WithHash));
  assert.notEqual(withFlags(object, WithHash), withFlags({}, WithHash));
});

test("users' text is never read as a template", () => {
  const values = { month: "{expected} $& \x1b", day: [1] };
  assert.equal(
    messageOf(() =>
      check(1).as("{month}").by((logic) =>
        logic.fail("{checked} {month} {day} {other} {constructor}", { flags: 1, values })
      )
    ),
    "checked [{month}] {expected} $& \\u001b [1] {other} {constructor}",
  );
});

test("onNegateWhen picks a message and changes no verdict", () => {
  const steps = (logic) =>
    logic.failWhen((n) => n < 0, "Negative.").onNegateWhen((n) => n <= 0, "Zero.", 1).onNegate(
      "Positive.",
      1,
    );
  check(-1).not.by(steps);
  assert.deepEqual([0, 1].map((n) => messageOf(() => check(n).not.by(steps))), [
    "Zero.",
    "Positive.",
  ]);
});

test("a pass makes no message", () => {
  const never = () => assert.fail("it ran");
  check(1).by((logic) => logic.failWhen(() => false, "No.", never).onNegate("No.", never));
  check(1).not.by((logic) => logic.fail("No.", never).onNegate("No.", never));
});

test("mistakes of a check's author are misuses that say how to mend them", () => {
  const mistakes = [
    [
      () => check(1).not.by((logic) => logic.fail("No.")),
      "Cannot negate by: it has no message for that. Add an onNegate step to it.",
    ],
    [
      () => check(1).not.by((logic) => logic.onNegate("No.").cantBeNegated()),
      "Cannot negate by: it has no opposite. Remove .not, and check what should hold.",
    ],
    [
      () => check(1).gives(beginCheck),
      'Cannot use gives: it returned an object, not a verdict. End it with "return …endCheck()".',
    ],
    [
      () => check(1).by((logic) => logic.failWhen(() => 0, "No.")),
      "Cannot use by: its predicate returned a number. Return true or false.",
    ],
    [
      () => check(1).by((logic) => logic.analyze(() => Promise.resolve())),
      "Cannot use by: its analyze step returned a promise. Make the check async, and await before beginCheck.",
    ],
    [
      () => beginCheck(1),
      "Cannot use beginCheck: it needs the context that is the check's first parameter, and got 1.",
    ],
    [
      () => check.extend({ isTrue() {} }),
      'Cannot add the check "isTrue": the name is taken. Choose another.',
    ],
    [
      () => check.extend({ by() {} }),
      'Cannot add the check "by": the name is taken. Choose another.',
    ],
    [
      () => check.extend({ then() {} }),
      'Cannot add the check "then": the name is taken. Choose another.',
    ],
    [() => check.extend({ a: 1 }), 'Cannot use extend: it needs a function for "a", and got 1.'],
    [
      () => check.extend(isThisNumber),
      "Cannot use extend: it needs an object of checks, such as { isEven }, and got a function.",
    ],
  ];
  for (const [mistake, message] of mistakes) assert.equal(misuseOf(mistake), message);
});

test("extend changes nothing but its result, and can be called again", () => {
  const more = check.extend({
    isFine: (context) => beginCheck(context).endCheckWhich(2, "double"),
  });
  assert.equal(more("1").isThisNumber(1).and.isFine().which.value, 2);
  assert.deepEqual([base(1).isThisNumber, check(1).isFine], [undefined, undefined]);
  assert.match(messageOf(() => more(1).isFine().which.isZero()), /^The checked \[double\] /);
});

test("executeCheck fails when its body does, at the user's line", () => {
  const isZero = (n) => base(n).isZero();
  check(0).via(isZero).and.not.via(() => assert.fail("of another library"));
  assert.equal(
    messageOf(() => check(1).via(isZero)),
    "The checked value fails via:\n\tThe checked value is not zero.\n\tThe checked value:\n\t  1\nThe checked value:\n\t1",
  );
  assert.equal(
    messageOf(() => check(0).not.via(isZero)),
    "The checked value passes whereas it should not.\nThe checked value:\n\t0",
  );
  assert.equal(lineOf(thrownBy(() => void check(1).via(isZero))), lineOf(new Error()));
});

test("executeCheck inverts neither a misuse nor a crash, nor a missing value", () => {
  assert.match(misuseOf(() => check(1).not.via((n) => n > 0)), /its body returned a boolean/);
  assert.match(
    misuseOf(() => check(1).not.via((n) => base(n))),
    /its body returned an unfinished chain/,
  );
  assert.match(
    misuseOf(() => check("a").not.via((text) => base(text).contains())),
    /verifies nothing/,
  );
  assert.ok(thrownBy(() => check({}).not.via((user) => user.roles.length)) instanceof TypeError);
  assert.equal(
    messageOf(() => check(null).not.via((user) => user.roles)),
    "The checked value is null.",
  );
});

test("a promise of a verdict makes the chain awaitable, and fails at the user's line", async () => {
  const slowly = async (n) => {
    await delay(1);
    base(n).isZero();
  };
  assert.equal(await check(0).via(slowly).and.isInteger(), 0);
  await check(1).not.via(slowly);
  const [here, error] = [new Error(), await rejectionOf(async () => await check(1).via(slowly))];
  assert.equal(lineOf(error), lineOf(here));
  assert.match(
    await laterMisuseOf(() => check(1).gives(() => delay(0))),
    /it returned undefined, not a verdict/,
  );
  assert.match(
    await laterMisuseOf(() => check(1).via(() => Promise.resolve(true))),
    /returned a boolean/,
  );
});

test("failureOf gives the message without colour, and fails if nothing failed", async () => {
  const message = "The checked value (1) is not zero.\nThe checked value:\n\t1";
  assert.equal(failureOf(() => check(1).isZero()), message);
  assert.equal(await failureOf(() => delay(0).then(() => check(1).isZero())), message);
  const nothing = "The checked code was expected to fail a check, but nothing failed.";
  assert.equal(messageOf(() => failureOf(() => check(0).isZero())), nothing);
  assert.equal(await laterMessageOf(() => failureOf(() => delay(0))), nothing);
  assert.match(misuseOf(() => failureOf(() => check("a").contains())), /verifies nothing/);
});
