// A user's project in a temporary folder, and the programs that are run in it.

import assert from "node:assert/strict";
import { execFile, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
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

export const readText = (path) => readFileSync(join(ROOT, path), "utf8");
export const readJson = (path) => JSON.parse(readText(path));

/** The TypeScript files that are published on JSR. */
export function sourceFiles() {
  return readJson("deno.json").publish.include.flatMap((path) =>
    statSync(join(ROOT, path)).isDirectory()
      ? readdirSync(join(ROOT, path), { recursive: true }).map((name) => `${path}/${name}`)
      : path
  ).filter((path) => path.endsWith(".ts"));
}

export function environment(more) {
  // A runner that inherits the test context would report to this one, not to its own output.
  const { NODE_TEST_CONTEXT: _, FORCE_COLOR: __, ...inherited } = process.env;
  const offline = { JSR_URL: "http://127.0.0.1:9", DENO_NO_UPDATE_CHECK: "1" };
  return { ...inherited, ...offline, NO_COLOR: "1", ...more };
}

export function run(cwd, [command, ...args], env) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: environment(env),
    encoding: "utf8",
    timeout: 300_000,
    maxBuffer: Infinity,
  });
  if (error) throw error;
  return { status, stdout, output: stdout + stderr };
}

/** As `run`, but others can run meanwhile. One that outlasts `timeout` has no status. */
export function start(cwd, [command, ...args], { env, timeout = 300_000 } = {}) {
  const options = {
    cwd,
    env: environment(env),
    timeout,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 28,
  };
  return new Promise((resolve) => {
    const child = execFile(command, args, options, (_, stdout, stderr) => {
      resolve({ status: child.exitCode, stdout, output: stdout + stderr });
    });
    child.stdin.end();
  });
}

export function succeed(cwd, command, env) {
  const { status, stdout, output } = run(cwd, command, env);
  assert.equal(status, 0, output);
  return stdout;
}

const folders = [];
process.on("exit", () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function newFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "checkthat-")));
  folders.push(folder);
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

/** Packs a checkout, and gives the tarball's path and its files. */
export function pack(checkout) {
  const folder = newFolder();
  const [{ filename, files }] = JSON.parse(
    succeed(checkout, ["npm", "pack", "--json", "--pack-destination", folder]),
  );
  return { tarball: join(folder, filename), files };
}

export function npmProject(...packages) {
  const folder = newFolder({ "package.json": { private: true, type: "module" } });
  succeed(folder, ["npm", "install", ...packages]);
  return folder;
}

/** Builds dist/, unless it is newer than all that it is made of. */
export function build() {
  const timeOf = (path) => existsSync(join(ROOT, path)) ? statSync(join(ROOT, path)).mtimeMs : 0;
  const built = timeOf("dist/cjs/mod.d.ts");
  if (
    [...sourceFiles(), "tools/npm/build.js", "tools/npm/bundling.js"].some((path) =>
      timeOf(path) > built
    )
  ) {
    succeed(ROOT, [NODE, "tools/npm/build.js"]);
  }
}

/** A project that has the built package, and `tools` under the names that are their keys. */
export function builtProject(files = {}, tools = {}) {
  build();
  const folder = newFolder({ "package.json": { private: true, type: "module" }, ...files });
  for (const path of ["package.json", "dist"]) {
    cpSync(join(ROOT, path), join(folder, "node_modules/@checkthat/check", path), {
      recursive: true,
    });
  }
  for (const [name, path] of Object.entries(tools)) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(tool(path), join(folder, "node_modules", name));
  }
  return folder;
}

/** A new folder with the published source, but not its deno.json, which would ask JSR for @std. */
export function sourceCopy(subfolder = ".") {
  const folder = newFolder();
  for (const path of [...sourceFiles(), "tools/std"]) {
    cpSync(join(ROOT, path), join(folder, subfolder, path), { recursive: true });
  }
  return folder;
}

/** The imports that give a Deno project the published source. */
export function sourceImports() {
  const { name, exports } = readJson("deno.json");
  const copy = sourceCopy();
  const urlOf = (folder, path) =>
    path.startsWith(".") ? pathToFileURL(join(copy, folder, path)).href : path;
  return Object.fromEntries([
    ...Object.entries(readJson("tools/import_map.json").imports).map((
      [key, path],
    ) => [key, urlOf("tools", path)]),
    ...Object.entries(exports).map(([entry, path]) => [name + entry.slice(1), urlOf(".", path)]),
  ]);
}
