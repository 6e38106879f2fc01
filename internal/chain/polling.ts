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

export type PollKind = "eventually" | "until" | "consistently";

export interface PollEnd {
  readonly failure?: Failure;
  /** Why the polling is doubtful, although it passed. */
  readonly doubt?: string | undefined;
  /** What `check.until` waited for. */
  readonly value?: unknown;
}

/** How one try ended. Only that of `check.until` has a value. */
type Outcome = { readonly error: unknown } | Omit<PollEnd, "failure">;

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
    readonly kind: PollKind,
    readonly body: Body,
    options: EventuallyOptions & ConsistentlyOptions,
    { polling, style }: Settings,
  ) {
    const name = `check.${kind}`, limit = kind === "consistently" ? "during" : "timeout";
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
    const run = new BodyRun(`check.${this.kind}`, this.body);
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
      const result = run.callTracked();
      if (this.kind !== "until") {
        return {
          doubt: isThenable(result) ? await run.awaitDoubt(result) : run.doubtAbout(result),
        };
      }
      const value = isThenable(result) ? await result : result;
      refuseUnfinished(run.name, value);
      return { value };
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
}

/** `sentence`, without its full stop, and then how the try that is called `tryName` went wrong. */
function endWith(sentence: string, tryName: string, outcome: Outcome, print: Print): PollEnd {
  if (!("error" in outcome)) {
    return { failure: failureSaying(`${sentence}. ${tryName} gave ${print(outcome.value)}.`) };
  }
  const { error } = outcome;
  if (!isAssertionError(error)) {
    const isError = typeof peek(error, "message") === "string";
    const text = isError ? `${peek(error, "name")}: ${peek(error, "message")}` : print(error);
    const [first, ...rest] = clip(text, 1000).split(/\r?\n/).map(visible);
    const lines = [
      lineOf("sentence", `${sentence}. ${tryName} threw ${first}`),
      ...cutToRows(rest.map(detail), 15),
    ];
    return { failure: { lines, options: { cause: error } } };
  }
  const inner = failureIn(stopOf(error) ? error : { message: clip(error.message, 3500) });
  const [first, ...rest] = inner.lines;
  const lines = [
    lineOf("sentence", `${sentence}: ${first!.text}`),
    ...rest,
    lineOf("sentence", `${tryName} failed on ${locationOf(error)}`),
  ];
  return { failure: { ...inner, lines, linesWithoutFacts: undefined, options: undefined } };
}

/** Refuses wrong arguments at once, and then tries `body` again and again. */
export function startPolling(
  kind: PollKind,
  body: Body,
  options: object,
  settings: Settings,
): Promise<PollEnd> {
  const poll = new Poll(kind, body, options, settings);
  return kind === "consistently" ? whileItPasses(poll) : untilItPasses(poll);
}

async function untilItPasses(poll: Poll): Promise<PollEnd> {
  const needsValue = poll.kind === "until";
  let last: Outcome | undefined, outcome: Outcome | undefined;
  while ((outcome = await poll.attempt(0)) !== undefined) {
    if (!("error" in outcome) && (!needsValue || outcome.value)) return outcome;
    last = outcome;
    if (poll.left <= 0) break;
    await poll.pause();
  }
  const fault = needsValue ? "The body gave no truthy value" : "The checks did not pass";
  const tries = poll.tries === 1 ? "1 try" : `${poll.tries} tries`;
  const sentence = `${fault} within ${duration(poll.span)} (${tries})`;
  if (outcome !== undefined) return endWith(sentence, "The last try", outcome, poll.print);
  const hung = `${sentence}. The last try had not ended`;
  if (last === undefined) return { failure: failureSaying(`${hung}.`) };
  return endWith(hung, "The one before", last, poll.print);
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
