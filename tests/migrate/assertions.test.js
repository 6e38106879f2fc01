// What each assertion becomes. A row is the old code, an arrow, and the new.

import assert from "node:assert/strict";
import { test } from "node:test";
import { HEADERS, migrateBelow } from "./support.js";

const ROWS = {
  std: String.raw`
assert(a) ⇒ check(a).isTruthy()
assert(!a, "why") ⇒ check(a).because("why").isFalsy()
assert(a === 1) ⇒ check(a).isEqualTo(1)
assert(a !== null) ⇒ check(a).isNotNull()
assert(a != null) ⇒ check(a).hasAValue()
assert(a == 1) ⇒ check(a == 1).isTruthy()
assert(a === b) ⇒ check(a === b).isTruthy()
assert(a === NaN) ⇒ check(a === NaN).isTruthy()
assert(a.length > 0) ⇒ check(a.length).isStrictlyGreaterThan(0)
assert(!(a > 0)) ⇒ check(a > 0).isFalsy()
assert(a > b) ⇒ check(a > b).isTruthy()
assert(a instanceof B) ⇒ check(a).isInstanceOf(B)
assert(typeof a === "string") ⇒ check(a).isOfType("string")
assert(typeof a === "object") ⇒ check(typeof a).isEqualTo("object")
assert(!equal(a, b)) ⇒ check(a).isNotEqualTo(b)
assertFalse(a) ⇒ check(a).isFalsy()
assertExists(a) ⇒ check(a).hasAValue()
assertEquals(a, b, message) ⇒ check(a).because(message).isEqualTo(b)
assertEquals<unknown>(a, true) ⇒ check<unknown>(a).isEqualTo(true)
assertEquals((a, b), (c, d)) ⇒ check((a, b)).isEqualTo((c, d))
assertEquals(a, true) ⇒ check(a).isTrue()
assertEquals(a, undefined) ⇒ check(a).isUndefined()
assertEquals(a, -0) ⇒ check(a).isEqualTo(-0)
assertNotEquals(a, false) ⇒ check(a).isNotEqualTo(false)
assertStrictEquals(a, b) ⇒ check(a).isSameReferenceAs(b)
assertStrictEquals(a, "b" + c) ⇒ check(a).isEqualTo("b" + c)
assertStrictEquals(a, -0) ⇒ checkSigned(a).isEqualTo(-0)
assertNotStrictEquals(a, b) ⇒ check(a).isDistinctFrom(b)
assertAlmostEquals(a, b) ⇒ check(a).isCloseTo(b, { rel: 1e-7 })
assertAlmostEquals(a, NaN, 0.1) ⇒ check(a).isEqualTo(NaN, { tolerance: 0.1 })
assertGreater(a, 1) ⇒ check(a).isStrictlyGreaterThan(1)
assertGreaterOrEqual(a.length, b) ⇒ check(a.length).isGreaterOrEqualTo(b)
assertLess(Date.now() - a, b) ⇒ check(Date.now() - a).isStrictlyLessThan(b)
assertLessOrEqual(a, value ?? b) ⇒ check(a).satisfies((value_) => value_ <= (value ?? b))
assertInstanceOf(a, B) ⇒ check(a).isInstanceOf(B)
assertNotInstanceOf(a, B) ⇒ check(a).isNotInstanceOf(B)
assertStringIncludes(a, "\ufeff") ⇒ check(a).contains("\ufeff")
assertMatch(a, /b/) ⇒ check(a).matches(/b/)
assertNotMatch(a, /b/) ⇒ check(a).not.matches(/b/)
assertArrayIncludes(a, [1, 2, 1]) ⇒ check(a).contains(1, 2)
assertArrayIncludes(a, [b, c]) ⇒ check(a).contains(...new Set([b, c]))
assertArrayIncludes(a, b) ⇒ check(a).contains(...new Set(b))
assertObjectMatch(a, { b: { c }, d: {} }) ⇒ check(a).hasFieldsWithSameValues({ b: { c }, d: match.any(Object) })
assertObjectMatch(a, { b: [1, { c: [] }] }) ⇒ check(a).hasFieldsWithSameValues({ b: match.fields({ 0: 1, 1: { c: match.any(Array) } }) })
assertIsError(a) ⇒ check(a).isInstanceOf(Error)
assertIsError(a, B, "c", "why") ⇒ check(a).because("why").isInstanceOf(B).and.whichMessage().contains("c")
assertIsError(a, undefined, /c/) ⇒ check(a).isInstanceOf(Error).and.withMessage(/c/)
assertThrows(f, "why") ⇒ checkCode(f).because("why").throws()
assertThrows(f, a.B ?? C) ⇒ checkCode(f).throws(a.B ?? C)
assertThrows(f, B, "", "why") ⇒ checkCode(f).because("why").throws(B)
assertThrows(f, B, "c") ⇒ checkCode(f).throws(B).whichMessage().contains("c")
await assertRejects(f, B, "c") ⇒ await checkCode(f).rejects(B).whichMessage().contains("c")
e = assertThrows(f, B) ⇒ e = checkCode(f).throws(B).value
e = await assertRejects(f, B, "c") ⇒ e = await checkCode(f).rejects(B).withProperty("message", match.containing("c"))
fail("why") ⇒ throw new AssertionError("why")
unreachable() ⇒ throw new AssertionError("Unreachable.")
unimplemented(a) ⇒ throw new AssertionError(a ?? "Unimplemented.")
assertSpyCalls(s, 2) ⇒ check(s).wasCalledTimes(2)
assertSpyCall(s, 1) ⇒ check(s).whoseCalls().hasElementAt(1)
assertSpyCall(s, 1, { args: [a] }) ⇒ check(s).whoseCalls().hasElementAt(1).which.isEqualTo([a])
assertSpyCall(s, 1, { returned }) ⇒ check(s.calls[1]).hasProperty("returned").which.isEqualTo(returned)
assertSpyCall(s, 1, { self: undefined }) ⇒ check(s).whoseCalls().hasElementAt(1);⏎check(s.calls[1]?.self).isUndefined()
assertSpyCall(s, 1, { error: { Class: B } }) ⇒ check(s.calls[1]?.error).isInstanceOf(B)
await assertSpyCallAsync(s, 1) ⇒ await check(s.calls[1]?.returned).isInstanceOf(Promise)
await assertSpyCallAsync(s, 1, { returned: a }) ⇒ await checkCode(() => s.calls[1]?.returned).not.rejects().and.whichResult().isEqualTo(await a)
await assertSpyCallAsync(s, 1, { error: { msgIncludes: "a" } }) ⇒ await checkCode(() => s.calls[1]?.returned).rejects(Error).whichMessage().contains("a")
b = assertSpyCallArg(s, 1, 2, a) ⇒ b = check(s).whoseCalls().hasElementAt(1).which.hasElementAt(2).which.isEqualTo(a).value
assertSpyCallArg(s, 1, 2, undefined) ⇒ check(s).whoseCalls().extracting((args) => args[2]).hasElementAt(1).which.isEqualTo(undefined)
assertSpyCallArgs(s, 1, [a]) ⇒ check(s).whoseCalls().hasElementAt(1).which.isEqualTo([a])
assertSpyCallArgs(s, 1, 2, 3, [a]) ⇒ check(s.calls[1]?.args.slice(2, 3)).isEqualTo([a])`,

  node: String.raw`
assert(a) ⇒ check(a).isTruthy()
assert.ok(a, "why") ⇒ check(a).because("why").isTruthy()
assert.equal(a, 1) ⇒ check(a).satisfies((value) => value == 1)
assert.equal(a.length, 1) ⇒ check(a.length).isEqualTo(1)
assert.notEqual(a, null) ⇒ check(a).hasAValue()
assert.strict.equal(a, 1) ⇒ check(a).isEqualTo(1)
assert.deepStrictEqual(a, [-0]) ⇒ checkSigned(a).isEqualTo([-0])
assert.partialDeepStrictEqual(a, { b: 1 }) ⇒ check(a).hasFieldsWithSameValues({ b: 1 })
assert.doesNotMatch(a, /b/) ⇒ check(a).not.matches(/b/)
assert.ifError(a) ⇒ check(a).hasNoValue()
assert.throws(f, "why") ⇒ checkCode(f).because("why").throws()
assert.throws(f, /full/, "why") ⇒ checkCode(f).because("why").throws().withMessage(/full/)
assert.throws(f, /^Error/) ⇒ checkCode(f).throws().and.satisfies((error) => /^Error/.test(String(error)))
assert.throws(f, (e: B) => e.b) ⇒ checkCode(f).throws<B>().and.satisfies((e: B) => e.b)
assert.throws(f, { code: /a/, message: "b" }) ⇒ checkCode(f).throws().withProperty("code", match.pattern(/a/)).withMessage("b")
await assert.rejects(p, B) ⇒ await checkCode(p).rejects(B)
assert.doesNotThrow(() => new A(), B) ⇒ checkCode(() => new A()).doesNotThrow()
await assert.doesNotReject(p) ⇒ await checkCode(p).not.rejects()
assert.fail(new Error("a")) ⇒ throw (new Error("a"))`,

  strict: `
assert.equal(a, b) ⇒ check(a).isSameReferenceAs(b)
assert.notDeepEqual(a, b) ⇒ check(a).isNotEqualTo(b)`,

  jest: String.raw`
expect(a).toBe(1) ⇒ check(a).isEqualTo(1)
expect(a).toBe(b) ⇒ check(a).isSameReferenceAs(b)
expect(a).toBe(null) ⇒ check(a).isNull()
expect(a).not.toBe(true) ⇒ check(a).isNotEqualTo(true)
expect(f(-0)).toBe(0) ⇒ checkSigned(f(-0)).isEqualTo(0)
expect(f(-0)).toBe(1) ⇒ check(f(-0)).isEqualTo(1)
expect(a).toEqual([1, "b"]) ⇒ check(a).isEqualTo([1, "b"])
expect(a).toEqual([1, , 2]) ⇒ checkLoosely(a).isEqualTo([1, , 2])
expect(a).toEqual({ b: -0 }) ⇒ checkLooselySigned(a).isEqualTo({ b: -0 })
expect(a).toEqual(new Error("b")) ⇒ checkLooselyByMessage(a).isEqualTo(new Error("b"))
expect(a).toStrictEqual({ b }) ⇒ check(a).isEqualTo({ b })
expect(a).toMatchObject({ b: [{}] }) ⇒ check(a).hasFieldsWithSameValues({ b: [match.any(Object)] })
expect(a).toMatchObject(expect.objectContaining({ b: 1 })) ⇒ check(a).isEqualTo(match.fields({ b: 1 }))
expect(a).not.toBeNull() ⇒ check(a).isNotNull()
expect(a).not.toBeUndefined() ⇒ check(a).isDefined()
expect(a).not.toBeFalsy() ⇒ check(a).isTruthy()
expect(a).not.toBeNaN() ⇒ check(a).isNotEqualTo(NaN)
expect(a).not.toBeInstanceOf(B) ⇒ check(a).isNotInstanceOf(B)
expect(a).toBeLessThanOrEqual(b) ⇒ check(a).isLessOrEqualTo(b)
expect(a).toBeCloseTo(b) ⇒ check(a).isCloseTo(b, 0.005)
expect(a).toBeCloseTo(b, 0) ⇒ check(a).isCloseTo(b, 0.49999999999999994)
expect(a).toBeCloseTo(b, n + 1) ⇒ check(a).isCloseTo(b, 10 ** -(n + 1) / 2)
expect(a).toContain("b") ⇒ check(a).contains("b")
expect(await a.text()).toContain(b) ⇒ check(await a.text()).contains(b)
expect(a).not.toContain(b) ⇒ checkByIdentity(a).not.contains(b)
expect(a).toContainEqual(b) ⇒ checkLoosely(a).contains(b)
expect(a).toMatch("b") ⇒ check(a).contains("b")
expect(a).toMatch(idPattern) ⇒ check(a).matches(idPattern)
expect(a).toHaveLength(2) ⇒ check(a).hasSize(2)
expect(() => {}).toHaveLength(0) ⇒ check(() => {}).hasNestedProperty("length").which.isEqualTo(0)
expect(a).toHaveProperty("b") ⇒ check(a).hasProperty("b")
expect(a).not.toHaveProperty("b.c") ⇒ check(a).not.hasNestedProperty("b.c")
expect(a).toHaveProperty(["b", 0, "c.d"], 1) ⇒ check(a).hasNestedProperty("b[0][\"c.d\"]").which.isEqualTo(1)
expect(f).toThrow() ⇒ checkCode(f).throws()
expect(f).toThrowError(errors.NotFound) ⇒ checkCode(f).throws(errors.NotFound)
expect(f).toThrow("a") ⇒ checkCode(f).throws().whichMessage().contains("a")
expect(f).toThrow(new Error("a")) ⇒ checkCode(f).throws().withMessage("a")
expect(f).toThrow(new HttpError(404)) ⇒ checkCode(f).throws().withMessage(new HttpError(404).message)
expect(f).toThrow(expect.objectContaining({ a: 1 })) ⇒ checkCode(f).throws().and.isEqualTo(match.fields({ a: 1 }))
expect(f).not.toThrow() ⇒ checkCode(() => void f()).doesNotThrow()
expect(() => f(a)).not.toThrow() ⇒ checkCode(() => void f(a)).doesNotThrow()
expect(() => { f(a); }).not.toThrow() ⇒ checkCode(() => { f(a); }).doesNotThrow()
expect(fetch(a)).toBeInstanceOf(Promise) ⇒ check(fetch(a)).isInstanceOf(Promise)
await expect(p).resolves.toEqual(a) ⇒ await checkLoosely.code(p).whichResult().isEqualTo(a)
await expect(p).resolves.not.toThrow() ⇒ await checkCode(p).doesNotThrow()
await expect(p).rejects.toThrow(/a/) ⇒ await checkCode(p).rejects(Error).withMessage(/a/)
await expect(p).rejects.toMatchObject({ a }) ⇒ await checkCode(p).rejects().and.isEqualTo(match.fields({ a }))
await expect(p).resolves.toBe(1).then(f) ⇒ await checkCode(p).whichResult().isEqualTo(1).then(f)
expect(s).not.toBeCalled() ⇒ check(s).not.wasCalled()
expect(s).toHaveBeenCalledTimes(2) ⇒ check(s).wasCalledTimes(2)
expect(s).toHaveBeenCalledWith(1, expect.anything()) ⇒ check(s).wasCalledWith(1, match.anything())
expect(s).lastCalledWith(...a) ⇒ checkLoosely(s).wasLastCalledWith(...a)
expect(s).toHaveBeenNthCalledWith(2, 1) ⇒ check(s).whoseCalls().hasElementAt(1).which.isEqualTo([1])
expect(s).nthCalledWith(n) ⇒ check(s).whoseCalls().hasElementAt(n - 1).which.isEqualTo([])
expect(s).toReturnWith(1) ⇒ check(s).hasReturned(1)
expect(a).toEqual([expect.any(B), expect.closeTo(1, 1)]) ⇒ check(a).isEqualTo([match.any(B), match.closeTo(1, 0.05)])
expect(a).toEqual(expect.stringContaining("a.b/")) ⇒ check(a).isEqualTo(match.pattern(/a\.b\//))
expect(a).toEqual(expect.stringContaining(b)) ⇒ check(a).isEqualTo(match.containing(b))
expect(a).toEqual(expect.stringMatching("^a")) ⇒ check(a).isEqualTo(match.pattern(new RegExp("^a")))
expect(a).toEqual(expect.arrayContaining([1, 1])) ⇒ check(a).isEqualTo(match.containing(1))
expect(a).toEqual(expect.objectContaining({ b, c: 1 })) ⇒ checkLoosely(a).isEqualTo(match.fields({ b: match.exactly(b), c: 1 }))
expect(a).toEqual(b.map(() => expect.any(B))) ⇒ checkLoosely(a).isEqualTo(b.map(() => match.any(B)))`,

  vitest: `
expect(a, "why").toBe(1) ⇒ check(a).because("why").isEqualTo(1)
expect(a).toBeTypeOf("string") ⇒ check(a).isOfType("string")
expect(a).toBeOneOf([1, 2]) ⇒ check(a).isOneOf(...[1, 2])
expect(f).toThrow(new Error("a")) ⇒ checkCode(f).throws().and.isEqualTo(new Error("a"))
await expect(p).rejects.toThrow() ⇒ await checkCode(p).rejects()
expect(s).toHaveBeenCalledOnce() ⇒ check(s).wasCalledTimes(1)
expect(s).toHaveBeenCalledExactlyOnceWith(1) ⇒ check(s).wasCalledOnceWith(1)
expect(s).toHaveBeenCalledBefore(t) ⇒ check(s).wasCalledBefore(t)
expect.unreachable("why") ⇒ throw new AssertionError("why")`,

  bun: `
expect(a).toBeTrue() ⇒ check(a).isTrue()
expect(a).not.toBeString() ⇒ check(a).not.isOfType("string")
expect(a).toStartWith("b") ⇒ check(a).startsWith("b")`,

  stdExpect: `
expect(a).toEqual([-0]) ⇒ check(a).isEqualTo([-0])
expect(a).toHaveProperty("b") ⇒ check(a).hasProperty("b").which.isDefined()
expect(f).toThrow(new TypeError("a")) ⇒ checkCode(f).throws(TypeError).whichMessage().contains(new TypeError("a").message)`,
};

for (const [library, rows] of Object.entries(ROWS)) {
  for (const row of rows.trim().split("\n")) {
    const [before, after] = row.split(" ⇒ ");
    test(`${library}: ${before}`, () => {
      const { text, reasons } = migrateBelow(HEADERS[library], `${before};`);
      assert.deepEqual([text, reasons], [`${after.replace("⏎", "\n")};`, []]);
    });
  }
}
