// What a value object stands for, where its fields would not tell a reader.

import { hasMethod } from "../base/values.ts";
import { bytesOf } from "./binary.ts";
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
function formsOf(value: object, { fields, isVariant }: Shape): string[] {
  if (isVariant && fields.size === 0) return [];
  const isNumeric = hasMethod(value, "toNumber") || hasMethod(value, "toMillis");
  if (fields.size === 0 || isNumeric || [...fields.values()].some(bytesOf)) {
    return ["toJSON", "toString", "valueOf"];
  }
  const isCryptic = [...fields.keys()].some((key) =>
    looksInternal(key) || /\(\)$/.test(key as string)
  );
  return isCryptic ? ["toJSON"] : [];
}
