// Other libraries' matchers. Read as data they would equal nothing, and so pass every negation.

import { builtinModule, isBun } from "../../base/runtime.ts";
import { type Fields, hasMethod, isObject, peek } from "../../base/values.ts";
import { classOf } from "../classes.ts";

type BunTest = { expect(value: unknown): { toEqual(expected: unknown): void } };

/** The method that judges a value: Jest's and Vitest's, Sinon's, `@std/expect`'s or earl's. */
function methodOf(value: object): string | undefined {
  const { identity, lineage, members, isMatcher } = classOf(value);
  if (isMatcher) return undefined;
  // A deep mock gives a function for any key, but does not claim to have it.
  if ("asymmetricMatch" in value) return "asymmetricMatch";
  if (typeof identity === "string") return undefined;
  if (members.has("or") && members.has("and") && "message" in value) return "test";
  if (lineage.includes("AsymmetricMatcher")) return "equals";
  return lineage.includes("Matcher") && "representation" in value ? "check" : undefined;
}

export function isOfBun(value: object): boolean {
  return isBun && /^Expect[A-Z]/.test(String(peek(value, Symbol.toStringTag)));
}

export function isForeignMatcher(value: unknown): boolean {
  try {
    if (!isObject(value)) return false;
    const method = methodOf(value);
    return method === undefined ? isOfBun(value) : hasMethod(value, method);
  } catch {
    return false;
  }
}

type Equals = (actual: unknown, expected: unknown) => boolean;

/** The second argument of Jasmine's matchers, with which they compare their parts. */
function jasmineUtilities(equals: Equals): object {
  const contains = (whole: string | Iterable<unknown>, part: unknown): boolean =>
    typeof whole === "string"
      ? whole.includes(part as string)
      : Array.from(whole ?? []).some((item) => equals(item, part));
  // Vitest 5 takes this argument for its list of testers.
  return Object.assign([], { equals, contains, pp: String });
}

export function foreignAccepts(matcher: object, value: unknown, equals: Equals): boolean {
  const method = methodOf(matcher);
  if (method !== undefined) {
    const args = method === "asymmetricMatch" ? [value, jasmineUtilities(equals)] : [value];
    return Boolean(Reflect.apply((matcher as Fields)[method] as () => unknown, matcher, args));
  }
  try {
    builtinModule<BunTest>("bun:test")!.expect(value).toEqual(matcher);
    return true;
  } catch {
    return false;
  }
}
