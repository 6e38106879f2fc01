import assert from "node:assert/strict";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import fc from "fast-check";
import { headOf, messageOf, misuseOf, passes, SEEDED } from "../support.js";

const LINE_ENDS = { ignoringLineEnds: true }, WHITE_SPACE = { ignoringWhiteSpace: true };

/** Two strings, and whether they are equal under ignoringLineEnds and under ignoringWhiteSpace. */
const PAIRS = [
  ["a\r\nb\rc", "a\nb\nc", true, true],
  ["a\r\n\r\nb", "a\nb", false, true],
  ["a\n\rb", "a\nb", false, true],
  ["a\n", "a", false, true],
  [" a \t\u00a0b\n", "a b", false, true],
  [" \n", "", false, true],
  ["a b", "ab", false, false],
  ["a\r\nb", "a\nc", false, false],
];

/** More than the quick path tries against each other, so that they are paired by their hashes. */
const crowd = (text) => Array.from({ length: 70 }, (_, id) => ({ id, text }));

const PLACES = [
  (text) => text,
  (text) => ({ lines: [new Map([["key", text]])] }),
  (text) => new Error(text),
  (text) => new Set([text, "x", "y"]),
  (text, isExpected) => new Set(isExpected ? crowd(text).reverse() : crowd(text)),
  (text, isExpected) => [isExpected ? match.containing(text) : [text]],
];

test("the options hold at any depth, for one check and for all", () => {
  for (const [a, b, ...verdicts] of PAIRS) {
    for (const [index, options] of [LINE_ENDS, WHITE_SPACE].entries()) {
      const lax = check.configure(options), isEqual = verdicts[index];
      for (const put of PLACES) {
        const actual = put(a, false), expected = put(b, true);
        assert.deepEqual(
          [
            () => check(actual).isEqualTo(expected, options),
            () => check([actual, 0]).isEquivalentTo([0, expected], options),
            () => check({ actual }).hasFieldsWithSameValues({ actual: expected }, options),
            () => lax([actual, 0]).contains(0, expected),
            () => lax(actual).not.isEqualTo(expected),
            () => check(actual).isEqualTo(expected),
          ].map(passes),
          [isEqual, isEqual, isEqual, isEqual, !isEqual, false],
          JSON.stringify([a, b, options, `${put}`]),
        );
      }
    }
  }
});

test("keys stay exact, and a check may turn a default off", () => {
  const lax = check.configure(WHITE_SPACE);
  assert.ok(!passes(() => lax({ "a ": 1 }).isEqualTo({ a: 1 })));
  assert.ok(!passes(() => lax(new Map([["a ", 1]])).isEqualTo(new Map([["a", 1]]))));
  assert.ok(!passes(() => lax("a ").isEqualTo("a", { ignoringWhiteSpace: false })));
  assert.ok(passes(() => lax("a ").isEqualTo("a", LINE_ENDS)));
  assert.equal(
    misuseOf(() => check("a").isEqualTo("a", { ignoringLineEnds: 1 })),
    "Cannot use isEqualTo: it needs true or false for ignoringLineEnds, and got 1.",
  );
});

test("the message shows only the differences that count", () => {
  assert.equal(
    messageOf(() => check("a\r\nb\r\nc").isEqualTo("a\nb\nd", LINE_ENDS)),
    `The checked string ("a\\r\\nb\\r\\nc") is different from the expected one ("a\\nb\\nd"). The first difference is at line 3, column 1 (- checked, + expected):
\t  1 | a
\t  2 | b
\t- 3 | c
\t+ 3 | d`,
  );
  assert.equal(
    messageOf(() => check({ s: "a  b c", t: " a" }).isEqualTo({ s: "a b C", t: "a" }, WHITE_SPACE)),
    `The checked object is different from the expected one, at .s: "a  b c" instead of "a  b C" (they differ only in case).
The checked object:
\t{ s: "a  b c", t: " a" }
The expected value:
\t{ s: "a b C", t: "a" }`,
  );
  assert.equal(
    messageOf(() => check("a  b").not.isEqualTo("a b", WHITE_SPACE)),
    `The checked string ("a  b") is equal to the given one ("a b") whereas it should not be.
The checked string:
\t"a  b"
The expected value: different from
\t"a b"`,
  );
});

test("the diff keeps the lines of the checked text, whatever words were added or taken", () => {
  const page = "\n<ul>\n  <li>tea</li>\n  <li>jam</li>\n  <li>ham</li>\n</ul>\n";
  const changedLines = (...items) => {
    const expected = `<ul> ${items.map((item) => `<li>${item}</li>`).join("\t")} </ul>`;
    return messageOf(() => check(page).isEqualTo(expected, WHITE_SPACE)).match(/(?<=^\t)[-+].*/gm);
  };
  assert.deepEqual(changedLines("tea", "bun", "ham"), [
    "- 4 |   <li>jam</li>",
    "+ 4 |   <li>bun</li>",
  ]);
  assert.deepEqual(changedLines("tea", "ham"), ["- 4 |   <li>jam</li>"]);
  assert.deepEqual(changedLines("tea", "jam", "bun", "ham"), [
    "- 4 |   <li>jam</li>",
    "+ 4 |   <li>jam</li>\\t<li>bun</li>",
  ]);
});

test("the excerpts of two long texts hold the difference", () => {
  const text = (indent, end, last) => `${indent}same${end}`.repeat(200) + last + end.repeat(99);
  for (const [options, indent] of [[LINE_ENDS, ""], [WHITE_SPACE, " ".repeat(9)]]) {
    const actual = indent.repeat(9) + text(indent, "\r\n", "tea");
    const [line] = headOf(() => check(actual).isEqualTo(text("", "\n", "jam"), options)).split(
      "\n",
    );
    assert.match(line, /tea.*jam.*The first difference is at line 201,/);
  }
});

test("the place of a changed word is told, however the texts are spaced", () => {
  const space = fc.constantFrom(" ", "  ", "\t", " \t ");
  const spaces = fc.array(fc.tuple(space, space), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(spaces, fc.nat(), (spaces, at) => {
      const [actual, expected] = ["x", "y"].map((mark, side) =>
        spaces.map((pair, index) => pair[side] + (index === at % spaces.length ? mark : index))
          .join("")
      );
      assert.match(
        headOf(() => check(actual).isEqualTo(expected, WHITE_SPACE)),
        new RegExp(`The first difference is at index ${actual.indexOf("x")}\\.$`),
      );
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test("a comparer of strings decides, and its difference is shown", () => {
  const options = { ...WHITE_SPACE, comparers: [[String, (a, b) => a === b]] };
  assert.match(headOf(() => check("a ").isEqualTo("a", options)), /differ only in white space/);
});
