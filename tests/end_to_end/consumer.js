// The files of a user: a pack of custom checks, and tests that use it.

export const CONSUMER = {
  "pack.ts": `
    import { check as base, type CheckFunction } from "@checkthat/check";
    import { beginCheck, type Context, type Verdict } from "@checkthat/check/extend";

    /** Is even. */
    export function isEven(context: Context<number>): Verdict {
      return beginCheck(context)
        .failWhen((sut) => sut % 2 !== 0, "The {checked} is odd.")
        .onNegate("The {checked} is even whereas it should not be.")
        .endCheck();
    }

    export const check: CheckFunction<{ isEven: typeof isEven }> = base.extend({ isEven });`,

  "consumer.test.ts": `
    import assert from "node:assert/strict";
    import { test } from "node:test";
    import { failureOf } from "@checkthat/check/extend";
    import { check } from "./pack.ts";

    test("passes", async () => {
      check([2, 3]).hasFirstElement().which.isEven().and.isStrictlyPositive();
      await check.code(() => Promise.resolve(3)).whichResult().not.isEven();
    });

    test("fails", () => {
      assert.equal(failureOf(() => check(3).isEven()), "The checked value is odd.\\nThe checked value:\\n\\t3");
      // @ts-expect-error: it is a check of numbers
      assert.ok(failureOf(() => check("a").isEven()));
    });`,
};
