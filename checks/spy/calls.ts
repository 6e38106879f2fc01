// The calls that a spy has recorded, whichever library made it.

import {
  isJasmineSpy,
  isSinonSpy,
  isThenable,
  peek,
  recordedCallsOf,
} from "../../internal/api/inspect.ts";
import type { Fields } from "../../internal/api/inspect.ts";

/**
 * A spy or a stub of `@std/testing/mock`.
 * @internal
 */
export interface StdSpy<Args = unknown, Result = unknown> {
  /** Its calls. */
  readonly calls: readonly { readonly args: Args; readonly returned?: Result }[];
}

/**
 * A mock of `node:test`, `bun:test`, Vitest or Jest.
 * @internal
 */
export interface RunnerMock<Recorded = unknown> {
  /** Its record. */
  readonly mock: { readonly calls: readonly Recorded[] };
}

/**
 * The list of arguments that the spy or function `T` takes, in any of its last four overloads.
 * @internal
 */
export type ArgumentsOf<T> = 0 extends 1 & T ? unknown[]
  : T extends StdSpy<infer Args extends readonly unknown[]> ? Args
  : T extends RunnerMock<{ arguments: infer Args extends readonly unknown[] }> ? Args
  : T extends RunnerMock<infer Args extends readonly unknown[]> ? Args
  : T extends {
    (...args: infer First): unknown;
    (...args: infer Second): unknown;
    (...args: infer Third): unknown;
    (...args: infer Fourth): unknown;
  } ? First | Second | Third | Fourth
  : T extends null | undefined ? never
  : unknown[];

/**
 * What the spy `T` returns.
 * @internal
 */
export type ResultOf<T> = T extends (...args: never[]) => infer Result ? Result
  : T extends StdSpy<unknown, infer Result> ? Result
  : unknown;

export interface Call {
  /** Counted from 1. */
  readonly number: number;
  readonly args: readonly unknown[];
  /** A call that is still running has no ending. */
  readonly ending: "returned" | "threw" | "resolved with" | "rejected with" | undefined;
  readonly value: unknown;
}

type Recorded = Omit<Call, "number">;

/** What a call of a Jasmine spy threw. Jasmine records only that the call did not return. */
export const UNRECORDED_ERROR: unique symbol = Symbol("an error that Jasmine does not record");

/** The arguments of each call, which is all that most checks need. */
export function argumentListsOf(spy: unknown): readonly (readonly unknown[])[] {
  if (isSinonSpy(spy)) return spy.args;
  const calls = recordedCallsOf(spy) as Fields[];
  const lists = Array.isArray(calls[0]) ? calls : calls.map((call) => call.arguments ?? call.args);
  return lists as unknown[][];
}

function ended(args: unknown, hasThrown: boolean, thrown: unknown, result: unknown): Recorded {
  return {
    args: Array.from(args as unknown[]),
    ending: hasThrown ? "threw" : "returned",
    value: hasThrown ? thrown : result,
  };
}

function readCall(call: unknown, result: unknown): Recorded {
  if (Array.isArray(call)) {
    const type = peek(result, "type");
    const ending = type === "return" ? "returned" : type === "throw" ? "threw" : undefined;
    return { args: Array.from(call), ending, value: peek(result, "value") };
  }
  const record = call as Fields, { args, error } = record;
  if ("invocationOrder" in record) {
    return ended(args, !("returnValue" in record), UNRECORDED_ERROR, record.returnValue);
  }
  // `node:test` has every key on every call, and `@std/testing` only those that apply.
  if ("arguments" in record) {
    return ended(record.arguments, error !== undefined, error, record.result);
  }
  if ("throws" in record) {
    return ended(args, record.throws === true, record.thrown, record.returned);
  }
  return ended(args, "error" in record, error, record.returned);
}

export function callsOf(spy: unknown): Call[] {
  const results = peek(peek(spy, "mock"), "results");
  const calls = isSinonSpy(spy)
    ? spy.args.map((args, at): Recorded =>
      at < spy.returnValues.length
        ? ended(args, spy.exceptions[at] !== undefined, spy.exceptions[at], spy.returnValues[at])
        : { args: Array.from(args), ending: undefined, value: undefined }
    )
    : recordedCallsOf(spy)!.map((call, index) => readCall(call, peek(results, index)));
  return calls.map((call, index) => ({ number: index + 1, ...call }));
}

/**
 * The place of a spy's `first` call, if it had one, among the calls of all spies that share its
 * `counter`. Undefined for a spy that records no order.
 */
export function callOrderOf(
  spy: unknown,
): { counter: unknown; first?: number | undefined } | undefined {
  if (isJasmineSpy(spy)) {
    return { counter: "Jasmine", first: spy.calls.all()[0]?.invocationOrder as number | undefined };
  }
  const isSinon = isSinonSpy(spy);
  const order = isSinon ? peek(spy, "callIds") : peek(peek(spy, "mock"), "invocationCallOrder");
  if (!Array.isArray(order)) return undefined;
  // Newer versions of Sinon have a separate counter for each sandbox.
  return { counter: isSinon ? peek(spy, "sinonContext") ?? "Sinon" : "runner", first: order[0] };
}

export function isPromised({ ending, value }: Call): boolean {
  return ending === "returned" && isThenable(value);
}

/** The calls once their promises have settled, or as soon as one resolves with a wanted value. */
export function settled(
  calls: readonly Call[],
  isWanted: (value: unknown) => boolean,
): Promise<Call[]> {
  const known = [...calls];
  return new Promise((resolve, reject) => {
    const waits = calls.filter(isPromised).map((call) =>
      Promise.resolve(call.value).then((value) => {
        known[call.number - 1] = { ...call, ending: "resolved with", value };
        if (isWanted(value)) resolve(known);
      }, (value) => void (known[call.number - 1] = { ...call, ending: "rejected with", value }))
    );
    Promise.all(waits).then(() => resolve(known), reject);
  });
}
