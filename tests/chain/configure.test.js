import assert from "node:assert/strict";
import { test } from "node:test";
import { AssumptionError, check as base, match } from "@checkthat/check";
import { beginCheck } from "@checkthat/check/extend";
import { laterMessageOf, messageOf, misuseOf, passes, rejectionOf, thrownBy } from "../support.js";

class Money {
  constructor(cents, note) {
    this.cents = cents;
    this.note = note;
  }
}
class Tip extends Money {}

const comparers = [[Money, (a, b) => a.cents === b.cents]];
const printers = [[Money, ({ cents }) => `${cents} cents`]];
const [paid, due] = [new Money(7, "paid"), new Money(7, "due")];
const raise = (value) => () => {
  throw value;
};

/** Each compares `actual` with `expected`, in another way. */
const COMPARISONS = [
  (check, actual, expected) => check(actual).isEqualTo(expected),
  (check, actual, expected) => check([actual]).inFull().contains(expected),
  (check, actual, expected) => check({ actual }).whichMember("actual").isOneOf(expected),
  (check, actual, expected) => check([actual]).isEqualTo(match.unordered([expected])),
  (check, actual, expected) => check([actual]).isEqualTo(match.containing(expected)),
  (check, actual, expected) => check(actual).isEqualTo(match.optional(expected)),
  (check, actual, expected) => check.code(() => actual).whichResult().isEqualTo(expected),
  (check, actual, expected) => check.all((check) => check(actual).isEqualTo(expected)),
  (check, actual, expected) => check.extend({})(actual).isEqualTo(expected),
  (check, actual, expected) => check.configure({ printers })(actual).isEqualTo(expected),
  (check, actual, expected) => check(actual).isEqualTo(expected, { tolerance: 0 }),
];

test("the ways to compare serve every member of the new check, and not the old one", () => {
  const cases = [
    [{ comparers }, paid, due],
    [{ undefinedAsMissing: true }, { id: 7, note: undefined }, { id: 7 }],
    [{ ignoringClasses: true }, paid, { ...paid }],
  ];
  for (const [options, ...values] of cases) {
    const check = base.configure(options);
    for (const compare of COMPARISONS) {
      const verdicts = [check, base].map((one) => passes(() => compare(one, ...values)));
      assert.deepEqual(verdicts, [true, false], `${Object.keys(options)}: ${compare}`);
    }
    COMPARISONS[0](check.assume, ...values);
    assert.ok(thrownBy(() => COMPARISONS[0](base.assume, ...values)) instanceof AssumptionError);
  }
});

test("a later setting comes before an earlier one", () => {
  const check = base.configure({ comparers, printers, undefinedAsMissing: true });
  const never = [[Money, () => false]];
  const verdicts = [
    () => check(paid).isEqualTo(due, { comparers: never }),
    () => check.configure({ comparers: never })(paid).isEqualTo(due),
    () => check({ a: undefined }).isEqualTo({}, { undefinedAsMissing: false }),
    () => check.configure({ undefinedAsMissing: false })({ a: undefined }).isEqualTo({}),
    () => check.configure({ comparers: [[Date, () => true]] })(paid).isEqualTo(due),
  ].map(passes);
  assert.deepEqual(verdicts, [false, false, false, false, true]);
  const tips = check.configure({ printers: [[Tip, () => "a tip"]] });
  assert.match(messageOf(() => tips([new Tip(1), paid]).isEmpty()), /\[a tip, 7 cents\]/);
});

test("printers serve every message", async () => {
  const check = base.configure({ printers }).extend({
    isFree: (context) =>
      beginCheck(context).fail("Not {sum}.", (print) => ({ values: { sum: print(due) } }))
        .endCheck(),
  });
  assert.equal(
    messageOf(() => check([paid]).isEmpty()),
    "The checked array ([7 cents]) is not empty.\nThe checked array:\n\t[7 cents] (1 item)",
  );
  const failures = [
    () => check(1).isFree(),
    () => check({ sum: paid }).isEqualTo({ sum: 7 }),
    () => check([1]).isEqualTo(match.containing(due)),
    () => check(new Map([[paid, 1]])).containsKey(paid).which.isZero(),
    () => check.code(raise(paid)).doesNotThrow(),
    () => check.assume(paid).isNull(),
    () => check.assume.code(() => paid).throws(),
    () => check.all((check) => check(paid).isNull()),
    () => check.all((check) => (check(1).isZero(), raise(paid)())),
    () => check.eventually(raise(paid), { timeout: 0 }),
    () => check.until(raise(paid), { timeout: 0 }),
    () => check.consistently(raise(paid)),
  ];
  for (const failure of failures) {
    const { message } = await rejectionOf(failure);
    assert.ok(message.includes("7 cents") && !message.includes("note"), message);
  }
});

test("configure keeps the custom checks, and a soft scope's strategy", async () => {
  const check = base.extend({ isFine: (context) => beginCheck(context).endCheck() });
  assert.equal(check.configure({})(1).isFine().value, 1);
  const twice = (check) => [1, 2].forEach((n) => check.configure({})(n).isZero());
  assert.match(await laterMessageOf(() => check.all(twice)), /^2 checks failed:/);
});

test("configure copies its options", () => {
  const options = { comparers: [...comparers], printers: [...printers] };
  const check = base.configure(options);
  options.comparers.length = options.printers.length = 0;
  assert.match(messageOf(() => check(paid).isEqualTo(due).and.isNull()), /is not null[^]*7 cents/);
});

test("configure refuses what it cannot use", () => {
  const names =
    "comparers, collections, undefinedAsMissing, ignoringClasses, ignoringLineEnds, ignoringWhiteSpace, printers, strict, runnerDiff, polling";
  const cases = [
    [undefined, `it needs an object of options (${names}), and got undefined.`],
    [{ tolerance: 1 }, `"tolerance" is not an option. The options are: ${names}.`],
    [
      { printers: printers[0] },
      "it needs a list of [Class, function] pairs for printers, and got an object.",
    ],
    [
      { comparers: [[Money]] },
      "it needs a list of [Class, function] pairs for comparers, and got an object.",
    ],
    [{ ignoringClasses: 1 }, "it needs true or false for ignoringClasses, and got 1."],
  ];
  for (const [options, reason] of cases) {
    assert.equal(misuseOf(() => base.configure(options)), `Cannot use check.configure: ${reason}`);
  }
});
