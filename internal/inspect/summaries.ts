// What a value object stands for, where its fields would not tell a reader.

import { hasMethod } from "../base/values.ts";
import { bytesOf } from "./binary.ts";
import { readPart } from "./getters.ts";
import type { Shape } from "./shape.ts";
import { looksInternal } from "./source.ts";
import { httpSummaryOf } from "./web_classes.ts";

function isText(shown: unknown): shown is string | number | bigint {
  return typeof shown === "string" || typeof shown === "number" || typeof shown === "bigint";
}

export function summaryOf(value: object, { info, fields, kind }: Shape): string | undefined {
  const http = httpSummaryOf(value, info);
  if (http !== undefined || kind !== "record" || info.base !== "Object") return http;
  const shown = (name: string): unknown => info.members.has(name) && readPart(value, `${name}()`);
  const isCryptic = [...fields].some(([key, field]) =>
    looksInternal(key) || String(key).endsWith("()") || bytesOf(field) !== undefined
  );
  const isNumeric = hasMethod(value, "toNumber") || hasMethod(value, "toMillis");
  const forms = fields.size === 0 || isNumeric
    ? ["toJSON", "toString", "valueOf"]
    : isCryptic
    ? ["toJSON"]
    : [];
  return forms.map(shown).find(isText)?.toString();
}
