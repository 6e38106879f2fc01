// As much of publishing on JSR as can be tried without JSR.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { CONSUMER } from "./consumer.js";
import {
  DENO,
  readJson,
  readText,
  ROOT,
  run,
  sourceCopy,
  sourceFiles,
  succeed,
  write,
} from "./project.js";

const { name, version, license, exports } = readJson("deno.json");
const ENTRY_POINTS = Object.values(exports);
const IMPORT_MAP = "--import-map=tools/import_map.json";

/** A workspace in which the stand-ins for @std are part of the package. */
function workspace() {
  const standIns = Object.entries(readJson("tools/import_map.json").imports)
    .filter(([, path]) => path.startsWith("."))
    .map(([name, path]) => [name, `./tools/${path.slice(2)}`]);
  const folder = sourceCopy("check");
  write(folder, {
    "deno.json": { workspace: ["check", "pack"] },
    "check/deno.json": {
      name,
      version,
      license,
      exports,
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
