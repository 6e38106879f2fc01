// What the compiler accepts and refuses. The functions here are type-checked, and never called.

import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { check, checkCode, match } from "@checkthat/check";
import {
  beginCheck,
  type Context,
  executeCheck,
  failureOf,
  type Verdict,
} from "@checkthat/check/extend";

interface User {
  name: string;
  role: "admin" | "guest";
  tags: string[];
  address?: { city: string; zip: number };
}
class Money {
  #cents = 1;
  get cents() {
    return this.#cents;
  }
}
declare const user: User,
  maybe: string | null | undefined,
  mixed: string | number,
  unknown: unknown;
// deno-lint-ignore no-explicit-any
declare const anything: any;
declare const stock: Map<string, number>, frozen: readonly { readonly id: number }[];

function _theDotShowsWhatFits() {
  check(maybe).startsWith("a").and.isNullOrEmpty();
  check(anything).startsWith("a").and.isZero().and.contains(1).and.hasStatus(200).and.containsKey(
    "a",
  ).which.isTrue();
  check(unknown).isOfType("string").and.startsWith("a");
  check(mixed).isOfType("number").and.isZero();
  check(stock).hasSize(1).and.containsKey("tea").which.isStrictlyPositive();
  check(user).containsKey("name").which.startsWith("A");
  check(user).whichMember("address").whichMember("zip").isInRange(1, 2);
  check([user]).extracting("tags").hasFirstElement().which.contains("a").once().only();
  check({ name: "a", message: "b" }).containsKey("name");
  check(new Date()).isBefore(Temporal.Now.instant()).and.isCloseTo(
    new Date(),
    Temporal.Duration.from("PT1S"),
  );
  check(null).isNullOrEmpty();
  // @ts-expect-error: a number is no string
  check(1).startsWith("a");
  // @ts-expect-error: unknown is not narrowed yet
  check(unknown).isEmpty();
  // @ts-expect-error: nor is a mixed union
  check(mixed).isZero();
  // @ts-expect-error: only is for collections
  check("a").contains("a").only();
  // @ts-expect-error: a negated check finds no part
  check([1]).not.hasFirstElement().which.isZero();
  // @ts-expect-error: check does not run a function
  check(() => 1).throws();
  // @ts-expect-error: a plain date has no instant
  check(Temporal.PlainDate.from("2026-01-01")).isBefore(new Date());
}

function _argumentsAreTyped<T>(generic: T) {
  check(1).isEqualTo(2);
  check(generic).isEqualTo(generic);
  check(user.role).isEqualTo("other").and.isOneOf("admin", "guest");
  check(frozen).isEqualTo([{ id: 1 }]).and.contains({ id: 2 });
  check([1]).isEqualTo([1, 2] as const).and.isEquivalentTo(new Set([1]));
  check(stock).isEquivalentTo({ tea: 1 }).and.isEqualTo(new Map([["a", match.any(Number)]]));
  check(new Money()).isEquivalentTo({ cents: 1 }).and.isEqualTo(new Money(), {
    comparers: [[Money, (a, b) => a.cents === b.cents], [
      Date,
      (a, b) => a.getTime() === b.getTime(),
    ]],
  });
  check(user).isEqualTo({
    name: match.any(String),
    role: match.pattern(/a/),
    tags: match.any(Array),
    address: match.anything(),
  });
  check(user).hasFieldsWithSameValues({
    address: { zip: match.that((zip: number) => check(zip).isInteger()) },
  });
  check(mock.fn((_to: string, _n?: number) => 1)).wasCalledWith("a").and.hasReturned(1);
  // @ts-expect-error: a string is no number
  check(1).isEqualTo("1");
  // @ts-expect-error: nor is a bigint
  check(1).isStrictlyGreaterThan(1n);
  // @ts-expect-error: an array is not a list of items
  check([1]).contains([1]);
  // @ts-expect-error: the matcher stands for numbers
  check(user).hasFieldsWithSameValues({ name: match.any(Number) });
  // @ts-expect-error: no such field
  check(user).hasFieldsWithSameValues({ nmae: "a" });
  // @ts-expect-error: no such key
  check([user]).extracting("nmae").isEmpty();
  // @ts-expect-error: the keys are strings
  check(stock).containsKey(1);
  // @ts-expect-error: a predicate gives a boolean
  check(1).satisfies(() => Promise.resolve(true));
  // @ts-expect-error: the spy takes a string
  check(mock.fn((_to: string) => 1)).wasCalledWith(1);
  // @ts-expect-error: no such option
  check(1).isEqualTo(1, { ignore: [] });
}

async function _valuesAreNarrowedAndAwaited() {
  check(maybe).hasAValue().value satisfies string;
  check(maybe).isNotNull().and.isDefined().value satisfies string;
  check(unknown).isInstanceOf(Money).value satisfies Money;
  check(maybe).isOneOf("a", "b").value satisfies "a" | "b";
  checkCode(() => 1).throws(RangeError).withMessage("a").dueTo(AggregateError)
    .value satisfies AggregateError;
  checkCode(() => JSON.parse("")).throws().withMessage("a").value satisfies unknown;
  await checkCode(() => Promise.resolve(1)).throws(RangeError) satisfies RangeError;
  await checkCode(Promise.resolve(1)).doesNotThrow().and.whichResult().isZero() satisfies number;
  await check(new Response()).isOk().and.whoseJson<User>().whichMember("name")
    .isEmpty() satisfies string;
  check(new Blob()).hasSameSequenceOfBytesAs([1]) satisfies Promise<Blob>;
  check(new Uint8Array()).hasSameSequenceOfBytesAs([1]).value satisfies Uint8Array;
  await (check.all(async () => {}) satisfies Promise<void>);
  failureOf(() => check(1).isZero()) satisfies string;
  // @ts-expect-error: not narrows nothing
  check(maybe).not.isNull().value satisfies null;
  // @ts-expect-error: the value comes by awaiting
  const _early: number = checkCode(() => Promise.resolve(1)).doesNotThrow().value;
  // @ts-expect-error: neither a function nor a promise
  checkCode(1).throws();
}

function hasRole(context: Context<User>, role: User["role"]): Verdict {
  return executeCheck(context, (user) => check(user.role).isEqualTo(role), "The {checked} has it.");
}
function hasName(context: Context<User>): Verdict<string> {
  return beginCheck(context).endCheckWhich(context.value.name, "name");
}
function isSaved(context: Context<User>): Promise<Verdict> {
  return executeCheck(context, () => Promise.resolve(), "The {checked} is saved.");
}
const custom = check.extend({ hasRole, hasName }).extend({ isSaved });

async function _customChecksAreTyped(nobody: User | undefined) {
  custom(nobody).hasRole("admin").and.not.hasRole("guest").and.hasName().which.startsWith("A");
  custom([user]).hasFirstElement().which.hasRole("admin");
  custom(anything).hasRole("admin");
  custom.code(() => user).whichResult().hasRole("admin");
  custom.assume(user).hasRole("admin");
  custom.all((check) => check(user).hasRole("admin"));
  await custom(user).isSaved().and.hasRole("admin") satisfies User;
  // @ts-expect-error: a string is no user
  custom("a").hasRole("admin");
  // @ts-expect-error: no such role
  custom(user).hasRole("owner");
  // @ts-expect-error: it finds no part
  custom(user).hasRole("admin").which.isNull();
  // @ts-expect-error: the base check is unchanged
  check(user).hasRole("admin");
  // @ts-expect-error: endCheck is missing
  check.extend({ isOdd: (context: Context<number>) => beginCheck(context) });
}

function _anElementOfATupleIsAlsoAnyOfItsElements(pair: [number, string]) {
  check(pair).hasFirstElement().which.isStrictlyPositive().value satisfies number;
  check(pair).hasFirstElement().which.isNotEqualTo("a");
  check(pair).hasLastElement().which.not.isEqualTo(1);
  // @ts-expect-error: no element is a boolean
  check(pair).hasElementAt(0).which.isNotEqualTo(true);
}

test("a value that the types narrow is the value that was checked", () => {
  const found: string = check<string | null>("tea").isNotNull().value;
  assert.equal(found, "tea");
});
