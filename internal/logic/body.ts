// Bodies are the functions of checks that the library calls and whose failure it must see:
// those of `allSatisfy`, `match.that`, `executeCheck`, `checkCode` and `eventually`. A soft check
// inside one therefore throws, and to know that it is inside it needs a mark that survives `await`.

import { isAssertionError, misuse } from "../base/errors.ts";
import { builtinModule } from "../base/runtime.ts";
import { IS_PENDING, isThenable, peek, silence } from "../base/values.ts";

/** True on a chain that still lacks its check, and on a check that was not called. */
export const IS_UNFINISHED: unique symbol = Symbol.for("checkthat.isUnfinished");

interface Storage {
  run<Result>(mark: number, body: () => Result): Result;
  getStore(): number | undefined;
}

let storage: Storage | undefined;
let lastMark = 0;
let softScopes = 0;

function newStorage(): Storage {
  const hooks = builtinModule<{ AsyncLocalStorage: new () => Storage }>("node:async_hooks");
  if (hooks !== undefined) return new hooks.AsyncLocalStorage();
  let current: number | undefined;
  return {
    getStore: () => current,
    run(mark, body) {
      const outer = current;
      current = mark;
      try {
        return body();
      } finally {
        current = outer;
      }
    },
  };
}

/** Marks bodies until it is closed, and tells whether the caller is in one that began since. */
export function watchBodies(): { isInBody(): boolean; close(): void } {
  const since = lastMark;
  softScopes++;
  return { isInBody: () => (storage?.getStore() ?? 0) > since, close: () => void softScopes-- };
}

export function callBody<Result>(body: () => Result): Result {
  return softScopes === 0 ? body() : (storage ??= newStorage()).run(++lastMark, body);
}

/** Refuses the results which show that a body only looked like checking something. */
export function requireChecksIn(name: string, result: unknown): void {
  if (typeof result === "boolean") {
    misuse(
      `use ${name}`,
      "its body returned a boolean, which nothing reads. Write a check in it, such as " +
        "check(value).isTrue().",
    );
  }
  if (peek(result, IS_UNFINISHED) === true) {
    misuse(`use ${name}`, "its body returned an unfinished chain. End it with a call of a check.");
  }
}

/** The same for a body that returned a thenable. A chain's own value may well be a boolean. */
export async function awaitChecksIn(name: string, result: PromiseLike<unknown>): Promise<void> {
  const value = await result;
  if (peek(result, IS_PENDING) === undefined) requireChecksIn(name, value);
}

/** Runs a body that cannot be awaited, and gives its failure. Other errors go through. */
export function failureIn(name: string, body: () => unknown): Error | undefined {
  let result: unknown;
  try {
    result = callBody(body);
  } catch (error) {
    return asFailure(error);
  }
  if (isThenable(result)) {
    silence(result);
    misuse(
      `use ${name}`,
      "its body returned a promise, and it cannot wait. Await the values first.",
    );
  }
  requireChecksIn(name, result);
  return undefined;
}

/** Gives back a failed assertion, and throws all else on. */
export function asFailure(error: unknown): Error {
  if (isAssertionError(error)) return error;
  throw error;
}
