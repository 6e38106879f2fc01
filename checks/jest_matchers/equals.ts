// `this.equals` of a matcher, on this library's comparison.

import { compareValues, type Context } from "../../internal/api/extend.ts";

/**
 * Decides whether two values are equal, or gives undefined to leave that to others.
 * @internal
 */
export type Tester = (
  this: { equals: Equals },
  a: never,
  b: never,
  testers: readonly Tester[],
) => boolean | undefined;

/**
 * Compares deeply. Unless `isStrict`, classes and keys that hold `undefined` do not count.
 * @internal
 */
export type Equals = (
  a: unknown,
  b: unknown,
  testers?: readonly Tester[],
  isStrict?: boolean,
) => boolean;

type Fields = Record<string, unknown>;

/** Matchers are written for the rules of Jest's `toEqual`. */
const LIKE_JEST = { undefinedAsMissing: true, ignoringClasses: true };

/** Jest needs this tester to look into Sets and Maps, which this library does anyway. */
export const iterableEquality: Tester = () => undefined;

function isRecord(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null || "asymmetricMatch" in value) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** With this tester, `whole` may have more keys than `part`, at any depth. */
export function subsetEquality(
  this: { equals: Equals },
  whole: unknown,
  part: unknown,
  testers: readonly Tester[] = [subsetEquality],
): boolean | undefined {
  if (!isRecord(part)) return undefined;
  return Object.entries(part).every(([key, value]) =>
    key in Object(whole) && this.equals((whole as Fields)[key], value, testers)
  );
}

export function equalsFor(context: Context<unknown>): Equals {
  /** The pairs that are being compared. One that comes again closes a cycle. */
  const open: [unknown, unknown][] = [];

  const compare = (a: unknown, b: unknown, isStrict: boolean): boolean =>
    compareValues(context, a, b, isStrict ? undefined : LIKE_JEST).isEqual;

  function withTesters(
    a: unknown,
    b: unknown,
    testers: readonly Tester[],
    isStrict: boolean,
  ): boolean {
    for (const tester of testers) {
      const verdict = tester.call({ equals }, a as never, b as never, testers);
      if (verdict !== undefined) return verdict;
    }
    // The comparison knows no testers, so each part becomes a matcher that comes back here.
    const matcherFor = (part: unknown): object => ({
      asymmetricMatch: (value: unknown) => equals(value, part, testers, isStrict),
    });
    if (Array.isArray(a) && Array.isArray(b)) return compare(a, b.map(matcherFor), isStrict);
    if (!isRecord(a) || !isRecord(b)) return compare(a, b, isStrict);
    const parts = Object.entries(b).map(([key, part]) => [key, matcherFor(part)]);
    return compare(a, { ...b, ...Object.fromEntries(parts) }, isStrict);
  }

  const equals: Equals = (a, b, testers = [], isStrict = false) => {
    if (testers.every((tester) => tester === iterableEquality)) return compare(a, b, isStrict);
    if (open.some((pair) => pair[0] === a && pair[1] === b)) return true;
    open.push([a, b]);
    try {
      return withTesters(a, b, testers, isStrict);
    } finally {
      open.pop();
    }
  };
  return equals;
}
