export default [
  {
    name: "isTrue",
    good: true,
    bad: false,
    fails: `The checked boolean (false) is not true.
The checked boolean:
\tfalse`,
    negated: `The checked boolean (true) is true whereas it should not be.
The checked boolean:
\ttrue`,
  },
  {
    name: "isFalse",
    good: false,
    bad: true,
    fails: `The checked boolean (true) is not false.
The checked boolean:
\ttrue`,
    negated: `The checked boolean (false) is false whereas it should not be.
The checked boolean:
\tfalse`,
  },
  {
    name: "isZero",
    good: -0,
    bad: 1n,
    fails: `The checked value (1n) is not zero.
The checked value:
\t1n`,
    negated: `The checked value (-0) is zero whereas it should not be.
The checked value:
\t-0`,
  },
  {
    name: "isNotZero",
    good: 1,
    bad: 0n,
    fails: `The checked value (0n) is zero whereas it should not be.
The checked value:
\t0n`,
    negated: `The checked value (1) is not zero.
The checked value:
\t1`,
  },
  {
    name: "isStrictlyPositive",
    good: 1,
    bad: 0,
    fails: `The checked value (0) is not strictly positive.
The checked value:
\t0`,
    negated: `The checked value (1) is strictly positive whereas it should not be.
The checked value:
\t1`,
  },
  {
    name: "isPositiveOrZero",
    good: 0,
    bad: -1,
    fails: `The checked value (-1) is neither positive nor zero.
The checked value:
\t-1`,
    negated: `The checked value (0) is positive or zero whereas it should not be.
The checked value:
\t0`,
  },
  {
    name: "isStrictlyNegative",
    good: -1,
    bad: 0,
    fails: `The checked value (0) is not strictly negative.
The checked value:
\t0`,
    negated: `The checked value (-1) is strictly negative whereas it should not be.
The checked value:
\t-1`,
  },
  {
    name: "isNegativeOrZero",
    good: 0,
    bad: 1,
    fails: `The checked value (1) is neither negative nor zero.
The checked value:
\t1`,
    negated: `The checked value (0) is negative or zero whereas it should not be.
The checked value:
\t0`,
  },
  {
    name: "isStrictlyGreaterThan",
    args: [2],
    good: 3,
    bad: 2,
    fails: `The checked value (2) is not strictly greater than the given value (2).
The checked value:
\t2
The given value: strictly greater than
\t2`,
    negated:
      `The checked value (3) is strictly greater than the given value (2) whereas it should not be.
The checked value:
\t3
The given value: less than or equal to
\t2`,
  },
  {
    name: "isGreaterOrEqualTo",
    args: [2],
    good: 2,
    bad: 1,
    fails: `The checked value (1) is not greater than or equal to the given value (2).
The checked value:
\t1
The given value: greater than or equal to
\t2`,
    negated:
      `The checked value (2) is greater than or equal to the given value (2) whereas it should not be.
The checked value:
\t2
The given value: strictly less than
\t2`,
  },
  {
    name: "isStrictlyLessThan",
    args: [2n],
    good: 1n,
    bad: 2n,
    fails: `The checked value (2n) is not strictly less than the given value (2n).
The checked value:
\t2n
The given value: strictly less than
\t2n`,
    negated:
      `The checked value (1n) is strictly less than the given value (2n) whereas it should not be.
The checked value:
\t1n
The given value: greater than or equal to
\t2n`,
  },
  {
    name: "isLessOrEqualTo",
    args: [2],
    good: 2,
    bad: 3,
    fails: `The checked value (3) is not less than or equal to the given value (2).
The checked value:
\t3
The given value: less than or equal to
\t2`,
    negated:
      `The checked value (2) is less than or equal to the given value (2) whereas it should not be.
The checked value:
\t2
The given value: strictly greater than
\t2`,
  },
  {
    name: "isInRange",
    args: [1, 12],
    good: 12,
    bad: 13,
    fails: `The checked value (13) is above the range from 1 to 12.
The checked value:
\t13`,
    negated: `The checked value (12) is in the range from 1 to 12 whereas it should not be.
The checked value:
\t12`,
  },
  {
    name: "isCloseTo",
    args: [10, 0.5],
    good: 10.5,
    bad: 12,
    fails:
      `The checked value (12) is 2 away from the expected value (10), more than the tolerance of 0.5.
The checked value:
\t12
The expected value: close to
\t10`,
    negated:
      `The checked value (10.5) is 0.5 away from the given value (10), within the tolerance of 0.5, whereas it should not be.
The checked value:
\t10.5
The expected value: far from
\t10`,
  },
  {
    name: "isInteger",
    good: 1n,
    bad: 1.5,
    fails: `The checked value (1.5) is not an integer.
The checked value:
\t1.5`,
    negated: `The checked value (1n) is an integer whereas it should not be.
The checked value:
\t1n`,
  },
  {
    name: "isFinite",
    good: 1,
    bad: -Infinity,
    fails: `The checked value (-Infinity) is not finite.
The checked value:
\t-Infinity`,
    negated: `The checked value (1) is finite whereas it should not be.
The checked value:
\t1`,
  },
  {
    name: "isNaN",
    good: NaN,
    bad: 1,
    fails: `The checked value (1) is not NaN.
The checked value:
\t1`,
    negated: `The checked value (NaN) is NaN whereas it should not be.
The checked value:
\tNaN`,
  },
  {
    name: "hasFlag",
    args: [6],
    good: 7,
    bad: 3,
    fails: `The checked value (3) does not have the expected flag (6). It lacks the bits 0b100.
The checked value:
\t3
The expected value: with the flag
\t6`,
    negated: `The checked value (7) has the given flag (6) whereas it should not.
The checked value:
\t7
The expected value: without the flag
\t6`,
  },
  {
    name: "isGreaterThan",
    args: [2],
    good: 3,
    bad: 2,
    fails: `The checked value (2) is not strictly greater than the given value (2).
The checked value:
\t2
The given value: strictly greater than
\t2`,
    negated:
      `The checked value (3) is strictly greater than the given value (2) whereas it should not be.
The checked value:
\t3
The given value: less than or equal to
\t2`,
  },
  {
    name: "isLessThan",
    args: [2n],
    good: 1n,
    bad: 2n,
    fails: `The checked value (2n) is not strictly less than the given value (2n).
The checked value:
\t2n
The given value: strictly less than
\t2n`,
    negated:
      `The checked value (1n) is strictly less than the given value (2n) whereas it should not be.
The checked value:
\t1n
The given value: greater than or equal to
\t2n`,
  },
  {
    name: "isCloseTo",
    args: [[1, 2, 3], 0.25],
    good: Float32Array.of(1.25, 2, 3),
    bad: [1.5, 2, 4],
    fails:
      `The checked array is not close to the expected one: 2 numbers are off by more than the tolerance of 0.25. The largest error is 1, at [2]: 4 instead of 3. The differences:
\t[0]: 1.5 instead of 1
\t[2]: 4 instead of 3
The checked array:
\t[1.5, 2, 4] (3 items)
The expected value: close to
\t[1, 2, 3] (3 items)`,
    negated:
      `The checked typed array (new Float32Array([1.25, 2, 3])) is within 0.25 of the given array ([1, 2, 3]) whereas it should not be.
The checked typed array:
\tnew Float32Array([1.25, 2, 3]) (3 items)
The expected value: far from
\t[1, 2, 3] (3 items)`,
  },
];
