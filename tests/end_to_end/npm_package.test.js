// The npm package, made from a clean clone and used in a folder outside the checkout.

import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { CONSUMER } from "./consumer.js";
import {
  BUN,
  DENO,
  newFolder,
  NODE,
  NODE_20,
  npmProject,
  pack,
  readJson,
  ROOT,
  run,
  succeed,
  tool,
  TSC,
  write,
} from "./project.js";

const clone = newFolder();
succeed(ROOT, ["git", "clone", "--quiet", ".", clone]);
succeed(clone, ["npm", "install"]);
const { tarball, files } = pack(clone);
const project = npmProject(tarball);
const installed = join(project, "node_modules/@checkthat/check");

const tsc = (...args) => [NODE, TSC, "--strict", "--module", "nodenext", ...args];

test("the version is the same for JSR and npm, and so are the entry points", () => {
  const [jsr, npm] = ["deno.json", "package.json"].map(readJson);
  assert.deepEqual([npm.name, npm.version], [jsr.name, jsr.version]);
  assert.deepEqual(Object.keys(npm.exports), [...Object.keys(jsr.exports), "./package.json"]);
});

test("the tarball holds only the build, and depends on nothing", () => {
  const paths = files.map(({ path }) => path);
  assert.deepEqual(paths.filter((path) => !path.startsWith("dist/")).sort(), [
    "LICENSE",
    "README.md",
    "package.json",
  ]);
  assert.deepEqual(readdirSync(join(project, "node_modules/@checkthat")), ["check"]);
  assert.equal(JSON.parse(readFileSync(join(installed, "package.json"))).dependencies, undefined);
  for (const path of paths.filter((path) => path.startsWith("dist/"))) {
    assert.doesNotMatch(readFileSync(join(installed, path), "utf8"), /from "(jsr:|@std)/, path);
  }
});

test("publint and Are The Types Wrong find nothing", () => {
  succeed(project, [NODE, tool(".bin/publint"), "--strict", tarball]);
  succeed(project, [NODE, tool(".bin/attw"), "--profile", "esm-only", tarball]);
});

test("a consumer's tests, with a custom check, pass tsc --strict and run in every runtime", () => {
  write(project, CONSUMER);
  const nodeTypes = `@types/node@${readJson("package.json").devDependencies["@types/node"]}`;
  succeed(project, ["npm", "install", nodeTypes]);
  succeed(project, tsc("--types", "node", "--rewriteRelativeImportExtensions", "consumer.test.ts"));
  for (const node of [NODE_20, NODE]) {
    const output = succeed(project, [node, "--test", "--test-reporter=tap", "consumer.test.js"]);
    assert.match(output, /^# pass 2$/m);
  }
  assert.match(run(project, [BUN, "test", "./consumer.test.ts"]).output, / 2 pass\n 0 fail/);
  assert.match(succeed(project, [DENO, "test", "consumer.test.ts"]), /ok \| 2 passed/);
});

test("the types compile without those of Temporal, the DOM or Node", () => {
  write(project, {
    "bare.ts": `import { check } from "@checkthat/check";
      import "@checkthat/check/extend";
      import "@checkthat/check/lint";
      check(new Date()).isBefore(new Date());
      // @ts-expect-error: a date is no string
      check(new Date()).startsWith("a");`,
  });
  succeed(project, tsc("--noEmit", "--lib", "es2022", "bare.ts"));
});

test("deno lint runs the installed plugin", () => {
  write(project, {
    "lint.json": { lint: { plugins: ["./node_modules/@checkthat/check/dist/lint.js"] } },
    "slip.ts": 'import { check } from "@checkthat/check";\ncheck(1).isZero;',
  });
  const { output } = run(project, [DENO, "lint", "--config=lint.json", "slip.ts"]);
  assert.match(output, /checkthat\/no-unfinished-chain/);
});

test("the repository installs from a git URL", () => {
  const folder = npmProject(`git+${pathToFileURL(clone)}`);
  write(folder, {
    "use.js": `import { check } from "@checkthat/check";
      import { failureOf } from "@checkthat/check/extend";
      console.log(failureOf(() => check(1).isZero()));`,
  });
  for (const runtime of [NODE_20, BUN, DENO]) {
    assert.equal(
      succeed(folder, [runtime, "use.js"]),
      "The checked value is not zero.\nThe checked value:\n\t1\n",
    );
  }
});

test("two copies in one process recognise each other's failures, matchers and checks", () => {
  cpSync(installed, join(project, "copy"), { recursive: true });
  write(project, {
    "copies.js": `import assert from "node:assert/strict";
      import * as one from "@checkthat/check";
      import * as two from "./copy/dist/mod.js";
      import { beginCheck, failureOf } from "./copy/dist/extend.js";

      assert.notEqual(one.check, two.check);
      const fails = () => one.check(1).isZero();
      assert.throws(fails, (error) => error instanceof two.AssertionError);
      assert.match(failureOf(fails), /^The checked value is not zero/);
      assert.throws(() => two.checkCode(fails).throws(), { name: "AssertionError" });
      assert.throws(
        () => two.check([1]).not.allSatisfy(() => one.check([]).contains()),
        (error) => error instanceof two.CheckUsageError,
      );

      one.check({ id: 1 }).isEqualTo({ id: two.match.any(Number) });
      assert.match(
        failureOf(() => one.check({ id: 1 }).isEqualTo({ id: two.match.any(String) })),
        /\\.id: 1 instead of match\\.any\\(String\\)/,
      );

      const isOne = (context) =>
        beginCheck(context).failWhen((sut) => sut !== 1, "The {checked} is not one.").endCheck();
      one.check.extend({ isOne })(1).isOne();
      assert.match(failureOf(() => one.check.extend({ isOne })(2).isOne()), /is not one/);

      let reason;
      await two.skippable(() => one.check.assume(1).isZero())({ skip: (text) => reason = text });
      assert.match(reason, /is not zero/);`,
  });
  for (const runtime of [NODE_20, NODE, BUN, DENO]) succeed(project, [runtime, "copies.js"]);
});
