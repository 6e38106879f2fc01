// `check.eventually` and `check.consistently`.

import { refuse, requireAmount, requireFunction, requireOptions } from "../base/arguments.ts";
import { now, sleep, within } from "../base/clock.ts";
import { isAssertionError, stopOf } from "../base/errors.ts";
import { isThenable } from "../base/values.ts";
import { awaitChecksIn, callBody, requireChecksIn } from "../logic/body.ts";
import type { Failure } from "../message/compose.ts";
import { duration } from "../message/duration.ts";
import { clip } from "../message/escape.ts";
import { Printer } from "../message/printer.ts";
import type { RunnerView } from "../message/runner_view.ts";
import { locationOf } from "./call_site.ts";

/** How a body is tried again and again. */
export interface PollingOptions {
  /** Milliseconds between tries. The default is 20. */
  readonly interval?: number;
  /** Advances fake timers by the given milliseconds, in place of waiting between tries. */
  readonly tick?: (milliseconds: number) => unknown;
}

/** The options of `check.eventually`. */
export interface EventuallyOptions extends PollingOptions {
  /** Milliseconds until it gives up. The default is 1000. */
  readonly timeout?: number;
}

/** The options of `check.consistently`. */
export interface ConsistentlyOptions extends PollingOptions {
  /** For how many milliseconds the body has to pass. The default is 100. */
  readonly during?: number;
}

type Outcome = { readonly error: unknown } | "passed";

/** How long past its end `consistently` waits for a try that is under way. */
const GRACE = 1000;
/** While a try is under way, the real time between two ticks. */
const TICK_PAUSE = 10;

class Poll {
  tries = 0;
  readonly #interval: number;
  readonly #tick: PollingOptions["tick"];
  readonly #start = now();
  /** The sum of the pauses, which ends the poll where the clock itself is faked. */
  #paused = 0;

  constructor(
    readonly name: string,
    readonly body: () => unknown,
    readonly span: number,
    { interval = 20, tick }: PollingOptions,
  ) {
    requireFunction(name, body);
    requireAmount(name, "a time", span);
    requireAmount(name, "an interval", interval);
    if (tick !== undefined && typeof tick !== "function") refuse(name, "a function for tick", tick);
    this.#interval = interval;
    this.#tick = tick;
  }

  /** Real time counts under fake timers too, so the deadline holds whatever they do. */
  get #realLeft(): number {
    return this.span - (now() - this.#start);
  }

  get left(): number {
    return Math.min(this.#realLeft, this.span - this.#paused);
  }

  /** One try, or undefined if it has not ended `grace` milliseconds after the deadline. */
  async attempt(grace: number): Promise<Outcome | undefined> {
    this.tries++;
    const running = this.#run();
    let outcome: Outcome | undefined;
    // The body may be waiting for a fake timer.
    while (this.#tick !== undefined && outcome === undefined && this.left > 0) {
      outcome = await within(TICK_PAUSE, running);
      if (outcome === undefined) await this.pause();
    }
    const patience = this.#tick === undefined ? this.#realLeft : Math.min(this.#realLeft, GRACE);
    outcome ??= await within(Math.max(0, patience) + grace, running);
    const stop = typeof outcome === "object" ? stopOf(outcome.error) : undefined;
    if (stop === "misuse" || stop === "assumption") throw (outcome as { error: unknown }).error;
    return outcome;
  }

  async #run(): Promise<Outcome> {
    try {
      const result = callBody(this.body);
      if (isThenable(result)) await awaitChecksIn(this.name, result);
      else requireChecksIn(this.name, result);
      return "passed";
    } catch (error) {
      return { error };
    }
  }

  async pause(): Promise<void> {
    const step = Math.max(0, Math.min(this.#interval, this.left));
    this.#paused += step;
    if (this.#tick === undefined) return await sleep(step);
    await within(Math.max(0, this.#realLeft), Promise.resolve(this.#tick(step)));
    await sleep(0);
  }

  get triesInWords(): string {
    return this.tries === 1 ? "1 try" : `${this.tries} tries`;
  }
}

function failureWith(sentence: string, error: unknown): Failure {
  if (!isAssertionError(error)) {
    return {
      message: `${sentence} threw:\n\t${new Printer().inline(error)}`,
      options: { cause: error },
    };
  }
  const { actual, expected, showDiff } = error as Error & RunnerView;
  const isOurs = stopOf(error) === "failure";
  return {
    message: `${sentence} failed on ${locationOf(error)}\n${
      isOurs ? error.message : clip(error.message, 3500)
    }`,
    view: isOurs ? { actual, expected, showDiff } : undefined,
  };
}

export function eventually(
  body: () => unknown,
  options: EventuallyOptions,
): Promise<Failure | undefined> {
  requireOptions("check.eventually", options, ["timeout", "interval", "tick"]);
  return untilItPasses(new Poll("check.eventually", body, options.timeout ?? 1000, options));
}

async function untilItPasses(poll: Poll): Promise<Failure | undefined> {
  let last: { error: unknown } | undefined;
  while (true) {
    const outcome = await poll.attempt(0);
    if (outcome === "passed") return undefined;
    last = outcome ?? last;
    if (outcome !== undefined && poll.left > 0) {
      await poll.pause();
      continue;
    }
    const sentence = `The checks did not pass within ${
      duration(poll.span)
    } (${poll.triesInWords}).`;
    if (outcome !== undefined) return failureWith(`${sentence} The last try`, outcome.error);
    const hung = `${sentence} The last try had not ended.`;
    return last ? failureWith(`${hung} The one before`, last.error) : { message: hung };
  }
}

export function consistently(
  body: () => unknown,
  options: ConsistentlyOptions,
): Promise<Failure | undefined> {
  requireOptions("check.consistently", options, ["during", "interval", "tick"]);
  return whileItPasses(new Poll("check.consistently", body, options.during ?? 100, options));
}

async function whileItPasses(poll: Poll): Promise<Failure | undefined> {
  while (true) {
    const outcome = await poll.attempt(GRACE);
    if (outcome !== "passed") {
      const sentence = `The checks did not hold for ${duration(poll.span)}. Try ${poll.tries}`;
      return outcome
        ? failureWith(sentence, outcome.error)
        : { message: `${sentence} did not end.` };
    }
    if (poll.left <= 0) return undefined;
    await poll.pause();
  }
}
