// Builds the npm package in dist/. It has the stand-ins for @std, as npm cannot depend on JSR.

import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { BUNDLING } from "./bundling.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const dist = join(root, "dist"), types = join(dist, "types");
const tsconfig = join(root, "tools/npm/tsconfig.json");
const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));
const entryPoints = Object.values(readJson("deno.json").exports);

function write(path, text) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), text);
}

// `npm pack` in a new clone, and Bun for a git dependency, start this without its tools.
if (!existsSync(join(root, "node_modules/esbuild"))) {
  const isBun = process.env.npm_config_user_agent?.startsWith("bun/");
  const install = isBun ? "bun install" : "npm ci --include=dev --dry-run=false";
  execSync(`${install} --ignore-scripts`, { cwd: root, stdio: ["ignore", "ignore", "inherit"] });
}
const { build, transform } = await import("esbuild");

rmSync(dist, { recursive: true, force: true });

// One file an entry point and those that they share: loading many small files is slow.
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints,
  outdir: "dist",
  ...BUNDLING,
  metafile: true,
  tsconfig,
  // Bun builds a git dependency inside node_modules, where esbuild ignores the paths of tsconfig.
  alias: Object.fromEntries(
    Object.entries(readJson("tools/import_map.json").imports)
      .filter(([, path]) => path.startsWith("."))
      .map(([name, path]) => [name, join(root, "tools", path)]),
  ),
});

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "--project", tsconfig], { stdio: "inherit" });

for (const name of readdirSync(types, { recursive: true })) {
  if (!name.endsWith(".d.ts")) continue;
  const path = join(types, name);
  const standIn = relative(dirname(path), join(types, "tools/std/assertion_error.js"));
  const text = readFileSync(path, "utf8")
    .replace(/((?:from |import\()"\.[^"]*)\.ts"/g, '$1.js"')
    .replace('"@std/assert/assertion-error"', JSON.stringify(standIn.replaceAll("\\", "/")));
  writeFileSync(path, text);
}

// Both formats lead to one set of declarations, so that a custom check of either fits the other.
for (const folder of ["cjs", "types"]) write(`${folder}/package.json`, '{ "type": "commonjs" }\n');

// esbuild does not split CommonJS, and the entry points have to share their state.
for (const [path, { entryPoint, exports }] of Object.entries(metafile.outputs)) {
  const name = basename(path, ".js"), isPlugin = exports.includes("default");
  const { code } = await transform(readFileSync(join(root, path), "utf8"), {
    format: "cjs",
    platform: "node",
    banner: '"use strict";',
    // A linter's configuration takes what `require` gives for the plugin.
    footer: isPlugin ? "module.exports = { ...module.exports.default, ...module.exports };" : "",
  });
  write(`cjs/${name}.js`, code);
  if (entryPoint === undefined) continue;
  write(`${name}.d.ts`, esmTypes(`"./types/${name}.js"`, isPlugin));
  write(`cjs/${name}.d.ts`, commonJsTypes(`"../types/${name}.js"`, isPlugin));
}

function esmTypes(source, isPlugin) {
  const plugin =
    `declare const plugin: typeof import(${source}).default;\nexport default plugin;\n`;
  return `export * from ${source};\n${isPlugin ? plugin : ""}`;
}

function commonJsTypes(source, isPlugin) {
  if (!isPlugin) return `export * from ${source};\n`;
  return `import type * as all from ${source};
declare const plugin: typeof all.default & { default: typeof all.default };
declare namespace plugin {
  type Plugin = all.Plugin;
  type PortablePlugin = all.PortablePlugin;
  type Rule = all.Rule;
}
export = plugin;
`;
}
