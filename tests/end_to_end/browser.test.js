// The npm build in headless Chromium, with no bundler and no runner.

import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { after, test } from "node:test";
import { launchChromium } from "./chromium.js";
import { build, ROOT } from "./project.js";

const SCRIPT = `import { check, checkCode } from "/mod.js";
const item = (text) => Object.assign(document.createElement("li"), { textContent: text });
const CASES = {
  async passes() {
    check([{ a: new Map([[1, new Date(0)]]) }]).containsExactly({ a: new Map([[1, new Date(0)]]) });
    check(item("tea")).isEqualTo(item("tea"));
    setTimeout(() => document.body.append(item("late")), 20);
    check(await check.until(() => document.querySelector("li"))).isEqualTo(item("late"));
    await check(new Response("[1]")).whoseJson().isEqualTo([1]);
  },
  nodes() { check(item("tea")).isEqualTo(item("jam")); },
  soft() { check.all((check) => { check(1).isZero(); }); },
  async polls() { await check.eventually(() => { check(1).isZero(); }, { timeout: 20 }); },
  slow() { checkCode(() => { for (const end = Date.now() + 30; Date.now() < end;); }).lastsLessThan(10); },
  async dropped() {
    check.consistently(() => check(1).isZero());
    throw await new Promise((resolve) => onunhandledrejection = ({ reason }) => resolve(reason));
  },
};
globalThis.outcomeOf = async (name) => { try { await CASES[name](); } catch (error) { return error.stack; } };`;

build();
const server = createServer(({ url }, response) => {
  const path = join(ROOT, "dist", url);
  if (url === "/") {
    return response.end('<!doctype html><script type="module" src="/cases.js"></script>');
  }
  response.setHeader("content-type", "text/javascript");
  response.end(url === "/cases.js" ? SCRIPT : existsSync(path) ? readFileSync(path) : "");
}).listen(0, "127.0.0.1");
await once(server, "listening");
server.unref();

const browser = await launchChromium();
after(() => browser.close());
const page = await browser.newPage();
await page.goto(`http://127.0.0.1:${server.address().port}/`);

const outcomeOf = (name) => page.evaluate((name) => globalThis.outcomeOf(name), name);

/** "cases.js:line:" for the line of the script that holds `text`. */
const placeOf = (text) =>
  `cases\\.js:${SCRIPT.split("\n").findIndex((line) => line.includes(text)) + 1}:`;

test("checks of data, DOM nodes, polling and responses pass", async () => {
  assert.equal(await outcomeOf("passes"), undefined);
});

test("DOM nodes that differ print as markup, and the top frame is the user's", async () => {
  const stack = await outcomeOf("nodes");
  assert.match(stack, /^AssertionError: [^]*\t<li>tea<\/li>\n[^]*\t<li>jam<\/li>\n/);
  assert.match(/^ +at .*/m.exec(stack)[0], new RegExp(placeOf("nodes()")));
});

test("soft checks and polling name the line that failed", async () => {
  assert.match(await outcomeOf("soft"), new RegExp(`1 check failed: .*\n+.*${placeOf("soft()")}`));
  assert.match(
    await outcomeOf("polls"),
    new RegExp(`within 20ms[^]*failed on .*${placeOf("polls()")}`),
  );
});

test("code is timed", async () => {
  assert.match(await outcomeOf("slow"), /^AssertionError: /);
});

test("a dropped check that fails is an unhandled rejection", { timeout: 30_000 }, async () => {
  assert.match(
    await outcomeOf("dropped"),
    new RegExp(`An await is missing.*\n.*${placeOf("check.consistently")}`),
  );
});
