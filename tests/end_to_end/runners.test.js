// Plays each scenario in each set-up of each real runner, and reads the exit code and the output.

import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { build, readText, ROOT } from "./project.js";
import { stageFor, suits } from "./runners/play.js";
import { RUNNERS } from "./runners/runners.js";
import { FAILING, MARKER, SCENARIOS } from "./runners/scenarios.js";

build();
const built = (name) => import(pathToFileURL(join(ROOT, "dist", name)));
const { check, match } = await built("mod.js"), { failureOf } = await built("extend.js");
const MESSAGES = Object.values(FAILING).map((call) =>
  failureOf(() => new Function("check", "match", call)(check, match))
);

/** How Jest, Vitest, Mocha and Node open a diff or a value of their own. */
const RUNNERS_DIFF =
  /Expected value|Received|Difference:|- Expected|\+ expected - actual|\+ actual - expected/;
const LIBRARY_FRAME =
  /^\s*(at|❯) .*(@checkthat\/check\/dist|\/(internal|checks|catalogue)\/[\w/]+\.ts)/;

/** Two frames of `skippable`, below the test that it calls, are all that may stay in a stack. */
function mostLibraryFramesIn(output) {
  const marks = output.split("\n").map((line) => LIBRARY_FRAME.test(line) ? "x" : " ").join("");
  return Math.max(...marks.split(" ").map((run) => run.length));
}

const flat = (text) => text.replace(/\\t/g, " ").replace(/\s+/g, " ");
const times = (part, text) => text.split(part).length - 1;

function judgeMessages(setUp, output) {
  const copies = setUp.printsTwice ? 2 : 1;
  for (const message of MESSAGES) assert.equal(times(flat(message), flat(output)), copies, message);
  assert.doesNotMatch(output, RUNNERS_DIFF);
  // TAP lists `actual` and `expected` as data.
  if (setUp.listsValues) return;
  assert.equal(times(MARKER, output), copies * times(MARKER, MESSAGES.join()));
}

function judge(runner, setUp, scenario, result) {
  const { status, output, places, isRed, failed, skipped, usesSkippable } = result;
  assert.equal(status, scenario.isRed ? status || "a failure" : 0);
  assert.equal(isRed, scenario.isRed ?? false);
  assert.equal(skipped, scenario.skipped ?? 0);
  assert.ok(mostLibraryFramesIn(output) <= (usesSkippable ? 2 : 0), "frames of the library");
  for (const place of places) {
    const text = scenario.isForgotten ? `${place}\\d+ was never awaited` : place;
    assert.ok(new RegExp(text).test(output), `"${text}" is missing`);
  }
  if (scenario.isForgotten) assert.ok(output.includes("An await is missing"), "no report");
  if (scenario.prints) assert.ok(scenario.prints.test(output), `${scenario.prints} is missing`);
  if (scenario.failed) assert.deepEqual(failed.toSorted(), scenario.failed.toSorted());
  if (scenario.blames) {
    assert.deepEqual(failed, runner.forgotten === "the test" ? [scenario.blames] : []);
  }
  if (scenario.hasMessages) judgeMessages(setUp, output);
}

describe("the table", { concurrency: 2 }, () => {
  for (const [name, runner] of Object.entries(RUNNERS)) {
    for (const [label, setUp] of Object.entries(runner.setUps)) {
      describe(`${name}, ${label}`.replaceAll("`", ""), { concurrency: 1 }, () => {
        const rows = Object.entries(SCENARIOS).filter(([, scenario]) => suits(setUp, scenario));
        let play;
        for (const [title, scenario] of rows) {
          test(title, async () => {
            play ??= stageFor(setUp, rows.map(([, scenario]) => scenario));
            const result = await play(scenario);
            try {
              judge(runner, setUp, scenario, result);
            } catch (error) {
              assert.fail(`${error.message}\n\nThe output:\n${result.output}`);
            }
          });
        }
      });
    }
  }
});

test("docs/runners.md lists just these runners and set-ups", () => {
  const [table] = /^\| Runner [^]*?\n\n/m.exec(readText("docs/runners.md"));
  assert.deepEqual(
    table.trim().split("\n").slice(2).map((row) =>
      row.slice(1, -1).split("|").map((cell) => cell.trim())
    ),
    Object.entries(RUNNERS).map((
      [name, { setUps, forgotten, skip }],
    ) => [name, Object.keys(setUps).join(", "), forgotten, skip]),
  );
});
