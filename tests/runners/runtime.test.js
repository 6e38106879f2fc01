import assert from "node:assert/strict";
import { test } from "node:test";
import { check, checkCode } from "@checkthat/check";
import { builtinModule, realProcess } from "../../internal/base/runtime.ts";
import { delay, misuseOf } from "../support.js";

async function withStub(name, code) {
  const owner = realProcess(), real = owner[name];
  owner[name] = () => {
    throw new Error("not implemented");
  };
  try {
    await code();
  } finally {
    owner[name] = real;
  }
}

test("a module that the runtime refuses to load counts as absent", () =>
  withStub("getBuiltinModule", () => assert.equal(builtinModule("node:util"), undefined)));

test("code is checked where asking for the CPU time throws", () =>
  withStub("cpuUsage", async () => {
    // The last reading of the CPU time is reused for a millisecond.
    await delay(5);
    assert.equal(checkCode(() => 1).whichResult().isEqualTo(1).value, 1);
    assert.match(misuseOf(() => checkCode(() => 1).consumesLessThan(1000)), /CPU time/);
  }).finally(() => delay(5)));

test("a call that Jasmine recorded without a result has thrown", () => {
  const jasmineSpy = (...calls) =>
    Object.assign(() => {}, { calls: { all: () => calls, mostRecent: () => calls.at(-1) } });
  const first = jasmineSpy({ args: [1], invocationOrder: 0, returnValue: 2 });
  const second = jasmineSpy({ args: [], invocationOrder: 1 });
  check(first).hasReturned(2).and.not.hasThrown().and.wasCalledBefore(second);
  check(second).hasThrown();
  check(first).not.hasThrown(TypeError);
  assert.match(misuseOf(() => check(second).not.hasThrown(TypeError)), /Leave the class out/);
  assert.throws(() => check(second).hasReturned(2), /threw .*Jasmine does not record/);
});
