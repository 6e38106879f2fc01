// The columns of the table: each runner, and the set-ups in which it is started.
//
// A set-up has a `command`, and a `prelude` that gives a file `test` and the usual hooks.
// Runners that start slowly get many files at once, and `read` finds each in their JSON report.
// Of the others, `skipped` and `failed` match a line of output for each such test.
// `has` names what scenarios may need, and `features` holds the code for some of that.

import { BUN, DENO, NODE, NODE_20, readJson, tool } from "../project.js";

const { devDependencies } = readJson("tests/end_to_end/package.json");
const versionOf = (name) => /(\d+\.\d+)\.\d+$/.exec(devDependencies[name])[1];

const MOCK_TIMERS = `import { mock } from "node:test";
  const fake = () => mock.timers.enable({ apis: ["setTimeout", "Date"] });
  const tick = (ms) => mock.timers.tick(ms), restore = () => mock.timers.reset();`;
const timersOf = (name) =>
  `const fake = () => ${name}.useFakeTimers(), restore = () => ${name}.useRealTimers();
  const tick = (ms) => ${name}.advanceTimersByTime(ms);`;

const DENO_HOOKS = "const { beforeAll, afterEach, afterAll } = Deno.test;";
const deno = (flags = [], more = {}) => ({
  isSource: true,
  command: (setUp) => [DENO, "test", "--no-check", ...flags, ...setUp ? ["--preload", setUp] : []],
  prelude: `${DENO_HOOKS} const test = (name, fn) =>
    Deno.test({ name, fn, sanitizeOps: true, sanitizeResources: true });`,
  has: ["topLevelAwait", "setUpFile"],
  features: { timers: MOCK_TIMERS, table: "const table = Deno.test.each;" },
  skipped: /Skipped: needs zero.* ignored/g,
  failed: /^(?:\S+ => )?(\w+) \.\.\. FAILED/gm,
  ...more,
});

const nodeTest = (node, reporter, more) => ({
  command: (setUp) => [node, ...setUp ? ["--import", setUp] : [], "--test", reporter],
  prelude: 'import { after as afterAll, afterEach, before as beforeAll, test } from "node:test";',
  has: ["topLevelAwait", "setUpFile"],
  features: {
    timers: MOCK_TIMERS,
    mocks: 'import { mock } from "node:test"; const fn = (code) => mock.fn(code);',
    done: "const withDone = (body) => (_, done) => body(done);",
  },
  skipped: /# (SKIP )?needs zero/g,
  failed: /^(?:✖|\s*not ok \d+ -) (\w+)(?: \(|$)/gm,
  ...more,
});

const DONE = "const withDone = (body) => body;";

const bun = (flags = [], more = {}) => ({
  command: (setUp) => [BUN, "test", ...flags, ...setUp ? ["--preload", setUp] : []],
  prelude: 'import { afterAll, afterEach, beforeAll, expect, jest, mock, test } from "bun:test";',
  has: ["topLevelAwait", "setUpFile", "concurrency", "expect", "bun"],
  features: {
    failing: "const failing = test.failing;",
    timers: timersOf("jest"),
    systemTime: "const setSystemTime = (time) => jest.setSystemTime(time);",
    mocks: "const fn = mock;",
    done: DONE,
    table: "const table = (cases) => test.each(cases);",
  },
  skipped: /^Skipped: needs zero/gm,
  failed: /^\(fail\) (\w+)/gm,
  ...more,
});

function readJestReport({ testResults }, file) {
  const { status, assertionResults } = testResults.find(({ name }) => name.endsWith(file));
  const titles = (...wanted) =>
    assertionResults.filter(({ status }) => wanted.includes(status)).map(({ title }) => title);
  return {
    isRed: status === "failed",
    failed: titles("failed"),
    skipped: titles("pending", "skipped").length,
  };
}

const jest = (name, { config, node = [], flags = ["--runInBand"], ...more } = {}) => ({
  format: "commonjs",
  command: () => [
    NODE,
    ...node,
    tool(`${name}/bin/jest.js`),
    ...flags,
    "--json",
    "--outputFile=report.json",
  ],
  files: (setUp) => ({
    "jest.config.json": {
      cacheDirectory: "<rootDir>/.cache",
      ...config,
      ...setUp && {
        fakeTimers: { ...config?.fakeTimers, enableGlobally: true },
        setupFilesAfterEnv: [setUp],
      },
    },
  }),
  read: readJestReport,
  prelude: "",
  has: ["setUpFile", "concurrency", "expect", "assertionCount", "jest"],
  features: {
    failing: "const failing = test.failing;",
    timers: timersOf("jest"),
    systemTime: "const setSystemTime = (time) => jest.useFakeTimers().setSystemTime(time);",
    mocks: "const fn = jest.fn;",
    done: DONE,
    table: "const table = test.each;",
  },
  ...more,
});

const BABEL = {
  presets: [
    [tool("@babel/preset-env"), { targets: { node: "current" } }],
    tool("@babel/preset-typescript"),
  ],
};
const TS_JEST = {
  // The scenarios have no types. A file that has them is compiled in npm_package.test.js.
  diagnostics: false,
  tsconfig: { target: "es2022", module: "commonjs", esModuleInterop: true, isolatedModules: true },
};
const transformed = (transformer, options) => ({
  format: "typescript",
  config: { transform: { "\\.ts$": [tool(transformer), options] } },
  isBrief: true,
});

const vitest = (name, config = {}, more = {}) => ({
  format: "typescript",
  tools: { vitest: name, jsdom: "jsdom" },
  command: () => [
    NODE,
    tool(`${name}/vitest.mjs`),
    "run",
    "--reporter=default",
    "--reporter=json",
    "--outputFile=report.json",
  ],
  files: (setUp) => ({
    "vitest.config.js": `export default ${
      JSON.stringify({ cacheDir: ".cache", test: { ...config, setupFiles: setUp } })
    };`,
  }),
  read: readJestReport,
  prelude: 'import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";',
  has: [
    "topLevelAwait",
    "setUpFile",
    "concurrency",
    "expect",
    "assertionCount",
    "fixtures",
    "vitest",
  ],
  features: {
    failing: "const failing = test.fails;",
    timers: timersOf("vi"),
    systemTime: "const setSystemTime = (time) => vi.setSystemTime(time);",
    mocks: "const fn = vi.fn;",
    table: "const table = (cases) => test.each(cases);",
  },
  ...more,
});

const mocha = (flags = [], more = {}) => ({
  command: (setUp) => [
    NODE,
    tool("mocha/bin/mocha.js"),
    "--timeout=20000",
    ...flags,
    ...setUp ? ["--require", setUp] : [],
  ],
  prelude: "const { it: test, before: beforeAll, after: afterAll } = globalThis;",
  tools: { "@sinonjs/fake-timers": "@sinonjs/fake-timers" },
  has: ["topLevelAwait", "setUpFile"],
  features: {
    done: DONE,
    timers: `import timers from "@sinonjs/fake-timers"; let clock;
      const fake = () => clock = timers.install({ toNotFake: ["nextTick", "queueMicrotask"] });
      const tick = (ms) => clock.tick(ms), restore = () => clock.uninstall();`,
  },
  skipped: /^ +- \w/gm,
  failed: /^ +\d+\) (\w+):$/gm,
  ...more,
});

function readPlaywrightReport({ suites, errors }, file) {
  const specs = suites.find(({ title }) => title === file)?.specs ?? [];
  const titles = (wanted) =>
    specs.filter(({ tests }) => tests[0].status === wanted).map(({ title }) => title);
  const failed = titles("unexpected");
  return {
    isRed: failed.length > 0 || errors.some(({ message }) => message.includes(file)),
    failed,
    skipped: titles("skipped").length,
  };
}

const playwright = (more = {}) => ({
  format: "typescript",
  tools: { "@playwright/test": "@playwright/test" },
  command: () => [NODE, tool("@playwright/test/cli.js"), "test"],
  files: () => ({
    "playwright.config.mjs":
      'export default { workers: 1, reporter: [["list"], ["json", { outputFile: "report.json" }]] };',
  }),
  read: readPlaywrightReport,
  prelude:
    'import { test } from "@playwright/test"; const { beforeAll, afterEach, afterAll } = test;',
  has: ["topLevelAwait", "fixtures"],
  features: { failing: "const failing = test.fail;" },
  ...more,
});

const jasmine = (flags = [], more = {}) => ({
  command: () => [NODE, tool("jasmine/bin/jasmine.js"), "--random=false", ...flags],
  prelude: "const test = (name, fn) => describe(name, () => { it('runs', fn); });",
  has: ["topLevelAwait", "jasmine"],
  features: {
    mocks: "const fn = (code) => jasmine.createSpy().and.callFake(code);",
    // That scenario needs its tests in order, and `--parallel` shuffles them.
    ...flags.length === 0 && { done: DONE },
    timers: `const clock = jasmine.clock(), fake = () => clock.install();
      const tick = (ms) => clock.tick(ms), restore = () => clock.uninstall();`,
  },
  skipped: /^ +needs zero/gm,
  failed: /^\d+\) (\w+) runs$/gm,
  ...more,
});

const rstest = () => ({
  tools: { "@rstest/core": "@rstest/core" },
  command: () => [NODE, tool("@rstest/core/bin/rstest.js"), "run", "--reporter=verbose"],
  printsTwice: true,
  prelude: 'import { afterAll, afterEach, beforeAll, expect, rs, test } from "@rstest/core";',
  has: ["topLevelAwait", "concurrency", "expect", "fixtures", "auditsFiles"],
  features: {
    failing: "const failing = test.fails;",
    timers: timersOf("rs"),
    mocks: "const fn = rs.fn;",
  },
  skipped: /^ +- \w/gm,
  failed: /^ +✗ (\w+) /gm,
});

const ava = (name, cli, flags = [], more = {}) => ({
  tools: { ava: name },
  command: () => [NODE, tool(`${name}/entrypoints/${cli}`), "--serial", ...flags],
  printsTwice: true,
  files: () => ({ "ava.config.js": "export default { failWithoutAssertions: false };" }),
  prelude: `import test from "ava";
    const { before: beforeAll, after: afterAll, afterEach } = test;`,
  has: ["topLevelAwait", "auditsFiles"],
  features: { failing: "const failing = test.failing;" },
  skipped: /^Skipped: needs zero/gm,
  failed: /^ +✘ \[fail\]: \w+ › (\w+)/gm,
  ...more,
});

/** A set-up that differs little from another runs only the scenarios that are marked for all. */
const brief = { isBrief: true };

/** `forgotten` is what a forgotten await fails, and `skip` what a broken assumption gives. */
export const RUNNERS = {
  "`deno test`": {
    forgotten: "the file",
    skip: "an ignored step",
    setUps: {
      [`${versionOf("deno")} with sanitizers`]: deno(),
      "steps": deno([], {
        ...brief,
        prelude: `${DENO_HOOKS} const test = (name, fn) =>
          Deno.test(name, async (t) => void await t.step("step", fn));`,
      }),
      "`node:test`": deno([], {
        ...brief,
        prelude: `import { after as afterAll, describe, it } from "node:test";
          const test = (name, fn) => describe("suite", () => { it(name, fn); });`,
        skipped: /^Skipped: needs zero/gm,
        failed: /^ +(\w+) \.\.\. FAILED/gm,
      }),
      "`--parallel`": deno(["--parallel"], brief),
      "`--junit-path`": deno(["--junit-path=report.xml"], brief),
      "the npm package": deno([], { ...brief, isSource: false }),
    },
  },
  "`node --test`": {
    forgotten: "the file",
    skip: "a skip",
    setUps: {
      [versionOf("node-20")]: nodeTest(NODE_20, "--test-reporter=tap", { listsValues: true }),
      [versionOf("node-current")]: nodeTest(NODE, "--test-reporter=spec"),
    },
  },
  "`bun test`": {
    forgotten: "the test",
    skip: 'a pass, and a "Skipped:" line',
    setUps: {
      [versionOf("bun")]: bun(),
      "`--isolate`": bun(["--isolate"]),
      "`--parallel`": bun(["--parallel=2"]),
    },
  },
  "Jest": {
    forgotten: "the test",
    skip: "a skip",
    setUps: {
      [versionOf("jest-29")]: jest("jest-29"),
      [versionOf("jest")]: jest("jest"),
      "workers": jest("jest", {
        ...brief,
        flags: ["--maxWorkers=2", "--workerIdleMemoryLimit=1GB"],
      }),
      "jsdom": jest("jest", {
        ...brief,
        config: { testEnvironment: tool("jest-environment-jsdom") },
      }),
      "legacy fake timers": jest("jest-29", {
        ...brief,
        config: { fakeTimers: { legacyFakeTimers: true } },
      }),
      "babel-jest": jest("jest", transformed("babel-jest", BABEL)),
      "ts-jest": jest("jest-29", transformed("ts-jest", TS_JEST)),
      "ESM": jest("jest", {
        ...brief,
        format: "module",
        node: ["--experimental-vm-modules"],
        config: { transform: {} },
        prelude: 'import { jest } from "@jest/globals";',
      }),
    },
  },
  "Vitest": {
    forgotten: "the test",
    skip: "a skip",
    setUps: {
      [versionOf("vitest-3")]: vitest("vitest-3", {}, { printsTwice: true }),
      [versionOf("vitest-4")]: vitest("vitest-4"),
      [versionOf("vitest")]: vitest("vitest"),
      "threads without isolation": vitest("vitest", { pool: "threads", isolate: false }, brief),
      "jsdom in `vmThreads`": vitest("vitest", { pool: "vmThreads", environment: "jsdom" }, brief),
    },
  },
  "Mocha": {
    forgotten: "the run",
    skip: "a pending test",
    setUps: {
      [versionOf("mocha")]: mocha(),
      "`--exit`": mocha(["--exit"]),
      "`--parallel`": mocha(["--parallel", "--jobs=2"]),
    },
  },
  "Playwright Test": {
    forgotten: "the test",
    skip: "a skip",
    setUps: {
      [versionOf("@playwright/test")]: playwright(),
      "CommonJS": playwright({ ...brief, packageType: "commonjs", has: ["fixtures"] }),
    },
  },
  "Jasmine": {
    forgotten: "the run",
    skip: "a pending test",
    setUps: {
      [versionOf("jasmine")]: jasmine(),
      "`--parallel`": jasmine(["--parallel=2", "--random=true"], {
        has: ["topLevelAwait", "noRootHooks"],
      }),
    },
  },
  "Rstest": {
    forgotten: "the file",
    skip: "a skip",
    setUps: { [versionOf("@rstest/core")]: rstest() },
  },
  "AVA": {
    forgotten: "the file",
    skip: 'a pass, and a "Skipped:" line',
    setUps: {
      [versionOf("ava-7")]: ava("ava-7", "cli.mjs", [], brief),
      [versionOf("ava")]: ava("ava", "cli.js"),
      "`--no-worker-threads`": ava("ava", "cli.js", ["--no-worker-threads"], brief),
    },
  },
};
