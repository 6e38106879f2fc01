import assert from "node:assert/strict";
import process from "node:process";
import { test } from "node:test";
import {
  AssertionError,
  AssumptionError,
  check,
  checkCode,
  CheckUsageError,
} from "@checkthat/check";
import {
  delay,
  laterMessageOf,
  lineOf,
  messageOf,
  misuseOf,
  rejectionOf,
  thrownBy,
} from "../support.js";

const error = new TypeError("no order", { cause: new RangeError("full") });
const raise = (thrown = error) => {
  throw thrown;
};

const WAYS_TO_WAIT = {
  "an async function": (code) => async () => code(await delay(0)),
  "a function that returns a promise": (code) => () => delay(0).then(code),
  "a hand-made thenable": (code) => () => ({
    then: (resolve, reject) => void delay(0).then(code).then(resolve, reject),
  }),
  "a promise": (code) => delay(0).then(code),
};

for (const [name, later] of Object.entries(WAYS_TO_WAIT)) {
  test(`${name} is waited for, with the same checks and messages`, async () => {
    assert.equal(await checkCode(later(raise)).throws(TypeError).withMessage("no order"), error);
    assert.equal(await checkCode(later(() => 7)).doesNotThrow().and.whichResult().isEqualTo(7), 7);
    await checkCode(later(raise)).not.doesNotThrow();
    assert.equal(
      await laterMessageOf(() => checkCode(later(() => {})).throws()),
      "The checked code did not throw.",
    );
    assert.equal(
      await laterMessageOf(() => checkCode(later(raise)).doesNotThrow()),
      messageOf(() => checkCode(raise).doesNotThrow()),
    );
  });
}

test("the function runs once, however long the chain", () => {
  let runs = 0;
  const chain = checkCode(() => (runs++, raise()));
  chain.throws().withMessage(/order/).dueTo(RangeError).withMessage("full").and.lastsLessThan(
    60_000,
  ).and.throws();
  assert.equal(chain.throwsExactly(TypeError).whichMember("name").value, "TypeError");
  assert.equal(runs, 1);
});

test("anything can be thrown, and a returned error is not a thrown one", () => {
  assert.equal(checkCode(() => raise(null)).throws().value, null);
  assert.equal(
    messageOf(() => checkCode(() => new Error("a")).throws()),
    'The checked code did not throw. It returned new Error("a").',
  );
  assert.equal(thrownBy(() => checkCode(raise).doesNotThrow()).cause, error);
  assert.match(
    messageOf(() => checkCode(() => raise("a")).throws().withMessage("a")),
    /needs an error, and got a string/,
  );
});

test("awaiting gives the value even where the code threw before it could return a promise", async () => {
  assert.equal(await checkCode(raise).throws(TypeError), error);
});

test("a kept chain can be awaited later, and a late link fails at its own line", async () => {
  const kept = checkCode(Promise.reject(error)).throws();
  await delay(2);
  const [here, failure] = [new Error(), await rejectionOf(async () => await kept.withMessage("a"))];
  assert.equal(lineOf(failure), lineOf(here));
});

test("the library's own errors satisfy throws only when their class is named", () => {
  const fails = () => check(1).isZero(),
    misuses = () => check("a").contains(),
    assumes = () => check.assume(1).isZero();
  checkCode(fails).throws(AssertionError);
  checkCode(misuses).throws(CheckUsageError);
  checkCode(assumes).throws(AssumptionError);
  for (const use of [(c) => c.throws(), (c) => c.throws(Error), (c) => c.not.doesNotThrow()]) {
    assert.equal(
      messageOf(() => use(checkCode(fails))).split("\n").slice(0, 2).join("\n"),
      "A check inside the checked code failed:\n\tThe checked value is not zero.",
    );
    assert.match(misuseOf(() => use(checkCode(misuses))), /^Cannot use contains/);
    assert.ok(thrownBy(() => use(checkCode(assumes))) instanceof AssumptionError);
  }
});

test("code that threw passes no time limit, with or without not", () => {
  for (const chain of [checkCode(raise), checkCode(raise).not]) {
    assert.match(
      messageOf(() => chain.lastsLessThan(60_000)),
      /^The checked code threw, so its time says nothing/,
    );
  }
});

test("calls that could verify nothing are misuses", () => {
  assert.equal(
    misuseOf(() => checkCode(7)),
    "Cannot use checkCode: it needs a function or a promise, as in checkCode(() => work()), and got 7.",
  );
  assert.equal(
    misuseOf(() => checkCode(raise).throws(undefined)),
    "Cannot use throws: it needs a class, and got undefined.",
  );
  assert.match(
    misuseOf(() => checkCode(raise).lastsLessThan(Infinity)),
    /a time in milliseconds above zero/,
  );
  assert.match(messageOf(() => check(raise).throws()), /throws needs code given to checkCode/);
});

test("dueTo ends on a cycle of causes, and says when there is none", () => {
  const looped = new Error("a");
  looped.cause = looped;
  check(looped).not.dueTo(TypeError);
  assert.match(
    messageOf(() => check(new Error("a")).dueTo(Error)),
    /^The checked error \(new Error\("a"\)\) has no cause\.\n/,
  );
});

test("rejects fails where no promise is given, with or without not", async () => {
  for (const negate of [(chain) => chain, (chain) => chain.not]) {
    assert.equal(
      await laterMessageOf(() => negate(checkCode(() => raise("no"))).rejects()),
      'The checked code threw synchronously instead of returning a promise: "no"',
    );
    assert.equal(
      await laterMessageOf(() => negate(checkCode(() => 7)).rejects()),
      "The checked code did not return a promise. It returned 7.",
    );
  }
  assert.equal(
    await checkCode(Promise.reject(error)).rejects(TypeError).withMessage(/order/),
    error,
  );
});

test("throws takes a subclass, and no object that only names the class", () => {
  class Late extends RangeError {}
  checkCode(() => raise(new Late())).throws(RangeError);
  assert.match(
    messageOf(() => checkCode(() => raise({ constructor: RangeError })).throws(RangeError)),
    /threw something that is not of the expected type/,
  );
});

test("CPU time is asked for anew after a run that took a while, and not for each quick one", async () => {
  const { cpuUsage } = process;
  let calls = 0;
  process.cpuUsage = () => ({ user: ++calls * 7000, system: 0 });
  try {
    await delay(3);
    assert.equal(
      await laterMessageOf(() => checkCode(() => delay(3)).consumesLessThan(7)),
      "The checked code used the CPU for 7ms, but the limit is 7ms.",
    );
    for (let run = 0; run < 1000; run++) checkCode(() => run).doesNotThrow();
    assert.ok(calls < 1000);
  } finally {
    process.cpuUsage = cpuUsage;
  }
});
