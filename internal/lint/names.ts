// What the rules know of the built-in checks. The plugin does not import them, so that linting
// needs no dependency; a test keeps these lists true.

function setOf(names: string): ReadonlySet<string> {
  return new Set(names.trim().split(/\s+/));
}

/** Steps after which a check has yet to come. */
export const LEADING_ON: ReadonlySet<string> = setOf(`
  as because asLines asJson extracting whoseSize whichMember whichMessage whichResult whoseItems
  whoseText whoseJson whoseCalls
`);

export const ALWAYS_AWAITED: ReadonlySet<string> = setOf(`
  whoseItems whoseText whoseJson isAbortedWithin dispatchesWithin
`);

export const WITHOUT_ARGUMENTS: ReadonlySet<string> = setOf(`
  isNull isNotNull isUndefined isDefined hasAValue hasNoValue isTrue isFalse isZero isNotZero
  isStrictlyPositive isPositiveOrZero isStrictlyNegative isNegativeOrZero isInteger isFinite isNaN
  isEmpty isNotEmpty isNullOrEmpty isNullOrWhiteSpace hasContent isALetter isADigit
  isAPunctuationMark once inThatOrder only containsNoDuplicateItem containsNoNull hasFirstElement
  hasLastElement hasOneElementOnly isInAscendingOrder isValid isOk isAborted wasCalled throws
  doesNotThrow isInDescendingOrder
`);
