/**
 * The names that no custom check can have. The list never grows: a built-in name that is not in it
 * yields to a custom check, so that a new release breaks none.
 */
const RESERVED = `
allSatisfy and as asJson asLines because catch consumesLessThan contains containsExactly
containsKey containsNoDuplicateItem containsNoNull containsNoneOf containsOnlyElementsThatMatch
containsOnlyInstancesOf containsPair containsValue dispatchesWithin doesNotThrow dueTo endsWith
extracting finally hasAValue hasContent hasElementAt hasElementThatMatches hasFieldsWithSameValues
hasFirstElement hasFlag hasHeader hasLastElement hasNoValue hasOneElementOnly hasProperty
hasReturned hasSameDayOfMonthAs hasSameSequenceOfBytesAs hasSize hasStatus inThatOrder inheritsFrom
isADigit isALetter isAPunctuationMark isAborted isAbortedWithin isAfter isAfterOrEqualTo isBefore
isBeforeOrEqualTo isCloseTo isDefined isDistinctFrom isEmpty isEqualIgnoringCase isEqualTo
isEqualToIgnoringMillis isEqualToIgnoringMinutes isEqualToIgnoringSeconds isEquivalentTo isFalse
isFinite isGreaterOrEqualTo isInAscendingOrder isInDescendingOrder isInRange isInSameMonthAs
isInSameYearAs isInstanceOf isInteger isLessOrEqualTo isNaN isNegativeOrZero isNotEmpty
isNotEqualTo isNotInstanceOf isNotNull isNotZero isNull isNullOrEmpty isNullOrWhiteSpace isOfType
isOk isOnSameDateAs isOneOf isOnlyMadeOf isPositiveOrZero isSameInstantAs isSameReferenceAs
isStrictlyGreaterThan isStrictlyLessThan isStrictlyNegative isStrictlyPositive isSubsetOf
isSupersetOf isTrue isUndefined isValid isZero lastsLessThan matches matchesWildcards not once only
satisfies startsWith then throws throwsExactly value wasCalled wasCalledTimes wasCalledWith
wasLastCalledWith which whichMember whichMessage whichResult whoseCalls whoseItems whoseJson
whoseSize whoseText withMessage withProperty
`;

export function isReserved(name: string): boolean {
  return name in Object.prototype || RESERVED.trim().split(/\s/).includes(name);
}
