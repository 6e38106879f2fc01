// What suites written for other libraries need to compile. The functions are never called.

import assert from "node:assert/strict";
import { test } from "node:test";
import { type Check, check, checkCode, match } from "@checkthat/check";

interface User {
  name: string;
  age: number;
  tags: string[];
  nickname?: string;
}
declare const user: User, nobody: User | undefined, names: string[], fixture: unknown;
declare const id: string | number, frozen: readonly string[];
declare const mailer: { send(to: string, retries?: number): Promise<boolean> };

function _anExpectedTypeMayOverlap(shared: Uint8Array<ArrayBufferLike>, base: { name: string }) {
  check("ann").isEqualTo(names.at(0)).and.isNotEqualTo(id).and.isOneOf(id, names.at(0));
  check(7).isEqualTo(nobody?.age).and.isEquivalentTo(id).and.isEqualTo(fixture);
  check(user).isSameReferenceAs(nobody).and.isDistinctFrom(fixture).and.isEqualTo(base);
  check(new Uint8Array(1)).isEqualTo(shared);
  check([new Uint8Array(1)]).isEqualTo([shared]).and.contains(shared);
  check(names).isEqualTo(frozen).and.containsExactly(id, fixture).and.isSubsetOf([names.at(0)]);
  check({ id, age: 7 }).isEqualTo({ id: "a", age: nobody?.age });
  check(user).hasFieldsWithSameValues({ age: nobody?.age, tags: [fixture] });
  check(new Map([["a", 1]])).isEqualTo(new Map([[id, id]])).and.containsPair(id, nobody?.age);
  check(new Error()).withProperty("name", names.at(0));
  // @ts-expect-error: no string is a number
  check(1).isEqualTo("1");
  // @ts-expect-error: nor is a string that may be missing
  check(1).isEqualTo(names.at(0));
  // @ts-expect-error: nor is undefined
  check(1).isEqualTo(undefined);
  // @ts-expect-error: in any place
  check(1).isOneOf(1, "1");
  // @ts-expect-error: and at any depth
  check([user]).isEqualTo([{ name: "ann", age: "7", tags: [] }]);
  // @ts-expect-error: a Set is no array
  check(names).isEqualTo(new Set(names));
  // @ts-expect-error: a literal has no misspelt key
  check(user).isEqualTo({ name: "ann", age: 7, tags: [], nikname: "a" });
  // @ts-expect-error: nor has one that only overlaps
  check(user).isEqualTo({ name: id, age: 7, tags: [], nikname: "a" });
}

function _anArgumentKeepsItsContext() {
  check(7).isEqualTo(match.that((age) => check(age).isInteger()));
  check([user]).contains({ ...user, age: match.that((age) => check(age).isInteger()) });
  check(mailer.send).wasCalledWith(match.that((to) => check(to).startsWith("a")));
  check(user).isEqualTo<[Date]>(user, { comparers: [[Date, (a, b) => +a === +b]] });
}

function _recursiveTypesEnd() {
  type Json = string | number | null | Json[] | { [key: string]: Json };
  type Tree = { value: number; left?: Tree; right?: Tree };
  type Other = { value: number | undefined; left?: Other; right?: Other };
  check(fixture as Json).isEqualTo({ a: [1, { b: nobody?.age }] });
  check(fixture as Tree).isEqualTo(fixture as Other).and.isEquivalentTo(fixture as Other);
}

function _aMockIsTypedByItsInterface(maybe: ((id: number) => void) | undefined) {
  check(mailer.send).wasCalledWith("ann").and.wasLastCalledWith(names.at(0), fixture);
  check(maybe).wasCalledWith(1).and.whoseCalls().isEqualTo([[1]]);
  check(() => 1).wasCalledWith("whatever it got").and.hasReturned(nobody?.age);
  // @ts-expect-error: it takes a string
  check(mailer.send).wasCalledWith(1);
  // @ts-expect-error: in that order
  check(mailer.send).wasCalledWith(1, "ann");
  // @ts-expect-error: and at least that
  check(mailer.send).wasCalledWith();
}

class Closed extends Error {
  private constructor(readonly code: number) {
    super();
  }
}
class Guarded {
  protected constructor(readonly level: number) {}
}
class Optional {
  readonly rest: unknown[];
  constructor(...rest: [] | [unknown]) {
    this.rest = rest;
  }
}

function _anyClassIsAnArgument(Plain: new () => User) {
  check(fixture).isInstanceOf(Closed).value satisfies Closed;
  check(fixture).isInstanceOf(Optional).value satisfies Optional;
  check(fixture).isInstanceOfOneOf(Closed, Guarded).value satisfies Closed | Guarded;
  check([fixture]).containsOnlyInstancesOf(Guarded).and.contains(match.any(Closed));
  checkCode(() => 1).throws(Closed).dueTo(Guarded).value satisfies Guarded;
  check(Closed).inheritsFrom(Optional);
  // @ts-expect-error: a constructor's type gives its instance, and not `any`
  check(fixture).isInstanceOf(Plain).value satisfies number;
  // @ts-expect-error: an instance is no class
  check(fixture).isInstanceOf(user);
}

async function _aUnionHasWhatItsMembersShare(
  text: string | string[],
  found: string | false,
  table: Map<string, number> | Record<string, number>,
  answer: Response | Promise<Response>,
  work: (() => number) | (() => Promise<number>),
) {
  check(text).hasSize(1).and.as("text").not.contains("a").value satisfies string | string[];
  check(table).isNotEmpty().and.containsKey("a").which.isZero();
  check(found).isFalse();
  check(fixture).isTrue().and.not.isFalse();
  check(fixture).hasFieldsWithSameValues({ a: 1 }).and.hasProperty("a").which.isTrue();
  await checkCode(answer).whichResult().isOk();
  await checkCode(() => answer).whichResult().isOk();
  await checkCode(work).whichResult().isZero();
  // @ts-expect-error: an array has no prefix
  check(text).startsWith("a");
  // @ts-expect-error: it is never true
  check(found).isTrue();
  // @ts-expect-error: nor is a number
  check(id).isFalse();
  // @ts-expect-error: it is never a promise
  checkCode(user).throws();
}

function _aTypeParameterHasTheChecksOfItsConstraint<
  Text extends string | undefined,
  Amount extends number,
  Rows extends readonly User[],
  Fault extends Error,
  Row extends { id: number },
  Anything extends object,
  Stock extends Map<string, number>,
  Day extends Date,
  Send extends (to: string) => number,
  Item,
>(
  [text, amount, rows, fault, row]: [Text, Amount, Rows, Fault, Row],
  [anything, stock, day, send]: [Anything, Stock, Day, Send],
  item: Item,
  items: Item[],
): Check<Item> {
  check(text).startsWith("a").and.isEqualTo("a").and.not.isEmpty().value satisfies Text;
  check(amount).isInRange(1, 2).and.isOneOf(1, 2);
  check(rows).contains(user).and.hasFirstElement().which.whichMember("age").isZero();
  check(rows).allSatisfy((one) => check(one.name).isEmpty()).and.extracting("age").contains(7);
  check(fault).withMessage("a").withProperty("name", "Error");
  check(row).hasFieldsWithSameValues({ id: 1 }).and.hasProperty("id").which.isZero();
  check(anything).hasProperty("id").and.isNotEmpty();
  check(stock).containsKey("tea").which.isZero();
  check(day).isBefore(new Date());
  check(send).wasCalledWith("ann").and.hasReturned(1);
  check(items).contains(item).and.isEqualTo([item]);
  check(item).isEqualTo(items.at(0)).and.isEqualTo(fixture).and.isOneOf(item, item);
  // @ts-expect-error: a string is no number
  check(text).isZero();
  // @ts-expect-error: nor equal to one
  check(text).isEqualTo(1);
  // @ts-expect-error: it may be anything
  check(item).isEmpty();
  return check(item);
}

function _aKnownPositionKeepsItsType(pair: [string, number]) {
  check(pair).hasFirstElement().which.startsWith("a");
  check(pair).hasElementAt(1).which.isZero();
  check(pair).hasLastElement().which.isZero();
  // @ts-expect-error: that one is a string
  check(pair).hasElementAt(0).which.isZero();
}

test("until gives its value, narrowed", async () => {
  const first: string = await check.until(() => Promise.resolve(["paid"].at(0)));
  const isReady: true = await check.until(() => first.length > 0);
  assert.deepEqual([first, isReady], ["paid", true]);
});
