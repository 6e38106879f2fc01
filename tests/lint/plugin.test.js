import assert from "node:assert/strict";
import { test } from "node:test";
import plugin from "@checkthat/check/lint";
import { ALWAYS_AWAITED, LEADING_ON, WITHOUT_ARGUMENTS } from "../../internal/lint/names.ts";
import { chainOn, TABLE } from "../checks/table.js";

const IMPORT = 'import { check, checkCode } from "@checkthat/check";\n';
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
  ],
  "boolean-comparison": [
    ["check(a === b).isTrue();"],
    ["check(a > 1).not.isFalse();"],
    ["check(a === /a/).isTrue();"],
    ["check(a.b === 1).isTrue();", "check(a.b).isEqualTo(1);"],
    ["check(a === 'b').isFalse();", "check(a).isNotEqualTo('b');"],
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
    const a1 = a2, a2 = a1; a1(x);`;
  assert.deepEqual(rulesFor(IMPORT + sound), []);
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

test("the plugin's lists of names agree with the checks", async () => {
  const namesWhere = (holds) => new Set(TABLE.filter(holds).map(({ name }) => name));
  assert.deepEqual(LEADING_ON, namesWhere((row) => "leadsTo" in row).add("as").add("because"));
  assert.deepEqual(
    WITHOUT_ARGUMENTS,
    namesWhere((row) => row.args.length === 0 && !("leadsTo" in row)).add("isInDescendingOrder"),
  );
  const ready = new Set();
  for (const row of TABLE) {
    const link = chainOn(row, row.good)[row.name](...row.args);
    if (row.isCode || !link.then) ready.add(row.name);
    await link;
  }
  assert.deepEqual(ALWAYS_AWAITED, namesWhere(({ name }) => !ready.has(name)));
});
