// The ending of the built-in checks that others follow up, as `once` does `contains`.

import type { CheckLogic } from "./check_logic.ts";
import type { Subject } from "./context.ts";
import { rulingOf, type Verdict } from "./verdict.ts";

/** The chain goes on with `next` if given, and later checks find `memo` in their situation. */
export function endWithMemo<T>(logic: CheckLogic<T>, memo: unknown, next?: Subject): Verdict {
  const verdict = logic.endCheck();
  rulingOf(verdict).memo = memo;
  rulingOf(verdict).next = next;
  return verdict;
}
