/**
 * Fluent assertions: `check(value)` and a dot shows the checks that fit.
 *
 * ```ts
 * import { check, checkCode } from "@checkthat/check";
 *
 * check("ord_7").startsWith("ord_").and.not.contains(" ");
 * check([{ sku: "tea" }]).extracting("sku").containsExactly("tea");
 * checkCode(() => BigInt("tea")).throws(SyntaxError);
 * ```
 *
 * @module
 */

export { check, checkCode } from "./catalogue/check.ts";
export { match } from "./checks/match.ts";
export { AssertionError, AssumptionError, CheckUsageError } from "./internal/base/errors.ts";
export { skippable } from "./internal/chain/skippable.ts";
export { captureConsole } from "./internal/console/capture.ts";
export type * from "./catalogue/public_types.ts";
