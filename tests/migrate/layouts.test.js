// However a file lays out its declarations, the converted one parses, runs and keeps its comments.

import assert from "node:assert/strict";
import { test } from "node:test";
import * as library from "@checkthat/check";
import fc from "fast-check";
import { migrate } from "./support.js";

const COMMAS = [", ", ",\n  ", "\n  , ", ", // note\n  ", " /* note */, ", ",\r\n\t"];
const listOf = (items) =>
  fc.tuple(fc.shuffledSubarray(items, { minLength: items.length }), fc.constantFrom(...COMMAS))
    .map(([shuffled, comma]) => shuffled.join(comma));
const inBraces = (items) =>
  fc.tuple(listOf(items), fc.constantFrom("{#}", "{ # }", "{\n  #\n}", "{\n  #,\n}"))
    .map(([list, braces]) => braces.replace("#", list));

const USES = [
  "assert(os)",
  "ok(os)",
  "same(os, os)",
  "deepEqual(os, os)",
  "assert.deepEqual(os, os)",
  "if (os) ok(1)\nelse assert.fail()",
  "void [1].map((one) => same(one, 1))",
];
const uses = fc.shuffledSubarray(USES, { minLength: 1 });
const ends = fc.constantFrom(";\n", "\n", "; ", ";\r\n");

const COMMON_JS = fc.tuple(inBraces(["ok", "strictEqual: same", "deepEqual"]), uses, ends).chain((
  [fields, lines, end],
) =>
  fc.tuple(
    fc.constantFrom("", '"use strict"', "/* note */"),
    fc.constantFrom("var", "const"),
    listOf(['assert = require("assert")', 'os = require("os")', `${fields} = require("assert")`]),
    fc.constantFrom("", "(function () {})()", "[os].length"),
  ).map(([head, word, list, next]) => {
    const first = next && (end === "\n" ? `;${next}` : next);
    return [head, `${word} ${list}`, first, ...lines, "done(os)"].filter(Boolean).join(end);
  })
);

const MODULE = fc.tuple(inBraces(["ok", "strictEqual as same", "deepEqual"]), uses, ends).map((
  [names, lines, end],
) => [`import assert, ${names} from "node:assert"`, "export const os = {}", ...lines].join(end));

/** Deno hides what follows an empty statement, so a file may take two passes. */
function converted(source, filename) {
  const { text } = migrate(migrate(source, filename).text, filename);
  assert.doesNotMatch(text, /\b(assert|ok|same)\(|assert\.fail/);
  assert.equal(text.split("note").length, source.split("note").length);
  return text;
}

test("CommonJS", () => {
  const modules = { assert, os: {}, "@checkthat/check": library };
  fc.assert(
    fc.property(COMMON_JS, (source) => {
      const seen = [], run = new Function("require", "done", converted(source, "a.cjs"));
      run((name) => modules[name], (os) => seen.push(os));
      assert.deepEqual(seen, [{}]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a module", async () => {
  await fc.assert(
    fc.asyncProperty(MODULE, async (source) => {
      const text = converted(source, "a.mjs")
        .replace("@checkthat/check", import.meta.resolve("@checkthat/check"));
      assert.deepEqual((await import(`data:text/javascript,${encodeURIComponent(text)}`)).os, {});
    }),
    { seed: 1, numRuns: 60 },
  );
});
