// Writes the scenarios for one set-up of a runner, starts it, and gives what became of each.

import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { builtProject, newFolder, sourceImports, start, write } from "../project.js";

const IMPORTS = `import assert from "node:assert/strict";
import { check, checkCode, match, skippable } from "@checkthat/check";`;
const DELAY = "const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));";
/** Lines that a compiler drops, so that the right line number needs the source map. */
const TYPES = "interface Dropped {\n  line: 1;\n}";

export function suits(setUp, { needs = [], lacks = [], isForAll }) {
  const has = (need) => setUp.has.includes(need) || need in setUp.features;
  return (isForAll || !setUp.isBrief) && needs.every(has) && !lacks.some(has);
}

function inFormat({ format }, source) {
  if (format === "typescript") return `${TYPES}\n${source}`;
  return format === "commonjs"
    ? source.replace(/import (.*?) from (".*?");/g, "const $1 = require($2);")
    : source;
}

function preludeFor(setUp, { needs = [] }) {
  return [setUp.prelude, ...needs.map((need) => setUp.features[need] ?? "")].join("\n");
}

function projectFor(setUp) {
  if (setUp.isSource) return newFolder({ "deno.json": { imports: sourceImports() } });
  const type = setUp.packageType ?? (setUp.format === "commonjs" ? "commonjs" : "module");
  return builtProject({ "package.json": { private: true, type } }, setUp.tools);
}

/** Gives a function that plays a scenario. Those that can share a run are played together. */
export function stageFor(setUp, scenarios) {
  const folder = projectFor(setUp), extension = setUp.format === "typescript" ? "ts" : "js";
  const fileOf = (scenario) => `case${scenarios.indexOf(scenario)}.test.${extension}`;
  const sourceOf = (scenario) =>
    inFormat(setUp, [IMPORTS, preludeFor(setUp, scenario), DELAY, scenario.body].join("\n"));

  async function play(group) {
    const [first] = group, setUpFile = first.setUp && `./set_up.${extension}`;
    if (setUpFile) {
      const code = first.setUp instanceof Function
        ? first.setUp(preludeFor(setUp, first))
        : first.setUp;
      write(folder, { [setUpFile]: inFormat(setUp, code) });
    }
    write(folder, setUp.files?.(setUpFile) ?? {});
    for (const scenario of group) write(folder, { [fileOf(scenario)]: sourceOf(scenario) });
    const report = join(folder, "report.json");
    rmSync(report, { force: true });
    const paths = group.map((scenario) => `./${fileOf(scenario)}`);
    if (!setUp.read && !setUpFile) {
      // Some runners treat the first or the last file differently.
      for (const name of ["a", "z"]) {
        const quiet = `test("quiet ${name}", () => { check(0).isZero(); });`;
        write(folder, { [`${name}.test.js`]: [IMPORTS, setUp.prelude, quiet].join("\n") });
      }
      paths.unshift("./a.test.js");
      paths.push("./z.test.js");
    }
    const ended = await start(folder, [...setUp.command(setUpFile), ...paths]);
    try {
      return { ...ended, report: setUp.read && JSON.parse(readFileSync(report, "utf8")) };
    } catch (cause) {
      throw new Error(ended.output, { cause });
    }
  }

  const isAlone = (scenario) => !setUp.read || scenario.setUp !== undefined;
  const runs = new Map();
  return async (scenario) => {
    const group = scenarios.filter((other) =>
      other === scenario ||
      (!isAlone(scenario) && !isAlone(other) && other.isRed === scenario.isRed)
    );
    if (!runs.has(group[0])) runs.set(group[0], play(group));
    const { status, output, report } = await runs.get(group[0]), file = fileOf(scenario);
    const places = sourceOf(scenario).split("\n").flatMap((line, index) =>
      line.endsWith("// here") ? `${file}:${index + 1}:` : []
    );
    const verdict = report ? setUp.read(report, file) : {
      isRed: status !== 0,
      failed: [...new Set([...output.matchAll(setUp.failed)].map(([, name]) => name))],
      skipped: [...output.matchAll(setUp.skipped)].length,
    };
    const usesSkippable = group.some(({ body }) => body.includes("skippable("));
    return { status, output, places, usesSkippable, ...verdict };
  };
}
