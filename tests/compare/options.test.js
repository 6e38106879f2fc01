import assert from "node:assert/strict";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import { differencesIn, headOf, misuseOf, passes } from "../support.js";

class Money {
  constructor(amount, currency = "EUR") {
    Object.assign(this, { amount, currency });
  }
  get label() {
    return `${this.amount} ${this.currency}`;
  }
}

const order = (id, at, sku = "tea") => ({ id, lines: [{ sku, at }, { sku: "jam", at }] });

test("ignoring leaves out the named paths, and only those", () => {
  const ignoring = ["id", "lines.*.at"];
  check(order(1, 1)).isEqualTo(order(2, 2), { ignoring }).and.isEquivalentTo(order(2, 2), {
    ignoring,
  });
  check({ a: 1 }).isEqualTo({ a: 1, id: 2 }, { ignoring: ["id"] });
  assert.deepEqual(
    differencesIn(() => check(order(1, 1)).isEqualTo(order(2, 2, "milk"), { ignoring })),
    [
      '.lines[0].sku: "tea" instead of "milk"',
    ],
  );
  assert.ok(
    !passes(() =>
      check({ id: 1, a: { id: 1 } }).isEqualTo({ id: 2, a: { id: 2 } }, { ignoring: ["id"] })
    ),
  );
  assert.ok(!passes(() => check(order(1, 1)).isEqualTo(order(1, 2), { ignoring: ["lines.0.at"] })));
});

test("ignoring reaches into Maps and Sets, and a shared object is judged by each of its paths", () => {
  const map = (n) => new Map([["at", n], ["set", new Set([{ n, k: 1 }, { n, k: 2 }])], [1, 1]]);
  check(map(1)).isEqualTo(map(2), { ignoring: ["at", "set.*.n"] });
  const twice = (shared) => ({ a: shared, b: shared });
  assert.ok(
    !passes(() => check(twice({ n: 1 })).isEqualTo(twice({ n: 2 }), { ignoring: ["a.n"] })),
  );
});

test("tolerance applies to numbers at any depth, but not to dates, keys or infinities", () => {
  check({ a: [1.05], b: new Float64Array([2.05]) }).isEqualTo(
    { a: [1], b: new Float64Array([2]) },
    { tolerance: 0.1 },
  );
  check(1000).isEqualTo(1001, { tolerance: { rel: 0.01 } }).and.isNotEqualTo(1001, {
    tolerance: { abs: 0.5 },
  });
  for (
    const [a, b] of [[new Date(0), new Date(1)], [new Map([[1, 0]]), new Map([[2, 0]])], [
      Infinity,
      1e308,
    ], [NaN, 0]]
  ) {
    assert.ok(!passes(() => check(a).isEqualTo(b, { tolerance: { abs: 5, rel: 5 } })));
  }
});

test("a comparer alone judges its class, in unordered collections too", () => {
  const comparers = [[Money, (a, b) => a.amount === b.amount], [String, (a, b) => a[0] === b[0]]];
  check(new Set([new Money(1), new Money(2), "tea"])).isEqualTo(
    new Set(["toast", new Money(2, "USD"), new Money(1, "USD")]),
    { comparers },
  );
  assert.ok(
    !passes(() =>
      check(new Money(1)).isEquivalentTo({ amount: 1, currency: "EUR" }, { comparers })
    ),
  );
  assert.equal(
    headOf(() =>
      check(new Money(1)).isEqualTo(new Money(1), { comparers: [[Money, () => false]] })
    ),
    'The checked object (new Money({ amount: 1, currency: "EUR" })) is different from the expected one (new Money({ amount: 1, currency: "EUR" })). The comparer says they differ.',
  );
});

test("options that could verify nothing are a misuse", () => {
  const reasons = [
    [
      { ignore: ["id"] },
      '"ignore" is not an option. The options are: ignoring, tolerance, comparers, collections, undefinedAsMissing, ignoringClasses, ignoringLineEnds, ignoringWhiteSpace.',
    ],
    [
      { ignoring: ["lines.at"] },
      'ignoring "lines.at" matches no field of either value. Paths start at the root, and "*" stands for any one key or item.',
    ],
    [{ ignoring: ["*"] }, 'ignoring "*" leaves nothing to compare. Name the fields.'],
    [
      { ignoring: "id" },
      'it needs a list of paths such as ["lines.*.id"] for ignoring, and got a string.',
    ],
    [{ tolerance: NaN }, "it needs a tolerance that is finite and not negative, and got NaN."],
    [
      { tolerance: { abs: -1 } },
      "it needs a tolerance that is finite and not negative, and got -1.",
    ],
    [{ tolerance: {} }, "the tolerance is empty. Give abs, rel or both."],
    [
      { comparers: [Money] },
      "it needs a list of [Class, function] pairs for comparers, and got an object.",
    ],
    [
      "a message",
      "it needs an object of options (ignoring, tolerance, comparers, collections, undefinedAsMissing, ignoringClasses, ignoringLineEnds, ignoringWhiteSpace), and got a string.",
    ],
  ];
  for (const [options, reason] of reasons) {
    assert.equal(
      misuseOf(() => check(order(1, 1)).isEqualTo(order(1, 1), options)),
      `Cannot use isEqualTo: ${reason}`,
    );
  }
  assert.equal(
    misuseOf(() => check(new Money(1)).isEqualTo(new Money(2), { comparers: [[Money, () => 1]] })),
    "Cannot use comparers: its predicate returned a number. Return true or false.",
  );
});

test("isEquivalentTo lets the kind of container differ, but not what it holds", () => {
  class Queue {
    #items = [1, 2];
    [Symbol.iterator]() {
      return this.#items.values();
    }
  }
  const same = [
    [new Money(1), { currency: "EUR", amount: 1 }],
    [new Map([["a", [1, 2]]]), { a: new Set([2, 1]) }],
    [new Queue(), [2, 1]],
    [[1, 2].values(), new Uint8Array([2, 1])],
    [new URLSearchParams("a=1&b=2"), new URLSearchParams("b=2&a=1")],
    [{ a: 1 }, new Map([[match.any(String), 1]])],
  ];
  const different = [
    [[], {}],
    ["ab", "ba"],
    [[1, 1, 2], [1, 2, 2]],
    [new Map([[1, 1]]), { 1: 1 }],
    [new Date(0), {}],
    [new TypeError("a"), new Error("a")],
  ];
  for (const [pairs, verdict] of [[same, true], [different, false]]) {
    for (const [a, b] of pairs) {
      assert.deepEqual([
        passes(() => check(a).isEquivalentTo(b)),
        passes(() => check(b).isEquivalentTo(a)),
      ], [verdict, verdict]);
    }
  }
});

test("hasFieldsWithSameValues reads only the given fields, getters too, at every depth", () => {
  const value = {
    price: new Money(1),
    lines: [{ a: 1, b: 2 }],
    set: new Set([{ a: 1, b: 1 }, { a: 1, b: 2 }]),
    at: new Date(0),
  };
  check(value).hasFieldsWithSameValues({
    price: { label: "1 EUR" },
    lines: [{ b: 2 }],
    set: new Set([{ a: 1 }, { b: 1 }]),
  });
  assert.deepEqual(
    differencesIn(() =>
      check(value).hasFieldsWithSameValues({ gone: undefined, lines: [], at: new Date(1) })
    ),
    [
      ".lines[0]: extra, found { a: 1, b: 2 }",
      '.at: new Date("1970-01-01T00:00:00.000Z") instead of new Date("1970-01-01T00:00:00.001Z") (1ms earlier)',
      ".gone: missing, expected undefined",
    ],
  );
  for (const args of [[{}], [{ at: 1 }, { ignoring: ["at"] }]]) {
    assert.match(
      misuseOf(() => check(value).hasFieldsWithSameValues(...args)),
      /with no field it verifies nothing/,
    );
  }
});

test("matchers accept what they stand for, and print as they were written", () => {
  const positive = match.that((value) => check(value).isStrictlyPositive());
  const expected = [
    match.any(String),
    match.any(Object),
    match.anything(),
    match.closeTo(1, 0.1),
    match.pattern(/^a/g),
    positive,
  ];
  check(["a", [], 0, 1.05, "ab", 1]).isEqualTo(expected).and.isEqualTo(expected);
  assert.deepEqual(
    differencesIn(() => check({ ...[1, null, null, "1", 1, -1] }).isEqualTo({ ...expected })),
    [
      '["0"]: 1 instead of match.any(String)',
      '["1"]: null instead of match.any(Object)',
      '["2"]: null instead of match.anything()',
      '["3"]: "1" instead of match.closeTo(1, 0.1)',
      '["4"]: 1 instead of match.pattern(/^a/g)',
      '["5"]: -1 instead of match.that(() => {…}) (The checked value is not strictly positive.)',
    ],
  );
  assert.ok(!passes(() => check({}).isEqualTo({ a: match.that(() => {}) })));
});

test("matchers that could verify nothing are a misuse", () => {
  const calls = [
    () => match.any("string"),
    () => match.closeTo(1),
    () => match.closeTo(NaN, 1),
    () => match.pattern("a"),
    () => match.that(),
    // deno-lint-ignore checkthat/no-predicate-body
    () => check(1).isEqualTo(match.that((value) => value > 0)),
    () => check(1).not.isEqualTo(match.that(() => Promise.reject(new Error("late")))),
  ];
  for (const call of calls) assert.match(misuseOf(call), /^Cannot use match\.\w+: /);
});

test("20,000 records with a matcher each, or a tolerance, are paired without a nested scan", () => {
  const records = (make) => Array.from({ length: 20_000 }, (_, n) => make(n));
  const actual = records((n) => ({ id: `r${n}`, n })).reverse();
  assert.ok(
    passes(() => check(actual).isEquivalentTo(records((n) => ({ id: match.any(String), n })))),
  );
  assert.ok(
    passes(() =>
      check(records((n) => n).reverse()).isEquivalentTo(records((n) => n + 0.01), {
        tolerance: 0.1,
      })
    ),
  );
});

test("where a comparer's class is on one side only, the fields that differ are named", () => {
  class Point {
    x = 1;
  }
  const options = { ignoringClasses: true, comparers: [[Point, () => true]] };
  assert.match(
    headOf(() => check(new Point()).isEqualTo({ x: 2 }, options)),
    /, at \.x: 1 instead of 2\./,
  );
});
