import { beginCheck, type Context, type Verdict } from "../../internal/api/extend.ts";
import type { Mode, On } from "../../internal/api/chain.ts";
import { hasMethod } from "../../internal/api/inspect.ts";
import type { Family } from "../support/family.ts";
import { asyncSequenceOf, isWebStream } from "./async_sequence.ts";
import { claimStream, whileClaimed } from "./stream_claims.ts";

/** The checks of an async iterable, such as a stream. */
export interface AsyncIterableChecks<T, M extends Mode> {
  /**
   * Reads it to its end, and goes on with an array of its items. Await the chain.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * await check(ReadableStream.from([1, 2])).whoseItems().containsExactly(1, 2);
   * ```
   */
  whoseItems(): On<
    (T extends AsyncIterable<infer Item> ? 0 extends 1 & T ? T : Item : never)[],
    M["later"]
  >;
}

async function whoseItems(context: Context<AsyncIterable<unknown>>): Promise<Verdict> {
  const sequence = asyncSequenceOf(context.value);
  await whileClaimed(context, () => sequence.has(Infinity));
  return beginCheck(context).navigateTo(sequence.items.slice(), "items");
}

export const asyncIterableChecks: Family = {
  kind: {
    words: "an async iterable",
    accepts: (value) => hasMethod(value, Symbol.asyncIterator) || isWebStream(value),
  },
  checks: { whoseItems },
  headStart: { whoseItems: claimStream },
  surplusAdvice: { whoseItems: "Write whoseItems().containsExactly(...items)." },
};
