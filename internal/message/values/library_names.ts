// What the spies and matchers of other libraries are called in a message.

import { hasMethod, peek } from "../../base/values.ts";
import { classOf } from "../../inspect/classes.ts";
import { isOfBun } from "../../inspect/libraries/foreign_matchers.ts";
import { isJasmineSpy, isSinonSpy } from "../../inspect/libraries/spies.ts";

/** What the libraries call a spy that nobody has named. */
const UNNAMED =
  /^(?:(?:vi|jest|rstest)\.fn\(\)|spy|stub|fake|mockConstructor|Mock|mockFn|original|unknown|)$/;

/** The name that a spy was given, or that of the function which it wraps. */
export function nameOfSpy(spy: unknown): string | undefined {
  const given = hasMethod(spy, "getMockName")
    ? (spy as { getMockName(): unknown }).getMockName()
    : peek(peek(spy, "and"), "identity") ?? peek(spy, "displayName");
  return [given, isJasmineSpy(spy) || isSinonSpy(spy) ? "" : peek(spy, "name")]
    .find((name): name is string => typeof name === "string" && !UNNAMED.test(name));
}

/** What a foreign matcher calls itself, and the values that it was made with. */
export function describeForeign(matcher: object): readonly [name: string, ...samples: unknown[]] {
  const { Bun } = globalThis as { Bun?: { inspect(value: unknown): string } };
  if (isOfBun(matcher)) return [Bun!.inspect(matcher)];
  const text = peek(matcher, "message") ?? peek(matcher, "representation");
  if (typeof text === "string") return [text];
  const { name } = classOf(matcher);
  const label = (peek(matcher, "inverse") === true ? "not." : "") +
    (name === "Object" ? "asymmetricMatch" : name);
  const sample = ["sample", "value", "expected", "expectedObject", "regexp"]
    .map((key) => peek(matcher, key)).find((part) => part !== undefined);
  return sample === undefined ? [label] : [label, sample];
}
