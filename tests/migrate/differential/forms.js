// Each rule of the plugin, as an assertion with holes. The first hole is always hidden behind a call.
// The others are tried both hidden and written out. `«a|b»` gives a form for each choice.

const NODE = String.raw`
  assert«|.ok|.ifError»($any)
  assert(!$any, $item)
  assert«|.ok»(«|!»($any «===|!==|==|!=» $any))
  assert(«|!»($any «>|<=» $number))
  assert(«|!»($any instanceof $class))
  assert(typeof $any «===|!==» $type)
  assert(«|!»$any.«includes|startsWith»($item))
  assert($any.indexOf($item) «!== -1|=== -1|>= 0»)
  assert.«equal|notEqual|strictEqual|notStrictEqual»($any, $any)
  assert.«deepEqual|deepStrictEqual|notDeepStrictEqual»($any, $any)
  assert.strict.«equal|deepEqual»($any, $any)
  assert.strictEqual(typeof $any, $type)
  assert.strictEqual($any === $any, «true|false»)
  const items = $any; assert.strictEqual(items.length, $count)
  assert.partialDeepStrictEqual($any, $record)
  assert.«match|doesNotMatch»($any, $regexp)
  assert.«throws|doesNotThrow»($code)
  assert.throws($code, «$class|$regexp|$text|$error»)
  assert.throws($code, «{ message: $text }|{ message: $regexp }|{ name: "RangeError" }|{ status: 404 }»)
  assert.throws($code, (error) => error instanceof RangeError)
  await assert.«rejects|doesNotReject»($promise)
  await assert.rejects($promise, «$class|$regexp»)
  if ($item) assert.fail($item)`;

const EXPECT = String.raw`
  expect($any)«|.not».«toBe|toEqual|toStrictEqual»($any)
  expect($any)«|.not».toMatchObject($record)
  expect($any)«|.not».«toBeNull|toBeUndefined|toBeDefined|toBeTruthy|toBeFalsy|toBeNaN»()
  expect($any)«|.not».toBeInstanceOf($class)
  expect($any)«|.not».«toBeGreaterThan|toBeGreaterThanOrEqual|toBeLessThan|toBeLessThanOrEqual»($number)
  expect($any)«|.not».toBeCloseTo($number«|, 0|, 3»)
  expect($any)«|.not».«toContain|toContainEqual»($item)
  expect($any)«|.not».toMatch(«$regexp|$text»)
  expect($any)«|.not».toHaveLength($count)
  expect($any)«|.not».toHaveProperty($key)
  expect($any).toHaveProperty(«$key|["x", "y"]», $item)
  expect(typeof $any)«|.not».toBe($type)
  expect($any === $any)«|.not».toBe(«true|false»)
  expect($any.includes($item)).«toBe(true)|toBe(false)|toBeTruthy()|toBeFalsy()»
  expect($any)«|.not».toEqual(expect.«anything()|any($class)|any(String)|any(Number)|stringMatching($regexp)»)
  expect($any).toEqual(expect.«arrayContaining($list)|objectContaining($record)|stringContaining($text)»)
  expect($any).toEqual({ x: expect.«anything()|not.arrayContaining([1])|objectContaining({ y: expect.any(Number) })» })
  expect($code)«|.not».toThrow()
  expect($code).toThrow(«$class|$text|$regexp|$error|expect.objectContaining({ status: 404 })»)
  await expect($promise).«resolves|rejects»«|.not».«toBe|toEqual»($item)
  await expect($promise).rejects.toThrow(«|$class|$text|$error»)
  await expect($promise).rejects.toMatchObject({ message: "disk full" })
  expect($spy)«|.not».«toHaveBeenCalled|toHaveReturned»()
  expect($spy)«|.not».«toHaveBeenCalledTimes|toHaveReturnedTimes»($count)
  expect($spy)«|.not».«toHaveBeenCalledWith|toHaveBeenLastCalledWith»(«|$item|1, 2»)
  expect($spy)«|.not».«toHaveBeenNthCalledWith|toHaveNthReturnedWith»($nth, $item)
  expect($spy)«|.not».«toHaveReturnedWith|toHaveLastReturnedWith»($item)`;

const VITEST = String.raw`
  expect($any)«|.not».toBeTypeOf($type)
  expect($any)«|.not».toBeOneOf($list)
  expect($any)«|.not».toBeNullable()
  expect($any, $item).toBe(1)
  expect($spy)«|.not».«toHaveBeenCalledOnce()|toHaveBeenCalledExactlyOnceWith($item)»
  expect($any).«to|not.to».«equal|eql|include»($item)
  await expect($promise).resolves.to.«equal|deep.equal»($item)
  assert.«equal|deepEqual»($any, $item)`;

const BUN = String.raw`
  expect($any)«|.not».«toBeTrue|toBeFalse|toBeNil|toBeArray|toBeDate»()
  expect($any)«|.not».«toBeString|toBeNumber|toBeBoolean|toBeSymbol|toBeFunction»()
  expect($any)«|.not».«toStartWith|toEndWith|toInclude»($text)`;

const CHAI = String.raw`
  expect($any).to«|.not».«equal|eql|deep.equal»($any)
  expect($any).to«|.not».be.«ok|true|false|null|undefined|NaN|exist|empty|finite»
  expect($any).to«|.not».be.«a($kind)|instanceOf($class)»
  expect($any).to«|.not».«include|deep.include»(«$item|$record»)
  const items = $any; items?.[0]; expect(items).to«|.not».«include|deep.include»($item)
  expect($any).to«|.not».have«|.nested».property($key)
  expect($any).to.have«|.deep|.nested».property($key, $item)
  expect($any).to«|.not».«have|include|have.any».keys(«"x"|"x", "y"|["x", "y"]»)
  expect($any).to«|.not».«have|have.deep|have.ordered|have.deep.ordered|include|include.deep».members($list)
  expect($any).to«|.not».be«|.deep».oneOf($list)
  expect($any).to«|.not».have.lengthOf«($count)|.above($count)|.within(1, 2)»
  expect($any).to«|.not».«match($regexp)|have.string($text)»
  expect($any).to«|.not».be.«above|at.least|below|at.most»(«$number|new Date(0)»)
  expect($any).to«|.not».be.«within(0, 1)|closeTo($number, 0.5)»
  expect($any).to«|.not».satisfy(«Boolean|(value) => value?.x|(value) => value === 1»)
  expect($any).to.not.equal(1).and.equal(2)
  expect($any).to.be.an("array").that.«is.not.empty|has.lengthOf(2)|includes(1)»
  expect($any).to.have.property("x").that.«equals(1)|is.an("array")|deep.equals([1])»
  expect($code).to«|.not».throw()
  expect($code).to.throw(«$class|$text|$regexp|sharedError|RangeError, $text|null, $regexp»)
  expect($code).to.throw(Error).with.property("status", 404)
  const about = (value) => expect(value); about($any).to.«equal|deep.equal»($item)
  assert«|.isOk|.isNotOk|.ifError|.isTrue|.isNotTrue|.isFalse|.isNull|.isNotNull|.exists»($any)
  assert.«isDefined|isUndefined|isNaN|isEmpty|isNotEmpty|isArray|isNotArray|isObject|isString»($any)
  assert.«equal|notEqual|strictEqual|notStrictEqual|deepEqual|notDeepEqual»($any, $any)
  assert.«isAbove|isAtLeast|isBelow|isAtMost»($any, $number)
  assert.«include|notInclude|deepInclude»($any, $item, "why")
  assert.«property|notProperty|nestedProperty»($any, $key, "why")
  assert.«propertyVal|deepPropertyVal»($any, $key, $item)
  assert.«hasAllKeys|containsAllKeys|doesNotHaveAnyKeys»($any, ["x", "y"])
  assert.«sameMembers|sameDeepMembers|sameOrderedMembers|includeMembers|oneOf»($any, $list)
  assert.«typeOf($any, $kind)|instanceOf($any, $class)|lengthOf($any, $count)|match($any, $regexp)»
  assert.«throws|doesNotThrow»($code)
  assert.throws($code, «$class|$text|RangeError, $regexp»)`;

const STD = String.raw`
  std.«assert|assertFalse|assertExists»($any)
  std.assert(«|!»std.equal($any, $any))
  std.«assertEquals|assertNotEquals|assertStrictEquals|assertNotStrictEquals»($any, $any)
  std.assertAlmostEquals($number, $number«|, 0.5»)
  std.«assertGreater|assertGreaterOrEqual|assertLess|assertLessOrEqual»($any, «$number|$text|new Date(0)»)
  std.«assertInstanceOf|assertNotInstanceOf»($any, $class)
  std.«assertStringIncludes($text, $text)|assertMatch($text, $regexp)|assertNotMatch($text, $regexp)»
  std.assertArrayIncludes($list, $list)
  std.assertObjectMatch($any, $record)
  std.assertIsError($any«|, $class|, Error, $text|, Error, $regexp»)
  std.assertThrows($code«|, "why"|, $class|, Error, $text»)
  std.assertEquals(std.assertThrows($code, Error, "full").name, "RangeError")
  const promise = $promise; await std.assertRejects(() => promise«|, $class|, Error, $text»)
  if ($item) std.«fail|unreachable|unimplemented»()
  mock.assertSpyCalls($spy, $count)
  const s = $spy; mock.assertSpyCall(s, $count«|, { args: $list }|, { returned: $item }|, { self: undefined }»)
  const s = $spy; mock.assertSpyCall(s, 0, { error: «{}|{ Class: $class }|{ msgIncludes: "full" }» })
  const s = $spy; await mock.assertSpyCallAsync(s, 0«|, { returned: $item }|, { error: { Class: RangeError } }»)
  mock.assertSpyCallArg($spy, $count, $count, $item)
  const s = $spy; mock.assertSpyCallArgs(s, $count«|, 1|, 0, 1», $list)`;

/** `fn` makes the library's spies. */
export const LIBRARIES = {
  "node:assert": { header: 'import assert from "node:assert"; const fn = 0;', forms: NODE },
  Jest: {
    header: 'import { expect } from "expect"; import { fn } from "jest-mock";',
    forms: EXPECT,
  },
  Vitest: {
    header: 'import { assert, expect, vi } from "vitest"; const { fn } = vi;',
    forms: EXPECT + VITEST,
  },
  Bun: { header: 'import { expect, mock as fn } from "bun:test";', forms: EXPECT + BUN },
  chai: { header: 'import { assert, expect } from "chai"; const fn = 0;', forms: CHAI },
  "@std/assert": {
    header: `import * as std from "@std/assert"; import * as mock from "@std/testing/mock";
      const fn = mock.spy;`,
    forms: STD,
  },
  "@std/expect": { header: 'import { expect, fn } from "@std/expect";', forms: EXPECT },
};
