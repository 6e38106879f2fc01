// The npm build in Cloudflare's workerd, where much of Node's API exists and throws.

import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { build, newFolder, ROOT, start, tool, write } from "./project.js";

/** Each case passes, or throws an error whose name and message fit the pattern. */
const CASES = {
  "compares long arrays and bytes": [
    `check(Array(100).fill(1)).isEqualTo(Array(100).fill(1));
    check(new Uint8Array(100)).isEqualTo(new Uint8Array(100));
    check({ a: 1 }).isEqualTo({ a: 2 });`,
    /^AssertionError: .*, at \.a: 1 instead of 2\.\n/,
  ],
  "checks code": [
    `checkCode(() => BigInt("tea")).throws(SyntaxError);
    await checkCode(() => delay(1)).lastsLessThan(5000);`,
  ],
  "times code": ["await checkCode(() => delay(30)).lastsLessThan(10);", /^AssertionError: /],
  "refuses to judge CPU time": [
    "checkCode(() => 1).consumesLessThan(10);",
    /^CheckUsageError: .*CPU time/,
  ],
  "polls until a check passes": [
    `let isDone = false;
    setTimeout(() => isDone = true, 20);
    await check.eventually(async () => check(isDone).isTrue());
    await check.consistently(() => check(isDone).isTrue(), { during: 20 });`,
  ],
  "polls until the time is up": [
    "await check.eventually(() => check(1).isZero(), { timeout: 20 });",
    /^AssertionError: .*within 20ms/,
  ],
  "collects soft checks": [
    "await check.all(async (check) => { check(1).isZero(); await delay(1); check(2).isZero(); });",
    /^AssertionError: 2 checks failed/,
  ],
  "reads a response": ["await check(Response.json([1])).whoseJson().isEqualTo([1]);"],
  "captures the console": [
    `const output = captureConsole();
    console.log("tea", 1);
    output[Symbol.dispose]();
    check(output.lines).containsExactly("tea 1");`,
  ],
  "makes a dropped check that fails an unhandled rejection": [
    `check.consistently(() => check(1).isZero());
    throw await new Promise((resolve) => {
      addEventListener("unhandledrejection", ({ reason }) => resolve(reason));
      setTimeout(resolve, 2000, new Error("no rejection"));
    });`,
    /^CheckUsageError: An await is missing/,
  ],
};

const WORKER = `import { captureConsole, check, checkCode } from "./dist/mod.js";
const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const cases = [${Object.values(CASES).map(([code]) => `async () => { ${code} }`)}];
export default {
  async test() {
    const outcomes = [];
    for (const run of cases) outcomes.push(await run().then(() => "passed", String));
    console.log("OUTCOMES " + JSON.stringify(outcomes));
  },
};`;

/** What Node compatibility provides depends on the date. */
const SET_UPS = {
  "without Node compatibility": ["2025-01-01"],
  "with the first Node compatibility": ["2025-01-01", "nodejs_compat"],
  "with stubs for all of process": ["2025-10-01", "nodejs_compat"],
  "with stubs for all modules": ["2026-12-01"],
};

build();

async function outcomesWith([date, ...flags]) {
  const folder = newFolder({ "worker.js": WORKER });
  const built = readdirSync(join(ROOT, "dist")).filter((name) => name.endsWith(".js"))
    .map((name) => `dist/${name}`);
  for (const path of built) cpSync(join(ROOT, path), join(folder, path));
  const modules = ["worker.js", ...built]
    .map((path) => `(name = "${path}", esModule = embed "${path}")`);
  write(folder, {
    // The worker is its own outbound service, so it can reach no network.
    "config.capnp": `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        modules = [${modules}], globalOutbound = "main",
        compatibilityDate = "${date}", compatibilityFlags = ${JSON.stringify(flags)}
      ))]);`,
  });
  const { default: { default: binary } } = await import(tool("workerd/lib/main.js"));
  const { output } = await start(folder, [binary, "test", "config.capnp"], { timeout: 30_000 });
  return JSON.parse(/OUTCOMES (.*)/.exec(output)?.[1] ?? assert.fail(output));
}

for (const [label, setUp] of Object.entries(SET_UPS)) {
  describe(`workerd ${label}`, () => {
    let outcomes;
    Object.entries(CASES).forEach(([title, [, expected = /^passed$/]], index) => {
      test(title, async () => {
        assert.match((await (outcomes ??= outcomesWith(setUp)))[index], expected);
      });
    });
  });
}
