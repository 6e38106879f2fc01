// Builds the npm package in dist/. It has the stand-ins for @std, as npm cannot depend on JSR.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));
const tsconfig = join(root, "tools/npm/tsconfig.json");
const types = join(root, "dist/types");

rmSync(join(root, "dist"), { recursive: true, force: true });

// One file an entry point and one that they share: loading many small files is slow.
await build({
  absWorkingDir: root,
  entryPoints: ["mod.ts", "extend.ts", "lint.ts"],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2023",
  tsconfig,
});

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "--project", tsconfig], { stdio: "inherit" });

for (const name of readdirSync(types, { recursive: true })) {
  if (!name.endsWith(".d.ts")) continue;
  const path = join(types, name);
  const standIn = relative(dirname(path), join(types, "tools/std/assertion_error.js"));
  const text = readFileSync(path, "utf8")
    .replace(/(from "\.[^"]*)\.ts"/g, '$1.js"')
    .replace('"@std/assert/assertion-error"', JSON.stringify(standIn.replaceAll("\\", "/")));
  writeFileSync(path, text);
}
