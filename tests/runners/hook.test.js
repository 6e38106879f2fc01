import assert from "node:assert/strict";
import { test } from "node:test";
import { afterSetting, plainErrorsOf } from "../../internal/runners/hook.ts";

test("two copies of the library can listen to one property", () => {
  const state = { test: "a" }, heard = [];
  afterSetting(state, "test", (...values) => heard.push(["first", ...values]));
  afterSetting(state, "test", (...values) => heard.push(["second", ...values]));
  state.test = "b";
  assert.deepEqual(heard, [["first", "b", "a"], ["second", "b", "a"]]);
  assert.deepEqual({ ...state }, { test: "b" });
});

test("what an audit throws is given as data", () => {
  const error = new RangeError("left over");
  assert.deepEqual(plainErrorsOf(() => {}), []);
  assert.deepEqual(
    plainErrorsOf(() => {
      throw error;
    }),
    [{ name: "RangeError", message: "left over", stack: error.stack }],
  );
});
