import assert from "node:assert/strict";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import { differencesIn, misuseOf, passes } from "../support.js";

const integer = {
  "~standard": {
    validate: (value) =>
      Number.isInteger(value) ? { value } : { issues: [{ message: "Expected an integer" }] },
  },
};
const even = { asymmetricMatch: (value) => value % 2 === 0 };

/** A matcher, the values that it accepts, and those that it refuses. */
const CASES = {
  fields: [
    match.fields({ to: { zip: 6000 } }),
    [{ id: 7, to: { zip: 6000, city: "Nice" } }],
    [{ to: { zip: 7000 } }, { id: 7 }, null, "to"],
  ],
  exactly: [match.fields({ to: match.exactly({}) }), [{ id: 7, to: {} }], [{ to: { zip: 1 } }]],
  "containing items": [
    match.containing({ a: 1 }, 2, 2),
    [[2, 3, { a: 1 }, 2]],
    [[{ a: 1 }, 2], [{ a: 1, b: 1 }, 2, 2], "2", 2, null],
  ],
  "containing parts": [
    match.containing("te", "a"),
    ["tea", new Set(["a", "te"])],
    ["ten", ["tea"], undefined],
  ],
  unordered: [
    match.unordered([[1, 2], 3, 3]),
    [[3, [1, 2], 3]],
    [[3, [2, 1], 3], [[1, 2], 3], [[1, 2], 3, 3, 3], "33", {}],
  ],
  "unordered numbers": [match.unordered([1, 2]), [[2, 1]], [[2, 2]]],
  "unordered, empty": [match.unordered([]), [[], new Set()], [[1], "", {}]],
  optional: [match.optional({ a: [1] }), [undefined, { a: [1] }], [null, { a: [2] }]],
  schema: [match.schema(integer), [7], [7.5, "7"]],
  "another library's": [even, [2], [3]],
};

for (const [name, [matcher, accepted, refused]] of Object.entries(CASES)) {
  test(`a matcher stands for its values, on either side and in any order: ${name}`, () => {
    for (const value of [...accepted, ...refused]) {
      const verdicts = [
        () => check({ value }).isEqualTo({ value: matcher }),
        () => check({ value: matcher }).isEqualTo({ value }),
        () => check({ value }).hasFieldsWithSameValues({ value: matcher }),
        () => check([{ z: 1 }, { value }]).isEquivalentTo([{ value: matcher }, { z: 1 }]),
        () => check([{ value }]).contains({ value: matcher }),
      ].map(passes);
      assert.deepEqual(verdicts, Array(5).fill(accepted.includes(value)), JSON.stringify(value));
      assert.equal(passes(() => check([value]).not.isEqualTo([matcher])), refused.includes(value));
    }
  });
}

test("only an optional matcher stands for a missing key, of a record or of a Map", () => {
  for (const [note, verdict] of [[match.optional("gift"), true], [match.fields({ a: 1 }), false]]) {
    assert.deepEqual(
      [
        () => check({ id: 1 }).isEqualTo({ id: 1, note }),
        () => check({ id: 1 }).hasFieldsWithSameValues({ id: 1, note }),
        () =>
          check(new Set([{ id: 1 }, { id: 2 }])).isEqualTo(new Set([{ id: 2, note }, { id: 1 }])),
        () => check(new Map([["id", 1]])).isEqualTo(new Map([["id", 1], ["note", note]])),
      ].map(passes),
      Array(4).fill(verdict),
    );
  }
});

test("the options of a comparison reach into its matchers", () => {
  const order = {
    to: { id: 1, net: 0.1 + 0.2 },
    lines: [{ id: 1, sku: "tea" }, { id: 2, sku: "jam" }],
  };
  const expected = {
    to: match.fields({ net: 0.3 }),
    lines: match.unordered([{ id: 0, sku: "jam" }, { id: 0, sku: "tea" }]),
  };
  assert.deepEqual(
    [{ tolerance: 1e-9, ignoring: ["lines.*.id"] }, { tolerance: 1e-9 }, {
      ignoring: ["lines.*.id"],
    }]
      .map((options) => passes(() => check(order).isEqualTo(expected, options))),
    [true, false, false],
  );
});

test("match.unordered reads no further than it must, and gives one verdict on an iterator", () => {
  function* naturals() {
    for (let next = 0;; next++) yield next;
  }
  assert.ok(!passes(() => check([naturals()]).isEqualTo([match.unordered([1, 0])])));
  const items = [[1, 2].values()], expected = [match.unordered([2, 1])];
  assert.ok(passes(() => check(items).isEqualTo(expected).and.isEqualTo(expected)));
});

test("a failure names the place inside a matcher", () => {
  const detailOf = (value, matcher) =>
    differencesIn(() => check({ value }).isEqualTo({ value: matcher }))[0];
  assert.deepEqual([
    detailOf({ to: { zip: 1 } }, match.fields({ to: { zip: 2 } })),
    detailOf(["tea"], match.containing("tea", "jam")),
    detailOf("tea", match.optional("jam")),
  ], [
    ".value.to.zip: 1 instead of 2",
    '.value: lacks the item "jam"',
    '.value: "tea" instead of match.optional("jam")',
  ]);
});

test("a matcher that could verify nothing says what to write", () => {
  assert.deepEqual(
    [
      () => match.fields({}),
      () => match.fields("id"),
      () => match.containing(),
      () => check("tea").isEqualTo(match.containing("")),
      () => match.unordered("ab"),
      () => match.unordered([1], [2]),
      () => match.any(String, Number),
      () => match.schema({ parse() {} }),
    ].map(misuseOf),
    [
      "Cannot use match.fields: with no field it verifies nothing. Give it at least one, or use match.any(Object).",
      "Cannot use match.fields: it needs an object, and got a string.",
      "Cannot use match.containing: with no item it verifies nothing. Give it at least one.",
      'Cannot use match.containing: every string contains "".',
      "Cannot use match.unordered: it needs an array or another iterable, and got a string.",
      "Cannot use match.unordered: it takes at most 1 argument, and got 2. Put the items in one array.",
      "Cannot use match.any: it takes at most 1 argument, and got 2. For one of several classes, use isInstanceOfOneOf in match.that.",
      "Cannot use match.schema: it needs a Standard Schema, such as one of zod, valibot or ArkType, and got an object.",
    ],
  );
});

test("a comparer for Object is asked about the items of a matcher, and not about their list", () => {
  const byId = check.configure({ comparers: [[Object, (a, b) => a.id === b.id]] });
  const byIdentity = check.configure({ comparers: [[Object, Object.is]] });
  const one = { id: 1, note: "a" };
  for (const matcherOf of [match.containing, (item) => match.unordered([item])]) {
    const fits = (check, item) => passes(() => check([one]).isEqualTo(matcherOf(item)));
    assert.deepEqual([{ id: 1 }, { id: 2 }].map((item) => fits(byId, item)), [true, false]);
    assert.deepEqual([one, { ...one }].map((item) => fits(byIdentity, item)), [true, false]);
  }
});
