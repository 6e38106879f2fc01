import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { hasTemporal, headOf, misuseOf, passes } from "../support.js";
import { TABLE } from "./table.js";

const withTemporal = (name, body) => hasTemporal && test(name, body);

test("an invalid date passes no comparison, and is no argument to one", () => {
  for (
    const { name, args, good } of TABLE.filter((row) => row.kind === "time" && row.args.length > 0)
  ) {
    assert.equal(
      headOf(() => check(new Date(NaN)).not[name](...args)),
      "The checked date (new Date(NaN)) is an invalid date.",
    );
    assert.equal(
      misuseOf(() => check(good)[name](...args.with(0, new Date(NaN)))),
      `Cannot use ${name}: its argument is an invalid date.`,
    );
  }
});

test("calendar checks follow the given zone, before 1970 and at odd offsets too", () => {
  const [a, b] = [new Date("2026-01-01T10:15Z"), new Date("2026-01-01T10:45Z")];
  check(a).isEqualToIgnoringMinutes(b);
  for (const timeZone of ["Asia/Kolkata", "-03:30"]) {
    assert.ok(!passes(() => check(a).isEqualToIgnoringMinutes(b, { timeZone })));
  }
  check(new Date(-1)).isEqualToIgnoringMillis(new Date(-1000)).and.not.isInSameYearAs(new Date(0));
  check(new Date(-1)).isInSameYearAs(new Date(0), { timeZone: "America/New_York" });
  check(new Date("-000001-06-01T00:00Z")).not.isInSameYearAs(new Date("0001-06-01T00:00Z"));
  assert.equal(
    misuseOf(() => check(a).isOnSameDateAs(b, { timeZone: "Paris" })),
    'Cannot use isOnSameDateAs: "Paris" is not a time zone. Give one such as "Europe/Paris".',
  );
});

test("the hour that repeats when clocks go back is two hours", () => {
  assert.match(
    headOf(() =>
      check(new Date("2026-10-25T00:30Z")).isEqualToIgnoringSeconds(new Date("2026-10-25T01:30Z"), {
        timeZone: "Europe/Paris",
      })
    ),
    /In Europe\/Paris it is 2026-10-25 02:30 too, but across a change of the clocks\.$/,
  );
});

test("a tolerance must be a time that is not negative", () => {
  for (const tolerance of [-1, NaN, "1s", Infinity]) {
    assert.match(
      misuseOf(() => check(new Date(0)).isCloseTo(new Date(0), tolerance)),
      /it needs a tolerance/,
    );
  }
});

withTemporal("exact times compare across their classes, to the nanosecond", () => {
  const zoned = Temporal.ZonedDateTime.from("2026-01-01T00:30+01:00[Europe/Paris]");
  check(zoned).isSameInstantAs(new Date("2025-12-31T23:30Z")).and.isInSameYearAs(
    new Date("2026-06-01"),
  ).and.isValid();
  check(new Temporal.Instant(-1n)).isBefore(new Date(0)).and.not.isEqualToIgnoringMillis(
    new Date(0),
  );
  check(new Date(0)).isCloseTo(new Date(60_000), Temporal.Duration.from("PT1M"));
  assert.match(
    headOf(() => check(new Temporal.Instant(1n)).isSameInstantAs(new Date(0))),
    /It is 1ns later\.$/,
  );
});

withTemporal("plain dates and times compare within their class only", () => {
  const { PlainDate, PlainDateTime, PlainTime, PlainYearMonth } = Temporal;
  const day = PlainDate.from("2026-03-01");
  check(day).isBefore(day.add({ days: 1 })).and.isInSameMonthAs(day.add({ years: 1 }));
  check(PlainDateTime.from("2026-03-01T10:00")).isOnSameDateAs(
    PlainDateTime.from("2026-03-01T23:00"),
  );
  check(PlainTime.from("10:00:01")).isAfter(PlainTime.from("09:59")).and.isEqualToIgnoringSeconds(
    PlainTime.from("10:00"),
  );
  check([PlainYearMonth.from("2026-01"), PlainYearMonth.from("2026-02")]).isInAscendingOrder();
  assert.match(
    headOf(() => check(day).isInSameYearAs(day.add({ years: 1 }))),
    /\. It is 2026 instead of 2027\.$/,
  );
  assert.match(
    misuseOf(() => check(day).isBefore(new Date())),
    /needs a Temporal\.PlainDate here, and got an instance of Date/,
  );
  assert.match(
    misuseOf(() => check(day).isSameInstantAs(day)),
    /has no time zone, so it is no instant/,
  );
  assert.match(misuseOf(() => check(day).isEqualToIgnoringMillis(day)), /lacks the fields/);
  assert.match(
    misuseOf(() => check(day).isOnSameDateAs(day, { timeZone: "UTC" })),
    /Leave out timeZone/,
  );
});

withTemporal("durations take the ordering checks, unless their length varies", () => {
  const of = Temporal.Duration.from;
  check(of("PT90M")).isStrictlyGreaterThan(of("PT1H")).and.isBefore(of("P1D")).and.isCloseTo(
    of("PT1H30M"),
    0,
  );
  assert.match(
    headOf(() => check(of("PT1H")).isStrictlyLessThan(of("PT20M"))),
    /It is 40m longer\.$/,
  );
  assert.match(
    headOf(() => check(of("P1M")).not.isBefore(of("P1D"))),
    /months or years, which have no fixed length/,
  );
});

test("the instant 0 is not taken for a missing time by a format that fake timers wrap", () => {
  const { DateTimeFormat } = Intl, summer = Date.UTC(2026, 6);
  Intl.DateTimeFormat = function (...args) {
    const real = new DateTimeFormat(...args);
    return { format: (date) => real.format(date || summer) };
  };
  try {
    const [zero, late] = [new Date(0), new Date("1969-12-31T12:00Z")];
    assert.ok(passes(() => check(zero).isOnSameDateAs(late, { timeZone: "Atlantic/Azores" })));
  } finally {
    Intl.DateTimeFormat = DateTimeFormat;
  }
});
