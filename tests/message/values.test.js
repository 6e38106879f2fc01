import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { hasTemporal, messageOf, thrownBy } from "../support.js";
import { HINT } from "./support.js";

const printed = (value) =>
  messageOf(() => check(value).satisfies(() => false)).split("\n").slice(2).filter((line) =>
    line !== HINT
  ).map((line) => line.slice(1)).join("\n");

class User {
  name = "Ann";
}
class Decimal {
  constructor(text) {
    this.digits = [...text];
  }
  toNumber() {
    return Number(this.toString());
  }
  toString() {
    return this.digits.join("");
  }
}
const cycle = { list: [] };
cycle.list.push(cycle);
const { proxy, revoke } = Proxy.revocable({}, {});
revoke();

const CASES = [
  [-0, "-0"],
  [14n, "14n"],
  [
    [Symbol(), Symbol("a"), Symbol.for("a"), Symbol.iterator],
    '[Symbol(), Symbol("a"), Symbol.for("a"), Symbol.iterator] (4 items)',
  ],
  [[Symbol("a"), Symbol("a")], '[Symbol("a"), Symbol("a") /* #2 */] (2 items)'],
  [
    [User, () => {}, Math.max.bind(null)],
    "[User, () => {…}, function /* bound max */ () {…}] (3 items)",
  ],
  ['a"\\\n\t\x1b[31m\u200b\u00a0\ud800', String.raw`"a\"\\\n\t\u001b[31m\u200b\u00a0\ud800"`],
  ["café 日本語、 Привет, а вы? λόγος 😀", '"café 日本語、 Привет, а вы? λόγος 😀"'],
  [
    "p\u0430y \u0441\u043e\u0440 \uff21 \u212a",
    String.raw`"p\u0430y \u0441\u043e\u0440 \uff21 \u212a"`,
  ],
  ["cafe\u0301 \u{e0041}", String.raw`"cafe\u0301 \u{e0041}"`],
  [
    { "a b": 1, [Symbol.for("s")]: 2, ["__proto__"]: 3 },
    '{ "a b": 1, ["__proto__"]: 3, [Symbol.for("s")]: 2 }',
  ],
  [Object.assign(new Array(3), { 1: 1 }), "[/* hole */, 1, /* hole */, ] (3 items)"],
  [
    Object.assign(new Array(1e6), { 7: 1 }),
    'Object.assign(new Array(1000000), { "7": 1 }) (1000000 items)',
  ],
  [Object.assign([1], { a: 2 }), "Object.assign([1], { a: 2 }) (1 item)"],
  [new User(), 'new User({ name: "Ann" })'],
  [new Map([["a", 1]]), 'new Map([["a", 1]]) (1 item)'],
  [[Object(1), Object("a"), Object(1n)], '[new Number(1), new String("a"), Object(1n)] (3 items)'],
  [new Uint8Array([1]), "new Uint8Array([0x01]) (1 item)"],
  [Buffer.from([1]), "Buffer.from([0x01]) (1 item)"],
  [new Uint8Array([1]).buffer, "new Uint8Array([0x01]).buffer"],
  [new URL("https://a.example"), 'new URL("https://a.example/")'],
  [new Headers({ a: "1" }), 'new Headers([["a", "1"]])'],
  [new AggregateError([1], "a", { cause: 2 }), 'new AggregateError([1], "a", { cause: 2 })'],
  [new DOMException("a", "AbortError"), 'new DOMException("a", "AbortError")'],
  [
    [new WeakMap(), [].values(), proxy],
    "[new WeakMap(…), Iterator.from(…), new Proxy(/* revoked */)] (3 items)",
  ],
  [cycle, "{ list: [undefined /* cycle, 2 up */] }"],
  [{
    get a() {
      throw new Error("no");
    },
  }, '{ a: undefined /* the getter threw new Error("no") */ }'],
  [
    { a: "a".repeat(50), b: { c: "c".repeat(50) } },
    `{\n  a: "${"a".repeat(50)}",\n  b: { c: "${"c".repeat(50)}" },\n}`,
  ],
  ["a".repeat(5000), `"${"a".repeat(300)}" … 4700 more characters`],
  ["I ❤️ 👩‍👩‍👧 1️⃣ a\ufe0f", '"I ❤️ 👩‍👩‍👧 1️⃣ a\\ufe0f"'],
  [new Response(null, { status: 404, statusText: "Gone" }), "new Response(/* status 404 Gone */)"],
  [
    new Request("https://a.example", { method: "PUT" }),
    "new Request(/* PUT https://a.example/ */)",
  ],
  [new Decimal("19.99"), 'new Decimal("19.99")'],
  ...hasTemporal
    ? [[Temporal.Duration.from("PT1H"), "Temporal.Duration.from({ hours: 1 })"], [
      Temporal.PlainDate.from("2026-01-01"),
      'Temporal.PlainDate.from("2026-01-01")',
    ]]
    : [],
];

CASES.forEach(([value, text], index) => {
  test(`value ${index} prints as JavaScript`, () => assert.equal(printed(value), text));
});

test("messages are bounded whatever the input", () => {
  const long = (unit) => unit.repeat(200_000);
  const wide = (fill) =>
    Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`${"k".repeat(300)}${n}`, fill]));
  const pairs = [
    [long("\0"), long("\x01")],
    [long("a\n"), long("b\n")],
    [wide(long("\0")), wide([long("b")])],
    [10n ** 20_000n, Symbol(long("s"))],
    [new Error(long("e")), new RegExp("r".repeat(9000))],
    [new Map([[long("k"), 1]]), new Map([[long("j"), 1]])],
  ];
  for (const [a, b] of pairs) {
    const message = messageOf(() => check(a).as(long("n")).because(long("r")).isEqualTo(b));
    assert.ok(message.length < 4500, `${message.length} characters`);
    assert.doesNotMatch(message.replace(/[\n\t]/g, ""), /\p{Cc}/u);
  }
});

test("an error carries small plain values as they are, and all else as text that survives a worker", () => {
  const actual = { a: [1, new Date(0)] };
  const error = thrownBy(() => check(actual).isEqualTo(2));
  assert.deepEqual([error.actual === actual, error.expected, error.showDiff], [true, 2, false]);
  for (
    const value of [
      1n,
      cycle,
      { f() {} },
      proxy,
      new Proxy({}, {}),
      Array(1000).fill(0),
      new Set([1n]),
    ]
  ) {
    const { actual, expected } = thrownBy(() => check(value).isEqualTo(2));
    assert.equal(typeof actual, "string");
    assert.equal(structuredClone(JSON.parse(JSON.stringify({ actual, expected }))).expected, "2");
  }
});

test("a value of the wrong kind whose class has no name is called what it is", () => {
  const kinds = [
    [(async function* () {})(), "an async iterator"],
    [new Map().keys(), "an iterator"],
    [new (class {})(), "an instance of a class without a name"],
  ];
  for (const [value, words] of kinds) {
    assert.equal(/and got (.*)\.\n/.exec(messageOf(() => check(value).isZero()))[1], words);
  }
});
