// The migration against the real @std packages: the same verdicts before and after.

import assert from "node:assert/strict";
import { test } from "node:test";
import { migrate } from "../migrate/support.js";
import { moduleOf, SUITES } from "../migrate/verdicts.js";

const SPIES = {
  header: `import * as mock from "@std/testing/mock";
    const called = (f, ...args) => {
      const spy = mock.spy(f);
      try { spy.call(shared, ...args)?.catch?.(() => {}); } catch {}
      return spy;
    };`,
  pass: [
    "mock.assertSpyCalls(called(String), 1)",
    'const s = called(String, 1); mock.assertSpyCall(s, 0, { args: [1], self: shared, returned: "1" })',
    'const s = called(broken); mock.assertSpyCall(s, 0, { error: { msgIncludes: "full" } })',
    "const s = called(failing); await mock.assertSpyCallAsync(s, 0, { error: { Class: RangeError } })",
    "const s = called(async () => 1); await mock.assertSpyCallAsync(s, 0, { returned: Promise.resolve(1) })",
    "mock.assertSpyCallArg(called(String, 1), 0, 1, undefined)",
    "const s = called(String, 1, 2, 3); mock.assertSpyCallArgs(s, 0, 1, 2, [2])",
  ],
  fail: [
    "mock.assertSpyCall(called(String), 1)",
    "const s = called(broken); mock.assertSpyCall(s, 0, { returned: undefined })",
    "const s = called(String); mock.assertSpyCall(s, 1, { self: undefined })",
    "const s = called(String); mock.assertSpyCall(s, 0, { error: {} })",
    "const s = called(String); await mock.assertSpyCallAsync(s, 0)",
    "const s = called(() => 1); await mock.assertSpyCallAsync(s, 0, { returned: 1 })",
    "mock.assertSpyCallArgs(called(String, { a: 1, b: 2 }), 0, [{ a: 1 }])",
    "mock.assertSpyCallArg(called(String), 1, 0, undefined)",
  ],
};

function run(source) {
  const resolved = source.replace(
    /from "(.*?)"/g,
    (_, name) => `from "${import.meta.resolve(name)}"`,
  );
  return import(`data:text/javascript,${encodeURIComponent(resolved)}`);
}

for (const [name, suite] of [["@std/assert", SUITES["@std/assert"]], ["@std/testing", SPIES]]) {
  test(`${name} gives the same verdicts before and after`, async () => {
    const before = moduleOf(suite), { text: after, reasons } = migrate(before, "a.js");
    assert.deepEqual(reasons, []);
    for (const source of [before, after]) {
      assert.deepEqual(await (await run(source)).wrongVerdicts(), []);
    }
  });
}
