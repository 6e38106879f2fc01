// The ending of the built-in checks that others follow up, as `once` does `contains`.

import type { CheckLogic } from "./check_logic.ts";
import type { Subject } from "./context.ts";
import { recordOf, type Verdict } from "./verdict.ts";

/** The chain goes on with `next` if given, and later checks find `memo` in their context. */
export function endWithMemo<T>(logic: CheckLogic<T>, memo: unknown, next?: Subject): Verdict {
  const verdict = logic.endCheck();
  recordOf(verdict).memo = memo;
  recordOf(verdict).next = next;
  return verdict;
}
