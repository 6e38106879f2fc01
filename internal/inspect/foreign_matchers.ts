// Other libraries' matchers. Read as data they would equal nothing, and so pass every negation.

import { builtinModule, isBun } from "../base/runtime.ts";
import { type Fields, hasMethod, isObject, peek } from "../base/values.ts";
import { classOf } from "./classes.ts";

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

function isOfBun(value: object): boolean {
  return isBun && /^\[object Expect[A-Z]/.test(Object.prototype.toString.call(value));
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

export function foreignAccepts(matcher: object, value: unknown): boolean {
  const method = methodOf(matcher);
  if (method !== undefined) {
    return Boolean(
      ((matcher as Fields)[method] as (value: unknown) => unknown).call(matcher, value),
    );
  }
  try {
    builtinModule<BunTest>("bun:test")!.expect(value).toEqual(matcher);
    return true;
  } catch {
    return false;
  }
}

/** What a foreign matcher calls itself, and the values that it was made with. */
export function describeForeign(matcher: object): readonly [name: string, ...samples: unknown[]] {
  if (isOfBun(matcher)) {
    return [
      (globalThis as unknown as { Bun: { inspect(value: unknown): string } }).Bun.inspect(matcher),
    ];
  }
  const text = peek(matcher, "message") ?? peek(matcher, "representation");
  if (typeof text === "string") return [text];
  const { name } = classOf(matcher);
  const label = (peek(matcher, "inverse") === true ? "not." : "") +
    (name === "Object" ? "asymmetricMatch" : name);
  const sample = peek(matcher, "sample") ?? peek(matcher, "value");
  return sample === undefined ? [label] : [label, sample];
}
