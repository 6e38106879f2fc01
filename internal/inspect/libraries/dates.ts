// The dates of Luxon, Day.js and Moment. They are known by their marks, so none is a dependency.

import { hasMethod, peek } from "../../base/values.ts";
import { baseOf } from "../classes.ts";
import { readPart } from "../getters.ts";

const MARKS = ["isLuxonDateTime", "_isAMomentObject", "$isDayjsObject"];

/** The milliseconds since 1970 of a library's date, NaN for an invalid one, and else undefined. */
export function libraryTimeOf(value: unknown): number | undefined {
  // Day.js has had its mark only since 1.11.10.
  const isDate = MARKS.some((mark) => peek(value, mark) === true) ||
    (baseOf(peek(value, "$d")) === "Date" && hasMethod(value, "utcOffset"));
  const time = isDate && readPart(value as object, "valueOf()");
  return typeof time === "number" ? time : undefined;
}
