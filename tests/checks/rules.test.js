// Holds every built-in check to the rules that all checks keep.

import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { AssertionError, AssumptionError, check, CheckUsageError } from "@checkthat/check";
import { laterMessageOf, laterMisuseOf, lineOf, rejectionOf } from "../support.js";
import { builtInNames, chainOn, TABLE } from "./table.js";

const UNIVERSAL = new Set(TABLE.filter((row) => row.kind === "universal").map((row) => row.name));
/** Their arguments may be any values, so no argument is a misuse. */
const TAKES_ANY_VALUE =
  /^(is(Not)?EqualTo|isEquivalentTo|isSameReferenceAs|isDistinctFrom|isOneOf|isOnlyMadeOf|contains(Exactly|Key|Value|Pair)|was(Last)?CalledWith|hasReturned)$/;
/** They mean something without an argument. */
const NEEDS_NO_ARGUMENT = /^(containsExactly|was(Last)?CalledWith|isIn\w+Order|throws)$/;

test("every built-in check has a row in the table, and every row a check", () => {
  assert.deepEqual([...new Set(TABLE.map((row) => row.name))].sort(), builtInNames().sort());
});

for (const row of TABLE) {
  const { kind, name, args, badArgs = args, good, bad } = row;

  test(`${name} (${kind}) keeps the rules of all checks`, async () => {
    await refusesTheWrongKind(row);
    await refusesMisuse(row);

    const snapshot = () => inspect([good, bad, args], { depth: 9, showHidden: kind === "string" });
    const isPlainData = kind !== "platform";
    const before = isPlainData && snapshot();
    await chainOn(row, good)[name](...args);
    if (!("bad" in row)) return;

    let here;
    const failure = await rejectionOf(async () => {
      const chain = chainOn(row, bad);
      await chain[name](...(here = new Error(), badArgs));
    });
    assert.ok(failure instanceof AssertionError);
    assert.equal(lineOf(failure), lineOf(here));
    assert.equal(isPlainData && snapshot(), before);

    if (row.isCode) return;
    const assumed = await rejectionOf(() => chainOn(row, bad, check.assume)[name](...badArgs));
    assert.ok(assumed instanceof AssumptionError);
    const softly = () =>
      check.all(async (soft) => void await chainOn(row, bad, soft)[name](...badArgs));
    assert.ok((await laterMessageOf(softly)).endsWith(row.fails));
  });
}

async function refusesTheWrongKind({ name, args, takesNull }) {
  if (UNIVERSAL.has(name)) return;
  const wrong = [[Symbol.iterator, "got a symbol."], [null, "is null,"], [
    undefined,
    "is undefined,",
  ]];
  for (const [value, words] of wrong.slice(0, takesNull ? 1 : 3)) {
    for (const chain of [check(value), check(value).not]) {
      assert.ok((await laterMessageOf(() => chain[name](...args))).includes(words));
    }
  }
  if (takesNull) [null, undefined].forEach((value) => check(value)[name]());
}

async function refusesMisuse(row) {
  const { name, args, good } = row;
  if (name !== "isSameReferenceAs" && name !== "isInstanceOf") {
    const onPromise = () => check(Promise.resolve(good))[name](...args);
    assert.match(await laterMisuseOf(onPromise), /an await is missing/);
  }
  if (args.length === 0) return;
  const calls = [];
  if (!NEEDS_NO_ARGUMENT.test(name)) calls.push([]);
  const takesAny = TAKES_ANY_VALUE.test(name) ||
    (row.kind === "iterable" && /^contains(NoneOf)?$/.test(name));
  if (!takesAny) calls.push([null, ...args.slice(1)]);
  for (const wrongArgs of calls) {
    for (const chain of [chainOn(row, good), chainOn(row, good).not]) {
      let here;
      const error = await rejectionOf(async () => {
        await chain[name](...(here = new Error(), wrongArgs));
      });
      assert.ok(error instanceof CheckUsageError, error.stack);
      assert.match(error.message, /^Cannot /);
      assert.equal(lineOf(error), lineOf(here));
    }
  }
}
