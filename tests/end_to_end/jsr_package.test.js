// As much of publishing on JSR as can be tried without JSR.

import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { CONSUMER } from "./consumer.js";
import {
  DENO,
  newFolder,
  NODE,
  readJson,
  readText,
  ROOT,
  run,
  sourceFiles,
  succeed,
  write,
} from "./project.js";

const ENTRY_POINTS = Object.values(readJson("deno.json").exports);
const BUILD = [NODE, "tools/jsr/build.js"];
const IMPORT_MAP = "--import-map=tools/import_map.json";

/** A workspace with the built package, of which the stand-ins for @std are a part. */
function workspace() {
  const standIns = Object.entries(readJson("tools/import_map.json").imports)
    .filter(([, path]) => path.startsWith("."))
    .map(([name, path]) => [name, `./tools/${path.slice(2)}`]);
  const folder = newFolder(), built = join(folder, "check");
  succeed(ROOT, [...BUILD, built]);
  cpSync(join(ROOT, "tools/std"), join(built, "tools/std"), { recursive: true });
  write(folder, {
    "deno.json": { workspace: ["check", "pack"] },
    "check/deno.json": {
      ...JSON.parse(readFileSync(join(built, "deno.json"), "utf8")),
      imports: Object.fromEntries(standIns),
    },
    "pack/deno.json": { name: "@team/pack", version: "1.0.0", license: "MIT", exports: "./mod.ts" },
    "pack/mod.ts": CONSUMER["pack.ts"],
  });
  return folder;
}

test("the package, and a pack of custom checks, pass deno publish --dry-run", () => {
  const { status, output } = run(workspace(), [DENO, "publish", "--dry-run"]);
  assert.equal(status, 0, output);
  assert.match(output, /Simulating publish of @checkthat\/check@/);
  assert.match(output, /Simulating publish of @team\/pack@/);
  assert.doesNotMatch(output, /warning/i);
});

test("a consumer's tests load the bundle, have the source's types, and fail at their own line", () => {
  const folder = workspace();
  write(folder, {
    ...CONSUMER,
    "red.js": 'import { check } from "@checkthat/check";\ncheck(1).isZero();',
  });
  assert.match(succeed(folder, [DENO, "test", "consumer.test.ts"]), /ok \| 2 passed/);
  assert.match(run(folder, [DENO, "run", "red.js"]).output, /\^\n +at \S*red\.js:2:10\n/);
  write(folder, { "where.js": 'console.log(import.meta.resolve("@checkthat/check/extend"));' });
  assert.match(succeed(folder, [DENO, "run", "where.js"]), /bundle\/extend\.js$/m);
});

test("the build wants one folder, and overwrites nothing", () => {
  for (const args of [[], [newFolder(), "more"], [newFolder({ "mine.txt": "" })]]) {
    const { status, output } = run(ROOT, [...BUILD, ...args]);
    assert.equal(status, 2);
    assert.equal(output, "Cannot build for JSR: name one folder, which is new or empty.\n");
  }
});

test("deno doc --lint passes", () => {
  succeed(ROOT, [DENO, "doc", "--lint", IMPORT_MAP, ...ENTRY_POINTS]);
});

test("the published source is just what the entry points import", () => {
  const reached = ENTRY_POINTS.flatMap((entry) =>
    JSON.parse(succeed(ROOT, [DENO, "info", "--json", IMPORT_MAP, entry])).modules
  ).map(({ local }) => local).filter((path) => path && !path.startsWith(join(ROOT, "tools")));
  assert.deepEqual(new Set(reached), new Set(sourceFiles().map((path) => join(ROOT, path))));
});

test("no published file declares a module or a global, which JSR refuses", () => {
  for (const path of sourceFiles()) {
    assert.doesNotMatch(readText(path), /declare\s+(module|global)/, path);
  }
});

// Users' programs depend on these. A name may be added to the list, but never taken off it.
test("the public types are all there", () => {
  for (const [entry, names] of Object.entries(readJson("tests/end_to_end/public_names.json"))) {
    const { nodes } = JSON.parse(succeed(ROOT, [DENO, "doc", "--json", IMPORT_MAP, entry]));
    const exported = Object.values(nodes).flatMap(({ symbols }) => symbols.map(({ name }) => name));
    assert.deepEqual(exported.sort(), names);
  }
});
