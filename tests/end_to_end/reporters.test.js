// What the reporters of Vitest and Jest make of a failure: their diff, and their colours.

import assert from "node:assert/strict";
import { test } from "node:test";
import { builtProject, NODE, run, tool } from "./project.js";

const BODY = `const diffing = check.configure({ runnerDiff: true });
test("asked", () => void diffing({ sku: "tea", n: 1 }).isEqualTo({ sku: "jam", n: 1 }));
test("misleading", () => void diffing({ id: 7, n: 1 }).isEqualTo({ id: match.any(Number), n: 2 }));
test("not asked", () => void check({ sku: "bun" }).isEqualTo({ sku: "ham" }));`;

function assertOneDiff(output) {
  assert.match(output, /-\s+"sku": "jam",\n\s*\+\s+"sku": "tea",/);
  assert.doesNotMatch(output, /"id":|"sku": "ham"/);
}

for (const name of ["vitest-3", "vitest"]) {
  const vitest = (flags, env) =>
    run(
      builtProject({
        "a.test.js": `import { check, match } from "@checkthat/check";\n${BODY}`,
        "reporter.js": `export default class {
          onTestCaseResult(test) {
            const [{ diff, actual, expected }] = test.result().errors;
            console.log(JSON.stringify([test.name, !!diff, diff && [actual, expected].map(/tea/.test, /tea/)]));
          }
        }`,
      }, { vitest: name }),
      [NODE, tool(`${name}/vitest.mjs`), "run", "--globals", ...flags],
      env,
    ).output;

  test(`${name} prints its diff, and gives it to editors, only where it is asked and true`, () => {
    assertOneDiff(vitest([]));
    assert.deepEqual(vitest(["--reporter=./reporter.js"]).match(/^\[.*/gm).map(JSON.parse), [
      ["asked", true, [true, false]],
      ["misleading", false, null],
      ["not asked", false, null],
    ]);
  });

  test(`${name} does not paint the lines under the first one red`, () => {
    const output = vitest([], { FORCE_COLOR: "1", NO_COLOR: undefined });
    assert.ok(output.includes("\n\x1b[0mThe checked object:\n\x1b[0m\t{ sku: "), output);
    assert.ok(output.includes('\x1b[31m"bun"\x1b[0m'), output);
  });
}

for (const name of ["jest-29", "jest"]) {
  test(`${name} prints its diff, and gives it to editors, only where it is asked and true`, () => {
    const folder = builtProject({
      "package.json": { private: true, jest: { transform: {} } },
      "a.test.js": `const { check, match } = require("@checkthat/check");\n${BODY}`,
      "reporter.js": `module.exports = class {
        onTestResult(_, { testResults }) {
          const sides = ({ matcherResult: result }) => result ? [result.actual, result.expected] : null;
          console.log(JSON.stringify(testResults.map((test) => sides(test.failureDetails[0]))));
        }
      }`,
    });
    const flags = ["--reporters=default", "--reporters=./reporter.js"];
    const { output } = run(folder, [NODE, tool(`${name}/bin/jest.js`), ...flags]);
    assertOneDiff(output);
    assert.deepEqual(JSON.parse(/^\[.*/m.exec(output)[0]), [
      [{ sku: "tea", n: 1 }, { sku: "jam", n: 1 }],
      null,
      null,
    ]);
  });
}

test("node --test reports a failure whose differences hold a function", () => {
  const folder = builtProject({
    "a.test.js": `import { test } from "node:test";
      import { check } from "@checkthat/check";
      test("a", () => void check([Math.abs]).isEqualTo([Math.max]));`,
  });
  const { output } = run(folder, [NODE, "--test", "--test-reporter=spec"]);
  assert.match(
    output,
    /AssertionError.*: The checked array is different.*\n\s*The checked array:\n/,
  );
});
