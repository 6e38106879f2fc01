import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { hasTemporal, passes } from "../support.js";

test("two names of a zone are equal, and two zones of one offset are not", {
  skip: !hasTemporal,
}, () => {
  const [utc, ...others] = ["UTC", "Etc/UTC", "Africa/Abidjan"]
    .map((zone) => new Temporal.ZonedDateTime(0n, zone));
  assert.deepEqual(others.map((other) => passes(() => check(utc).isEqualTo(other))), [true, false]);
});
