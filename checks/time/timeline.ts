import { misuse } from "../../internal/api/extend.ts";
import type { Context, MessageParts, Verdict } from "../../internal/api/extend.ts";
import type { Link, Mode } from "../../internal/api/chain.ts";
import { duration } from "../../internal/api/message.ts";
import type { Family } from "../support/family.ts";
import { is } from "../support/predicates.ts";
import { BY_AMOUNT, BY_PLACE, checksFor, endCloseness, endRelation } from "../support/relations.ts";
import type { Relation } from "../support/relations.ts";
import { beginPoints, DATE, DURATION, pointArgument, pointOf, toleranceOf } from "./time_point.ts";
import type { Duration, ExactTime, SameScale } from "./time_point.ts";

/** The checks of the order of dates, times and durations. An invalid date passes none. */
export interface TimelineChecks<T, M extends Mode> {
  /**
   * Is earlier than `other`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date("2026-03-01")).isBefore(new Date("2026-03-02"));
   * ```
   */
  isBefore(other: SameScale<T>): Link<T, M>;
  /**
   * Is later than `other`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(Temporal.PlainDate.from("2026-03-02")).isAfter(Temporal.PlainDate.from("2026-03-01"));
   * ```
   */
  isAfter(other: SameScale<T>): Link<T, M>;
  /**
   * Is not later than `other`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date(0)).isBeforeOrEqualTo(new Date(0));
   * ```
   */
  isBeforeOrEqualTo(other: SameScale<T>): Link<T, M>;
  /**
   * Is not earlier than `other`.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date(0)).isAfterOrEqualTo(new Date(0));
   * ```
   */
  isAfterOrEqualTo(other: SameScale<T>): Link<T, M>;
  /**
   * Lies between `from` and `to`, both included.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date("2026-03-15")).isInRange(new Date("2026-03-01"), new Date("2026-03-31"));
   * ```
   *
   * @throws {CheckUsageError} If `from` is after `to`, or either is invalid.
   */
  isInRange(from: SameScale<T>, to: SameScale<T>): Link<T, M>;
  /**
   * Is at most `tolerance` away from `other`, in milliseconds or as a Duration.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date(900)).isCloseTo(new Date(0), 1000);
   * ```
   */
  isCloseTo(other: SameScale<T>, tolerance: number | Duration): Link<T, M>;
}

/** The checks of a date that need neither order nor a calendar. */
export interface InstantChecks<T, M extends Mode> {
  /**
   * Is not an invalid date.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date("2026-03-01")).isValid();
   * ```
   */
  isValid(): Link<T, M>;
  /**
   * Is the same point in real time as `other`, whatever their classes and time zones.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Date(0)).isSameInstantAs(Temporal.Instant.from("1970-01-01T01:00+01:00"));
   * ```
   *
   * @throws {CheckUsageError} For a plain date or time, which has no time zone.
   */
  isSameInstantAs(other: ExactTime): Link<T, M>;
}

function span(nanoseconds: bigint): string {
  return duration(Number(nanoseconds) / 1e6);
}

/** "It is 2h later." */
function gapNote(scale: string, [a, b]: readonly [bigint, bigint]): MessageParts {
  if (a === b) return { note: "They are the same." };
  const words = scale === "Temporal.Duration" ? ["shorter", "longer"] : ["earlier", "later"];
  return { note: `It is ${span(a - b)} ${words[a < b ? 0 : 1]}.` };
}

function ordered(relation: Relation): (context: Context<unknown>, other: unknown) => Verdict {
  return (context, other) => {
    const { logic, scale, pair } = beginPoints(context, other);
    return endRelation(logic, relation, pair, other, () => gapNote(scale, pair));
  };
}

function isInRange(context: Context<unknown>, from: unknown, to: unknown): Verdict {
  const { logic, scale, pair: [time, start] } = beginPoints(context, from);
  const end = pointArgument(context, scale, to);
  if (start > end) {
    misuse(context, "the range is empty, since it ends before it starts. Swap its ends.");
  }
  const [less, more] = scale === "Temporal.Duration" ? ["below", "above"] : ["before", "after"];
  const isEarly = time < start;
  const parts = (): MessageParts => ({
    values: {
      from,
      to,
      side: isEarly ? less : more,
      gap: span(isEarly ? start - time : time - end),
    },
  });
  return logic
    .failWhen(
      () => isEarly || time > end,
      "The {checked} is {gap} {side} the range from {from} to {to}.",
      parts,
    )
    .onNegate("The {checked} is in the range from {from} to {to} whereas it should not be.", parts)
    .endCheck();
}

function isCloseTo(context: Context<unknown>, other: unknown, tolerance: unknown): Verdict {
  const allowed = toleranceOf(context, tolerance);
  const { logic, pair: [a, b] } = beginPoints(context, other);
  const gap = a > b ? a - b : b - a;
  return endCloseness(
    logic,
    gap <= allowed,
    other,
    () => ({ gap: span(gap), tolerance: span(allowed) }),
  );
}

function isSameInstantAs(context: Context<unknown>, other: unknown): Verdict {
  const { logic, scale, pair } = beginPoints(context, other);
  if (scale !== "exact") {
    misuse(context, `a ${scale} has no time zone, so it is no instant. Use isEqualTo.`);
  }
  return logic
    .failWhen(
      () => pair[0] !== pair[1],
      "The {checked} is not the same instant as the {expected}.",
      () => gapNote(scale, pair),
    )
    .defineExpectedValue(other, "the same instant as", "a different instant from")
    .onNegate("The {checked} is the same instant as the {expected} whereas it should not be.")
    .endCheck();
}

const onTimeline = { ...checksFor(BY_PLACE, ordered), isInRange, isCloseTo };
const isValid = is("valid", (value) => pointOf(value)!.nanoseconds !== undefined);

export const timelineChecks: readonly Family[] = [
  { kinds: [DATE], checks: { ...onTimeline, isValid, isSameInstantAs } },
  { kinds: [DURATION], checks: { ...onTimeline, ...checksFor(BY_AMOUNT, ordered) } },
];
