import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import { beginCheck, executeCheck } from "@checkthat/check/extend";
import { messageOf, misuseOf, thrownBy } from "../support.js";

const firstLine = (code) => messageOf(code).split("\n")[0];
const unequal = (a, b, options) => firstLine(() => check(a).isEqualTo(b, options));
const printed = (value) => messageOf(() => check(value).isNull()).split("\n\t")[1];

test("a text of up to 40 characters is whole, and a longer one is cut round its difference", () => {
  assert.deepEqual([40, 41].map((length) => firstLine(() => check("a".repeat(length)).isEmpty())), [
    `The checked string ("${"a".repeat(40)}") is not empty.`,
    `The checked string ("${"a".repeat(40)}"…) is not empty.`,
  ]);
  const long = (word) => `${"a".repeat(50)}\n  ${word}\n${"b".repeat(50)}`;
  assert.match(
    unequal(long("tea"), long("tee")),
    /^The checked string \(…"tea"…\) is .* \(…"tee"…\)\./,
  );
});

test("several differences give both values if they are short, and else the first difference", () => {
  const record = (length, n) => ({ a: n, b: `${"x".repeat(length)}${n}` });
  assert.match(
    unequal(record(28, 1), record(28, 2)),
    /^The checked object \(\{ a: 1, b: "x+1" \}\) is/,
  );
  assert.equal(
    unequal(record(29, 1), record(29, 2)),
    "The checked object is different from the expected one, first at .a: 1 instead of 2. 2 differences found:",
  );
});

test("custom checks keep their sentences, also round a built-in one", () => {
  const custom = check.extend({
    isSix: (context) =>
      beginCheck(context).fail("The {checked} is not the {expected}{briefly}:", { details: ["no"] })
        .defineExpectedValue(Buffer.from("6")).endCheck(),
    isComposed: (context) => executeCheck(context, (n) => check(n).isZero(), "It is."),
  });
  assert.equal(
    messageOf(() => custom(5).isSix()),
    `The checked value is not the expected iterable{briefly}:
\tno
The checked value:
\t5
The expected value:
\tBuffer.from([54]) (1 item)`,
  );
  assert.match(
    messageOf(() => custom(5).isComposed()),
    /^The checked value fails isComposed:\n\tThe checked value is not zero\.\n/,
  );
});

test("bytes print as text if they are UTF-8 without stray controls, and else as hex", () => {
  const values = [
    new TextEncoder().encode("é\t\x1b"),
    Buffer.from("a\0"),
    Uint8Array.of(0xc3),
    Int8Array.of(97),
    Uint8Array.of(97).buffer,
  ];
  assert.deepEqual(values.map(printed), [
    'new TextEncoder().encode("é\\t\\u001b") (4 items)',
    "Buffer.from([0x61, 0x00]) (2 items)",
    "new Uint8Array([0xc3]) (1 item)",
    "new Int8Array([97]) (1 item)",
    "new Uint8Array([0x61]).buffer",
  ]);
  assert.match(
    messageOf(() => check(Buffer.from("ab")).isEqualTo(Buffer.from("a\0"))),
    /\[0x61, 0x62\]/,
  );
  const starts = [2 ** 24, 2 ** 24 + 1].map((length) =>
    printed(Buffer.alloc(length, "a")).slice(0, 13)
  );
  assert.deepEqual(starts, ['Buffer.from("', "Buffer.from(["]);
});

test("numbers are summed up under a tolerance, or where more than ten fractions differ", () => {
  const STEM = /^The checked \w+ is different from the expected one/;
  const summary = (...args) => unequal(...args).replace(STEM, "");
  const halves = (length, more = 0.5) => Array.from({ length }, (_, n) => n * 1000 + more);
  assert.equal(
    summary({ a: [1, 2], b: NaN, c: 9, id: 1 }, { a: [1.05, 3], b: 0, c: 0, id: 7 }, {
      tolerance: 0.1,
      ignoring: ["id"],
    }),
    ": 3 numbers are off by more than the tolerance of 0.1. The largest error is NaN, at .b: NaN instead of 0. The differences:",
  );
  assert.equal(
    summary([[1, 2]], [[1, 3]], { tolerance: { rel: 0.1 } }),
    ": 1 number is off by more than the tolerance of { rel: 0.1 }. Its error is 1, at [0][1]: 2 instead of 3. The differences:",
  );
  assert.match(
    summary(halves(11), halves(11, 0.25)),
    /^: 11 numbers are off\. The largest error is 0\.25/,
  );
  const others = [
    [halves(10), halves(10, 0.25)],
    [halves(11, 1), halves(11, 2)],
    [[1, "a"], [2, "b"], { tolerance: 0.1 }],
    [[1, 5], [2], { tolerance: 0.1 }],
    [new Set([1, 5]), new Set([2, 6]), { tolerance: 0.1 }],
  ];
  for (const pair of others) assert.doesNotMatch(summary(...pair), /\boff\b/);
});

test("runnerDiff asks for the runner's diff just where that would be true", () => {
  class Point {
    constructor(x) {
      this.x = x;
    }
  }
  class Hidden {
    #x;
    constructor(x) {
      this.#x = x;
    }
    get x() {
      return this.#x;
    }
  }
  const diffing = check.configure({ runnerDiff: true, comparers: [[URL, () => true]] });
  const shows = ([a, b, options]) => thrownBy(() => diffing(a).isEqualTo(b, options)).showDiff;
  const long = (length) => Array.from({ length }, (_, n) => n);
  const truthful = [
    ["a", "b"],
    [{ at: new Date(0), list: [/a/] }, { at: new Date(1), list: [] }],
    [new Point(1), new Point(2)],
    [new Map([[1, 1]]), new Map([[1, 2]])],
    [long(19_998), []],
  ];
  const misleading = [
    [long(19_999), []],
    [{ a: 1, b: 1 }, { a: match.any(Number), b: 2 }],
    [{ a: 1, b: 1 }, { a: 2, b: 2 }, { ignoring: ["a"] }],
    [[1, 1], [1.01, 2], { tolerance: 0.1 }],
    [[0, 1], [-0, 2]],
    [[Symbol()], [Symbol()]],
    [[1n], [2n]],
    [new Hidden(1), new Hidden(2)],
    [new Set([1, 2]), new Set([2, 3])],
    [[new URL("https://a.example"), 1], [new URL("https://b.example"), 2]],
  ];
  assert.deepEqual(truthful.map(shows), truthful.map(() => true));
  assert.deepEqual(misleading.map(shows), misleading.map(() => false));
  assert.equal(thrownBy(() => diffing([1, 2]).isEquivalentTo([2, 3])).showDiff, false);
  assert.equal(thrownBy(() => check("a").isEqualTo("b")).showDiff, false);
  assert.match(misuseOf(() => check.configure({ runnerDiff: 1 })), /true or false for runnerDiff/);
});

test("an inner failure whose message was reworded is shown as it now reads", () => {
  const reworded = (item) => {
    const error = thrownBy(() => check(item).isZero());
    error.message = "The till is not empty.";
    throw error;
  };
  const message = messageOf(() => check([1]).allSatisfy(reworded));
  assert.match(message, /The till is not empty/);
  assert.doesNotMatch(message, /is not zero/);
});

test("a value that throws when it is asked for its kind still gets its message", () => {
  const refuse = () => assert.fail("asked");
  const proxy = new Proxy(function send() {}, { getOwnPropertyDescriptor: refuse });
  assert.match(firstLine(() => check(proxy).isNull()), /^The checked code .*is not null\.$/);
  const fake = { _isAMomentObject: true, valueOf: refuse };
  assert.match(firstLine(() => check(fake).isNull()), /^The checked object .*is not null\.$/);
});
