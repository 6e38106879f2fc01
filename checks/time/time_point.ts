// Dates and Temporal values as points on a scale. Temporal is known by its tags and methods only,
// so neither the module nor its types need it to exist.

import { beginCheck, misuse, wrongArgument } from "../../internal/api/extend.ts";
import type { CheckLogic, Context } from "../../internal/api/extend.ts";
import { baseOf, libraryTimeOf } from "../../internal/api/inspect.ts";
import { kindInWords } from "../../internal/api/message.ts";
import type { Kind } from "../support/family.ts";
import type { LibraryDate } from "./library_dates.ts";

/**
 * A Temporal value of one of the given classes.
 * @internal
 */
export interface TemporalValue<Name extends string> {
  /** Tells the classes apart. */
  readonly [Symbol.toStringTag]: `Temporal.${Name}`;
}

/**
 * A point in real time.
 * @internal
 */
export type ExactTime = Date | TemporalValue<"Instant" | "ZonedDateTime"> | LibraryDate;
/**
 * A date or a time of day that has no time zone.
 * @internal
 */
export type PlainTime = TemporalValue<
  "PlainDateTime" | "PlainDate" | "PlainYearMonth" | "PlainTime"
>;
/**
 * A `Temporal.Duration`.
 * @internal
 */
export type Duration = TemporalValue<"Duration">;
/**
 * What a `T` can be compared with in time.
 * @internal
 */
export type SameScale<T> = (T extends null | undefined ? never
  : {
    moment: 0 extends 1 & T ? ExactTime | PlainTime | Duration
      : T extends ExactTime ? ExactTime
      : T;
  })["moment"];

export interface TimePoint {
  /** Only points on one scale compare: "exact", or the name of a Temporal class. */
  readonly scale: string;
  /** Undefined for an invalid date, and for a duration in months or years. */
  readonly nanoseconds: bigint | undefined;
}

interface TemporalMethods {
  readonly epochNanoseconds: bigint;
  toZonedDateTime(zone: string): TemporalMethods;
  toPlainDate(day: { day: number }): TemporalMethods;
}

export const MILLISECOND = 1_000_000n;

const UNITS: readonly (readonly [string, bigint])[] = [
  ["week", 604_800_000n * MILLISECOND],
  ["day", 86_400_000n * MILLISECOND],
  ["hour", 3_600_000n * MILLISECOND],
  ["minute", 60_000n * MILLISECOND],
  ["second", 1000n * MILLISECOND],
  ["millisecond", MILLISECOND],
  ["microsecond", 1000n],
  ["nanosecond", 1n],
];

function sumOfUnits(value: unknown, suffix: string): bigint {
  const fields = value as Record<string, number | undefined>;
  return UNITS.reduce((sum, [unit, size]) => sum + BigInt(fields[unit + suffix] ?? 0) * size, 0n);
}

/** Luxon keeps the fractions of a millisecond that it is given. */
function exactPoint(time: number): TimePoint {
  const whole = Math.floor(time);
  if (!Number.isFinite(time)) return { scale: "exact", nanoseconds: undefined };
  const fraction = time === whole ? 0n : BigInt(Math.round((time - whole) * 1e6));
  return { scale: "exact", nanoseconds: BigInt(whole) * MILLISECOND + fraction };
}

export function pointOf(value: unknown): TimePoint | undefined {
  const scale = baseOf(value);
  const temporal = value as TemporalMethods;
  switch (scale) {
    case "Date":
      return exactPoint((value as Date).getTime());
    case "Object": {
      const time = libraryTimeOf(value);
      return time === undefined ? undefined : exactPoint(time);
    }
    case "Temporal.Instant":
    case "Temporal.ZonedDateTime":
      return { scale: "exact", nanoseconds: temporal.epochNanoseconds };
    case "Temporal.PlainDateTime":
    case "Temporal.PlainDate":
      return { scale, nanoseconds: temporal.toZonedDateTime("UTC").epochNanoseconds };
    case "Temporal.PlainYearMonth":
      return { scale, nanoseconds: pointOf(temporal.toPlainDate({ day: 1 }))!.nanoseconds };
    case "Temporal.PlainTime":
      return { scale, nanoseconds: sumOfUnits(value, "") };
    case "Temporal.Duration": {
      const { years, months } = value as Record<string, number>;
      return { scale, nanoseconds: years || months ? undefined : sumOfUnits(value, "s") };
    }
  }
  return undefined;
}

export const DURATION: Kind = {
  words: "a duration",
  accepts: (value) => baseOf(value) === "Temporal.Duration",
};

export const DATE: Kind = {
  words: "a date",
  accepts: (value, context) => pointOf(value) !== undefined && !DURATION.accepts(value, context),
};

function faultOf(scale: string): string {
  return scale === "exact" ? "an invalid date" : "in months or years, which have no fixed length";
}

/** The nanoseconds of an argument, which has to be a valid point on `scale`. */
export function pointArgument(context: Context<unknown>, scale: string, value: unknown): bigint {
  const given = pointOf(value);
  if (given?.scale !== scale) {
    const needed = scale === "exact" ? "a Date, an Instant or a ZonedDateTime" : `a ${scale}`;
    misuse(context, `it needs ${needed} here, and got ${kindInWords(value)}.`);
  }
  return given.nanoseconds ?? misuse(context, `its argument is ${faultOf(scale)}.`);
}

/** Starts a check between two points. It has failed already if the checked one is invalid. */
export function beginPoints(
  context: Context<unknown>,
  other: unknown,
): { logic: CheckLogic<unknown>; scale: string; pair: [bigint, bigint] } {
  const { scale, nanoseconds } = pointOf(context.value)!;
  const given = pointArgument(context, scale, other), logic = beginCheck(context);
  if (nanoseconds === undefined) {
    logic.failEitherWayWhen(() => true, `The {checked} is ${faultOf(scale)}.`);
  }
  return { logic, scale, pair: [nanoseconds ?? 0n, given] };
}

/** A tolerance in milliseconds or as a duration. */
export function toleranceOf(context: Context<unknown>, tolerance: unknown): bigint {
  const point = pointOf(tolerance);
  const nanoseconds = point?.scale === "Temporal.Duration"
    ? point.nanoseconds
    : Number.isFinite(tolerance)
    ? BigInt(Math.round(tolerance as number * 1e6))
    : undefined;
  if (nanoseconds === undefined || nanoseconds < 0n) {
    wrongArgument(
      context,
      "a tolerance that is not negative, in milliseconds or as a Duration of weeks or less",
      tolerance,
    );
  }
  return nanoseconds;
}
