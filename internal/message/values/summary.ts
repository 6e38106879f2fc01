// What a value object stands for, such as "19.99", where its fields would not tell a reader.
// This only chooses how to print, so it may guess.

import { hasMethod, isObject } from "../../base/values.ts";
import { bytesOf } from "../../inspect/platform/binary.ts";
import { readLeavingNoTrace } from "../../inspect/getters.ts";
import { libraryOf } from "../../inspect/libraries/table.ts";
import type { Shape } from "../../inspect/shape.ts";

function isText(shown: unknown): shown is string | number | bigint {
  return typeof shown === "string" || typeof shown === "number" || typeof shown === "bigint";
}

/** Unless `mayRunUsersCode`, only the objects of known libraries are asked. */
export function summaryOf(
  value: object,
  shape: Shape,
  mayRunUsersCode: boolean,
): string | undefined {
  const { info, kind } = shape;
  if (kind !== "record" || info.base !== "Object" || info.identity === "Object") return undefined;
  if (!mayRunUsersCode && libraryOf(value)?.role !== "text") return undefined;
  for (const name of conversionsToTry(value, shape)) {
    const shown = info.members.has(name) ? readLeavingNoTrace(value, `${name}()`) : undefined;
    if (isText(shown)) return String(shown);
  }
  return undefined;
}

/** The methods whose result may say more than the fields, the best first. */
function conversionsToTry(value: object, { fields, isVariant }: Shape): readonly string[] {
  if (fields.size === 0) return isVariant ? [] : ["toJSON", "toString", "valueOf"];
  const keys = [...fields.keys()], parts = [...fields.values()];
  const hasDigits = hasMethod(value, "toNumber") &&
    (parts.some(Array.isArray) || fields.has("high"));
  const isBinary = parts.some(bytesOf) && !parts.some((part) => typeof part === "string");
  if (hasDigits || isBinary) return ["toJSON", "toString"];
  const isValue = keys.every(isCryptic) && !parts.some(isObject);
  return isValue || libraryOf(value)?.role === "text" ? ["toJSON"] : [];
}

/** Whether a name is marked as internal, or minified. A coordinate's one letter says enough. */
function isCryptic(key: PropertyKey): boolean {
  return typeof key !== "string" ||
    (/^[_$]|_$|^(?!id$|at$|to$)[a-z][a-z\d]?$/i.test(key) && !/^[a-z]$/.test(key));
}
