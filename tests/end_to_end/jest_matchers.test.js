// Real packages of matchers: their verdicts against Jest's own, their types, and Testing Library.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { buildSync } from "esbuild";
import { launchChromium } from "./chromium.js";
import { CASES, HELPERS, PAGE, STRAYS } from "./jest_matchers/cases.js";
import { builtProject, DENO, NODE, succeed, tool, TSC, write } from "./project.js";

const PACKAGES = [
  "@testing-library/dom",
  "@testing-library/jest-dom",
  "expect",
  "jest-extended",
  "jest-json-schema",
  "jsdom",
  "vitest",
];
const project = (files) =>
  builtProject(files, Object.fromEntries(PACKAGES.map((name) => [name, name])));

/** Writes, for each call and value, how Jest's `expect` and the check end, plain and negated. */
const JEST_FILE = `
const { check: base } = require("@checkthat/check");
const { fromMatchers } = require("@checkthat/check/extend");
console.warn = () => {};
${HELPERS}
const endOf = async (code) => { try { await code(); } catch (error) { return error; } };
const PACKAGES = [${
  Object.entries(CASES).map(([matchers, rows]) =>
    `[${matchers}, [${
      rows.map(([call, ...values]) =>
        `[(chain) => chain.${call}, [${
          [...values, ...STRAYS].map((value) => value ? `() => (${value})` : "null")
        }]]`
      )
    }]]`
  )
}];
test("verdicts", async () => {
  document.body.innerHTML = ${JSON.stringify(PAGE)};
  const report = [];
  for (const [matchers, rows] of PACKAGES) {
    const checks = fromMatchers(matchers), check = base.extend(checks), results = [];
    expect.extend(matchers);
    for (const [call, values] of rows) {
      const row = [];
      for (const value of values) {
        const ends = async (start) => [
          await endOf(() => call(start(value()))),
          await endOf(() => call(start(value()).not)),
        ];
        row.push(value && {
          jest: (await ends(expect)).map((error) => !error),
          ours: (await ends(check)).map((error) => error ? error.name + ": " + error.message : ""),
        });
      }
      results.push(row);
    }
    report.push({ names: Object.keys(matchers), offered: Object.keys(checks), results });
  }
  require("node:fs").writeFileSync("report.json", JSON.stringify(report));
}, 120_000);`;

let reports;
function reportsOfJest() {
  const folder = project({
    "package.json": { private: true },
    "jest.config.json": { testEnvironment: tool("jest-environment-jsdom"), transform: {} },
    "verdicts.test.js": JEST_FILE,
  });
  succeed(folder, [NODE, tool("jest/bin/jest.js"), "--no-cache"], { FORCE_COLOR: "1" });
  return JSON.parse(readFileSync(join(folder, "report.json"), "utf8"));
}

Object.entries(CASES).forEach(([matchers, rows], index) => {
  const report = () => (reports ??= reportsOfJest())[index];
  describe(matchers, () => {
    test("every matcher is a check, and has a case", () => {
      const called = new Set(rows.map(([call]) => /^\w+/.exec(call)[0]));
      assert.deepEqual(new Set(report().names), called);
      assert.deepEqual(new Set(report().offered), called);
    });

    rows.forEach(([call, ...values], row) => {
      test(`${call} has Jest's verdicts`, () => {
        const results = report().results[row], [good, bad] = results;
        if (good) assert.deepEqual(good.jest, [true, false]);
        if (bad) assert.deepEqual(bad.jest, [false, true]);
        results.forEach((result, at) => {
          if (result === null) return;
          const { jest, ours } = result, about = `on ${[...values, ...STRAYS][at]}: ${ours}`;
          assert.deepEqual(ours.map((end) => end === ""), jest, about);
          for (const end of ours.filter(Boolean)) {
            // Where Jest too refuses both ways, the matcher may have returned no verdict.
            if (jest.includes(true)) assert.match(end, /^AssertionError: /, about);
            assert.doesNotMatch(end, /\ufdd1|\\ufdd1|\\u001b/, about);
            if (at < 2) assert.doesNotMatch(end, /Its message threw/, about);
          }
        });
      });
    });
  });
});

const TYPED = `import { check as base } from "@checkthat/check";
import { fromMatchers } from "@checkthat/check/extend";
import * as dom from "@testing-library/jest-dom/matchers";
import type { MatcherFunction } from "expect";
import * as extended from "jest-extended";
declare const button: HTMLButtonElement, found: HTMLElement | null;

const wide = base.extend(fromMatchers(dom));
wide(button).toBeDisabled().and.not.toHaveClass("busy").and.toHaveClass("a", "b");
wide(button).toHaveClass("a", { exact: true }).and.not.toHaveClass();
// @ts-expect-error
wide(button).toBeDisabeld();
// @ts-expect-error
wide(button).toHaveAttribute(1);

const narrow = base.extend(fromMatchers<typeof dom, Element>(dom));
narrow(found).not.toBeInTheDocument().and.toContainOneByRole("button", { name: "Save" });
// @ts-expect-error
narrow(1).toBeDisabled();

const check = base.extend(fromMatchers(extended));
check([1]).toBeArrayOfSize(1).and.toSatisfyAll((n) => n > 0).and.toIncludeAllMembers([1]);
check(1).toSatisfy((n: number) => n > 0).and.toBeWithin(0, 2).and.isStrictlyPositive();
check({ a: 1 }).toContainEntry(["a", 1]).and.toContainEntries([["a", 1]]);
check(() => BigInt("tea")).toThrowWithMessage(SyntaxError, /tea/);
// @ts-expect-error
check([1]).toBeArrayOfSize("1");

declare const toBeNear: MatcherFunction<[target: number]>;
base.extend(fromMatchers({ toBeNear }))(1).toBeNear(1).and.isStrictlyPositive();
// @ts-expect-error
base.extend(fromMatchers({ toBeNear }))(1).toBeNear("1");`;

test("arguments are typed from the packages' declarations", () => {
  const folder = project({ "typed.ts": TYPED });
  const flags = "--noEmit --strict --skipLibCheck --target es2022 --module nodenext".split(" ");
  for (const tsc of [TSC, tool("typescript-oldest/bin/tsc")]) {
    succeed(folder, [NODE, tsc, ...flags, "typed.ts"]);
  }
});

/** A Testing Library test. It gives the message of its one intended failure. */
const SAVE_BUTTON = `import { check as base } from "@checkthat/check";
import { failureOf, fromMatchers } from "@checkthat/check/extend";
import { fireEvent, within } from "@testing-library/dom";
import * as dom from "@testing-library/jest-dom/matchers";
const check = base.extend(fromMatchers(dom));

export async function clickSave(document) {
  document.body.innerHTML = "<button>Save</button>";
  const screen = within(document.body), button = screen.getByRole("button", { name: "Save" });
  button.onclick = () => {
    button.disabled = true;
    setTimeout(() => button.insertAdjacentHTML("afterend", '<p role="status">Saved</p>'), 20);
  };
  check(button).toBeEnabled().and.toBeVisible();
  fireEvent.click(button);
  check(button).toBeDisabled().and.not.toHaveClass("busy");
  check(screen.queryByRole("status")).not.toBeInTheDocument();
  await check.eventually(() => check(screen.queryByRole("status")).toHaveTextContent("Saved"));
  return failureOf(() => check(button).not.toBeDisabled());
}`;

const MESSAGE = `The checked object passes toBeDisabled whereas it should not:
\tcheck(element).not.toBeDisabled()
\t
\tReceived element is disabled:
\t  <button disabled=""></button>
The checked object:
\t<button disabled="">Save</button>`;

const testOf = (head, document) =>
  `import assert from "node:assert/strict";
  import { clickSave } from "./save_button.js";
  ${head}
  test("saves", async () => assert.equal(await clickSave(${document}), ${
    JSON.stringify(MESSAGE)
  }));`;

describe("a Testing Library test", () => {
  const folder = project({ "save_button.js": SAVE_BUTTON });

  test("runs under deno test", () => {
    const head = 'import { JSDOM } from "jsdom"; const { test } = Deno;';
    write(folder, { "deno.test.js": testOf(head, "new JSDOM().window.document") });
    // The permissions are for jsdom and Testing Library.
    succeed(folder, [DENO, "test", "--allow-env", "--allow-read", "--no-check", "deno.test.js"]);
  });

  test("runs under Vitest", () => {
    write(folder, { "vitest.test.js": testOf('import { test } from "vitest";', "document") });
    const vitest = [NODE, tool("vitest/vitest.mjs"), "run", "--environment=jsdom"];
    succeed(folder, [...vitest, "vitest.test.js"]);
  });

  test("runs in Chromium", async (t) => {
    const { outputFiles: [bundle] } = buildSync({
      entryPoints: [join(folder, "save_button.js")],
      bundle: true,
      globalName: "saveButton",
      write: false,
    });
    const browser = await launchChromium();
    t.after(() => browser.close());
    const page = await browser.newPage();
    await page.addScriptTag({ content: bundle.text });
    assert.equal(await page.evaluate("saveButton.clickSave(document)"), MESSAGE);
  });
});
