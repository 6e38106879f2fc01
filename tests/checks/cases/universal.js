const cart = ["tea"];

const pricedSchema = {
  "~standard": {
    validate: ({ price }) =>
      Number(price) > 0
        ? { value: { price: Number(price) } }
        : { issues: [{ message: "Not a price", path: [{ key: "price" }] }] },
  },
};

export default [
  {
    name: "isEqualTo",
    args: [{ zip: 75001, tags: ["a", "new"] }],
    good: { zip: 75001, tags: ["a", "new"] },
    bad: { zip: 6000, tags: ["a"] },
    fails:
      `The checked object ({ zip: 6000, tags: ["a"] }) is different from the expected one ({ zip: 75001, tags: ["a", "new"] }). 2 differences found:
\t.zip: 6000 instead of 75001
\t.tags[1]: missing, expected "new"
The checked object:
\t{ zip: 6000, tags: ["a"] }
The expected value:
\t{ zip: 75001, tags: ["a", "new"] }`,
    negated:
      `The checked object ({ zip: 75001, tags: ["a", "new"] }) is equal to the given one ({ zip: 75001, tags: ["a", "new"] }) whereas it should not be.
The checked object:
\t{ zip: 75001, tags: ["a", "new"] }
The expected value: different from
\t{ zip: 75001, tags: ["a", "new"] }`,
  },
  {
    name: "isNotEqualTo",
    args: [1],
    good: 2,
    bad: 1,
    fails: `The checked value (1) is equal to the given value (1) whereas it should not be.
The checked value:
\t1
The expected value: different from
\t1`,
    negated: `The checked value (2) is different from the expected value (1).
The checked value:
\t2
The expected value:
\t1`,
  },
  {
    name: "isEquivalentTo",
    args: [new Set([2, 1])],
    good: [1, 2],
    bad: [1, 2, 2],
    fails: `The checked array is not equivalent to the expected set, at [item 2]: extra, found 2.
The checked array:
\t[1, 2, 2] (3 items)
The expected value:
\tnew Set([2, 1]) (2 items)`,
    negated:
      `The checked array ([1, 2]) is equivalent to the given set (new Set([2, 1])) whereas it should not be.
The checked array:
\t[1, 2] (2 items)
The expected value: not equivalent to
\tnew Set([2, 1]) (2 items)`,
  },
  {
    name: "isSameReferenceAs",
    args: [cart],
    good: cart,
    bad: ["tea"],
    fails:
      `The checked array (["tea"]) is not the same reference as the expected one (["tea"]). They are equal, but they are two separate objects.
The checked array:
\t["tea"] /* #1 */ (1 item)
The expected value: the same reference as
\t["tea"] /* #2 */ (1 item)`,
    negated:
      `The checked array (["tea"]) is the same reference as the given one (["tea"]) whereas it should not be.
The checked array:
\t["tea"] (1 item)
The expected value: distinct from
\t["tea"] (1 item)`,
  },
  {
    name: "isDistinctFrom",
    args: [cart],
    good: ["tea"],
    bad: cart,
    fails:
      `The checked array (["tea"]) is the same reference as the given one (["tea"]) whereas it should not be.
The checked array:
\t["tea"] (1 item)
The expected value: distinct from
\t["tea"] (1 item)`,
    negated:
      `The checked array (["tea"]) is not the same reference as the expected one (["tea"]). They are equal, but they are two separate objects.
The checked array:
\t["tea"] /* #1 */ (1 item)
The expected value: the same reference as
\t["tea"] /* #2 */ (1 item)`,
  },
  {
    name: "isOneOf",
    args: ["paid", "sent"],
    good: "paid",
    bad: "lost",
    fails: `The checked string ("lost") is not one of the expected values ("paid", "sent").
The checked string:
\t"lost"
The expected values: one of these
\t["paid", "sent"] (2 items)`,
    negated:
      `The checked string ("paid") is one of the given values ("paid", "sent") whereas it should not be.
The checked string:
\t"paid"
The expected values: none of these
\t["paid", "sent"] (2 items)`,
  },
  {
    name: "satisfies",
    args: [(n) => n % 2 === 0, "is even"],
    good: 2,
    bad: 3,
    fails: `The checked value (3) does not satisfy the condition: is even.
The checked value:
\t3`,
    negated: `The checked value (2) satisfies the condition whereas it should not: is even.
The checked value:
\t2`,
  },
  {
    name: "isNull",
    good: null,
    bad: undefined,
    fails: `The checked value (undefined) is not null.
The checked value:
\tundefined`,
    negated: `The checked value (null) is null whereas it should not be.
The checked value:
\tnull`,
  },
  {
    name: "isNotNull",
    good: 0,
    bad: null,
    fails: `The checked value (null) is null whereas it should not be.
The checked value:
\tnull`,
    negated: `The checked value (0) is not null.
The checked value:
\t0`,
  },
  {
    name: "isUndefined",
    good: undefined,
    bad: null,
    fails: `The checked value (null) is not undefined.
The checked value:
\tnull`,
    negated: `The checked value (undefined) is undefined whereas it should not be.
The checked value:
\tundefined`,
  },
  {
    name: "isDefined",
    good: null,
    bad: undefined,
    fails: `The checked value (undefined) is undefined whereas it should not be.
The checked value:
\tundefined`,
    negated: `The checked value (null) is not undefined.
The checked value:
\tnull`,
  },
  {
    name: "hasAValue",
    good: 0,
    bad: null,
    which: 0,
    fails: `The checked value is null, whereas it should have a value.`,
    negated: `The checked value (0) is neither null nor undefined, whereas it should be one of them.
The checked value:
\t0`,
  },
  {
    name: "hasNoValue",
    good: undefined,
    bad: "",
    fails: `The checked string ("") is neither null nor undefined, whereas it should be one of them.
The checked string:
\t""`,
    negated: `The checked value is undefined, whereas it should have a value.`,
  },
  {
    name: "isInstanceOf",
    args: [Error],
    good: new TypeError("no"),
    bad: { message: "no" },
    fails:
      `The checked object ({ message: "no" }) is not an instance of the expected type (Error). It is a plain object.
The checked object:
\t{ message: "no" }
The expected value:
\tan instance of type: Error`,
    negated:
      `The checked error (new TypeError("no")) is an instance of the given type (Error) whereas it should not be.
The checked error:
\tnew TypeError("no")
The expected value: different from
\tan instance of type: Error`,
  },
  {
    name: "isNotInstanceOf",
    args: [Error],
    good: "no",
    bad: new TypeError("no"),
    fails:
      `The checked error (new TypeError("no")) is an instance of the given type (Error) whereas it should not be.
The checked error:
\tnew TypeError("no")
The expected value: different from
\tan instance of type: Error`,
    negated:
      `The checked string ("no") is not an instance of the expected type (Error). It is a string.
The checked string:
\t"no"
The expected value:
\tan instance of type: Error`,
  },
  {
    name: "isOfType",
    args: ["object"],
    good: {},
    bad: null,
    fails: `The checked value (null) is of type null, not object.
The checked value:
\tnull`,
    negated: `The checked object ({}) is of type object whereas it should not be.
The checked object:
\t{}`,
  },
  {
    name: "isTruthy",
    good: "tea",
    bad: 0,
    fails: `The checked value (0) is not truthy.
The checked value:
\t0`,
    negated: `The checked string ("tea") is truthy whereas it should not be.
The checked string:
\t"tea"`,
  },
  {
    name: "isFalsy",
    good: NaN,
    bad: [],
    fails: `The checked array ([]) is not falsy.
The checked array:
\t[] (0 items)`,
    negated: `The checked value (NaN) is falsy whereas it should not be.
The checked value:
\tNaN`,
  },
  {
    name: "isInstanceOfOneOf",
    args: [Map, Error],
    good: new RangeError("low"),
    bad: new Set(),
    fails:
      `The checked set (new Set()) is not an instance of any of these classes: Map, Error. It is an instance of Set.
The checked set:
\tnew Set() (0 items)`,
    negated:
      `The checked error (new RangeError("low")) is an instance of Error whereas it should not be.
The checked error:
\tnew RangeError("low")`,
  },
  {
    name: "matchesSchema",
    args: [pricedSchema],
    good: { price: "12" },
    bad: { price: "free" },
    which: { price: 12 },
    fails:
      `The checked object ({ price: "free" }) does not match the schema. 1 issue found: .price: Not a price
The checked object:
\t{ price: "free" }`,
    negated: `The checked object ({ price: "12" }) matches the schema whereas it should not.
The checked object:
\t{ price: "12" }`,
  },
  {
    name: "hasNestedProperty",
    args: ["lines[0].price"],
    good: { lines: [{ price: 0 }] },
    bad: { lines: [{ prize: 0 }] },
    which: 0,
    fails:
      `The checked object ({ lines: [{ prize: 0 }] }) does not have the nested property "lines[0].price". The path ends at .lines[0], which has no "price". The nearest is "prize".
The checked object:
\t{ lines: [{ prize: 0 }] }`,
    negated:
      `The checked object ({ lines: [{ price: 0 }] }) has the nested property "lines[0].price" whereas it should not. Its value is 0.
The checked object:
\t{ lines: [{ price: 0 }] }`,
  },
];
