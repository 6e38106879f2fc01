import assert from "node:assert/strict";
import { test } from "node:test";
import { NODE, ROOT, succeed } from "./project.js";

const FILES = ["tests/checks/four_ways.test.js", "tests/checks/time.test.js"];

for (const [TZ, offset] of [["Pacific/Kiritimati", -840], ["America/St_Johns", 210]]) {
  test(`verdicts and messages are the same on a machine in ${TZ}`, () => {
    const probe = "new Date('2026-01-01').getTimezoneOffset()";
    assert.equal(Number(succeed(ROOT, [NODE, "--print", probe], { TZ })), offset);
    succeed(ROOT, [NODE, "--test", ...FILES], { TZ });
  });
}
