// Converts files with the real linters, and runs assertions before and after with the real libraries.

import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { casesOf, moduleOf } from "../migrate/differential/cases.js";
import { DIFFERENCES } from "../migrate/differential/differences.js";
import { LINTERS } from "./linters.js";
import {
  builtProject,
  BUN,
  DENO,
  newFolder,
  NODE,
  readText,
  ROOT,
  succeed,
  tool,
  write,
} from "./project.js";

const CHECK = 'import { check } from "@checkthat/check";\n';
const REQUIRED = 'const { check } = require("@checkthat/check");\n';
const THROWN = 'expect(f).toThrow(new TypeError("a"));\n';
const CODE = 'const { checkCode } = require("@checkthat/check");\ncheckCode(f)';

/** Files that the conversion only reads. */
const SUPPORT = {
  "jest/package.json": { devDependencies: { jest: "^30.1.0" } },
  "jest29/package.json": { devDependencies: { jest: "^29.7.0" } },
  "vitest/package.json": { devDependencies: { vitest: "4" } },
  "jasmine/package.json": { devDependencies: { jasmine: "5" } },
  "deno/deno.json": { imports: { "asserts": "jsr:@std/assert@1" } },
  "own/deps.js": `// export { assertEquals } from "elsewhere";
    export { assertEquals as same } from "jsr:@std/assert@^1.0/equals";
    export * from "./more.js";
    export function assertMatch() {}`,
  "own/more.js":
    'export * from "./deps.js";\nexport * from "@std/testing/mock";\nexport * from "@std/assert";',
  "own/chai.js": 'import chai from "chai";\nchai.use(plugin);\nexport const expect = chai.expect;',
  "own/common.cjs":
    'const { expect } = require("chai");\nmodule.exports = { expect, assert: require("assert") };',
  "own/whole.cjs": 'module.exports = require("node:assert").strict;',
  "own/default.js":
    'import * as all from "node:assert";\nexport default all;\nexport * as std from "@std/assert";',
};

/** Each file before and after. One with no second text stays as it is. */
const FILES = {
  "odd.js": [
    `// Ünïcödé 😀
import { expect, it } from "vitest";
it("a", () => expect(/* one */ a).toHaveBeenCalledWith(...b, [, 1], \`c\`));
it("b", () => { expect(a).toMatchSnapshot(); });
it("c", ({ expect }) => { expect(a).to.be.true; });
`,
    `// Ünïcödé 😀
import { expect, it } from "vitest";
${CHECK}
const checkLoosely = check.configure({ undefinedAsMissing: true, ignoringClasses: true });
it("a", () => { checkLoosely(/* one */ a).wasCalledWith(...b, [, 1], \`c\`); });
it("b", () => { expect(a).toMatchSnapshot(); });
it("c", () => { check(a).isTrue(); });
`,
  ],
  "jest/a.js": [THROWN, `${CODE}.throws(TypeError).withMessage("a");\n`],
  "jest29/a.js": [THROWN, `${CODE}.throws().withMessage("a");\n`],
  "vitest/a.js": [
    THROWN,
    'import { checkCode } from "@checkthat/check";\ncheckCode(f).throws().and.isEqualTo(new TypeError("a"));\n',
  ],
  "jasmine/a.js": ["expect(a).toEqual({});\n"],
  "deno/a.js": [
    'import { assert } from "asserts";\nassert(a);\n',
    `${CHECK}check(a).isTruthy();\n`,
  ],
  "own/named.js": [
    'import { same } from "./deps.js";\nsame(a, 1);\n',
    'import { check } from "jsr:@checkthat/check";\ncheck(a).isEqualTo(1);\n',
  ],
  "own/stars.js": [
    'import { assert, assertMatch, assertSpyCalls, spy } from "./deps.js";\nassert(spy()); assertSpyCalls(a, 1); assertMatch(a, b);\n',
    `import { assertMatch, spy } from "./deps.js";\n${CHECK}check(spy()).isTruthy(); check(a).wasCalledTimes(1); assertMatch(a, b);\n`,
  ],
  "own/set_up.js": [
    'import { expect } from "./chai";\nexpect(a).to.equal(1);\n',
    `import "./chai";\n${CHECK}check(a).isEqualTo(1);\n`,
  ],
  "own/required.cjs": [
    'const { assert, expect } = require("./common.cjs");\nconst strict = require("./whole.cjs");\nassert(a); expect(a).to.exist; strict.equal(a, 1);\n',
    `${REQUIRED}check(a).isTruthy(); check(a).hasAValue(); check(a).isEqualTo(1);\n`,
  ],
  "own/namespaces.js": [
    'import assert, { std } from "./default.js";\nassert.ok(a); std.assert(b);\n',
    `${CHECK}check(a).isTruthy(); check(b).isTruthy();\n`,
  ],
  "own/missing.js": ['import { assertEquals } from "./nowhere.js";\nassertEquals(a, 1);\n'],
};

for (const linter of Object.keys(LINTERS)) {
  test(`${linter} --fix converts a project, and reports the rest`, () => {
    const texts = [
      ...Object.entries(SUPPORT),
      ...Object.entries(FILES).map(([path, [text]]) => [path, text]),
    ];
    const folder = newFolder(
      Object.fromEntries(texts.map(([path, text]) => [`src/${path}`, text])),
    );
    const left = LINTERS[linter](folder, "migrate.ts", "--fix");
    assert.deepEqual(left.map(({ file, message }) => `${file} ${message}`).sort(), [
      "jasmine/a.js Left as it is: the plugin does not know this expect. Keep it, or rewrite it by hand.",
      "odd.js Left as it is: it is a snapshot, which your runner keeps. Keep it.",
      "own/missing.js Left as it is: the plugin does not know this assertEquals. Keep it, or rewrite it by hand.",
    ]);
    for (const [path, texts] of Object.entries(FILES)) {
      assert.equal(readFileSync(join(folder, "src", path), "utf8"), texts.at(-1), path);
    }
  });
}

/** How many values of each pool are tried. A hundred is all of them, and takes minutes. */
const WIDTH = Number(process.env.MIGRATE_WIDTH ?? 6);

const RUNNERS = {
  "node:assert": ["node:test", NODE, "--test"],
  Jest: ["node:test", NODE, "--test"],
  chai: ["node:test", NODE, "--test"],
  Vitest: ["vitest", NODE, tool("vitest/vitest.mjs"), "run", "--testTimeout=290000"],
  Bun: ["bun:test", BUN, "test", "--timeout=290000"],
};

/** Runs the library's cases as they are, and as each of the two plugins converts them. */
function differentialOf(library) {
  const cases = casesOf(library, WIDTH), [from, ...command] = RUNNERS[library];
  const source = moduleOf(library, cases, "./differential/values.js");
  const folder = builtProject({
    "before.js": source,
    "default.js": source,
    "strict.js": source,
    "default_plugin.js":
      'export { default } from "./node_modules/@checkthat/check/dist/migrate.js";',
    "strict_plugin.js":
      'export { strict as default } from "./node_modules/@checkthat/check/dist/migrate.js";',
    "a.test.js": `import { writeFileSync } from "node:fs";
      import { test } from "${from}";
      import { compare } from "./differential/compare.js";
      import * as before from "./before.js";
      import * as plain from "./default.js";
      import * as strict from "./strict.js";
      const plan = ${JSON.stringify({ library, cases, width: WIDTH })};
      test("verdicts", async () => writeFileSync("result.json", JSON.stringify([
        await compare(plan, before, plain),
        await compare({ ...plan, isStrict: true }, before, strict),
      ])));`,
  }, { chai: "chai", expect: "expect", "jest-mock": "jest-mock", vitest: "vitest" });
  cpSync(join(ROOT, "tests/migrate/differential"), join(folder, "differential"), {
    recursive: true,
  });
  for (const name of ["default", "strict"]) {
    const rules = { tags: [], exclude: ["checkthat-migrate/by-hand"] };
    write(folder, { "lint.json": { lint: { plugins: [`./${name}_plugin.js`], rules } } });
    succeed(folder, [DENO, "lint", "--config=lint.json", "--fix", `${name}.js`]);
  }
  succeed(folder, command);
  return JSON.parse(readFileSync(join(folder, "result.json"), "utf8"));
}

const rowsMet = new Set();

for (const library of Object.keys(RUNNERS)) {
  test(`${library}: a verdict changes only as the manual says`, () => {
    for (const { runs, unexplained, rows } of differentialOf(library)) {
      assert.ok(runs > 1000, `${runs} runs`);
      assert.deepEqual(unexplained, []);
      for (const row of rows) rowsMet.add(row);
    }
  });
}

test("the manual's table of changed verdicts has just the rows that the runs meet", () => {
  const [, section] = readText("docs/moving_over.md").split(
    /^## Where a verdict can change$|^## What it leaves$/m,
  );
  const rows = section.match(/^\|.*/gm).slice(2).map((row) => row.split(/ *\| */).slice(1, 3));
  assert.deepEqual(rows, DIFFERENCES.map(({ name, turns }) => [name, turns]));
  // The row for @std is met in tests/jsr.
  const names = DIFFERENCES.map(({ name }) => name).filter((name) => !name.includes("@std"));
  if (rowsMet.size > 0) assert.deepEqual([...rowsMet].sort(), names.sort());
});
