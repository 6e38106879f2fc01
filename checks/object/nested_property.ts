import { beginCheck, guard, misuse, wrongKind } from "../../internal/api/extend.ts";
import type { Context, Print, Verdict } from "../../internal/api/extend.ts";
import type { Finding, Mode } from "../../internal/api/chain.ts";
import { isObject } from "../../internal/api/inspect.ts";
import { accessor, quoteWindow } from "../../internal/api/message.ts";
import { doubtPlace, elementsHave, hasAttribute } from "../support/absence/other_places.ts";
import type { Family } from "../support/family.ts";
import { holdsKey } from "./keyed_contents.ts";
import { nearestPropertyNote } from "./properties.ts";
import { type AtPath, followPath, keysOfPath, type PathEnd } from "./property_path.ts";

/** The check of a property at any depth. */
export interface NestedPropertyChecks<T, M extends Mode> {
  /**
   * Has a property, own or inherited, at the end of `path`. `.which` goes on with its value.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check({ lines: [{ sku: "tea" }] }).hasNestedProperty("lines[0].sku").which.startsWith("t");
   * ```
   *
   * @throws {CheckUsageError} If `path` is not written as `a.b[0]` or `a["b.c"]`.
   */
  hasNestedProperty<Path extends string>(path: Path): Finding<T, AtPath<T, Path>, M>;
}

/** "The path ends at .user, which has no "email"." */
function endNote({ value, missing, followed }: PathEnd, print: Print): string {
  const place = followed.map((key) => accessor(key, print)).join("");
  const subject = place === "" ? "It" : `The path ends at ${place}, which`;
  if (!isObject(value)) return `${subject} is ${print(value)}.`;
  if (Array.isArray(value) && /^\d+$/.test(String(missing))) {
    return `${subject} has a length of ${value.length}.`;
  }
  return `${subject} has no ${print(missing)}. ${nearestPropertyNote(value, missing, print) ?? ""}`
    .trimEnd();
}

function adviceOn(root: unknown, path: string, { value, missing }: PathEnd): string | undefined {
  if (holdsKey(value, missing)) return "The path leads to a key of a collection. Use containsKey.";
  if (hasAttribute(value, missing)) return "The path leads to an attribute. Check hasAttribute.";
  if (isObject(root) && path in root) return "That is the name of one property. Use hasProperty.";
  const isOnEach = missing === "*" || missing === "**" || elementsHave(value, missing);
  return isOnEach ? "A path leads to one value. For each element, use allSatisfy." : undefined;
}

function hasNestedProperty(context: Context<unknown>, path: string): Verdict {
  guard.nonEmptyString(context, path);
  const keys = keysOfPath(path) ??
    misuse(
      context,
      `${quoteWindow(path, 100)} is not a path. Write one such as a.b[0] or a["b.c"].`,
    );
  const { value } = context, end = followPath(value, keys), isThere = end.missing === undefined;
  if (!isObject(value) && end.followed.length === 0) return wrongKind(context, "an object");
  if (!isThere && context.isNegated) {
    const asWritten = "For the path as it is written, use not.satisfies, with the in operator.";
    doubtPlace(context, () => adviceOn(value, path, end), asWritten);
  }
  return beginCheck(context)
    .failWhen(
      () => !isThere,
      "The {checked} does not have the nested property {path}.",
      (print) => ({
        values: { path: print(path) },
        note: adviceOn(value, path, end) ?? endNote(end, print),
        focus: end.followed,
      }),
    )
    .onNegate(
      "The {checked} has the nested property {path} whereas it should not. Its value is {found}.",
      (print) => ({ values: { path: print(path), found: print(end.value) }, focus: keys }),
    )
    .endCheckWhich(end.value, path);
}

export const nestedPropertyChecks: Family = {
  checks: { hasNestedProperty },
  surplusAdvice: { hasNestedProperty: "Write hasNestedProperty(path).which.isEqualTo(value)." },
};
