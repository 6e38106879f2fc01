// Follows the getting-started page and the recipes in empty folders, with the packed library.

import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { blocksOf, filesOf, GUIDES, outputOf, quoted } from "./manual.js";
import { newFolder, NODE, pack, readText, ROOT, succeed, TSC, write } from "./project.js";

const [START, RECIPES] = GUIDES;
const { tarball } = pack(ROOT);
const FAILS = { status: 1 };

/** Under Deno alone, nothing may ask a registry. */
const OFFLINE = { NPM_CONFIG_REGISTRY: "http://127.0.0.1:9" };

function setUpOf(runner) {
  const { code } = blocksOf(START).find(({ language }) => language === "sh");
  return code.split("\n\n").find((part) => part.startsWith(`# ${runner}\n`))
    .replace("/path/to/the.tgz", tarball);
}

const RUNNERS = [...readText(START).matchAll(/^\| (\w+) +\| `(.*?)` +\| `(.*?)` +\|$/gm)];

describe("getting started", { concurrency: 2 }, () => {
  test("has three set-ups", () => {
    assert.deepEqual(RUNNERS.map(([, runner]) => runner), ["Deno", "Vitest", "Node"]);
  });

  for (const [, runner, testLine, command] of RUNNERS) {
    test(runner, async () => {
      const folder = newFolder(), isDeno = runner === "Deno", env = isDeno ? OFFLINE : {};
      const shell = (lines, options) => outputOf(folder, lines, { env, ...options });
      const save = (name, edit = (code) => code) =>
        write(folder, {
          [name]: edit(filesOf(START, name)[name].replace("const { test } = Deno;", testLine)),
        });

      await shell(setUpOf(runner));
      save("cart.test.ts");
      const report = await shell(command, FAILS);
      const { code: message } = blocksOf(START).find(({ language }) => language === "text");
      const unindented = (text) => text.replace(/^\s+/gm, "");
      assert.ok(unindented(report).includes(unindented(message)), report);
      assert.match(report, /1 passed|pass 1/);
      save("cart.test.ts", (code) => code.replace("1200", "1020"));
      save("check.ts");
      save("cash.test.ts");
      assert.match(await shell(command), /3 passed|pass 3/);

      save(isDeno ? "deno.json" : "oxlint.config.ts");
      const lint = quoted(
        START,
        isDeno ? "deno lint" : "npm install --save-dev oxlint && npx oxlint *.ts",
      );
      assert.match(await shell(lint, FAILS), /no-unfinished-chain/);
      save("cash.test.ts", (code) => code.replace("InCash;", "InCash();"));
      await shell(lint);
      if (!isDeno) return;

      write(folder, {
        "typed.ts": `import { check } from "./check.ts";
          // @ts-expect-error: a number is no string
          check(0).startsWith("a");`,
      });
      assert.doesNotMatch(await shell("deno check && deno lint && deno test"), /download|warning/i);
    });
  }
});

describe("the recipes", { concurrency: 2 }, () => {
  for (
    const [name, command] of [
      ["api.test.ts", "deno test --allow-net"],
      ["cli.test.ts", "deno test --allow-run"],
      ["numbers.test.ts", "deno test"],
    ]
  ) {
    test(name, async () => {
      const folder = newFolder(filesOf(RECIPES, name));
      await outputOf(folder, setUpOf("Deno"));
      assert.match(await outputOf(folder, quoted(RECIPES, command), { env: OFFLINE }), /1 passed/);
    });
  }

  test("save.test.js", async () => {
    const folder = newFolder(filesOf(RECIPES, "save.test.js"));
    await outputOf(
      folder,
      `${setUpOf("Vitest")} jsdom @testing-library/dom @testing-library/jest-dom`,
    );
    const command = quoted(RECIPES, "npx vitest run --environment=jsdom");
    assert.match(await outputOf(folder, command), /Tests +1 passed/);
  });

  test("a pack", async () => {
    const packs = newFolder(filesOf(RECIPES, "money/package.json", "money/mod.ts"));
    const money = join(packs, "money");
    // The tarball stands in for the peer dependency that a registry would give.
    const build = quoted(RECIPES, "npm install && npm pack").replace(
      "&&",
      `--no-save ${tarball} &&`,
    );
    await outputOf(money, build);
    const folder = newFolder(filesOf(RECIPES, "price.test.ts"));
    await outputOf(folder, `${setUpOf("Node").trim()} ${money}/money-checks-1.0.0.tgz`);
    assert.match(await outputOf(folder, "node --test"), /pass 1/);
    succeed(folder, [NODE, TSC, "--noEmit", "--strict", "--module", "nodenext", "price.test.ts"]);
  });

  test("are all run", () => {
    assert.equal(blocksOf(RECIPES).length, 7);
  });
});
