// What every sample of a library is held to.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { messageOf, passes } from "../../support.js";

/** Each takes a value another way through the engine: the quick path, the solver, the hash. */
const PLACES = {
  alone: (value) => value,
  "in a record": (value) => ({ value }),
  "in a Set": (value) => new Set([[0], [value], 0]),
};

const CHECKS = {
  isEqualTo: (a, b) => check(a).isEqualTo(b),
  isEquivalentTo: (a, b) => check([a, 0]).isEquivalentTo([0, b]),
  hasFieldsWithSameValues: (a, b) => check({ a }).hasFieldsWithSameValues({ a: b }),
  ignoringClasses: (a, b) => check(a).isEqualTo(b, { ignoringClasses: true }),
  contains: (a, b) => check([0, a]).contains(b),
};

function assertVerdict(makeA, makeB, verdict, except) {
  for (const [name, run] of Object.entries(CHECKS)) {
    if (except.includes(name)) continue;
    for (const [place, put] of Object.entries(PLACES)) {
      const a = makeA(), b = makeB();
      const verdicts = [[a, b], [a, b], [b, a]].map(([x, y]) => passes(() => run(put(x), put(y))));
      assert.deepEqual(
        verdicts,
        [verdict, verdict, verdict],
        `${name}, ${place}`,
      );
    }
  }
}

/**
 * A sample has two routes to one value, a near miss, and the texts that the message must show.
 * The checks named in `blind` are not meant to see that miss.
 */
export function testSamples(samples) {
  for (
    const [name, [make, makeTwin, makeMiss, shown, blind = []]] of Object
      .entries(samples)
  ) {
    test(`${name}: equal by two routes`, () => assertVerdict(make, makeTwin, true, []));
    test(`${name}: a near miss differs, and the message shows how`, () => {
      assertVerdict(make, makeMiss, false, blind);
      const message = messageOf(() => check(make()).isEqualTo(makeMiss()));
      for (const text of shown) {
        assert.ok(message.includes(text), `${text} is not in\n${message}`);
      }
    });
  }
}

/** `value`, once `use` has worked on it. */
export function after(value, use) {
  use(value);
  return value;
}

export const ORDER_ONLY = ["isEquivalentTo"];
