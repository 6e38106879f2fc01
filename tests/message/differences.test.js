import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { headOf, messageOf } from "../support.js";

const explained = (a, b) => headOf(() => check(a).isEqualTo(b)).replace(/^.*?(one|value)\. ?/, "");
const numbers = (length) => Array.from({ length }, (_, n) => n);

test("strings say where they differ, and when only in case, space, line ends or normalization", () => {
  assert.equal(explained("tea", "ten"), "The first difference is at index 2.");
  assert.equal(
    explained("Tea", "tea"),
    "They differ only in case. The first difference is at index 0.",
  );
  assert.equal(
    explained("a b", "a  b"),
    "They differ only in white space. The first difference is at index 2.",
  );
  assert.equal(
    explained("\u00e9", "e\u0301"),
    "They differ only in Unicode normalization. The first difference is at index 0 (U+00E9 instead of U+0065).",
  );
  assert.equal(
    explained("a😀", "a😁"),
    "The first difference is at index 1 (U+1F600 instead of U+1F601).",
  );
  assert.equal(
    explained("a\r\nb", "a\nb"),
    `They differ only in line ends. The first difference is at line 1, column 2 (- checked, + expected):
\t- "a\\r\\n"
\t+ "a\\n"
\t  "b"`,
  );
});

test("a long string shows a window round the difference", () => {
  const [before, after] = ["a".repeat(30), "b".repeat(29)];
  const text = (middle) => "a".repeat(5000) + middle + "b".repeat(5000);
  assert.equal(
    explained(text("X"), text("Y")),
    `The first difference is at index 5000 (- checked, + expected):
\t- … 4970 more "${before}X${after}" … 4971 more
\t+ … 4970 more "${before}Y${after}" … 4971 more`,
  );
  assert.equal(
    explained([text("X")], [text("x")]),
    `1 difference found:\n\t[0]: … 4970 more "${before}X${after}" … 4971 more instead of ` +
      `… 4970 more "${before}x${after}" … 4971 more, at index 5000 (they differ only in case)`,
  );
});

test("several lines get a line diff with context", () => {
  const lines = numbers(100);
  assert.equal(
    explained(lines.with(50, "x").join("\n"), lines.toSpliced(80, 0, "new").join("\n")),
    `The first difference is at line 51, column 1 (- checked, + expected):
\t  … line 49
\t  "48\\n"
\t  "49\\n"
\t- "x\\n"
\t+ "50\\n"
\t  "51\\n"
\t  "52\\n"
\t  … line 79
\t  "78\\n"
\t  "79\\n"
\t+ "new\\n"
\t  "80\\n"
\t  "81\\n"`,
  );
  const sparse = lines.map((n) => n % 10 === 0 ? "x" : n);
  assert.match(explained(sparse.join("\n"), lines.join("\n")), /\n\t… 5 more places differ$/);
});

test("an item inserted in a long array is one difference, and both blocks are cut round it", () => {
  const message = messageOf(() =>
    check(numbers(10_000).toSpliced(5000, 0, -1)).isEqualTo(numbers(10_000))
  );
  assert.match(message, /1 difference found:\n\t\[5000\]: extra, found -1\n/);
  assert.match(
    message,
    /… 4950 more, 4950,[^]* 4999,\s+-1,\s+5000,[^]*… 4951 more,\n\t\] \(10001 items\)\n/,
  );
});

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
    `4 differences found:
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
    "1 difference found:\n\t[0]: new Point() instead of new Point /* #2 */() (they are of two classes with the same name)",
  );
  assert.equal(
    explained(new Blob([]), new Blob([])),
    "An instance of Blob equals only itself: use hasSameSequenceOfBytesAs.",
  );
});

test("ten differences are listed, and the rest counted", () => {
  assert.match(
    explained(numbers(25), numbers(25).map(String)),
    /^25 differences found:(\n\t\[\d\].*){10}\n\t… 15 more$/,
  );
});
