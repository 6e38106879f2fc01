// Asks `deno lsp` what an editor would offer after the dot.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { CONSUMER } from "./consumer.js";
import { DENO, environment, newFolder, sourceImports } from "./project.js";

const HEAD = `import { check as base } from "./pack.ts";
import { beginCheck, type Context } from "@checkthat/check/extend";
interface Order { total: number }
/** Has been paid. */
const isPaid = (context: Context<Order>, _by?: string) => beginCheck(context).endCheck();
const check = base.extend({ isPaid });
declare const order: Order;`;

const CASES = [
  ['check("tea").', ["startsWith", "asLines", "isEqualTo"], ["isZero", "extracting", "isEven"]],
  ["check([1]).", ["extracting", "isCloseTo", "not"], ["startsWith", "isZero", "isPaid"]],
  ['check(["tea"]).', ["containsExactly"], ["isCloseTo"]],
  ["check([1]).hasFirstElement().which.", ["isZero", "isEven"], ["extracting", "isPaid"]],
  ["check(order).", ["isPaid", "whichMember"], ["isEven", "startsWith", "extracting"]],
];

const HOVERS = [["check(order).isPaid();", "Has been paid."], [
  "check(2).not.isEven();",
  "Is even.",
]];

test(
  "the dot offers the checks that fit, and a check shows its doc comment",
  { timeout: 120_000 },
  async (t) => {
    const text = [HEAD, ...CASES.map(([start]) => `${start}x;`), ...HOVERS.map(([call]) => call)]
      .join("\n");
    const folder = newFolder({
      "deno.json": { imports: sourceImports() },
      "pack.ts": CONSUMER["pack.ts"],
      "a.ts": text,
    });
    const server = spawn(DENO, ["lsp"], {
      cwd: folder,
      stdio: ["pipe", "pipe", "ignore"],
      env: environment(),
    });
    t.after(() => server.kill());
    const editor = createMessageConnection(server.stdout, server.stdin);
    editor.onRequest(() => null);
    editor.listen();

    const uri = pathToFileURL(join(folder, "a.ts")).href;
    await editor.sendRequest("initialize", {
      workspaceFolders: [{ name: "project", uri: pathToFileURL(folder).href }],
      capabilities: { workspace: { workspaceFolders: true } },
      initializationOptions: {
        enable: true,
        suggest: { imports: { autoDiscover: false, hosts: {} } },
      },
    });
    await editor.sendNotification("initialized", {});
    await editor.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "typescript", version: 1, text },
    });

    for (const [index, [start, offered, hidden]] of CASES.entries()) {
      const { items } = await editor.sendRequest("textDocument/completion", {
        textDocument: { uri },
        position: { line: HEAD.split("\n").length + index, character: start.length },
      });
      const named = (name) => items.find(({ label }) => label === name);
      assert.deepEqual([...offered, ...hidden].filter(named), offered, start);
      if (index > 0) continue;
      const { documentation } = await editor.sendRequest(
        "completionItem/resolve",
        named("startsWith"),
      );
      assert.match(documentation.value, /^Starts with `prefix`\.[^]*\.startsWith\(/);
    }

    for (const [call, comment] of HOVERS) {
      const { contents } = await editor.sendRequest("textDocument/hover", {
        textDocument: { uri },
        position: { line: text.split("\n").indexOf(call), character: call.length - 4 },
      });
      assert.ok(JSON.stringify(contents).includes(comment), JSON.stringify(contents));
    }
  },
);
