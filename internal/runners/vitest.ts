// Vitest has no hook that a library can reach without importing it, so its worker's state is used.

import { afterSetting, type Audit, type Hook, plainErrorsOf } from "./hook.ts";

interface Result {
  state: string;
  duration?: number;
  errors?: object[];
  /** Vitest 5 prints a test's errors from these. */
  readonly attempts?: Result[];
}

interface Counts {
  readonly assertionCalls: number | null;
  readonly expectedAssertionsNumber?: number | null;
}

interface Expect {
  getState(): Counts;
  setState(state: Counts): void;
}

interface Task {
  readonly type: string;
  readonly file: Task;
  readonly suite?: Task;
  readonly concurrent?: boolean;
  readonly fails?: boolean;
  /** `_local` says that the test has taken an `expect` of its own. */
  readonly context?: { readonly _local: boolean; readonly expect: Expect };
  readonly result?: Result;
  onFinished?: Audit[];
}

const GLOBAL_EXPECT = Symbol.for("expect-global");
const globals = globalThis as { __vitest_worker__?: { current?: Task }; [GLOBAL_EXPECT]?: Expect };

export const isVitest: boolean = "__vitest_worker__" in globals;

function currentTask(): Task | undefined {
  return globals.__vitest_worker__?.current;
}

function isConcurrent(task: Task | undefined): boolean {
  return task !== undefined && (task.concurrent === true || isConcurrent(task.suite));
}

/** The test whose body is running. Among concurrent tests, the current task may be another one. */
export function runningVitestTest(): Task | undefined {
  const task = currentTask();
  return task?.type === "test" && task.result?.state === "run" && !isConcurrent(task)
    ? task
    : undefined;
}

export function vitestHook(): Hook | undefined {
  const test = runningVitestTest(), file = currentTask()?.file;
  if (test !== undefined) return { owner: test, install: (audit) => auditAfterTest(test, audit) };
  return file && { owner: file, install: (audit) => auditAfterFile(file, audit) };
}

function auditAfterTest(test: Task, audit: Audit): void {
  // Under `test.fails`, a throw would count as the expected failure, so the errors come later.
  // A test that has failed by itself may just not have reached its `await`.
  const auditQuietly = (): void => {
    const errors = plainErrorsOf(audit);
    if (test.result!.state !== "fail") failAtEnd(test.result!, () => errors);
  };
  (test.onFinished ??= []).unshift(test.fails ? auditQuietly : audit);
}

/** A file gets its result only when it starts to run. */
function auditAfterFile(file: Task, audit: Audit): void {
  const listenTo = (result: Result): void => failAtEnd(result, () => plainErrorsOf(audit));
  if (file.result !== undefined) listenTo(file.result);
  else afterSetting(file, "result", (result) => result && listenTo(result));
}

/** Vitest sets `duration` last: after all hooks, and after `test.fails` has inverted the result. */
function failAtEnd(result: Result, findErrors: () => object[]): void {
  afterSetting(result, "duration", () => {
    for (const error of findErrors()) {
      for (const record of [result, ...result.attempts?.slice(-1) ?? []]) {
        record.state = "fail";
        (record.errors ??= []).push(error);
      }
    }
  });
}

export function noteCheckInVitest(): void {
  const context = runningVitestTest()?.context;
  const expect = context?._local ? context.expect : globals[GLOBAL_EXPECT];
  if (expect?.getState().assertionCalls !== 0) return;
  // A count of null satisfies `hasAssertions`, which tests for 0. It leaves `expect.assertions(n)`
  // right too, since the next `expect` adds 1 to null and gets 1.
  expect.setState({
    get assertionCalls(): number | null {
      return (this as Counts).expectedAssertionsNumber === null ? null : 0;
    },
  });
}
