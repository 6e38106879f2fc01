import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { check, checkCode, match } from "@checkthat/check";
import { executeCheck } from "@checkthat/check/extend";
import { differencesIn, messageOf, SEEDED } from "../support.js";
import { spyWith } from "./everyday.js";
import { HINT, numbers, rowsOf, unequal } from "./support.js";

const WORDS = ["tea", "order", "42", "SELECT", "<li>", "東京都", "заказ", "😀", "\0", '"', "a_b"];
const words = (maxLength) =>
  fc.array(fc.constantFrom(...WORDS), { maxLength, size: "max" }).map((list) => list.join(" "));
const text = fc.oneof(
  words(3),
  words(80),
  fc.array(words(30), { maxLength: 30, size: "max" }).map((lines) => lines.join("\n")),
);
const key = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom("id", "name", "a", "b", "items", "total", "at") },
  { weight: 1, arbitrary: words(30) },
);
const leaf = fc.oneof(fc.integer(), fc.boolean(), fc.constant(null), words(2), text);
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie("data"), { maxLength: 4 }),
    fc.dictionary(key, tie("data"), { maxKeys: 5, noNullPrototype: true }),
  ),
}));

/** A few generated values, repeated in a list of records that may lie deep. */
const large = fc.tuple(
  fc.array(data, { minLength: 1, maxLength: 3 }),
  fc.integer({ min: 1, max: 60 }),
  fc.array(key, { maxLength: 20 }),
).map(([samples, length, keys]) =>
  keys.reduce(
    (inner, name) => ({ [name]: inner }),
    numbers(length).map((id) => ({ id, value: structuredClone(samples[id % samples.length]) })),
  )
);

function placesIn(holder, places = []) {
  for (const [name, value] of Object.entries(holder)) {
    if (typeof value === "object" && value !== null) placesIn(value, places);
    else places.push([holder, name]);
  }
  return places;
}

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), leaf), { minLength: 1, maxLength: 3 });

/** A copy with up to three parts changed. Each changed part holds a mark of its own. */
function edited(value, changes) {
  const copy = structuredClone(value), places = placesIn(copy), marks = new Map();
  changes.forEach(([place, at], number) => {
    const [holder, name] = places[place % places.length], old = holder[name];
    if (marks.has(place % places.length)) return;
    const mark = 987650 + number, cut = typeof old === "string" ? at % (old.length + 1) : 0;
    holder[name] = typeof old === "string"
      ? `${old.slice(0, cut)} ${mark} ${old.slice(cut)}`
      : mark;
    marks.set(place % places.length, mark);
  });
  return [copy, [...marks.values()]];
}

function assertOneScreen(message) {
  assert.ok(rowsOf(message) <= 25, `${rowsOf(message)} rows:\n${message}`);
  assert.ok(message.split(".inFull()").length <= 2, message);
  assert.doesNotMatch(message.replace(/[\n\t]/g, ""), /\p{Cc}/u);
}

const FEWER = { ...SEEDED, numRuns: 25, endOnFailure: true };

test("up to three differences fit on one screen, and each of them shows", () => {
  fc.assert(
    fc.property(large, edits, (expected, changes) => {
      const [actual, marks] = edited(expected, changes);
      const message = unequal(actual, expected);
      assertOneScreen(message);
      for (const mark of marks) assert.ok(message.includes(mark), `${mark} in\n${message}`);
    }),
    { ...SEEDED, numRuns: 100, endOnFailure: true },
  );
});

const isLike = (context, other) =>
  executeCheck(context, (value) => check(value).isEqualTo(other), "They are alike.");

const FAILURES = {
  because: (a, b, note) => check(a).as(`${note}.`).because(`${note}.`).isEqualTo(b),
  "a negation": (a) => check(a).not.isEqualTo(structuredClone(a)),
  contains: (a, b) => check([a, 1, a]).contains(b),
  containsExactly: (a, b) => check([1, a]).containsExactly(1, b),
  isOneOf: (a, b) => check(a).isOneOf(b, [b], 3),
  "a partial match": (a, b) => check({ a, other: b }).hasFieldsWithSameValues({ a: b }),
  "a spy": (a, b) => check(spyWith(...numbers(12).map((n) => [n, a]))).wasCalledWith(3, b),
  allSatisfy: (a, b) => check([b, a, b]).allSatisfy((item) => check(item).isEqualTo(b)),
  "match.that": (a, b) => {
    const like = match.that((value) => check(value).isEqualTo(b));
    check({ x: a, y: a, z: a }).isEqualTo({ x: like, y: like, z: like });
  },
  "a custom check": (a, b) => check.extend({ isLike })([numbers(200), a]).isLike([numbers(200), b]),
  "code that throws": (a, b) => checkCode(() => check(a).isEqualTo(b)).doesNotThrow(),
  "soft checks": (a, b, note) =>
    check.all((check) => {
      check(a).isEqualTo(b);
      check(`${note}.`).isEqualTo(`${note}!`);
      check([a]).contains(b);
    }),
};

for (const [name, fail] of Object.entries(FAILURES)) {
  test(`one screen holds the failure of ${name}`, () => {
    fc.assert(
      fc.property(large, edits, text, (expected, changes, note) => {
        const [actual] = edited(expected, changes);
        assertOneScreen(messageOf(() => fail(actual, expected, note)));
      }),
      FEWER,
    );
  });
}

const evaluated = (source, root) => new Function("root", `return ${source}`)(root);

const small = fc.letrec((tie) => ({
  part: fc.oneof(
    { maxDepth: 2 },
    fc.integer({ min: 0, max: 3 }),
    fc.array(tie("part"), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom("id", "a", "b"), tie("part"), { noNullPrototype: true }),
  ),
})).part;
const pool = fc.array(small, { minLength: 1, maxLength: 5 });
const picks = fc.array(fc.nat(), { maxLength: 6 });

/** Whether some part of `root` equals `part`. Aligned items have another index on each side. */
const holds = (root, part) =>
  isDeepStrictEqual(root, part) ||
  (typeof root === "object" && Object.values(root).some((inner) => holds(inner, part)));

test("each listed difference is real", () => {
  fc.assert(
    fc.property(pool, picks, picks, (items, ours, theirs) => {
      const [a, b] = [ours, theirs].map((list) => list.map((n) => items[n % items.length]));
      fc.pre(!isDeepStrictEqual(a, b));
      const lines = differencesIn(() => check(a).inFull().isEqualTo(b)).filter((line) =>
        !line.startsWith("…")
      );
      assert.ok(lines.length > 0);
      for (const line of lines) {
        const [, path = "", change] = /^(?:((?:\[\d+\]|\.\w+)+): )?(.*?)(?: \(the key .*)?$/.exec(
          line,
        );
        const found = evaluated(`root${path}`, a);
        const [, extra] = /^extra, found (.*)/.exec(change) ?? [];
        const [, missing] = /^missing, expected (.*)/.exec(change) ?? [];
        const [, x, y] = /^\[(\d+)\] and \[(\d+)\] are swapped/.exec(change) ?? [];
        if (extra) assert.deepEqual(found, evaluated(extra), line);
        else if (missing) assert.ok(holds(b, evaluated(missing)), line);
        else if (x) assert.notDeepEqual(found[x], found[y], line);
        else if (/ is (at|first) /.test(change)) assert.ok(found.length > 1, line);
        else {
          const [was, wanted] = change.replace(/ \(it is .*/, "").split(" instead of ");
          assert.deepEqual(found, evaluated(was), line);
          assert.notDeepEqual(found, evaluated(wanted), line);
          assert.ok(holds(b, evaluated(wanted)), line);
        }
      }
    }),
    SEEDED,
  );
});

test("what is said of an order is true", () => {
  const lists = fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 2, maxLength: 9 })
    .chain((list) =>
      fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length }))
    );
  fc.assert(
    fc.property(lists, fc.boolean(), (both, areRecords) => {
      const [a, b] = both.map((list) => list.map((id) => areRecords ? { id } : id));
      fc.pre(!isDeepStrictEqual(a, b));
      assert.match(unequal(a, b), /^.*Only the order differs:/);
      const [line] = differencesIn(() => check(a).isEqualTo(b));
      const [, x, y] = /\[(\d)\] and \[(\d)\] are swapped/.exec(line) ?? [];
      if (x) return assert.deepEqual(a.with(x, a[y]).with(y, a[x]), b);
      if (line.includes("reversed")) return assert.deepEqual(a.toReversed(), b);
      const moves = [...line.matchAll(/is at \[(\d)\] instead of \[(\d)\]/g)];
      assert.ok(moves.length > 0, line);
      for (const [, from, to] of moves) assert.ok(from !== to && isDeepStrictEqual(a[from], b[to]));
    }),
    SEEDED,
  );
});

test("each line of a text's diff is the line of that number, and every change shows", () => {
  const lines = fc.array(fc.constantFrom("tea", "jam 1", "jam 2", "  milk"), {
    minLength: 2,
    maxLength: 7,
  });
  fc.assert(
    fc.property(lines, lines, (a, b) => {
      fc.pre(!isDeepStrictEqual(a, b));
      const message = unequal(a.join("\n"), b.join("\n"));
      const rows = [...message.matchAll(/^\t([-+ ]) (\d) \| (.*)$/gm)];
      for (const [, mark, number, line] of rows) {
        assert.equal(line, (mark === "+" ? b : a)[number - 1]);
      }
      if (message.includes("more ")) return;
      const without = (list, sign) =>
        list.filter((_, index) =>
          !rows.some(([, mark, number]) => mark === sign && number - 1 === index)
        );
      assert.deepEqual(without(a, "-"), without(b, "+"));
    }),
    SEEDED,
  );
});

test("with inFull, what is printed evaluates to the value", () => {
  fc.assert(
    fc.property(large, (value) => {
      const message = messageOf(() => check({ value }).inFull().isNull());
      assert.ok(!message.includes(HINT));
      assert.deepEqual(
        evaluated(message.split("The checked object:\n\t")[1].split("\nThe exp")[0]),
        { value },
      );
    }),
    FEWER,
  );
});
