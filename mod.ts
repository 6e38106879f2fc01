/**
 * Fluent assertions for TypeScript, in Deno, Node and Bun. After `check(value)` and a dot, the editor
 * offers just the checks that fit. The idea comes from .NET's NFluent.
 *
 * ```ts
 * import { check, checkCode, match } from "@checkthat/check";
 *
 * Deno.test("an order is priced", () => {
 *   const order = { id: "ord_7", at: new Date(), lines: [{ sku: "tea" }] };
 *   check(order.id).startsWith("ord_").and.not.contains(" ");
 *   check(order.lines).extracting("sku").containsExactly("tea");
 *   check(order).hasFieldsWithSameValues({ at: match.any(Date) });
 *   checkCode(() => BigInt(order.id)).throws(SyntaxError);
 * });
 * ```
 *
 * A failure has its facts in the first line, and folds large values to one screen. A forgotten
 * `await` fails the run, and a call that probably verifies nothing warns.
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
 * `@checkthat/check/extend` is for checks of your own, `/lint` finds mistakes in tests, and
 * `/migrate` converts a suite. The manual is in the package: begin at `docs/getting_started.md`.
 * The README states the limits.
 *
 * @module
 */

export { check, checkCode } from "./catalogue/check.ts";
export { match } from "./checks/match/match.ts";
export { AssertionError, AssumptionError, CheckUsageError } from "./internal/base/errors.ts";
export { skippable } from "./internal/chain/skippable.ts";
export { captureConsole } from "./internal/console/capture.ts";
export type * from "./catalogue/public_types.ts";
