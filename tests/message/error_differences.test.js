import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { check } from "@checkthat/check";
import { beginCheck, compareValues, executeCheck } from "@checkthat/check/extend";
import { messageOf, rejectionOf, thrownBy } from "../support.js";

const different = (path, actual, expected) => ({ path, kind: "different", actual, expected });
const [ours, theirs] = [{ id: 1, tags: ["a"] }, { id: 2, tags: ["a", "b"] }];
const DIFFERENCES = [
  different(["id"], 1, 2),
  { path: ["tags", 1], kind: "missing", actual: undefined, expected: "b" },
];

const custom = check.extend({
  isLike(context, expected) {
    const { isEqual, explanation } = compareValues(context, context.value, expected);
    return beginCheck(context).failWhen(() => !isEqual, "It differs.", explanation).endCheck();
  },
  isComposed: (context) => executeCheck(context, (sut) => check(sut).isEqualTo(theirs), "It is."),
});

test("the error of a check that compares lists the differences, under a hidden key", async () => {
  const errors = [
    thrownBy(() => check(ours).isEqualTo(theirs)),
    thrownBy(() => check(ours).hasFieldsWithSameValues(theirs)),
    thrownBy(() => check({ key: ours }).containsPair("key", theirs)),
    thrownBy(() => custom(ours).isLike(theirs)),
    thrownBy(() => custom(ours).isComposed()),
    await rejectionOf(() => check.eventually(() => check(ours).isEqualTo(theirs), { timeout: 1 })),
  ];
  for (const error of errors) {
    assert.deepEqual(error.differences, DIFFERENCES);
    assert.ok(!Object.keys(error).includes("differences"));
  }
});

test("values that differ as wholes are one difference, and other failures have no list", () => {
  const spy = mock.fn(), long = "a".repeat(99);
  spy(1);
  assert.deepEqual(
    [
      () => check(5).isEqualTo(6),
      () => check("a").isEqualTo("b"),
      () => check(long).isEqualTo(`${long}b`),
      () => check(spy).wasCalledWith(2),
      () => check(5).isZero(),
      () => check(5).isNotEqualTo(5),
    ].map((code) => thrownBy(code).differences),
    [
      [different([], 5, 6)],
      [different([], "a", "b")],
      [different([], long, `${long}b`)],
      [different([0], 1, 2)],
      undefined,
      undefined,
    ],
  );
});

test("the list looks inside what the message tells by its printer", () => {
  class Id {
    constructor(number) {
      this.number = number;
    }
  }
  const printing = check.configure({ printers: [[Id, (id) => `#${id.number}`]] });
  const error = thrownBy(() => printing([new Id(1)]).isEqualTo([new Id(2)]));
  assert.deepEqual(error.differences, [different([0, "number"], 1, 2)]);
});

test("a list that holds a function can still be sent to another process", () => {
  const { differences } = thrownBy(() => check([Math.abs]).isEqualTo([Math.max]));
  assert.equal(differences[0].actual, Math.abs);
  assert.deepEqual(structuredClone(differences), [{ kind: "different" }]);
});

test("an inner failure that was reworded is shown by its new words", () => {
  const reworded = () => {
    const error = thrownBy(() => check(1).isZero());
    error.message = "Reworded.\n\tTwice.";
    throw error;
  };
  assert.match(
    messageOf(() => check([1]).allSatisfy(reworded)),
    /:\n\tReworded\.\n\t {2}Twice\.\n/,
  );
});

test("a detail that reads like a title of the library's is only a detail", () => {
  const details = ["The checked value:", ...Array.from({ length: 40 }, (_, n) => `line ${n}`)];
  const lists = check.extend({
    lists: (context) => beginCheck(context).fail("No.", { details }).endCheck(),
  });
  assert.match(
    messageOf(() => check.all((soft) => soft([1]).allSatisfy((n) => lists(n).lists()))),
    /line 5\n/,
  );
});
