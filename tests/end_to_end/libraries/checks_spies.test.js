// The checks on spies, with each library's own.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { mock, test } from "node:test";
import { check } from "@checkthat/check";
import sinon from "sinon";
import { headOf, laterMessageOf, misuseOf, passes } from "../../support.js";

// Under Bun, the ESM wrapper of `expect` exports nothing.
const require = createRequire(import.meta.url);
const { expect } = require("expect"), jestMock = require("jest-mock");

const SPIES = {
  "node:test": (work) => mock.fn(work),
  Jest: (work) => jestMock.fn(work),
  "Sinon's spy": (work) => sinon.spy(work),
  "Sinon's stub": (work) => sinon.stub().callsFake(work),
  "Sinon's fake": (work) => sinon.fake(work),
  ..."Bun" in globalThis && { Bun: (await import("bun:test")).mock },
};

function price(sku) {
  if (sku === "jam") throw new RangeError("sold out");
  return 3;
}

for (const [library, spyOn] of Object.entries(SPIES)) {
  test(`${library}: calls and their arguments`, () => {
    const send = spyOn(() => {});
    check(send).not.wasCalled().and.wasCalledTimes(0);
    send("ann", { admin: true });
    check(send).wasCalledOnceWith("ann", { admin: true }).and.not.wasCalledWith(
      "ann",
    );
    for (
      const admin of [
        expect.objectContaining({ admin: true }),
        sinon.match({ admin: true }),
      ]
    ) {
      assert.ok(!passes(() => check(send).not.wasCalledWith("ann", admin)));
    }
    send("bob");
    check(send).wasLastCalledWith("bob").and.whoseCalls().hasSize(2);
    assert.equal(
      headOf(() => check(send).wasCalledOnceWith("bob")),
      'The checked spy was called 2 times instead of once.\n\tcall 1: ("ann", { admin: true })\n' +
        '\tcall 2: ("bob")',
    );
  });

  test(`${library}: results and errors`, async () => {
    const quote = spyOn(price);
    quote("tea");
    check(quote).hasReturned(3).and.not.hasThrown();
    assert.throws(() => quote("jam"));
    check(quote).hasThrown(RangeError).and.not.hasThrown(TypeError).and.not
      .hasReturned(undefined);

    const load = spyOn((sku) => Promise.resolve(sku).then(price));
    await Promise.allSettled([load("jam"), load("tea")]);
    await check(load).hasResolvedWith(3);
    assert.match(
      await laterMessageOf(() => check(load).hasResolvedWith(4)),
      /\("tea"\) resolved with 3\n.*\("jam"\) rejected with new RangeError\("sold out"\)/,
    );
    assert.match(
      misuseOf(() => check.configure({ strict: true })(load).not.hasReturned(3)),
      /await hasResolvedWith/,
    );
  });

  test(`${library}: the order of two spies`, () => {
    const flush = spyOn(() => {}), close = spyOn(() => {});
    for (const call of [flush, close, flush]) call();
    if (library === "node:test") {
      assert.match(
        misuseOf(() => check(flush).wasCalledBefore(close)),
        /no common order/,
      );
    } else {
      assert.ok(passes(() => check(flush).wasCalledBefore(close)));
      assert.ok(!passes(() => check(close).wasCalledBefore(flush)));
    }
  });
}

test("spies of two libraries have no common order, and a spy on a method is a spy", () => {
  const mailer = { send() {} }, log = jestMock.fn();
  sinon.spy(mailer, "send");
  mailer.send("ann");
  log();
  check(mailer.send).wasCalledWith("ann");
  assert.match(
    misuseOf(() => check(mailer.send).wasCalledBefore(log)),
    /no common order/,
  );
});
