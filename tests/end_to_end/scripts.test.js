// Plain scripts in each runtime: no runner, an unknown one, or surroundings that are not as usual.

import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { builtProject, BUN, DENO, NODE, NODE_20, start, write } from "./project.js";

const folder = builtProject({}, {
  "node-fetch": "node-fetch",
  "@sinonjs/fake-timers": "@sinonjs/fake-timers",
});
const RUNTIMES = { "Node 20": [NODE_20], "Node": [NODE], "Bun": [BUN], "Deno": [DENO, "run"] };
let scripts = 0;

/** `before` runs ahead of the import. */
function startScript(command, code, { before = "", env } = {}) {
  const file = `script${++scripts}.js`;
  write(folder, {
    [file]: `import assert from "node:assert/strict"; ${before}
      const { check, checkCode } = await import("@checkthat/check");\n${code}`,
  });
  return start(folder, [...command, `./${file}`], { env, timeout: 60_000 });
}

async function passes(...args) {
  const { status, output } = await startScript(...args);
  assert.equal(status, 0, output);
  return output;
}

async function fails(pattern, ...args) {
  const { status, output } = await startScript(...args);
  assert.equal(status, 1, output);
  assert.match(output, pattern);
}

const AWAITED = "await check.eventually(() => checkCode(Promise.resolve(1)).doesNotThrow());";
const DROPPED = "check.consistently(() => check(1).isZero());";

/** What a later version of each runner might keep where the library looks. */
const UNKNOWN_VERSIONS = {
  "Vitest without a current task": "globalThis.__vitest_worker__ = {};",
  "Vitest with other tasks": `globalThis.__vitest_worker__ = {
    current: Object.freeze({ type: "test", result: { state: "run" }, file: Object.freeze({}) }) };`,
  "Jest without a state": 'globalThis[Symbol.for("jest-native-promise")] = Promise;',
  "Jest with another state": `globalThis[Symbol.for("jest-native-promise")] = Promise;
    globalThis[Symbol("JEST_STATE_SYMBOL")] = Object.freeze({});`,
  "Jest with other handlers": `globalThis[Symbol.for("jest-native-promise")] = Promise;
    globalThis[Symbol("JEST_STATE_SYMBOL")] = {};
    globalThis[Symbol.for("EVENT_HANDLERS")] = new Set();`,
  "Mocha without late hooks": `process.env.MOCHA_WORKER_ID = "0";
    globalThis.after = () => { throw new Error("too late"); };`,
};

for (const [name, command] of Object.entries(RUNTIMES)) {
  describe(name, () => {
    test("a wait keeps the process alive until it fails", () =>
      fails(
        /did not pass within 50ms/,
        command,
        "check.eventually(() => check(1).isZero(), { timeout: 50 }).then(() => {});",
      ));

    test("so does a long wait, across a collection of garbage", () =>
      fails(
        /within 300ms/,
        command,
        `check(new AbortController().signal).isAbortedWithin(300).then(() => {});
        setTimeout(() => globalThis.Bun?.gc(true), 10);`,
      ));

    test("a wait that has ended keeps nothing alive", () =>
      passes(
        command,
        "await check.eventually(async () => {}, { timeout: 600_000 });",
      ));

    test("a forgotten await fails the script", () =>
      fails(
        /An await is missing/,
        command,
        "checkCode(Promise.resolve()).doesNotThrow();",
      ));

    for (const shim of ["{ env: {} }", "undefined"]) {
      test(`checks work where process is ${shim}`, async () => {
        const code = `checkCode(() => {}).lastsLessThan(60_000); ${AWAITED}
          assert.throws(() => check(1).isZero(), { name: "AssertionError" });`;
        const replace = `globalThis.process = ${shim};`;
        await passes(command, code, { before: replace });
        await passes(command, replace + code);
        await fails(/An await is missing/, command, DROPPED, { before: replace });
      });
    }
  });
}

for (const [name, before] of Object.entries(UNKNOWN_VERSIONS)) {
  test(`an unknown runner crashes nothing, and a dropped failure is still red: ${name}`, async () => {
    await passes([NODE], `check(0).isZero(); ${AWAITED}`, { before });
    await fails(/An await is missing/, [NODE], DROPPED, { before });
  });
}

test("a dropped failure is red in a worker thread, whose exit nobody reads", () =>
  fails(
    /An await is missing/,
    [NODE],
    `if (isMainThread) new Worker(new URL(import.meta.url)); else ${DROPPED}`,
    { before: 'import { isMainThread, Worker } from "node:worker_threads";' },
  ));

test("a forgotten await fails Deno's run under the JUnit reporter too", async () => {
  const { status, output } = await startScript(
    [DENO, "test", "--no-check", "--reporter=junit"],
    'Deno.test("dropped", () => { checkCode(Promise.resolve()).doesNotThrow(); });',
  );
  assert.equal(status, 1, output);
});

for (const name of ["Node 20", "Node", "Bun"]) {
  test(`${name}: a wait keeps a script alive under fake timers that came before the import`, () =>
    fails(
      /did not pass within 50ms/,
      RUNTIMES[name],
      "check.eventually(() => check(1).isZero(), { timeout: 50 }).then(() => {});",
      {
        before:
          'import timers from "@sinonjs/fake-timers"; timers.install({ toFake: ["setTimeout"] });',
      },
    ));
}

test("Deno: a wait ends where the timer of signals was replaced before the import", () =>
  fails(
    /did not pass within 50ms/,
    RUNTIMES.Deno,
    "check.eventually(() => check(1).isZero(), { timeout: 50 }).then(() => {});",
    { before: "AbortSignal.timeout = () => new AbortController().signal;" },
  ));

test("whoseText reads a body of node-fetch of 1 MB, and leaves it readable", () =>
  passes(
    [NODE],
    `const text = "x".repeat(2 ** 20);
    const server = createServer((_, response) => response.end(text)).listen(0, "127.0.0.1");
    await once(server, "listening");
    const response = await fetch("http://127.0.0.1:" + server.address().port);
    await check(response).whoseText().isEqualTo(text);
    assert.equal(await response.text(), text);
    server.close();`,
    {
      before: `import { once } from "node:events"; import { createServer } from "node:http";
        import fetch from "node-fetch";`,
    },
  ));

test("a partly read stream does not trip Deno's resource sanitizer", async () => {
  write(folder, { "large.txt": "x".repeat(2 ** 20) });
  const output = await passes(
    [DENO, "test", "--no-check", "--allow-read"],
    `Deno.test({ name: "stream", sanitizeResources: true, sanitizeOps: true }, async () => {
      const open = async () => (await Deno.open("large.txt")).readable;
      await check(await open()).not.hasSameSequenceOfBytesAs([1]);
      await assert.rejects(async () => await check(await open()).hasSameSequenceOfBytesAs([1]));
    });`,
  );
  assert.match(output, /1 passed/);
});

test("colour is on under Deno unless NO_COLOR is set, and elsewhere only when forced", async () => {
  const code =
    "try { check(1).isEqualTo(2); } catch (e) { console.log(JSON.stringify(e.message)); }";
  const cases = [
    ["Deno", {}, true],
    ["Deno", { NO_COLOR: "1" }, false],
    ...["Node", "Bun"].flatMap((name) => [
      [name, {}, false],
      [name, { FORCE_COLOR: "1" }, true],
      [name, { FORCE_COLOR: "0" }, false],
    ]),
  ];
  for (const [name, env, isColoured] of cases) {
    const output = await passes(RUNTIMES[name], code, { env: { NO_COLOR: undefined, ...env } });
    const [one, two] = isColoured ? ["\x1b[31m1\x1b[39m", "\x1b[32m2\x1b[39m"] : ["1", "2"];
    assert.equal(
      JSON.parse(output),
      "The checked value (1) is different from the expected value (2).\n" +
        `The checked value:\n\t${one}\nThe expected value:\n\t${two}`,
    );
  }
});
