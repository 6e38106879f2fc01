// The rows of the table: test files, and what each runner has to make of them.
//
// A scenario is green unless it `isRed`. It runs where the set-up has all that it `needs` and
// nothing that it `lacks`, and in brief set-ups only if it `isForAll`. The output has to name each
// line that ends in "// here".

/** Not in the source as a whole, so that the count of it in the output leaves code frames out. */
export const MARKER = "unseen";
const marker = '["un", "seen"].join("")';

/** Calls that fail. Each message has to be printed whole and once, and nothing else of the values. */
export const FAILING = {
  size: `check([${marker}, 2]).hasSize(3)`,
  cycle: "check(((o) => Object.assign(o, { o }))({ big: 1n, run() {} })).isEqualTo({ big: 2n })",
  ignored: `check({ id: ${marker}, n: 1 }).isEqualTo({ id: "b", n: 2 }, { ignoring: ["id"] })`,
  matcher: `check({ id: ${marker}, n: 3 }).isEqualTo({ id: match.any(String), n: 4 })`,
  order: `check([${marker}, "b", "c"]).isEquivalentTo(["c", "d", ${marker}])`,
  lines: `check("a\\nb\\n" + ${marker}).isEqualTo("a\\nc\\n" + ${marker})`,
  cut: `check("x".repeat(5000) + "a").isEqualTo("x".repeat(5000) + "b")`,
};

const ZERO = 'check.assume(1).because("needs zero").isZero();';
const PASSING = "checkCode(Promise.resolve()).doesNotThrow()";
const DROPPED = `\n${PASSING}; // here\n`;
const BUSY = "() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30)";
const awaitMany = (count) => `for (let i = 0; i < ${count}; i++) await ${PASSING};`;
const forgotten = (body, more) => ({ isRed: true, isForgotten: true, body, ...more });

const REAL_TIME = `
  assert.throws(
    () => checkCode(${BUSY}).lastsLessThan(10),
    "Bun" in globalThis ? /Bun's fake timers leave no real clock/ : { name: "AssertionError" },
  );
  for (const interval of [0, 5]) {
    await assert.rejects(
      async () => await check.eventually(() => check(1).isZero(), { timeout: 20, interval }),
      /within 20ms/,
    );
  }
  await assert.rejects(async () => await check.eventually(() => delay(1), { timeout: 20 }), /within 20ms/);
  await check.consistently(() => check(0).isZero(), { during: 20, interval: 0 });`;

export const SCENARIOS = {
  "prints each failure whole and once, at the user's line, with no diff of its own": {
    isRed: true,
    isForAll: true,
    hasMessages: true,
    failed: Object.keys(FAILING),
    body: Object.entries(FAILING)
      .map(([name, call]) => `test("${name}", () => {\n${call}; // here\n});`).join("\n"),
  },
  "names the user's line for awaited and soft checks, misuses and causes": {
    isRed: true,
    isForAll: true,
    failed: ["awaited", "polled", "soft", "misused", "caused", "nested"],
    body: `
      test("awaited", async () => {
        await checkCode(() => delay(1)).throws(); // here
      });
      test("polled", async () => {
        await check.eventually(() => { // here
          check(1).isZero(); // here
        }, { timeout: 1 });
      });
      test("soft", () => {
        check.all((check) => { // here
          check({ a: 1 }).isEqualTo({ a: 2 }); // here
        });
      });
      test("misused", () => {
        check.all(1); // here
      });
      test("caused", () => {
        const code = () => { throw new RangeError("the cause"); };
        checkCode(code).doesNotThrow(); // here
      });
      test("nested", async () => {
        const code = async () => { throw new RangeError("the later cause"); };
        await checkCode(code).doesNotThrow(); // here
      });`,
  },
  "passes a chain that is awaited later, and leaves no timer": {
    isForAll: true,
    body: `
      test("kept", async () => {
        const kept = checkCode(() => Promise.reject(new Error("a"))).throws();
        const failing = checkCode(Promise.resolve()).throws();
        await delay(5);
        await kept.withMessage("a");
        await assert.rejects(async () => await failing, { name: "AssertionError" });
      });
      test("timers", async () => {
        await check.eventually(() => delay(1), { timeout: 600_000 });
        await check(AbortSignal.abort()).isAbortedWithin(600_000);
      });`,
  },
  "passes a chain that the file starts and a later test awaits": {
    lacks: ["noRootHooks"],
    body: `
      const kept = ${PASSING};
      afterAll(async () => { await ${PASSING}; });
      test("first", () => {});
      test("second", async () => { await kept; });`,
  },
  "passes a chain that beforeAll starts and a later test awaits": {
    lacks: ["bun", "noRootHooks"],
    body: `
      let kept;
      beforeAll(() => { kept = ${PASSING}; });
      test("first", () => {});
      test("second", async () => { await kept; });`,
  },
  "passes an await at the top of a file": {
    needs: ["topLevelAwait"],
    body: 'await check.eventually(() => check(0).isZero());\ntest("empty", () => {});',
  },
  "passes an await at the top of a set-up file": {
    needs: ["topLevelAwait", "setUpFile"],
    setUp: `import { check } from "@checkthat/check";
      await check.eventually(() => check(0).isZero());
      globalThis.isSetUp = true;`,
    body: 'test("set up", () => { assert.ok(globalThis.isSetUp); });',
  },
  "passes concurrent tests that await their chains": {
    needs: ["concurrency"],
    body: `
      test.concurrent("slow", async () => { const kept = ${PASSING}; await delay(100); await kept; });
      test("between", () => {});
      test.concurrent("quick", async () => { await delay(10); });
      test.concurrent("late", async () => { await delay(5); const kept = ${PASSING}; await delay(50); await kept; });`,
  },
  "reads the runner's mocks": {
    needs: ["mocks"],
    isForAll: true,
    body: `
      test("mocks", () => {
        const half = fn((n) => { if (n % 2) throw new Error("odd"); return n / 2; });
        half(4);
        checkCode(() => half(1)).throws();
        check(half).wasCalledTimes(2).and.wasCalledWith(4).and.wasLastCalledWith(1)
          .and.hasReturned(2).and.not.hasReturned(undefined);
      });`,
  },
  "honours the runner's asymmetric matchers": {
    needs: ["mocks", "expect"],
    body: `
      test("matchers", () => {
        const save = fn(() => {}), admin = expect.objectContaining({ admin: true });
        save({ id: 1, admin: true });
        check(save).wasCalledWith(admin);
        assert.throws(() => check(save).not.wasCalledWith(admin), { name: "AssertionError" });
      });`,
  },
  "reads Jasmine's spies": {
    needs: ["jasmine"],
    body: `
      test("spies", async () => {
        const store = { load: async (id) => id * 2, close() {} };
        const load = spyOn(store, "load").and.callThrough(), close = spyOn(store, "close");
        check(load).not.wasCalled();
        await store.load(2);
        store.close();
        await check(load).wasCalledOnceWith(2).and.wasCalledBefore(close).and.hasResolvedWith(4);
        check(close).hasReturned(undefined).and.not.hasThrown().and.not.wasCalledBefore(load);
        assert.throws(() => check(load).wasCalledWith(3), /call 1: \\(2\\)/);
        close.and.throwError("closed");
        assert.throws(() => store.close());
        check(close).hasThrown();
        load.calls.reset();
        check(load).not.wasCalled();
      });`,
  },
  "honours Jasmine's asymmetric matchers": {
    needs: ["jasmine"],
    body: `
      const fails = (code) => assert.throws(code, { name: "AssertionError" });
      test("matchers", () => {
        for (const [matcher, good, bad] of [
          [jasmine.any(Number), 1, "1"],
          [jasmine.anything(), 0, null],
          [jasmine.objectContaining({ a: [1] }), { a: [1], b: 2 }, { a: [2] }],
          [jasmine.objectContaining({ a: jasmine.any(String) }), { a: "" }, { a: 1 }],
          [jasmine.arrayContaining([{ a: 1 }]), [0, { a: 1 }], [{ a: 2 }]],
          [jasmine.arrayWithExactContents([1, 2]), [2, 1], [1, 2, 3]],
          [jasmine.mapContaining(new Map([[1, [2]]])), new Map([[1, [2]], [3, 4]]), new Map([[1, [3]]])],
          [jasmine.setContaining(new Set([[1]])), new Set([[1], 2]), new Set([2])],
          [jasmine.stringMatching(/^t/), "tea", "jam"],
          [jasmine.stringContaining("e"), "tea", "jam"],
          [jasmine.truthy(), 1, 0],
          [jasmine.empty(), [], [1]],
          [jasmine.is(globalThis), globalThis, {}],
        ]) {
          check({ part: good }).isEqualTo({ part: matcher });
          check({ part: bad }).not.isEqualTo({ part: matcher });
          fails(() => check({ part: bad }).isEqualTo({ part: matcher }));
          fails(() => check({ part: good }).not.isEqualTo({ part: matcher }));
        }
      });`,
  },

  "reports a forgotten await that would pass": forgotten(
    `test("before", () => {});\ntest("dropped", () => {${DROPPED}});\ntest("after", () => {});`,
    { isForAll: true, blames: "dropped" },
  ),
  "reports a forgotten await that fails": forgotten(
    'test("dropped", async () => {\ncheck.consistently(() => check(1).isZero()); // here\nawait delay(20); });',
    { blames: "dropped" },
  ),
  "reports a forgotten await that never ends": forgotten(
    'test("dropped", () => {\ncheckCode(new Promise(() => {})).doesNotThrow(); // here\n});',
    { blames: "dropped" },
  ),
  "reports a forgotten await in one of two concurrent tests": forgotten(
    `test.concurrent("dropped", async () => { await delay(5);${DROPPED}});
    test.concurrent("other", async () => { await delay(20); });`,
    { needs: ["concurrency"] },
  ),
  "reports a forgotten await at the top of a file": forgotten(`${DROPPED}test("empty", () => {});`),
  "reports a forgotten await in beforeAll": forgotten(
    `beforeAll(() => {${DROPPED}});\ntest("empty", () => {});`,
    { lacks: ["noRootHooks"] },
  ),
  "reports a forgotten await in afterEach": forgotten(
    `afterEach(() => {${DROPPED}});\ntest("empty", () => {});`,
    { lacks: ["noRootHooks"] },
  ),
  "reports a forgotten await in a set-up file": forgotten('test("empty", () => {});', {
    needs: ["setUpFile"],
    setUp: `import { checkCode } from "@checkthat/check"; ${PASSING};`,
  }),
  "reports a forgotten await in a body that the library runs": forgotten(
    `test("dropped", async () => { await checkCode(async () => { await delay(1);${DROPPED}}).doesNotThrow(); });`,
    { blames: "dropped" },
  ),
  "reports a forgotten await in afterAll": forgotten(
    `afterAll(() => {${DROPPED}});\ntest("empty", () => {});`,
    { isForAll: true, lacks: ["noRootHooks"] },
  ),
  "does not take a forgotten await for an expected failure": forgotten(
    `failing("dropped", () => {${DROPPED}});`,
    { needs: ["failing"] },
  ),
  "passes an expected failure that comes before a kept chain is awaited": {
    needs: ["failing"],
    // These report the chain, as they do in any failed test.
    lacks: ["jest", "auditsFiles"],
    body: `
      failing("awaited", async () => { await checkCode(Promise.resolve()).throws(); });
      failing("kept", async () => { const kept = ${PASSING}; check(1).isZero(); await kept; });`,
  },
  ...Object.fromEntries([999, 1000, 40_000].map((count) => [
    `reports a forgotten await after ${count} awaited checks`,
    forgotten(
      `test("dropped", async () => { ${awaitMany(count)}${DROPPED}}, 60_000);
      test("kept", async () => { const kept = ${PASSING}; await delay(1); await kept; });`,
      { needs: ["bun"], blames: "dropped" },
    ),
  ])),
  "reports a forgotten await after a test of many checks whose afterEach threw": forgotten(
    `let count = 0;
    afterEach(() => { if (count++ === 0) throw new Error("cleanup"); });
    test("many", async () => { ${awaitMany(1001)} });
    test("dropped", () => {${DROPPED}});`,
    { needs: ["bun"] },
  ),

  "forgets the skip of an earlier try": {
    needs: ["jest"],
    body: `
      jest.retryTimes(1);
      let tries = 0;
      afterEach(() => { if (tries === 1) throw new Error("cleanup"); });
      test("second try", skippable(() => { check.assume(++tries).isEqualTo(2); }));`,
  },
  "skips a test whose assumption is broken": {
    isForAll: true,
    skipped: 2,
    body: `
      test("holds", skippable(() => { check.assume(0).isZero(); }));
      test("broken", skippable(() => { ${ZERO} assert.fail(); }));
      test("later", skippable(async () => { await delay(1); ${ZERO} assert.fail(); }));`,
  },
  "fails a skippable test that fails, and an assumption outside one": {
    isRed: true,
    failed: ["fails", "bare"],
    body: `
      test("fails", skippable(() => {
        check(1).isZero(); // here
      }));
      test("bare", () => {
        check.assume(1).isZero(); // here
      });`,
  },
  "skips the cases of a table one by one": {
    needs: ["table"],
    skipped: 2,
    body: `
      table([[0, "a"], [1, "a"], [2, "a"]])("case %s", skippable((n, text) => {
        assert.equal(text, "a");
        check.assume(n).because("needs zero").isZero();
      }));`,
  },
  "skips under test.for, and leaves a case's own skip alone": {
    needs: ["vitest"],
    skipped: 3,
    body: `
      test.for([0, 1])("case %s", skippable((n) => { check.assume(n).isZero(); }));
      test.concurrent.for([0, 1])("concurrent %s", skippable((n) => { check.assume(n).isZero(); }));
      test.each([{ skip: () => assert.fail() }])("cursor", skippable(() => { ${ZERO} }));`,
  },
  "passes, with its reason, a concurrent test that cannot be skipped": {
    needs: ["assertionCount"],
    prints: /Skipped: needs one/,
    body: `test.concurrent.each([0])("case %s", skippable((n) => {
      check.assume(n).because("needs one").isEqualTo(1);
    }));`,
  },
  "gives a skippable test its fixtures": {
    needs: ["fixtures"],
    skipped: 1,
    body: `
      const withPort = test.extend({ port: async ({}, use) => { await use(80); } });
      withPort("holds", skippable(({ port }) => { assert.equal(port, 80); }));
      withPort("broken", skippable(async ({ port }) => { check.assume(port).isNotEqualTo(80); assert.fail(); }));`,
  },
  "waits for done in a skippable test": {
    needs: ["done"],
    skipped: 1,
    body: `
      let isDone = false;
      test("late", skippable(withDone((done) => { setTimeout(() => { isDone = true; done(); }, 20); })));
      test("next", () => { assert.ok(isDone); });
      test("broken", skippable(withDone((done) => { ${ZERO} done(); })));`,
  },
  "fails a skippable test that gives done an error": {
    needs: ["done"],
    isRed: true,
    failed: ["late"],
    body:
      'test("late", skippable(withDone((done) => { setTimeout(done, 20, new Error("late")); })));',
  },

  "counts checks for hasAssertions, and not for an exact count": {
    needs: ["assertionCount"],
    isForAll: true,
    body: `
      test("only checks", () => { expect.hasAssertions(); check(0).isZero(); });
      test("awaited", async () => { expect.hasAssertions(); await check.eventually(() => {}); });
      test("declared last", () => { check(0).isZero(); expect.hasAssertions(); });
      test("exact", () => { expect.assertions(1); check(0).isZero(); expect(1).toBe(1); check(0).isZero(); });
      test("exact, last", () => { check(0).isZero(); expect(1).toBe(1); expect.assertions(1); });
      test("none", () => { expect.assertions(0); check(0).isZero(); });
      test("none, last", () => { check(0).isZero(); expect.assertions(0); });`,
  },
  "counts no check for hasAssertions under Bun": {
    needs: ["bun"],
    isRed: true,
    failed: ["checks"],
    body: 'test("checks", () => { expect.hasAssertions(); check(0).isZero(); });',
  },
  "counts checks for the expect of a test's context": {
    needs: ["vitest"],
    body: 'test("own", ({ expect }) => { expect.hasAssertions(); check(0).isZero(); });',
  },
  "still fails hasAssertions in a test without checks": {
    needs: ["assertionCount"],
    isRed: true,
    failed: ["empty", "exact"],
    body: `
      beforeAll(() => { check(0).isZero(); });
      test("checks", () => { check(0).isZero(); });
      test("empty", () => { expect.hasAssertions(); check(0); });
      test("exact", () => { expect.assertions(1); check(0).isZero(); });`,
  },

  "keeps real time under fake timers, and ticks them": {
    needs: ["timers"],
    isForAll: true,
    body: `
      test("timers", async () => {
        fake();
        let isDone = false;
        setTimeout(() => isDone = true, 30_000);
        ${REAL_TIME}
        await check.eventually(() => check(isDone).isTrue(), { timeout: 60_000, interval: 5000, tick });
        if (!("Bun" in globalThis)) checkCode(() => tick(3_600_000)).lastsLessThan(60_000);
        restore();
      });`,
  },
  "reads dates as they are while the system time is set": {
    needs: ["timers", "systemTime"],
    body: `
      test("dates", () => {
        const before = new Date("2031-05-06T00:00Z");
        setSystemTime(before);
        check(new Date()).isEqualTo(before);
        check(new Date(0)).isInSameYearAs(new Date(1), { timeZone: "Europe/Paris" });
        check(new Date(0)).not.isInSameYearAs(before, { timeZone: "Europe/Paris" });
        restore();
      });`,
  },
  "keeps real time under fake timers that come before the import": {
    needs: ["timers", "setUpFile"],
    isForAll: true,
    setUp: (prelude) => `${prelude} fake(); globalThis.restoreTimers = restore;`,
    body: `test("timers", async () => { ${REAL_TIME} globalThis.restoreTimers(); });`,
  },
};
