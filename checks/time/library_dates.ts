// The type and the time zone of a date of Luxon, Day.js or Moment.

import { type Fields, libraryTimeOf, peek } from "../../internal/api/inspect.ts";

/**
 * A `DateTime` of Luxon, or a date of Day.js or Moment.
 * @internal
 */
export type LibraryDate =
  | { toMillis(): number; toJSDate(): Date }
  | { valueOf(): number; toDate(): Date; utcOffset(): number };

/** The zone that a date was given, as a name or as "+02:00". Undefined for the machine's zone. */
export function ownZoneOf(date: unknown): unknown {
  if (libraryTimeOf(date) === undefined) return peek(date, "timeZoneId");
  const { zone, offset, _z, _isUTC, $x, $u, $offset } = date as Fields;
  if (peek(date, "isLuxonDateTime") === true) {
    const type = peek(zone, "type");
    return type === "iana" ? peek(zone, "name") : type === "fixed" ? fixedZone(offset) : undefined;
  }
  // moment-timezone and the timezone plugin of Day.js keep a name.
  const isFixed = _isUTC || $u || $offset !== undefined;
  return peek(_z, "name") ?? peek($x, "$timezone") ??
    (isFixed ? fixedZone((date as { utcOffset(): number }).utcOffset()) : undefined);
}

function fixedZone(offset: unknown): string {
  const minutes = Number(offset) || 0;
  if (minutes === 0) return "UTC";
  return (minutes < 0 ? "-" : "+") + new Date(Math.abs(minutes) * 60_000).toJSON().slice(11, 16);
}
