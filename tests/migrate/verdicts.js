// Assertions with the verdict that their own library gives, which the checks must give too.

const EXPECT = {
  pass: [
    "expect(NaN).toBe(NaN)",
    "expect(-0).toBe(-0)",
    "expect(1).not.toBe(true)",
    "expect(shared).toBe(shared)",
    "expect({ a: 1, b: undefined }).toEqual({ a: 1 })",
    "expect([new Point()]).toEqual([{ x: 1 }])",
    "expect([{ a: 1, b: undefined }]).toContainEqual({ a: 1 })",
    "expect([shared]).toContain(shared)",
    "expect([{ a: 1 }]).not.toContain(shared)",
    "expect({ a: { b: 1, c: 2 } }).toMatchObject({ a: { b: 1 } })",
    'expect({ a: { b: [7] } }).toHaveProperty("a.b.0", 7)',
    'expect({ "a.b": 1 }).toHaveProperty(["a.b"])',
    "expect([1]).toEqual(expect.arrayContaining([1, 1]))",
    "expect({ a: { b: 1 }, c: 2 }).toEqual(expect.objectContaining({ a: { b: 1 } }))",
    'expect({ a: "a.b" }).toEqual({ a: expect.stringContaining(".") })',
    "expect({ a: 1 }).toEqual(expect.not.objectContaining({ a: 2 }))",
    "const f = fn((a) => a); f(1); expect(f).toHaveReturnedTimes(1)",
    "expect(0.104).toBeCloseTo(0.1)",
    'expect(broken).toThrow("full")',
    'expect(broken).toThrow(new RangeError("disk full"))',
    "expect(() => 1).not.toThrow()",
    "const a = { start: async () => {} }; expect(() => a.start()).not.toThrow()",
    "const a = Promise.resolve(), b = Promise.resolve(); expect(a).not.toBe(b)",
    "await expect(Promise.resolve(new Point())).resolves.toEqual({ x: 1 })",
    "await expect(failing()).rejects.toThrow(RangeError)",
    'await expect(failing()).rejects.toMatchObject({ message: "disk full" })',
    "const f = fn((a) => a); f(new Point()); expect(f).toHaveBeenCalledWith({ x: 1 })",
    "const f = fn((a) => a); f(1); f(2); expect(f).toHaveBeenNthCalledWith(2, 2)",
    "const f = fn((a) => a); f(1); f(2); expect(f).toHaveLastReturnedWith(2)",
    "const f = fn((a) => a); f(1); f(2); expect(f).toHaveNthReturnedWith(1, 1)",
    "const f = fn((a) => a); f(1); expect(f).toHaveReturned()",
  ],
  fail: [
    "expect(0).toBe(-0)",
    "expect(Math.min(0, -0)).toBe(0)",
    "expect({ a: [0] }).toEqual({ a: [-0] })",
    "expect(1).toBe(true)",
    "expect({ a: 1 }).toBe(shared)",
    "expect({ a: 1, b: undefined }).toStrictEqual({ a: 1 })",
    "expect(new Point()).toStrictEqual({ x: 1 })",
    "expect([{ a: 1 }]).toContain(shared)",
    "expect({ a: [1, 2] }).toMatchObject({ a: [1] })",
    "expect({ a: 1 }).toMatchObject({ b: undefined })",
    'expect({ a: { b: 1 } }).not.toHaveProperty("a.b")',
    'expect({ a: 1 }).toHaveProperty("a", 2)',
    "expect({ a: { b: 1, c: 2 } }).toEqual(expect.objectContaining({ a: { b: 1 } }))",
    "expect({ a: { a: 1, b: 2 } }).toEqual(expect.objectContaining({ a: shared }))",
    "expect({ a: 1 }).toEqual(expect.objectContaining({ b: undefined }))",
    'expect("ab").toEqual(expect.stringContaining("."))',
    'expect(["a"]).toEqual(expect.stringContaining("a"))',
    "expect({ a: [1] }).toEqual({ a: expect.not.arrayContaining([1]) })",
    "const f = fn(broken); try { f(); } catch {} expect(f).toHaveReturnedTimes(1)",
    "expect(0.106).toBeCloseTo(0.1)",
    "expect(1.5).toBeCloseTo(1, 0)",
    'expect(broken).toThrow("empty")',
    'expect(broken).toThrow(new RangeError("disk"))',
    "expect(broken).not.toThrow()",
    "await expect(failing()).resolves.toBeUndefined()",
    "await expect(Promise.resolve(1)).rejects.toThrow()",
    "const f = fn((a) => a); f(1, 2); expect(f).toHaveBeenCalledWith(1)",
    "const f = fn((a) => a); f(1); f(2); expect(f).toHaveBeenNthCalledWith(1, 2)",
    "const f = fn((a) => a); f(1); f(2); expect(f).toHaveLastReturnedWith(1)",
    "const f = fn((a) => a); expect(f).toHaveReturned()",
  ],
};

export const SUITES = {
  "node:assert": {
    header: 'import assert from "node:assert";',
    pass: [
      'assert("a")',
      'assert.equal("1", 1)',
      "assert.equal(undefined, null)",
      "assert.notStrictEqual(0, -0)",
      "assert.deepStrictEqual([NaN], [NaN])",
      "assert.throws(broken, /^RangeError: disk/)",
      'assert.throws(broken, { name: "RangeError", message: /full/ })',
      "assert.throws(broken, (error) => error instanceof Error)",
      "await assert.rejects(failing, RangeError)",
      "await assert.doesNotReject(Promise.resolve())",
    ],
    fail: [
      "assert(0)",
      "const a = NaN, b = NaN; assert(a === b)",
      'assert.strict.equal("1", 1)',
      "assert.deepStrictEqual([0], [-0])",
      "assert.deepStrictEqual(new Point(), { x: 1 })",
      "assert.ifError(0)",
      "assert.throws(broken, /^disk/)",
      'assert.throws(broken, { message: "disk" })',
      "await assert.rejects(broken)",
      "await assert.doesNotReject(() => 1)",
      "assert.fail()",
    ],
  },
  Jest: { header: 'import { expect } from "expect"; import { fn } from "jest-mock";', ...EXPECT },
  Vitest: { header: 'import { expect, vi } from "vitest"; const { fn } = vi;', ...EXPECT },
  Bun: { header: 'import { expect, mock as fn } from "bun:test";', ...EXPECT },
  "@std/assert": {
    header: 'import * as std from "@std/assert";',
    pass: [
      'std.assert("a")',
      'std.assertFalse("")',
      "std.assertEquals(0, -0)",
      "std.assertNotStrictEquals(0, -0)",
      "std.assertAlmostEquals(1e9 + 1, 1e9)",
      "std.assertAlmostEquals(NaN, NaN)",
      'std.assertGreater("b", "a")',
      "std.assertLess(new Date(0), new Date(1))",
      "std.assertArrayIncludes([1], [1, 1])",
      "const list = [1, 1]; std.assertArrayIncludes([1], list)",
      "std.assertObjectMatch({ a: [{ b: 1, c: 2 }, 3] }, { a: [{ b: 1 }] })",
      "std.assertObjectMatch({ a: [1] }, { a: [] })",
      'std.assertThrows(broken, Error, "full")',
      'std.assertEquals(std.assertThrows(broken, Error, "full").name, "RangeError")',
      'std.assertEquals((await std.assertRejects(failing, Error, "full")).name, "RangeError")',
    ],
    fail: [
      "std.assert(0)",
      "std.assertStrictEquals(0, -0)",
      "std.assertStrictEquals({ a: 1 }, shared)",
      "std.assertEquals({ a: undefined }, {})",
      "std.assertAlmostEquals(1e-9, 0)",
      "std.assertObjectMatch({ a: [1] }, { a: [1, 2] })",
      "std.assertObjectMatch({ a: [2, 1] }, { a: [1] })",
      'std.assertThrows(broken, Error, "empty")',
      "await std.assertRejects(broken)",
      'std.assertIsError("disk full")',
      "std.unreachable()",
    ],
  },
};

/** A module whose `wrongVerdicts` lists the cases that end otherwise than the suite says. */
export function moduleOf({ header, pass, fail }) {
  const cases = [...pass.map((code) => [code, true]), ...fail.map((code) => [code, false])];
  return `${header}
    const shared = { a: 1 };
    class Point { x = 1; }
    function broken() { throw new RangeError("disk full"); }
    const failing = () => Promise.resolve().then(broken);
    const cases = [], test = (title, passes, body) => cases.push({ title, passes, body });
    ${
    cases.map(([code, passes]) =>
      `test(${JSON.stringify(code)}, ${passes}, async () => { ${code}; });`
    ).join("\n")
  }
    export async function wrongVerdicts() {
      const wrong = [];
      for (const { title, passes, body } of cases) {
        const error = await body().then(() => undefined, (error) => error);
        if (passes ? error : !error || error.name === "CheckUsageError") wrong.push(title);
      }
      return wrong;
    }`;
}
