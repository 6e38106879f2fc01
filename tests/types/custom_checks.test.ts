// How custom checks show on a chain. The functions that start with _ are never called.

import assert from "node:assert/strict";
import { test } from "node:test";
import { type Check, check as base, type CheckFunction } from "@checkthat/check";
import {
  anyChain,
  beginCheck,
  type ChainOn,
  type Context,
  type CustomLink,
  generic,
  type Mode,
  type NarrowingVerdict,
  type Navigation,
  type Verdict,
} from "@checkthat/check/extend";

type Success<T> = { ok: true; value: T };
type Result<T> = Success<T> | { ok: false; error: string };

function isSuccess<T>(context: Context<Result<T>>): Verdict<T> {
  return beginCheck(context)
    .failWhen((result) => !result.ok, "The {checked} is a failure.")
    .endCheckWhich((context.value as Success<T>).value, "value");
}
const unused = (): never => assert.fail("it is only typed");
const isUniqueBy: <T>(context: Context<readonly T[]>, key: (item: T) => unknown) => Verdict =
  unused;
const loads: <T, Key extends keyof T>(context: Context<T>, key: Key) => Promise<Verdict<T[Key]>> =
  unused;
const whichFirst: <T>(context: Context<readonly T[]>) => Navigation<T> = unused;
const isFailure: (context: Context<Result<unknown>>) => NarrowingVerdict<{ ok: false }> = unused;
const isEven: (context: Context<number>) => Verdict = unused;
const isLogged: (context: Context<unknown>) => Verdict = unused;

/** As a pack on JSR has to write it. */
const isSortedBy: <T, Checked, M extends Mode>(
  this: ChainOn<readonly T[], Checked, M>,
  key: (item: T) => unknown,
) => CustomLink<Checked, Verdict, M> = generic(isUniqueBy, anyChain);

const check = base.extend({
  isSuccess: generic(isSuccess, anyChain),
  isUniqueBy: generic(isUniqueBy, anyChain),
  loads: generic(loads, anyChain),
  whichFirst: generic(whichFirst, anyChain),
  isSortedBy,
  isFailure,
  isEven,
  isLogged,
});

declare const rows: { id: number }[] | undefined, result: Result<number>;

async function _aGenericCheckKeepsItsTypesAndItsChain() {
  check(rows).isUniqueBy((row) => row.id).and.not.isSortedBy((row) => row.id).and.hasSize(1);
  check(result).isSuccess().which.isEven().and.isZero();
  check(rows).whichFirst().whichMember("id").isEven();
  await check({ id: 7 }).loads("id").which.isEven() satisfies number;
  await check.code(Promise.resolve(result)).whichResult().isSuccess() satisfies Result<number>;
  check.all((check) => check(rows).isUniqueBy((row) => row.id));
  // @ts-expect-error: a row has no name
  check(rows).isUniqueBy((row) => row.name);
  // @ts-expect-error: nor such a key
  await check({ id: 7 }).loads("name");
  // @ts-expect-error: a number is no list
  check(7).isUniqueBy(String);
  // @ts-expect-error: the value is a number
  check(result).isSuccess().which.startsWith("a");
  // @ts-expect-error: a negated check finds no part
  check(result).not.isSuccess().which.isZero();
}

function _aCheckNarrowsUnlessItIsNegated() {
  check(result).isFailure().value.error satisfies string;
  // @ts-expect-error: not narrows nothing
  check(result).not.isFailure().value satisfies { ok: false };
}

function _aTypeParameterHasTheCustomChecksOfItsConstraint<N extends number, L extends Date[], T>(
  [amount, days, anything]: [N, L, T],
) {
  check(amount).isEven().and.isLogged();
  check(days).isUniqueBy((day) => day.getDay());
  check(anything).isLogged().and.isEqualTo(anything);
  // @ts-expect-error: it may be anything
  check(anything).isEven();
}

function _aLaterNameYields(own: (context: Context<string>, times: number) => Verdict) {
  const check = base.extend({ isTruthy: own, inFull: own, containsExactlyInAnyOrder: own });
  check("a").as("text").isTruthy(1).and.because("why").not.inFull(1).and.startsWith("a");
  check(["a"]).hasFirstElement().which.containsExactlyInAnyOrder(1).and.isFalsy();
  // @ts-expect-error: the custom one needs its argument
  check("a").isTruthy();
  // @ts-expect-error: so does the one in a modifier's place
  check("a").inFull().isEmpty();
  // @ts-expect-error: and it is for strings
  check([1]).containsExactlyInAnyOrder(1);
}

function _helpersTakeAnyCheck<Custom>(some: CheckFunction<Custom>): Check<string, Custom> {
  const valueOf = <T>(chain: Check<T>): T => chain.isDefined().value as T;
  valueOf(base("tea")) satisfies string;
  some("tea").startsWith("t").and.not.isEmpty();
  check satisfies CheckFunction;
  return some("tea");
}

function _aCheckThatOverridesIsStillACheck() {
  const matchesSchema = (context: Context<unknown>, _schema: { parse(): void }): Verdict =>
    beginCheck(context).endCheck();
  const mine = base.extend({ matchesSchema });
  mine satisfies typeof base;
  mine.extend({}) satisfies typeof base;
  const same = <Custom>(some: CheckFunction<Custom>): CheckFunction<Custom> => some;
  same(mine)(1).matchesSchema({ parse() {} });
  // @ts-expect-error: it has no such check
  mine satisfies CheckFunction<{ isEven: typeof matchesSchema }>;
}

test("a generic check runs as any other", () => {
  const seven: number = check<Result<number>>({ ok: true, value: 7 }).isSuccess().which.isInteger()
    .value;
  assert.equal(seven, 7);
});
