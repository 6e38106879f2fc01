// How matchers show on a chain. The functions that start with _ are never called.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check as base } from "@checkthat/check";
import { fromMatchers, type MatcherContext } from "@checkthat/check/extend";

const matchers = {
  toBeAbove(this: MatcherContext, received: number, limit: number) {
    return { pass: received > limit, message: () => this.utils.printExpected(limit) };
  },
  toLoad: (_url: string, _tries?: number) => Promise.resolve({ pass: true }),
  toExist: (received: unknown) => ({ pass: received !== undefined }),
  toPass: () => ({ pass: true }),
};
const check = base.extend(fromMatchers(matchers));

test("a matcher is offered on the type of its first parameter, with its other ones", async () => {
  const amount: number = check(2).toBeAbove(1).and.toExist().and.toPass().value;
  const url: string = await check("a").toLoad().and.toLoad(2);
  assert.deepEqual([amount, url], [2, "a"]);
});

function _refused(): void {
  // @ts-expect-error it is for numbers
  check("a").toBeAbove(1);
  // @ts-expect-error the limit is a number
  check(2).toBeAbove("1");
  // @ts-expect-error it has no argument
  check(2).toExist(1);
  // @ts-expect-error the chain has to be awaited
  check("a").toLoad().value;
}

function _narrowed(): void {
  const narrow = base.extend(fromMatchers<typeof matchers, Date>(matchers));
  narrow(new Date()).toExist().and.toPass();
  narrow(2).toBeAbove(1);
  // @ts-expect-error it is now for dates
  narrow(2).toExist();
}

function _modules(untyped: ReturnType<typeof JSON.parse>): void {
  base.extend(fromMatchers({ default: matchers }))(2).toBeAbove(1);
  base.extend(fromMatchers(untyped))(2).toBeAnything!(1).and.isStrictlyPositive();
}
