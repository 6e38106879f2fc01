// Knows which body the running code is in, and what has been checked there. To know that across
// `await`, and beside concurrent tests, it needs the runtime's AsyncLocalStorage.

import { builtinModule } from "../base/runtime.ts";
import { tryOrUndefined } from "../base/values.ts";

/** When a check last ended, and when an awaited one last gave each boolean, as counted by `clock`. */
class Times {
  check = 0;
  true = 0;
  false = 0;
}

interface Frame {
  readonly outer: Frame | undefined;
  /** The start of the innermost body in which soft checks have to throw. */
  readonly bodyStart: number;
  readonly times: Times;
}

interface Storage {
  run<Result>(frame: Frame, body: () => Result): Result;
  getStore(): Frame | undefined;
  disable?(): void;
}

const anywhere = new Times();
/** Goes up by one for each check that ends and each body that starts. */
let clock = 0;
let storage: Storage | undefined;
/** How many `check.all` calls and async bodies are open. With none, no storage is needed. */
let watchers = 0;

function asyncStorage(): Storage | undefined {
  const hooks = builtinModule<{ AsyncLocalStorage: new () => Storage }>("node:async_hooks");
  return hooks && new hooks.AsyncLocalStorage();
}

/** The fallback for browsers. It tracks a body only up to its first `await`. */
class SyncStorage implements Storage {
  #frame: Frame | undefined;

  getStore(): Frame | undefined {
    return this.#frame;
  }

  run<Result>(frame: Frame, body: () => Result): Result {
    const outer = this.#frame;
    this.#frame = frame;
    try {
      return body();
    } finally {
      this.#frame = outer;
    }
  }
}

function inFrame<Result>(body: () => Result, isBody: boolean, times: Times): Result {
  storage ??= asyncStorage() ?? new SyncStorage();
  const outer = storage.getStore();
  return storage.run({ outer, bodyStart: isBody ? ++clock : outer?.bodyStart ?? 0, times }, body);
}

function stopWatching(): void {
  // Before Node 24, an enabled storage slows every promise of the process.
  if (--watchers === 0) tryOrUndefined(() => storage?.disable?.());
}

/** For `check.all`: until it is closed, tells whether the caller is inside a body begun since. */
export function watchBodies(): { isInBody(): boolean; close(): void } {
  const since = clock;
  watchers++;
  return { isInBody: () => (storage?.getStore()?.bodyStart ?? 0) > since, close: stopWatching };
}

/** Whether anything needs to know which body is running. */
export function isWatched(): boolean {
  return watchers > 0;
}

/** Runs a body whose failure its check has to catch. A soft check in it throws at once. */
export function callBody<Result>(body: () => Result): Result {
  return isWatched() ? inFrame(body, true, new Times()) : body();
}

function stamp(times: Times, awaited: unknown): void {
  times.check = clock;
  if (typeof awaited === "boolean") times[`${awaited}`] = clock;
}

/** Records that a check has ended, and the value that awaiting it gives. */
export function noteCheck(awaited?: unknown): void {
  clock++;
  stamp(anywhere, awaited);
  if (!isWatched()) return;
  for (let frame = storage?.getStore(); frame; frame = frame.outer) stamp(frame.times, awaited);
}

/** Tells whether a check has run since it was made: anywhere, or after `track` in that body. */
export class Trace {
  readonly #since = clock;
  #times = anywhere;
  #isTracking = false;

  get hasChecked(): boolean {
    return this.#times.check > this.#since;
  }

  /** Whether awaiting a check has given `value`. */
  hasGiven(value: boolean): boolean {
    return this.#times[`${value}`] > this.#since;
  }

  /** Runs `body`, and counts only its own checks until `close`. */
  track<Result>(body: () => Result, isBody: boolean): Result {
    watchers++;
    this.#isTracking = true;
    const times = new Times();
    return inFrame(
      () => {
        if (!(storage instanceof SyncStorage)) this.#times = times;
        return body();
      },
      isBody,
      times,
    );
  }

  close(): void {
    if (this.#isTracking) stopWatching();
    this.#isTracking = false;
  }
}
