// Jest accepts no new hook once its tests are running, so this uses the state of jest-circus.

import { hide, stopOf } from "../base/errors.ts";
import { peek } from "../base/values.ts";
import type { RunnerView } from "./diff_view.ts";
import { afterSetting, type Audit, errorsOf, type Hook } from "./hook.ts";

interface Test {
  readonly concurrent?: boolean;
  status: string | null;
  /** Each is an error, or a list that starts with one. */
  readonly errors: unknown[];
}

interface State {
  readonly unhandledErrors: unknown[];
  readonly currentlyRunningTest: Test | null;
}

interface ExpectState {
  isExpectingAssertions?: boolean;
  currentConcurrentTestName?(): string | undefined;
}

type Handler = (event: { name: string; test: Test }, state: State) => unknown;

export const isJest: boolean = Symbol.for("jest-native-promise") in globalThis;

// Jest gives each test file its own copy of a module, so these belong to one file.
const audits = new Map<object, Audit>();
let knownState: State | undefined;
let hasChecked = false;
let skipped: Test | undefined;

function expectState(): ExpectState {
  return peek(peek(globalThis, Symbol.for("$$jest-matchers-object")), "state") ?? {};
}

/** Undefined in Jest 29, which does not expose them. */
function eventHandlers(): [Handler, ...Handler[]] | undefined {
  return peek(globalThis, Symbol.for("EVENT_HANDLERS")) as [Handler] | undefined;
}

function runAudit(owner: object, errors: unknown[]): void {
  errors.push(...errorsOf(audits.get(owner)));
  audits.delete(owner);
}

function endTest(test: Test): void {
  runAudit(test, test.errors);
  if (hasChecked) expectState().isExpectingAssertions = false;
  hasChecked = false;
  // Jest takes an "AssertionError" for one of node:assert, and wraps it in values and a diff.
  for (const error of test.errors.flat().filter((error) => stopOf(error) === "failure")) {
    if (peek(error, "showDiff") === true) {
      keepSidesForEditors(test.errors, error as RunnerView);
      continue;
    }
    hide(error as Error, "stack", (error as Error).stack);
    hide(error as Error, "name", "Error");
  }
}

/** Editors take their diff from `matcherResult`, on the object that Jest maps the error to. */
function keepSidesForEditors(errors: unknown[], error: RunnerView): void {
  const map = errors.map.bind(errors), { actual, expected } = error;
  hide(errors, "map", (format: (one: unknown) => object) =>
    map((one) => {
      const sides = [one].flat().includes(error) &&
        { matcherResult: { actual, expected, pass: false } };
      return sides ? Object.assign(format(one), sides) : format(one);
    }));
}

/** Jest sets the status of a test as it ends, and reads it for the report of the file. */
function markIfSkipped(test: Test): void {
  if (test !== skipped) return;
  if (test.errors.length === 0) test.status = "skip";
  // Under `retryTimes`, the same test runs again, and that try may not skip.
  skipped = undefined;
}

function listenTo(state: State): void {
  const handlers = eventHandlers();
  const endFile = (): void => runAudit(state, state.unhandledErrors);
  if (handlers !== undefined) {
    // Ours has to run first. It wraps the first handler, as Jest may be iterating over the list.
    const [first] = handlers;
    handlers[0] = (event, state) => {
      if (event.name === "test_done") endTest(event.test);
      if (event.name === "run_finish") endFile();
      const result = first(event, state);
      if (event.name === "test_done") markIfSkipped(event.test);
      return result;
    };
    return;
  }
  afterSetting(state, "currentlyRunningTest", (next, ended) => {
    if (next || !ended) return;
    endTest(ended);
    markIfSkipped(ended);
  });
  // The file's result is made by mapping this list.
  const errors = state.unhandledErrors, map = errors.map.bind(errors);
  hide(errors, "map", (toResult: (error: unknown) => unknown) => {
    endFile();
    return map(toResult);
  });
}

/** Finds Jest's state and starts to listen to it. There is none yet while `setupFiles` run. */
function currentState(): State | undefined {
  if (knownState !== undefined) return knownState;
  const key = Object.getOwnPropertySymbols(globalThis)
    .find(({ description }) => description === "JEST_STATE_SYMBOL");
  if (key === undefined) return undefined;
  const state = peek(globalThis, key) as State, handlers = eventHandlers();
  const isKnown = Array.isArray(state.unhandledErrors) && "currentlyRunningTest" in state &&
    (handlers === undefined || typeof handlers[0] === "function");
  if (!isKnown) return undefined;
  listenTo(state);
  return knownState = state;
}

/** The test whose body is running. Among concurrent tests, the current one may be another. */
function runningTest(state: State | undefined): Test | undefined {
  const test = state?.currentlyRunningTest;
  // Jest 29 starts concurrent tests ahead of their turn, while another is the current one.
  const isEarly = !eventHandlers() && expectState().currentConcurrentTestName?.() !== undefined;
  return !test || test.concurrent || isEarly ? undefined : test;
}

export function jestHook(): Hook | undefined {
  const state = isJest ? currentState() : undefined;
  const owner = runningTest(state) ?? state;
  return owner && { owner, install: (audit) => void audits.set(owner, audit) };
}

export function skipInJest(): void {
  try {
    skipped = runningTest(currentState());
  } catch {
    // This version of Jest keeps its state elsewhere, so the test counts as passed.
  }
}

export function noteCheckInJest(): void {
  if (currentState()?.currentlyRunningTest) hasChecked = true;
}
