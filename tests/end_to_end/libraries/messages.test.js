// What messages call the objects of libraries.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import dayjs from "dayjs";
import * as jest from "jest-mock";
import { JSDOM } from "jsdom";
import { DateTime } from "luxon";
import moment from "moment";
import sinon from "sinon";
import { vi } from "vitest";
import { headOf, messageOf } from "../../support.js";

test("a spy with a name is called by it, and no other", () => {
  const mailer = () => ({ send() {} });
  const named = [
    jest.fn().mockName("send"),
    vi.fn().mockName("send"),
    vi.spyOn(mailer(), "send"),
    sinon.spy(mailer(), "send"),
    sinon.stub().named("send"),
  ];
  for (const spy of named) {
    assert.match(headOf(() => check(spy).wasCalled()), /^The checked spy \[send\] was never/);
    assert.match(headOf(() => check([spy]).isEmpty()), /\(\[send\]\)/);
  }
  for (const spy of [jest.fn(), vi.fn(), sinon.spy(), sinon.stub(), sinon.fake()]) {
    assert.match(headOf(() => check(spy).wasCalled()), /^The checked spy was never/);
  }
});

test("a library's date is called a date, and shows whole in the first line", () => {
  for (const make of [(time) => DateTime.fromMillis(time).toUTC(), dayjs, moment]) {
    assert.equal(
      headOf(() => check(make(3_600_000)).isBefore(make(0))).split("\n")[0],
      "The checked date (1970-01-01T01:00:00.000Z) is not before the given one (1970-01-01T00:00:00.000Z). It is 1h later.",
    );
  }
});

test("one instant in two zones reads as two dates in the first line", () => {
  const [utc, paris] = ["utc", "Europe/Paris"].map((zone) => DateTime.fromMillis(0, { zone }));
  assert.equal(
    headOf(() => check(utc).isEqualTo(paris)),
    "The checked date (1970-01-01T00:00:00.000Z) is different from the expected one (1970-01-01T01:00:00.000+01:00).",
  );
});

test("Day.js prints by its name", () => {
  assert.match(
    messageOf(() => check(dayjs(0)).isNull()),
    /\tnew Dayjs\("1970-01-01T00:00:00\.000Z"\)$/,
  );
});

test("adjacent text nodes print as one text, unless only their seams differ", () => {
  const { document } = new JSDOM().window;
  const paragraph = (...texts) => {
    const element = document.createElement("p");
    element.append(...texts);
    return element;
  };
  const sides = (a, b) => messageOf(() => check(a).isEqualTo(b)).match(/^\t.*/gm);
  assert.deepEqual(sides(paragraph("Hi ", "Ann"), paragraph("Hi Bob")), [
    "\t<p>Hi Ann</p>",
    "\t<p>Hi Bob</p>",
  ]);
  assert.deepEqual(sides(paragraph("Hi ", "Ann"), paragraph("Hi Ann")), [
    "\t<p>Hi <#text>Ann</p>",
    "\t<p>Hi Ann</p>",
  ]);
});
