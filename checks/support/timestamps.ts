// ISO timestamps sort as text only while they share one offset and one number of digits.

import { type Context, doubt } from "../../internal/api/extend.ts";

const TIMESTAMP = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d)?)(\.\d+)?(Z|[+-]\d\d:?\d\d)?$/;

/** The sign of the order in time, or NaN unless both are timestamps, with a zone or both without. */
export function orderInTime(a: unknown, b: unknown): number {
  const first = typeof a === "string" && TIMESTAMP.exec(a);
  const second = first && typeof b === "string" && TIMESTAMP.exec(b);
  if (!first || !second || !first[4] !== !second[4]) return NaN;
  const wholeSeconds = ([, date, time, , zone = "Z"]: string[]): number =>
    Date.parse(`${date}T${time}${zone}`);
  const gap = wholeSeconds(first) - wholeSeconds(second);
  return Math.sign(gap === 0 ? Number(first[3] ?? 0) - Number(second[3] ?? 0) : gap);
}

export function doubtTimestamps(context: Context<unknown>, asText: string): void {
  doubt(
    context,
    "these timestamps are compared as text, and their order in time is another. For that, " +
      `turn them into Dates. For their order as text, ${asText}.`,
  );
}
