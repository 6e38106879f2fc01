// Endings for the built-in checks that lead somewhere else than the checked value.

import type { Name } from "../message/report.ts";
import type { CheckLogic } from "./check_logic.ts";
import type { Subject } from "./context.ts";
import { rulingOf, type Verdict } from "./verdict.ts";

/** As `endCheckWhich`, with the part's whole name, which is made only if it is shown. */
export function endWithPart<T>(
  logic: CheckLogic<T>,
  value: unknown,
  name: Name | undefined,
): Verdict {
  const verdict = logic.endCheck();
  rulingOf(verdict).part = { value, name };
  return verdict;
}

/** The chain goes on with `next` if given, and later checks find `memo` in their situation. */
export function endWithMemo<T>(logic: CheckLogic<T>, memo: unknown, next?: Subject): Verdict {
  const verdict = logic.endCheck();
  rulingOf(verdict).memo = memo;
  rulingOf(verdict).next = next;
  return verdict;
}

/** The chain goes on with a part of the value, and a check has yet to follow. */
export function navigate<T>(logic: CheckLogic<T>, value: unknown, name: Name): Verdict {
  const verdict = endWithMemo(logic.cantBeNegated(), undefined, { value, name });
  rulingOf(verdict).isNavigation = true;
  return verdict;
}
