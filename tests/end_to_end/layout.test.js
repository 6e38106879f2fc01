// The rules of docs/architecture.md, held against the source.

import assert from "node:assert/strict";
import { posix } from "node:path";
import { test } from "node:test";
import { builtInNames } from "../checks/table.js";
import { readText, sourceFiles } from "./project.js";

const LAYERS = [
  /^(mod|extend)\.ts$/,
  /^catalogue\//,
  /^checks\//,
  /^internal\/console\//,
  /^internal\/chain\//,
  /^internal\/builder\//,
  /^internal\/message\//,
  /^internal\/compare\//,
  /^internal\/inspect\//,
  /^internal\/runners\//,
  /^internal\/base\//,
  /^@std\/(assert|fmt)\//,
];
/** The plugins import nothing of the library, so that linting needs no dependency. */
const PLUGIN_LAYERS = [
  /^(lint|migrate)\.ts$/,
  /^internal\/plugins\/(lint|migrate)\//,
  /^internal\/plugins\/ast\//,
];

const FILES = sourceFiles();

function importsOf(path) {
  return [
    ...readText(path).matchAll(
      /^(?:(?:import|export|\}).* from|import) "(.*)";$/gm,
    ),
  ]
    .map(([, name]) => name.startsWith(".") ? posix.join(posix.dirname(path), name) : name);
}

function runsDown(path, imported) {
  return [LAYERS, PLUGIN_LAYERS].some((layers) => {
    const [from, to] = [path, imported].map((end) => layers.findIndex((layer) => layer.test(end)));
    return from >= 0 && to >= from;
  });
}

test("imports run one way, and the plugins stand alone", () => {
  const strays = FILES.flatMap((path) =>
    importsOf(path).filter((to) => !runsDown(path, to)).map((to) => `${path} imports ${to}`)
  );
  assert.deepEqual(strays, []);
});

test("no source file has a name that deno test takes for a test", () => {
  assert.deepEqual(FILES.filter((path) => /(^|[/_.])test\.ts$/.test(path)), []);
});

test("no file but an entry point only hands on another's exports", () => {
  const isRelay = (path) =>
    readText(path).replace(
      /^export (\*|(type )?\{[^}]*\}) from ".*";$|^\/\/.*/gm,
      "",
    ).trim() === "";
  assert.deepEqual(FILES.filter((path) => path.includes("/") && isRelay(path)), []);
});

test("fromMatchers uses only public names, and only extend.ts loads it", () => {
  const isInside = (path) => path.startsWith("checks/jest_matchers/");
  const entryPoints = readText("extend.ts") + readText("mod.ts");
  const isPublic = (name) =>
    new RegExp(`^export (type )?\\{[^}]*\\b${name}\\b`, "m").test(entryPoints);
  const names = FILES.filter(isInside).flatMap((path) =>
    [...readText(path).matchAll(/^import (?:type )?\{([^}]*)\} from "\.\.\//gm)]
      .flatMap(([, list]) => list.match(/\b(?!type\b)\w+/g))
  );
  assert.ok(names.includes("beginCheck"));
  assert.deepEqual(names.filter((name) => !isPublic(name)), []);
  assert.deepEqual(
    FILES.filter((path) => !isInside(path) && importsOf(path).some(isInside)),
    ["extend.ts"],
  );
});

test("each check has a doc comment with an example that calls it", () => {
  const source = sourceFiles().map(readText).join("\n");
  const documented = [
    ...source.matchAll(/```ts\n((?:(?!\*\/)[^])*)\*\/\s*(?:readonly )?(\w+)/g),
  ]
    .filter(([, example, name]) => new RegExp(`\\.${name}\\b`).test(example))
    .map(([, , name]) => name);
  assert.deepEqual(builtInNames().filter((name) => !documented.includes(name)), []);
});
