// Calls that overlap, as the real spies record them.

import assert from "node:assert/strict";
import { mock, test } from "node:test";
import sinon from "sinon";
import { build } from "./project.js";

build();
const { check } = await import("../../dist/mod.js");

test("a running call of a Sinon spy has neither returned nor thrown", () => {
  const spy = sinon.spy((isSecond) => {
    if (!isSecond) return 1;
    check(spy).wasCalledTimes(2).and.hasReturned(1);
    check(spy).not.hasReturned(undefined).and.not.hasThrown();
    assert.throws(() => check(spy).hasReturned(undefined), /call 2: \(true\) has not ended/);
  });
  spy(false);
  spy(true);
  check(spy).hasReturned(undefined);
});

test("Sinon lists recursive calls as they start, and node:test as they end", () => {
  const callsOf = (spyOn) => {
    const countDown = spyOn((n) => n && countDown(n - 1));
    countDown(2);
    return check(countDown).whoseCalls().hasSize(3).value;
  };
  assert.deepEqual(callsOf((code) => sinon.spy(code)), [[2], [1], [0]]);
  assert.deepEqual(callsOf((code) => mock.fn(code)), [[0], [1], [2]]);
});
