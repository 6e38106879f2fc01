// Vitest has no hook that a library can reach without importing it, so its worker's state is used.

import { afterSetting, type Audit, type Hook, plainErrorsOf } from "./hook.ts";

interface Result {
  state: string;
  duration?: number;
  errors?: object[];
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
  if (test !== undefined) {
    return { owner: test, install: (audit) => void (test.onFinished ??= []).unshift(audit) };
  }
  return file && { owner: file, install: (audit) => auditAtEndOf(file, audit) };
}

/** A file gets its result when it starts to run, and its duration after the last `afterAll`. */
function auditAtEndOf(file: Task, audit: Audit): void {
  const listenTo = (result: Result): void =>
    afterSetting(result, "duration", () => {
      for (const error of plainErrorsOf(audit)) {
        result.state = "fail";
        (result.errors ??= []).push(error);
      }
    });
  if (file.result !== undefined) listenTo(file.result);
  else afterSetting(file, "result", (result) => result && listenTo(result));
}

export function noteCheckInVitest(): void {
  const context = runningVitestTest()?.context;
  const expect = context?._local ? context.expect : globals[GLOBAL_EXPECT];
  if (expect?.getState().assertionCalls !== 0) return;
  // Null is not 0, which satisfies `hasAssertions`, yet the next `expect` counts on from it to 1.
  expect.setState({
    get assertionCalls(): number | null {
      return (this as Counts).expectedAssertionsNumber === null ? null : 0;
    },
  });
}
