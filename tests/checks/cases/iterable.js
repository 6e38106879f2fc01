import { check } from "@checkthat/check";

const isEven = (n) => n % 2 === 0;

export default [
  {
    name: "isEmpty",
    good: [],
    bad: new Set([1]),
    fails: `The checked set (new Set([1])) is not empty.
The checked set:
\tnew Set([1]) (1 item)`,
    negated: `The checked array ([]) is empty whereas it should not be.
The checked array:
\t[] (0 items)`,
  },
  {
    name: "isNotEmpty",
    good: new Map([["a", 1]]),
    bad: [],
    fails: `The checked array ([]) is empty whereas it should not be.
The checked array:
\t[] (0 items)`,
    negated: `The checked map (new Map([["a", 1]])) is not empty.
The checked map:
\tnew Map([["a", 1]]) (1 item)`,
  },
  {
    name: "isNullOrEmpty",
    good: [],
    bad: [null],
    takesNull: true,
    fails: `The checked array ([null]) is neither null nor empty.
The checked array:
\t[null] (1 item)`,
    negated: `The checked array ([]) is null or empty whereas it should not be.
The checked array:
\t[] (0 items)`,
  },
  {
    name: "hasSize",
    args: [2],
    good: [1, 2],
    bad: [1, 2, 3],
    fails: `The checked array ([1, 2, 3]) has a size of 3 instead of 2.
The checked array:
\t[1, 2, 3] (3 items)`,
    negated: `The checked array ([1, 2]) has a size of 2 whereas it should not.
The checked array:
\t[1, 2] (2 items)`,
  },
  {
    name: "contains",
    args: [{ sku: "tea", n: 2 }],
    good: [{ sku: "tea", n: 2 }],
    bad: [{ sku: "jam", n: 9 }, { sku: "tea", n: 1 }],
    fails:
      `The checked array ([{ sku: "jam", n: 9 }, { sku: "tea", n: 1 }]) does not contain the expected values ({ sku: "tea", n: 2 }).
\tmissing: { sku: "tea", n: 2 } (nearest is [1], with .n: 1 instead of 2)
The checked array:
\t[{ sku: "jam", n: 9 }, { sku: "tea", n: 1 }] (2 items)
The expected values: containing
\t[{ sku: "tea", n: 2 }] (1 item)`,
    negated:
      `The checked array ([{ sku: "tea", n: 2 }]) contains the given value ({ sku: "tea", n: 2 }) whereas it should not.
\t[0]: { sku: "tea", n: 2 }
The checked array:
\t[{ sku: "tea", n: 2 }] (1 item)
The expected values: not containing
\t[{ sku: "tea", n: 2 }] (1 item)`,
  },
  {
    name: "containsNoneOf",
    args: [2, 4],
    good: [1, 3],
    bad: [1, 4],
    fails:
      `The checked array ([1, 4]) contains some of the given values (2, 4) whereas it should not.
\t[1]: 4
The checked array:
\t[1, 4] (2 items)
The expected values: none of these
\t[2, 4] (2 items)`,
    negated:
      `The checked array ([1, 3]) contains none of the given values (2, 4), whereas it should contain at least one.
The checked array:
\t[1, 3] (2 items)
The expected values: at least one of these
\t[2, 4] (2 items)`,
  },
  {
    name: "containsExactly",
    args: ["tea", "milk"],
    good: ["tea", "milk"],
    bad: ["tea", "jam", "milk"],
    fails:
      `The checked array does not contain exactly the expected values, at [1]: extra, found "jam".
The checked array:
\t["tea", "jam", "milk"] (3 items)
The expected values:
\t["tea", "milk"] (2 items)`,
    negated:
      `The checked array (["tea", "milk"]) contains exactly the given values ("tea", "milk") whereas it should not.
The checked array:
\t["tea", "milk"] (2 items)
The expected values: different from
\t["tea", "milk"] (2 items)`,
  },
  {
    name: "isOnlyMadeOf",
    args: [0, 1],
    good: [1, 1],
    bad: [1, 2],
    fails: `The checked array ([1, 2]) has elements other than the expected values (0, 1).
\t[1]: 2
The checked array:
\t[1, 2] (2 items)
The expected values: only these
\t[0, 1] (2 items)`,
    negated:
      `The checked array ([1, 1]) is made only of the given values (0, 1) whereas it should not be.
The checked array:
\t[1, 1] (2 items)
The expected values: not only these
\t[0, 1] (2 items)`,
  },
  {
    name: "isSubsetOf",
    args: [[1, 2]],
    good: [2],
    bad: [2, 2, 3],
    fails:
      `The checked array ([2, 2, 3]) is not a subset of the expected values (1, 2). These elements are extra:
\t[1]: 2
\t[2]: 3
The checked array:
\t[2, 2, 3] (3 items)
The expected values: a subset of
\t[1, 2] (2 items)`,
    negated:
      `The checked array ([2]) is a subset of the given values (1, 2) whereas it should not be.
The checked array:
\t[2] (1 item)
The expected values: not a subset of
\t[1, 2] (2 items)`,
  },
  {
    name: "isSupersetOf",
    args: [[1, 1, 3]],
    good: [1, 3, 1, 2],
    bad: [1, 2],
    fails: `The checked array ([1, 2]) is not a superset of the expected values (1, 1, 3).
\tmissing: 1 (it is there, but not as often as expected)
\tmissing: 3
The checked array:
\t[1, 2] (2 items)
The expected values: a superset of
\t[1, 1, 3] (3 items)`,
    negated:
      `The checked array ([1, 3, 1, 2]) is a superset of the given values (1, 1, 3) whereas it should not be.
The checked array:
\t[1, 3, 1, 2] (4 items)
The expected values: not a superset of
\t[1, 1, 3] (3 items)`,
  },
  {
    name: "containsNoDuplicateItem",
    good: [{ a: 1 }, { a: 2 }],
    bad: [{ a: 1 }, 2, { a: 1 }],
    fails: `The checked array ([{ a: 1 }, 2, { a: 1 }]) contains duplicates.
\t[2]: { a: 1 }, equal to the one at [0]
The checked array:
\t[{ a: 1 }, 2, { a: 1 }] (3 items)`,
    negated:
      `The checked array ([{ a: 1 }, { a: 2 }]) contains no duplicates, whereas it should contain some.
The checked array:
\t[{ a: 1 }, { a: 2 }] (2 items)`,
  },
  {
    name: "containsNoNull",
    good: [0, ""],
    bad: [0, null, undefined],
    fails: `The checked array ([0, null, undefined]) contains null or undefined.
\t[1]: null
\t[2]: undefined
The checked array:
\t[0, null, undefined] (3 items)`,
    negated:
      `The checked array ([0, ""]) contains no null or undefined, whereas it should contain one.
The checked array:
\t[0, ""] (2 items)`,
  },
  {
    name: "containsOnlyInstancesOf",
    args: [Date],
    good: [new Date(0)],
    bad: [new Date(0), 0],
    fails:
      `The checked array ([new Date("1970-01-01T00:00:00.000Z"), 0]) has elements that are not of the expected type (Date).
\t[1]: 0
The checked array:
\t[new Date("1970-01-01T00:00:00.000Z"), 0] (2 items)
The expected value:
\tan instance of type: Date`,
    negated:
      `The checked array ([new Date("1970-01-01T00:00:00.000Z")]) contains only instances of the given type (Date) whereas it should not.
The checked array:
\t[new Date("1970-01-01T00:00:00.000Z")] (1 item)
The expected value: different from
\tan instance of type: Date`,
  },
  {
    name: "containsOnlyElementsThatMatch",
    args: [isEven],
    good: [2, 4],
    bad: [1, 2, 3],
    fails: `The checked array ([1, 2, 3]) has elements that do not match the predicate.
\t[0]: 1
\t[2]: 3
The checked array:
\t[1, 2, 3] (3 items)`,
    negated:
      `The checked array ([2, 4]) has only elements that match the predicate whereas it should not.
The checked array:
\t[2, 4] (2 items)`,
  },
  {
    name: "allSatisfy",
    args: [(n) => check(n).isStrictlyPositive()],
    good: [1],
    bad: [1, -2],
    fails: `The checked array ([1, -2]) has an element that fails the checks, at [1]:
\tThe checked value is not strictly positive.
\tThe checked value:
\t  -2
The checked array:
\t[1, -2] (2 items)`,
    negated: `The checked array ([1]) has only elements that pass the checks whereas it should not.
The checked array:
\t[1] (1 item)`,
  },
  {
    name: "hasElementThatMatches",
    args: [isEven],
    good: [1, 2],
    bad: [1],
    which: 2,
    fails: `The checked array ([1]) has no element that matches the predicate.
The checked array:
\t[1] (1 item)`,
    negated:
      `The checked array ([1, 2]) has an element that matches the predicate whereas it should not.
\t[1]: 2
The checked array:
\t[1, 2] (2 items)`,
  },
  {
    name: "hasElementAt",
    args: [1],
    good: ["a", "b"],
    bad: ["a"],
    which: "b",
    fails: `The checked array (["a"]) has no element at [1].
The checked array:
\t["a"] (1 item)`,
    negated: `The checked array (["a", "b"]) has an element at [1] whereas it should not.
\t[1]: "b"
The checked array:
\t["a", "b"] (2 items)`,
  },
  {
    name: "hasFirstElement",
    good: ["a", "b"],
    bad: [],
    which: "a",
    fails: `The checked array ([]) has no first element.
The checked array:
\t[] (0 items)`,
    negated: `The checked array (["a", "b"]) has a first element whereas it should not.
\t[0]: "a"
The checked array:
\t["a", "b"] (2 items)`,
  },
  {
    name: "hasLastElement",
    good: ["a", "b"],
    bad: [],
    which: "b",
    fails: `The checked array ([]) has no last element.
The checked array:
\t[] (0 items)`,
    negated: `The checked array (["a", "b"]) has a last element whereas it should not.
\t[1]: "b"
The checked array:
\t["a", "b"] (2 items)`,
  },
  {
    name: "hasOneElementOnly",
    good: ["a"],
    bad: ["a", "b"],
    which: "a",
    fails: `The checked array (["a", "b"]) has more than one element.
The checked array:
\t["a", "b"] (2 items)`,
    negated: `The checked array (["a"]) has just one element whereas it should not.
The checked array:
\t["a"] (1 item)`,
  },
  {
    name: "isInAscendingOrder",
    good: [2, 2, 10],
    bad: [1, 3, 2],
    fails: `The checked array ([1, 3, 2]) is not in ascending order at [2].
\t[1]: 3
\t[2]: 2
The checked array:
\t[1, 3, 2] (3 items)`,
    negated: `The checked array ([2, 2, 10]) is in ascending order whereas it should not be.
The checked array:
\t[2, 2, 10] (3 items)`,
  },
  {
    name: "isInDescendingOrder",
    args: [(a, b) => a.length - b.length],
    good: ["milk", "tea"],
    bad: ["tea", "milk"],
    fails: `The checked array (["tea", "milk"]) is not in descending order at [1].
\t[0]: "tea"
\t[1]: "milk"
The checked array:
\t["tea", "milk"] (2 items)`,
    negated: `The checked array (["milk", "tea"]) is in descending order whereas it should not be.
The checked array:
\t["milk", "tea"] (2 items)`,
  },
  {
    name: "extracting",
    args: ["sku"],
    good: [{ sku: "tea" }, {}],
    bad: [{ sku: "tea" }, null],
    leadsTo: ["tea", undefined],
    fails: `The checked array ([{ sku: "tea" }, null]) has elements with no "sku" to extract.
\t[1]: null
The checked array:
\t[{ sku: "tea" }, null] (2 items)`,
  },
  { name: "whoseSize", good: new Set([1, 2]), leadsTo: 2 },
  {
    name: "once",
    after: ["contains", 1],
    good: [1, 2, 2],
    bad: [1, 2, 1],
    fails:
      `The checked array ([1, 2, 1]) contains the expected values (1) more than once. These are repeats: [2]: 1
The checked array:
\t[1, 2, 1] (3 items)
The expected values: once each
\t[1] (1 item)`,
  },
  {
    name: "inThatOrder",
    after: ["contains", 1, 2],
    good: [2, 1, 3, 2],
    bad: [2, 1],
    fails: `The checked array ([2, 1]) does not contain the expected values (1, 2) in that order.
\t2 is at [0], not after 1 at [1]
The checked array:
\t[2, 1] (2 items)
The expected values: in that order
\t[1, 2] (2 items)`,
  },
  {
    name: "only",
    after: ["contains", 1, 2],
    good: [2, 1, 2],
    bad: [1, 2, 3],
    fails: `The checked array ([1, 2, 3]) has elements other than the expected values (1, 2).
\t[2]: 3
The checked array:
\t[1, 2, 3] (3 items)
The expected values: only these
\t[1, 2] (2 items)`,
  },
  {
    name: "containsExactlyInAnyOrder",
    args: ["tea", [1, 2], "tea"],
    good: [[1, 2], "tea", "tea"],
    bad: ["tea", [2, 1], "jam"],
    fails:
      `The checked array (["tea", [2, 1], "jam"]) does not contain exactly the expected values ("tea", [1, 2], "tea"), even ignoring order.
\tmissing: [1, 2]
\tmissing: "tea" (it is there, but not as often as expected)
\textra: [2, 1] at [1]
\textra: "jam" at [2]
The checked array:
\t["tea", [2, 1], "jam"] (3 items)
The expected values: in any order
\t["tea", [1, 2], "tea"] (3 items)`,
    negated:
      `The checked array ([[1, 2], "tea", "tea"]) contains exactly the given values ("tea", [1, 2], "tea"), in some order, whereas it should not.
The checked array:
\t[[1, 2], "tea", "tea"] (3 items)
The expected values: not just these
\t["tea", [1, 2], "tea"] (3 items)`,
  },
];
