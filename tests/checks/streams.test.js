import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { delay, laterMessageOf, laterMisuseOf, messageOf, misuseOf } from "../support.js";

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

/** Gives `count` chunks of one byte, each after `wait`, and tells whether it was cancelled. */
function watchedStream(count, wait = () => {}) {
  const stream = new ReadableStream({
    async pull(to) {
      await wait();
      if (!stream.isCancelled) count-- > 0 ? to.enqueue(new Uint8Array(1)) : to.close();
    },
    cancel: () => void (stream.isCancelled = true),
  }, { highWaterMark: 0 });
  return stream;
}

test("a stream that is read in part is cancelled, however the check ends", async () => {
  const ends = [
    (stream) => check(stream).not.hasSameSequenceOfBytesAs([0]),
    (stream) => laterMessageOf(() => check(stream).hasSameSequenceOfBytesAs([0])),
    (stream) =>
      laterMessageOf(() =>
        check(stream).not.hasSameSequenceOfBytesAs([0]).and.isNull().and.whoseItems().isEmpty()
      ),
  ];
  for (const end of ends) {
    const stream = watchedStream(Infinity);
    await end(stream);
    assert.ok(stream.isCancelled);
    assert.equal(
      await laterMisuseOf(() => check(stream).whoseItems().isNotEmpty()),
      "Cannot read on in the stream: an earlier check read a part of it, and cancelled it. " +
        "Join the checks with .and, or give the first whoseItems a larger count.",
    );
  }
});

test("a stream that falls silent is cancelled without a wait for its next chunk", async () => {
  let pulls = 0;
  const stream = watchedStream(Infinity, () => ++pulls > 2 && new Promise(() => {}));
  await check(stream).not.hasSameSequenceOfBytesAs([0]);
  assert.ok(stream.isCancelled);
});

test("a stream stays open for the later checks of its chain, and a short one for any", async () => {
  const slow = watchedStream(4, () => delay(3));
  await check(slow).not.hasSameSequenceOfBytesAs([0]).and.hasSameSequenceOfBytesAs([0, 0, 0, 0]);
  assert.ok(!slow.isCancelled && !slow.locked);

  for (const [count, isCancelled] of [[102, undefined], [103, true]]) {
    const stream = watchedStream(count);
    await check(stream).not.hasSameSequenceOfBytesAs([0]);
    assert.equal(stream.isCancelled, isCancelled);
    if (!isCancelled) await check(stream).whoseItems().hasSize(count);
  }
});

test("a stream that has a reader is refused", async () => {
  const stream = streamOf();
  stream.getReader();
  assert.match(await laterMisuseOf(() => check(stream).whoseItems()), /it has a reader already/);
});

function endless() {
  const state = { pulls: 0, isClosed: false };
  async function* items() {
    try {
      while (true) yield ++state.pulls;
    } finally {
      state.isClosed = true;
    }
  }
  return [items, state];
}

test("whoseItems reads no more than its count, and then ends the iteration", async () => {
  for (const wrap of [(items) => items(), (items) => ({ [Symbol.asyncIterator]: items })]) {
    const [items, state] = endless();
    assert.deepEqual(await check(wrap(items)).whoseItems(2).isNotEmpty(), [1, 2]);
    assert.deepEqual(state, { pulls: 2, isClosed: true });
  }
  assert.deepEqual(await check(Readable.from([1, 2])).whoseItems(3).isNotEmpty(), [1, 2]);

  let isCancelled = false;
  const open = new ReadableStream({
    start: (it) => it.enqueue(1),
    cancel: () => isCancelled = true,
  });
  await check(open).whoseItems(1).containsExactly(1);
  assert.ok(isCancelled && !open.locked);
  assert.match(await laterMisuseOf(() => check(open).whoseItems(-1)), /needs a whole number/);
});

test("the items that were read serve later checks, and checks side by side", async () => {
  const iterator = endless()[0](),
    first = (count) => check(iterator).whoseItems(count).isNotEmpty();
  assert.deepEqual(await Promise.all([first(1), first(3)]), [[1], [1, 2, 3]]);
  assert.deepEqual(await first(2), [1, 2]);
  assert.match(await laterMisuseOf(() => first(4)), /give the first whoseItems a larger count\.$/);
});

test("asText reads any bytes, and keeps all that they hold", async () => {
  const text = "\ufeffé\ufffd", bytes = new TextEncoder().encode(text);
  const chunks = () => [bytes.subarray(0, 4), bytes.subarray(4)];
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  const sources = [
    bytes.buffer,
    new DataView(bytes.buffer),
    shared,
    new Blob(chunks()).stream(),
    Readable.from(chunks()),
  ];
  for (const source of sources) await check(source).asText().satisfies((read) => read === text);
  assert.equal(check(bytes.subarray(3, 5)).asText().isNotEmpty().value, "é");
});

test("asText names the first byte of the first fault", async () => {
  for (
    const [offset, ...bytes] of [
      [0, 0xff],
      [1, 0x61, 0xef, 0xbf],
      [0, 0xef, 0xbf, 0x41],
      [3, 0xef, 0xbf, 0xbd, 0x80],
      [0, 0xed, 0xa0, 0x80],
      [0, 0xf0, 0x9f, 0x98],
    ]
  ) {
    const message = await laterMessageOf(() => check(Uint8Array.from(bytes)).asText());
    assert.match(message, new RegExp(`is not valid UTF-8 at offset ${offset}:`));
  }
});
