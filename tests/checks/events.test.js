import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { laterMessageOf, laterMisuseOf } from "../support.js";

const LONG = 60_000;

/** Dispatches each of `types` in one later task, and counts its listeners. */
function targetThatSoon(...types) {
  const listeners = new Map();
  setTimeout(() => {
    types.forEach((type, number) => {
      const event = { type, number };
      for (const [listener, wanted] of [...listeners]) if (wanted === type) listener(event);
    });
  });
  return {
    listeners,
    addEventListener: (type, listener) => listeners.set(listener, type),
    removeEventListener: (_, listener) => listeners.delete(listener),
  };
}

test("an event right after the call is heard, and no listener is left", async () => {
  const target = new EventTarget(), event = new Event("ready");
  const heard = check(target).dispatchesWithin("ready", LONG).which.isSameReferenceAs(event);
  target.dispatchEvent(event);
  assert.equal(await heard, event);

  const quiet = targetThatSoon();
  await check(quiet).not.dispatchesWithin("ready", 1);
  assert.equal(quiet.listeners.size, 0);

  const controller = new AbortController();
  setTimeout(() => controller.abort());
  await check(controller.signal).isAbortedWithin(LONG);
});

test("each check of a chain listens from its call", async () => {
  for (const types of [["load", "error"], ["error", "load"]]) {
    const failing = () =>
      check(targetThatSoon(...types)).dispatchesWithin("load", LONG).and.not
        .dispatchesWithin("error", 1);
    assert.equal(
      await laterMessageOf(failing),
      'The checked object dispatched "error" within 1ms whereas it should not have.',
    );
    await check(targetThatSoon(...types)).dispatchesWithin("load", LONG).and
      .dispatchesWithin("error", 1);
  }
});

test("one event serves one check", async () => {
  const first = (...types) => check(targetThatSoon(...types)).dispatchesWithin("tick", LONG).and;
  assert.equal(
    await first("tick", "tick").dispatchesWithin("tick", 1).which.whichMember("number").isDefined(),
    1,
  );
  await first("tick").not.dispatchesWithin("tick", 1);
  assert.match(await laterMessageOf(() => first("tick").dispatchesWithin("tick", 1)), /did not/);
  assert.match(
    await laterMessageOf(() =>
      first("tick", "tick").dispatchesWithin("tick", 1).and.dispatchesWithin("tick", 1)
    ),
    /did not dispatch/,
  );
});

test("a chain that ends early leaves no listener", async () => {
  const target = targetThatSoon("load");
  const chain = () => check(target).dispatchesWithin("open", 1).and;
  await laterMessageOf(() => chain().dispatchesWithin("close", LONG));
  await laterMisuseOf(() =>
    check(target).not.dispatchesWithin("a", 1).and.dispatchesWithin("b", -1)
  );
  assert.equal(target.listeners.size, 0);
});

test("each check on an emitter takes an event of its own, and leaves no listener", async () => {
  const emitter = new EventEmitter(), tick = Symbol("tick");
  const first = check(emitter).dispatchesWithin(tick, LONG);
  const second = first.and.dispatchesWithin(tick, LONG).which.hasSize(2);
  emitter.emit(tick, "a");
  emitter.emit(tick, "b", "c");
  assert.deepEqual(await second, ["b", "c"]);
  assert.equal(emitter.listenerCount(tick), 0);

  const twice = check(emitter).dispatchesWithin("a", LONG).and.dispatchesWithin("a", 1);
  emitter.emit("a");
  assert.equal(
    await laterMessageOf(() => twice),
    'The checked object did not dispatch "a" within 1ms.',
  );
  assert.match(
    await laterMisuseOf(() => check(new EventTarget()).dispatchesWithin(tick, 1)),
    /it needs a string/,
  );
});

test("an event from before a check was called is not counted against it", async () => {
  const emitter = new EventEmitter(), first = check(emitter).dispatchesWithin("tick", LONG);
  emitter.emit("tick", 1);
  const second = first.and.dispatchesWithin("tick", 1).which.hasSize(1);
  emitter.emit("tick", 2);
  assert.deepEqual(await second, [2]);
});
