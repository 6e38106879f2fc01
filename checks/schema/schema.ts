import { beginCheck, type Context, type Verdict } from "../../internal/api/extend.ts";
import type { Finding, Mode } from "../../internal/api/chain.ts";
import { isThenable } from "../../internal/api/inspect.ts";
import { count, listed } from "../../internal/api/message.ts";
import type { Family } from "../support/family.ts";
import { issueLine, keysOfIssue, requireSchema, validate } from "./standard_schema.ts";
import type { StandardSchema, Validation } from "./standard_schema.ts";

/** The check of any value against a schema. */
export interface SchemaChecks<T, M extends Mode> {
  /**
   * Is accepted by a Standard Schema, such as one of zod, valibot or ArkType. `.which` goes on with
   * the parsed value. If the schema is asynchronous, await the chain.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * const validate = (text: unknown) =>
   *   Number(text) > 0 ? { value: Number(text) } : { issues: [{ message: "Not a price" }] };
   * check("12").matchesSchema({ "~standard": { validate } }).which.isEqualTo(12);
   * ```
   */
  matchesSchema<Schema extends StandardSchema>(schema: Schema): Finding<
    T,
    Schema extends StandardSchema<infer Output> ? Output : unknown,
    Schema extends { readonly async: true } ? M["later"] : M
  >;
}

function judge(context: Context<unknown>, validation: Validation): Verdict {
  const { issues } = validation;
  return beginCheck(context)
    .failWhen(() => Boolean(issues), "The {checked} does not match the schema.", (print) => {
      const all = [...issues!], [first] = all;
      return first === undefined ? {} : {
        note: `${count(all.length, "issue")} found:`,
        details: listed(all, (issue) => issueLine(issue, print), "issue"),
        focus: keysOfIssue(first),
      };
    })
    .onNegate("The {checked} matches the schema whereas it should not.")
    .endCheckWhich(issues ? undefined : validation.value, "parsed value");
}

function matchesSchema(
  context: Context<unknown>,
  schema: StandardSchema,
): Verdict | PromiseLike<Verdict> {
  requireSchema(context, schema);
  const result = validate(context, schema, context.value);
  return isThenable(result)
    ? Promise.resolve(result).then((validation) => judge(context, validation))
    : judge(context, result);
}

export const schemaChecks: Family = { checks: { matchesSchema } };
