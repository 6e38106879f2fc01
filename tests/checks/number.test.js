import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { headOf, messageOf, misuseOf, passes } from "../support.js";

test("NaN passes no ordering or closeness check, with or without not", () => {
  const calls = [
    ["isStrictlyPositive"],
    ["isPositiveOrZero"],
    ["isStrictlyNegative"],
    ["isNegativeOrZero"],
    ["isStrictlyGreaterThan", 1],
    ["isGreaterOrEqualTo", 1],
    ["isStrictlyLessThan", 1],
    ["isLessOrEqualTo", 1],
    ["isInRange", 0, 1],
    ["isCloseTo", 0, 1],
  ];
  for (const [name, ...args] of calls) {
    for (const chain of [check(NaN), check(NaN).not]) {
      assert.equal(
        messageOf(() => chain[name](...args)),
        "The checked value is NaN, which cannot be compared.",
      );
    }
    if (args.length > 0) {
      assert.match(misuseOf(() => check(1).not[name](...args.with(-1, NaN))), /and got NaN\.$/);
    }
  }
});

test("bigints, wide flags and infinities lose nothing", () => {
  const big = 2n ** 70n;
  check(big + 1n).isCloseTo(big, 1n).and.not.isCloseTo(big, { abs: 0 }).and.hasFlag(big).and
    .isFinite();
  check(2 ** 40 + 1).hasFlag(2 ** 40).and.not.hasFlag(2 ** 41);
  check(Infinity).isCloseTo(Infinity, 0).and.not.isCloseTo(1e308, { rel: 2 });
  assert.ok(passes(() => check(1001).isCloseTo(1000, { rel: 0.01 })));
  assert.equal(
    headOf(() => check(1.5).not.hasFlag(1)),
    "The checked value (1.5) is not an integer, so it has no flags.",
  );
  assert.equal(
    headOf(() => check(0).isInRange(1, 2)),
    "The checked value (0) is below the range from 1 to 2.",
  );
});

test("arguments that could verify nothing are misuses", () => {
  assert.equal(
    misuseOf(() => check(1).not.isInRange(2, 1)),
    "Cannot use isInRange: the range from 2 to 1 is empty. Swap its ends.",
  );
  assert.equal(
    misuseOf(() => check(1).hasFlag(0)),
    "Cannot use hasFlag: it needs a whole number with a bit set, and got 0.",
  );
  assert.match(
    misuseOf(() => check(1).isCloseTo(1, -1)),
    /a tolerance that is finite and not negative, and got -1/,
  );
  assert.match(
    misuseOf(() => check(1).satisfies(() => Promise.resolve(false))),
    /returned a promise\. Await the value first/,
  );
});
