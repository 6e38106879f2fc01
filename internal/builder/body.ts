// Bodies are the functions of checks that the library calls: those of `allSatisfy`, `match.that`,
// `executeCheck`, `check.all` and polling. Only what a body throws counts, so one that answers as a
// predicate does may have verified nothing.

import { cannot, isAssertionError } from "../base/errors.ts";
import {
  hasMethod,
  isBuiltInIterator,
  isObject,
  isThenable,
  peek,
  silence,
  tryOrUndefined,
} from "../base/values.ts";
import { MATCHER } from "../inspect/classes.ts";
import { isIterator } from "../inspect/items/iteration.ts";
import type { Sequence } from "../inspect/items/sequence.ts";
import { type Context, internalContextOf } from "./context.ts";
import { doubt } from "./doubt.ts";
import { callBody, isWatched, Trace } from "./tracking.ts";
import { noteBodyFailure } from "./wrong_kind.ts";

/** True on a chain that still lacks its check, and on a check that was not called. */
export const IS_UNFINISHED: unique symbol = Symbol.for("checkthat.isUnfinished");

export type Body = (...args: never[]) => unknown;

/** The advice for a user who gave a predicate where a body of checks was needed. */
const FOR_PREDICATES: Readonly<Record<string, string>> = {
  "check.eventually": " To wait for a truthy value, use check.until.",
  allSatisfy: " For a predicate, use containsOnlyElementsThatMatch.",
};

const BOOLEAN = "a boolean";

/** "a function" or "an iterator", if `value` is work that has yet to be run. */
export function unrunWorkIn(value: unknown): string | undefined {
  if (typeof value === "function") return "a function";
  if (!hasMethod(value, "next") || isBuiltInIterator(value)) return undefined;
  return tryOrUndefined(() => isIterator(value as object)) ? "an iterator" : undefined;
}

export function refuseGenerator(name: string, body: Body): void {
  if (/Generator/.test(String(peek(body, Symbol.toStringTag)))) {
    cannot(`use ${name}`, "its body is a generator, so none of it runs. Remove the *.");
  }
}

export function refuseUnfinished(name: string, result: unknown): void {
  if (peek(result, IS_UNFINISHED) === true) {
    cannot(`use ${name}`, "its body returned an unfinished chain. End it with a call of a check.");
  }
}

/** One run of a body, on behalf of the function called `name`. */
export class BodyRun {
  readonly trace: Trace = new Trace();
  /** What the body returned, once `failure` has called it. */
  result: unknown = undefined;

  constructor(readonly name: string, readonly body: Body, readonly args: [unknown?] = []) {}

  /** Only async bodies are tracked across `await`, since that tracking is slow. */
  get isAsync(): boolean {
    return peek(this.body, Symbol.toStringTag) === "AsyncFunction";
  }

  /** Calls the body as ordinary code: a soft check in it is collected, and does not throw. */
  callPlainly(): unknown {
    const { body, args } = this;
    return args.length === 0 ? body() : body(args[0] as never);
  }

  call(): unknown {
    return isWatched() ? callBody(() => this.callPlainly()) : this.callPlainly();
  }

  /** As `call`, and counts only the body's own checks, also across `await`, until `close`. */
  callTracked(throwsSoftChecks = true): unknown {
    return this.trace.track(() => this.callPlainly(), throwsSoftChecks);
  }

  close(): void {
    this.trace.close();
  }

  /** Calls a body that cannot be awaited, and gives its failure. Other errors go through. */
  failure(): Error | undefined {
    try {
      this.result = this.call();
    } catch (error) {
      return asFailure(error);
    }
    if (!isThenable(this.result)) return undefined;
    silence(this.result);
    return cannot(
      `use ${this.name}`,
      "its body returned a promise, and it cannot wait. Await the values first.",
    );
  }

  /** `result` in words, if it suggests that the body answered a question and checked nothing. */
  answerIn(result: unknown): string | undefined {
    if (result === undefined || peek(result, IS_UNFINISHED) === false) return undefined;
    // An async body that returns a chain gives the chain's value.
    if (typeof result === "boolean") return this.trace.hasGiven(result) ? undefined : BOOLEAN;
    refuseUnfinished(this.name, result);
    if (this.trace.hasChecked || this.args.includes(result)) return undefined;
    if (!isObject(result)) return result ? undefined : result === "" ? '""' : String(result);
    refuseGenerator(this.name, this.body);
    return peek(result, MATCHER) === true ? "a matcher" : unrunWorkIn(result);
  }

  /** Why `result` makes the body doubtful, if it does. A boolean is a misuse. */
  doubtAbout(result: unknown): string | undefined {
    const answer = this.answerIn(result);
    return answer && doubtAboutAnswer(this.name, answer, answer === BOOLEAN);
  }

  async awaitDoubt(result: PromiseLike<unknown>): Promise<string | undefined> {
    const value = await result;
    // A finished chain gives its own value, which may be anything.
    return peek(result, IS_UNFINISHED) === false ? undefined : this.doubtAbout(value);
  }
}

/** Runs a body of checks on each item, until one fails. Doubts a body that reads as a predicate. */
export function firstFailure(
  context: Context<unknown>,
  items: Sequence,
  body: (item: unknown) => unknown,
): { index: number; failure: Error } | undefined {
  const { checkName } = internalContextOf(context), trace = new Trace();
  let failure: Error | undefined, answer: string | undefined, hasCheckedAndAnswered = false;
  const index = items.findIndex((item) => {
    const run = new BodyRun(checkName, body, [item]);
    if ((failure = run.failure()) !== undefined) return true;
    const given = run.answerIn(run.result);
    if (answer !== BOOLEAN) answer = given ?? answer;
    hasCheckedAndAnswered ||= given === BOOLEAN && run.trace.hasChecked;
    return false;
  });
  if (failure !== undefined) noteBodyFailure(context, failure);
  // A body that checks some items, as `(o) => o.url && check(o.url)…` does, is no predicate.
  const isBodyOfChecks = index >= 0 || trace.hasChecked;
  if (answer !== undefined && (!isBodyOfChecks || hasCheckedAndAnswered)) {
    doubt(context, doubtAboutAnswer(checkName, answer, answer === BOOLEAN && !isBodyOfChecks));
  }
  return failure && { index, failure };
}

function doubtAboutAnswer(name: string, answer: string, isMisuse: boolean): string {
  const fault = `its body returned ${answer}, which nothing reads.`;
  const example = `check(value).${answer === BOOLEAN ? "isTrue" : "isTruthy"}()`;
  const advice = `a check in it, such as ${example}.${FOR_PREDICATES[name] ?? ""}`;
  if (isMisuse) cannot(`use ${name}`, `${fault} Write ${advice}`);
  return `${fault} If that is to be judged or run, write ${advice} ` +
    "If the body has done its work, put it in braces, so that it returns nothing.";
}

/** Gives back a failed assertion, and throws all else on. */
export function asFailure(error: unknown): Error {
  if (isAssertionError(error)) return error;
  throw error;
}
