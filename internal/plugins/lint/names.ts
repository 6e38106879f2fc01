// What the rules know of the built-in checks. The plugin does not import them, so that linting
// needs no dependency. `deno task lint:names` writes these lists, and a test keeps them current.

function setOf(names: string): ReadonlySet<string> {
  return new Set(names.trim().split(/\s+/));
}

/** Steps after which a check has yet to come. */
export const LEADING_ON: ReadonlySet<string> = setOf(`
  as asJson asLines asText because extracting inFull whichMember whichMessage whichResult
  whoseCalls whoseItems whoseJson whoseSize whoseText withoutAnsi
`);

export const ALWAYS_AWAITED: ReadonlySet<string> = setOf(`
  dispatchesWithin hasResolvedWith isAbortedWithin rejects whoseItems whoseJson whoseText
`);

export const WITHOUT_ARGUMENTS: ReadonlySet<string> = setOf(`
  containsNoDuplicateItem containsNoNull doesNotThrow hasAValue hasContent hasFirstElement
  hasLastElement hasNoValue hasOneElementOnly hasThrown inThatOrder isADigit isALetter
  isAPunctuationMark isAborted isDefined isEmpty isFalse isFalsy isFinite isInAscendingOrder
  isInDescendingOrder isInteger isNaN isNegativeOrZero isNotEmpty isNotNull isNotZero isNull
  isNullOrEmpty isNullOrWhiteSpace isOk isPositiveOrZero isStrictlyNegative isStrictlyPositive
  isTrue isTruthy isUndefined isValid isZero once only rejects throws wasCalled
`);
