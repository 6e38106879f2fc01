// Runs each TypeScript example of the reference pages. One that is followed by a block of text has to fail
// with that message. One that starts with `// name.ts` is that file, for others to import.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { builtInNames } from "../checks/table.js";
import { blocksOf, GUIDES, PAGES } from "./manual.js";
import { DENO, newFolder, readText, ROOT, run, sourceImports, succeed } from "./project.js";

const REFERENCE = PAGES.filter((page) => !GUIDES.includes(page));

const EXAMPLES = REFERENCE.flatMap((page) =>
  blocksOf(page).filter(({ language }) => language === "ts").map((
    { file, code, message },
    index,
  ) => ({
    file: file ?? `${page.replace(/\W/g, "_")}_${index + 1}.ts`,
    code,
    message,
  }))
);

const folder = newFolder({
  "deno.json": { imports: sourceImports() },
  ...Object.fromEntries(EXAMPLES.map(({ file, code }) => [file, code])),
});

test("the examples type-check", () => {
  succeed(folder, [DENO, "check", ...EXAMPLES.map(({ file }) => file)]);
});

for (const { file, message } of EXAMPLES) {
  test(`${file} ${message ? "fails with the message that is shown" : "passes"}`, () => {
    const { status, output } = run(folder, [DENO, "test", "--no-check", file]);
    assert.equal(status, message ? 1 : 0, output);
    // Deno goes on with the line of source or the stack, which it indents with spaces.
    if (message) {
      assert.equal(/^error: .*?Error: ([^]*?\n)(?= |check|base|await)/m.exec(output)[1], message);
    }
  });
}

test("every message that is shown belongs to an example", () => {
  const shown = REFERENCE.flatMap((page) => readText(page).match(/^```text$/gm) ?? []);
  assert.equal(shown.length, EXAMPLES.filter(({ message }) => message).length);
});

test("the tables of docs/checks.md list just the checks that there are", () => {
  const tables = readText("docs/checks.md").match(/^\| (Step|Check|Navigation) .*\n(\|.*\n)+/gm);
  const firstCells = tables.join("").match(/^\| [^|]*/gm).join();
  const listed = [...firstCells.matchAll(/`\.?(\w+)[^`]*`/g)].map(([, name]) => name);
  const steps = ["and", "which", "not", "value", "as", "because", "inFull"];
  assert.deepEqual(new Set(listed), new Set([...steps, ...builtInNames()]));
});

function anchorsOf(page) {
  return readText(page).match(/^#+ .*/gm)
    .map((heading) => heading.toLowerCase().replace(/^#+ |[^\w -]/g, "").replaceAll(" ", "-"));
}

test("links lead to pages and headings that exist, and the README lists all pages", () => {
  for (const page of PAGES) {
    for (const [link, file, anchor] of readText(page).matchAll(/\]\(([\w./]*)(?:#([\w-]+))?\)/g)) {
      const target = file === "" ? page : join(dirname(page), file);
      assert.ok(existsSync(join(ROOT, target)), `${page} has ${link}`);
      assert.ok(anchor === undefined || anchorsOf(target).includes(anchor), `${page} has ${link}`);
    }
  }
  for (const page of PAGES.slice(1)) assert.ok(readText("README.md").includes(`(${page})`), page);
});
