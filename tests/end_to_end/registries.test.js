// The manual's commands that need a registry, against one on this machine that serves the packages.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join, relative } from "node:path";
import { after, test } from "node:test";
import { filesOf, outputOf, PAGES, quoted } from "./manual.js";
import { newFolder, NODE, pack, readJson, readText, ROOT, succeed, write } from "./project.js";

const INSTALLING = "docs/installing.md", MOVING = "docs/moving_over.md";
const { tarball } = pack(ROOT);
const served = new Map();
const server = createServer(({ url }, response) => {
  const body = served.get(decodeURIComponent(url));
  response.writeHead(body === undefined ? 404 : 200).end(body);
}).listen(0, "127.0.0.1");
await once(server, "listening");
after(() => server.close());
const origin = `http://127.0.0.1:${server.address().port}`;

function serveAsJsr({ name, version, exports }, files) {
  const manifest = {};
  for (const [path, text] of Object.entries(files)) {
    served.set(`/${name}/${version}/${path}`, text);
    const checksum = `sha256-${createHash("sha256").update(text).digest("hex")}`;
    manifest[`/${path}`] = { size: Buffer.byteLength(text), checksum };
  }
  served.set(`/${name}/meta.json`, JSON.stringify({ versions: { [version]: {} } }));
  served.set(`/${name}/${version}_meta.json`, JSON.stringify({ manifest, exports }));
}

/** The stand-ins, at the least versions that deno.json asks for. */
function serveStd() {
  const standIns = Object.entries(readJson("tools/import_map.json").imports);
  for (const name of ["@std/assert", "@std/fmt"]) {
    const modules = standIns.filter(([key]) => key.startsWith(name));
    const exports = Object.fromEntries(
      modules.map(([key, path]) => [key.replace(name, "."), path]),
    );
    serveAsJsr(
      { name, version: readJson("deno.json").imports[name].split("^")[1], exports },
      Object.fromEntries(modules.map(([, path]) => [path.slice(2), readText(join("tools", path))])),
    );
  }
}

/** The files as `deno publish` sends them, with full specifiers for their dependencies. */
function publishedFiles(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return Object.fromEntries(
    entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => {
      const path = join(parentPath, name);
      return [
        relative(folder, path),
        readFileSync(path, "utf8").replace(/(from\s*")(@std\/\w+)/g, "$1jsr:$2@1"),
      ];
    }),
  );
}

const USE = `import { check } from "@checkthat/check";
check(0).isZero();
check(1);`;

const OLD_TEST = `import assert from "node:assert/strict";
export function addsUp(sum) {
  assert.deepEqual(sum, 2);
}`;

test("Deno adds the package for JSR, with its types, its lint plugin and the manual", async () => {
  const built = newFolder();
  succeed(ROOT, [NODE, "tools/jsr/build.js", built]);
  for (const page of PAGES) assert.ok(existsSync(join(built, page)), page);
  serveStd();
  serveAsJsr(JSON.parse(readFileSync(join(built, "deno.json"), "utf8")), publishedFiles(built));

  const lint = quoted("docs/lint.md", '"lint": { "plugins": ["jsr:@checkthat/check/lint"] }');
  const folder = newFolder({
    "deno.json": `{ ${lint} }`,
    "use.ts":
      `${USE}\n// @ts-expect-error: a number is no string\nexport const wrong = () => check(0).startsWith("a");`,
  });
  const env = { JSR_URL: origin, DENO_DIR: newFolder() };
  const add = quoted("README.md", quoted(INSTALLING, "deno add jsr:@checkthat/check"));
  await outputOf(folder, `${add} && deno run --check use.ts`, { env });
  assert.match(await outputOf(folder, "deno lint", { env, status: 1 }), /no-unfinished-chain/);

  const plugin = quoted(MOVING, '"lint": { "plugins": ["./migrate.ts"] }');
  write(folder, {
    ...filesOf(MOVING, "migrate.ts"),
    "deno.json": `{ ${plugin} }`,
    "tests/a.js": OLD_TEST,
  });
  await outputOf(folder, quoted(MOVING, "deno lint --fix tests"), { env });
  assert.match(readFileSync(join(folder, "tests/a.js"), "utf8"), /check\(sum\)\.isEqualTo\(2\)/);
});

test("ESLint converts a test with the manual's configuration", async () => {
  const folder = newFolder({
    ...filesOf(MOVING, "migrate.config.mjs"),
    "package.json": {},
    "test/a.ts": OLD_TEST,
  });
  const command = quoted(
    MOVING,
    "npx eslint --config migrate.config.mjs --no-inline-config --fix test",
  );
  await outputOf(
    folder,
    `npm install --save-dev ${tarball} eslint typescript @typescript-eslint/parser@8.76.0\n${command}`,
  );
  assert.match(readFileSync(join(folder, "test/a.ts"), "utf8"), /check\(sum\)\.isEqualTo\(2\)/);
});

test("npm installs the package by its name, and would publish it", async () => {
  const manifest = readJson("package.json"), { name, version } = manifest;
  const folder = newFolder({ "package.json": { type: "module" }, "use.js": USE });
  const env = { npm_config_registry: origin, npm_config_cache: newFolder() };
  const publish = quoted("docs/releasing.md", "npm publish --access public --dry-run");
  assert.match(await outputOf(folder, `${publish} ${tarball}`, { env }), /\+ @checkthat\/check@/);

  served.set("/check.tgz", readFileSync(tarball));
  const versions = { [version]: { ...manifest, dist: { tarball: `${origin}/check.tgz` } } };
  served.set(`/${name}`, JSON.stringify({ name, "dist-tags": { latest: version }, versions }));
  const install = quoted(
    "README.md",
    quoted(INSTALLING, "npm install --save-dev @checkthat/check"),
  );
  await outputOf(folder, `${install} && node use.js`, { env });
  for (const page of PAGES) assert.ok(existsSync(join(folder, "node_modules", name, page)), page);
});
