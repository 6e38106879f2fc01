// Each way to install that docs/installing.md gives, from a clean clone of the last commit.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import process from "node:process";
import { describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { PAGES } from "./manual.js";
import {
  BUN,
  DENO,
  newFolder,
  NODE,
  NODE_20,
  readJson,
  readText,
  ROOT,
  start,
  succeed,
  tool,
} from "./project.js";

const clone = newFolder();
succeed(ROOT, ["git", "clone", "--quiet", ".", clone]);

const NPM_11 = [NODE, tool("npm-11/bin/npm-cli.js")],
  NPM_12 = [NODE, tool("npm-12/bin/npm-cli.js")];
const PNPM = [tool(".bin/pnpm")];
const YARN_1 = [NODE, tool("yarn-1/bin/yarn.js")], YARN_4 = [NODE, tool("yarn-4/bin/yarn.js")];

// Package managers start `node` and `bun` by name, and would keep each tarball in their caches.
const env = {
  PATH: [dirname(NODE), process.env.PATH, dirname(BUN)].join(delimiter),
  YARN_CACHE_FOLDER: newFolder(),
  YARN_ENABLE_GLOBAL_CACHE: "false",
};

succeed(clone, [...NPM_12, "pack"], env);
const tarball = join(clone, `checkthat-check-${readJson("package.json").version}.tgz`);

const TARBALL = "/path/to/the.tgz", GIT = "git+file:///path/to/the/clone";

/** A command of the manual, and the programs that it is run with. */
const ROUTES = [
  [`npm install --save-dev ${TARBALL}`, { "npm 11": NPM_11, "npm 12": NPM_12 }],
  [`pnpm add --save-dev ${TARBALL}`, { pnpm: PNPM }],
  [`yarn add --dev ${TARBALL}`, { "Yarn 1": YARN_1, "Yarn 4": YARN_4 }],
  [`bun add --dev ${TARBALL}`, { Bun: [BUN] }],
  [`npm install --save-dev --allow-git=root ${GIT}`, { "npm 11": NPM_11, "npm 12": NPM_12 }],
  [`pnpm add --save-dev --allow-build=@checkthat/check@${GIT} ${GIT}`, { pnpm: PNPM }],
  [`yarn add --dev ${GIT}`, { "Yarn 1": YARN_1 }],
  [`bun add --dev --trust ${GIT}`, { Bun: [BUN] }],
];

const USE = 'console.log(failureOf(() => check(1).isZero()).split("\\n")[0]);';
const PROJECT = {
  "package.json": { private: true },
  "use.mjs": `import { check } from "@checkthat/check";
    import { failureOf } from "@checkthat/check/extend"; ${USE}`,
  "use.cjs": `const { check } = require("@checkthat/check");
    const { failureOf } = require("@checkthat/check/extend"); ${USE}`,
  "types.cjs": `const { dirname, join } = require("node:path");
    const root = dirname(require.resolve("@checkthat/check/package.json"));
    require("node:fs").accessSync(join(root, "dist/types/catalogue/check.d.ts"));`,
};

async function outputOf(folder, command) {
  const { status, stdout, output } = await start(folder, command, { env });
  assert.equal(status, 0, output);
  return stdout;
}

async function assertUsable(folder, runtime) {
  for (const file of ["use.mjs", "use.cjs"]) {
    assert.equal(
      await outputOf(folder, [...runtime, file]),
      "The checked value (1) is not zero.\n",
    );
  }
}

describe("the routes", { concurrency: 2 }, () => {
  for (const [line, programs] of ROUTES) {
    for (const [name, program] of Object.entries(programs)) {
      test(`${name}: ${line}`, async () => {
        assert.ok(readText("docs/installing.md").includes(line), "The manual lacks this line.");
        const folder = newFolder(PROJECT);
        const args = line.split(" ").slice(1).map((word) =>
          word.replace(TARBALL, tarball).replace(GIT, `git+${pathToFileURL(clone)}`)
        );
        await outputOf(folder, [...program, ...args]);
        // Yarn 4 makes no node_modules.
        const node = program === YARN_4 ? [...YARN_4, "node"] : [NODE_20];
        await outputOf(folder, [...node, "types.cjs"]);
        await assertUsable(folder, program[0] === BUN ? [BUN] : node);
        if (program === NPM_12) await assertUsable(folder, [DENO, "run", "--allow-read"]);
      });
    }
  }
});

test("the tarball holds only the build and the manual, and depends on nothing", () => {
  const folder = newFolder();
  const paths = succeed(folder, ["tar", "-xvzf", tarball]).trim().split("\n");
  const built = paths.filter((path) => path.startsWith("package/dist/"));
  assert.deepEqual(paths.filter((path) => !built.includes(path)).sort(), [
    "package/LICENSE",
    "package/README.md",
    ...PAGES.slice(1).map((page) => `package/${page}`),
    "package/package.json",
  ]);
  const textOf = (path) => readFileSync(join(folder, path), "utf8");
  assert.equal(JSON.parse(textOf("package/package.json")).dependencies, undefined);
  for (const path of built) {
    assert.doesNotMatch(textOf(path), /^(import|export|\}).* from "(jsr:|@std)/m, path);
  }
});

test("publint and Are The Types Wrong find nothing, under node10 either", () => {
  succeed(clone, [NODE, tool(".bin/publint"), "--strict", tarball]);
  succeed(clone, [NODE, tool(".bin/attw"), tarball]);
});
