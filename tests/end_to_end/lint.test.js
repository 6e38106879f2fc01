import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { LINTERS } from "./linters.js";
import { newFolder } from "./project.js";

const MISTAKES = `import { check, checkCode } from "@checkthat/check";
// Ünïcödé 😀 comes before the fixes.
(check("").isEmpty()).and;
check(1).isZero;
checkCode(async () => {}).throws();
check(a === 1).isTrue();
await check.eventually(() => jobs.find((job) => job.done));
check(a).hasFieldsWithSameValues({ b: {} });
check(a).extracting(async (b) => b).isEmpty();
check(a).extracting((b) => { b.c; }).isEmpty();
check(a).satisfies((b, index) => ({ index }).index > 0);
check(a).satisfies((b, i) => b.i > { i: 1 }.i);
class Cart { clear() { this.items = []; } }
checkCode(new Cart().clear).throws();
`;

const FIXED = MISTAKES.replace(".and;", ";").replace("isZero", "isZero()")
  .replace("checkCode(async", "await checkCode(async")
  .replace("check(a === 1).isTrue()", "check(a).isEqualTo(1)");

const MODULES = {
  "tsconfig.json": '{ /* aliases */ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
  "lib/own.ts": "export function check(value) { return shape.extend({ value }); }",
  "lib/made.ts": "export const { check } = makeValidator();",
  "lib/foreign.ts": 'import { check } from "k6"; export { check };',
  "lib/own_folder/index.ts": 'export * from "../own.js"; export * from "./index.js";',
  "lib/ours.ts": 'import { check as base } from "@checkthat/check"; export const check = base;',
  "lib/our_folder/index.ts": 'export { check } from "../ours";',
  "lib/extended.ts":
    'import { check as base } from "./ours"; export const check = base.extend({});',
};
const UNRELATED =
  "../lib/own.ts ../lib/own.js ../lib/own @/own.ts @/own @/made @/foreign @/own_folder".split(" ");
const OURS = "../lib/ours.js @/ours @/our_folder @/extended ../lib/missing.ts".split(" ");

for (const [name, lint] of Object.entries(LINTERS)) {
  test(`${name} reports with every rule, and applies the fixes`, () => {
    const folder = newFolder({ "src/mistakes.js": MISTAKES });
    const findings = lint(folder, "lint.ts");
    assert.deepEqual(findings.map(({ rule }) => rule.replace("checkthat/no-", "")).sort(), [
      "async-extracting",
      "boolean-comparison",
      "empty-fields",
      "index-parameter",
      "missing-await",
      "predicate-body",
      "unbound-method",
      "unfinished-chain",
      "unfinished-chain",
      "void-extracting",
    ]);
    assert.equal(
      findings.find(({ rule }) => rule.endsWith("await")).message,
      "This check is asynchronous, and nothing awaits it. Put await at the head of the chain.",
    );
    assert.equal(lint(folder, "lint.ts", "--fix").length, 6);
    assert.equal(readFileSync(join(folder, "src/mistakes.js"), "utf8"), FIXED);
  });

  test(`${name} tells a project's own check from one that hands on the library's`, () => {
    const sources = [...UNRELATED, ...OURS];
    const files = sources.map((from, index) => [
      `src/${index}.js`,
      `import { check } from "${from}"; check(1);`,
    ]);
    const findings = lint(newFolder({ ...MODULES, ...Object.fromEntries(files) }), "lint.ts");
    assert.deepEqual(findings.map(({ file }) => sources[parseInt(file)]).sort(), OURS.toSorted());
  });
}
