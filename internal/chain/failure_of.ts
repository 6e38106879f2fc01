import { refuseSurplus, requireFunction, withoutLoopIndex } from "../base/arguments.ts";
import { newFailure } from "../base/errors.ts";
import { isThenable } from "../base/values.ts";
import { asFailure } from "../builder/body.ts";
import { callBody } from "../builder/tracking.ts";
import { plainMessage } from "../message/failure.ts";
import { callSiteOf, onBehalfOf, pointAt, throwAtCaller } from "./call_site.ts";
import { Pending } from "./pending.ts";

function nothingFailed(): Error {
  return newFailure("The checked code was expected to fail a check, but nothing failed.");
}

/**
 * The message of the failure that `code` raises, without colour. Fails if nothing failed. Await it
 * if `code` is asynchronous.
 *
 * ```ts
 * import { check } from "@checkthat/check";
 * import { failureOf } from "@checkthat/check/extend";
 * check(failureOf(() => check(1).isZero())).startsWith("The checked value (1) is not zero.");
 * ```
 *
 * @throws {AssertionError} If no check in `code` fails. Any other error of `code` is thrown on.
 */
export function failureOf<Result>(
  code: () => Result,
): [Result] extends [never] ? string
  : 0 extends 1 & Result ? string
  : Result extends PromiseLike<unknown> ? Promise<string>
  : string;
export function failureOf(code: () => unknown, ...surplus: unknown[]): string | Promise<string> {
  onBehalfOf(failureOf, () => {
    requireFunction("failureOf", code);
    const args = withoutLoopIndex([code, ...surplus]);
    refuseSurplus("failureOf", args, 1, "Check the message that it gives.");
  });
  const messageOf = (error: unknown): string => plainMessage(asFailure(error));
  let result: unknown;
  try {
    result = callBody(code);
  } catch (error) {
    return messageOf(error);
  }
  if (!isThenable(result)) return throwAtCaller(pointAt(nothingFailed(), failureOf));
  const message = Promise.resolve(result).then(() => Promise.reject(nothingFailed()), messageOf);
  return new Pending(message, callSiteOf(failureOf));
}
