import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { laterMessageOf, laterMisuseOf, messageOf, misuseOf } from "../support.js";

function streamOf(...chunks) {
  return new ReadableStream({
    pull: (to) => chunks.length > 0 ? to.enqueue(chunks.shift()) : to.close(),
  });
}

test("bytes show a hex window round the first difference", () => {
  const bytes = Uint8Array.from({ length: 100 }, (_, n) => n);
  assert.equal(
    messageOf(() => check(bytes).hasSameSequenceOfBytesAs(bytes.with(32, 255))).split("\n").slice(1)
      .join("\n"),
    "\t- … 18 19 1a 1b 1c 1d 1e 1f [20] 21 22 23 24 25 26 27 28 … (100 bytes)\n" +
      "\t+ … 18 19 1a 1b 1c 1d 1e 1f [ff] 21 22 23 24 25 26 27 28 … (100 bytes)",
  );
  assert.match(misuseOf(() => check(bytes).hasSameSequenceOfBytesAs([256])), /a list of bytes/);
});

test("a stream is read once whatever its chunks, and an endless one only as far as needed", async () => {
  const stream = streamOf(new Uint8Array([1]), new Uint8Array([2, 3]));
  await check(stream).hasSameSequenceOfBytesAs([1, 2, 3]).and.not.hasSameSequenceOfBytesAs([1]).and
    .whoseItems().hasSize(2);
  await check(new Uint8Array([1])).hasSameSequenceOfBytesAs(streamOf(new Uint8Array([1])));
  const endless = new ReadableStream({ pull: (to) => to.enqueue(new Uint8Array(2)) });
  assert.match(
    await laterMessageOf(() => check(endless).hasSameSequenceOfBytesAs([0])),
    /00 \[00\] \(at least 2 bytes\)/,
  );
  assert.match(
    await laterMisuseOf(() => check(streamOf("a")).hasSameSequenceOfBytesAs([97])),
    /whose chunks are bytes, and got a string/,
  );
});

test("an async iterator gives the same items to every check", async () => {
  const chain = check((async function* () {
    yield* [1, 2];
  })());
  assert.deepEqual(
    await Promise.all([chain.whoseItems().hasSize(2), chain.whoseItems().contains(1)]),
    [[1, 2], [1, 2]],
  );
});

test("the body stays readable, and a wrong status shows its start once it is known", async () => {
  const response = new Response(streamOf(new TextEncoder().encode(`\ufeff"${"a".repeat(398)}"`)), {
    status: 500,
  });
  await check(response).whoseJson().hasSize(398);
  assert.equal(
    messageOf(() => check(response).isOk()),
    `The checked response has the status 500 instead of one from 200 to 299.\n\tbody: "\\"${
      "a".repeat(299)
    }" … 100 more characters`,
  );
  assert.equal((await response.json()).length, 398);
  assert.match(await laterMisuseOf(() => check(response).whoseText()), /the body has been read/);
  assert.match(misuseOf(() => check(response).hasHeader("a: b")), /is not a header's name/);
});

test("a body made from text shows at once where the runtime lets it be seen", async () => {
  const response = new Response("out of tea", { status: 500 });
  const isVisible = "Bun" in globalThis || Object.getOwnPropertySymbols(response).length > 0;
  assert.equal(
    messageOf(() => check(response).hasStatus(200)),
    `The checked response has the status 500 instead of 200.${
      isVisible ? '\n\tbody: "out of tea"' : ""
    }`,
  );
  assert.equal(await response.text(), "out of tea");
});

test("an event right after the call is heard, and no listener is left", async () => {
  const listeners = new Set();
  const target = {
    addEventListener: (_, listener) => listeners.add(listener),
    removeEventListener: (_, listener) => listeners.delete(listener),
  };
  const heard = check(target).dispatchesWithin("ready", 60_000).which.isEqualTo("event");
  listeners.forEach((listener) => listener("event"));
  await heard;
  await check(target).not.dispatchesWithin("ready", 1);
  assert.equal(listeners.size, 0);

  const controller = new AbortController();
  setTimeout(() => controller.abort());
  await check(controller.signal).isAbortedWithin(60_000);
});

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
