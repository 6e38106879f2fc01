import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import fc from "fast-check";
import { headOf, misuseOf, nest, passes, SEEDED } from "../support.js";

const CONTAINERS = [(list) => list, (list) => Float64Array.from(list), (list) => list.values()];

test("lists are close if each pair is, in any containers and at any depth", () => {
  const list = fc.array(fc.integer({ min: -2, max: 2 }), { maxLength: 3 });
  const container = fc.constantFrom(...CONTAINERS);
  const property = (a, b, ours, theirs, depth) => {
    const isClose = a.length === b.length && a.every((n, at) => Math.abs(n - b[at]) <= 2);
    const deep = (inner) => nest(depth, (one) => [[0], one], inner);
    assert.equal(passes(() => check(deep(ours(a))).isCloseTo(deep(theirs(b)), 2)), isClose);
    assert.equal(passes(() => check(deep(ours(a))).not.isCloseTo(deep(theirs(b)), 2)), !isClose);
  };
  fc.assert(fc.property(list, list, container, container, fc.nat(2), property), SEEDED);
});

test("shape and order count", () => {
  for (const [a, b] of [[[[1], [2]], [1, 2]], [[1], [[1]]], [[1, 2], [2, 1]], [[], [[]]]]) {
    assert.ok(!passes(() => check(a).isCloseTo(b, 0.1)));
  }
  assert.equal(
    headOf(() => check([1, 2, 3]).isCloseTo([1, 2], 0.1)),
    "The checked array is not close to the expected one, at [2]: extra, found 3.",
  );
});

test("each pair is judged as two single numbers are, whatever the comparers", () => {
  const exact = check.configure({ comparers: [[Number, Object.is]] }), big = 10n ** 30n;
  for (
    const [a, b, tolerance] of [
      [100, 101, { rel: 0.01 }],
      [100, 102, { rel: 0.01 }],
      [Infinity, Infinity, 0],
      [Infinity, 1, { rel: 1 }],
      [0, -0, 0],
      [big, big + 1n, 1n],
      [big, big + 2n, 1n],
      [5n, 4, 1],
      [5n, 3, 1],
    ]
  ) {
    assert.equal(
      passes(() => exact([a]).isCloseTo([b], tolerance)),
      passes(() => check(a).isCloseTo(b, tolerance)),
    );
  }
  for (const list of [[1, 5], BigInt64Array.of(1n, 5n)]) {
    assert.match(
      headOf(() => exact(list).isCloseTo([2, 2], 1)),
      /: 1 number is off .* at \[1\]: 5 instead of 2\./,
    );
  }
});

test("NaN, or what is no number, fails with or without not", () => {
  for (
    const [item, text] of [[NaN, "NaN"], ["2", '"2"'], [null, "null"], [new Map(), "new Map()"]]
  ) {
    for (const chain of [check([1, [item]]), check([1, [item]]).not]) {
      assert.equal(
        headOf(() => chain.isCloseTo([1, [2]], 1)),
        `The checked array ([1, [${text}]]) has ${text} at [1][0], which cannot be compared as a number.`,
      );
    }
  }
});

test("the expected list holds only numbers, at most 100 levels deep", () => {
  const levels = (amount) => nest(amount, (inner) => [inner], 1);
  check(levels(100)).isCloseTo(levels(100), 0);
  assert.deepEqual(
    [[[0, [NaN]], 1], [1, 1], [levels(101), 1], [[1], -1]].map((args) =>
      misuseOf(() => check([1]).not.isCloseTo(...args))
    ),
    [
      "Cannot use isCloseTo: it needs a number at [1][0], and got NaN.",
      "Cannot use isCloseTo: it needs a list of numbers here, and got 1.",
      "Cannot use isCloseTo: a list is nested more than 100 levels deep.",
      "Cannot use isCloseTo: it needs a tolerance that is finite and not negative, and got -1.",
    ],
  );
});
