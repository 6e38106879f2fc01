// Reads the project around the linted file. All three linters allow that; where one does not,
// files are just not found.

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
