// The suite may read files, for the sake of the layout test. The library must need no permission.

import assert from "node:assert/strict";
import { laterMessageOf } from "./support.js";
import { chainOn, TABLE } from "./checks/table.js";

globalThis.Deno?.test("every check passes and fails without any permission", {
  permissions: "none",
}, async () => {
  assert.throws(() => Deno.statSync("."), { name: "NotCapable" });
  for (const row of TABLE) {
    const { name, args, badArgs = args } = row;
    await chainOn(row, row.good)[name](...args);
    if (!("bad" in row)) continue;
    const message = await laterMessageOf(() => chainOn(row, row.bad)[name](...badArgs));
    assert.equal(message.replace(row.varies ?? "<time>", "<time>"), row.fails);
  }
});
