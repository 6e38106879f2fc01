import assert from "node:assert/strict";
import { test } from "node:test";
import { explained, HINT, numbers, rowsOf, unequal } from "./support.js";

const LEGEND = "(- checked, + expected):";
const diffOf = (a, b) => explained(a, b).split("\n\t").slice(1).join("\n");

const NOTES = [
  ["paid", "shipped", ""],
  ["東京", "大阪", ""],
  ["tea", "ten", "The first difference is at index 2."],
  ["Tea", "tea", "They differ only in case."],
  ["a b", "a  b", "They differ only in white space. The first difference is at index 2."],
  [
    "\u00e9",
    "e\u0301",
    "They differ only in Unicode normalization. The first difference is at index 0 (U+00E9 instead of U+0065).",
  ],
  ["a😀", "a😁", "The first difference is at index 1 (U+1F600 instead of U+1F601)."],
  ["\u0441at", "cat", "The first difference is at index 0 (U+0441 instead of U+0063)."],
  [
    "I ❤",
    "I ❤️",
    "They differ only in invisible characters. The first difference is at index 3 (nothing instead of U+FE0F).",
  ],
  [
    "id = 1 AND n = 2",
    "id = 3 AND n = 4",
    "The first difference is at index 5, and another at 15.",
  ],
];

test("short strings say where they differ, unless that says nothing", () => {
  for (const [a, b, note] of NOTES) assert.equal(explained(a, b), note);
});

test("up to 60 characters two strings print whole, and beyond that as a diff alone", () => {
  const message = (length) => unequal("a".repeat(length - 1) + "X", "a".repeat(length - 1) + "Y");
  assert.match(message(60), /index 59\.\nThe checked string:\n/);
  assert.equal(
    message(61),
    `The checked string (…"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaX") is different from the expected one (…"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaY"). The first difference is at index 60 ${LEGEND}
\t- ${"a".repeat(60)}X
\t+ ${"a".repeat(60)}Y
\t  ${" ".repeat(60)}^`,
  );
});

test("a long line shows a window round the difference", () => {
  const text = (middle) => "a".repeat(5000) + middle + "b".repeat(5000);
  const [before, after] = ["a".repeat(51), "b".repeat(52)];
  assert.equal(
    diffOf(text("X"), text("Y")),
    `- …${before}X${after}…\n+ …${before}Y${after}…\n${" ".repeat(54)}^`,
  );
  assert.ok(unequal(text("X"), text("Y")).endsWith(HINT));
});

test("each changed span of a line is pointed out, in the columns that it takes", () => {
  assert.equal(
    diffOf("注文: 3 個、合計 900 円\n", "注文: 4 個、合計 1200 円\n"),
    `- 1 | 注文: 3 個、合計 900 円
    |       ^          ^^^
+ 1 | 注文: 4 個、合計 1200 円
    |       ^          ^^^^`,
  );
  const line = (odd) => numbers(2000).map((n) => n % 100 === 50 ? odd : `n${n}`).join(" ");
  assert.match(
    diffOf(line("x"), line("y")),
    /^( {2}at index \d+:\n- .*\n\+ .*\n +\^\n){4} {2}… 16 more changes$/,
  );
});

test("several lines get numbered hunks, with the equal lines between them folded", () => {
  const lines = numbers(100).map((n) => `row ${n + 1}`);
  assert.equal(
    explained(lines.with(50, "other").join("\n"), lines.toSpliced(80, 0, "new").join("\n")),
    `The first difference is at line 51, column 1 ${LEGEND}
\t   48 | row 48
\t   49 | row 49
\t   50 | row 50
\t-  51 | other
\t+  51 | row 51
\t   52 | row 52
\t   53 | row 53
\t   54 | row 54
\t      | … 23 equal lines
\t   78 | row 78
\t   79 | row 79
\t   80 | row 80
\t+  81 | new
\t   81 | row 81
\t   82 | row 82
\t   83 | row 83`,
  );
  const many = unequal(lines.map((line, n) => n % 5 ? line : "x").join("\n"), lines.join("\n"));
  assert.match(many, /\n\t… 11 more changed places\n/);
  assert.ok(rowsOf(many) <= 25);
});

const DIFFS = [
  ['say "hi" \\o/\nx', 'say "hi" \\o/\ny', '  1 | say "hi" \\o/\n- 2 | x\n+ 2 | y'],
  ["a\nb", "a\nb\nc", "  1 | a\n  2 | b\n+ 3 | c"],
  ["", "a\nb", "+ 1 | a\n+ 2 | b"],
  ["a\n", "a", "- 1 | a\\n\n    |  ^^\n+ 1 | a"],
  ["a \nb", "a\nb", "- 1 | a\\u0020\n    |  ^^^^^^\n+ 1 | a\n  2 | b"],
  ["a\tb\n", "a\\tb\n", "- 1 | a\\tb\n+ 1 | a\\\\tb"],
  ["\ufeffa,b\n", "a,b\n", "- 1 | \\ufeffa,b\n    | ^^^^^^\n+ 1 | a,b"],
  ["\x1b[2J\n", "p\u0430y\n", "- 1 | \\u001b[2J\n+ 1 | p\\u0430y"],
  ["a\r\nb\r\n", "a\r\nc\r\n", "  1 | a\n- 2 | b\n+ 2 | c"],
  ["a\nb\r\n", "a\nb\n", "  1 | a\n- 2 | b\\r\\n\n    |  ^^\n+ 2 | b\\n"],
];

test("a diff escapes only what would not show, or would pass for something else", () => {
  for (const [a, b, diff] of DIFFS) assert.equal(diffOf(a, b), diff);
});

test("line ends that differ throughout are told once", () => {
  assert.equal(
    explained("a\r\nb\r\nc", "a\nb\nc"),
    `They differ only in line ends (\\r\\n instead of \\n). The first difference is at line 1, column 2 ${LEGEND}
\t- 1 | a\\r\\n
\t    |  ^^
\t+ 1 | a\\n`,
  );
  assert.equal(diffOf("a\r\nb\r\nc", "a\nb\nd"), "  1 | a\n  2 | b\n- 3 | c\n+ 3 | d");
});

test("a text inside a value gets its diff under its path, and no dump follows", () => {
  assert.equal(
    unequal([{ id: 7, n: 1, body: "a\nb" }], [{ id: 7, n: 2, body: "a\nc" }]),
    `The checked array ([{ id: 7, n: 1, body: "a\\nb" }]) is different from the expected one ([{ id: 7, n: 2, body: "a\\nc" }]). 2 differences found:
\t[0].n: 1 instead of 2, in { id: 7, … }
\t[0].body: the first difference is at line 2, column 1, in { id: 7, … } ${LEGEND}
\t    1 | a
\t  - 2 | b
\t  + 2 | c
${HINT}`,
  );
});

test("a long URL is compared as its text", () => {
  const url = (page) =>
    new URL(`https://shop.example/orders?size=20&sort=created_at&page=${page}&direction=asc`);
  assert.equal(diffOf(url(1), url(2)), `- ${url(1)}\n+ ${url(2)}\n${" ".repeat(59)}^`);
});

test("a text's own ellipsis is not taken for a cut", () => {
  for (const [a, b] of [["wait…\na", "wait…\nb"], ["a\n…one", "a\ntwo…"], ["a\nwait…\n", "a\n"]]) {
    assert.ok(!unequal(a, b).includes(HINT), unequal(a, b));
  }
  const long = (letter) => letter.repeat(200);
  for (
    const [a, b] of [[`${long("x")}\na`, `${long("x")}\nb`], [long("x"), "y"], ["x", long("y")]]
  ) {
    assert.ok(unequal(a, b).endsWith(HINT), unequal(a, b));
  }
});

test("a line that is cut only at its start gets the advice to print in full", () => {
  const line = (end) => "1234567890".repeat(3) + end.repeat(85);
  const message = unequal(line("x"), line("y"));
  assert.match(message, /\n\t- …\d+x{85}\n\t\+ …\d+y{85}\n/);
  assert.ok(message.endsWith(HINT));
});

test("the pointer is under the whole of a flag, and under a letter whose mark differs", () => {
  const lead = "x ".repeat(31);
  const pointer = (a, b) => diffOf(lead + a, lead + b).split("\n").at(-1).slice(2 + lead.length);
  assert.equal(pointer("🇫🇷 a", "🇫🇮 a"), "^^");
  assert.equal(pointer("กิ a", "กี a"), "^");
});
