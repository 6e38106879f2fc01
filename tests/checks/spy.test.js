import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { check } from "@checkthat/check";
import { headOf, laterMessageOf, messageOf, misuseOf } from "../support.js";

test("spies of each shape tell returning from throwing", () => {
  const error = new Error("no");
  const spies = [
    { calls: [{ args: [1], returned: 2 }, { args: [3], error }] },
    {
      mock: {
        calls: [{ arguments: [1], result: 2, error: undefined }, {
          arguments: [3],
          result: undefined,
          error,
        }],
      },
    },
    {
      mock: {
        calls: [[1], [3]],
        results: [{ type: "return", value: 2 }, { type: "throw", value: error }],
      },
    },
  ].map((record) => Object.assign(() => {}, record));
  for (const spy of spies) {
    check(spy).wasCalledWith(1).and.not.wasCalledWith(1, undefined).and.wasLastCalledWith(3).and
      .hasReturned(2).and.not.hasReturned(error);
    assert.match(
      messageOf(() => check(spy).hasReturned(undefined)),
      /\tcall 1: \(1\) returned 2\n\tcall 2: \(3\) threw new Error\("no"\)\n/,
    );
  }
});

test("a failure says when calls got one object, which may have changed since", () => {
  const save = mock.fn(), cart = { items: 1 };
  save(cart);
  cart.items++;
  save(cart);
  assert.equal(
    headOf(() => check(save).wasCalledWith({ items: 1 })),
    "The checked spy was not called with the expected arguments ({ items: 1 }). Calls 1 and 2 got the same " +
      "object, which may have changed since. Its calls, nearest first:\n" +
      "\tcall 2: ({ items: 2 })\n\t  [0].items: 2 instead of 1\n\tcall 1: ({ items: 2 })",
  );
});

test("a result that is nearly the expected one shows its difference", async () => {
  const load = mock.fn((id) => id ? Promise.resolve({ id, paid: false }) : Promise.reject("no"));
  await Promise.allSettled([load(7), load(0)]);
  assert.equal(
    await laterMessageOf(() => check(load).hasResolvedWith({ id: 7, paid: true })),
    "The checked spy never resolved with the expected value ({ id: 7, paid: true }). Its calls, nearest first:\n" +
      "\tcall 1: (7) resolved with { id: 7, paid: false }\n\t  .paid: false instead of true\n" +
      '\tcall 2: (0) rejected with "no"\n' +
      "The expected value: resolving with\n\t{ id: 7, paid: true }",
  );
});

test("hasResolvedWith waits for no other call once one has resolved with the value", async () => {
  const load = mock.fn((id) => id ? Promise.resolve(id) : new Promise(() => {}));
  load(0);
  load(7);
  assert.equal(await check(load).hasResolvedWith(7), load);
});

test("wasCalledBefore needs two spies that record their order, and both called", () => {
  const at = (...order) => ({ mock: { calls: order.map(() => []), invocationCallOrder: order } });
  assert.match(misuseOf(() => check(mock.fn()).wasCalledBefore(mock.fn())), /no common order/);
  const spy = at(1);
  assert.match(misuseOf(() => check(spy).wasCalledBefore(spy)), /the checked spy itself/);
  assert.match(headOf(() => check(at()).wasCalledBefore(spy)), /was never called\.$/);
  for (const chain of [check(spy), check(spy).not]) {
    assert.match(headOf(() => chain.wasCalledBefore(at())), /but the other spy never was\.$/);
  }
});

test("the five nearest calls are listed", () => {
  const send = mock.fn();
  for (let id = 1; id <= 5; id++) send(id);
  assert.match(headOf(() => check(send).wasCalledWith(0)), /\tcall 1: \(1\)$/);
  send(6);
  assert.match(headOf(() => check(send).wasCalledWith(0)), /\(2\)\n\t… 1 more call$/);
});

test("wasNthCalledWith counts from 1", () => {
  const spy = Object.assign(() => {}, { mock: { calls: [["ann"]] } });
  check(spy).wasNthCalledWith(1, "ann");
  for (const n of [0, -1, 1.5]) {
    assert.throws(() => check(spy).not.wasNthCalledWith(n, "ann"), {
      message:
        `Cannot use wasNthCalledWith: it needs the number of a call first, counted from 1, and got ${n}.`,
    });
  }
});
