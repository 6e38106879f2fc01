// Starts each real runner on small files, and reads its exit code and output.

import assert from "node:assert/strict";
import { describe, test } from "node:test";
import {
  BUN,
  DENO,
  newFolder,
  NODE,
  NODE_20,
  npmProject,
  pack,
  ROOT,
  run,
  sourceImports,
  tool,
  write,
} from "./project.js";

const npmFolder = npmProject(pack(ROOT).tarball);
const denoFolder = newFolder({ "deno.json": { imports: sourceImports() } });
write(npmFolder, { "jest.config.json": { transform: {} } });

const NODE_TEST = 'import { test, mock } from "node:test"; const fn = (code) => mock.fn(code);';
const deno = (flags, prelude) => ({
  folder: denoFolder,
  command: [DENO, "test", "--no-check", ...flags],
  prelude,
});
const DENO_TEST =
  "const test = (name, fn) => Deno.test({ name, fn, sanitizeOps: true, sanitizeResources: true });";
const jest = (...flags) => ({
  command: [NODE, "--experimental-vm-modules", tool("jest/bin/jest.js"), "--no-cache", ...flags],
  prelude: 'import { jest } from "@jest/globals"; const fn = jest.fn;',
  hasMocks: true,
  skips: /Skipped: needs zero/,
  isConcurrent: true,
});
const mocha = (...flags) => ({
  command: [NODE, tool("mocha/bin/mocha.js"), ...flags],
  prelude: "const test = it;",
  skips: /1 pending/,
});

const RUNNERS = {
  "Deno.test with sanitizers": { ...deno([], DENO_TEST), skips: /Skipped: needs zero.* ignored/ },
  "Deno.test with steps": deno(
    [],
    "const test = (name, fn) => Deno.test(name, (t) => t.step('step', fn).then(() => {}));",
  ),
  "deno test --parallel": deno(["--parallel"], DENO_TEST),
  "deno test with the JUnit reporter": { ...deno(["--reporter=junit"], DENO_TEST), isXml: true },
  "deno test with a JUnit file": deno(["--junit-path=report.xml"], DENO_TEST),
  "describe and it in Deno": deno(
    [],
    'import { describe, it } from "@std/testing/bdd"; const test = (name, fn) => describe("suite", () => it(name, fn));',
  ),
  "node --test on Node 20": {
    command: [NODE_20, "--test", "--test-reporter=tap"],
    prelude: NODE_TEST,
    hasMocks: true,
    skips: /# SKIP needs zero/,
  },
  "node --test": {
    command: [NODE, "--test", "--test-reporter=spec"],
    prelude: NODE_TEST,
    hasMocks: true,
    skips: /# needs zero/,
  },
  "bun test": {
    command: [BUN, "test"],
    prelude: 'import { test, mock as fn } from "bun:test";',
    hasMocks: true,
    skips: /Skipped: needs zero/,
    isConcurrent: true,
  },
  "Vitest": {
    command: [NODE, tool("vitest/vitest.mjs"), "run", "--globals"],
    prelude: "const fn = vi.fn;",
    hasMocks: true,
    skips: /1 skipped/,
    isConcurrent: true,
  },
  "Jest": jest(),
  "Jest with workers": jest("--maxWorkers=2", "--workerIdleMemoryLimit=1GB"),
  "Mocha": mocha(),
  "Mocha with --exit": mocha("--exit"),
  "Mocha with workers": { ...mocha("--parallel", "--jobs=2"), ignoresWorkersExitCode: true },
};

const SHARED =
  'import { check, checkCode, skippable } from "@checkthat/check"; const delay = (ms) => new Promise((r) => setTimeout(r, ms));';

const FAILURES = [
  `test("one", () => {
    const cycle = { big: 1n, run() {} }; cycle.self = cycle;
    check(cycle).as("first").isEqualTo({ big: 2n }); // here
  });`,
  `test("two", async () => {
    await checkCode(() => delay(1)).as("second").throws(); // here
  });`,
  `test("three", () => {
    check.all((check) => {
      check({ a: 1 }).as("third").isEqualTo({ a: 2 }); // here
    });
  });`,
].join("\n");

const MESSAGES = [
  [
    "The checked [first] is different from the expected one. 3 differences found:",
    ".big: 1n instead of 2n",
    ".run: extra, found run",
    ".self: extra, found { big: 1n, run: run, self: undefined /* cycle, 1 up */ }",
    "The checked [first]:",
    "{ big: 1n, run: run, self: undefined /* cycle, 1 up */ }",
    "The expected value:",
    "{ big: 2n }",
  ],
  ["The checked [second] did not throw."],
  [
    "The checked [third] is different from the expected one. 1 difference found:",
    ".a: 1 instead of 2",
  ],
];

const PASSES = `
  test("kept", async () => {
    const kept = checkCode(() => Promise.reject(new Error("a"))).throws();
    await delay(5);
    await kept.withMessage("a");
  });
  test("leaves no timer", async () => {
    await check.eventually(() => delay(1), { timeout: 600_000 });
    await check(AbortSignal.abort()).isAbortedWithin(600_000);
  });
  test("skipped", skippable(() => { check.assume(1).because("needs zero").isZero(); }));`;

const MOCKS = `
  test("mocks", () => {
    const half = fn((n) => { if (n % 2) throw new Error("odd"); return n / 2; });
    half(4);
    checkCode(() => half(1)).throws();
    check(half).wasCalledTimes(2).and.wasCalledWith(4).and.wasLastCalledWith(1).and.hasReturned(2).and.not.hasReturned(undefined);
  });`;

const CONCURRENT = `
  test.concurrent("slow", async () => { const kept = checkCode(delay(1)).doesNotThrow(); await delay(100); await kept; });
  test.concurrent("quick", async () => { await delay(10); });
  test.concurrent("late", async () => { await delay(5); const kept = checkCode(delay(1)).doesNotThrow(); await delay(50); await kept; });`;

const FORGOTTEN = {
  "that would pass": "checkCode(Promise.resolve()).doesNotThrow();",
  "that fails": "check.consistently(() => check(1).isZero());",
  "that never ends": "checkCode(new Promise(() => {})).doesNotThrow();",
};

let files = 0;

/** Runs a new test file. `places` are its lines that end in "// here". */
function startIn({ folder = npmFolder, command, prelude }, body) {
  const file = `case${++files}.test.js`, source = `${SHARED} ${prelude}\n${body}`;
  write(folder, { [file]: source });
  const places = source.split("\n").flatMap((line, index) =>
    line.endsWith("// here") ? `${file}:${index + 1}:` : []
  );
  return { ...run(folder, [...command, `./${file}`]), places };
}

for (const [name, runner] of Object.entries(RUNNERS)) {
  describe(name, () => {
    test("reports each failure as an assertion, whole, once, at the user's line", () => {
      const { status, output, places } = startIn(runner, FAILURES);
      assert.notEqual(status, 0, output);
      const text = runner.isXml ? output.replace(/ message="[^"]*"/g, "") : output;
      const flat = text.replace(/\\t/g, " ").replace(/\s+/g, " ");
      for (const lines of MESSAGES) assert.equal(flat.split(lines.join(" ")).length, 2, output);
      for (const place of places) {
        assert.ok(output.includes(place), `${place} is not in\n${output}`);
      }
      assert.match(output, name.startsWith("Jest") ? /3 failed/ : /AssertionError/);
    });

    test("passes kept chains, polling, mocks and concurrent tests, and skips an assumption", () => {
      const { status, output } = startIn(
        runner,
        PASSES + (runner.hasMocks ? MOCKS : "") +
          (runner.isConcurrent ? CONCURRENT : ""),
      );
      assert.equal(status, 0, output);
      if (runner.skips) assert.match(output, runner.skips);
    });

    const dropped = Object.entries(FORGOTTEN).map((
      [what, code],
    ) => [what, `test("last", () => {\n${code} // here\n});`]);
    if (runner.isConcurrent) {
      dropped.push(["in a concurrent test", dropped[0][1].replace("test(", "test.concurrent(")]);
    }
    for (const [what, body] of dropped) {
      test(`reports a forgotten await ${what}`, () => {
        const { status, output, places } = startIn(runner, body);
        assert.equal(status === 0, runner.ignoresWorkersExitCode === true, output);
        // This reporter prints nothing of what happens after the last test.
        if (runner.isXml) return;
        assert.match(output, /An await is missing/);
        assert.ok(output.includes(places[0]), output);
      });
    }
  });
}

const MOCK_TIMERS = `import { mock as nodeMock } from "node:test";
  const fake = () => nodeMock.timers.enable({ apis: ["setTimeout", "Date"] });
  const tick = (ms) => nodeMock.timers.tick(ms), restore = () => nodeMock.timers.reset();`;
const fakeTimersOf = (name) =>
  `const { useFakeTimers: fake, advanceTimersByTime: tick, useRealTimers: restore } = ${name};`;

const FAKE_TIMERS = {
  "node --test on Node 20": MOCK_TIMERS,
  "node --test": MOCK_TIMERS,
  "Deno.test with sanitizers": MOCK_TIMERS,
  "bun test": `import { jest } from "bun:test"; ${fakeTimersOf("jest")}`,
  "Vitest": fakeTimersOf("vi"),
  "Jest": fakeTimersOf("jest"),
};

for (const [name, timers] of Object.entries(FAKE_TIMERS)) {
  test(`polling and time limits under fake timers: ${name}`, () => {
    const { status, output } = startIn(
      RUNNERS[name],
      `import assert from "node:assert/strict"; ${timers}
      test("timers", async () => {
        fake();
        let isDone = false;
        setTimeout(() => isDone = true, 30_000);
        const isReady = () => check(isDone).isTrue();
        await assert.rejects(async () => await check.eventually(isReady, { timeout: 20 }), /within 20ms/);
        await assert.rejects(async () => await check.eventually(() => delay(1), { timeout: 20 }), /within 20ms/);
        await check.consistently(() => check(isDone).isFalse(), { during: 20 });
        await check.eventually(isReady, { timeout: 60_000, interval: 5000, tick });
        const timed = () => checkCode(() => tick(3_600_000)).lastsLessThan(60_000);
        if ("Bun" in globalThis) assert.throws(timed, /Bun's fake timers leave no real clock/);
        else timed();
        restore();
      });`,
    );
    assert.equal(status, 0, output);
  });
}

test("colour is on under Deno unless NO_COLOR is set, and elsewhere only when forced", () => {
  const script =
    `${SHARED} try { check(1).isEqualTo(2); } catch (error) { console.log(JSON.stringify(error.message)); }`;
  const plain =
    "The checked value is different from the expected value.\nThe checked value:\n\t1\nThe expected value:\n\t2";
  const coloured = plain.replace("\t1", "\t\x1b[31m1\x1b[39m").replace(
    "\t2",
    "\t\x1b[32m2\x1b[39m",
  );
  const cases = [
    [denoFolder, DENO, {}, coloured],
    [denoFolder, DENO, { NO_COLOR: "1" }, plain],
    ...[NODE, BUN].flatMap((runtime) => [
      [npmFolder, runtime, {}, plain],
      [npmFolder, runtime, { FORCE_COLOR: "1" }, coloured],
      [npmFolder, runtime, { FORCE_COLOR: "0" }, plain],
    ]),
  ];
  for (const [folder, runtime, env, expected] of cases) {
    write(folder, { "colour.js": script });
    assert.equal(
      JSON.parse(run(folder, [runtime, "colour.js"], { NO_COLOR: undefined, ...env }).stdout),
      expected,
    );
  }
});

test("deno lint runs the plugin, follows a helper file, and leaves a project's own check alone", () => {
  const folder = newFolder({
    "deno.json": { lint: { plugins: [sourceImports()["@checkthat/check/lint"]] } },
    "helper.ts":
      'import { check as base } from "@checkthat/check";\nexport const check = base.extend({});',
    "own.ts": "export function check(_: number) {}",
    "a.test.ts": 'import { check } from "./helper.ts";\ncheck(1).isZero;',
    "b.test.ts": 'import { check } from "./own.ts";\ncheck(1);',
  });
  const { diagnostics } = JSON.parse(run(folder, [DENO, "lint", "--json"]).stdout);
  assert.deepEqual(diagnostics.map(({ code, filename }) => [code, filename.slice(-9)]), [[
    "checkthat/no-unfinished-chain",
    "a.test.ts",
  ]]);
  assert.equal(run(folder, [DENO, "lint", "--fix"]).status, 0);
});
