// The npm package as its users' tools see it, in a folder outside the checkout.

import assert from "node:assert/strict";
import { test } from "node:test";
import { CONSUMER } from "./consumer.js";
import {
  builtProject,
  BUN,
  DENO,
  NODE,
  NODE_20,
  readJson,
  run,
  succeed,
  tool,
  TSC,
  write,
} from "./project.js";

const TOOLS = ["@types/node", "@jest/globals", "@playwright/test", "vitest"];
const project = builtProject(
  { "package.json": { private: true, type: "module", dependencies: { "@checkthat/check": "*" } } },
  Object.fromEntries(TOOLS.map((name) => [name, name])),
);
const OLDEST_TSC = tool("typescript-oldest/bin/tsc");

const tsc = (...args) => [NODE, TSC, "--strict", "--module", "nodenext", ...args];

test("the version is the same for JSR and npm, and so are the entry points", () => {
  const [jsr, npm] = ["deno.json", "package.json"].map(readJson);
  assert.deepEqual([npm.name, npm.version], [jsr.name, jsr.version]);
  assert.deepEqual(Object.keys(npm.exports), [...Object.keys(jsr.exports), "./package.json"]);
});

test("a consumer's tests, with a custom check, pass tsc --strict and run in every runtime", () => {
  write(project, CONSUMER);
  succeed(project, tsc("--types", "node", "--rewriteRelativeImportExtensions", "consumer.test.ts"));
  for (const node of [NODE_20, NODE]) {
    const output = succeed(project, [node, "--test", "--test-reporter=tap", "consumer.test.js"]);
    assert.match(output, /^# pass 2$/m);
  }
  assert.match(run(project, [BUN, "test", "./consumer.test.ts"]).output, / 2 pass\n 0 fail/);
  assert.match(succeed(project, [DENO, "test", "consumer.test.ts"]), /ok \| 2 passed/);
});

const BARE = `import { check, checkCode, match } from "@checkthat/check";
  import { beginCheck, type Context } from "@checkthat/check/extend";
  import lint, { type Plugin } from "@checkthat/check/lint";
  import migrate from "@checkthat/check/migrate";
  export const plugins: Plugin[] = [lint, migrate];
  const isOne = (context: Context<number>) =>
    beginCheck(context).failWhen((sut) => sut !== 1, "The {checked} is not one.").endCheck();
  check.extend({ isOne })([1]).hasFirstElement().which.isOne();
  check({ id: 1 }).isEqualTo({ id: match.any(Number) });
  export const later = async (): Promise<number> =>
    await checkCode(async () => 1).whichResult().isStrictlyPositive();
  check(new Date(0)).isBefore(new Date());
  export const same = <T,>(x: T[], y: readonly T[]) => check(x).isEqualTo(y);
  check([[1]]).isCloseTo([Float32Array.of(1)], 0);
  export function mistakes(): void {
  // @ts-expect-error: a date is no string
  check(new Date()).startsWith("a");
  // @ts-expect-error: the expected value has another type
  check(1).isEqualTo("1");
  }`;

const COMPILATIONS = [
  ["the oldest TypeScript", OLDEST_TSC, "commonjs", "node10", "bare.ts"],
  ["the oldest TypeScript", OLDEST_TSC, "node16", "node16", "bare.cts", "bare.mts"],
  ["the oldest TypeScript", OLDEST_TSC, "esnext", "bundler", "bare.ts"],
  ["the current TypeScript", TSC, "nodenext", "nodenext", "bare.cts", "bare.mts"],
];

for (const [name, compiler, module, moduleResolution, ...files] of COMPILATIONS) {
  test(`${name} finds the types by ${moduleResolution}, and needs only those of ES2022`, () => {
    const options = {
      strict: true,
      noEmit: true,
      esModuleInterop: true,
      types: [],
      lib: ["es2022"],
    };
    const compilerOptions = { ...options, target: "es2022", module, moduleResolution };
    write(project, { "bare.json": { compilerOptions, files } });
    for (const file of files) write(project, { [file]: BARE });
    succeed(project, [NODE, compiler, "--project", "bare.json"]);
  });
}

test("skippable fits the types of each runner, and keeps those of its arguments", () => {
  write(project, {
    "skippable.ts": `import { test as jest } from "@jest/globals";
      import { test as playwright } from "@playwright/test";
      import { test as node } from "node:test";
      import { test as vitest } from "vitest";
      import { skippable } from "@checkthat/check";
      jest("plain", skippable(() => {}));
      jest("async", skippable(async () => {}));
      jest("done", skippable((done: () => void) => { done(); }));
      jest.each([[1, "a"]])("each", skippable((n, text) => { n.toFixed(); text.trim(); }));
      node("context", skippable((t) => { t.diagnostic("a"); }));
      node("done", skippable((_, done) => { done(); }));
      vitest.for([1])("for", skippable((n, { task }) => { n.toFixed(); task.name.trim(); }));
      vitest.extend({ port: 80 })("fixture", skippable(({ port }) => { port.toFixed(); }));
      playwright("fixture", skippable(async ({ page }, info) => { await page.goto(info.title); }));
      export const wrapped: (n: number) => Promise<void> = skippable((_: number) => {});
      export const result: Promise<void> = skippable((_: () => void) => {})(() => {});`,
  });
  succeed(project, tsc("--noEmit", "--skipLibCheck", "--types", "node", "skippable.ts"));
});

test("the dates of Luxon, Day.js and Moment have the date checks, and keep those of a record", () => {
  const names = ["@types/luxon", "dayjs", "moment"];
  const folder = builtProject({
    "dates.ts": `import { check, match } from "@checkthat/check";
      import dayjs from "dayjs";
      import { DateTime, Duration } from "luxon";
      import moment from "moment";
      const luxon = DateTime.now();
      check(luxon).isBefore(dayjs()).and.isInRange(moment(), new Date()).and.containsKey("ts");
      check(dayjs()).isOnSameDateAs(luxon).and.isCloseTo(moment(), 5).and.isNotEmpty();
      check(moment()).isValid().and.isSameInstantAs(dayjs());
      check(new Date()).isAfter(luxon).and.isAfter(dayjs()).and.isAfter(moment());
      check({ at: luxon }).isEqualTo({ at: match.closeTo(luxon, 5) });
      // @ts-expect-error: a duration is no date
      check(luxon).isBefore(Duration.fromMillis(1));
      // @ts-expect-error: nor is that of Moment
      check(moment.duration(1)).isBefore(luxon);`,
  }, Object.fromEntries(names.map((name) => [name, `../libraries/node_modules/${name}`])));
  succeed(folder, tsc("--noEmit", "dates.ts"));
});

test("a pack that tsc has built as CommonJS can be spread, from either kind of module", () => {
  const user = `import { check } from "@checkthat/check";
    import * as pack from "./built.cjs";
    console.log(check.extend({ ...pack })(2).isEven().and.isLessThan(3).value);
    console.log(check.extend(pack)(3).not.isEven().value);`;
  write(project, {
    "built.cts": CONSUMER["pack.ts"].replace(/export const check.*/, ""),
    "user.cts": user,
    "user.mts": user,
  });
  succeed(project, tsc("--types", "node", "user.cts", "user.mts"));
  for (const runtime of [[NODE_20], [NODE], [BUN], [DENO, "run", "--allow-read"]]) {
    for (const file of ["user.cjs", "user.mjs"]) {
      assert.equal(succeed(project, [...runtime, file]), "2\n3\n");
    }
  }
});

test("ts-jest checks the types of a CommonJS project, and runs it", () => {
  const folder = builtProject({
    "package.json": {
      jest: { transform: { "\\.ts$": tool("ts-jest") }, cacheDirectory: "<rootDir>/.cache" },
    },
    "tsconfig.json": {
      compilerOptions: {
        strict: true,
        target: "es2020",
        module: "commonjs",
        esModuleInterop: true,
      },
    },
    "a.test.ts": `${BARE}
      declare function test(name: string, body: () => Promise<unknown>): void;
      test("awaited", later);`,
  });
  const { output } = run(folder, [NODE, tool("jest/bin/jest.js")]);
  assert.match(output, /Tests: +1 passed, 1 total/);
});

test("deno lint runs the installed plugin", () => {
  write(project, {
    "lint.json": { lint: { plugins: ["./node_modules/@checkthat/check/dist/lint.js"] } },
    "mistake.ts": 'import { check } from "@checkthat/check";\ncheck(1).isZero;',
  });
  const { output } = run(project, [DENO, "lint", "--config=lint.json", "mistake.ts"]);
  assert.match(output, /checkthat\/no-unfinished-chain/);
});

test("what require gives for a plugin is the plugin", () => {
  for (const [entry, name] of [["lint", "checkthat"], ["migrate", "checkthat-migrate"]]) {
    const code = `const plugin = require("@checkthat/check/${entry}");
      [plugin.name, plugin.default.name, plugin.rules === plugin.default.rules].join()`;
    assert.equal(succeed(project, [NODE, "--print", code]), `${name},${name},true\n`);
  }
});

test("the ESM and the CommonJS build in one process recognise each other's failures, matchers and checks", () => {
  write(project, {
    "copies.js": `import assert from "node:assert/strict";
      import * as one from "@checkthat/check";
      import { createRequire } from "node:module";

      const require = createRequire(import.meta.url);
      const two = require("@checkthat/check");
      const { beginCheck, failureOf } = require("@checkthat/check/extend");

      assert.notEqual(one.check, two.check);
      const fails = () => one.check(1).isZero();
      assert.throws(fails, (error) => error instanceof two.AssertionError);
      assert.match(failureOf(fails), /^The checked value \\(1\\) is not zero/);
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
