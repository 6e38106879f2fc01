// `matchesSchema`, with the libraries that keep to Standard Schema.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import { headOf, laterMessageOf, passes } from "../../support.js";

const ORDERS = {
  zod: z.object({
    id: z.string().transform(Number),
    lines: z.array(z.object({ sku: z.string() })),
  }),
  valibot: v.object({
    id: v.pipe(v.string(), v.transform(Number)),
    lines: v.array(v.object({ sku: v.string() })),
  }),
  ArkType: type({
    id: "string.numeric.parse",
    lines: type({ sku: "string" }).array(),
  }),
};

for (const [library, schema] of Object.entries(ORDERS)) {
  test(`${library}: the parsed value is found, and each issue is listed by its path`, () => {
    const order = { id: "7", lines: [{ sku: "tea" }] };
    assert.deepEqual(check(order).matchesSchema(schema).which.value, {
      ...order,
      id: 7,
    });
    assert.equal(order.id, "7");
    assert.ok(!passes(() => check(order).not.matchesSchema(schema)));

    assert.match(
      headOf(() => check({ id: 7, lines: [{ sku: "tea" }, {}] }).matchesSchema(schema)),
      /^The checked object \(.*\) does not match the schema\. 2 issues found:\n\t\.id: .+\n\t\.lines\[1\]\.sku: .+$/,
    );
    assert.match(
      headOf(() => check(null).matchesSchema(schema)),
      /1 issue found: \w/,
    );
    check(null).not.matchesSchema(schema);
  });
}

const isFree = (name) => Promise.resolve(name !== "ann");
const NAMES = {
  zod: z.string().refine(async (name) => await isFree(name), "Taken"),
  valibot: v.pipeAsync(v.string(), v.checkAsync(isFree, "Taken")),
};

for (const [library, schema] of Object.entries(NAMES)) {
  test(`${library}: an asynchronous schema is awaited`, async () => {
    assert.equal(
      await check("bob").matchesSchema(schema).which.hasSize(3),
      "bob",
    );
    await check("ann").not.matchesSchema(schema);
    assert.match(
      await laterMessageOf(() => check("ann").matchesSchema(schema)),
      /found: Taken\n/,
    );
  });
}
