import assert from "node:assert/strict";
import { test } from "node:test";
import {
  AssertionError,
  AssumptionError,
  check,
  checkCode,
  CheckUsageError,
} from "@checkthat/check";
import {
  headOf,
  laterMessageOf,
  laterMisuseOf,
  lineOf,
  messageOf,
  misuseOf,
  rejectionOf,
  thrownBy,
} from "../support.js";

test("not inverts the next check only, and a kept chain can be used twice", () => {
  const chain = check(1), negated = chain.not;
  negated.isZero().and.isInteger();
  negated.isNaN();
  assert.equal(chain.isInteger().value, 1);
  assert.match(messageOf(() => negated.isInteger()), /whereas it should not be/);
});

test("as names the value, and because puts a line above every later failure", () => {
  assert.equal(
    messageOf(() => check(1).as("total").because("tea is free").isInteger().and.isZero()),
    "tea is free\nThe checked [total] (1) is not zero.\nThe checked [total]:\n\t1",
  );
});

test("because(undefined) adds nothing, and keeps an earlier reason", () => {
  assert.equal(
    headOf(() => check(1).because(undefined).isZero()),
    "The checked value (1) is not zero.",
  );
  assert.match(messageOf(() => check(1).because("free").because(undefined).isZero()), /^free\n/);
  assert.match(headOf(() => check(0).not.because(undefined).isZero()), /whereas it should not/);
  assert.equal(
    misuseOf(() => check(1).because(null)),
    "Cannot use because: it needs a string, and got null.",
  );
});

test("inFull prints whole the values of the rest of its chain, and of no other", async () => {
  const numbers = Array.from({ length: 500 }, (_, n) => n), chain = check({ numbers });
  const isWhole = async (code) => (await laterMessageOf(code)).includes(" 300,");
  const verdicts = await Promise.all([
    () => chain.inFull().isNull(),
    () => chain.inFull().isDefined().and.whichMember("numbers").not.isNotEmpty(),
    () => checkCode(Promise.resolve(numbers)).whichResult().inFull().isEmpty(),
    () => check.all((check) => check(numbers).inFull().isEmpty()),
    () => check.eventually(() => chain.inFull().isNull(), { timeout: 0 }),
    () => chain.isNull(),
  ].map(isWhole));
  assert.deepEqual(verdicts, [true, true, true, true, true, false]);
});

test("assume.code fails as an assumption", async () => {
  assert.equal(check.assume.code(() => 7).doesNotThrow().value, 7);
  assert.ok(thrownBy(() => check.assume.code(() => 7).throws()) instanceof AssumptionError);
  const late = await rejectionOf(() => check.assume.code(Promise.reject(1)).doesNotThrow());
  assert.ok(late instanceof AssumptionError);
});

test("a part remembers its path", () => {
  const order = {
    address: { city: "Nice" },
    lines: [{ "unit price": 1 }],
    stock: new Map([[7, 1]]),
  };
  const nameIn = (chain) =>
    /^The checked \[(.*?)\](?: \(.*\))? is not null/.exec(headOf(() => chain.isNull()))[1];
  assert.equal(nameIn(check(order).whichMember("address").whichMember("city")), "address.city");
  assert.equal(nameIn(check(order.lines).hasFirstElement().which), "first element");
  assert.equal(
    nameIn(check(order).whichMember("lines").hasFirstElement().which),
    "first element of lines",
  );
  assert.equal(
    nameIn(check(order.lines[0]).as("line").hasProperty("unit price").which),
    'line["unit price"]',
  );
  assert.equal(nameIn(check(order.stock).containsKey(7).which), "7");
});

test("steps that read two ways, or lead nowhere, are misuses", async () => {
  const cases = [
    [
      () => check([]).not.hasFirstElement().which,
      "Cannot use .which after .not: a negated check finds no part. Remove one of them.",
    ],
    [
      () => check(1).isInteger().which,
      "Cannot use .which here: it follows only a check that finds a part. Use .and instead.",
    ],
    [
      () => check(1).not.not,
      "Cannot use .not twice: a double negation is hard to read. Remove both.",
    ],
    [
      () => check([1]).not.contains(1, 2),
      'Cannot negate contains with several items: it could mean "not all" or "none". Use containsNoneOf.',
    ],
    [
      () => check([1]).once(),
      "Cannot use once here: it follows contains. Write .contains(…).once().",
    ],
    [() => check(1).as(1), "Cannot use as: it needs a string, and got 1."],
    [() => check(undefined).isEqualTo(), "Cannot use isEqualTo: it needs 1 argument, and got 0."],
  ];
  for (const [code, message] of cases) assert.equal(misuseOf(code), message);
  const pending = checkCode(Promise.resolve()).doesNotThrow();
  assert.match(misuseOf(() => pending.value), /the chain is asynchronous/);
  await pending;
  assert.match(await laterMisuseOf(() => checkCode(() => 1)), /Cannot await an unfinished chain/);
  assert.match(await laterMisuseOf(() => pending.and.not), /Cannot await an unfinished chain/);
});

test("a promise takes only the checks that are about the promise itself", () => {
  const promise = Promise.resolve(1);
  check(promise).isSameReferenceAs(promise).and.isInstanceOf(Promise).and.isEqualTo(promise);
  assert.equal(
    misuseOf(() => check(promise).not.isEqualTo(1)),
    "Cannot use isEqualTo on a promise: an await is missing. Write check(await promise), or await checkCode(promise).",
  );
  assert.match(misuseOf(() => check({ then() {} }).isNotNull()), /an await is missing/);
});

test("the three outcomes are of three unrelated classes", () => {
  const errors = [
    () => check(1).isZero(),
    () => check("a").contains(),
    () => check.assume(1).isZero(),
  ].map(thrownBy);
  [AssertionError, CheckUsageError, AssumptionError].forEach((Class, index) => {
    assert.deepEqual(
      errors.map((error) => error instanceof Class),
      errors.map((_, n) => n === index),
    );
    assert.equal(errors[index].constructor, Class);
    assert.ok(!(errors[index] instanceof class extends Class {}));
  });
});

test("a misuse outside a check points at the user's line too", () => {
  assert.equal(lineOf(thrownBy(() => void check(1).not.not)), lineOf(new Error()));
  assert.equal(lineOf(thrownBy(() => void check(1).isNotZero().which)), lineOf(new Error()));
  assert.equal(lineOf(thrownBy(() => void check.all(() => true))), lineOf(new Error()));
  assert.equal(lineOf(thrownBy(() => void check(1).as(1))), lineOf(new Error()));
  assert.equal(lineOf(thrownBy(() => void checkCode(1))), lineOf(new Error()));
  assert.equal(lineOf(thrownBy(() => void check.extend(1))), lineOf(new Error()));
  assert.equal(lineOf(thrownBy(() => void check.all(1))), lineOf(new Error()));
});

test("a synchronous pass is not thenable, and reads no more of a value than the check needs", () => {
  const value = {
    get secret() {
      return assert.fail("it was read");
    },
  };
  assert.equal(
    check(value).isNotNull().and.isSameReferenceAs(value).and.hasSize(1).then,
    undefined,
  );
});
