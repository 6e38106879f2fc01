// Whole files: imports, names, comments and the places where an assertion can stand.

import assert from "node:assert/strict";
import { test } from "node:test";
import { HEADERS, migrate, migrateBelow } from "./support.js";

const CHECK = 'import { check } from "@checkthat/check";\n';
const REQUIRED = 'const { check } = require("@checkthat/check");\n';
const LOOSE = ".configure({ undefinedAsMissing: true, ignoringClasses: true })";

/** The title, the file before and after, and its name. */
const FILES = [
  [
    "an import that falls out of use goes",
    'import { assertEquals as same } from "@std/assert";\nimport { f } from "./f.ts";\n\nsame(f(), 1);\n',
    `${CHECK}import { f } from "./f.ts";\n\ncheck(f()).isEqualTo(1);\n`,
  ],
  [
    "a name that is still used, or never was, stays",
    'import { assert, assertEquals, AssertionError, fail } from "@std/assert";\nassertEquals(a, 1); fail(); let b: typeof assert; assert(c);\n',
    `import { assert, AssertionError } from "@std/assert";\n${CHECK}check(a).isEqualTo(1); throw new AssertionError("Failed assertion."); let b: typeof assert; check(c).isTruthy();\n`,
  ],
  [
    "a list of lines loses just those lines",
    'import {\n  describe, // groups\n  expect,\n  it,\n} from "vitest";\nexpect(a).toBe(1);\n',
    `import {\n  describe, // groups\n  it,\n} from "vitest";\n${CHECK}check(a).isEqualTo(1);\n`,
  ],
  [
    "a module goes with the alias that was its last use",
    'const assert = require("assert");\nconst { ok } = assert;\nassert(a);\nok(b);\n',
    `${REQUIRED}check(a).isTruthy();\ncheck(b).isTruthy();\n`,
    "a.test.cjs",
  ],
  [
    "a namespace from JSR",
    'import * as std from "jsr:@std/assert@^1.0.0";\nstd.assert(a);\n',
    'import { check } from "jsr:@checkthat/check";\ncheck(a).isTruthy();\n',
  ],
  [
    "the older address, and one function's file",
    'import { assert } from "https://deno.land/std@0.200.0/testing/asserts.ts";\nimport { assertFalse } from "@std/assert/false";\nassert(a); assertFalse(b);\n',
    'import { check } from "jsr:@checkthat/check";\ncheck(a).isTruthy(); check(b).isFalsy();\n',
  ],
  [
    "TypeScript's own way to require",
    'import assert = require("assert");\nassert.ok(a);\n',
    `${CHECK}check(a).isTruthy();\n`,
  ],
  [
    "a default import goes, and a named one stays",
    'import assert, { AssertionError } from "assert";\nassert(AssertionError);\n',
    `import { AssertionError } from "assert";\n${CHECK}check(AssertionError).isTruthy();\n`,
  ],
  [
    "a named import goes, and the default one stays",
    'import assert, { ok } from "assert";\nok(a); assert.deepEqual(a, b);\n',
    `import assert from "assert";\n${CHECK}check(a).isTruthy(); assert.deepEqual(a, b);\n`,
  ],
  [
    "aliases go with what they name",
    'import { strict } from "node:assert";\nconst { equal, ok: holds } = strict;\nconst same = strict.deepEqual, b = 1;\nequal(a, 1); holds(a); same(a, b);\n',
    `${CHECK}const b = 1;\ncheck(a).isEqualTo(1); check(a).isTruthy(); check(a).isEqualTo(b);\n`,
  ],
  [
    "an exported alias stays",
    'import assert from "node:assert";\nexport const ok = assert.ok;\nok(a);\n',
    `import assert from "node:assert";\n${CHECK}export const ok = assert.ok;\ncheck(a).isTruthy();\n`,
  ],
  [
    "CommonJS, in its own quotes and without semicolons",
    "'use strict'\nconst assert = require('assert').strict\nconst { f } = require('./f')\nassert.equal(f(), 1)\n",
    "'use strict'\nconst { check } = require('@checkthat/check')\nconst { f } = require('./f')\ncheck(f()).isEqualTo(1)\n",
    "a.test.js",
  ],
  [
    "a global, below the comments that head the file",
    "#!/usr/bin/env node\n/** @jest-environment jsdom */\n// about a\nglobalThis.expect(a).toEqual({});\n",
    `#!/usr/bin/env node\n/** @jest-environment jsdom */\n${CHECK}\nconst checkLoosely = check${LOOSE};\n// about a\ncheckLoosely(a).isEqualTo({});\n`,
  ],
  [
    "names that the file has taken",
    "import { match } from 'path-to-regexp';\n[f].forEach((check) => expect(check).toEqual(expect.anything()));\n",
    "import { match } from 'path-to-regexp';\nimport { check as checkThat, match as matcher } from '@checkthat/check';\n[f].forEach((check) => checkThat(check).isEqualTo(matcher.anything()));\n",
  ],
  [
    "a name that is taken only as a JSX tag or a property",
    "expect(a.check).toBe(<b check={{ check: 1 }} />);\n",
    `${CHECK}check(a.check).isSameReferenceAs(<b check={{ check: 1 }} />);\n`,
    "a.test.tsx",
  ],
  [
    "a file that is half converted",
    `${CHECK}const checkLoosely = check${LOOSE};\nexpect(a).toEqual({ b: expect.anything() });\n`,
    `import { check, match } from "@checkthat/check";\nconst checkLoosely = check${LOOSE};\ncheckLoosely(a).isEqualTo({ b: match.anything() });\n`,
  ],
  [
    "a comment that starts on the line of the last import",
    'import "a"; /* b\nc */\nexpect(a).toBe(1);\n',
    `import "a";\n${CHECK} /* b\nc */\ncheck(a).isEqualTo(1);\n`,
  ],
  [
    "the last of several variables goes with the comma before it",
    'var os = require("os"),\n  assert = require("assert");\nassert(os);\n',
    `var os = require("os");\n${REQUIRED}check(os).isTruthy();\n`,
    "a.js",
  ],
  [
    "commas that start their lines",
    'var assert = require("assert")\n  , { ok, deepEqual } = assert\n  , os = require("os");\nok(os); deepEqual(a, b);\n',
    `${REQUIRED}var assert = require("assert")\n  , { deepEqual } = assert\n  , os = require("os");\ncheck(os).isTruthy(); deepEqual(a, b);\n`,
    "a.js",
  ],
  [
    "a declaration that ended the statement before it leaves a semicolon",
    'f()\nconst assert = require("assert");\n[a].forEach((b) => assert(b))\n',
    `${REQUIRED.replace(";", "")}f()\n;\n[a].forEach((b) => check(b).isTruthy())\n`,
    "a.js",
  ],
  [
    "a declaration in the head of a loop stays",
    'for (const assert = require("assert");;) assert(a);\n',
    `${REQUIRED}for (const assert = require("assert");;) check(a).isTruthy();\n`,
    "a.js",
  ],
  [
    "the context of node:test",
    'import { test } from "node:test";\ntest("a", (t) => { t.assert.strictEqual(a, 1); });\ntest("b", (t, done) => { t.assert.ok(done); });\ntest("c", ({ assert }) => { assert.ok(a); });\n',
    `import { test } from "node:test";\n${CHECK}test("a", () => { check(a).isEqualTo(1); });\ntest("b", (t, done) => { check(done).isTruthy(); });\ntest("c", () => { check(a).isTruthy(); });\n`,
  ],
  [
    "chai under other names",
    'import chai from "npm:chai@4";\nimport { assert, chai as inner } from "vitest";\nconst { expect } = chai.use(plugin);\nexpect(a).to.exist; chai.assert.isOk(a); assert.isNull(a); inner.expect(a).to.be.ok;\n',
    `${CHECK}check(a).hasAValue(); check(a).isTruthy(); check(a).isNull(); check(a).isTruthy();\n`,
  ],
  [
    "Windows line ends",
    'import { expect } from "vitest";\r\nexpect(a).toBe(1);\r\n',
    'import { check } from "@checkthat/check";\r\ncheck(a).isEqualTo(1);\r\n',
  ],
];

for (const [title, before, after, filename] of FILES) {
  test(title, () => {
    assert.equal(migrate(before, filename).text, after);
    assert.equal(migrate(after, filename).text, after);
  });
}

const PLACES = [
  ["class A { static { assert(a); } }", "class A { static { check(a).isTruthy(); } }"],
  ["it('a', () => assert(a));", "it('a', () => { check(a).isTruthy(); });"],
  ["it('a', () => (assert(a)));", "it('a', () => (void check(a).isTruthy()));"],
  ["it('a', () => assertThrows(f));", "it('a', () => { checkCode(f).throws(); });"],
  ["const g = () => assertThrows(f);", "const g = () => checkCode(f).throws().value;"],
  ["it('a', () => assertRejects(f));", "it('a', () => checkCode(f).rejects());"],
  ["b.forEach((a) => assert(a));", "b.forEach((a) => check(a).isTruthy());"],
  ["b && assert(a);", "b && check(a).isTruthy();"],
  ["c = b ? assert(a) : 1;", "c = b ? (void check(a).isTruthy()) : 1;"],
  ["() => { return assert(a); };", "() => { check(a).isTruthy(); };"],
  ["() => { if (b) return assert(a); };", "() => { if (b) return void check(a).isTruthy(); };"],
  ["p.catch(() => fail('a'));", "p.catch(() => { throw new AssertionError('a'); });"],
  ["() => { if (b) return fail('a'); };", "() => { if (b) throw new AssertionError('a'); };"],
  ["async () => { assertRejects(f); };", "async () => { await checkCode(f).rejects(); };"],
  ["(assertThrows(f) as B).b;", "(checkCode(f).throws().value as B).b;"],
  [
    "if (a) assertSpyCall(s, 0, { args, self });",
    "if (a) { check(s).wasNthCalledWith(1, ...args);\ncheck(s.calls[0]?.self).isEqualTo(self); }",
  ],
  [
    "assertEquals(assertThrows(() => { assert(a); f(); }).b, 1);",
    "check(checkCode(() => { check(a).isTruthy(); f(); }).throws().value.b).isEqualTo(1);",
  ],
  [
    "assertEquals(/* a */ a, b /* b */); // c",
    "check(/* a */ a).isEqualTo(b /* b */); // c",
  ],
  [
    "assertEquals(\n  // @ts-expect-error a\n  f(1),\n  2, // two\n);",
    "check(\n// @ts-expect-error a\n  f(1)).isEqualTo(2 // two\n);",
  ],
  ["  assertEquals(a, true /* so */);", "  /* so */\n  check(a).isTrue();"],
  ["f(assertThrows(g, B, '' /* so */));", "f((/* so */\ncheckCode(g).throws(B).value));"],
  [
    "assertEquals(\n  a,\n  {\n    b,\n  },\n);",
    "check(a).isEqualTo({\n  b,\n});",
  ],
  ["assertEquals(\n  a,\n  `\n  b`,\n);", "check(a).isEqualTo(`\n  b`);"],
];

for (const [before, after] of PLACES) {
  test(`in place: ${JSON.stringify(before)}`, () => {
    const { text, reasons, whole } = migrateBelow(HEADERS.std, before);
    assert.deepEqual([text, reasons], [after, []]);
    assert.equal(migrate(whole).text, whole);
  });
}

test("-0 counts in the test that names it, and in all tests if they share it", () => {
  const tests = "it('a', () => { expect(a).toBe(b); }); it('b', () => { expect(f(-0)).toBe(b); });";
  const starters = (code) => migrateBelow(HEADERS.jest, code).text.match(/check\w*/g);
  assert.deepEqual(starters(tests), ["check", "checkSigned"]);
  assert.deepEqual(starters(`const cases = [-0]; ${tests}`), ["checkSigned", "checkSigned"]);
  const steps =
    "Deno.test('a', (t) => { const b = -0; t.step('c', () => { expect(a).toBe(b); }); });";
  assert.deepEqual(starters(steps), ["checkSigned"]);
});

test("one pass converts assertions nested thirty deep", () => {
  let code = "f();";
  for (let level = 0; level < 30; level++) code = `assertThrows(() => { ${code} }, B);`;
  assert.doesNotMatch(migrateBelow(HEADERS.std, code).text, /assert/);
});

test("names that stand for each other end the search", () => {
  const code =
    "const a = [b, b], b = { a, c: a }, d = e, e = d; expect(-0).toEqual(a); expect(d).toBe(e);";
  assert.deepEqual(migrateBelow(HEADERS.jest, code).reasons, []);
});

test("empty statements that hide the rest of a block from Deno go first", () => {
  const passes = (source) => {
    const { text } = migrate(source);
    return text === source ? [source] : [source, ...passes(text)];
  };
  const HEAD = 'import { expect } from "vitest";\n';
  const code = "f(() => { /* ; */ ;[1].forEach((a) => { expect(a).toBe(1); }); });\n";
  assert.deepEqual(passes(`${HEAD}function g() {};;\n${code}`), [
    `${HEAD}function g() {};;\n${code}`,
    `${HEAD}function g() {}\n${code}`,
    `${HEAD}function g() {}\n${code.replace(";[", "[")}`,
    `${CHECK}function g() {}\nf(() => { /* ; */ [1].forEach((a) => { check(a).isEqualTo(1); }); });\n`,
  ]);
  for (const list of ["switch (a) { case 1: ; #; }", "switch (a) { default: ; #; }", "; #;"]) {
    assert.match(passes(list.replace("#", "expect(a).toBe(1)")).at(-1), /isEqualTo/, list);
  }
  assert.equal(passes("function g() {}; g(); // expect").length, 1);
});

test("names after a hole in an array, which Deno hides too, still count", () => {
  const source =
    'import { expect } from "vitest";\nconst [, check] = [, expect]; expect(a).toBe(1);\n';
  assert.equal(
    migrate(source).text,
    'import { expect } from "vitest";\nimport { check as checkThat } from "@checkthat/check";\n' +
      "const [, check] = [, expect]; checkThat(a).isEqualTo(1);\n",
  );
});
