// A stream that is read only in part has to be cancelled, or it keeps the test alive. Each check
// that is called on it holds a claim, and the last one to end cancels it.

import type { Context } from "../../internal/api/extend.ts";
import { headStartOf, within } from "../../internal/api/chain.ts";
import { begunSequenceOf, isAsyncIterable } from "./async_sequence.ts";

/** How many checks have been called on a stream and have yet to end. */
const claims = new WeakMap<object, number>();

/** How many ready chunks are read before cancelling, so that a short stream reaches its end. */
const READ_AHEAD = 100;

class Claim {
  #isHeld = true;

  constructor(readonly stream: object) {
    claims.set(stream, (claims.get(stream) ?? 0) + 1);
  }

  stop(): void {
    void this.release(false);
  }

  /** With `mayBeCheckedAgain`, a short stream is read to its end and stays whole. */
  async release(mayBeCheckedAgain: boolean): Promise<void> {
    if (!this.#isHeld) return;
    this.#isHeld = false;
    const { stream } = this, sequence = begunSequenceOf(stream);
    claims.set(stream, claims.get(stream)! - 1);
    if (sequence === undefined || claims.get(stream)! > 0) return;
    if (mayBeCheckedAgain) {
      await within(0, sequence.has(sequence.items.length + READ_AHEAD).catch(() => {}));
    }
    if (claims.get(stream) === 0) await sequence.cancel();
  }
}

export function claimStream(value: unknown): Claim | undefined {
  return isAsyncIterable(value) ? new Claim(value) : undefined;
}

/** Gives what `read` does, and then cancels the checked value if it is a stream that is left open. */
export async function whileClaimed<Result>(
  context: Context<unknown>,
  read: () => Promise<Result>,
): Promise<Result> {
  const { value, isNegated = false } = context, headStart = headStartOf(context);
  const claim = headStart instanceof Claim ? headStart : claimStream(value);
  try {
    return await read();
  } finally {
    // Only a negated check passes on a part of a stream.
    await claim?.release(isNegated);
  }
}
