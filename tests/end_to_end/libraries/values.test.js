import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { check } from "@checkthat/check";
import * as joda from "@js-joda/core";
import { Temporal as Reference } from "@js-temporal/polyfill";
import { signal } from "@preact/signals-core";
import Big from "big.js";
import BigNumber from "bignumber.js";
import { Decimal128, ObjectId, UUID } from "bson";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import * as Effect from "effect";
import * as Effect3 from "effect-3";
import { produce } from "immer";
import Long from "long";
import { DateTime, Duration, Interval } from "luxon";
import * as mobx from "mobx";
import moment from "moment";
import { err, ok } from "neverthrow";
import { Temporal as Small } from "temporal-polyfill";
import * as vue from "vue";
import { messageOf, passes } from "../../support.js";
import { after, testSamples } from "./samples.js";

const require = createRequire(import.meta.url);
const FakeTimers = require("@sinonjs/fake-timers");
const MockDate = require("mockdate");
const semver = require("semver");

const TEA_JAM = ["tea", "jam"];
const [DAY, NEXT_DAY] = ["2026-03-01", "2026-03-02"];
const ID = "65f1c0ffee65f1c0ffee65f1", OTHER_ID = "65f1c0ffee65f1c0ffee65f2";
const UID = "123e4567-e89b-42d3-a456-42661417400";
const utc = (day) => DateTime.fromISO(day, { zone: "utc" });

const decimal = (Class) => [
  () => new Class("19.99"),
  () => new Class("9.99").plus(10),
  () => new Class("19.98"),
  ["19.99", "19.98"],
];

const zones = ({ ZonedDateTime }) => [
  () => new ZonedDateTime(0n, "UTC"),
  // Under Bun, the reference polyfill's own `equals` knows no second name of a zone.
  () =>
    ["Etc/UTC", "utc"].map((name) => new ZonedDateTime(0n, name))
      .find((twin) => twin.equals(new ZonedDateTime(0n, "UTC"))),
  () => new ZonedDateTime(0n, "Africa/Abidjan"),
  ["UTC", "Africa/Abidjan"],
];

const holder = (make, change) => [
  () => make("tea"),
  () => after(make("old"), (made) => change(made, "tea")),
  () => make("jam"),
  TEA_JAM,
];

function effectSamples(
  name,
  { Data, Duration, Equal, Exit, Hash, Option, Redacted },
) {
  class Line extends Data.Class {}
  class Missing extends Data.TaggedError("Missing") {}
  const hashed = (value) => after(value, () => Equal.equals(value, value) && Hash.hash(value));
  const sample = (
    make,
  ) => [
    () => make("tea"),
    () => hashed(make("tea")),
    () => make("jam"),
    TEA_JAM,
  ];
  return {
    [`${name} Option`]: sample(Option.some),
    [`${name} Option and none`]: [
      () => Option.some(1),
      () => Option.some(1),
      Option.none,
      ["None"],
    ],
    [`${name} none and Option`]: [
      Option.none,
      Option.none,
      () => Option.some(1),
      ["Some"],
    ],
    [`${name} Exit`]: sample(Exit.succeed),
    [`${name} Data.Class`]: sample((sku) => new Line({ sku })),
    [`${name} TaggedError`]: sample((sku) => new Missing({ sku })),
    [`${name} Duration`]: [
      () => Duration.seconds(2),
      () => Duration.millis(2000),
      () => Duration.millis(2001),
      ["2001"],
    ],
    [`${name} Redacted`]: [...sample(Redacted.make).slice(0, 3), []],
  };
}

class Cart {
  constructor(sku) {
    this.sku = sku;
    mobx.makeAutoObservable(this);
  }
  get label() {
    return `1 ${this.sku}`;
  }
  choose(sku) {
    this.sku = sku;
  }
}

function dateUnder(install, time) {
  const uninstall = install(time);
  try {
    return new Date();
  } finally {
    uninstall();
  }
}

const fakeDates = (install) => [
  () => dateUnder(install, Date.parse(DAY)),
  () => new Date(DAY),
  () => new Date(NEXT_DAY),
  [DAY, NEXT_DAY],
];

testSamples({
  "big.js": decimal(Big),
  "bignumber.js": decimal(BigNumber),
  "decimal.js": decimal(Decimal),
  "long": [
    () => Long.fromInt(77),
    () => Long.fromInt(70).add(7),
    () => Long.fromInt(78),
    ["78"],
  ],
  "bson ObjectId": [
    () => new ObjectId(ID),
    () => after(ObjectId.createFromHexString(ID), (id) => id.toHexString()),
    () => new ObjectId(OTHER_ID),
    [ID, OTHER_ID],
  ],
  "bson UUID": [
    () => new UUID(`${UID}0`),
    () => new UUID(new UUID(`${UID}0`).id),
    () => new UUID(`${UID}1`),
    [`${UID}0`, `${UID}1`],
  ],
  "bson Decimal128": [
    () => Decimal128.fromString("19.99"),
    () => new Decimal128("19.99"),
    () => new Decimal128("19.98"),
    ["19.99", "19.98"],
  ],
  "semver": [
    () => semver.parse("1.2.4"),
    () => semver.parse("1.2.3").inc("patch"),
    () => semver.parse("1.2.5"),
    ["1.2.4", "1.2.5"],
  ],
  "Luxon DateTime": [
    () => utc(DAY),
    () =>
      after(
        utc(NEXT_DAY).minus({ days: 1 }),
        (date) => [date.weekNumber, date.monthLong],
      ),
    () => utc(NEXT_DAY),
    [DAY, NEXT_DAY],
  ],
  "Luxon's zones": [
    () => utc(DAY).setZone("Europe/Paris"),
    () =>
      after(
        utc(DAY).setZone("Europe/Paris"),
        (date) => date.toFormat("DDDD ZZZZ"),
      ),
    () => utc(DAY).setZone("Europe/Rome"),
    ["Paris", "Rome"],
  ],
  "Luxon Duration": [
    () => Duration.fromObject({ hours: 2 }),
    () => after(Duration.fromISO("PT2H"), (span) => span.toHuman()),
    () => Duration.fromISO("PT3H"),
    ["2", "3"],
  ],
  "Luxon Interval": [
    () => Interval.after(utc(DAY), { days: 1 }),
    () => after(utc(DAY).until(utc(NEXT_DAY)), ({ start }) => start.weekNumber),
    () => Interval.after(utc(DAY), { days: 2 }),
    [NEXT_DAY, "2026-03-03"],
  ],
  "moment": [
    () => moment.utc(DAY),
    () => after(moment.utc(NEXT_DAY).subtract(1, "day"), (date) => date.format()),
    () => moment.utc(NEXT_DAY),
    [DAY, NEXT_DAY],
  ],
  "dayjs": [
    () => dayjs(new Date(DAY)),
    () => dayjs(new Date(NEXT_DAY)).subtract(24, "hour"),
    () => dayjs(new Date(NEXT_DAY)),
    [DAY, NEXT_DAY],
  ],
  "js-joda": [
    () => joda.LocalDate.parse(DAY),
    () => joda.LocalDate.of(2026, 2, 28).plusDays(1),
    () => joda.LocalDate.parse(NEXT_DAY),
    [DAY, NEXT_DAY],
  ],
  "Temporal's reference polyfill": zones(Reference),
  "temporal-polyfill": zones(Small),
  ..."Temporal" in globalThis && { Temporal: zones(Temporal) },
  "fake-timers": fakeDates((now) => FakeTimers.install({ now, toFake: ["Date"] }).uninstall),
  "mockdate": fakeDates((now) => (MockDate.set(now), MockDate.reset)),
  "neverthrow ok": [
    () => ok("tea"),
    () => ok("t").map((t) => `${t}ea`),
    () => ok("jam"),
    TEA_JAM,
  ],
  "neverthrow ok and err": [() => ok(1), () => ok(1), () => err(1), [
    "Ok",
    "Err",
  ]],
  ...effectSamples("Effect 3", Effect3),
  ...effectSamples("Effect 4", Effect),
  "Vue ref": holder(vue.ref, (ref, value) => ref.value = value),
  "Vue computed": holder((value) => {
    const source = vue.ref(value);
    return vue.computed({
      get: () => source.value,
      set: (next) => source.value = next,
    });
  }, (computed, value) => computed.value = computed.value && value),
  "Preact signal": holder(signal, (signal, value) => signal.value = value),
  "MobX box": holder(
    (value) => mobx.observable.box(value),
    (box, value) => box.set(value),
  ),
  "MobX store": holder((sku) => new Cart(sku), (cart, sku) => cart.choose(sku)),
  "immer": [
    () => ({ lines: ["tea"] }),
    () => produce({ lines: [] }, (draft) => void draft.lines.push("tea")),
    () => produce({ lines: [] }, (draft) => void draft.lines.push("jam")),
    TEA_JAM,
  ],
});

test("a result is no collection, though it is iterable", () => {
  for (
    const result of [
      ok(1),
      err(1),
      Effect3.Option.none(),
      Effect.Option.some(1),
    ]
  ) {
    assert.ok(!passes(() => check(result).isEquivalentTo([])));
    assert.ok(!passes(() => check(result).isEmpty()));
    assert.ok(!passes(() => check(result).isNotEmpty()));
  }
  assert.ok(passes(() => check(ok([1, 2])).isEquivalentTo(ok([2, 1]))));
  assert.ok(
    passes(() => check(ok({ a: 1, b: 2 })).hasFieldsWithSameValues({ value: { a: 1 } })),
  );
});

test("a decimal prints its number, not its digits", () => {
  assert.doesNotMatch(
    messageOf(() => check({ net: Big("19.99") }).isNull()),
    /1, 9/,
  );
});
