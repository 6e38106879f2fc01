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
 * | Start with | To |
 * | --- | --- |
 * | {@linkcode check} | check a value; its members are in {@linkcode CheckFunction} |
 * | {@linkcode checkCode} | check how a function or a promise ends |
 * | {@linkcode match} | leave parts of an expected value open |
 * | {@linkcode captureConsole} | check what is logged |
 * | {@linkcode skippable} | skip a test whose assumption does not hold |
 *
 * The interfaces named `…Checks` list the checks by kind of value, each with an example. Begin at
 * {@linkcode CommonChecks}, {@linkcode StringChecks}, {@linkcode NumberChecks},
 * {@linkcode IterableChecks}, {@linkcode ObjectChecks} or {@linkcode CodeChecks}.
 *
 * @module
 */

export { check, checkCode } from "./catalogue/check.ts";
export { match } from "./checks/match/match.ts";
export { AssertionError, AssumptionError, CheckUsageError } from "./internal/base/errors.ts";
export { skippable } from "./internal/chain/skippable.ts";
export { captureConsole } from "./internal/console/capture.ts";
export type * from "./catalogue/public_types.ts";
