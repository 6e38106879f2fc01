// A doubtful call shows its warning in each runner, and a build changes no outcome.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { build, builtProject, BUN, DENO, NODE, ROOT, run, succeed, tool } from "./project.js";

const BODY = `
test("a doubtful call", async () => {
  console.warn = console.error = () => {};
  for (const id of [1, 1]) check([{ id, name: "ann" }]).not.contains({ id });
  await check.eventually(() => Promise.resolve(""));
  checkCode(function* () {}).doesNotThrow();
  check([{ id: 1, name: "ann" }]).not.contains(match.exactly({ id: 1 }));
});
`;
const IMPORT = 'import { check, checkCode, match } from "@checkthat/check";';

/** The first line of the test file, and the command. */
const RUNNERS = {
  "deno test": [`${IMPORT} const { test } = Deno;`, [DENO, "test", "--no-check"]],
  "node --test": [`${IMPORT} import { test } from "node:test";`, [NODE, "--test"]],
  "bun test": [`${IMPORT} import { test } from "bun:test";`, [BUN, "test"]],
  "Jest": [
    'const { check, checkCode, match } = require("@checkthat/check");',
    [NODE, tool("jest/bin/jest.js"), "--silent", "--cacheDirectory=.cache"],
    { "package.json": { private: true } },
  ],
  "Vitest": [
    `${IMPORT} import { test } from "vitest";`,
    [NODE, tool("vitest/vitest.mjs"), "run", "--silent"],
  ],
};

for (const [name, [head, command, files]] of Object.entries(RUNNERS)) {
  test(`${name} shows one warning for each doubtful line, and passes`, () => {
    const folder = builtProject({ "a.test.js": head + BODY, ...files }, { vitest: "vitest" });
    const { status, output } = run(folder, command);
    assert.equal(status, 0, output);
    const shown = output.matchAll(
      /Checkthat warning: (\S+) passes, .*\n\s*at .*a\.test\.js:(\d+)/g,
    );
    assert.deepEqual(
      Array.from(shown, ([, check, line]) => `${check} ${line}`),
      ["contains 4", "check.eventually 5", "doesNotThrow 6"],
      output,
    );
  });
}

test("the table of calls has the same outcomes when it is minified or compiled down", () => {
  build();
  const table = JSON.stringify(join(ROOT, "tests/doubts/table.js"));
  const folder = builtProject({
    "main.js": `import { strictOutcomes } from ${table};
      strictOutcomes().then((outcomes) => console.log(JSON.stringify(outcomes)));`,
  });
  // One message names the user's class, which a minifier renames.
  const outcomesOf = (file) =>
    JSON.parse(succeed(folder, [NODE, file]).replace(/this \S+ tells/g, "it tells"));
  const asWritten = outcomesOf("main.js");
  assert.ok(asWritten.includes("passes") && new Set(asWritten).size > 50);
  const esbuild = [tool(".bin/esbuild"), "main.js", "--bundle", "--platform=node", "--minify"];
  for (
    const flags of [[], ["--keep-names"], [
      "--supported:async-await=false",
    ]]
  ) {
    succeed(folder, [...esbuild, ...flags, "--format=esm", "--outfile=built.js"]);
    assert.deepEqual(outcomesOf("built.js"), asWritten, `${flags}`);
  }
});
