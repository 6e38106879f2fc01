// The checks on bodies, against a local server.

import assert from "node:assert/strict";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { test } from "node:test";
import { check } from "@checkthat/check";
import nodeFetch, { Request, Response } from "node-fetch";
import { rejectionOf } from "../../support.js";

const LARGE = JSON.stringify("a".repeat(2 ** 20));

for (const [name, get] of Object.entries({ "node-fetch": nodeFetch, fetch })) {
  test(`a body of 1 MB from ${name} can be checked twice, and still be read`, async () => {
    const server = createServer((_, response) =>
      response.setHeader("Connection", "close").end(LARGE)
    );
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    try {
      const response = await get(`http://127.0.0.1:${server.address().port}/`);
      await check(response).isOk().and.whoseText().hasSize(LARGE.length);
      await check(response).whoseJson().hasSize(2 ** 20);
      assert.equal(await response.text(), LARGE);
    } finally {
      await new Promise((resolve) => server.close(resolve));
    }
  });
}

test("a large request of node-fetch is read too", async () => {
  const body = Readable.from(
    LARGE.match(/.{1,9999}/g).map((text) => new TextEncoder().encode(text)),
    {
      objectMode: false,
    },
  );
  const request = new Request("https://shop.test", { method: "POST", body });
  assert.equal(await check(request).whoseText().hasContent(), LARGE);
});

// Bun puts its own fetch in the place of node-fetch.
if (!("Bun" in globalThis)) {
  test("a body of node-fetch that breaks off ends the check with that error", async () => {
    const error = new Error("cut"),
      body = new Readable({ read: () => body.destroy(error) });
    assert.equal(
      await rejectionOf(() => check(new Response(body)).whoseText().hasContent()),
      error,
    );
  });
}
