import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import { type } from "arktype";
import { expect as earl } from "earl";
import sinon from "sinon";
import * as v from "valibot";
import { z } from "zod";
import { headOf, misuseOf, passes } from "../../support.js";

// Bun gives its own module for an import of this name.
const { expect } = createRequire(import.meta.url)("expect");

const ADMINS = {
  Jest: expect.objectContaining({ admin: true }),
  Sinon: sinon.match({ admin: true }),
  earl: earl.subset({ admin: true }),
  "ours in Jest's": expect.objectContaining({
    admin: match.that((is) => check(is).isTrue()),
  }),
  "Jest's in ours": match.fields({ id: expect.any(Number), admin: true }),
  zod: match.schema(z.object({ admin: z.literal(true) })),
  valibot: match.schema(v.object({ admin: v.literal(true) })),
  ArkType: match.schema(type({ admin: "true" })),
};

for (const [name, admin] of Object.entries(ADMINS)) {
  test(`a matcher is honoured wherever values are compared: ${name}`, () => {
    for (const isAdmin of [true, false]) {
      const user = { id: 7, admin: isAdmin }, others = [{ id: 1 }, { id: 2 }];
      const verdicts = [
        () => check(user).isEqualTo(admin),
        () => check({ user }).hasFieldsWithSameValues({ user: admin }),
        () => check([...others, user]).contains(admin),
        () => check([user, ...others]).isEquivalentTo([...others, admin]),
        () => check(new Map([[1, user]])).isEqualTo(new Map([[1, admin]])),
      ].map(passes);
      assert.deepEqual(verdicts, Array(5).fill(isAdmin));
      assert.equal(passes(() => check(user).isNotEqualTo(admin)), !isAdmin);
    }
  });
}

test("a schema's issue is told, and an asynchronous schema is refused", () => {
  const order = { line: { count: "2" } };
  assert.match(
    headOf(() =>
      check(order).isEqualTo({
        line: match.schema(z.object({ count: z.number() })),
      })
    ),
    /\.count: Invalid input: expected number, received string/,
  );
  assert.equal(
    misuseOf(() =>
      check("a").not.isEqualTo(
        match.schema(z.string().refine(() => Promise.resolve(true))),
      )
    ),
    "Cannot use match.schema: the schema is asynchronous, and a matcher cannot wait. Await matchesSchema instead.",
  );
});
