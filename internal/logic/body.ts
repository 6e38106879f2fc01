// Bodies are the functions of checks that the library calls: those of `allSatisfy`, `match.that`,
// `executeCheck`, `check.all` and polling. Only what a body throws counts, so one that answers as a
// predicate does has verified nothing.

import { isAssertionError, misuse } from "../base/errors.ts";
import { isObject, isThenable, peek, silence } from "../base/values.ts";
import { MATCHER } from "../inspect/matcher.ts";
import { sourceOf } from "../inspect/source.ts";
import { callBody, isWatched, Trace } from "./tracking.ts";
import { noteBodyFailure } from "./wrong_kind.ts";

export { callBody };

/** True on a chain that still lacks its check, and on a check that was not called. */
export const IS_UNFINISHED: unique symbol = Symbol.for("checkthat.isUnfinished");

export type Body = (...args: never[]) => unknown;

/** What takes a predicate, for those who gave one as a body. */
const FOR_PREDICATES: Readonly<Record<string, string>> = {
  "check.eventually": " To wait for a truthy value, use check.until.",
  allSatisfy: " For a predicate, use containsOnlyElementsThatMatch.",
};

/** Another library's assertion leaves no trace when it passes, so the source has to tell. */
const ASSERTS =
  /assert|\.should\b|\bthrow\b|(\b(expect(?!ed)\w*|should|ok|verify|invariant)|(\b|[a-z])[eE]quals?|(?<!JSON|Date)\.parse)\)?\s*\(|\bexpect\./;
/** Texts and comments, in which such a name means nothing. */
const PROSE = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[^]*?\*\//g;

export function showsAssertion(body: Body): boolean {
  return ASSERTS.test(sourceOf(body).replace(PROSE, ""));
}

export function refuseGenerator(name: string, body: Body): void {
  if (/Generator/.test(String(peek(body, Symbol.toStringTag)))) {
    misuse(`use ${name}`, "its body is a generator, so none of it runs. Remove the *.");
  }
}

export function refuseUnfinished(name: string, result: unknown): void {
  if (peek(result, IS_UNFINISHED) === true) {
    misuse(`use ${name}`, "its body returned an unfinished chain. End it with a call of a check.");
  }
}

/** One run of a body, on behalf of the function called `name`. */
export class BodyRun {
  readonly #trace = new Trace();

  constructor(readonly name: string, readonly body: Body, readonly args: [unknown?] = []) {}

  /** To follow a body costs too much for one that will not wait. */
  get isAsync(): boolean {
    return peek(this.body, Symbol.toStringTag) === "AsyncFunction";
  }

  /** Calls it so that soft checks in it are kept, as they are outside it. */
  callPlainly(): unknown {
    const { body, args } = this;
    return args.length === 0 ? body() : body(args[0] as never);
  }

  call(): unknown {
    return isWatched() ? callBody(() => this.callPlainly()) : this.callPlainly();
  }

  /** As `call`, but checks of concurrent tests are not taken for its own. `close` has to follow. */
  follow(throwsSoftChecks = true): unknown {
    return this.#trace.follow(() => this.callPlainly(), throwsSoftChecks);
  }

  close(): void {
    this.#trace.close();
  }

  /** Refuses the results which show that the body only looked like checking something. */
  requireChecks(result: unknown): void {
    if (result === undefined || peek(result, IS_UNFINISHED) === false) return;
    if (isObject(result)) {
      refuseUnfinished(this.name, result);
      if (peek(result, Symbol.toStringTag) !== undefined) refuseGenerator(this.name, this.body);
      if (peek(result, MATCHER) === true && this.#isPredicate(result)) {
        this.#refuse("returned a matcher", "isEqualTo(matcher)");
      }
    } else if (typeof result === "boolean") {
      // An async body that returns a chain gives the chain's value.
      if (!this.#trace.hasGiven(result)) this.#refuse("returned a boolean", "isTrue()");
    } else if (!result && this.#isPredicate(result)) {
      const shown = result === "" ? '""' : result === 0n ? "0n" : String(result);
      this.#refuse(`ran no check and returned ${shown}`, "isTruthy()");
    }
  }

  async awaitChecks(result: PromiseLike<unknown>): Promise<void> {
    const value = await result;
    // A finished chain gives its own value, which may be anything.
    if (peek(result, IS_UNFINISHED) !== false) this.requireChecks(value);
  }

  #isPredicate(result: unknown): boolean {
    return !this.#trace.hasChecked && !this.args.includes(result) && !showsAssertion(this.body);
  }

  #refuse(fault: string, example: string): never {
    return misuse(
      `use ${this.name}`,
      `its body ${fault}, which nothing reads. Write a check in it, such as ` +
        `check(value).${example}.${FOR_PREDICATES[this.name] ?? ""}`,
    );
  }
}

/** Runs a body that cannot be awaited on `value`, and gives its failure. Other errors go through. */
export function failureIn<Value>(
  name: string,
  body: (value: Value) => unknown,
  value?: Value,
): Error | undefined {
  const run = new BodyRun(name, body, [value]);
  let result: unknown;
  try {
    result = run.call();
  } catch (error) {
    return noteBodyFailure(asFailure(error));
  }
  if (isThenable(result)) {
    silence(result);
    misuse(
      `use ${name}`,
      "its body returned a promise, and it cannot wait. Await the values first.",
    );
  }
  run.requireChecks(result);
  return undefined;
}

/** Gives back a failed assertion, and throws all else on. */
export function asFailure(error: unknown): Error {
  if (isAssertionError(error)) return error;
  throw error;
}
