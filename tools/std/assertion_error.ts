// Stands in for `@std/assert/assertion-error` in the npm build and where JSR is out of reach.

const BRAND = Symbol.for("checkthat.AssertionError");

/** The error that a failed check throws. */
export class AssertionError extends Error {
  /** Makes a failure with its message, and perhaps a cause. */
  constructor(message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.name = "AssertionError";
  }

  /** Each installed copy of the package has its own class, and accepts the others' errors. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === AssertionError
      ? value instanceof Error && BRAND in value
      : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  }
}

Object.defineProperty(AssertionError.prototype, BRAND, { value: true });
// Runners print the name of an error's class, which bundlers and minifiers change.
Object.defineProperty(AssertionError, "name", { value: "AssertionError" });
