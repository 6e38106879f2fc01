// Finds and reads the files of the project that a linted file imports.

import { foldersAbove, readText } from "./files.ts";

/** A relative path, or one of the aliases that projects give to their own files. */
const OWN_FILE = /^(\.{1,2}(\/|$)|[@~]?\/|#|file:)/;
const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];
const CONFIGS = ["deno.json", "deno.jsonc", "tsconfig.json", "jsconfig.json", "package.json"];

const USES_LIBRARY =
  /@checkthat\/check|\bCheckFunction\b|\bcheck\s*=\s*[\w$]+\s*\.(extend|configure)\(/;
const DECLARES_CHECK = /\b(function\s*\*?\s*|(const|let|var|class)\s+)check(Code)?\b/;
const RE_EXPORTS_CHECK =
  /\b(?:export\s*\*|(?:export|import)\s*\{[^{}]*\bcheck(?:Code)?\b[^{}]*\})\s*from\s*["']([^"']+)/g;

export interface OwnModule {
  readonly path: string;
  readonly text: string;
}

export function isOwnModule(source: string): boolean {
  return OWN_FILE.test(source);
}

/** The file of the project that `filename` imports as `source`, if it can be found. */
export function readOwnModule(source: string, filename: string): OwnModule | undefined {
  for (const path of placesOf(source, filename).flatMap(spellingsOf)) {
    const text = readText(path);
    if (text !== undefined) return { path, text };
  }
  return undefined;
}

/** Whether the `check` of a module is this library's. If the file is not found, it is assumed to be. */
export function reExportsCheck(
  source: string,
  filename: string,
  seen = new Set<string>(),
): boolean {
  if (!isOwnModule(source)) return false;
  const module = readOwnModule(source, filename);
  if (module === undefined) return true;
  const { path, text } = module;
  if (seen.has(text)) return false;
  seen.add(text);
  if (USES_LIBRARY.test(text)) return true;
  return !DECLARES_CHECK.test(text) &&
    [...text.matchAll(RE_EXPORTS_CHECK)].some(([, next]) => reExportsCheck(next!, path, seen));
}

function placesOf(source: string, filename: string): string[] {
  const folders = foldersAbove(filename);
  if (source.startsWith(".")) return [(folders[0] ?? "") + source];
  if (/^(file:|\/)/.test(source)) return [source.replace(/^file:\/\//, "")];
  const rest = source.replace(/^.\/?/, "");
  return [
    ...folders.flatMap((folder) => CONFIGS.flatMap((name) => aliasedIn(folder, name, source))),
    ...folders.flatMap((folder) => [folder + rest, `${folder}src/${rest}`]),
  ];
}

/** Reads `"alias/": "./path/"` and `"alias/*": ["./path/*"]`. These files may have comments. */
function aliasedIn(folder: string, name: string, source: string): string[] {
  const text = readText(folder + name) ?? "";
  const base = /"baseUrl"\s*:\s*"([^"]*)"/.exec(text)?.[1] ?? ".";
  return [...text.matchAll(/"([@~#][^"*]*)\*?"\s*:\s*\[?\s*"([^"*]*)\*?([^"]*)"/g)]
    .filter(([, alias]) => source.startsWith(alias!))
    .map(([, alias, head, tail]) =>
      `${folder}${base}/${head}${source.slice(alias!.length)}${tail}`
    );
}

/** TypeScript's users write `./own.js` or `./own` for own.ts. */
function spellingsOf(path: string): string[] {
  const stem = path.replace(/\.[cm]?jsx?$/, "");
  return [path, ...[stem, `${path}/index`].flatMap((name) => EXTENSIONS.map((end) => name + end))];
}
