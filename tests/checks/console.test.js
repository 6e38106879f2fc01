import assert from "node:assert/strict";
import { test } from "node:test";
import { captureConsole } from "@checkthat/check";

// Node 20 has no `using`.
const dispose = (output) => output[Symbol.dispose]();

function captured(code) {
  const output = captureConsole();
  try {
    code();
  } finally {
    dispose(output);
  }
  return output;
}

test("the output is formatted as console prints it, and errors are also kept apart", () => {
  const output = captured(() => {
    console.log("%s paid %d", "ann", 12, [1]);
    console.group("stock");
    console.warn("low\non tea");
    console.groupEnd();
    console.info();
    console.error("%cout", "color: red");
    console.debug("100%");
  });
  assert.equal(output.text, "ann paid 12 [ 1 ]\nstock\n  low\n  on tea\n\nout\n100%\n");
  assert.deepEqual(output.lines, [
    "ann paid 12 [ 1 ]",
    "stock",
    "  low",
    "  on tea",
    "",
    "out",
    "100%",
  ]);
  assert.deepEqual(output.errors, ["  low", "  on tea", "out"]);
});

test("nothing given is no line, and the other methods are kept too", () => {
  assert.deepEqual(captured(() => {}).lines, []);
  const { text, errors } = captured(() => {
    console.count("tea");
    console.assert(true, "unseen");
    console.assert(false, "seen");
    console.table([{ sku: "jam" }]);
    console.clear();
  });
  assert.match(text, /^tea: 1\nAssertion failed: seen\n[^]*sku[^]*jam/);
  assert.deepEqual(errors, []);
});

test("a value is written as it was then, and the user's escapes stay", () => {
  const cart = [1];
  const output = captured(() => {
    console.log(cart, "\x1b[31mred");
    cart.push(2);
  });
  assert.equal(output.text, "[ 1 ] \x1b[31mred\n");
});

test("console is restored as it was, in whichever order captures end", () => {
  const before = Object.entries(Object.getOwnPropertyDescriptors(console));
  const outer = captureConsole(), inner = captureConsole();
  const { log } = console;
  log("inner");
  dispose(outer);
  dispose(outer);
  log("still inner");
  dispose(inner);
  assert.deepEqual([outer.lines, inner.lines], [[], ["inner", "still inner"]]);
  assert.deepEqual(Object.entries(Object.getOwnPropertyDescriptors(console)), before);
});

test("a method that was taken during a capture prints again after it", () => {
  const printed = [], { log } = console;
  console.log = (text) => printed.push(text);
  try {
    let taken;
    const output = captured(() => (taken = console.log)("kept"));
    taken("printed");
    assert.deepEqual([output.lines, printed], [["kept"], ["printed"]]);
  } finally {
    console.log = log;
  }
});
