// What a value object stands for, where its fields would not tell a reader.

import { hasMethod } from "../base/values.ts";
import { bytesOf } from "./binary.ts";
import { brandedPartsOf } from "./brands.ts";
import { readPart } from "./getters.ts";
import type { Shape } from "./shape.ts";
import { looksInternal, writesKey } from "./source.ts";
import { httpSummaryOf } from "./web_classes.ts";

function isText(shown: unknown): shown is string | number | bigint {
  return typeof shown === "string" || typeof shown === "number" || typeof shown === "bigint";
}

export function summaryOf(value: object, shape: Shape): string | undefined {
  const { info, kind } = shape, http = httpSummaryOf(value, info);
  if (http !== undefined || kind !== "record" || info.base !== "Object") return http;
  // A method that fills a cache would change the next verdict on an instance told by its keys.
  const isTouched = shape.extras !== undefined || shape.isVariant;
  return formsOf(value, shape)
    .filter((name) => info.members.has(name) && (isTouched || !writesKey(info.members, name)))
    .map((name) => readPart(value, `${name}()`))
    .find(isText)?.toString();
}

/** The methods whose result may say more than the fields, the best first. */
function formsOf(value: object, { fields, isVariant }: Shape): readonly string[] {
  if (fields.size === 0) return isVariant ? [] : ["toJSON", "toString", "valueOf"];
  const keys = [...fields.keys()], parts = [...fields.values()];
  const hasDigits = hasMethod(value, "toNumber") &&
    (parts.some(Array.isArray) || fields.has("high"));
  const isBinary = parts.some(bytesOf) && !parts.some((part) => typeof part === "string");
  if (hasDigits || isBinary) return ["toJSON", "toString"];
  // The names of coordinates are short, but say enough.
  const isCryptic = keys.every((key) => looksInternal(key) && !/^[a-z]$/.test(String(key)));
  return isCryptic || brandedPartsOf(value) !== undefined ? ["toJSON"] : [];
}
