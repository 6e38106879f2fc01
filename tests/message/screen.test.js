import assert from "node:assert/strict";
import { test } from "node:test";
import { check, checkCode } from "@checkthat/check";
import { beginCheck, MessageOption } from "@checkthat/check/extend";
import { laterMessageOf, messageOf, nest } from "../support.js";
import { changed, spyWith, users } from "./everyday.js";
import { HINT, numbers, rowsOf, unequal } from "./support.js";

const record = (fields, last) =>
  Object.fromEntries(
    numbers(fields).map((n) => [`field${n}`, n < fields - 1 ? "some long text" : last]),
  );
const moved = changed(users(), (list) => list[37].address.city = "York");

test("values of up to 8 rows print whole, and larger ones as one folded diff", () => {
  const small = unequal(record(6, 1), record(6, 2));
  assert.equal(small.split("\n").length, 1 + 2 * 9);
  assert.ok(!small.includes(HINT));
  assert.equal(
    unequal(record(7, 1), record(7, 2)),
    `The checked object is different from the expected one, at .field6: 1 instead of 2.
Where they differ (- checked, + expected):
\t  {
\t    … 4 equal fields
\t    field4: "some long text",
\t    field5: "some long text",
\t-   field6: 1,
\t+   field6: 2,
\t  }
${HINT}`,
  );
});

test("an item inserted in a long array stands among its neighbours", () => {
  assert.equal(
    unequal(numbers(10_000).toSpliced(5000, 0, -1), numbers(10_000)),
    `The checked array is different from the expected one, at [5000]: extra, found -1.
Where they differ (- checked, + expected):
\t  [
\t    … 4998 equal items
\t    4998,
\t    4999,
\t-   -1,
\t    5000,
\t    5001,
\t    … 4998 equal items
\t  ]
${HINT}`,
  );
});

test("what an option leaves out is no difference in the diff", () => {
  const later = moved.map((user) => ({ ...user, createdAt: new Date(0) }));
  const marked = unequal(later, users(), { ignoring: ["*.createdAt"] }).match(/^\t[-+] .*/gm);
  assert.deepEqual(marked, ['\t-       city: "York",', '\t+       city: "Leeds",']);
});

test("a large value is not printed twice", () => {
  const message = messageOf(() => check(users()).isNotEqualTo(users()));
  assert.equal(message.split("Bilal Lee").length, 2);
});

test("inFull prints both values whole, with no hint, in a soft check and in a body too", () => {
  const failures = [
    () => check(moved).inFull().isEqualTo(users()),
    () => check.all((check) => void check(moved).inFull().isEqualTo(users())),
    () => check([moved]).allSatisfy((list) => check(list).inFull().isEqualTo(users())),
  ];
  for (const failure of failures) {
    const message = messageOf(failure);
    assert.equal(message.split('email: "user50@example.com"').length, 3);
    assert.ok(!message.includes(HINT));
  }
  assert.match(
    messageOf(() => check("a\nb").inFull().isEqualTo("a\nc")),
    /\n\t"a\\nb"\n.*\n\t"a\\nc"$/,
  );
});

test("inFull stops at a million characters or 200 levels, and says so", () => {
  const deep = (levels) => messageOf(() => check(nest(levels, (a) => [a], 7)).inFull().isNull());
  assert.match(deep(200), /\[7\]/);
  assert.match(deep(201), /cannot print whole\.$/);
  const message = (length) => messageOf(() => check("a".repeat(length)).inFull().isEmpty());
  assert.ok(message(999_990).includes(`"${"a".repeat(999_990)}"`));
  assert.match(
    message(1_000_001),
    /^[^]{1,2000}1000000 characters or 200 levels cannot print whole\.$/,
  );
});

test("polling keeps to one screen, and to one hint", async () => {
  const message = await laterMessageOf(() =>
    check.eventually(() => check(moved).because("it moved").isEqualTo(users()), { timeout: 1 })
  );
  assert.ok(rowsOf(message) <= 25);
  assert.equal(message.split(HINT).length, 2);
});

const isFine = (context, details = []) =>
  beginCheck(context).fail("The {checked} is not fine: {value}.", {
    values: { value: context.value },
    details,
  })
    .endCheck();
const custom = (value, ...args) => messageOf(() => check.extend({ isFine })(value).isFine(...args));

test("a custom check keeps its plain words and its details for a value of a few lines", () => {
  assert.equal(
    custom(new Uint8Array([1])),
    "The checked iterable is not fine: new Uint8Array([1]).\nThe checked iterable:\n\tnew Uint8Array([1]) (1 item)",
  );
  const details = numbers(40).map(String);
  assert.equal(
    custom(1, details),
    `The checked value is not fine: 1.\n\t${details.join("\n\t")}\nThe checked value:\n\t1`,
  );
  assert.match(custom(numbers(60)), /^.* 29, … 30 more\]\.\n[^]* 59,\n\t\] \(60 items\)$/);
});

test("a custom check's large value is folded", () => {
  const message = custom(users(), numbers(40).map(String));
  assert.ok(rowsOf(message) <= 25);
  assert.match(message, /… \d+ more lines\nThe checked array:\n[^]*\(50 items\)\nTo print/);
});

test("a custom check's details on a large value are bounded though the value is not shown", () => {
  const isBare = (context) =>
    beginCheck(context).fail("No.", {
      flags: MessageOption.NoCheckedBlock,
      details: numbers(60).map(String),
    }).endCheck();
  const rows = (value) => rowsOf(messageOf(() => check.extend({ isBare })(value).isBare()));
  assert.deepEqual([rows(1), rows(users())], [61, 23]);
});

test("a wide string that is cut keeps its difference in view", () => {
  const row = (last) => ({ list: numbers(200), text: "東".repeat(59) + last });
  assert.match(unequal(row("甲"), row("乙")).split("\n")[1], /甲" instead of .*乙"$/);
});

test("a long text that is searched shows its lines round the place", () => {
  const text = numbers(80).map((n) => `<li class="item">Item ${n + 1}</li>`).join("\n");
  const lines = numbers(8).map((n) => `\t${n + 57} | <li class="item">Item ${n + 57}</li>`);
  assert.equal(
    messageOf(() => check(text).not.contains("Item 61")).split(/\nThe \w+ \w+:/)[1],
    `\n\t… 56 more lines\n${lines.join("\n")}\n\t… 16 more lines`,
  );
});

test("an error with large fields keeps its message and its cause", () => {
  const text = "Request failed with status code 500 after three tries, and will not be sent again";
  const error = Object.assign(new Error(text, { cause: new Error("reset") }), { data: users() });
  const message = messageOf(() =>
    checkCode(() => {
      throw error;
    }).doesNotThrow()
  );
  assert.ok(message.includes(`new Error("${text}", { cause: new Error("reset") })`), message);
});

test("built-in checks call a value what it is", () => {
  const nouns = [
    [spyWith(), "spy"],
    [class Order {}, "class"],
    [Error, "class"],
    [function save() {}, "code"],
    [new Response(), "response"],
    [new Request("https://a.example"), "request"],
    [new Uint8Array(1), "byte array"],
    [new Float32Array(1), "typed array"],
    [new AbortController().signal, "signal"],
    [new EventTarget(), "event target"],
  ];
  for (const [value, noun] of nouns) {
    assert.equal(
      messageOf(() => check(value).isNull()).split(/ \(| is /)[0],
      `The checked ${noun}`,
    );
  }
});
