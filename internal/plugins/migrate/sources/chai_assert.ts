// chai's `assert`. Nearly every one of its functions is short for a chain of `expect`.

import { chaiChain } from "./chai_chain.ts";
import { typeSteps } from "./chai_words.ts";
import {
  asserting,
  type Conversion,
  denying,
  requireArguments,
  type Steps,
} from "./shared/arguments.ts";
import { doubleEquals } from "./shared/comparisons.ts";
import { idiomatic, truthy } from "./shared/idioms.ts";
import { failure } from "./shared/thrown_errors.ts";

/** Each line is `chain(count of arguments): functions that assert it | functions that deny it`. */
const CHAINS = `
  ok: ok isOk | notOk isNotOk
  true: isTrue | isNotTrue
  false: isFalse | isNotFalse
  null: isNull | isNotNull
  undefined: isUndefined | isDefined
  NaN: isNaN | isNotNaN
  exist: exists | notExists
  empty: isEmpty empty | isNotEmpty notEmpty
  finite: isFinite
  equal(1): strictEqual | notStrictEqual
  eql(1): deepEqual deepStrictEqual | notDeepEqual
  above(1): isAbove
  least(1): isAtLeast
  below(1): isBelow
  most(1): isAtMost
  closeTo(2): closeTo approximately
  a(1): typeOf | notTypeOf
  instanceOf(1): instanceOf | notInstanceOf
  include(1): include | notInclude
  deep.include(1): deepInclude | notDeepInclude
  match(1): match | notMatch
  lengthOf(1): lengthOf
  oneOf(1): oneOf
  property(1): property | notProperty
  property(2): propertyVal
  deep.property(2): deepPropertyVal
  nested.property(1): nestedProperty | notNestedProperty
  nested.property(2): nestedPropertyVal
  deep.nested.property(2): deepNestedPropertyVal
  keys(1): hasAllKeys
  include.keys(1): containsAllKeys
  any.keys(1): hasAnyKeys | doesNotHaveAnyKeys
  members(1): sameMembers | notSameMembers
  deep.members(1): sameDeepMembers | notSameDeepMembers
  ordered.members(1): sameOrderedMembers | notSameOrderedMembers
  deep.ordered.members(1): sameDeepOrderedMembers | notSameDeepOrderedMembers
  include.members(1): includeMembers | notIncludeMembers
  include.deep.members(1): includeDeepMembers | notIncludeDeepMembers
  throw(2): throws throw Throw | doesNotThrow`;

function asChain(chain: string): Conversion {
  const [, path, digit] = /^([\w.]+)(?:\((\d)\))?$/.exec(chain)!;
  const words = path!.split("."), count = Number(digit ?? 0), last = words.pop()!;
  return (writer, args) => {
    const [actual, ...rest] = requireArguments(args, last === "throw" ? 1 : count + 1, count + 2);
    writer.because(rest[count]);
    const flags = words.map((name) => ({ name, args: undefined }));
    const claim = { name: last, args: digit === undefined ? undefined : rest.slice(0, count) };
    return chaiChain(writer, actual, [...flags, claim]);
  };
}

const FROM_CHAINS = CHAINS.trim().split("\n").flatMap((line) => {
  const [chain, ...lists] = line.trim().split(/: | \| /);
  return lists.flatMap((names, index) =>
    names.split(" ").map((name) => [name, asChain(index === 0 ? chain! : `not.${chain}`)])
  );
});

const TYPE_TESTS = "Array Boolean Function Number Object String".split(" ").flatMap((type) => {
  const steps: Steps = (writer) => typeSteps(writer, type.toLowerCase());
  return [[`is${type}`, asserting(0, steps)], [`isNot${type}`, denying(0, steps)]];
});

export const CHAI_ASSERT: Readonly<Record<string, Conversion>> = {
  ...Object.fromEntries([...FROM_CHAINS, ...TYPE_TESTS]),
  "": asserting(0, truthy),
  equal: asserting(1, idiomatic(doubleEquals)),
  notEqual: denying(1, doubleEquals),
  ifError: asserting(0, "isFalsy"),
  fail: failure("Failed"),
};
