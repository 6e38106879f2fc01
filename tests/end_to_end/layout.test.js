// The rules of docs/architecture.md, held against the source.

import assert from "node:assert/strict";
import { posix } from "node:path";
import { test } from "node:test";
import { builtInNames } from "../checks/table.js";
import { readText, sourceFiles } from "./project.js";

const LAYERS = [
  /^\w+\.ts$/,
  /^catalogue\//,
  /^checks\//,
  /^internal\/chain\//,
  /^internal\/logic\//,
  /^internal\/message\//,
  /^internal\/compare\//,
  /^internal\/inspect\//,
  /^internal\/runners\//,
  /^internal\/base\//,
];
const layerOf = (path) => LAYERS.findIndex((layer) => layer.test(path));
const isLint = (path) => /^(lint\.ts|internal\/lint\/)/.test(path);

function importsOf(path) {
  return [...readText(path).matchAll(/^(?:import|export|\}).* from "(.*)";$/gm)]
    .map(([, name]) => name.startsWith(".") ? posix.join(posix.dirname(path), name) : name);
}

test("imports run one way, and the plugin stands alone", () => {
  for (const path of sourceFiles()) {
    for (const imported of importsOf(path)) {
      const isAllowed = isLint(path)
        ? isLint(imported)
        : /^@std\/(assert|fmt)\//.test(imported) || layerOf(imported) >= layerOf(path);
      assert.ok(isAllowed, `${path} imports ${imported}`);
    }
  }
});

test("each check has a doc comment with an example that calls it", () => {
  const source = sourceFiles().map(readText).join("\n");
  const documented = [...source.matchAll(/```ts\n((?:(?!\*\/)[^])*)\*\/\s*(?:readonly )?(\w+)/g)]
    .filter(([, example, name]) => new RegExp(`\\.${name}\\b`).test(example))
    .map(([, , name]) => name);
  assert.deepEqual(builtInNames().filter((name) => !documented.includes(name)), []);
});
