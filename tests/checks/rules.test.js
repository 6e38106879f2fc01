// Holds every built-in check to the rules that all checks keep.

import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { AssertionError, AssumptionError, check, CheckUsageError } from "@checkthat/check";
import { laterMessageOf, laterMisuseOf, lineOf, rejectionOf } from "../support.js";
import { builtInNames, chainOn, TABLE, TAKES_ANY_VALUE } from "./table.js";

const UNIVERSAL = new Set(TABLE.filter((row) => row.kind === "universal").map((row) => row.name));
/** They mean something without an argument. */
const NEEDS_NO_ARGUMENT =
  /^(containsExactly.*|was(?!Nth).*With|isIn\w+Order|throws|rejects|hasThrown|whoseItems)$/;
/** They take any number of arguments. */
const TAKES_A_LIST = /^(is.*OneOf|contains(NoneOf|Exactly.*)?|isOnlyMadeOf|was.*With)$/;

test("every built-in check has a row in the table, and every row a check", () => {
  assert.deepEqual([...new Set(TABLE.map((row) => row.name))].sort(), builtInNames().sort());
});

for (const row of TABLE) {
  const { kind, name, args, badArgs = args, good, bad } = row;

  test(`${name} (${kind}) keeps the rules of all checks`, async () => {
    await refusesTheWrongKind(row);
    await refusesMisuse(row);
    if (!TAKES_A_LIST.test(name)) await refusesSurplus(row);

    const snapshot = () => inspect([good, bad, args], { depth: 9, showHidden: kind === "string" });
    // Node marks a promise that is awaited.
    const isPlainData = kind !== "platform" && name !== "hasResolvedWith";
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

    const startOf = (check) => row.isCode ? check.code : check;
    const assumed = await rejectionOf(() =>
      chainOn(row, bad, startOf(check.assume))[name](...badArgs)
    );
    assert.ok(assumed instanceof AssumptionError);
    const softly = () =>
      check.all(async (soft) => void await chainOn(row, bad, startOf(soft))[name](...badArgs));
    const message = (await laterMessageOf(softly)).replace(/.*/, "").replace(
      row.varies ?? "<time>",
      "<time>",
    );
    assert.ok(message.endsWith(row.fails), message);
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

/** No check has more than one optional parameter, and none of those takes a symbol. */
async function refusesSurplus(row) {
  const { name, args, good } = row;
  for (const chain of [() => chainOn(row, good), () => chainOn(row, good).not]) {
    assert.match(await laterMisuseOf(() => chain()[name](...args, Symbol())), /^Cannot use /);
    assert.match(
      await laterMisuseOf(() => chain()[name](...args, undefined, "surplus")),
      new RegExp(
        `^Cannot use ${name}: it takes (no argument|at most \\d arguments?), and got \\d\\. .`,
      ),
    );
  }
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
  if (!TAKES_ANY_VALUE.includes(name) || row.kind === "string") {
    calls.push([null, ...args.slice(1)]);
  }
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
