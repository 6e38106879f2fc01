import { isJest, noteCheckInJest } from "./jest.ts";
import { isVitest, noteCheckInVitest } from "./vitest.ts";

let tellRunner = isJest ? noteCheckInJest : isVitest ? noteCheckInVitest : undefined;

/** Tells the runner that the test has made a check, which `expect.hasAssertions()` asks for. */
export function tellRunnerOfCheck(): void {
  try {
    tellRunner?.();
  } catch {
    // This version of the runner keeps its count elsewhere.
    tellRunner = undefined;
  }
}
