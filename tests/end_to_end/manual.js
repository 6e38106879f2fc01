// The manual's pages, and the code and commands in them.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import process from "node:process";
import { DENO, NODE, readJson, readText, ROOT, start } from "./project.js";

export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`),
];

/** The pages that guides.test.js follows step by step. */
export const GUIDES = ["docs/getting_started.md", "docs/recipes.md"];

/** `file` is the name in a first line of comment, and `message` a block of text right after. */
export function blocksOf(page) {
  const blocks = readText(page).matchAll(/^```(.+)\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm);
  return Array.from(blocks, ([, language, code, message]) => {
    const file = /^\/\/ ([\w./]+)\n/.exec(code)?.[1];
    return {
      language,
      file,
      message,
      code: language === "jsonc" ? code.replace(/.*\n/, "") : code,
    };
  });
}

export function filesOf(page, ...names) {
  const blocks = blocksOf(page);
  return Object.fromEntries(
    names.map((name) => [name, blocks.find(({ file }) => file === name).code]),
  );
}

/** Gives the text back, once it is sure that the page has it. */
export function quoted(page, text) {
  const oneLine = (lines) => lines.replace(/\s+/g, " ");
  assert.ok(oneLine(readText(page)).includes(oneLine(text)), `${page} lacks ${text}`);
  return text;
}

const VERSIONS = readJson("tests/end_to_end/package.json").devDependencies;

/** Runs lines in a shell, with the tested versions of the runtimes and of what npm installs. */
function shell(folder, lines, env) {
  const pinned = lines.replace(
    /npm install --save-dev [^&\n]*/g,
    (line) =>
      line.replace(/(?<= )\S+/g, (word) => word in VERSIONS ? `${word}@${VERSIONS[word]}` : word),
  );
  const PATH = [dirname(NODE), dirname(DENO), process.env.PATH].join(delimiter);
  const quick = { npm_config_prefer_offline: "true", npm_config_audit: "false" };
  return start(folder, ["bash", "-ec", pinned], { env: { PATH, ...quick, ...env } });
}

export async function outputOf(folder, lines, { status: expected = 0, env } = {}) {
  const { status, output } = await shell(folder, lines, env);
  assert.equal(status, expected, output);
  return output;
}
