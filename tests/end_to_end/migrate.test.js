// Converts suites with the real linters, and runs them before and after with the real libraries.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { moduleOf, SUITES } from "../migrate/verdicts.js";
import { LINTERS } from "./linters.js";
import { builtProject, BUN, newFolder, NODE, succeed, tool } from "./project.js";

const NAMES = Object.keys(SUITES);
const pathOf = (name) => `src/${NAMES.indexOf(name)}.js`;

const FILES = {
  ...Object.fromEntries(NAMES.map((name) => [pathOf(name), moduleOf(SUITES[name])])),
  "src/odd.js": `// Ünïcödé 😀
import { expect, it } from "vitest";
it("a", () => expect(/* one */ a).toHaveBeenCalledWith(...b, [, 1], \`c\`));
it("b", () => { expect(a).toMatchSnapshot(); });
`,
  "src/jest/package.json": { devDependencies: { jest: "30" } },
  "src/jest/a.js": 'expect(f).toThrow(new Error("a"));\n',
  "src/vitest/package.json": { devDependencies: { vitest: "4" } },
  "src/vitest/a.js": 'expect(f).toThrow(new Error("a"));\n',
  "src/jasmine/package.json": { devDependencies: { jasmine: "5" } },
  "src/jasmine/a.js": "expect(a).toEqual({});\n",
};

const conversions = new Map();

function convertedBy(linter) {
  if (conversions.has(linter)) return conversions.get(linter);
  const folder = newFolder(FILES), left = LINTERS[linter](folder, "migrate.ts", "--fix");
  const files = Object.keys(FILES).map((path) => [path, readFileSync(join(folder, path), "utf8")]);
  return conversions.set(linter, { left, files: Object.fromEntries(files) }).get(linter);
}

for (const linter of Object.keys(LINTERS)) {
  test(`${linter} --fix converts all but the snapshot, to the same text as the others`, () => {
    const { left, files } = convertedBy(linter);
    assert.deepEqual(left, [{
      file: "odd.js",
      rule: "checkthat-migrate/by-hand",
      message: "Left as it is: it is a snapshot, which your runner keeps. Keep it.",
    }]);
    assert.deepEqual(files, convertedBy("deno lint").files);
  });
}

test("package.json tells whose global expect it is, and how to load the library", () => {
  const { files } = convertedBy("deno lint");
  assert.equal(
    files["src/jest/a.js"],
    'const { checkCode } = require("@checkthat/check");\ncheckCode(f).throws().withMessage("a");\n',
  );
  assert.equal(
    files["src/vitest/a.js"],
    'import { checkCode } from "@checkthat/check";\n' +
      'checkCode(f).throws().and.isEqualTo(new Error("a"));\n',
  );
  assert.equal(files["src/jasmine/a.js"], FILES["src/jasmine/a.js"]);
});

const RUNNERS = {
  Vitest: ["vitest", NODE, tool("vitest/vitest.mjs"), "run"],
  Bun: ["bun:test", BUN, "test"],
};

for (const name of NAMES) {
  test(`${name} gives the same verdicts before and after`, () => {
    const [from, ...command] = RUNNERS[name] ?? ["node:test", NODE, "--test"];
    // JSR cannot be reached here, so tests/jsr runs that suite before.
    const stages = name === "@std/assert" ? ["after"] : ["before", "after"];
    const tests = stages.map((stage) => [
      `${stage}.test.js`,
      `import assert from "node:assert/strict";
      import { test } from "${from}";
      import { wrongVerdicts } from "./${stage}.js";
      test("${stage}", async () => assert.deepEqual(await wrongVerdicts(), []));`,
    ]);
    const folder = builtProject({
      "before.js": FILES[pathOf(name)],
      "after.js": convertedBy("deno lint").files[pathOf(name)],
      ...Object.fromEntries(tests),
    }, { expect: "expect", "jest-mock": "jest-mock", vitest: "vitest" });
    succeed(folder, command);
  });
}
