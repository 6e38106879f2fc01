import { type RunnerView, runnerView as viewOf } from "../runners/diff_view.ts";

export type { RunnerView };
export const runnerView: (...args: [...Parameters<typeof viewOf>, boolean]) => RunnerView = (
  actual,
  expected,
) => viewOf(actual, expected);
