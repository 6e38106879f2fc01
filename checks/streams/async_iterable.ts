import { beginCheck, type Context, doubt, guard, type Verdict } from "../../internal/api/extend.ts";
import type { Mode, On } from "../../internal/api/chain.ts";
import type { Family } from "../support/family.ts";
import { asyncSequenceOf, begunSequenceOf, isAsyncIterable } from "./async_sequence.ts";
import { claimStream, whileClaimed } from "./stream_claims.ts";

/** The checks of an async iterable, such as a stream. */
export interface AsyncIterableChecks<T, M extends Mode> {
  /**
   * Reads it to its end, and goes on with an array of its items. Await the chain.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * await check(ReadableStream.from([1, 2])).whoseItems().containsExactly(1, 2);
   * await check(ReadableStream.from([1, 2, 3])).whoseItems(2).containsExactly(1, 2);
   * ```
   *
   * @param count The most items to read. The iteration is then ended, as `break` would end it.
   */
  whoseItems(count?: number): On<
    (T extends AsyncIterable<infer Item> ? 0 extends 1 & T ? T : Item : never)[],
    M["later"]
  >;
}

async function whoseItems(
  context: Context<AsyncIterable<unknown>>,
  ...[count]: [count?: number]
): Promise<Verdict> {
  if (count !== undefined) guard.count(context, count);
  if (count === 0) {
    doubt(
      context,
      "with a count of 0 it reads nothing. For all items, leave the count out. To see that there is " +
        "none, write whoseItems(1).isEmpty().",
    );
  }
  const sequence = asyncSequenceOf(context.value);
  await whileClaimed(context, () => sequence.has((count ?? Infinity) - 1));
  // An iterable that starts anew for each check has no other reader to wait for.
  if (begunSequenceOf(context.value) !== sequence) await sequence.cancel();
  return beginCheck(context).navigateTo(sequence.items.slice(0, count), "items");
}

export const asyncIterableChecks: Family = {
  kinds: [{ words: "an async iterable", accepts: isAsyncIterable }],
  checks: { whoseItems },
  optional: { whoseItems: 1 },
  headStart: { whoseItems: claimStream },
  surplusAdvice: { whoseItems: "Write whoseItems().containsExactly(...items)." },
};
