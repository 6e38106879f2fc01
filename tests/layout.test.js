// The rules of docs/architecture.md, held against the source.

import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";
import { builtInNames } from "./checks/table.js";

const LAYERS = [
  /^(mod|extend)\.ts$/,
  /^catalogue\//,
  /^checks\//,
  /^internal\/api\//,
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

/** All that the checks may import from outside their folder. The first is public. */
const FOR_CHECKS = ["extend", "chain", "compare", "inspect", "message"]
  .map((name) => `internal/api/${name}.ts`);

const urlOf = (path) => new URL(`../${path}`, import.meta.url);
const readText = (path) => readFileSync(urlOf(path), "utf8");

function filesUnder(path) {
  if (!statSync(urlOf(path)).isDirectory()) return path.endsWith(".ts") ? [path] : [];
  return readdirSync(urlOf(path)).flatMap((name) => filesUnder(`${path}/${name}`));
}

const FILES = JSON.parse(readText("deno.json")).publish.include.flatMap(filesUnder);
const CHECKS = FILES.filter((path) => path.startsWith("checks/"));

/** The names in the braces of each import or export of `path` whose source fits `from`. */
function namesTaken(path, from) {
  return [...readText(path).matchAll(/^(?:import|export) (?:type )?\{([^}]*)\}(.*);$/gm)]
    .filter(([, , source]) => from.test(source))
    .flatMap(([, list]) => list.match(/\b(?!type\b)\w+/g));
}

/** What `path` imports or hands on, types too. The examples in comments do not count. */
function importsOf(path) {
  const code = readText(path).replace(/^\s*(\/?\*|\/\/).*/gm, "");
  return [
    ...code.matchAll(/^(?:(?:import|export|\}).* from|import) "(.*)";$|\bimport\("(\..*?)"\)/gm),
  ]
    .map(([, name, inline]) => name ?? inline)
    .map((name) => name.startsWith(".") ? posix.join(posix.dirname(path), name) : name);
}

/** Each cycle that a depth-first walk closes, as "a > b > a". */
function cyclesAmong(files, importsOf) {
  const cycles = [], done = new Set();
  const walk = (path, trail) => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(" > "));
    else if (files.includes(path) && !done.has(path)) {
      for (const next of new Set(importsOf(path))) walk(next, [...trail, path]);
      done.add(path);
    }
  };
  for (const path of files) walk(path, []);
  return cycles;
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

test("no imports form a cycle, not even those of types", () => {
  const graph = { a: ["b", "c"], b: ["c", "d"], c: [], d: ["b"] };
  assert.deepEqual(cyclesAmong(Object.keys(graph), (path) => graph[path]), ["b > d > b"]);
  assert.deepEqual(cyclesAmong(FILES, importsOf), []);
});

test("the checks import the public builder, each other, and four more modules", () => {
  const outside = CHECKS.flatMap(importsOf).filter((path) => !/^(checks|@std)\//.test(path));
  assert.deepEqual(new Set(outside), new Set(FOR_CHECKS));
  assert.ok(readText("extend.ts").includes(`export * from "./${FOR_CHECKS[0]}";`));
});

test("those four modules offer nothing that no check uses", () => {
  const used = CHECKS.flatMap((path) => namesTaken(path, /internal/));
  const offered = FOR_CHECKS.slice(1).flatMap((path) => [
    ...[...readText(path).matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, list]) =>
      list.match(/\b(?!type\b)\w+/g)
    ),
    ...[...readText(path).matchAll(/^export \w+ (\w+)/gm)].map(([, name]) => name),
  ]);
  assert.deepEqual(offered.filter((name) => !used.includes(name)), []);
});

test("no source file has a name that deno test takes for a test", () => {
  assert.deepEqual(FILES.filter((path) => /(^|[/_.])test\.ts$/.test(path)), []);
});

test("no file but an entry point or a module for the checks only hands on another's exports", () => {
  const isRelay = (path) =>
    readText(path).replace(
      /^export (\*|(type )?\{[^}]*\}) from ".*";$|^\/\/.*/gm,
      "",
    ).trim() === "";
  assert.deepEqual(
    FILES.filter((path) => path.includes("/") && !FOR_CHECKS.includes(path) && isRelay(path)),
    [],
  );
});

test("fromMatchers uses only public names, and only extend.ts loads it", () => {
  const isInside = (path) => path.startsWith("checks/jest_matchers/");
  const publicNames = ["mod.ts", FOR_CHECKS[0]].flatMap((path) => namesTaken(path, /from/));
  const names = FILES.filter(isInside).flatMap((path) => namesTaken(path, /"\.\.\//));
  assert.ok(names.includes("beginCheck"));
  assert.deepEqual(names.filter((name) => !publicNames.includes(name)), []);
  assert.deepEqual(
    FILES.filter((path) => !isInside(path) && importsOf(path).some(isInside)),
    ["extend.ts"],
  );
});

test("each check has a doc comment with an example that calls it", () => {
  const source = FILES.map(readText).join("\n");
  const documented = [
    ...source.matchAll(/```ts\n((?:(?!\*\/)[^])*)\*\/\s*(?:readonly )?(\w+)/g),
  ]
    .filter(([, example, name]) => new RegExp(`\\.${name}\\b`).test(example))
    .map(([, , name]) => name);
  assert.deepEqual(builtInNames().filter((name) => !documented.includes(name)), []);
});
