// Reads other files of the linted project. A file that the linter may not read counts as missing.

interface Host {
  readonly process: { getBuiltinModule(name: "node:fs"): FileSystem };
}

interface FileSystem {
  readFileSync(path: string, encoding: "utf8"): string;
}

export function readText(path: string): string | undefined {
  try {
    return (globalThis as unknown as Host).process.getBuiltinModule("node:fs")
      .readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

/** The folders that hold a file, nearest first, each with a slash at its end. */
export function foldersAbove(filename: string): string[] {
  return Array.from(filename.matchAll(/[/\\]/g), ({ index }) => filename.slice(0, index + 1))
    .reverse();
}

/** The texts of the files of that name in the folders above a file, nearest first. */
export function textsAbove(filename: string, name: string): string[] {
  return foldersAbove(filename).flatMap((folder) => readText(folder + name) ?? []);
}
