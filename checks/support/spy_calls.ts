// The calls that a spy has recorded, whichever library made it.

import { peek } from "../../internal/base/values.ts";

/** A spy or a stub of `@std/testing/mock`. */
export interface StdSpy<Args = unknown, Result = unknown> {
  /** Its calls. */
  readonly calls: readonly { readonly args: Args; readonly returned?: Result }[];
}

/** A mock of `node:test`, `bun:test`, Vitest or Jest. */
export interface RunnerMock<Recorded = unknown> {
  /** Its record. */
  readonly mock: { readonly calls: readonly Recorded[] };
}

/** The list of arguments that the spy `T` takes. */
export type ArgumentsOf<T> = 0 extends 1 & T ? unknown[]
  : T extends StdSpy<infer Args extends readonly unknown[]> ? Args
  : T extends RunnerMock<{ arguments: infer Args extends readonly unknown[] }> ? Args
  : T extends RunnerMock<infer Args extends readonly unknown[]> ? Args
  : never;

/** What the spy `T` returns. */
export type ResultOf<T> = T extends (...args: never[]) => infer Result ? Result
  : T extends StdSpy<unknown, infer Result> ? Result
  : unknown;

export interface Call {
  readonly args: readonly unknown[];
  /** A call that is still running has no ending. */
  readonly ending: "returned" | "threw" | undefined;
  readonly value: unknown;
}

function recordOf(spy: unknown): unknown[] | undefined {
  const calls = peek(peek(spy, "mock"), "calls") ??
    (typeof spy === "function" ? peek(spy, "calls") : undefined);
  return Array.isArray(calls) ? calls : undefined;
}

export function isSpy(value: unknown): boolean {
  return recordOf(value) !== undefined;
}

export function callsOf(spy: unknown): Call[] {
  const results = peek(peek(spy, "mock"), "results") as
    | { type: string; value: unknown }[]
    | undefined;
  return recordOf(spy)!.map((call, index): Call => {
    if (Array.isArray(call)) {
      const { type, value } = results?.[index] ?? {};
      const ending = type === "return" ? "returned" : type === "throw" ? "threw" : undefined;
      return { args: Array.from(call), ending, value };
    }
    const record = call as Record<string, unknown>;
    // `node:test` has every key on every call, and `@std/testing` only those that apply.
    const isNode = "arguments" in record;
    const hasThrown = isNode ? record.error !== undefined : "error" in record;
    return {
      args: Array.from((isNode ? record.arguments : record.args) as unknown[]),
      ending: hasThrown ? "threw" : "returned",
      value: hasThrown ? record.error : isNode ? record.result : record.returned,
    };
  });
}
