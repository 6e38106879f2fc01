import { beginCheck, misuse } from "../../internal/api/extend.ts";
import type { Context, Print, Verdict } from "../../internal/api/extend.ts";
import { AssumptionError, CheckUsageError } from "../../internal/api/chain.ts";
import { type MatcherContext, matcherContext } from "./matcher_context.ts";
import { MatcherPrinter } from "./matcher_printer.ts";
import type { ChecksFrom } from "./types.ts";

type Matcher = (this: MatcherContext, received: unknown, ...args: unknown[]) => unknown;

interface MatcherResult {
  readonly pass: boolean;
  readonly message?: string | (() => string);
}

/**
 * Turns matchers that were written for `expect.extend` into checks for `check.extend`, under the
 * same names.
 *
 * ```ts
 * import { check as base } from "@checkthat/check";
 * import { fromMatchers } from "@checkthat/check/extend";
 * const check = base.extend(fromMatchers({
 *   toBeEven(received: number) {
 *     return { pass: received % 2 === 0, message: () => `Got ${this.utils.stringify(received)}` };
 *   },
 * }));
 * check(4).toBeEven().and.isStrictlyPositive();
 * ```
 *
 * @typeParam Value The type to offer the checks on, where a matcher takes `any` or `unknown`. For
 * example, `fromMatchers<typeof dom, Element>(dom)`.
 * @param matchers An object of matchers, or the namespace of a module that exports them.
 * @throws {CheckUsageError} If `matchers` holds no matcher.
 */
export function fromMatchers<Matchers extends object, Value = unknown>(
  matchers: Matchers & ThisType<MatcherContext>,
): ChecksFrom<Matchers, Value>;
export function fromMatchers(matchers: unknown): unknown {
  return Object.fromEntries(
    matchersIn(matchers).map(([name, matcher]) => [name, checkFor(matcher)]),
  );
}

function checkFor(matcher: Matcher): object {
  const check = (context: Context<unknown>, ...args: unknown[]) =>
    runMatcher(matcher, context, args);
  // An async matcher may be about the promise itself. For any other, an `await` is missing.
  const acceptsPromise = Reflect.get(matcher, Symbol.toStringTag) === "AsyncFunction";
  return Object.assign(check, { acceptsPromise });
}

function matchersIn(source: unknown): [string, Matcher][] {
  const isObject = typeof source === "object" && source !== null && !Array.isArray(source);
  const members = (isObject ? source : {}) as Record<PropertyKey, unknown>;
  // A module may export more than matchers, and the loader adds keys of its own.
  const isModule = members[Symbol.toStringTag] === "Module" || "__esModule" in members ||
    "default" in members;
  const entries = Object.entries(members).filter(([name, value]) =>
    !isModule || (typeof value === "function" && name !== "default" && name !== "module.exports")
  );
  if (entries.length === 0 && "default" in members) return matchersIn(members.default);
  const stray = entries.find(([, value]) => typeof value !== "function");
  if (entries.length > 0 && stray === undefined) return entries as [string, Matcher][];
  const fault = stray ? `${JSON.stringify(stray[0])} is not a function` : "got none";
  throw new CheckUsageError(
    `Cannot use fromMatchers: it needs an object of matchers, such as { toBeEven }, and ${fault}.`,
  );
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

function runMatcher(
  matcher: Matcher,
  context: Context<unknown>,
  args: unknown[],
): Verdict | Promise<Verdict> {
  const printer = new MatcherPrinter();
  const onResult = (result: unknown): Verdict => verdictOnResult(context, printer, result);
  const onError = (error: unknown): Verdict => verdictOnError(context, printer, error);
  let result: unknown;
  try {
    result = matcher.call(matcherContext(context, printer), context.value, ...args);
  } catch (error) {
    return onError(error);
  }
  return isThenable(result) ? Promise.resolve(result).then(onResult, onError) : onResult(result);
}

function verdictOnResult(
  context: Context<unknown>,
  printer: MatcherPrinter,
  result: unknown,
): Verdict {
  const { pass, message } = (result ?? {}) as Partial<MatcherResult>, { checkName } = context;
  if (typeof pass !== "boolean") {
    misuse(context, "a matcher has to return { pass, message }, with a boolean as pass.");
  }
  const options = (print: Print) => ({
    values: { checkName },
    details: printer.lines(print, () => {
      try {
        return (typeof message === "function" ? message() : message) || "It gave no message.";
      } catch (error) {
        return `Its message threw: ${textOf(error, print)}`;
      }
    }),
  });
  return beginCheck(context)
    .failWhen(() => !pass, "The {checked} fails {checkName}:", options)
    .onNegate("The {checked} passes {checkName} whereas it should not:", options)
    .endCheck();
}

/** Matchers throw for the wrong kind of value, so `not` must not make that a pass. */
function verdictOnError(
  context: Context<unknown>,
  printer: MatcherPrinter,
  error: unknown,
): Verdict {
  if (error instanceof CheckUsageError || error instanceof AssumptionError) throw error;
  return beginCheck(context)
    .failEitherWayWhen(() => true, "The {checked} makes {checkName} throw:", (print) => ({
      values: { checkName: context.checkName },
      details: printer.lines(print, () => textOf(error, print)),
      cause: printer.fillError(error),
    }))
    .endCheck();
}

function textOf(error: unknown, print: Print): string {
  const { message = error } = (error ?? {}) as { message?: unknown };
  return typeof message === "string" && message !== "" ? message : print(error);
}
