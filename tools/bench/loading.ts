// The time of an import in a new process, beside that of chai.

import "chai";
import { mediansOf } from "./measure.ts";
import { outputOf } from "./programs.ts";
import { comparedTimes, printHead, printRow } from "./report.ts";

const ROUNDS = 21;
const urlOf = (path: string): string => new URL(`../../${path}`, import.meta.url).href;
const DENO = [Deno.execPath(), "eval", `--import-map=${urlOf("tools/import_map.json")}`];

const CASES: Record<string, readonly [command: string[], entry: string]> = {
  "Node, the npm package": [["node", "--input-type=module", "--eval"], "dist/mod.js"],
  "Deno, the npm package": [DENO, "dist/mod.js"],
  "Deno, the TypeScript source": [DENO, "mod.ts"],
};

function importTime([command, ...args]: string[], url: string): number {
  const script = `const start = performance.now(); await import(${JSON.stringify(url)});` +
    "console.log(String(performance.now() - start));";
  return Number(outputOf(command!, [...args, script]));
}

export function loading(): void {
  printHead("Importing", ["Where", "Checkthat", "chai", "Ratio", "At most"]);
  for (const [name, [command, entry]] of Object.entries(CASES)) {
    const urls = [urlOf(entry), import.meta.resolve("chai")];
    const times = mediansOf(ROUNDS, urls.map((url) => () => importTime(command, url)));
    printRow([name, ...comparedTimes(times, 3)]);
  }
}
