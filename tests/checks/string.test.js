import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import fc from "fast-check";
import { headOf, messageOf, misuseOf, passes, SEEDED } from "../support.js";

const stringOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });

test("matchesWildcards agrees with a regular expression", () => {
  const property = fc.property(stringOf("ab😀\n", 8), stringOf("ab😀**?", 6), (text, pattern) => {
    const oracle = new RegExp(`^${pattern.replaceAll("?", ".").replaceAll("*", ".*")}$`, "su");
    assert.equal(passes(() => check(text).matchesWildcards(pattern)), oracle.test(text));
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});

test("matchesWildcards never backtracks, and takes a visible character for a ?", () => {
  const text = "a".repeat(200_000);
  assert.ok(!passes(() => check(text).matchesWildcards(`${"*a".repeat(50)}*b*`)));
  assert.ok(passes(() => check(`${text}b.`).matchesWildcards(`*${"a?".repeat(40)}b*`)));
  check("e\u0301👍🏽👩‍👩‍👧🇫🇷(.)").matchesWildcards("????(.)");
});

test("a global or sticky pattern is searched from the start and keeps its lastIndex", () => {
  for (const pattern of [/a/g, /a/y]) {
    pattern.lastIndex = 3;
    check("ab").matches(pattern).and.matches(pattern);
    assert.equal(pattern.lastIndex, 3);
  }
});

test("letters, digits and case work in other scripts", () => {
  for (const letter of ["ж", "語", "𝒜", "कि", "\u1112\u1161\u11ab"]) check(letter).isALetter();
  for (const other of ["", "\u0301", "😀", "1"]) assert.ok(!passes(() => check(other).isALetter()));
  check("ΟΔΟΣ").isEqualIgnoringCase("οδοσ").and.isEqualIgnoringCase("οδος");
  assert.match(
    headOf(() => check("\u00c9").isEqualIgnoringCase("e\u0301")),
    /also differ in Unicode normalization/,
  );
});

test("a character has up to 10,000 marks, and millions still give a message", () => {
  const marked = (marks) => "東" + "\u0301".repeat(marks);
  assert.ok(passes(() => check(marked(10_000)).isALetter()));
  assert.ok(!passes(() => check(marked(10_001)).isALetter()));
  assert.match(
    messageOf(() => check(marked(5e6)).hasSize(1)),
    /has a size of 5000001 instead of 1/,
  );
});

test("asLines keeps empty lines but the one after the last line end", () => {
  assert.deepEqual(["", "\n", "a\r\n\r\nb"].map((text) => check(text).asLines().value), [[], [""], [
    "a",
    "",
    "b",
  ]]);
});

test("asJson gives the position of the fault on every runtime", () => {
  const faults = [
    ["", "end at line 1, column 1 (index 0)"],
    ['{"a":[1,{}],\r\n"b" 2}', '"2" at line 2, column 5 (index 18)'],
    ['["a\nb"]', '"\\n" at line 1, column 4 (index 3)'],
    ['"\\x"', '"\\\\" at line 1, column 2 (index 1)'],
    ["[01]", '"1" at line 1, column 3 (index 2)'],
    ["[] 😀", '"😀" at line 1, column 4 (index 3)'],
    ["[".repeat(100_000), "end at line 1, column 100001 (index 100000)"],
  ];
  for (const [text, where] of faults) {
    assert.equal(
      headOf(() => check(text).asJson()).replace(/^The checked string \(.*\) is/, "It is"),
      `It is not valid JSON: unexpected ${where}.`,
    );
  }
});

test("contains names the missing parts, and its follow-ups combine", () => {
  check("tea, jam").contains("tea", "jam").once().inThatOrder();
  assert.equal(
    headOf(() => check("tea").contains("t", "x", "y")),
    `The checked string ("tea") does not contain all of the expected values ("t", "x", "y").
\tmissing: "x"
\tmissing: "y"`,
  );
  assert.ok(!passes(() => check("aaa").contains("aa").once()));
  assert.ok(!passes(() => check("aba").contains("ab", "ba").inThatOrder()));
});

test("an empty needle is a misuse", () => {
  for (const name of ["contains", "containsNoneOf", "startsWith", "endsWith"]) {
    assert.equal(
      misuseOf(() => check("a")[name]("")),
      `Cannot use ${name}: an empty string verifies nothing. Give it some text.`,
    );
  }
  assert.match(
    misuseOf(() => check("a").matches(new RegExp(""))),
    /an empty pattern matches every string/,
  );
});

test("a long text shows the place that comes nearest to the missing part", () => {
  const text = `${"hello ".repeat(2000)}Hello World${" bye".repeat(2000)}`;
  assert.match(messageOf(() => check(text).contains("hello world!")), /Hello World bye/);
});
