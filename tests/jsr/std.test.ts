// These need the real `@std` packages: `deno task test:jsr`.

import assert from "node:assert/strict";
import { AssertionError, assertThrows } from "@std/assert";
import { format } from "@std/fmt/duration";
import { describe, it } from "@std/testing/bdd";
import { spy, stub } from "@std/testing/mock";
import { FakeTime } from "@std/testing/time";
import { check, checkCode } from "@checkthat/check";
import { failureOf } from "@checkthat/check/extend";
import fc from "fast-check";
import { format as standIn } from "../../tools/std/duration.ts";

describe("with the standard library", () => {
  it("a failure is its AssertionError", () => {
    assertThrows(() => check(1).isZero(), AssertionError, "is not zero");
  });

  it("its spies and stubs are checked, and typed by their arguments", () => {
    const double = spy((n: number) => n < 0 ? assert.fail("negative") : n * 2);
    double(2);
    assert.throws(() => double(-1));
    check(double).wasCalledTimes(2).and.wasCalledWith(2).and.hasReturned(4);
    // @ts-expect-error: it takes a number
    check(double).not.wasCalledWith("2");
    assert.match(failureOf(() => check(double).hasReturned(-2)), /call 2: \(-1\) threw /);

    const mailer = { send: (_to: string) => false };
    using send = stub(mailer, "send", () => true);
    mailer.send("ann");
    check(send).wasLastCalledWith("ann").and.hasReturned(true).and.whoseCalls().containsExactly([
      "ann",
    ]);
  });

  it("polling and time limits work under FakeTime", async () => {
    using time = new FakeTime();
    let isDone = false;
    setTimeout(() => isDone = true, 30_000);
    const isReady = () => check(isDone).isTrue();
    assert.match(await failureOf(() => check.eventually(isReady, { timeout: 30 })), /within 30ms/);
    await check.eventually(isReady, {
      timeout: 60_000,
      interval: 5000,
      tick: (ms) => time.tickAsync(ms),
    });
    checkCode(() => time.tick(3_600_000)).lastsLessThan(60_000);
    check(new Date()).isEqualTo(new Date(time.now));
  });

  it("the stand-in writes durations as it does", () => {
    const property = fc.property(fc.nat(1e9), fc.constantFrom(1, 1e3, 1e6), (amount, unit) => {
      assert.equal(
        standIn(amount / unit, { ignoreZero: true }),
        format(amount / unit, { ignoreZero: true }),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});
