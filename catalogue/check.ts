import { runCode } from "../checks/code/run.ts";
import { Chain } from "../internal/chain/chain.ts";
import { checkFunction } from "../internal/chain/check_function.ts";
import { addChecks } from "../internal/chain/extend.ts";
import { HARD } from "../internal/chain/strategy.ts";
import { USUAL_SETTINGS } from "../internal/builder/settings.ts";
import { definitionOf, namesIn } from "./definitions.ts";
import { FAMILIES } from "./families.ts";
import { isReserved } from "./reserved_names.ts";
import type { CheckCode, CheckFunction } from "./check_types.ts";

/**
 * Starts a chain of checks on a value. The dot after it offers those that fit its type.
 *
 * ```ts
 * import { check } from "@checkthat/check";
 * check("ord_7").startsWith("ord_").and.not.contains(" ");
 * ```
 *
 * @throws {AssertionError} From the first check that fails.
 * @throws {CheckUsageError} From a call that is wrong, such as one that verifies nothing.
 */
export const check: CheckFunction = checkFunction({
  // Adds them to Chain itself: a subclass is slower to construct, and a pass would take a third longer.
  Check: addChecks(
    Chain,
    new Set(FAMILIES.flatMap(namesIn)),
    (name) => definitionOf(name, FAMILIES),
  ),
  settings: USUAL_SETTINGS,
  isTaken: isReserved,
  runCode,
}, HARD) as CheckFunction;

/**
 * Runs a function once, or takes a promise, and starts a chain of checks on how it ends.
 *
 * ```ts
 * import { checkCode } from "@checkthat/check";
 * checkCode(() => BigInt("tea")).throws(SyntaxError);
 * await checkCode(() => Promise.resolve(7)).whichResult().isEqualTo(7);
 * ```
 */
export const checkCode: CheckCode = check.code;
