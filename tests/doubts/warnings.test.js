import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { captureConsole, check, checkCode, match } from "@checkthat/check";
import { beginCheck, doubt } from "@checkthat/check/extend";
import { headOf, lineOf, misuseOf, nest, passes, rejectionOf, thrownBy } from "../support.js";
import { lazily, rows, stock, suppressing } from "./fixtures.js";
import { warningsOf } from "./support.js";

const strict = check.configure({ strict: true });
const isDoubted = (code) => /in strict mode/.test(misuseOf(() => (code(), check())));

test("a warning names the line, once, and does not go through console", async () => {
  const output = captureConsole();
  let here;
  const warnings = await warningsOf(() => {
    for (const id of [1, 2, 1]) check(rows).not.contains((here = new Error(), { id }));
    check(rows).not.contains({ id: 1 });
  });
  output[Symbol.dispose ?? Symbol.for("Symbol.dispose")]();
  assert.deepEqual([warnings.length, output.text], [2, ""]);
  assert.equal(
    warnings[0].replace(/:\d+\n$/, ""),
    "Checkthat warning: contains passes, but a record has to equal the whole object. For some of " +
      "its fields, use match.fields. For the value as it is written, wrap it in match.exactly.\n" +
      `    at ${lineOf(here)}`,
  );
});

test("a check that fails gives its failure and no warning, in strict mode too", async () => {
  const failing = () => strict([1, 2]).isInAscendingOrder((n) => n);
  assert.deepEqual(await warningsOf(() => assert.ok(!passes(failing))), []);
});

test("strict is kept by extend, configure, assume and check.all, and can be turned off", async () => {
  const mistake = (check) => () => check(rows).not.contains({ id: 1 });
  for (const one of [strict.extend({}), strict.configure({}), strict.assume]) {
    assert.ok(isDoubted(mistake(one)));
  }
  assert.ok(isDoubted(() => strict.all((soft) => mistake(soft)())));
  const lenient = strict.configure({ strict: false });
  assert.equal((await warningsOf(() => void lenient([1]).not.contains([1]))).length, 1);
  assert.equal(
    misuseOf(() => check.configure({ strict: 1 })),
    "Cannot use check.configure: it needs true or false for strict, and got 1.",
  );
});

test("the misuse of strict mode is at the user's line", async () => {
  assert.equal(lineOf(thrownBy(() => void strict([1]).not.contains([1]))), lineOf(new Error()));
  let here;
  const late = await rejectionOf(async () => {
    await strict.eventually((here = new Error(), () => 0));
  });
  assert.equal(lineOf(late), lineOf(here));
});

test("a result that the chain goes on with is not in doubt", async () => {
  const warnings = await warningsOf(() => {
    checkCode(lazily).doesNotThrow().and.whichResult().containsExactly(1);
    assert.deepEqual([...checkCode(lazily).doesNotThrow().value], [1]);
  });
  assert.deepEqual(warnings, []);
});

test("a custom check can raise a doubt, whose text is shown and not obeyed", async () => {
  const custom = check.extend({
    isOdd(context) {
      doubt({ ...context }, "it is \x1b[31modd.");
      return beginCheck(context).endCheck();
    },
  });
  const [warning] = await warningsOf(() => void custom(1).isOdd());
  assert.match(warning, /^Checkthat warning: isOdd passes, but it is \\(x1b|u001b)\[31modd\.\n/i);
});

test("a step that fails after its check has ended warns at its own line", async () => {
  let logic, here;
  check.extend({ keeps: (context) => (logic = beginCheck(context)).endCheck() })(1).keeps();
  const [warning] = await warningsOf(() => void logic.fail((here = new Error(), "Late.")));
  assert.match(warning, /keeps passes, but one of its steps failed after it had ended\./);
  assert.ok(warning.includes(lineOf(here)));
});

test("a doubtful body of match.that warns inside another library's assertion too", async () => {
  const [warning] = await warningsOf(() => assert.ok(match.that(() => null).asymmetricMatch(1)));
  assert.match(warning, /^Checkthat warning: match\.that passes, but its body returned null/);
});

test("the lax reading calls no function, and uses up no iterator or pattern", async () => {
  const listener = mock.fn((_event) => true), keys = stock.keys(), pattern = /t/g;
  let calls = 0;
  await warningsOf(() => check(["tea"]).containsNoneOf(listener, (_) => calls++, keys, pattern));
  assert.deepEqual([listener.mock.callCount(), calls, [...keys], pattern.lastIndex], [
    0,
    0,
    ["tea"],
    0,
  ]);
});

test("the lax reading ends on deep, shared and endless values", () => {
  const deep = (leaf, levels) => nest(levels, (next) => ({ next }), leaf);
  assert.ok(isDoubted(() => strict([deep("tea", 200)]).not.contains(deep(/t/, 200))));
  assert.ok(passes(() => strict([deep(1, 20_000)]).not.contains(deep(2, 20_000))));
  const shared = (leaf) => nest(60, (half) => [half, half], leaf);
  assert.ok(passes(() => strict([[shared(1), 1]]).not.contains([shared(1), 2])));
  function* endless() {
    while (true) yield 1;
  }
  assert.ok(passes(() => strict(endless()).not.containsExactly([1, 1])));
});

test("the lax reading stops after 10,000 tests and 8 for each value", () => {
  const items = Array.from({ length: 100 }, (_, id) => ({ id, name: "" }));
  const seeking = (misses) => () =>
    strict(items).containsNoneOf(...Array(misses).fill({ id: -1 }), { id: 99 });
  assert.deepEqual([isDoubted(seeking(116)), isDoubted(seeking(117))], [true, false]);
  const long = (start) => Array.from({ length: 1000 }, (_, at) => start + at);
  assert.ok(isDoubted(() => strict(long(0)).containsNoneOf(long(-999))));
});

test("dueTo looks into both errors of a SuppressedError", () => {
  const range = new RangeError("full"), other = new Error("other");
  for (const error of [suppressing(range, other), suppressing(other, suppressing(other, range))]) {
    assert.equal(check(error).dueTo(RangeError).value, range);
  }
  assert.equal(
    headOf(() => check(Object.assign(new Error(), { error: range })).dueTo(RangeError)),
    'The checked error (Object.assign(new Error(""), {…})) has no cause.',
  );
});
