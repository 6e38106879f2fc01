import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { laterMisuseOf } from "../support.js";
import { warningsOf } from "./support.js";
import { tableFor } from "./table.js";

const strictRows = tableFor(check.configure({ strict: true }));

tableFor(check).forEach(({ reason, doubtful = [], misuse, wrong = [], sound }, row) => {
  const strict = strictRows[row];

  doubtful.forEach((call, index) => {
    test(`doubtful: ${call}`, async () => {
      const warnings = await warningsOf(call);
      const parts = /^Checkthat warning: [\w.]+ passes, but (.*)\n {4}at .*_calls\.js:\d+:\d+\n$/;
      // Bun keeps no frame of these calls, so they all seem to be on one line.
      if (!("Bun" in globalThis)) {
        assert.deepEqual(warnings.map((warning) => parts.exec(warning)?.[1] ?? warning), [reason]);
      }
      const message = await laterMisuseOf(strict.doubtful[index]);
      assert.equal(message.replace(/^Cannot use [\w.]+ in strict mode: /, ""), reason);
    });
  });

  for (const call of wrong) {
    test(`a misuse: ${call}`, async () => assert.match(await laterMisuseOf(call), misuse));
  }

  test(`sound, near: ${reason ?? misuse}`, async () => {
    assert.ok(sound.length >= 3);
    for (const call of [...sound, ...strict.sound]) {
      const warnings = await warningsOf(call).catch((error) => [error.message]);
      assert.deepEqual(warnings, [], `${call}: ${warnings}`);
    }
  });
});
