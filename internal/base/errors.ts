import { AssertionError } from "@std/assert/assertion-error";
import { tryOrUndefined } from "./values.ts";

export { AssertionError };

/** The three ways in which this library stops a test. */
export type Stop = "failure" | "misuse" | "assumption";

// A registered symbol, so that two copies of the library know each other's errors.
const STOP = Symbol.for("checkthat.stop");

/** Which of this library's errors `value` is, if any. */
export function stopOf(value: unknown): Stop | undefined {
  return tryOrUndefined(() => Object.getOwnPropertyDescriptor(value ?? 0, STOP)?.value);
}

/** Adds a property that runners neither list nor serialize. */
export function hide(error: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(error, key, { value, writable: true, configurable: true });
}

/**
 * A check was called in a way that cannot give a true verdict. The message says how to mend the
 * call. Nothing inverts, collects or retries this error.
 *
 * ```ts
 * import { check, checkCode, CheckUsageError } from "@checkthat/check";
 * checkCode(() => check("tea").startsWith("")).throws(CheckUsageError);
 * ```
 */
export class CheckUsageError extends Error {
  /** Makes the error. Custom checks throw it for arguments that verify nothing. */
  constructor(message: string, options?: { cause?: unknown }) {
    super(message, options);
    hide(this, "name", "CheckUsageError");
    hide(this, STOP, "misuse");
  }
}

/**
 * A `check.assume` did not hold. `skippable` turns it into a skipped test.
 *
 * ```ts
 * import { AssumptionError, check, checkCode } from "@checkthat/check";
 * checkCode(() => check.assume(1).isZero()).throws(AssumptionError);
 * ```
 */
export class AssumptionError extends Error {
  /** Makes the error, with the reason to skip as its message. */
  constructor(message: string, options?: { cause?: unknown }) {
    super(message, options);
    hide(this, "name", "AssumptionError");
    hide(this, STOP, "assumption");
  }
}

function shareWithOtherCopies(Class: { prototype: object }, name: string, stop: Stop): void {
  // The packages are minified, and runners print the name of an error's class.
  hide(Class, "name", name);
  hide(Class, Symbol.hasInstance, function (this: typeof Class, value: object): boolean {
    return this === Class
      ? stopOf(value) === stop
      : Object.prototype.isPrototypeOf.call(this.prototype, value);
  });
}

shareWithOtherCopies(CheckUsageError, "CheckUsageError", "misuse");
shareWithOtherCopies(AssumptionError, "AssumptionError", "assumption");

/** An `AssertionError` marked as coming from this library. */
export function newFailure(message: string, options?: { cause?: unknown }): AssertionError {
  const error = new AssertionError(message, options);
  hide(error, "name", error.name);
  Object.defineProperty(error, "name", { enumerable: false });
  hide(error, STOP, "failure");
  return error;
}

/** Whether `value` is a failed assertion, of this library or of another. */
export function isAssertionError(value: unknown): value is Error {
  return stopOf(value) === "failure" ||
    (value as Error | undefined)?.name === "AssertionError";
}

/** Throws a misuse: "Cannot {action}: {reason}". */
export function cannot(action: string, reason: string): never {
  throw new CheckUsageError(`Cannot ${action}: ${reason}`);
}
