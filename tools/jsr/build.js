// Builds the package for JSR in a new folder. Each test file pays for the import, and Deno takes
// over twice as long for the source's many modules as for a bundle. So the library's entry points
// are bundles, which name the source for their types and docs.

import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { BUNDLING } from "../npm/bundling.js";
import { build } from "esbuild";

/** The plugins are loaded once for all files, and stay as they are. */
const BUNDLED = [".", "./extend"];

const [target, ...surplus] = process.argv.slice(2);
if (!target || surplus.length > 0 || (existsSync(target) && readdirSync(target).length > 0)) {
  console.error("Cannot build for JSR: name one folder, which is new or empty.");
  process.exit(2);
}

const root = fileURLToPath(new URL("../..", import.meta.url)), folder = resolve(target);
const { name, version, license, exports, imports, publish } = JSON.parse(
  readFileSync(join(root, "deno.json"), "utf8"),
);

for (const path of publish.include) {
  cpSync(join(root, path), join(folder, path), { recursive: true });
}

await build({
  absWorkingDir: root,
  entryPoints: BUNDLED.map((key) => exports[key]),
  outdir: join(folder, "bundle"),
  ...BUNDLING,
  external: ["@std/*"],
});

for (const key of BUNDLED) {
  const source = basename(exports[key], ".ts");
  exports[key] = `./bundle/${source}.js`;
  const path = join(folder, exports[key]);
  writeFileSync(path, `// @ts-self-types="../${source}.ts"\n${readFileSync(path, "utf8")}`);
}

const manifest = { name, version, license, exports, imports };
writeFileSync(join(folder, "deno.json"), `${JSON.stringify(manifest, null, 2)}\n`);
