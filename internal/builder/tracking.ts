// Knows which body the running code is in, and what has been checked there. To know that across
// `await`, and beside concurrent tests, it needs the runtime's AsyncLocalStorage.

import { builtinModule } from "../base/runtime.ts";

/** When a check last ended, and when an awaited one last gave each boolean. */
class Times {
  check = 0;
  true = 0;
  false = 0;
}

interface Frame {
  readonly outer: Frame | undefined;
  /** When the innermost body began whose failure a check has to see. */
  readonly bodyStart: number;
  readonly times: Times;
}

interface Storage {
  run<Result>(frame: Frame, body: () => Result): Result;
  getStore(): Frame | undefined;
  disable?(): void;
}

const anywhere = new Times();
let clock = 0;
let storage: Storage | undefined;
/** The open soft scopes and followed bodies. Without any, the storage is left alone. */
let watchers = 0;

function asyncStorage(): Storage | undefined {
  const hooks = builtinModule<{ AsyncLocalStorage: new () => Storage }>("node:async_hooks");
  return hooks && new hooks.AsyncLocalStorage();
}

/** For browsers: it loses its frame at the first `await`. */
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
  if (--watchers > 0) return;
  try {
    // Before Node 24, an enabled storage slows every promise of the process.
    storage?.disable?.();
  } catch {
    // workerd has the method, but it only throws.
  }
}

/** Marks bodies until it is closed, and tells whether the caller is in one that began since. */
export function watchBodies(): { isInBody(): boolean; close(): void } {
  const since = clock;
  watchers++;
  return { isInBody: () => (storage?.getStore()?.bodyStart ?? 0) > since, close: stopWatching };
}

/** Whether anything needs to know which body is running. */
export function isWatched(): boolean {
  return watchers > 0;
}

/** Runs code whose failure a check has to see, so that a soft check in it throws. */
export function callBody<Result>(body: () => Result): Result {
  return isWatched() ? inFrame(body, true, new Times()) : body();
}

function stamp(times: Times, awaited: unknown): void {
  times.check = clock;
  if (typeof awaited === "boolean") times[`${awaited}`] = clock;
}

/** Tells that a check has ended, and what awaiting it gives. */
export function noteCheck(awaited?: unknown): void {
  clock++;
  stamp(anywhere, awaited);
  if (!isWatched()) return;
  for (let frame = storage?.getStore(); frame; frame = frame.outer) stamp(frame.times, awaited);
}

/** What has been checked since it was made: anywhere, or in the body that it follows. */
export class Trace {
  readonly #since = clock;
  #times = anywhere;
  #isFollowing = false;

  get hasChecked(): boolean {
    return this.#times.check > this.#since;
  }

  /** Whether awaiting a check has given `value`. */
  hasGiven(value: boolean): boolean {
    return this.#times[`${value}`] > this.#since;
  }

  /** Runs `body`, and counts only its own checks until `close`. */
  follow<Result>(body: () => Result, isBody: boolean): Result {
    watchers++;
    this.#isFollowing = true;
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
    if (this.#isFollowing) stopWatching();
    this.#isFollowing = false;
  }
}
