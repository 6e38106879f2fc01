// Work that the user has to await. If nobody does, the run fails.

import { CheckUsageError } from "../base/errors.ts";
import { silence } from "../base/values.ts";
import { clip, leftOut } from "../message/values/escape.ts";
import { MOST_LISTED } from "../message/details.ts";
import { plainMessage } from "../message/failure.ts";
import { atEndOfTest, type Watch } from "../runners/leftovers.ts";
import { tellRunnerOfCheck } from "../runners/check_count.ts";
import { type CallSite, locationOf, pointAt } from "./call_site.ts";

/**
 * Not a subclass of Promise: `await` and some runners read a native promise without calling its
 * `then`, and that call is how it is known to be awaited.
 */
export class Pending<Result> implements Promise<Result> {
  readonly [Symbol.toStringTag]: string = "Promise";
  readonly #promise: Promise<Result>;
  #failure: { error: unknown } | undefined;
  #isClaimed = false;
  readonly #watch: Watch;
  /** Where no runner can be told, a failure that nobody awaits becomes an unhandled rejection. */
  readonly #unhandledFailure: Promise<unknown>;

  constructor(promise: Promise<Result>, readonly site: CallSite) {
    this.#promise = promise.catch((error) => {
      this.#failure = { error };
      throw pointAt(error, site);
    });
    this.#watch = atEndOfTest<Pending<unknown>>(this, forgottenAwaitError);
    this.#unhandledFailure = this.#promise.catch(() => {
      if (!this.#watch.isHeard && !this.#isClaimed) throw forgottenAwaitError([this]);
    });
    tellRunnerOfCheck();
  }

  get isClaimed(): boolean {
    return this.#isClaimed;
  }

  /** Marks this as awaited. The caller now has to handle the outcome. */
  claim(): Promise<Result> {
    this.#isClaimed = true;
    this.#watch.end();
    if (!this.#watch.isHeard) silence(this.#unhandledFailure);
    return this.#promise;
  }

  describe(): string {
    const outcome = this.#failure && ` It failed: ${clip(plainMessage(this.#failure.error), 300)}`;
    return `The check on ${locationOf(this.site)} was never awaited.${outcome ?? ""}`;
  }

  then<A = Result, B = never>(
    onPass?: ((value: Result) => A | PromiseLike<A>) | null,
    onFail?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.claim().then(onPass, onFail);
  }

  catch<B = never>(onFail?: ((error: unknown) => B | PromiseLike<B>) | null): Promise<Result | B> {
    return this.claim().catch(onFail);
  }

  finally(onEnd?: (() => void) | null): Promise<Result> {
    return this.claim().finally(onEnd);
  }
}

function forgottenAwaitError(dropped: [Pending<unknown>, ...Pending<unknown>[]]): Error {
  const lines = dropped.slice(0, MOST_LISTED).map((pending) => pending.describe());
  if (dropped.length > MOST_LISTED) lines.push(leftOut(dropped.length - MOST_LISTED, "item"));
  const advice = "An await is missing. Put it at the head of the chain.";
  return pointAt(new CheckUsageError([advice, ...lines].join("\n")), dropped[0].site);
}
