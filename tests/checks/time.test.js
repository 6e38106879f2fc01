import assert from "node:assert/strict";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import { hasTemporal, headOf, messageOf, misuseOf, passes } from "../support.js";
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

test("a range of dates includes both ends, and has to be valid", () => {
  const [from, to] = [new Date(10), new Date(20)];
  assert.deepEqual(
    [9, 10, 20, 21].map((time) => passes(() => check(new Date(time)).isInRange(from, to))),
    [false, true, true, false],
  );
  check(from).isInRange(from, from);
  assert.match(headOf(() => check(new Date(7)).isInRange(from, to)), / is 3ms before the range /);
  assert.match(headOf(() => check(new Date(NaN)).not.isInRange(from, to)), /is an invalid date/);
  assert.deepEqual(
    [[to, from], [from, new Date(NaN)], [from, 20]].map((ends) =>
      misuseOf(() => check(from).not.isInRange(...ends))
    ),
    [
      "Cannot use isInRange: the range is empty, since it ends before it starts. Swap its ends.",
      "Cannot use isInRange: its argument is an invalid date.",
      "Cannot use isInRange: it needs a Date, an Instant or a ZonedDateTime here, and got a number.",
    ],
  );
});

test("match.closeTo stands for the dates near one, and for nothing else", () => {
  const fits = (at) =>
    passes(() => check({ at }).isEqualTo({ at: match.closeTo(new Date(10), 5) }));
  assert.deepEqual([4, 5, 15, 16].map((time) => fits(new Date(time))), [false, true, true, false]);
  assert.deepEqual([10, new Date(NaN), new Date(10).toJSON(), null].filter(fits), []);
  assert.equal(
    misuseOf(() => match.closeTo(new Date(NaN), 1)),
    "Cannot use match.closeTo: its argument is an invalid date.",
  );
  assert.match(
    misuseOf(() => match.closeTo(new Date(0), { rel: 1 })),
    /^Cannot use match.closeTo: it needs a tolerance/,
  );
});

test("ranges and match.closeTo take Temporal values on one scale", { skip: !hasTemporal }, () => {
  const day = (n) => Temporal.PlainDate.from(`2026-03-0${n}`),
    hours = (hours) => Temporal.Duration.from({ hours });
  check(day(2)).isInRange(day(1), day(3)).and.isEqualTo(match.closeTo(day(1), hours(24)));
  assert.ok(!passes(() => check(day(2)).isEqualTo(match.closeTo(new Date("2026-03-02"), 1))));
  check(hours(2)).isGreaterThan(hours(1)).and.isLessThan(hours(3));
  assert.match(
    headOf(() => check(hours(4)).isInRange(hours(1), hours(3))),
    / is 1h above the range /,
  );
});

// The real packages are in the end-to-end tests.
test("a library's date is read in the zone that it was given, and else in UTC", () => {
  const time = Date.parse("2026-03-01T23:30Z"), valueOf = () => time, utcOffset = () => 90;
  const zoneOf = (date) =>
    / In (\S+) it is /.exec(
      messageOf(() => check({ valueOf, ...date }).isOnSameDateAs(new Date(0))),
    )[1];
  assert.deepEqual(
    [
      { isLuxonDateTime: true, zone: { type: "iana", name: "Asia/Tokyo" } },
      { isLuxonDateTime: true, zone: { type: "fixed" }, offset: -210 },
      { isLuxonDateTime: true, zone: { type: "system", name: "Asia/Tokyo" } },
      { _isAMomentObject: true, _isUTC: true, utcOffset },
      { _isAMomentObject: true, utcOffset },
      { $d: new Date(time), $x: { $timezone: "Asia/Tokyo" }, utcOffset },
    ].map(zoneOf),
    ["Asia/Tokyo", "-03:30", "UTC", "+01:30", "UTC", "Asia/Tokyo"],
  );
  assert.match(headOf(() => check({ isLuxonDateTime: true }).not.isValid()), /of the wrong kind/);
});
