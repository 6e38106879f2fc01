// Generated classes keep their verdicts when a compiler rewrites their private fields.

import assert from "node:assert/strict";
import { test } from "node:test";
import { transformSync } from "esbuild";
import fc from "fast-check";
import ts from "typescript";
import { build } from "./project.js";

build();
const { assertVerdicts, design, sourceOf } = await import("../inspect/class_generator.js");

const COMPILERS = {
  "esbuild, minified for ES2019": (code) =>
    transformSync(code, { target: "es2019", minify: true, format: "iife" }).code,
  "tsc, for ES2020": (code) =>
    ts.transpileModule(code, { compilerOptions: { target: "es2020" } }).outputText,
};

for (const [name, compile] of Object.entries(COMPILERS)) {
  test(`twins are equal and near misses differ after ${name}`, () => {
    const designs = fc.sample(design, { seed: 20260101, numRuns: 300 }), classes = [];
    const code = compile(designs.map((one) => `classes.push(${sourceOf(one)});`).join("\n"));
    assert.doesNotMatch(code, /\.#/);
    new Function("classes", code)(classes);
    const counts = designs.map((one, index) => assertVerdicts(classes[index], one));
    assert.ok(counts.reduce((sum, count) => sum + count) > 500);
  });
}
