const at = (text) => new Date(`${text}Z`);
const noon = at("2026-03-15T12:00:00");
const args = [noon];

export default [
  {
    name: "isBefore",
    args,
    good: at("2026-03-15T11:59:59"),
    bad: noon,
    fails:
      `The checked date (2026-03-15T12:00:00.000Z) is not before the given one (2026-03-15T12:00:00.000Z). They are the same.
The checked date:
\tnew Date("2026-03-15T12:00:00.000Z")
The given value: before
\tnew Date("2026-03-15T12:00:00.000Z")`,
    negated:
      `The checked date (2026-03-15T11:59:59.000Z) is before the given one (2026-03-15T12:00:00.000Z) whereas it should not be. It is 1s earlier.
The checked date:
\tnew Date("2026-03-15T11:59:59.000Z")
The given value: after or equal to
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "isAfter",
    args,
    good: at("2026-03-16T12:00"),
    bad: at("2026-03-15T09:30"),
    fails:
      `The checked date (2026-03-15T09:30:00.000Z) is not after the given one (2026-03-15T12:00:00.000Z). It is 2h 30m earlier.
The checked date:
\tnew Date("2026-03-15T09:30:00.000Z")
The given value: after
\tnew Date("2026-03-15T12:00:00.000Z")`,
    negated:
      `The checked date (2026-03-16T12:00:00.000Z) is after the given one (2026-03-15T12:00:00.000Z) whereas it should not be. It is 1d later.
The checked date:
\tnew Date("2026-03-16T12:00:00.000Z")
The given value: before or equal to
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "isBeforeOrEqualTo",
    args,
    good: noon,
    bad: at("2026-03-15T12:00:00.001"),
    fails:
      `The checked date (2026-03-15T12:00:00.001Z) is not before or equal to the given one (2026-03-15T12:00:00.000Z). It is 1ms later.
The checked date:
\tnew Date("2026-03-15T12:00:00.001Z")
The given value: before or equal to
\tnew Date("2026-03-15T12:00:00.000Z")`,
    negated:
      `The checked date (2026-03-15T12:00:00.000Z) is before or equal to the given one (2026-03-15T12:00:00.000Z) whereas it should not be. They are the same.
The checked date:
\tnew Date("2026-03-15T12:00:00.000Z")
The given value: after
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "isAfterOrEqualTo",
    args,
    good: noon,
    bad: at("2026-03-15T11:00"),
    fails:
      `The checked date (2026-03-15T11:00:00.000Z) is not after or equal to the given one (2026-03-15T12:00:00.000Z). It is 1h earlier.
The checked date:
\tnew Date("2026-03-15T11:00:00.000Z")
The given value: after or equal to
\tnew Date("2026-03-15T12:00:00.000Z")`,
    negated:
      `The checked date (2026-03-15T12:00:00.000Z) is after or equal to the given one (2026-03-15T12:00:00.000Z) whereas it should not be. They are the same.
The checked date:
\tnew Date("2026-03-15T12:00:00.000Z")
The given value: before
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "isCloseTo",
    args: [noon, 1000],
    good: at("2026-03-15T12:00:01"),
    bad: at("2026-03-15T11:59:58.5"),
    fails:
      `The checked date (2026-03-15T11:59:58.500Z) is 1s 500ms away from the expected one (2026-03-15T12:00:00.000Z), more than the tolerance of 1s.
The checked date:
\tnew Date("2026-03-15T11:59:58.500Z")
The expected value: close to
\tnew Date("2026-03-15T12:00:00.000Z")`,
    negated:
      `The checked date (2026-03-15T12:00:01.000Z) is 1s away from the given one (2026-03-15T12:00:00.000Z), within the tolerance of 1s, whereas it should not be.
The checked date:
\tnew Date("2026-03-15T12:00:01.000Z")
The expected value: far from
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "isValid",
    good: noon,
    bad: new Date(NaN),
    fails: `The checked date (new Date(NaN)) is not valid.
The checked date:
\tnew Date(NaN)`,
    negated: `The checked date (2026-03-15T12:00:00.000Z) is valid whereas it should not be.
The checked date:
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "isSameInstantAs",
    args,
    good: new Date("2026-03-15T13:00+01:00"),
    bad: at("2026-03-15T13:00"),
    fails:
      `The checked date (2026-03-15T13:00:00.000Z) is not the same instant as the expected one (2026-03-15T12:00:00.000Z). It is 1h later.
The checked date:
\tnew Date("2026-03-15T13:00:00.000Z")
The expected value: the same instant as
\tnew Date("2026-03-15T12:00:00.000Z")`,
    negated:
      `The checked date (2026-03-15T12:00:00.000Z) is the same instant as the given one (2026-03-15T12:00:00.000Z) whereas it should not be.
The checked date:
\tnew Date("2026-03-15T12:00:00.000Z")
The expected value: a different instant from
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "isInSameYearAs",
    args,
    good: at("2026-12-31T23:59"),
    bad: at("2027-01-01T00:00"),
    fails:
      `The checked date (2027-01-01T00:00:00.000Z) is not in the same year as the given one (2026-03-15T12:00:00.000Z). In UTC it is 2027 instead of 2026.
The checked date:
\tnew Date("2027-01-01T00:00:00.000Z")
The given value: in the same year as
\tnew Date("2026-03-15T12:00:00.000Z")`,
    negated:
      `The checked date (2026-12-31T23:59:00.000Z) is in the same year as the given one (2026-03-15T12:00:00.000Z) whereas it should not be. In UTC it is 2026.
The checked date:
\tnew Date("2026-12-31T23:59:00.000Z")
The given value: not in the same year as
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "isInSameMonthAs",
    args,
    good: at("1999-03-01T00:00"),
    bad: at("2026-04-01T00:00"),
    fails:
      `The checked date (2026-04-01T00:00:00.000Z) is not in the same month as the given one (2026-03-15T12:00:00.000Z). In UTC it is April instead of March.
The checked date:
\tnew Date("2026-04-01T00:00:00.000Z")
The given value: in the same month as
\tnew Date("2026-03-15T12:00:00.000Z")`,
    negated:
      `The checked date (1999-03-01T00:00:00.000Z) is in the same month as the given one (2026-03-15T12:00:00.000Z) whereas it should not be. In UTC it is March.
The checked date:
\tnew Date("1999-03-01T00:00:00.000Z")
The given value: not in the same month as
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "hasSameDayOfMonthAs",
    args,
    good: at("2026-04-15T00:00"),
    bad: at("2026-03-14T23:59"),
    fails:
      `The checked date (2026-03-14T23:59:00.000Z) is not on the same day of the month as the given one (2026-03-15T12:00:00.000Z). In UTC it is day 14 instead of day 15.
The checked date:
\tnew Date("2026-03-14T23:59:00.000Z")
The given value: on the same day of the month as
\tnew Date("2026-03-15T12:00:00.000Z")`,
    negated:
      `The checked date (2026-04-15T00:00:00.000Z) is on the same day of the month as the given one (2026-03-15T12:00:00.000Z) whereas it should not be. In UTC it is day 15.
The checked date:
\tnew Date("2026-04-15T00:00:00.000Z")
The given value: not on the same day of the month as
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "isOnSameDateAs",
    args: [noon, { timeZone: "Europe/Paris" }],
    good: at("2026-03-14T23:30"),
    bad: at("2026-03-15T23:30"),
    fails:
      `The checked date (2026-03-15T23:30:00.000Z) is not on the same date as the given one (2026-03-15T12:00:00.000Z). In Europe/Paris it is 2026-03-16 instead of 2026-03-15.
The checked date:
\tnew Date("2026-03-15T23:30:00.000Z")
The given value: on the same date as
\tnew Date("2026-03-15T12:00:00.000Z")`,
    negated:
      `The checked date (2026-03-14T23:30:00.000Z) is on the same date as the given one (2026-03-15T12:00:00.000Z) whereas it should not be. In Europe/Paris it is 2026-03-15.
The checked date:
\tnew Date("2026-03-14T23:30:00.000Z")
The given value: not on the same date as
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "isEqualToIgnoringMillis",
    args,
    good: at("2026-03-15T12:00:00.999"),
    bad: at("2026-03-15T11:59:59.999"),
    fails:
      `The checked date (2026-03-15T11:59:59.999Z) is not in the same second as the given one (2026-03-15T12:00:00.000Z). In UTC it is 2026-03-15 11:59:59 instead of 2026-03-15 12:00:00.
The checked date:
\tnew Date("2026-03-15T11:59:59.999Z")
The given value: in the same second as
\tnew Date("2026-03-15T12:00:00.000Z")`,
    negated:
      `The checked date (2026-03-15T12:00:00.999Z) is in the same second as the given one (2026-03-15T12:00:00.000Z) whereas it should not be. In UTC it is 2026-03-15 12:00:00.
The checked date:
\tnew Date("2026-03-15T12:00:00.999Z")
The given value: not in the same second as
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "isEqualToIgnoringSeconds",
    args,
    good: at("2026-03-15T12:00:59"),
    bad: at("2026-03-15T12:01"),
    fails:
      `The checked date (2026-03-15T12:01:00.000Z) is not in the same minute as the given one (2026-03-15T12:00:00.000Z). In UTC it is 2026-03-15 12:01 instead of 2026-03-15 12:00.
The checked date:
\tnew Date("2026-03-15T12:01:00.000Z")
The given value: in the same minute as
\tnew Date("2026-03-15T12:00:00.000Z")`,
    negated:
      `The checked date (2026-03-15T12:00:59.000Z) is in the same minute as the given one (2026-03-15T12:00:00.000Z) whereas it should not be. In UTC it is 2026-03-15 12:00.
The checked date:
\tnew Date("2026-03-15T12:00:59.000Z")
The given value: not in the same minute as
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "isEqualToIgnoringMinutes",
    args,
    good: at("2026-03-15T12:59"),
    bad: at("2026-03-16T12:00"),
    fails:
      `The checked date (2026-03-16T12:00:00.000Z) is not in the same hour as the given one (2026-03-15T12:00:00.000Z). In UTC it is 2026-03-16 12h instead of 2026-03-15 12h.
The checked date:
\tnew Date("2026-03-16T12:00:00.000Z")
The given value: in the same hour as
\tnew Date("2026-03-15T12:00:00.000Z")`,
    negated:
      `The checked date (2026-03-15T12:59:00.000Z) is in the same hour as the given one (2026-03-15T12:00:00.000Z) whereas it should not be. In UTC it is 2026-03-15 12h.
The checked date:
\tnew Date("2026-03-15T12:59:00.000Z")
The given value: not in the same hour as
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
  {
    name: "isInRange",
    args: [at("2026-03-15T11:00"), noon],
    good: noon,
    bad: at("2026-03-15T12:00:01"),
    fails:
      `The checked date (2026-03-15T12:00:01.000Z) is 1s after the range from new Date("2026-03-15T11:00:00.000Z") to new Date("2026-03-15T12:00:00.000Z").
The checked date:
\tnew Date("2026-03-15T12:00:01.000Z")`,
    negated:
      `The checked date (2026-03-15T12:00:00.000Z) is in the range from new Date("2026-03-15T11:00:00.000Z") to new Date("2026-03-15T12:00:00.000Z") whereas it should not be.
The checked date:
\tnew Date("2026-03-15T12:00:00.000Z")`,
  },
];
