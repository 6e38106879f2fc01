// Runs the tests on real libraries' objects, which are in libraries/, under each runtime.

import { mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { build, BUN, DENO, NODE, NODE_20, ROOT, succeed } from "./project.js";

const FOLDER = join(ROOT, "tests/end_to_end/libraries");
const FILES = readdirSync(FOLDER).filter((name) => name.endsWith(".test.js"))
  .map((name) => `./${name}`);

// The folder is a package of its own, so the library is not in its reach by name.
const link = join(FOLDER, "node_modules/@checkthat/check");
mkdirSync(join(link, ".."), { recursive: true });
rmSync(link, { force: true });
symlinkSync(ROOT, link);
build();

const COMMANDS = {
  Deno: [DENO, "test", "-A", "--no-check", "--import-map", "import_map.json"],
  "Node 20": [NODE_20, "--test"],
  "a current Node": [NODE, "--test"],
  Bun: [BUN, "test", "--timeout", "60000"],
};

for (const [runtime, command] of Object.entries(COMMANDS)) {
  test(`verdicts on real libraries' objects hold under ${runtime}`, () => {
    succeed(FOLDER, [...command, ...FILES]);
  });
}
