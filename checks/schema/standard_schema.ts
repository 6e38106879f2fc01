// Schemas of any library that keeps to Standard Schema, as zod, valibot and ArkType do.

import { type Context, type Print, wrongArgument } from "../../internal/api/extend.ts";
import { hasMethod, isObject, isThenable, peek } from "../../internal/api/inspect.ts";
import { accessor } from "../../internal/api/message.ts";

/** A schema that keeps to Standard Schema, and parses a value into an `Output`. */
export interface StandardSchema<Output = unknown> {
  /** What all such schemas share. */
  readonly "~standard": {
    /** Parses a value, or gives its issues. */
    readonly validate: (value: unknown) => unknown;
    /** Exists in the types only. */
    readonly types?: { readonly output: Output } | undefined;
  };
}

export interface Issue {
  readonly message: string;
  readonly path?: Iterable<unknown> | undefined;
}

/** The schema accepts the value just when there is no list of issues. */
export interface Validation {
  readonly value?: unknown;
  readonly issues?: Iterable<Issue> | undefined;
}

export function requireSchema(context: Context<unknown>, schema: unknown): void {
  if (!hasMethod(peek(schema, "~standard"), "validate")) {
    wrongArgument(context, "a Standard Schema, such as one of zod, valibot or ArkType", schema);
  }
}

export function validate(
  context: Context<unknown>,
  schema: StandardSchema,
  value: unknown,
): Validation | PromiseLike<Validation> {
  const result = schema["~standard"].validate(value);
  return isThenable(result)
    ? Promise.resolve(result).then((later) => validationOf(context, later))
    : validationOf(context, result);
}

/** A result such as `false` or `{ success: false }` has no issues, and must not pass for that. */
function validationOf(context: Context<unknown>, result: unknown): Validation {
  if (result === true) return {};
  const isStandard = isObject(result) &&
    ("value" in result || "issues" in result || Reflect.ownKeys(result).length === 0);
  return isStandard
    ? result as Validation
    : wrongArgument(context, "a schema whose validate gives { value } or { issues }", result);
}

/** The keys that lead to the part that an issue is about. */
export function keysOfIssue({ path = [] }: Issue): unknown[] {
  return Array.from(path, (step) => isObject(step) ? peek(step, "key") : step);
}

/** `.lines[0].sku: Required`. */
export function issueLine(issue: Issue, print: Print): string {
  const path = keysOfIssue(issue).map((key) => accessor(key, print)).join("");
  return path === "" ? issue.message : `${path}: ${issue.message}`;
}
