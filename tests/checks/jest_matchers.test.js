// `fromMatchers`, with matchers written here. Real packages are in tests/end_to_end.

import assert from "node:assert/strict";
import { test } from "node:test";
import { AssumptionError, check as base, match } from "@checkthat/check";
import { fromMatchers } from "@checkthat/check/extend";
import {
  laterMessageOf,
  laterMisuseOf,
  lineOf,
  messageOf,
  misuseOf,
  nest,
  thrownBy,
} from "../support.js";

function toBeEven(received) {
  if (typeof received !== "number") {
    throw new TypeError(`Not a number: ${this.utils.printReceived(received)}`);
  }
  const message = () => `${this.utils.printReceived(received)} is ${this.isNot ? "even" : "odd"}`;
  return { pass: received % 2 === 0, message };
}

const check = base.extend(fromMatchers({
  toBeEven,
  async toBeEvenLater(received) {
    await null;
    return toBeEven.call(this, received);
  },
  /** Runs any code as a matcher. */
  run(received, code) {
    return code(this, received);
  },
}));

/** What `code` gives for a matcher's context. */
function fromContext(code, start = check) {
  let result;
  start(0).run((context) => (result = code(context), { pass: true }));
  return result;
}

const detailsOf = (code) =>
  messageOf(code).split("\n").slice(1, -2).map((line) => line.slice(1)).join("\n");

/** The text that `write` makes with `utils`: the same in `message` and before it. */
function written(write) {
  const late = detailsOf(() =>
    check(0).run(({ utils }) => ({ pass: false, message: () => write(utils) }))
  );
  assert.equal(
    detailsOf(() => check(0).run(({ utils }) => ({ pass: false, message: write(utils) }))),
    late,
  );
  return late;
}

class Point {
  x = 1;
}

const ODD = "The checked value fails toBeEven:\n\t1 is odd\nThe checked value:\n\t1";
const EVEN =
  "The checked value passes toBeEven whereas it should not:\n\t2 is even\nThe checked value:\n\t2";
const THROWN =
  'The checked string makes toBeEven throw:\n\tNot a number: "a"\nThe checked string:\n\t"a"';

test("a matcher passes, fails, and does both under not", () => {
  assert.equal(check(2).toBeEven().and.isStrictlyPositive().value, 2);
  assert.equal(check(1).not.toBeEven().value, 1);
  assert.equal(messageOf(() => check(1).toBeEven()), ODD);
  assert.equal(messageOf(() => check(2).not.toBeEven()), EVEN);
});

test("an async matcher is awaited", async () => {
  const later = (message) => message.replace("toBeEven", "toBeEvenLater");
  assert.equal(await check(2).toBeEvenLater().and.toBeEven(), 2);
  assert.equal(await check(1).not.toBeEvenLater(), 1);
  assert.equal(await laterMessageOf(() => check(1).toBeEvenLater()), later(ODD));
  assert.equal(await laterMessageOf(() => check(2).not.toBeEvenLater()), later(EVEN));
  assert.equal(await laterMessageOf(() => check("a").not.toBeEvenLater()), later(THROWN));
  assert.match(await laterMisuseOf(() => check(1).run(() => Promise.resolve())), /has to return/);
});

test("only an async matcher takes a promise", async () => {
  const toResolve = async (promise) => ({ pass: await promise.then(() => true, () => false) });
  const settling = check.extend(fromMatchers({ toResolve }));
  await settling(Promise.resolve(1)).toResolve();
  await settling(Promise.reject(new Error("no"))).not.toResolve();
  assert.match(
    await laterMessageOf(() => settling(Promise.resolve(1)).not.toResolve()),
    /passes toResolve/,
  );
  assert.match(misuseOf(() => check(Promise.resolve(2)).toBeEven()), /an await is missing/);
});

test("what a matcher throws fails with or without not, and is the cause", () => {
  assert.equal(messageOf(() => check("a").toBeEven()), THROWN);
  assert.equal(messageOf(() => check("a").not.toBeEven()), THROWN);
  const error = thrownBy(() => {
    check("a").toBeEven();
  });
  assert.equal(error.cause.message, 'Not a number: "a"');
  assert.doesNotMatch(error.cause.stack, /\ufdd1/);
  assert.match(lineOf(error), /jest_matchers\.test\.js/);
  for (
    const [thrown, text] of [["text", "text"], [null, "null"], [
      new RangeError(),
      'new RangeError("")',
    ]]
  ) {
    const code = () => {
      throw thrown;
    };
    assert.equal(detailsOf(() => check(0).not.run(code)), text);
  }
});

test("a misuse or a broken assumption in a matcher stays one", () => {
  assert.match(misuseOf(() => check(0).not.run(() => check("a").startsWith(1))), /startsWith/);
  assert.throws(() => check(0).run(() => check.assume(1).isZero()), AssumptionError);
});

test("a result without a boolean is a misuse, and one without a message is not", () => {
  for (const result of [undefined, true, {}, { pass: 1 }, { pass: null }]) {
    for (const chain of [check(0), check(0).not]) {
      assert.equal(
        misuseOf(() => chain.run(() => result)),
        "Cannot use run: a matcher has to return { pass, message }, with a boolean as pass.",
      );
    }
  }
  assert.equal(detailsOf(() => check(0).run(() => ({ pass: false }))), "It gave no message.");
  const message = () => assert.fail("broken");
  assert.equal(
    detailsOf(() => check(0).run(() => ({ pass: false, message }))),
    "Its message threw: broken",
  );
});

test("matchers go soft, poll and make assumptions", async () => {
  const all = messageOf(() =>
    check.all((check) => {
      check(1).toBeEven();
      check("a").not.toBeEven();
    })
  );
  assert.ok(all.startsWith("2 checks failed") && all.includes(ODD) && all.includes(THROWN), all);
  const values = [2, 1, null];
  await check.eventually(() => check(values.pop()).toBeEven(), { interval: 1 });
  assert.deepEqual(values, []);
  assert.throws(() => check.assume(1).toBeEven(), AssumptionError);
});

test("a message stays text, and loses the colours that a matcher adds", () => {
  assert.equal(
    written(() => "\n{checked} \x1b[31m$&\x1b[39m\r\n\n\tb\x07\ufdd1x\ufdd1\n"),
    "{checked} $&\n\n  b\\u0007\\ufdd1x\\ufdd1",
  );
  assert.equal(written((utils) => utils.printReceived("\x1b[31m")), '"\\u001b[31m"');
});

test("a pass prints nothing, even for a matcher that builds its message early", () => {
  class Money {}
  let prints = 0;
  const counting = check.configure({ printers: [[Money, () => `${++prints} coins`]] });
  const eager = (pass) => ({ utils }, money) => ({
    pass,
    message: `${utils.printReceived(money)} ${utils.diff([money], [])}`,
  });
  counting(new Money()).run(eager(true)).and.not.run(eager(false));
  assert.equal(prints, 0);
  assert.match(detailsOf(() => counting(new Money()).run(eager(false))), /^\d coins/);
});

test("a verdict may rest on the text of stringify", () => {
  const cyclic = (n) => ((value) => Object.assign(value, { value }))({ n });
  const makers = [
    (n) => n,
    (n) => `${n}`,
    (n) => ({ a: [new Set([n])] }),
    (n) => new Map([[0, n]]),
    (n) => new Date(n),
    (n) => new Error(n),
    (n) => new RegExp(n),
    (n) => ({ outerHTML: `<b>${n}</b>` }),
    (n) => nest(10, (inner) => [inner], n),
    cyclic,
  ];
  const { stringify } = fromContext(({ utils }) => utils);
  for (const make of makers) {
    assert.equal(stringify(make(1)), stringify(make(1)));
    assert.notEqual(stringify(make(1)), stringify(make(2)));
  }
  assert.ok(stringify({ b: "tea", a: 1 }).includes('{"a": 1, "b": "tea"}'));
  assert.ok(stringify(nest(11, (inner) => [inner], 1)).includes("[…]"));
  assert.equal(stringify(cyclic(1)).slice(1, -1), '{"n": 1, "value": …}');
  const alike = ({ utils }) => ({
    pass: false,
    message: `${utils.stringify({ x: 1 })} ${utils.stringify(new Point())}`,
  });
  assert.equal(detailsOf(() => check(0).run(alike)), '{"x": 1} {"x": 1}');
  const changes = ({ utils }) => {
    const cart = { n: 1 }, before = utils.stringify(cart);
    cart.n++;
    const after = utils.stringify(cart);
    return { pass: before === after, message: `${before} became ${after}` };
  };
  assert.equal(detailsOf(() => check(0).run(changes)), '{"n": 1} became { n: 2 }');
});

test("the context has what Jest documents", () => {
  const { isNot, promise, expand, customTesters } = fromContext((context) => ({ ...context }));
  assert.deepEqual([isNot, promise, expand, customTesters], [false, "", false, []]);
});

test("utils print as the library does", () => {
  const CASES = [
    [(utils) => utils.stringify(new Map([[1, 2n]])), "new Map([[1, 2n]])"],
    [(utils) => utils.printExpected(utils.printReceived([1])), '"[1]"'],
    [(utils) => utils.EXPECTED_COLOR("a") + utils.RECEIVED_COLOR(1), "a1"],
    [(utils) => utils.matcherHint(".not.toBeA", "x", ""), "check(x).not.toBeA()"],
    [(utils) => utils.matcherHint("toBeA"), "check(received).toBeA(expected)"],
    [
      (utils) =>
        utils.matcherHint("toBeA", "x", "y", { isNot: true, secondArgument: "z", comment: "c" }),
      "check(x).not.toBeA(y, z) // c",
    ],
    [
      (utils) => utils.printWithType("It", [1], utils.printReceived),
      "It has type:  array\nIt has value: [1]",
    ],
    [(utils) => utils.printWithType("It", null, String), "It has value: null"],
    [(utils) => utils.diff({ a: 1 }, { a: 2 }), "1 difference found:\n.a: 2 instead of 1"],
    [(utils) => utils.diff(1, 2), "Expected: 1\nReceived: 2"],
    [(utils) => utils.printDiffOrStringify(1, 2, "Want", "Got", true), "Want: 1\nGot: 2"],
    [(utils) => utils.matcherErrorMessage("a", "b"), "a\n\nb"],
    [(utils) => utils.getLabelPrinter("a", "long")("a") + 1, "a:    1"],
    [(utils) => `${utils.pluralize("tea", 1)}, ${utils.pluralize("tea", 2)}`, "1 tea, 2 teas"],
  ];
  for (const [write, text] of CASES) assert.equal(written(write), text);
  assert.match(written((utils) => utils.diff("a\nb\nc", "a\nx\nc")), /^- .*x\n(.*\n)?\+ .*b$/m);
});

test("the guards of utils throw for just the wrong values", () => {
  const CASES = [
    ["ensureNoExpected", [undefined], [null], "nothing as the expected value, and got null"],
    [
      "ensureActualIsNumber",
      [1n],
      ["1"],
      'a number or a bigint as the received value, and got "1"',
    ],
    ["ensureNumbers", [1, 2], [1, "2"], 'a number or a bigint as the expected value, and got "2"'],
    ["ensureNumbers", [1, 2], [[], 2], "a number or a bigint as the received value, and got []"],
    [
      "ensureExpectedIsNonNegativeInteger",
      [0],
      [-1],
      "a whole number from 0 up as the expected value, and got -1",
    ],
  ];
  for (const [name, good, bad, text] of CASES) {
    const guarded = (args) => ({ utils }) => (utils[name](...args, "toBeA"), { pass: true });
    check(0).run(guarded(good));
    assert.equal(detailsOf(() => check(0).run(guarded(bad))), `toBeA needs ${text}.`);
  }
});

test("equals is as lax as toEqual unless it is told to be strict, and knows the settings", () => {
  const { equals, utils } = fromContext((context) => context);
  for (const [a, b] of [[new Point(), { x: 1 }], [{ a: undefined }, {}]]) {
    assert.deepEqual([equals(a, b), equals(a, b, [], true)], [true, false]);
  }
  assert.ok(
    equals({ a: match.any(Number) }, { a: 1 }) && equals({ a: 1 }, { a: match.any(Number) }),
  );
  assert.ok(!equals(new Set([1]), new Set([2]), [utils.iterableEquality]));
  const byHost = check.configure({ comparers: [[URL, (a, b) => a.host === b.host]] });
  const urls = [new URL("http://a/1"), new URL("http://a/2")];
  assert.deepEqual([equals(...urls), fromContext(({ equals }) => equals(...urls), byHost)], [
    false,
    true,
  ]);
});

test("equals asks a matcher's testers at each level of arrays and plain objects", () => {
  const { equals, utils } = fromContext((context) => context);
  const testers = [
    (a, b) => typeof a === "number" && typeof b === "number" ? Math.abs(a - b) < 1 : undefined,
  ];
  assert.ok(equals({ a: [1, "x"], b: undefined }, { a: [1.5, match.any(String)] }, testers));
  assert.ok(equals({}, { a: undefined }, testers));
  for (const other of [{ a: [3] }, { a: [1, 1] }, { a: [] }, {}, { a: [1], b: 1 }, [[1]]]) {
    assert.ok(!equals({ a: [1] }, other, testers));
  }
  assert.ok(equals(nest(40, (a) => ({ a }), 1), nest(40, (a) => ({ a }), 1.5), testers));
  const cyclic = (n) => ((value) => Object.assign(value, { value }))({ n });
  assert.deepEqual([1.5, 3].map((n) => equals(cyclic(1), cyclic(n), testers)), [true, false]);

  const subset = [utils.iterableEquality, utils.subsetEquality];
  assert.ok(equals({ a: [{ b: 1, c: 2 }], d: 3 }, { a: [{ b: 1 }] }, subset));
  for (const whole of [{ a: [{ b: 2 }] }, { a: [{ b: 1 }, {}] }, { a: [null] }, {}, null]) {
    assert.ok(!equals(whole, { a: [{ b: 1 }] }, subset));
  }
  assert.ok(equals({ a: 1 }, { a: { asymmetricMatch: (n) => n === 1 } }, subset));
  assert.equal(utils.subsetEquality({ a: { b: 1, c: 2 } }, { a: { b: 1 } }), true);
});

test("a module gives its functions, or those of its default export", async () => {
  const namesOf = (module) => Object.keys(fromMatchers(module));
  const moduleOf = (source) => import(`data:text/javascript,${encodeURIComponent(source)}`);
  assert.deepEqual(
    namesOf(await moduleOf("export const a = () => {}, version = 1; export default () => {};")),
    ["a"],
  );
  assert.deepEqual(namesOf(await moduleOf("export const a = () => {}, version = 1;")), ["a"]);
  assert.deepEqual(namesOf(await moduleOf("export default { b() {} };")), ["b"]);
  assert.deepEqual(namesOf({ __esModule: true, toBeEven, "module.exports": toBeEven }), [
    "toBeEven",
  ]);
});

test("fromMatchers needs matchers", () => {
  const needs =
    "Cannot use fromMatchers: it needs an object of matchers, such as { toBeEven }, and ";
  for (const source of [undefined, null, toBeEven, [toBeEven], {}, { default: 1 }]) {
    assert.equal(misuseOf(() => fromMatchers(source)), `${needs}got none.`);
  }
  assert.equal(
    misuseOf(() => fromMatchers({ toBeEven, toBeOdd: undefined })),
    `${needs}"toBeOdd" is not a function.`,
  );
});
