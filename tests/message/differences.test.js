import assert from "node:assert/strict";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import { differencesIn, messageOf } from "../support.js";
import { changed, user, users } from "./everyday.js";
import { explained, numbers } from "./support.js";

test("changes among repeated items are reported by position", () => {
  assert.equal(
    explained([1, 0, 0, 0, 1], [0, 0, 0, 0, 0]),
    "2 differences found:\n\t[0]: 1 instead of 0\n\t[4]: 1 instead of 0",
  );
});

test("Maps name their keys, and Sets their nearest members", () => {
  assert.equal(
    explained(
      new Map([["a", 1], [{ id: 1 }, 1], ["c", 1]]),
      new Map([["a", 2], [{ id: 1 }, 2], ["d", 1]]),
    ),
    `first at .get("a"): 1 instead of 2. 4 differences found:
\t.get("a"): 1 instead of 2
\t.get({ id: 1 }): 1 instead of 2
\t.get("d"): missing, expected 1
\t.get("c"): extra, found 1`,
  );
  assert.equal(
    explained(new Set([1, { id: 1, n: 1 }, [1, 2]]), new Set([[1, 3], { id: 1, n: 2 }, 2])),
    `4 differences found:
\t[item 2][1]: 2 instead of 3
\t[item 1].n: 1 instead of 2
\tmissing, expected 2
\t[item 0]: extra, found 1`,
  );
});

test("a difference of class, or of identity, is put in words", () => {
  const twin = () => new class Point {}();
  assert.equal(explained(twin(), {}), "It is an instance of Point, not a plain object.");
  assert.equal(
    explained([twin()], [twin()]),
    "at [0]: new Point() instead of new Point /* #2 */() (they are of two classes with the same name).",
  );
  assert.equal(
    explained(new Blob([]), new Blob([])),
    "An instance of Blob equals only itself: use hasSameSequenceOfBytesAs.",
  );
});

test("ten differences are listed, and the rest counted", () => {
  assert.match(
    explained(numbers(25), numbers(25).map(String)),
    /^first at \[0\]: 0 instead of "0"\. 25 differences found:(\n\t\[\d\].*){10}\n\t… 15 more differences$/,
  );
});

const ORDERS = [
  [[1, 2], [2, 1], "[0] and [1] are swapped: 1 and 2"],
  [[1, 9, 3, 4, 2], [1, 2, 3, 4, 9], "[1] and [4] are swapped: 9 and 2"],
  [[4, 3, 2, 1], [1, 2, 3, 4], "the 4 items are reversed: 4 is first instead of last"],
  [[1, 2, 3, 4], [2, 3, 4, 1], "1 is at [0] instead of [3]"],
  [
    [3, 1, 5, 2, 4, 6],
    [1, 2, 3, 4, 5, 6],
    "3 is at [0] instead of [2]; 5 is at [2] instead of [4]",
  ],
  [{ tags: ["b", "a"] }, { tags: ["a", "b"] }, '.tags: [0] and [1] are swapped: "b" and "a"'],
];

test("an order that differs is one difference", () => {
  for (const [a, b, line] of ORDERS) {
    assert.equal(explained(a, b), `Only the order differs: ${line}.`);
  }
  assert.equal(explained([2, 1, 1], [1, 2, 2]).split("\n")[0], "3 differences found:");
});

test("records find their partners by their ids, wherever they have moved", () => {
  assert.equal(
    explained(changed(users().reverse(), (list) => list[9].role = "guest"), users()),
    `the 50 items are reversed: { id: 50, name: "Jun Novak", … } is first instead of last. 2 differences found:
\tthe 50 items are reversed: { id: 50, name: "Jun Novak", … } is first instead of last
\t[9].role: "guest" instead of "member", in { id: 41, name: "Ann Novak", … }`,
  );
  assert.equal(
    explained(changed(users().toSpliced(5, 1), (list) => list[5].active = false), users()),
    `first at [5]: missing, expected { id: 6, … 6 more fields }. 2 differences found:
\t[5]: missing, expected { id: 6, name: "Femi Lee", … }
\t[5].active: false instead of true, in { id: 7, name: "Greta Lee", … }`,
  );
});

const remark = (a, b, options) => / \(([^(]*)\)\.?$/.exec(explained(a, b, options))?.[1];

test("a key seems renamed if it is spelled alike, or alone has the same telling value", () => {
  const renamed = (key) => `the key seems renamed: found ${key}`;
  assert.equal(remark({ user_id: 1 }, { userId: 2 }), renamed("user_id"));
  assert.equal(remark({ "content-type": 1 }, { ContentType: 1 }), renamed('"content-type"'));
  assert.equal(remark({ mail: "a@b.c" }, { email: "a@b.c" }), renamed("mail"));
  assert.equal(remark({ paid: true }, { shipped: true }), undefined);
  assert.equal(remark({ a: "x", b: "x" }, { c: "x" }), undefined);
  assert.equal(remark({ userId: 1 }, { userId: 1, user_id: 1 }), undefined);
  assert.match(explained(new Map([["Tea", 1]]), new Map([["tea", 1]])), /renamed: found Tea/);
  assert.match(
    messageOf(() => check({ user_id: 7 }).hasFieldsWithSameValues({ userId: 7 })),
    /\.userId: missing, expected 7 \(the key seems renamed: found user_id\)/,
  );
});

test("dates and timestamps say how far apart they are", () => {
  assert.equal(explained(new Date(3_600_000), new Date(0)), "It is 1h later.");
  assert.equal(remark([new Date(0)], [new Date(90_000)]), "1m 30s earlier");
  assert.equal(explained(new Date(NaN), new Date(0)), "");
  assert.equal(explained("2025-01-02T00:00:00Z", "2025-01-01T00:00:00Z"), "It is 1d later.");
  assert.equal(remark(["2025-01-01T10:00:00Z"], ["2025-01-01T11:00:00+01:00"]), "the same moment");
  assert.equal(remark(["2025-01-01T10:00:00"], ["2025-01-01T11:00:00"]), undefined);
});

test("numbers that differ by rounding say so, and no others", () => {
  for (
    const [a, b] of [[0.1 + 0.2, 0.3], [0.1 + 0.2 - 0.3, 0], [Math.fround(0.1), 0.1], [
      1.1 + 5e-13,
      1.1,
    ]]
  ) {
    assert.equal(explained(a, b), "They differ only by rounding: use isCloseTo.");
  }
  for (
    const [a, b] of [
      [1.1 + 2e-12, 1.1],
      [2 ** 53, 2 ** 53 - 1],
      [1e-20, 2e-20],
      [1e13 + 0.5, 1e13],
      [
        16777216.5,
        16777216,
      ],
      [NaN, 0],
    ]
  ) assert.equal(explained(a, b), "", `${a} and ${b}`);
  assert.equal(
    remark([0.1 + 0.2], [0.3]),
    "they differ only by rounding: use match.closeTo or a tolerance",
  );
  assert.equal(remark([0.1 + 0.2], [0.3], { tolerance: 0 }), undefined);
});

test("matchers that hold a value are followed to the difference", () => {
  assert.equal(
    explained({ owner: user(1), tags: ["a", "b"], all: users(), note: { n: 3 } }, {
      owner: match.fields({ role: "guest" }),
      tags: match.unordered(["b", "c"]),
      all: match.containing(match.fields({ id: 4, name: "Dev Lee", role: "guest" })),
      note: match.optional({ n: 4 }),
    }),
    `first at .owner.role: "member" instead of "guest". 5 differences found:
\t.owner.role: "member" instead of "guest"
\t.tags: lacks the item "c"
\t.tags[item 0]: extra, found "a"
\t.all[item 3].role: "member" instead of "guest", in { id: 4, name: "Dev Lee", … }
\t.note.n: 3 instead of 4`,
  );
  assert.equal(
    explained([5, [1]], [match.fields({ a: 1 }), match.containing(1, 1)]),
    `first at [0]: 5 instead of match.fields({ a: 1 }). 2 differences found:
\t[0]: 5 instead of match.fields({ a: 1 })
\t[1]: lacks the item 1`,
  );
});

test("a failure inside match.that keeps its difference", () => {
  const admin = match.that((value) => check(value).isEqualTo({ role: "admin" }));
  const inner = "The checked object is different from the expected one. 1 difference found:";
  assert.equal(
    explained({ role: "guest" }, admin),
    `The matcher says:\n\t${inner}\n\t  .role: "guest" instead of "admin"`,
  );
  assert.equal(
    explained([{ role: "guest" }], [admin]),
    `1 difference found:
\t[0]: { role: "guest" } instead of match.that(() => {…}):
\t  ${inner}
\t    .role: "guest" instead of "admin"`,
  );
});

test("another library's matcher is one difference, and prints by its name", () => {
  class StringContaining {
    sample = "tea";
    asymmetricMatch = (value) => value.includes(this.sample);
  }
  assert.equal(
    explained({ a: "jam" }, { a: new StringContaining() }),
    'at .a: "jam" instead of StringContaining("tea").',
  );
});

test("instances that differ only in a cache point to comparers", () => {
  class Square {
    _area = null;
    constructor(side) {
      this.side = side;
    }
    area() {
      return this._area ??= this.side ** 2;
    }
  }
  const used = changed(new Square(2), (square) => square.area());
  assert.equal(
    explained(used, new Square(2)),
    `at ._area: 4 instead of null.
\tThat looks like a cache. If it is, say how the class compares: check.configure({ comparers }).`,
  );
  assert.doesNotMatch(explained(used, new Square(3)), /cache/);
  assert.doesNotMatch(explained({ _area: 4 }, { _area: null }), /cache/);
});

test("a user's printer stands for the fields, unless it would hide the difference", () => {
  class Money {
    constructor(cents) {
      this.cents = cents;
    }
  }
  const lineWith = (print, a, b) =>
    differencesIn(() =>
      check.configure({ printers: [[Money, print]] })([new Money(a)]).isEqualTo([new Money(b)])
    )[0];
  const euros = ({ cents }) => `€${Math.round(cents / 100)}`;
  assert.equal(lineWith(euros, 100, 200), "[0]: €1 instead of €2");
  assert.equal(lineWith(euros, 100, 101), "[0].cents: 100 instead of 101");
  assert.equal(lineWith(() => assert.fail(), 100, 200), "[0].cents: 100 instead of 200");
  assert.equal(
    lineWith(({ cents }) => `\x1b[${cents}m`, 1, 2),
    "[0]: \\u001b[1m instead of \\u001b[2m",
  );
});
