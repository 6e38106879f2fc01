import { type Context, guard, misuse } from "../../internal/api/extend.ts";
import { quoteWindow } from "../../internal/api/message.ts";

/** The offset of a zone from UTC, in milliseconds, at a time in milliseconds. */
export type Offsets = (time: number) => number;

/** Making a format takes far longer than using one. */
const formats = new Map<string, Intl.DateTimeFormat>();

function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+\u2212-])(\d\d):?(\d\d)?(?::(\d\d))?$/.exec(text) ?? [];
  return (sign === "+" ? 1000 : -1000) *
    (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

export function offsetsOf(context: Context<unknown>, timeZone: string): Offsets {
  guard.string(context, timeZone);
  // Node 20 knows no zones such as "+02:00".
  if (timeZone === "UTC" || /^[+-]([01]\d|2[0-3])(:?[0-5]\d)?$/.test(timeZone)) {
    return () => offsetIn(timeZone);
  }
  let format = formats.get(timeZone);
  try {
    format ??= new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    misuse(
      context,
      `${quoteWindow(timeZone, 60)} is not a time zone. Give one such as "Europe/Paris".`,
    );
  }
  formats.set(timeZone, format);
  // Fake timers take the number 0 for a missing time, and format their own "now".
  return (time) => offsetIn(format.format(new Date(time)));
}
