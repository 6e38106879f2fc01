// The warnings that are not about absence, and the misuses, each with sound calls near it.

import assert from "node:assert/strict";
import { AssertionError, captureConsole, match } from "@checkthat/check";
import { beginCheck, executeCheck, failureOf } from "@checkthat/check/extend";
import {
  aged,
  Cart,
  errorOf,
  later,
  lazily,
  raising,
  rows,
  spyOf,
  suppressing,
} from "./fixtures.js";

const passing = (context) => beginCheck(context).onNegate("It passes.").endCheck();
const failing = (context) => beginCheck(context).fail("It fails.").onNegate("No.").endCheck();
const analyzing = (step) => (context) => beginCheck(context).analyze(step).endCheck();
const assertsAndGives = (result) => (assert.ok(true), result);
const returned = (what, hint = "", example = "isTruthy") =>
  `its body returned ${what}, which nothing reads. If that is to be judged or run, write a check ` +
  `in it, such as check(value).${example}().${hint} If the body has done its work, put it in ` +
  "braces, so that it returns nothing.";
const EACH = " For a predicate, use containsOnlyElementsThatMatch.";
const UNTIL = " To wait for a truthy value, use check.until.";
const links = [{ url: "" }, { url: "https://example.com" }, { url: false }];
const [EARLY, LATE] = ["2026-01-01T10:00:00+02:00", "2026-01-01T09:00:00Z"];
const schemaOf = (result) => ({ "~standard": { validate: () => result } });

const page = () => new Response(null, { headers: { type: "text/html; q=1" } });
async function* nothing() {}

class Basket {
  items = [];
  add(item) {
    this.items.push(item);
  }
}

export function otherCalls(base) {
  const check = base.extend({
    gives: (context, make) => make(context),
    via: (context, body) => executeCheck(context, body, "The {checked} passes."),
  });
  const failed = errorOf(() => check(1).isZero());
  const hasContent = (text) => check(text).hasContent();
  let total;

  const nearBodies = [
    () => check(links).allSatisfy(({ url }) => url && check(url).startsWith("https")),
    () => check(links).allSatisfy(({ url }) => !url || check(url).startsWith("https")),
    () => check([0]).allSatisfy((n) => n),
    () => check([false, 2]).not.allSatisfy((n) => n && assert.equal(n, 1)),
    () => check([0]).allSatisfy((n) => check(n).isZero().value),
    () =>
      check([1]).allSatisfy(() => {
        assertsAndGives(null);
      }),
    () => check([1]).allSatisfy(() => assertsAndGives({})),
    () => check([1]).allSatisfy((n) => (check(n).isInteger(), () => {})),
    () =>
      check.eventually(async () => {
        await later("");
      }),
    () => check.eventually(() => later("some text")),
    () => check.eventually(async () => await check.code(() => later(0)).doesNotThrow()),
    () => check.until(() => lazily),
    () => check.all(() => new Map().keys()),
  ];
  const nearCode = [
    () => check.code(() => [...lazily()]).doesNotThrow(),
    () =>
      check.code(() => {
        lazily();
      }).doesNotThrow(),
    () => check.code(lazily).whichResult().containsExactly(1),
    () => check.code(() => later(lazily)).doesNotThrow().and.whichResult().isOfType("function"),
    () => check.code(() => new Set().values()).doesNotThrow(),
    () => check.code(() => ({ next() {} })).doesNotThrow(),
    // As a selection of jQuery or cheerio, which has both and is no iterator.
    () => check.code(() => ({ next() {}, [Symbol.iterator]: lazily })).doesNotThrow(),
    () => check.code(() => ({ next() {}, [Symbol.iterator]: raising(lazily) })).doesNotThrow(),
    () => check.code(raising(lazily)).not.doesNotThrow(),
  ];

  return [
    ...[
      [returned("null", EACH), () => check([1]).allSatisfy(() => assertsAndGives(null))],
      [returned('""', UNTIL), () => check.eventually(() => later(""))],
      [
        returned("0"),
        () => check.consistently(() => 0, { during: 0 }),
        () => check.all(() => 0),
        () => check.all(() => later(0)),
        () => check(1).via(() => 0),
        () => check(1).via(() => later(0)),
      ],
      // deno-lint-ignore checkthat/no-predicate-body
      [`in match.that, ${returned("NaN")}`, () => check([1]).contains(match.that(() => NaN))],
      [returned("a matcher", EACH), () => check([1]).allSatisfy(() => match.any(String))],
      [returned("a function", EACH), () => check([1]).allSatisfy((n) => () => check(n).isZero())],
      [returned("an iterator", UNTIL), () => check.eventually(() => lazily())],
      [
        returned("a boolean", EACH, "isTrue"),
        () => check([1]).allSatisfy((n) => (check(n).isInteger(), n > 5)),
      ],
    ].map(([reason, ...doubtful]) => ({ reason, doubtful, sound: nearBodies })),
    {
      reason:
        "its body failed only on a value of the wrong kind, such as null. If that value is a " +
        "fault, check for it before this check. If it is to count as failing, start the body with " +
        'a check of its kind, such as hasAValue() or isOfType("string").',
      doubtful: [
        () => check(["a", null]).not.allSatisfy(hasContent),
        () => check(null).not.via(hasContent),
        () => check(7).isNotEqualTo(match.that(hasContent)),
        () => check([7]).containsNoneOf(match.that(hasContent)),
      ],
      sound: [
        () => check(["a", ""]).not.allSatisfy(hasContent),
        () => check(["a", null]).not.allSatisfy((s) => check(s).hasAValue().and.hasContent()),
        () => check([7, ""]).not.contains(match.that(hasContent)),
        () => check(["", 7]).containsNoneOf(match.that(hasContent)),
        () => check([7, "a"]).contains(match.that(hasContent)),
      ],
    },
    {
      reason:
        "the code returned an iterator, which nothing runs. To run it, write checkCode(() => " +
        "[...items()]). If making it is the work, put the code in braces, or use whichResult().",
      doubtful: [
        () => check.code(lazily).doesNotThrow(),
        () => check.code(() => lazily()).not.throws(),
        () => check.code(lazily).lastsLessThan(60_000),
        () => check.code(() => later(lazily())).doesNotThrow(),
      ],
      sound: nearCode,
    },
    {
      reason:
        "the code returned a function, which nothing runs. To run it, write checkCode(() => " +
        "work()). If making it is the work, put the code in braces, or use whichResult().",
      doubtful: [() => void check.code(() => lazily).doesNotThrow()],
      sound: nearCode,
    },
    {
      reason: "a class throws whenever it is called without new. For its constructor, write " +
        "checkCode(() => new Thing()). For that very error, write throws(TypeError).",
      doubtful: [() => check.code(Cart).throws()],
      sound: [
        () => check.code(Cart).throws(TypeError),
        () => check.code(() => new URL("")).throws(),
        () =>
          check.code(function () {
            throw new TypeError();
          }).throws(Error),
      ],
    },
    {
      reason:
        "the error wraps a failed check. If that is a fault, mend what the check found. If it " +
        "is meant, name the class of the outer error, as in throwsExactly(Error).",
      doubtful: [
        () => check.code(raising(new Error("retry", { cause: failed }))).throws(),
        () =>
          check.code(raising(new AggregateError([1, new Error("", { cause: failed })]))).throws(
            Error,
          ),
        () => check.code(raising(suppressing(new Error(), failed))).throws(),
        () => check.code(Promise.reject(suppressing(failed, new Error()))).rejects(),
      ],
      sound: [
        () => check.code(raising(new Error("retry", { cause: failed }))).throwsExactly(Error),
        () => check.code(raising(new AggregateError([failed]))).throws(AggregateError),
        () => check.code(raising(new Error("", { cause: errorOf(() => assert.fail()) }))).throws(),
      ],
    },
    {
      reason: "all that the spy threw comes of a failed check. If that is a fault, mend what the " +
        "check found. If it is meant, name the error's class, as in hasThrown(AssertionError).",
      doubtful: [
        () => check(spyOf([], failed, "throw")).hasThrown(),
        () => check(spyOf([], new Error("", { cause: failed }), "throw")).hasThrown(Error),
      ],
      sound: [
        () => check(spyOf([], failed, "throw")).hasThrown(AssertionError),
        () => check(spyOf([], new Error(), "throw")).hasThrown(),
        () => check(spyOf([], undefined, "throw")).hasThrown(),
      ],
    },
    {
      reason: "its function does not compare two elements. Write (a, b) => a.age - b.age, or " +
        ".extracting((element) => element.age).isInDescendingOrder(). For another test of each " +
        "pair, use satisfies.",
      doubtful: [
        () => check(aged(20, 30)).isInDescendingOrder((one) => one.age),
        () => check(aged(1, 1)).isInDescendingOrder((one) => one.age),
        () => check(aged(0, 0, 1)).not.isInDescendingOrder((one) => one.age),
        () => check(aged(20, 30)).isInDescendingOrder((...pair) => pair[0].age),
        () => check(aged(20, 30)).isInDescendingOrder((a, b) => a.age + b.age),
      ],
      sound: [
        () => check([[1, 5], [5, 9], [12, 20]]).isInAscendingOrder((a, b) => a[1] - b[0]),
        () => check([[1, 6], [5, 9]]).not.isInAscendingOrder((a, b) => a[1] - b[0]),
        () => check([1, 2]).isInAscendingOrder((a, b) => a === b ? assert.fail() : a - b),
        () => check([1, 2]).isInAscendingOrder((a, b) => a < b ? 0 : assert.fail()),
        () => check([1, 1, 2]).isInAscendingOrder((a, b) => a > b ? 1 : -1),
        () => check([1, 2]).isInAscendingOrder((a, b = 0) => a - b),
        () => check(aged(30, 20)).extracting((one) => one.age).isInDescendingOrder(),
      ],
    },
    ...[
      [
        "use satisfies",
        () => check(LATE).isBefore(EARLY),
        () => check(LATE).not.isAfter(EARLY),
        () => check("2026-01-01T09:00:00.5Z").isBefore(LATE),
      ],
      [
        "pass a function that compares them",
        () => check([LATE, EARLY]).isInAscendingOrder(),
        () => check([LATE, EARLY]).not.isInDescendingOrder(),
      ],
    ].map(([asText, ...doubtful]) => ({
      reason: "these timestamps are compared as text, and their order in time is another. For " +
        `that, turn them into Dates. For their order as text, ${asText}.`,
      doubtful,
      sound: [
        () => check(new Date(EARLY)).isBefore(new Date(LATE)),
        () => check(EARLY).isBefore("2026-01-02T00:00:00Z"),
        () => check("2026-01-01T09:00:00.0001Z").isBefore("2026-01-01T09:00:00.0002Z"),
        () => check("2026-01-01T09:00").isBefore(EARLY),
        () => check([LATE, LATE, "2026-02-01T00:00:00+01:00"]).isInAscendingOrder(),
        () => check([LATE, EARLY, "tea"]).isInAscendingOrder(),
        () => check([LATE, EARLY]).isInAscendingOrder((a, b) => a.localeCompare(b)),
      ],
    })),
    {
      reason: "a number cannot hold 9007199254740993, which is read as 9007199254740992. For the " +
        "exact digits, check the text. For the rounded number, check JSON.parse(text).",
      doubtful: [
        () => check('{"a":"\\\\","id":9007199254740993}').asJson().hasProperty("id"),
        () => check("\ufeff9007199254740993").asJson().isInteger(),
        () => check(new Response("[9007199254740993]")).whoseJson().hasSize(1),
      ],
      sound: [
        () => check("[9007199254740992, 1152921504606846976]").asJson().hasSize(2),
        () => check(JSON.stringify([2 ** 60, 1e20])).asJson().hasSize(2),
        () => check('["\\" 9007199254740993", 0.90071992547409931234]').asJson().hasSize(2),
      ],
    },
    {
      reason:
        "a verdict that it did not return has failed, or has not ended. If that one counts, " +
        "put all the steps after one beginCheck, or return its executeCheck. If not, decide first, " +
        "and make only the verdict that is returned.",
      doubtful: [() => check(1).gives((context) => [passing(context), failing(context)][0])],
      sound: [
        () => check(1).gives((context) => (passing(context), passing(context))),
        () => check(1).not.gives((context) => (failing(context), failing(context))),
        () => check(1).not.gives((context) => (passing(context), failing(context))),
      ],
    },
    {
      reason: "its analyze step returned an answer, which nothing reads. If that is a condition, " +
        "give it to failWhen. If not, put the step in braces, so that it returns nothing.",
      doubtful: [
        () => check(1).gives(analyzing((n) => n > 5)),
        () => check("a").gives(analyzing((text) => text.match(/b/))),
      ],
      sound: [
        () => check("").gives(analyzing((text) => total = text.length)).and.hasSize(total),
        () => check(1).gives(analyzing((n, test) => n > 5 && test.fail("Too large."))),
        () => check(true).gives(analyzing((flag) => check(flag).isTrue().value)),
      ],
    },
    {
      reason: "it ignores the undefined. Write hasProperty(key).which.isEqualTo(value). Or leave " +
        "the undefined out.",
      doubtful: [() => check({ a: 1 }).hasProperty("a", undefined)],
      sound: [
        () => check({ a: undefined }).hasProperty("a", undefined),
        () => check([1]).hasFirstElement(undefined),
        () => check(spyOf([])).wasCalled(undefined),
        () => check(1, undefined).isInteger(),
        () => check.code(raising(new RangeError()), undefined).throws(RangeError, undefined),
      ],
    },
    {
      reason:
        "it ignores its second argument. It passes none on. Write checkCode(() => work(input)). " +
        "If it is the index of a loop, write (item) => checkCode(item).",
      doubtful: [
        () => check.code(() => {}, 0).doesNotThrow(),
        () => Array.from([Date, Date, Date], check.code).forEach((code) => code.doesNotThrow()),
      ],
      sound: [
        () => [1, 2].map(check).forEach((chain) => chain.isInteger()),
        () => Array.from([Date, Date], (item) => check.code(item).doesNotThrow()),
        () => check([1, 2]).containsExactly(...Array.from([Number, Number], match.any)),
        () => check([1, 2]).containsExactly(...Array.from({ length: 2 }, match.anything)),
        () => Array.from([raising(failed), raising(failed)], failureOf),
      ],
    },

    {
      misuse: /: it takes (no argument|at most 1 argument), and got \d\. /,
      wrong: [
        () => check(1, 9),
        () => match.any(String, 1),
        () => check({ a: 1 }).hasProperty("a", 0),
        () => check(spyOf([])).wasCalled(2),
        () => check.code(raising(new Error())).throws(Error, "not found"),
        () => check.configure({}, { strict: true }),
        () => captureConsole(() => {}),
      ],
      sound: [
        () => check("tea").startsWith("t", undefined),
        () => check("a").isEqualTo(match.any(String, undefined)),
        () => [{}, {}].map(check.configure),
        () => captureConsole(undefined)[Symbol.dispose ?? Symbol.for("Symbol.dispose")](),
      ],
    },
    {
      misuse: /: it needs a value, and got none\.$/,
      wrong: [() => check(), () => match.optional(), () => match.exactly()],
      sound: [
        () => check(undefined).isUndefined(),
        () => check({}).isEqualTo({ a: match.optional(undefined) }),
        () => check(undefined).isEqualTo(match.exactly(undefined)),
      ],
    },
    {
      misuse: /: it needs a class, and got .*\. Write throws\(/,
      wrong: ["disk", /disk/, () => true, { code: 1 }].map((wanted) => () =>
        check.code(raising(new Error())).throws(wanted)
      ),
      sound: [
        () => check.code(raising(new Error("disk"))).throws().withMessage(/disk/),
        () => check.code(raising(new Cart())).throws(Cart),
        () => check.code(raising("disk")).throws().and.isEqualTo("disk"),
      ],
    },
    {
      misuse: /: its body (returned a boolean|returned an unfinished chain|is a generator)/,
      wrong: [
        () => check([1, 2]).allSatisfy((n) => n > 1 || 0),
        () => check.eventually(() => false),
        () => check([1]).allSatisfy((n) => check(n)),
        () => check([1]).allSatisfy(lazily),
      ],
      sound: [
        ...nearBodies,
        () => check(["tea"]).containsOnlyElementsThatMatch((s, i) => /tea/i.test(s) || i),
        () =>
          check(["tea"]).hasElementThatMatches(((n) => (s, least) => s.length > (least ?? n))(2)),
        () => check(rows).extracting((row) => row.age).containsExactly(undefined, undefined),
      ],
    },
    {
      misuse: /: an await is missing\. /,
      wrong: [
        () => check(later(1)).isNotEqualTo(2),
        () => check(later(1)).not.isInstanceOfOneOf(Error),
      ],
      sound: [
        () => check(later(1)).isInstanceOfOneOf(Promise, Error),
        async () => check(await later(1)).isNotEqualTo(2),
        () => check([later(1)]).hasSize(1),
      ],
    },
    {
      misuse: /: (its function does not compare two elements|it needs a string as the value)/,
      wrong: [
        () => check(rows).isInAscendingOrder((row) => row.name),
        () => check(new URLSearchParams("page=2")).not.containsPair("page", 2),
      ],
      sound: [
        () => check(rows).isInAscendingOrder((a, b) => a.name.localeCompare(b.name)),
        () => check(new URLSearchParams("page=2")).not.containsPair("page", "3"),
        () => check({ page: "2" }).not.containsPair("page", 2),
      ],
    },
    {
      reason:
        "this Basket tells no size and is not iterable, so its keys are counted. For its items, check the field or the method that gives them. For its keys, check Object.keys(value).",
      doubtful: [
        () => check(new Basket()).isNotEmpty(),
        () => check(new Basket()).hasSize(1),
        () => check(new Basket()).not.hasSize(0),
        () => check(new Basket()).not.isNullOrEmpty(),
      ],
      sound: [
        () => check(new Basket().items).isEmpty(),
        () => check(Object.keys(new Basket())).hasSize(1),
        () => check(Object.assign(new Cart(), { id: 1 })).hasSize(1),
      ],
    },
    ...[
      [
        "it compares the whole value. For a part, use match.containing. For the value as it is written, wrap it in match.exactly.",
        () => check(page()).not.hasHeader("type", "text/html"),
        () => check(page()).not.hasHeader("type", "q=1"),
      ],
      [
        "it ignores the undefined. For a missing header, use not.hasHeader(name). For any value, leave the undefined out.",
        () => check(page()).hasHeader("type", undefined),
      ],
    ].map(([reason, ...doubtful]) => ({
      reason,
      doubtful,
      sound: [
        () => check(page()).not.hasHeader("type", "text").and.hasHeader("type"),
        () => check(page()).not.hasHeader("type", match.exactly("text/html")),
        () => check(page()).not.hasHeader("type", match.containing("json")),
        () => check(page()).not.hasHeader("etag", undefined),
      ],
    })),
    {
      reason:
        "with a count of 0 it reads nothing. For all items, leave the count out. To see that there is none, write whoseItems(1).isEmpty().",
      doubtful: [() => check(nothing()).whoseItems(0).isEmpty()],
      sound: [
        () => check(nothing()).whoseItems().isEmpty(),
        () => check(nothing()).whoseItems(undefined).isEmpty(),
        () => check(nothing()).whoseItems(1).isEmpty(),
      ],
    },
    {
      misuse: /: it needs a schema whose validate gives \{ value \} or \{ issues \}, and got /,
      wrong: [
        () => check(1).matchesSchema(schemaOf(false)),
        () => check(1).not.matchesSchema(schemaOf(later(false))),
        () => check(1).matchesSchema(schemaOf({ success: false })),
        () => check(1).matchesSchema(schemaOf(new Error("no"))),
        () => check(1).isEqualTo(match.schema(schemaOf(0))),
      ],
      sound: [
        () => check(1).matchesSchema(schemaOf(true)),
        () => check(1).matchesSchema(schemaOf({ value: undefined })),
        () => check(1).not.matchesSchema(schemaOf(later({ issues: [] }))),
      ],
    },
  ];
}
