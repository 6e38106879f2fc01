// The runners' own contexts are in the end-to-end table. These stand for their shapes.

import assert from "node:assert/strict";
import { test } from "node:test";
import { captureConsole, check, skippable } from "@checkthat/check";
import { delay, misuseOf } from "../support.js";

const REASON = "needs zero The checked value is not zero. The checked value: 1";
const broken = () => void check.assume(1).because("needs zero").isZero();

test("the context is found wherever the runner puts it, and told the reason", async () => {
  const calls = [];
  const context = { skip: (...args) => calls.push(args) };
  await skippable(broken)(context);
  await skippable(broken)("case", context);
  await skippable(broken).call(context);
  await skippable(broken)({}, { ...context, expectedStatus: "passed" });
  await skippable(broken)("case", { step: ({ name, ignore }) => calls.push([name, ignore]) });
  assert.deepEqual(calls, [[REASON], [REASON], [REASON], [true, REASON], [
    `Skipped: ${REASON}`,
    true,
  ]]);
});

test("without a context, the reason is printed", async () => {
  const output = captureConsole();
  await skippable(broken)().finally(() => output[Symbol.dispose]());
  assert.deepEqual(output.lines, [`Skipped: ${REASON}`]);
});

test("a runner sees the test's name and source, and no parameter", () => {
  function named({ port }) {
    return port;
  }
  const wrapped = skippable(named);
  assert.deepEqual([wrapped.name, String(wrapped), wrapped.length], ["named", String(named), 0]);
});

test("a parameter beyond the arguments is done, and the test lasts until it is called", async () => {
  const seen = [];
  await skippable((first, done) => void delay(5).then(() => seen.push(first)).then(() => done()))(
    "a",
  );
  assert.deepEqual(seen, ["a"]);
});

test("an error fails the test, whether it is thrown or given to done", async () => {
  const error = new Error("a");
  const tests = [
    () => Promise.reject(error),
    (done) => done(error),
    (_) => Promise.reject(error),
    (done) => {
      done(new Error("b"));
      throw error;
    },
  ];
  for (const body of tests) await assert.rejects(skippable(body)(), error);
});

test("a broken assumption that is given to done skips the test", async () => {
  let reason;
  const body = (_, done) => void delay(1).then(broken).then(done, done);
  await skippable(body)({ skip: (text) => reason = text });
  assert.equal(reason, REASON);
});

test("skippable needs a function", () => {
  assert.match(misuseOf(() => skippable(1)), /^Cannot use skippable: .*a function/);
});
