// Type-checks a file of 1,000 mixed checks, and the same file written with node:assert.

import { cpSync } from "node:fs";
import { mediansOf } from "./measure.ts";
import { outputOf, ROOT } from "./programs.ts";
import { comparedTimes, printHead, printRow } from "./report.ts";

const ROUNDS = 5;

/** Each test has types of its own, so that the compiler's caches don't flatter the result. */
const SETUP = `interface Line_N { sku: string; quantity: number; extra_N?: boolean }
  const line: Line_N = { sku: "tea", quantity: _N };
  const order = { id: "ord__N", total: _N, lines: [line], at: new Date(), key_N: true };
  const stock = new Map([["tea", line]]);`;

const CHECKS: readonly (readonly [fluent: string, plain: string])[] = [
  ["check(order.total).isEqualTo(_N)", "assert.strictEqual(order.total, _N)"],
  ["check(order.total).isStrictlyPositive()", "assert.ok(order.total > 0)"],
  ['check(order.id).startsWith("ord").and.not.contains(" ")', "assert.match(order.id, /^ord\\S+/)"],
  ["check(order.key_N).isTrue()", "assert.strictEqual(order.key_N, true)"],
  ["check(order.at).isBefore(new Date())", "assert.ok(order.at < new Date())"],
  [
    'check(line).isEqualTo({ sku: "tea", quantity: 1 })',
    'assert.deepStrictEqual(line, { sku: "tea", quantity: 1 })',
  ],
  ["check(order.lines).contains(line)", "assert.ok(order.lines.includes(line))"],
  [
    'check(order.lines).extracting("sku").containsExactly("tea")',
    'assert.deepStrictEqual(order.lines.map(({ sku }) => sku), ["tea"])',
  ],
  [
    'check(stock).containsKey("tea").which.hasFieldsWithSameValues({ sku: "tea" })',
    'assert.strictEqual(stock.get("tea")?.sku, "tea")',
  ],
  [
    'checkCode(() => order).throws(TypeError).withMessage("no")',
    'assert.throws(() => order, { name: "TypeError", message: "no" })',
  ],
];

const IMPORTS = [
  'import { check, checkCode } from "@checkthat/check";',
  'import assert from "node:assert";',
];

function sourceFor(side: number): string {
  const body = [SETUP, ...CHECKS.map((pair) => `${pair[side]};`)].join("\n  ");
  const tests = Array.from(
    { length: 1000 / CHECKS.length },
    (_, index) => `export function test_N(): void {\n  ${body}\n}`.replaceAll("_N", String(index)),
  );
  return [IMPORTS[side], ...tests].join("\n");
}

/** What a project with the npm package has in node_modules, and where the checkout has it. */
const INSTALLED: readonly (readonly [from: string, to: string])[] = [
  ["package.json", "@checkthat/check/package.json"],
  ["dist", "@checkthat/check/dist"],
  ["node_modules/@types/node", "@types/node"],
  ["node_modules/undici-types", "undici-types"],
];

const COMPILERS: Record<string, (file: string, folder: string) => string> = {
  "deno check, the npm package": (file, folder) =>
    outputOf(Deno.execPath(), ["check", "--no-config", "--node-modules-dir=manual", file], folder),
  "deno check, with the library's source": (file) =>
    outputOf(Deno.execPath(), [
      "check",
      "--config=deno.json",
      "--import-map=tools/import_map.json",
      file,
    ], ROOT),
  "tsc --strict, the npm package": (file) =>
    outputOf("node", [
      "node_modules/typescript/bin/tsc",
      ...["--strict", "--noEmit", "--skipLibCheck", "--module", "nodenext", "--types", "node"],
      file,
    ], ROOT),
};

export function typeChecking(): void {
  printHead("Type-checking 1,000 checks", ["By", "Checkthat", "node:assert", "Ratio", "At most"]);
  // Inside the checkout, where the package's name resolves to the source.
  const folder = Deno.makeTempDirSync({ dir: ROOT, prefix: "bench-" });
  try {
    Deno.writeTextFileSync(`${folder}/package.json`, '{ "type": "module" }');
    for (const [from, to] of INSTALLED) {
      cpSync(ROOT + from, `${folder}/node_modules/${to}`, { recursive: true });
    }
    for (const [name, compile] of Object.entries(COMPILERS)) {
      const measureOf = (side: number) => (round: number): number => {
        // A file that has changed is never taken from a cache.
        Deno.writeTextFileSync(`${folder}/a.ts`, `${sourceFor(side)}\n// ${name} ${round}`);
        const start = performance.now();
        compile(`${folder}/a.ts`, folder);
        return performance.now() - start;
      };
      const times = mediansOf(ROUNDS, [0, 1].map(measureOf));
      printRow([name, ...comparedTimes(times, 2)]);
    }
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
