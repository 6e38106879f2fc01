// Lets a check leave data for a later one in its chain, as `contains` does for `once`.

import type { CheckLogic } from "./check_logic.ts";
import { recordOf, type Subject, type Verdict } from "./verdict.ts";

/** The chain goes on with `next` if given, and later checks find `memo` in their context. */
export function endWithMemo<T>(logic: CheckLogic<T>, memo: unknown, next?: Subject): Verdict {
  const verdict = logic.endCheck();
  recordOf(verdict).memo = memo;
  recordOf(verdict).next = next;
  return verdict;
}
