// dispatchesWithin on real emitters.

import assert from "node:assert/strict";
import { createServer } from "node:http";
import { test } from "node:test";
import { check } from "@checkthat/check";
import EventEmitter from "eventemitter3";

test("an emitter of eventemitter3 gives its arguments, and keeps no listener", async () => {
  const emitter = new EventEmitter();
  setTimeout(() => emitter.emit("done", 7, "tea"));
  assert.deepEqual(await check(emitter).dispatchesWithin("done", 5000).which.isNotEmpty(), [
    7,
    "tea",
  ]);
  assert.equal(emitter.listenerCount("done"), 0);
});

test("a server tells when it listens and closes", async () => {
  const server = createServer();
  try {
    await check(server.listen(0, "127.0.0.1")).dispatchesWithin("listening", 5000);
    assert.ok(server.listening);
  } finally {
    await check(server.close()).dispatchesWithin("close", 5000);
  }
});
