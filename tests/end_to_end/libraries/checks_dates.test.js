// The date checks on the dates of Luxon, Day.js and Moment.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import dayjs from "dayjs";
import timezone from "dayjs/plugin/timezone.js";
import utc from "dayjs/plugin/utc.js";
import { DateTime } from "luxon";
import moment from "moment-timezone";
import { TABLE } from "../../checks/table.js";
import { headOf, misuseOf, passes } from "../../support.js";

dayjs.extend(utc);
dayjs.extend(timezone);

const MAKERS = {
  Date: (date) => date,
  Luxon: DateTime.fromJSDate,
  "Day.js": dayjs,
  Moment: moment,
};
const DATE_ROWS = TABLE.filter(({ kind, good }) => kind === "time" && good instanceof Date);

for (const [library, make] of Object.entries(MAKERS)) {
  test(`every date check gives the verdict of a Date on ${library}, against each library`, () => {
    assert.ok(DATE_ROWS.length >= 15);
    for (const makeOther of Object.values(MAKERS)) {
      const converted = (args) => args.map((arg) => arg instanceof Date ? makeOther(arg) : arg);
      for (const { name, good, bad, args, badArgs = args } of DATE_ROWS) {
        const verdicts = [[good, args], [bad, badArgs]].flatMap(([date, list]) =>
          [check(make(date)), check(make(date)).not].map((chain) =>
            passes(() => chain[name](...converted(list)))
          )
        );
        assert.deepEqual(verdicts, [true, false, false, true], name);
      }
      const near = match.closeTo(makeOther(new Date(10)), 5);
      assert.deepEqual(
        [15, 16].map((time) => passes(() => check([make(new Date(time))]).contains(near))),
        [true, false],
      );
      check([make(new Date(1)), makeOther(new Date(2))]).isInAscendingOrder().and.not
        .isInDescendingOrder();
    }
  });

  test(`an invalid date of ${library} passes no comparison`, () => {
    const invalid = make(new Date(NaN));
    assert.match(headOf(() => check(invalid).not.isBefore(new Date(0))), /is an invalid date\.$/);
    assert.match(
      headOf(() => check(invalid).not.isOnSameDateAs(new Date(0))),
      /is an invalid date\.$/,
    );
    assert.match(misuseOf(() => check(new Date(0)).isAfter(invalid)), /is an invalid date\.$/);
  });
}

test("the calendar is read in the zone that the checked date was given, and else in UTC", () => {
  const late = new Date("2026-03-01T23:30Z"), next = new Date("2026-03-02T08:00Z");
  const luxon = DateTime.fromJSDate(late), zone = "Asia/Tokyo";
  const inTheEast = [
    luxon.setZone(zone),
    luxon.toUTC(90),
    dayjs(late).tz(zone),
    dayjs(late).utcOffset(90),
    moment(late).tz(zone),
    moment(late).utcOffset(90),
  ];
  for (const date of inTheEast) {
    check(date).isOnSameDateAs(next).and.not.isOnSameDateAs(next, { timeZone: "UTC" });
  }
  for (
    const date of [
      luxon,
      luxon.toUTC(),
      dayjs(late),
      dayjs.utc(late),
      moment(late),
      moment.utc(late),
      moment(late).tz(zone).local(),
    ]
  ) {
    assert.match(
      headOf(() => check(date).isOnSameDateAs(next)),
      / In UTC it is 2026-03-01 instead of 2026-03-02\.$/,
    );
  }
});

test("their durations and intervals are no dates", () => {
  const now = DateTime.now();
  for (const value of [now.diff(now), now.until(now), moment.duration(5)]) {
    assert.match(headOf(() => check(value).not.isBefore(now)), /of the wrong kind/);
  }
});
