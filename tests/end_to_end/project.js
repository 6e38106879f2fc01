// A user's project in a temporary folder, and the programs that are run in it.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const tool = (path) => join(ROOT, "tests/end_to_end/node_modules", path);
export const DENO = tool(".bin/deno");
export const BUN = tool(".bin/bun");
export const NODE = tool("node-current/bin/node");
export const NODE_20 = tool("node-20/bin/node");
export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

export const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), "utf8"));

export function run(cwd, [command, ...args], env = {}) {
  // A runner that inherits the test context would report to this one, not to its own output.
  const { NODE_TEST_CONTEXT: _, FORCE_COLOR: __, ...inherited } = process.env;
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...inherited, NO_COLOR: "1", JSR_URL: "http://127.0.0.1:9", ...env },
    encoding: "utf8",
    timeout: 300_000,
  });
  if (error) throw error;
  return { status, stdout, output: stdout + stderr };
}

export function succeed(cwd, command, env) {
  const { status, stdout, output } = run(cwd, command, env);
  assert.equal(status, 0, output);
  return stdout;
}

export function newFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "checkthat-")));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  write(folder, files);
  return folder;
}

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  }
}

/** Packs the checkout, and gives the tarball's path. */
export function pack() {
  const folder = newFolder();
  const [{ filename }] = JSON.parse(
    succeed(ROOT, ["npm", "pack", "--json", "--pack-destination", folder]),
  );
  return join(folder, filename);
}

export function npmProject(...packages) {
  const folder = newFolder({ "package.json": { private: true, type: "module" } });
  succeed(folder, ["npm", "install", ...packages]);
  return folder;
}

/**
 * The imports that give a Deno project the published source. It is a copy, since beside its own
 * deno.json the source would ask JSR for @std.
 */
export function sourceImports() {
  const { name, exports, publish } = readJson("deno.json");
  const copy = newFolder();
  for (const path of [...publish.include, "tools/std"]) {
    if (path !== "deno.json") cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  }
  const urlOf = (folder, path) =>
    path.startsWith(".") ? pathToFileURL(join(copy, folder, path)).href : path;
  return Object.fromEntries([
    ...Object.entries(readJson("tools/import_map.json").imports).map((
      [key, path],
    ) => [key, urlOf("tools", path)]),
    ...Object.entries(exports).map(([entry, path]) => [name + entry.slice(1), urlOf(".", path)]),
  ]);
}
