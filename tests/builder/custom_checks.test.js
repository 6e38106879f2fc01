// What a custom check can do beyond a verdict, and how it cannot lose one.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check as base, match } from "@checkthat/check";
import {
  anyChain,
  beginCheck,
  compareValues,
  executeCheck,
  generic,
} from "@checkthat/check/extend";
import { builtInNames } from "../checks/table.js";
import { delay, headOf, laterMisuseOf, messageOf, misuseOf } from "../support.js";

const check = base.configure({ strict: true }).extend({ gives: (context, make) => make(context) });

const passing = (context) => beginCheck(context).onNegate("It passes.").endCheck();
const failing = (context) => beginCheck(context).fail("It fails.").onNegate("No.").endCheck();
const LOST = "Cannot use gives in strict mode: a verdict that it did not return has failed, or " +
  "has not ended. If that one counts, put all the steps after one beginCheck, or return its " +
  "executeCheck. If not, decide first, and make only the verdict that is returned.";

test("a failing verdict that is not the one returned is doubtful", async () => {
  const losses = [
    (context) => (failing(context), passing(context)),
    (context) => failing(context) && passing(context),
    (context) => [passing(context), failing(context)][0],
    (context) => (beginCheck(context).fail("It never ends."), passing(context)),
    (context) => (executeCheck(context, () => base(1).isZero(), "No."), passing(context)),
    async (context) => (failing(context), await delay(0), passing(context)),
  ];
  for (const loss of losses) assert.equal(await laterMisuseOf(() => check(1).gives(loss)), LOST);
  const withoutKind = (context) => (beginCheck(context).failIfNull().endCheck(), failing(context));
  assert.equal(misuseOf(() => check(null).not.gives(withoutKind)), LOST);
});

test("several verdicts are fine where no failure is lost", () => {
  check(1).gives((context) => (passing(context), passing(context)));
  check(1).not.gives((context) => (failing(context), failing(context)));
  assert.equal(headOf(() => check(1).gives((c) => (passing(c), failing(c)))), "It fails.");
});

test("a check cannot end before its work does", async () => {
  assert.equal(
    misuseOf(() => check(1).gives((c) => (executeCheck(c, () => delay(0), "No."), passing(c)))),
    LOST,
  );
  let kept;
  check(1).gives((context) => (kept = beginCheck(context)).endCheck());
  await delay(1);
  assert.equal(
    misuseOf(() => kept.fail("Too late.")),
    "Cannot use gives in strict mode: one of its steps failed after it had ended. If that counts, " +
      "await the work before endCheck. If not, stop the work when the check ends.",
  );
});

const analyzing = (analysis) => check(1).gives((c) => beginCheck(c).analyze(analysis).endCheck());

test("analyze may give anything if it has a way to fail", () => {
  const report = (_n, _test) => false;
  const analyses = [
    (n, test) => n > 5 && test.fail("Too large."),
    (n, test) => n < 5 || test.fail("Too large."),
    (n, test) => report(n, test),
    (n) => base(n - 1).isZero().value,
    (n) => assert.equal(n, 1),
  ];
  for (const analysis of analyses) assert.equal(analyzing(analysis).value, 1);
});

test("executeCheck takes one body", () => {
  assert.equal(
    misuseOf(() => check(1).gives((context) => executeCheck(context, () => {}, () => {}))),
    "Cannot use executeCheck: it needs one body, and then the message for not, and got a function.",
  );
});

test("a navigation goes on with its part, and is no check itself", () => {
  const to = (label) => (context) =>
    beginCheck(context).failIfNull().navigateTo(context.value?.id, label);
  const nameIn = (chain) => /\[(.*)\]/.exec(headOf(() => chain.isZero()))[1];
  const row = check({ id: 7 }).as("row");
  assert.equal(row.gives(to("id")).isEqualTo(7).value, 7);
  assert.deepEqual(
    ["id", () => "id", { key: "id" }, undefined].map((label) => nameIn(row.gives(to(label)))),
    ["id of row", "id of row", "row.id", "row"],
  );
  assert.equal(messageOf(() => check(null).gives(to("id"))), "The checked value is null.");
  assert.match(misuseOf(() => row.not.gives(to("id"))), /^Cannot negate gives: it has no opposite/);
  assert.match(misuseOf(() => check([1]).allSatisfy(() => row.gives(to("id")))), /unfinished/);
});

test("a label that is a function runs only for a message", () => {
  const found = (context) => beginCheck(context).endCheckWhich(2, () => assert.fail("it ran"));
  assert.equal(check(1).gives(found).which.isEqualTo(2).value, 2);
});

test("a narrowing check gives the same value", () => {
  assert.equal(check("tea").gives((context) => beginCheck(context).endCheckAs()).value, "tea");
});

test("generic gives the check itself", () => {
  assert.equal(generic(passing, anyChain), passing);
  assert.equal(
    misuseOf(() => generic({})),
    "Cannot use generic: it needs a function, and got an object.",
  );
});

function compared(from, ...args) {
  let result;
  from(0).gives((context) => ((result = compareValues(context, ...args)), passing(context)));
  return result;
}

test("compareValues lists each difference by its path", () => {
  const { isEqual, differences } = compared(
    check,
    { id: 1, lines: [{ sku: "tea" }], note: "", stock: new Map([[7, 1]]) },
    { id: match.any(Number), lines: [{ sku: "jam" }], stock: new Map([[7, 2]]), total: 3 },
  );
  assert.equal(isEqual, false);
  assert.deepEqual(differences.toSorted((a, b) => a.path[0] < b.path[0] ? -1 : 1), [
    { path: ["lines", 0, "sku"], kind: "different", actual: "tea", expected: "jam" },
    { path: ["note"], kind: "extra", actual: "", expected: undefined },
    { path: ["stock", 7], kind: "different", actual: 1, expected: 2 },
    { path: ["total"], kind: "missing", actual: undefined, expected: 3 },
  ]);
  assert.deepEqual(compared(check, [1], [1]).differences, []);
  assert.deepEqual(compared(check, new Set(), new Set([1])).differences, [
    { path: [], kind: "missing", actual: undefined, expected: 1 },
  ]);
});

test("compareValues stops at 1,000 differences", () => {
  const record = (size, value) =>
    Object.fromEntries(Array.from({ length: size }, (_, key) => [`k${key}`, value]));
  const found = (size) => compared(check, record(size, 1), record(size, 2)).differences.length;
  assert.deepEqual([999, 1000, 1001].map(found), [999, 1000, 1000]);
});

test("compareValues has the options, the modes and the chain's settings", () => {
  const verdicts = [
    compared(check, { at: 1, id: 1 }, { at: 2, id: 1 }, { ignoring: ["at"] }),
    compared(check, [1, 2], new Set([2, 1]), {}, "equivalent"),
    compared(check, { a: 1, b: 2 }, { a: 1 }, undefined, "fields"),
    compared(check.configure({ undefinedAsMissing: true }), { a: undefined }, {}),
    compared(check, { a: undefined }, {}),
  ];
  assert.deepEqual(verdicts.map(({ isEqual }) => isEqual), [true, true, true, true, false]);
  assert.match(misuseOf(() => compared(check, 1, 1, {}, "same")), /"equivalent" or "fields"/);
  assert.match(
    misuseOf(() => compared(check, 1, 1, { ignore: [] })),
    /^Cannot use gives: "ignore"/,
  );
  assert.match(
    misuseOf(() => compareValues(1, 1)),
    /^Cannot use compareValues: it needs the context/,
  );
});

test("the explanation of compareValues is that of isEqualTo", () => {
  const actual = { id: 1, sku: "tea" }, expected = { id: 2, sku: "tea" };
  const isSame = (context) => {
    const { isEqual, explanation } = compareValues(context, context.value, expected);
    return beginCheck(context)
      .failWhen(() => !isEqual, "The {checked} is different from the {expected}.", explanation)
      .defineExpectedValue(expected)
      .endCheck();
  };
  const message = messageOf(() => check(actual).gives(isSame));
  const [sentence, difference, ...values] = message.split("\n");
  assert.equal(
    sentence,
    "The checked object is different from the expected one. 1 difference found:",
  );
  assert.equal(difference, "\t.id: 1 instead of 2");
  assert.deepEqual(values, messageOf(() => check(actual).isEqualTo(expected)).split("\n").slice(1));
});

const LATER_NAMES = `containsExactlyInAnyOrder hasNestedProperty hasResolvedWith hasThrown inFull
isFalsy isInstanceOfOneOf isTruthy matchesSchema rejects wasCalledBefore wasCalledOnceWith`;

test("each name that is not reserved yields to a custom check", () => {
  const names = builtInNames();
  const free = [...names, "inFull"].filter((name) => {
    try {
      return base.extend({ [name]: failing });
    } catch {
      return false;
    }
  });
  for (const name of LATER_NAMES.split(/\s/)) assert.ok(free.includes(name), name);
  for (const name of free) {
    const custom = base.extend({ [name]: failing });
    for (const chain of [custom(1), custom.configure({})(1).as("n"), custom.code(() => 1)]) {
      assert.equal(headOf(() => chain[name]("an", "argument")), "It fails.");
    }
    assert.match(misuseOf(() => custom.extend({ [name]: failing })), /the name is taken/);
  }
  assert.equal(names.length - free.length + 1, 119, "the reserved names never change");
});

test("the keys that a loader adds to a pack are no checks", () => {
  const pack = { isFine: passing };
  const loaded = { ...pack, __esModule: true, default: pack, "module.exports": pack };
  const chain = base.extend(loaded).extend({ isFineToo: passing, __esModule: true, default: {} })(
    1,
  );
  assert.equal(chain.isFine().and.isFineToo().value, 1);
  assert.deepEqual(Object.keys(loaded).filter((key) => key in chain), ["isFine"]);
  assert.equal(base.extend({ default: passing })(1).default().value, 1);
  assert.equal(
    misuseOf(() => base.extend({ __esModule: true, default: pack })),
    "Cannot use extend: the module has only a default export. Give it that export itself.",
  );
  assert.match(misuseOf(() => base.extend({ ...loaded, VERSION: 1 })), /a function for "VERSION"/);
});
