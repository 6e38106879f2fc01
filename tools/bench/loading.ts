// The time of an import in a new process, beside that of chai.

import { pathToFileURL } from "node:url";
import "chai";
import { mediansOf } from "./measure.ts";
import { outputOf } from "./programs.ts";
import { comparedTimes, printHead, printRow } from "./report.ts";

const ROUNDS = 21;
const urlOf = (path: string): string => new URL(`../../${path}`, import.meta.url).href;
const DENO = [Deno.execPath(), "eval", `--import-map=${urlOf("tools/import_map.json")}`];

function casesWith(forJsr: string): Record<string, readonly [command: string[], url: string]> {
  return {
    "Node, the npm package": [["node", "--input-type=module", "--eval"], urlOf("dist/mod.js")],
    "Deno, the npm package": [DENO, urlOf("dist/mod.js")],
    "Deno, the package for JSR": [DENO, pathToFileURL(`${forJsr}/bundle/mod.js`).href],
    "Deno, a checkout's source": [DENO, urlOf("mod.ts")],
  };
}

function importTime([command, ...args]: string[], url: string): number {
  const script = `const start = performance.now(); await import(${JSON.stringify(url)});` +
    "console.log(String(performance.now() - start));";
  return Number(outputOf(command!, [...args, script]));
}

export function loading(): void {
  printHead("Importing", ["Where", "Checkthat", "chai", "Ratio", "At most"]);
  const forJsr = Deno.makeTempDirSync();
  try {
    outputOf("node", ["tools/jsr/build.js", forJsr]);
    for (const [name, [command, entry]] of Object.entries(casesWith(forJsr))) {
      const urls = [entry, import.meta.resolve("chai")];
      const times = mediansOf(ROUNDS, urls.map((url) => () => importTime(command, url)));
      printRow([name, ...comparedTimes(times, name.includes("checkout") ? Infinity : 2)]);
    }
  } finally {
    Deno.removeSync(forJsr, { recursive: true });
  }
}
