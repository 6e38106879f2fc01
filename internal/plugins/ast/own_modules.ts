// Decides whether a `check` that comes from a file of the project is this library's.

import { foldersAbove, readText } from "./files.ts";

/** A relative path, or one of the aliases that projects give to their own files. */
const OWN_FILE = /^(\.{1,2}(\/|$)|[@~]?\/|#|file:)/;
const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];
const CONFIGS = ["deno.json", "deno.jsonc", "tsconfig.json", "jsconfig.json", "package.json"];

const USES_LIBRARY =
  /@checkthat\/check|\bCheckFunction\b|\bcheck\s*=\s*[\w$]+\s*\.(extend|configure)\(/;
const DECLARES_CHECK = /\b(function\s*\*?\s*|(const|let|var|class)\s+)check(Code)?\b/;
const PASSES_ON =
  /\b(?:export\s*\*|(?:export|import)\s*\{[^{}]*\bcheck(?:Code)?\b[^{}]*\})\s*from\s*["']([^"']+)/g;

/** A file that cannot be found is taken to hand on the library's. */
export function handsOnCheck(source: string, filename: string, seen = new Set<string>()): boolean {
  if (!OWN_FILE.test(source)) return false;
  for (const path of placesOf(source, filename).flatMap(spellingsOf)) {
    const text = readText(path);
    if (text === undefined) continue;
    if (seen.has(text)) return false;
    seen.add(text);
    if (USES_LIBRARY.test(text)) return true;
    return !DECLARES_CHECK.test(text) &&
      [...text.matchAll(PASSES_ON)].some(([, next]) => handsOnCheck(next!, path, seen));
  }
  return true;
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
