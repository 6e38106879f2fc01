import assert from "node:assert/strict";
import { test } from "node:test";
import { laterMessageOf, laterMisuseOf } from "../support.js";
import { chainOn, TABLE } from "./table.js";

/** The value of a link, whether or not it has to be awaited. */
const valueOf = async (link) => link.then ? await link : link.value;

for (const row of TABLE) {
  const { kind, name, args, badArgs = args, good, bad } = row;
  const messageOf = async (code) =>
    (await laterMessageOf(code)).replace(row.varies ?? "<time>", "<time>");

  test(`${name} (${kind}) passes, fails and negates with its messages`, async () => {
    const link = chainOn(row, good)[name](...args);
    const value = await valueOf("which" in row ? link.which : link);
    if ("which" in row || "leadsTo" in row) assert.deepEqual(value, row.which ?? row.leadsTo);

    if ("bad" in row) {
      assert.equal(await messageOf(() => chainOn(row, bad)[name](...badArgs)), row.fails);
    }
    const negated = () => chainOn(row, good).not[name](...args);
    if (row.isNegatable) {
      await chainOn(row, bad).not[name](...badArgs);
      assert.equal(await messageOf(negated), row.negated);
    } else {
      assert.match(await laterMisuseOf(negated), new RegExp(`^Cannot negate ${name}`));
    }
  });
}
