// The migration against the real @std packages. tests/end_to_end has the other libraries.

import assert from "node:assert/strict";
import { test } from "node:test";
// Deno lets the generated modules load only what is imported here too.
import "@checkthat/check";
import "@std/assert";
import "@std/expect";
import "@std/testing/mock";
import { casesOf, moduleOf } from "../migrate/differential/cases.js";
import { compare } from "../migrate/differential/compare.js";
import { migrate } from "../migrate/support.js";

const WIDTH = 6;

function run(source) {
  const resolved = source.replace(
    /from "(.*?)"/g,
    (_, name) => `from "${import.meta.resolve(name)}"`,
  );
  return import(`data:text/javascript,${encodeURIComponent(resolved)}`);
}

for (const library of ["@std/assert", "@std/expect"]) {
  test(`${library}: a verdict changes only as the manual says`, async () => {
    const cases = casesOf(library, WIDTH);
    const source = moduleOf(library, cases, "../migrate/differential/values.js");
    const [before, after] = [await run(source), await run(migrate(source, "a.js").text)];
    const { runs, unexplained, rows } = await compare(
      { library, cases, width: WIDTH },
      before,
      after,
    );
    assert.ok(runs > 1000, `${runs} runs`);
    assert.deepEqual(unexplained, []);
    assert.ok(rows.includes("what `@std` overlooks"));
  });
}
