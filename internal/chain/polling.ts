// `check.eventually`, `check.until` and `check.consistently`.

import { refuse, requireAmount, requireFunction, requireOptions } from "../base/arguments.ts";
import { isAssertionError, stopOf } from "../base/errors.ts";
import { isThenable, peek } from "../base/values.ts";
import { type Body, BodyRun, refuseGenerator, refuseUnfinished } from "../builder/body.ts";
import type { Settings } from "../builder/context.ts";
import { duration } from "../message/values/duration.ts";
import { clip, visible } from "../message/values/escape.ts";
import { cutToRows } from "../message/layout/fitting.ts";
import { type Failure, failureIn, failureSaying } from "../message/failure.ts";
import { detail, lineOf } from "../message/lines.ts";
import { Printer } from "../message/values/printer.ts";
import type { Print } from "../message/report.ts";
import { now, sleep, within } from "../runners/clock.ts";
import { locationOf } from "./call_site.ts";

/** How a body is tried again and again. */
export interface PollingOptions {
  /** Milliseconds between tries. The default is 20. */
  readonly interval?: number | undefined;
  /** Advances fake timers by the given milliseconds, in place of waiting between tries. */
  readonly tick?: ((milliseconds: number) => unknown) | undefined;
}

/** The options of `check.eventually` and `check.until`. */
export interface EventuallyOptions extends PollingOptions {
  /** Milliseconds until it gives up. The default is 1000. */
  readonly timeout?: number | undefined;
}

/** The options of `check.consistently`. */
export interface ConsistentlyOptions extends PollingOptions {
  /** For how many milliseconds the body has to pass. The default is 100. */
  readonly during?: number | undefined;
}

export interface PollEnd {
  readonly failure?: Failure;
  /** Why the polling is doubtful, although it passed. */
  readonly doubt?: string | undefined;
  /** What `check.until` waited for. */
  readonly value?: unknown;
}

type Outcome = { readonly error: unknown } | Passed;

interface Passed {
  readonly value: unknown;
  readonly doubt?: string | undefined;
}

/** Turns what a body returned into the outcome of its try. */
type Reading = (run: BodyRun, result: unknown) => Promise<Passed>;

/** How long past its end `consistently` waits for a try that is under way. */
const GRACE = 1000;
/** While a try is under way, the real time between two ticks. */
const TICK_PAUSE = 10;

class Poll {
  tries = 0;
  /** For how many milliseconds it goes on. */
  readonly span: number;
  readonly print: Print;
  readonly #interval: number;
  readonly #tick: PollingOptions["tick"];
  readonly #start = now();
  /** The fake time that `tick` has been asked for, which counts towards the deadline. */
  #ticked = 0;

  constructor(
    readonly name: string,
    readonly body: Body,
    readonly read: Reading,
    limit: "timeout" | "during",
    options: EventuallyOptions & ConsistentlyOptions,
    { polling, style }: Settings,
  ) {
    requireOptions(name, options, [limit, "interval", "tick"]);
    const { interval = polling.interval, tick } = options;
    const span = this.span = options[limit] ?? polling[limit];
    this.print = (value) => new Printer(style).inline(value);
    requireFunction(name, body);
    refuseGenerator(name, body);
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
    return Math.min(this.#realLeft, this.span - this.#ticked);
  }

  /** One try, or undefined if it has not ended `grace` milliseconds after the deadline. */
  async attempt(grace: number): Promise<Outcome | undefined> {
    this.tries++;
    const run = new BodyRun(this.name, this.body);
    try {
      const outcome = await this.#wait(this.#outcomeOf(run), grace);
      const error = outcome && "error" in outcome ? outcome.error : undefined;
      if (stopOf(error) === "misuse" || stopOf(error) === "assumption") throw error;
      return outcome;
    } finally {
      run.close();
    }
  }

  async #wait(running: Promise<Outcome>, grace: number): Promise<Outcome | undefined> {
    let outcome: Outcome | undefined;
    // The body may be waiting for a fake timer.
    while (this.#tick !== undefined && outcome === undefined && this.left > 0) {
      outcome = await within(TICK_PAUSE, running);
      if (outcome === undefined) await this.pause();
    }
    const patience = this.#tick === undefined ? this.#realLeft : Math.min(this.#realLeft, GRACE);
    return outcome ?? await within(Math.max(0, patience) + grace, running);
  }

  async #outcomeOf(run: BodyRun): Promise<Outcome> {
    try {
      return await this.read(run, run.follow());
    } catch (error) {
      return { error };
    }
  }

  async pause(): Promise<void> {
    const step = Math.max(0, Math.min(this.#interval, this.left));
    if (this.#tick === undefined) return await sleep(step);
    this.#ticked += step;
    await within(Math.max(0, this.#realLeft), Promise.resolve(this.#tick(step)));
    await sleep(0);
  }

  get triesInWords(): string {
    return this.tries === 1 ? "1 try" : `${this.tries} tries`;
  }
}

/** `sentence`, without its full stop, and then how `theTry` went wrong. */
function endWith(sentence: string, theTry: string, outcome: Outcome, print: Print): PollEnd {
  if ("value" in outcome) {
    return { failure: failureSaying(`${sentence}. ${theTry} gave ${print(outcome.value)}.`) };
  }
  const { error } = outcome;
  if (!isAssertionError(error)) {
    const isError = typeof peek(error, "message") === "string";
    const text = isError ? `${peek(error, "name")}: ${peek(error, "message")}` : print(error);
    const [first, ...rest] = clip(text, 1000).split(/\r?\n/).map(visible);
    const lines = [
      lineOf("sentence", `${sentence}. ${theTry} threw ${first}`),
      ...cutToRows(rest.map(detail), 15),
    ];
    return { failure: { lines, options: { cause: error } } };
  }
  const inner = failureIn(stopOf(error) ? error : { message: clip(error.message, 3500) });
  const [first, ...rest] = inner.lines;
  const lines = [
    lineOf("sentence", `${sentence}: ${first!.text}`),
    ...rest,
    lineOf("sentence", `${theTry} failed on ${locationOf(error)}`),
  ];
  return { failure: { ...inner, lines, linesWithoutFacts: undefined, options: undefined } };
}

const asChecks: Reading = async (run, result) => ({
  value: undefined,
  doubt: isThenable(result) ? await run.awaitDoubt(result) : run.doubtAbout(result),
});

const asValue: Reading = async ({ name }, result) => {
  const value = isThenable(result) ? await result : result;
  refuseUnfinished(name, value);
  return { value };
};

export function eventually(
  body: Body,
  options: EventuallyOptions,
  settings: Settings,
): Promise<PollEnd> {
  const poll = new Poll("check.eventually", body, asChecks, "timeout", options, settings);
  return retry(poll, () => true, "The checks did not pass");
}

export function until(
  body: Body,
  options: EventuallyOptions,
  settings: Settings,
): Promise<PollEnd> {
  const poll = new Poll("check.until", body, asValue, "timeout", options, settings);
  return retry(poll, Boolean, "The body gave no truthy value");
}

async function retry(
  poll: Poll,
  isWanted: (value: unknown) => boolean,
  fault: string,
): Promise<PollEnd> {
  let last: Outcome | undefined;
  while (true) {
    const outcome = await poll.attempt(0);
    if (outcome !== undefined && "value" in outcome && isWanted(outcome.value)) return outcome;
    last = outcome ?? last;
    if (outcome !== undefined && poll.left > 0) {
      await poll.pause();
      continue;
    }
    const sentence = `${fault} within ${duration(poll.span)} (${poll.triesInWords})`;
    if (outcome !== undefined) return endWith(sentence, "The last try", outcome, poll.print);
    const hung = `${sentence}. The last try had not ended`;
    return last
      ? endWith(hung, "The one before", last, poll.print)
      : { failure: failureSaying(`${hung}.`) };
  }
}

export function consistently(
  body: Body,
  options: ConsistentlyOptions,
  settings: Settings,
): Promise<PollEnd> {
  return whileItPasses(new Poll("check.consistently", body, asChecks, "during", options, settings));
}

async function whileItPasses(poll: Poll): Promise<PollEnd> {
  let doubt: string | undefined;
  while (true) {
    const outcome = await poll.attempt(GRACE);
    if (outcome === undefined || "error" in outcome) {
      const sentence = `The checks did not hold for ${duration(poll.span)}`;
      return outcome
        ? endWith(sentence, `Try ${poll.tries}`, outcome, poll.print)
        : { failure: failureSaying(`${sentence}. Try ${poll.tries} did not end.`) };
    }
    doubt ??= outcome.doubt;
    if (poll.left <= 0) return { doubt };
    await poll.pause();
  }
}
