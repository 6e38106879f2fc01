import assert from "node:assert/strict";
import { test } from "node:test";
import plugin from "@checkthat/check/lint";
import * as names from "../../internal/plugins/lint/names.ts";
import { deriveNames } from "./derive_names.js";

const IMPORT = 'import { check, checkCode, match } from "@checkthat/check";\n';
const lint = (source) => Deno.lint.runPlugin(plugin, "a.test.ts", source);
const rulesFor = (source) => lint(source).map(({ id }) => id.replace("checkthat/no-", ""));

function fixed(code) {
  const source = IMPORT + code;
  const [{ fix: [fix] }] = lint(source);
  return fix &&
    (source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1])).slice(IMPORT.length);
}

/** The code, and what the fix makes of it if there is one. */
const REPORTED = {
  "unfinished-chain": [
    ["check(x);"],
    ["await checkCode(f);"],
    ["check.assume(x).as('x');"],
    ["check(x).value;"],
    ["check(x).asLines();"],
    ["check(x).isEqualTo;"],
    ["check(x).isTrue().and.not;"],
    ["check(x).hasFirstElement().which;"],
    ["check(x).isTrue;", "check(x).isTrue();"],
    ["test('a', () => check(x)!.isTrue);", "test('a', () => check(x)!.isTrue());"],
    ["check(x).isTrue().and;", "check(x).isTrue();"],
    ['(check("").isEmpty()).and;', '(check("").isEmpty());'],
    ["((check(x).isTrue()) /* so */).and;", "((check(x).isTrue()) /* so */);"],
    ["check(x).isTrue() // so\n  .and;", "check(x).isTrue() // so\n  ;"],
    ["(check(x).isTruthy);", "(check(x).isTruthy());"],
    ["check(x).inFull();"],
    ["check.configure({}).assume.code(f);"],
  ],
  "missing-await": [
    ["checkCode(async () => {}).throws();", "await checkCode(async () => {}).throws();"],
    [
      "async function f() { check.eventually(g); }",
      "async function f() { await check.eventually(g); }",
    ],
    ["function f() { check.consistently(g); }"],
    ["() => { check.all(async () => {}); };"],
    ["() => { check(r).whoseText().isEmpty(); };"],
    ["async function save() {} () => { checkCode(() => save(1)).throws(); };"],
    ["const p = new Promise(f); () => { check.code(p).throws(); };"],
    ["() => { checkCode(() => fetch(url).then(f)).throws(); };"],
    ["void checkCode(Promise.reject()).throws();"],
    ["list.forEach((r) => check(r).whoseJson().isNull());"],
    ["checkCode(f).rejects();", "await checkCode(f).rejects();"],
    ["check(f).hasResolvedWith(1);", "await check(f).hasResolvedWith(1);"],
    ["check.until(() => x);", "await check.until(() => x);"],
  ],
  "boolean-comparison": [
    ["check(a === b).isTrue();"],
    ["check(a > 1).not.isFalse();"],
    ["check(a === /a/).isTrue();"],
    ["check(a.b === 1).isTrue();", "check(a.b).isEqualTo(1);"],
    ["check(a === 'b').isFalse();", "check(a).isNotEqualTo('b');"],
    ["check(a /* so */ === 1).isTrue();"],
    ["check<boolean>((a, b) === 1).isTrue();"],
  ],
  "predicate-body": [
    ["await check.eventually(() => jobs.find((job) => job.done));"],
    ["await check.eventually(async () => (await load()).items.at(0));"],
    ["await check.eventually(function () { return state.user; });"],
    ["await check.eventually(() => { const jobs = load(); return jobs[0]; });"],
    ["await check.eventually(() => user?.isReady());"],
    ["await check.eventually(() => ready ? user : undefined);"],
    ["await check.eventually(() => cache.get('a'));"],
    ["await check.eventually(() => queue.shift());"],
    ["await check.eventually(() => !job);"],
    ["await check.eventually(async () => await jobs.find(f));"],
    ["const seen = new Map(); await check.eventually(() => seen.get('a'));"],
    ["await check.eventually(() => this.job);"],
    ["await check.eventually(() => expected.user);"],
    ["await check.eventually(() => checkout.order);"],
    ["const isDone = () => job?.done; await check.consistently(isDone);"],
    ["check(users).allSatisfy((u) => u.email?.includes('@'));"],
    ["check(users).allSatisfy(({ email }) => email);"],
    ["check(users).allSatisfy((t) => t.done);"],
    ["check(users).allSatisfy((u) => { u.age > 17; });"],
    ["check(x).isEqualTo(match.that((u) => u.admin && u.name));"],
    ["beginCheck(context).analyze((n, test) => n > 5).endCheck();"],
    ["beginCheck(context).analyze((s) => s.length).endCheck();"],
  ],
  "empty-fields": [
    ["check(x).hasFieldsWithSameValues({ errors: {} });"],
    ["check(x).not.hasFieldsWithSameValues({ a: [{ b: {} as B }] });"],
    ["const part = { a: {} }; check(x).hasFieldsWithSameValues(part);"],
    ["check(x).contains(match.fields({ a: {} }));"],
  ],
  "async-extracting": [
    ["check(x).extracting(async (u) => u.id).containsNoNull();"],
    ["check(x).extracting((u) => fetch(u)).containsNoNull();"],
    ["async function load() {} check(x).extracting(load).containsNoNull();"],
  ],
  "void-extracting": [
    ["check(x).extracting((u) => { u.name; }).containsNoDuplicateItem();"],
    ["check(x).extracting((u) => { u.all.map((a) => { return a; }); }).isNotEmpty();"],
    ["check(x).extracting(nameOf).isNotEmpty(); function nameOf(u) { u.name; return; }"],
  ],
  "index-parameter": [
    ["check(x).allSatisfy((u, i) => check(u.id + i).isEqualTo(i));"],
    ["check(x).not.hasElementThatMatches(({ id }, at, all) => id === all[at]);"],
    ["check(x).containsOnlyElementsThatMatch(function (u, i) { return i > 0; });"],
    ["check(x).extracting((u, i) => ({ i })).isNotEmpty();"],
    ["check(x).contains(match.that((u, i) => check(i).isZero()));"],
  ],
  "unbound-method": [
    ["const cart = new Cart(); checkCode(cart.clear).throws();"],
    ["let cart; test(() => checkCode(cart.clear).throws(Error)); before(() => { cart = new Cart(); });"],
    ["class Cart { async save() { this.x; } } await check.code(new Cart().save).rejects();"],
    ["class Cart { static load() { [].map(() => this.x); } } checkCode(Cart.load).throws();"],
    ["const cart = { clear() { this.x; } }; checkCode(cart.clear).throwsExactly(TypeError);"],
  ],
};

for (const [rule, cases] of Object.entries(REPORTED)) {
  for (const [code, afterFix] of cases) {
    test(`no-${rule} reports ${code}`, () => {
      assert.deepEqual(rulesFor(IMPORT + code), [rule]);
      assert.equal(fixed(code), afterFix);
    });
  }
}

test("sound chains are left alone", () => {
  const sound = `
    check(x).isTrue().and.not.isNull(); check(x).isNotNull().value.run(); const kept = check(x);
    const start = (x) => check(x); checkCode(() => f()).throws(); check.all((check) => {});
    await check.eventually(f); check.eventually(f).then(done); const later = checkCode(async () => {}).throws();
    check(a && b).isTrue(); check(a).whichMember("b").isTrue(); check(x)[name](); check.extend({});
    function loop() { return loop(); } const again = () => again(); checkCode(again).throws(); checkCode().throws();
    const a1 = a2, a2 = a1; a1(x);
    await check.until(() => jobs.find(f)); await check.eventually(() => check(x).isTrue());
    await check.eventually(() => expect(x).to.be.true); await check.eventually(() => x.should.exist);
    await check.eventually(() => assertReady(x)); await check.eventually(() => client.get("/up"));
    await check.eventually(() => screen.getByText("a")); await check.eventually(() => x && check(x).isTrue());
    await check.eventually(() => { assertReady(x); return x; }); await check.eventually(() => t.assert.match(a, b));
    await check.eventually(() => { const y = check(x).isDefined().value; return y; });
    await check.eventually(async () => { await ready; });
    await check.eventually(() => void run()); await check.eventually(() => { return; });
    await check.eventually(() => new URL(x)); await check.eventually(() => connect().get("/up"));
    check(x).allSatisfy((u) => u?.validate()); check(x).allSatisfy(() => {});
    check(x).hasFieldsWithSameValues({ a: [], b: { c: 1 } }); check(x).isEqualTo({ a: {} });
    check(x).extracting((u) => u.id).isEmpty(); other.extracting(async () => {}); other.allSatisfy((u) => u.a);`;
  assert.deepEqual(rulesFor(IMPORT + sound), []);
});

test("sound callbacks and methods are left alone", () => {
  const sound = [
    "check(x).containsOnlyElementsThatMatch((s, i) => /tea/i.test(s.i) && f({ i: 1 }));",
    "check(x).satisfies((s, i) => s.every((i) => i > 0));",
    "check(x).satisfies((s, least = 2) => s > least).and.satisfies((s, n?: number) => s > (n ?? 1));",
    "const isLong = (s, least) => s > (least ?? 2); check(x).satisfies(isLong);",
    "list.map((s, i) => i); other.satisfies((s, i) => i); check(x).isInAscendingOrder((a, b) => a - b);",
    "check(x).extracting((u) => { if (u) return u.id; }).extracting(nameOf).extracting('id').isEmpty();",
    "const cart = new Cart(); checkCode(() => cart.clear()).throws(); checkCode(cart.clear).doesNotThrow();",
    "class Cart { clear = () => this.x; fail() { throw 1; } } checkCode(new Cart().clear).throws(); checkCode(new Cart().fail).throws();",
    "class Cart { constructor() { this.f = this.f.bind(this); } f() { this.x; } } checkCode(new Cart().f).throws();",
    "class Cart { get f() { return this.g; } } checkCode(new Cart().f).throws();",
    "const db = new Database(); await checkCode(db.ready).rejects();",
    "import * as api from 'api'; checkCode(api.load).throws(); for (const c of all) checkCode(c.run).throws();",
    "beginCheck(c).analyze((s) => total = s.length).analyze((n, test) => n > 5 && test.fail('No.'));",
    "beginCheck(c).analyze((s, t) => s.every((n) => report(n, t))).analyze((s) => s.some(logic.fail));",
    "report.analyze((s) => s.length);",
  ];
  for (const code of sound) assert.deepEqual(rulesFor(IMPORT + code), [], code);
});

test("renamed imports, extend, helper files and soft checks are followed", () => {
  const sources = [
    'import { check as verify } from "jsr:@checkthat/check@1"; verify(x);',
    'import * as lib from "npm:@checkthat/check"; lib.check(x);',
    'import { check } from "../helpers.ts"; check(x);',
    `${IMPORT}export const mine = check.extend({}).extend({}); mine(x);`,
    `${IMPORT}const { assume } = check; assume(x);`,
    `${IMPORT}check.all((soft) => { for (let i = 0;;) soft(x); });`,
  ];
  for (const source of sources) assert.deepEqual(rulesFor(source), ["unfinished-chain"], source);
});

test("other libraries' functions, and names that shadow ours, are left alone", () => {
  const sources = [
    'import { check } from "k6"; check(x);',
    'import { check } from "@checkthat/checker"; check(x);',
    'import { verify as check } from "./own.ts"; check(x);',
    "function check() {} check(x);",
    "check(x);",
    `${IMPORT}function f(check) { check(x); }`,
    `${IMPORT}function f({ a: [b, ...check] = [] }) { check(x); }`,
    `${IMPORT}for (const check of all) check(x);`,
    `${IMPORT}try {} catch (check) { check(x); }`,
    `${IMPORT}{ const { check } = other; check(x); }`,
  ];
  for (const source of sources) assert.deepEqual(rulesFor(source), [], source);
});

test("the plugin's lists of names are current; `deno task lint:names` writes them", async () => {
  const written = Object.entries(names).map(([list, set]) => [list, [...set]]);
  assert.deepEqual(Object.fromEntries(written), await deriveNames());
});

test("the recommended entry for ESLint turns on every rule of this plugin", () => {
  const { plugins, rules } = plugin.configs.recommended;
  assert.equal(plugins.checkthat, plugin);
  assert.deepEqual(Object.keys(rules), Object.keys(REPORTED).map((rule) => `checkthat/no-${rule}`));
});
