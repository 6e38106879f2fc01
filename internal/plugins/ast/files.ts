// Finds and reads other files of the linted project. One that the linter may not read counts as
// missing.

/** A relative path, or one of the aliases that projects give to their own files. */
const OWN_FILE = /^(\.{1,2}(\/|$)|[@~]?\/|#|file:)/;
const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];
const CONFIGS = ["deno.json", "deno.jsonc", "tsconfig.json", "jsconfig.json", "package.json"];

interface Host {
  readonly process: {
    getBuiltinModule(name: "node:fs"): { readFileSync(path: string, encoding: "utf8"): string };
  };
}

function readText(path: string): string | undefined {
  try {
    return (globalThis as unknown as Host).process.getBuiltinModule("node:fs")
      .readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

/** The folders that hold a file, nearest first, each with a slash at its end. */
function foldersAbove(filename: string): string[] {
  return Array.from(filename.matchAll(/[/\\]/g), ({ index }) => filename.slice(0, index + 1))
    .reverse();
}

/** The texts of the files of that name in the folders above a file, nearest first. */
export function textsAbove(filename: string, name: string): string[] {
  return foldersAbove(filename).flatMap((folder) => readText(folder + name) ?? []);
}

export function isOwnModule(source: string): boolean {
  return OWN_FILE.test(source);
}

/** The file of the project that `filename` imports as `source`, if it can be found. */
export function readOwnModule(
  source: string,
  filename: string,
): { path: string; text: string } | undefined {
  for (const path of placesOf(source, filename).flatMap(spellingsOf)) {
    const text = readText(path);
    if (text !== undefined) return { path, text };
  }
  return undefined;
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
