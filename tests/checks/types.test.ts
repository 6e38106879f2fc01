// The types that single checks take and give. The first function is type-checked, and never called.

import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { captureConsole, check, checkCode } from "@checkthat/check";

declare const mailer: { send(to: string): Promise<number> }, anything: unknown;
declare const price: {
  "~standard": { validate(value: unknown): unknown; types?: { output: number } };
};

export async function compiles(): Promise<unknown[]> {
  check(mailer.send).wasCalledOnceWith("ann").and.hasThrown(Error).and.wasCalledBefore(mailer.send);
  await check(mailer.send).hasResolvedWith(7);
  // @ts-expect-error: it takes a string
  check(mailer.send).wasCalledOnceWith(7);
  // @ts-expect-error: it resolves with a number
  await check(mailer.send).hasResolvedWith("7");
  check(mock.fn(() => 1)).whoseCalls().containsExactly([1]);

  check(new Headers()).containsKey("etag").which.startsWith("v");
  check(new URLSearchParams()).containsPair("tag", "a").and.containsValue("a");
  check(new FormData()).containsKey("bill").which.isInstanceOf(File).and.whichMember("name")
    .endsWith(".pdf");
  // @ts-expect-error: a header's value is a string
  check(new Headers()).containsPair("age", 1);

  await check(new Request("/")).hasHeader("etag").and.whoseJson<{ id: number }>().whichMember("id")
    .isZero();
  // @ts-expect-error: a request has no status
  check(new Request("/")).hasStatus(200);

  check({ lines: [{ sku: "tea" }] }).hasNestedProperty("lines[0].sku").which.startsWith("t");
  check(anything).matchesSchema(price).which.isStrictlyPositive();
  // @ts-expect-error: its elements are numbers
  check([1, 2]).containsExactlyInAnyOrder("1", "2");

  const text: string = check(["tea"].at(0)).isTruthy().value;
  const either: Date | Error = check(anything).isInstanceOfOneOf(Date, Error).value;
  const error: RangeError = await checkCode(() => mailer.send("")).rejects(RangeError);
  return [text, either, error];
}

test("using ends a capture with its block", () => {
  const { log } = console;
  {
    using output = captureConsole();
    console.log("paid");
    assert.deepEqual(output.lines, ["paid"]);
  }
  assert.equal(console.log, log);
});
