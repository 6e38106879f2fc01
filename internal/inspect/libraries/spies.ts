// Recognizes the spies of test runners and mocking libraries.

import { type Fields, hasMethod, peek } from "../../base/values.ts";

/** Where `fn` of `@std/expect` keeps its record. */
const STD_EXPECT = Symbol.for("@MOCK");

/** Sinon adds to `args` when a call starts, and to the other two lists when it ends. */
export interface SinonSpy {
  readonly args: unknown[][];
  readonly returnValues: unknown[];
  readonly exceptions: unknown[];
}

export function isSinonSpy(value: unknown): value is SinonSpy {
  return peek(value, "isSinonProxy") === true && hasMethod(value, "getCalls");
}

export function isJasmineSpy(value: unknown): value is { calls: { all(): Fields[] } } {
  const calls = typeof value === "function" ? peek(value, "calls") : undefined;
  return hasMethod(calls, "all") && hasMethod(calls, "mostRecent");
}

/**
 * `node:test` and `@std` record a call when it ends, and nothing that tells when it started. So their
 * recursive calls are listed innermost first.
 */
export function recordedCallsOf(spy: unknown): unknown[] | undefined {
  const calls = peek(peek(spy, "mock") ?? peek(spy, STD_EXPECT), "calls") ??
    (isJasmineSpy(spy) ? spy.calls.all() : typeof spy === "function" && peek(spy, "calls"));
  return Array.isArray(calls) ? calls : undefined;
}

export function isSpy(value: unknown): boolean {
  return isSinonSpy(value) || recordedCallsOf(value) !== undefined;
}
