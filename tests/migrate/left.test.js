// What stays as it is, and why.

import assert from "node:assert/strict";
import { test } from "node:test";
import { HEADERS, migrate, migrateBelow } from "./support.js";

const narrows = (name) => `later lines may rely on it to narrow the type of ${name}`;
const UNKNOWN_ERROR = "nothing shows whether its argument is a class, a text or a pattern";
const NEGATED = "under not it passes in several ways, and a chain says just one";
const COUNTED = "its test counts its assertions";
const MEANT_TO_FAIL = "the test expects it to fail, and a check fails in other words";
const MORE_ITEMS =
  "assertObjectMatch lets a collection in it have more items, and the check does not";
const CAUGHT = "a catch may look for its library's error, and a check throws another";
const PROMISE = "its value is a promise, which a check refuses";
const UNFINISHED = "its chain is not finished, so it verifies nothing";
const UNAWAITED = "it is asynchronous, and nothing awaits it";

const LEFT = {
  std: [
    ["assert(a); a.b;", narrows("a")],
    ["assertExists(a.b); f(a.b);", narrows("a.b")],
    ["assert(a?.b); a.c;", narrows("a")],
    ["assert(a && a.b === 1); f(a);", narrows("a")],
    ["assert(a !== undefined); x = { a };", narrows("a")],
    ["assertFalse(a === null); a.b;", narrows("a")],
    ["assertInstanceOf(a, B); a?.b;", narrows("a")],
    ["assert(typeof a === 'string'); a!.length;", narrows("a")],
    ["assert(Array.isArray(a)); a.length;", narrows("a")],
    ["assert('b' in a); a.b;", narrows("a")],
    ["assert(a.ok); a.value;", narrows("a")],
    ["assertStrictEquals(a.type, 'b'); a.c;", narrows("a")],
    ["const { done, value } = f(); assert(!done); value.b;", narrows("value")],
    ["try { assertIsError(a); } finally {} a.message;", narrows("a")],
    ["assert(a = f()); a.b;", narrows("a")],
    ["assert(a); b[a];", narrows("a")],
    ["assert(a); f(1, a);", narrows("a")],
    ["assert(a); a + 1;", narrows("a")],
    ["assert(a.b); a!.b.c;", narrows("a.b")],
    ["assert(a.isOk()); a.value;", narrows("a")],
    ["assertEquals(...a);", "its arguments are spread"],
    ["assertEquals(a);", "it lacks an argument"],
    ["assertEquals(a, b, c, d);", "it has an argument that it ignores"],
    ["assert(a, new Error('b'));", "it throws an error of its own"],
    ["assertStringIncludes(a, '');", "an empty string is part of every text"],
    ["assertArrayIncludes(a, []);", "with no item it verifies nothing"],
    [
      "const b = [{}, {}]; assertArrayIncludes(a, b);",
      "its list repeats an object, which the check would want twice",
    ],
    ["assertObjectMatch(a, {});", "with no field it verifies nothing"],
    ["assertObjectMatch(a, { b: new Set([1]) });", MORE_ITEMS],
    ["const b = { c: [1] }; assertObjectMatch(a, b);", MORE_ITEMS],
    ["assertObjectMatch(a, { b: [, 1] });", MORE_ITEMS],
    ["assertIsError(a, B, c);", UNKNOWN_ERROR],
    ["assertThrows(f, AssertionError, 'a\\nb');", "it ignores the colours of the message"],
    ["assertIsError(a, B, '\\x1b[1mb');", "it ignores the colours of the message"],
    ["assertThrows(f, b);", UNKNOWN_ERROR],
    ["(b?: string) => { assertThrows(f, B, b); };", "the part of the message may be undefined"],
    [
      "assertThrows(async () => {});",
      "its function is asynchronous, and the assertion does not wait for it",
    ],
    ["async () => { assertRejects(f); abort(); };", UNAWAITED],
    ["() => { assertRejects(f); };", UNAWAITED],
    ["a = b ?? fail();", "it stands in an expression, where its statements cannot"],
    ["p.catch(fail);", "it is passed as a value"],
    ["if (equal(a, b)) f();", "it gives a boolean, and asserts nothing"],
    ["assertNever(a);", "it is there for the compiler, which a check cannot replace"],
    ["assertSpyCall(s, 0, expected);", "what it expects is not written out"],
    ["assertSpyCall(s, i++, { args, returned });", "its spy or index would be computed twice"],
  ],
  node: [
    ["assert.deepEqual(a, b);", "it compares each field with ==, as no check does"],
    ["assert.partialDeepStrictEqual(a, { b: [1] });", "it lets a collection have more items"],
    ["assert.throws(f, { [a]: 1 });", "the error's properties are not written out"],
    ["assert.throws(f, { message });", UNKNOWN_ERROR],
    ["assert.throws(f, new B());", "the error's fields are not written out"],
    ["assert.throws(f, b);", UNKNOWN_ERROR],
    ["assert.throws(() => { throw 'a'; }, /a/);", "its test throws something that is not an error"],
    ["assert.ok(a); a.b;", narrows("a")],
    ["assert.throws(f, 'a');", "its text is not compared with the error's message"],
    [
      "it('a', () => { try { f(); assert.fail(); } catch (e) { if (e instanceof assert.AssertionError) throw e; } });",
      CAUGHT,
    ],
    [
      "it('a', () => { try { f(); assert(a); } catch (e) { if (e.code === 'ERR_ASSERTION') throw e; } });",
      CAUGHT,
    ],
    [
      "it('a', () => f().then(() => assert.fail()).catch((e) => e.name !== 'AssertionError'));",
      CAUGHT,
    ],
    ["it('a', () => { try { f(); assert(a); } catch (e) { rethrowAssertionError(e); } });", CAUGHT],
    ["it('a', () => { try { assert(a); } catch (e) { log(e.message); } });", CAUGHT],
    [
      "const f = () => { assert(a); }; it('a', () => { try { f(); } catch (e) { e instanceof assert.AssertionError; } });",
      CAUGHT,
    ],
  ],
  vitest: [
    ["expect(a).toMatchInlineSnapshot();", "it is a snapshot, which your runner keeps"],
    ["expect(a).not.toBeInTheDocument();", "it is a matcher of jest-dom"],
    ["expect(a).toBeString();", "no check stands for toBeString"],
    ["expect(a).constructor();", "no check stands for constructor"],
    ["expect(a).toBeNull;", "its matcher is not called, so it verifies nothing"],
    ["expect(f).toThrow(Errors.NotFound);", UNKNOWN_ERROR],
    ["expect(f).toThrow(Messages.ParseError);", UNKNOWN_ERROR],
    ["const { NotFound } = messages; expect(f).toThrow(NotFound);", UNKNOWN_ERROR],
    ["expect(promise).toBeDefined();", PROMISE],
    ["const a = f(); expect(a).toBeTruthy(); await a;", PROMISE],
    ["(a: Promise<B>) => { expect(a).toBeDefined(); };", PROMISE],
    ["let a; a = fetch(b); expect(a).not.toBeNull();", PROMISE],
    [
      "expect(a).toEqual({ b: expect.not.arrayContaining(c) });",
      "runners differ on whether a missing field fits a matcher with not",
    ],
    ["expect(a).toBeOneOf([]);", "with no item it verifies nothing"],
    ["expect.assert(a);", "no check stands for expect.assert"],
    ["expect(a).toEqual([new Blob(b)]);", "it does not compare what a Blob holds"],
    ["expect(fetch(a)).toBeDefined();", PROMISE],
    [
      "vi.mock('a', () => { expect(a).toBe(1); });",
      "it is in a mock's factory, which cannot use imports",
    ],
    [
      "it('a', async () => { f.mockRejectedValue('b'); await expect(g()).rejects.toThrow('b'); });",
      "its test throws something that is not an error",
    ],
    ["expect(s).not.toHaveLastReturnedWith(1);", NEGATED],
    ["expect(a).toHaveProperty([b]);", "its path is not written out"],
    ["expect(a);", "no matcher follows expect"],
    ["expect.soft(a).toBe(1);", "it is a soft assertion"],
    ["await expect.poll(f).toBe(1);", "it polls"],
    ["expect(a).toMatch(b);", "nothing shows whether its argument is a text or a pattern"],
    ["expect(a).toBeTypeOf('object');", "null is an object for it, and not for isOfType"],
    ["expect(f).toThrow(b);", UNKNOWN_ERROR],
    ["expect(f).toThrow('');", "runners differ on what an empty message means"],
    ["expect(f).not.toThrow(B);", NEGATED],
    ["expect(a).not.toHaveProperty('b', 1);", NEGATED],
    ["it('a', () => { expect.assertions(1); expect(a).toBe(1); });", COUNTED],
    ["beforeEach(() => expect.assertions(1)); it('a', () => { expect(a).toBe(1); });", COUNTED],
    ["const f = () => expect(a).toBe(1); it('a', () => { expect.assertions(1); f(); });", COUNTED],
    [
      "expect.extend({ toBeNull }); expect(a).toBeNull();",
      "this file gives toBeNull a meaning of its own",
    ],
    ["expect.addEqualityTesters([t]); expect(a).toEqual(b);", "this file adds equality testers"],
  ],
  chai: [
    ["expect(f).to.throw;", UNFINISHED],
    ["expect(a).to.be.not;", UNFINISHED],
    ["expect(a).to.be.true();", "no check stands for true"],
    ["await expect(p).to.eventually.equal(1);", "no check stands for eventually"],
    ["expect(a).to.have.own.property('b');", "no check stands for own here"],
    ["expect(a).to.be.a(b);", "no check stands for this name of a type"],
    ["expect(a).to.not.be.an('object');", NEGATED],
    ["expect(a).to.not.have.property('b', 1);", NEGATED],
    ["expect(a).to.not.have.members([1]);", NEGATED],
    ["expect(f).to.not.throw(B);", NEGATED],
    ["expect(f).to.throw(b);", UNKNOWN_ERROR],
    [
      "expect(a).to.have.any.keys('b', 'c');",
      "it passes in several ways, and a chain says just one",
    ],
    ["expect(a).to.have.keys(b);", "its keys are not written out"],
    ["expect(a).to.include({ ...b });", "its fields are not written out"],
    [
      "expect(a).to.deep.include({ b });",
      "nothing shows whether it looks for an item of a list or for fields of an object",
    ],
    ["expect(a).to.be.above(b);", "nothing shows whether it compares numbers or dates"],
    ["expect(a).to.have.nested.property('b\\\\.c');", "its path has an escape"],
    ["expect(a).to.have.property('b').that.throws();", "it calls a part of the value"],
    ["expect(a).to.have.lengthOf.above(1).and.include(2);", "its chain is too involved"],
    ["expect([a]).to.include(b).and.eql(c);", "its chain is too involved"],
    [
      "export const f = () => expect(g).to.throw();",
      "its result is used, and a check returns something else",
    ],
    ["export const about = (a) => expect(a);", "no matcher follows expect"],
    [
      "function about(a) { if (a) return b; return expect(a); } about(1);",
      "no matcher follows expect",
    ],
    ["assert.isFrozen(a);", "no check stands for isFrozen"],
    ["assert.exists(a); a.b;", narrows("a")],
  ],
  stdExpect: [["expect(s).toHaveReturned();", "no check reads the result of one call of this spy"]],
  jest: [
    ["expect(s).toHaveBeenCalledBefore(t);", "its meaning depends on the runner"],
    ["expect(f).toThrow(new Error('a', { cause }));", "runners differ on whether the cause counts"],
  ],
  bun: [["it('a', () => { expect.hasAssertions(); expect(a).toBe(1); });", COUNTED]],
};

for (const [library, rows] of Object.entries(LEFT)) {
  for (const [code, reason] of rows) {
    test(`${library} keeps ${code}`, () => {
      const { text, reasons } = migrateBelow(HEADERS[library], code);
      assert.deepEqual([text, reasons], [code, [reason]]);
    });
  }
}

test("an assertion converts where nothing later needs its narrowing", () => {
  for (
    const code of [
      "assert(a);",
      "assertExists(a); assertEquals(a, 1); a?.b; a!.b; a as B; typeof a;",
      "{ assert(a); } a.b;",
      "assert(a); a = f(); a.b;",
      "assert(a); (a) => a.b;",
      "assert(a.b); a.c.d;",
      "assert(a.isFile); a.size;",
      "assert(a.ok); a.ok === b;",
      "assert(a.b); a = f(); a.b.c;",
      "assert(a); a === b;",
      "assert(-a); a.b;",
      "const done = f(); assert(!done); value.b;",
      "assertFalse('b' in a); a.c;",
      "const a = new B(); assert(a); a.b;",
      "assert(a && a.b === 1); f({ a });",
    ]
  ) assert.deepEqual(migrateBelow(HEADERS.std, code).reasons, [], code);
  assert.deepEqual(migrateBelow(HEADERS.std, "assert(a); a.b;", "a.js").reasons, []);
  const checked = `// @ts-check\n${HEADERS.std}`;
  assert.deepEqual(migrateBelow(checked, "assert(a); a.b;", "a.js").reasons, [narrows("a")]);
});

test("each assertion on a variable is judged by the uses after it", () => {
  assert.equal(
    migrateBelow(HEADERS.std, "assert(a); assert(a); a.b; assert(a); a = f(); assert(a); a.b;")
      .text,
    "assert(a); assert(a); a.b; check(a).isTruthy(); a = f(); assert(a); a.b;",
  );
});

test("of two assertions that narrow a value, the later one is enough", () => {
  assert.equal(
    migrateBelow(HEADERS.std, "assertExists(a); assert(a instanceof B); a.b;").text,
    "check(a).hasAValue(); assert(a instanceof B); a.b;",
  );
});

test("an assertion that is meant to fail stays, and one that only stands in throwing code goes", () => {
  const run = (code) => Object.values(migrateBelow(HEADERS.std, code)).slice(0, 2);
  assert.deepEqual(run("assertThrows(() => assert(a), AssertionError);"), [
    "checkCode(() => assert(a)).throws(AssertionError);",
    [MEANT_TO_FAIL],
  ]);
  assert.deepEqual(run("assertThrows(() => { assert(a); assert(b); });"), [
    "checkCode(() => { check(a).isTruthy(); assert(b); }).throws();",
    [MEANT_TO_FAIL],
  ]);
  assert.deepEqual(run("assertThrows(() => { assert(f()); }, SyntaxError);"), [
    "checkCode(() => { check(f()).isTruthy(); }).throws(SyntaxError);",
    [],
  ]);
});

test("a count of assertions holds back only its own test", () => {
  const code = "it('a', () => { expect.assertions(0); }); it('b', () => { expect(a).toBe(1); });";
  assert.deepEqual(migrateBelow(HEADERS.jest, code).reasons, []);
  const required = "it('a', () => { expect.hasAssertions(); expect(a).toBe(1); });";
  assert.deepEqual(migrateBelow(HEADERS.jest, required).reasons, []);
});

test("a catch that does not look for the library's error holds nothing back", () => {
  const code =
    "it('a', () => { try { f(); assert.fail(); } catch (e) { assert.ok(e.message); } });";
  assert.deepEqual(migrateBelow(HEADERS.node, code).reasons, []);
});

test("std's fail converts inside a try, since it goes on throwing the class that is imported", () => {
  const code = "try { f(); fail('a'); } catch (e) { e instanceof AssertionError; }";
  const { text } = migrateBelow('import { AssertionError, fail } from "@std/assert";', code);
  assert.equal(text, code.replace("fail", "throw new AssertionError"));
});

test("a helper that the test expects to fail keeps its assertions", () => {
  const code = "function holds(a) { assert(a); } assert.throws(() => holds(0));";
  assert.deepEqual(migrateBelow(HEADERS.node, code).reasons, [MEANT_TO_FAIL]);
});

test("a helper that returns expect stays, with all its callers, if one of them has to", () => {
  for (
    const [callers, reason] of [
      ["about(1).to.be.ok; about(2).to.be.frozen;", "no check stands for frozen"],
      [
        "about(1).to.be.ok; about(f).to.throw();",
        "the callers of its helper need different checks",
      ],
      [
        "about(1).to.be.ok; about(f).to.not.throw();",
        "its helper would have to check another value",
      ],
    ]
  ) {
    const code = `const about = (a) => expect(a); ${callers}`;
    const { text, reasons } = migrateBelow(HEADERS.chai, code);
    assert.deepEqual([text, reasons], [code, [reason, reason, reason]]);
  }
});

const unknown = (name) => `the plugin does not know this ${name}`;
const foreign = (name) => `the plugin does not convert the assertions of ${name}`;

for (
  const [source, ...reasons] of [
    [
      'import test from "ava"; test.serial("a", (t) => { t.is(a, 1); t.log(a); t.throws(f); });',
      foreign("ava"),
      foreign("ava"),
    ],
    [
      'const test = require("tape"); test("a", (t) => { t.test("b", (u) => u.equal(a, 1)); t.end(); });',
      foreign("tape"),
    ],
    ['import * as assert from "uvu/assert"; assert.is(a, 1);', foreign("uvu/assert")],
    ['import { expect } from "@playwright/test"; expect(a).toBe(1);', unknown("expect")],
    ["jasmine.createSpy(); expect(a).toEqual({});", unknown("expect")],
    [
      "assert(a); assert.equal(a, 1); sinon.assert.called(s);",
      unknown("assert"),
      unknown("assert"),
      unknown("assert"),
    ],
    ['import { assertEquals } from "./asserts.ts"; assertEquals(a, 1);', unknown("assertEquals")],
    [
      'import { assertSnapshot } from "@std/testing/snapshot"; assertSnapshot(t, 1);',
      unknown("assertSnapshot"),
    ],
    [
      'import { test } from "node:test"; test("a", (t) => t.assert.snapshot(a));',
      "no check stands for snapshot",
    ],
    [
      'import { test } from "node:test"; test("a", (t) => { t.plan(1); t.assert.ok(a); });',
      COUNTED,
    ],
    ["{ expect(a).toBe(1); } if (a) { var expect = f; }", unknown("expect")],
    ["let assert; before(() => assert = require('assert')); assert.ok(a);", unknown("assert")],
    ["f(({ assertEquals }) => assertEquals(a, 1));", unknown("assertEquals")],
    ['import { test } from "node:test"; f((page) => page.assert.ok(a));', unknown("assert")],
    [
      'import { AssertionError as A, ok } from "assert"; try { f(); ok(a); } catch (e) { e instanceof A; }',
      CAUGHT,
    ],
    ['import { assertEquals } from "@std/assertive"; assertEquals(a, 1);', unknown("assertEquals")],
    ["should.exist(a);", "the plugin does not convert should"],
    ["a.should.equal(1);", "the plugin does not convert should"],
    ["about(a).to.equal(1);", "its expect is in a helper that the plugin cannot follow"],
    ['expect(f).toThrow(new Error("a"));', "runners differ on what they compare of an error"],
    [
      "const a = [, () => expect(a).toBe(1)];",
      "Deno hides from plugins what follows a hole in an array",
    ],
  ]
) test(`reported: ${source}`, () => assert.deepEqual(migrate(source), { text: source, reasons }));

test("look-alikes are neither changed nor reported", () => {
  for (
    const source of [
      'import { assertName } from "graphql"; assertName(a);',
      'import { spy } from "@std/testing/mock"; spy(a);',
      'import { assertEquals } from "@std/assert"; function f(assertEquals) { assertEquals(a, 1); }',
      "function expect(a) {} expect(a).toBe(1);",
      "request(app).expect(200).end(done); console.assert(a); mail.to.includes(a); f(a.should);",
      "// deno-lint-ignore checkthat-migrate/convert\nexpect(a).toBe(1);",
      "// eslint-disable-next-line checkthat-migrate/convert\nawait expect(a).resolves.toBe(1);",
    ]
  ) assert.deepEqual(migrate(source), { text: source, reasons: [] }, source);
});
