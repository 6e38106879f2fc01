import { guard, misuse } from "../../internal/api/extend.ts";
import type { Context, MessageParts, Verdict } from "../../internal/api/extend.ts";
import type { Link, Mode } from "../../internal/api/chain.ts";
import type { Family } from "../support/family.ts";
import { ownZoneOf } from "./library_dates.ts";
import { beginPoints, DATE, MILLISECOND, type SameScale } from "./time_point.ts";
import { offsetsOf } from "./zone.ts";

/** The options of the calendar checks. */
export interface CalendarOptions {
  /** The zone in which both sides are read: by default the one that the checked date was given, else UTC. */
  readonly timeZone?: string | undefined;
}

/** The checks that read dates on the ISO calendar, and never in the machine's time zone. */
export interface CalendarChecks<T, M extends Mode> {
  /**
   * Is in the same year as `other`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date("2026-01-01")).isInSameYearAs(new Date("2026-12-31"));
   * ```
   */
  isInSameYearAs(other: SameScale<T>, options?: CalendarOptions): Link<T, M>;
  /**
   * Is in the same month of the year as `other`, in any year.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date("2026-03-01")).isInSameMonthAs(new Date("1999-03-31"));
   * ```
   */
  isInSameMonthAs(other: SameScale<T>, options?: CalendarOptions): Link<T, M>;
  /**
   * Is on the same day of the month as `other`, in any month.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date("2026-03-15")).hasSameDayOfMonthAs(new Date("2026-04-15"));
   * ```
   */
  hasSameDayOfMonthAs(other: SameScale<T>, options?: CalendarOptions): Link<T, M>;
  /**
   * Has the same year, month and day as `other`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date("2026-03-01T23:30Z"))
   *   .isOnSameDateAs(new Date("2026-03-02T08:00Z"), { timeZone: "Europe/Paris" });
   * ```
   */
  isOnSameDateAs(other: SameScale<T>, options?: CalendarOptions): Link<T, M>;
  /**
   * Is in the same second as `other`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date(1999)).isEqualToIgnoringMillis(new Date(1000));
   * ```
   */
  isEqualToIgnoringMillis(other: SameScale<T>, options?: CalendarOptions): Link<T, M>;
  /**
   * Is in the same minute as `other`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date(59_000)).isEqualToIgnoringSeconds(new Date(0));
   * ```
   */
  isEqualToIgnoringSeconds(other: SameScale<T>, options?: CalendarOptions): Link<T, M>;
  /**
   * Is in the same hour as `other`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date("2026-03-01T10:59Z")).isEqualToIgnoringMinutes(new Date("2026-03-01T10:00Z"));
   * ```
   */
  isEqualToIgnoringMinutes(other: SameScale<T>, options?: CalendarOptions): Link<T, M>;
}

type CalendarCheck = (
  context: Context<unknown>,
  other: unknown,
  options?: CalendarOptions,
) => Verdict;

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
const LATEST = 8.64e15;

function millisecondsOf(nanoseconds: bigint): number {
  return Number(nanoseconds / MILLISECOND) - (nanoseconds % MILLISECOND < 0n ? 1 : 0);
}

/**
 * The check that `read` gives the same text for both sides, from their ISO date and time of day.
 * `lacking` matches the Temporal classes that have no such fields. With `countsOffset`, the hour
 * that repeats when clocks go back is two different hours.
 */
function sameReading(
  words: string,
  lacking: RegExp,
  read: (date: string, time: string) => string,
  countsOffset = false,
): CalendarCheck {
  return (context, other, options = {}) => {
    guard.options(context, options, ["timeZone"]);
    const { logic, scale, pair } = beginPoints(context, other);
    if (lacking.test(scale)) {
      misuse(context, `a ${scale} lacks the fields that it reads.`);
    }
    if (scale !== "exact" && options.timeZone !== undefined) {
      misuse(context, `a ${scale} has no time zone. Leave out timeZone.`);
    }
    const zone = (options.timeZone ?? ownZoneOf(context.value) ?? "UTC") as string;
    const offsetAt = offsetsOf(context, zone);
    const reading = (nanoseconds: bigint): { text: string; offset: number } => {
      const time = millisecondsOf(nanoseconds), offset = offsetAt(time);
      const [date = "", clock = ""] = new Date(Math.max(-LATEST, Math.min(LATEST, time + offset)))
        .toJSON()
        .split("T");
      const text = read(scale === "Temporal.PlainTime" ? "" : date, clock).trim();
      return { text, offset: countsOffset ? offset : 0 };
    };
    const ours = reading(pair[0]), theirs = reading(pair[1]);
    const where = scale === "exact" ? `In ${zone} it` : "It";
    let difference = ours.offset === theirs.offset ? "" : " too, but across a change of the clocks";
    if (ours.text !== theirs.text) difference = ` instead of ${theirs.text}`;
    const explain = (): MessageParts => ({ note: `${where} is ${ours.text}${difference}.` });
    return logic
      .failWhen(() => difference !== "", `The {checked} is not ${words} the {expected}.`, explain)
      .comparingTo(other, words, `not ${words}`)
      .onNegate(`The {checked} is ${words} the {expected} whereas it should not be.`, explain)
      .endCheck();
  };
}

function sameClock(unit: string, digits: number, suffix = ""): CalendarCheck {
  const read = (date: string, time: string): string => `${date} ${time.slice(0, digits)}${suffix}`;
  return sameReading(`in the same ${unit} as`, /PlainDate$|YearMonth/, read, true);
}

const checks = {
  isInSameYearAs: sameReading("in the same year as", /PlainTime/, (date) => date.slice(0, -6)),
  isInSameMonthAs: sameReading(
    "in the same month as",
    /PlainTime/,
    (date) => MONTHS[Number(date.slice(-5, -3)) - 1]!,
  ),
  hasSameDayOfMonthAs: sameReading(
    "on the same day of the month as",
    /PlainTime|YearMonth/,
    (date) => `day ${Number(date.slice(-2))}`,
  ),
  isOnSameDateAs: sameReading("on the same date as", /PlainTime|YearMonth/, (date) => date),
  isEqualToIgnoringMillis: sameClock("second", 8),
  isEqualToIgnoringSeconds: sameClock("minute", 5),
  isEqualToIgnoringMinutes: sameClock("hour", 2, "h"),
};

export const calendarChecks: Family = {
  kinds: [DATE],
  checks,
  optional: Object.fromEntries(Object.keys(checks).map((name) => [name, 1])),
};
