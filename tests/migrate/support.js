import plugin, { strict } from "@checkthat/check/migrate";

/** The source after the fix, and the reasons for what is left. It throws if that does not parse. */
export function migrate(source, filename = "a.test.ts", isStrict = false) {
  const findings = Deno.lint.runPlugin(isStrict ? strict : plugin, filename, source);
  const [fix] = findings.find(({ id }) => id.endsWith("/convert"))?.fix ?? [];
  const text = fix ? source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1]) : source;
  Deno.lint.runPlugin({ name: "parser", rules: {} }, filename, text);
  return {
    text,
    reasons: findings.filter(({ id }) => id.endsWith("/by-hand"))
      .map(({ message }) => message.replace(/^Left as it is: |\.$/g, "")),
  };
}

/** What becomes of `code` below `header`, without the imports and the variants of `check`. */
export function migrateBelow(header, code, filename, isStrict) {
  const { text, reasons } = migrate(`${header}\n// code\n${code}`, filename, isStrict);
  return { text: text.split("// code\n")[1], reasons, whole: text };
}

export const HEADERS = {
  std: `
    import { assertSpyCall, assertSpyCallArg, assertSpyCallArgs, assertSpyCallAsync, assertSpyCalls } from "@std/testing/mock";
    import { assert, assertAlmostEquals, assertArrayIncludes, assertEquals, assertExists, assertFalse,
      assertGreater, assertGreaterOrEqual, assertInstanceOf, assertIsError, assertLess,
      assertLessOrEqual, assertMatch, assertNever, assertNotEquals, assertNotInstanceOf, assertNotMatch,
      assertNotStrictEquals, assertObjectMatch, assertRejects, assertStrictEquals,
      assertStringIncludes, assertThrows, equal, fail, unimplemented, unreachable } from "@std/assert";`,
  node: 'import assert from "node:assert";',
  strict: 'import assert from "node:assert/strict";',
  jest: 'import { expect } from "@jest/globals";',
  vitest: 'import { expect } from "vitest";',
  chai: 'import { assert, expect } from "chai";',
  bun: 'import { expect } from "bun:test";',
  stdExpect: 'import { expect } from "@std/expect";',
};
