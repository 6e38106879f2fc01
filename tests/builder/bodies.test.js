// The rules that hold for every function of checks that the library calls.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check as base, checkCode, match } from "@checkthat/check";
import { executeCheck } from "@checkthat/check/extend";
import { delay, laterMisuseOf } from "../support.js";

// In strict mode, so that a doubtful body is refused.
const check = base.configure({ strict: true }).extend({
  via: (context, body) => executeCheck(context, body, "The {checked} passes."),
});

const SUBJECT = "tea";
const AWAITING = {
  "check.eventually": (body) => check.eventually(body, { timeout: 60_000 }),
  "check.consistently": (body) => check.consistently(body, { during: 0 }),
  "check.all": (body) => check.all(body),
  executeCheck: (body) => check(SUBJECT).via(body),
};
const TAKERS = {
  ...AWAITING,
  allSatisfy: (body) => check([SUBJECT]).allSatisfy(body),
  "match.that": (body) => check(SUBJECT).isEqualTo(match.that(body)),
};
const HINTS = {
  "check.eventually": " To wait for a truthy value, use check.until.",
  allSatisfy: " For a predicate, use containsOnlyElementsThatMatch.",
};

const refusal = (name, fault, example) =>
  `Cannot use ${name}: its body ${fault}, which nothing reads. Write a check in it, such as ` +
  `check(value).${example}.${HINTS[name] ?? ""}`;

const FALSY = [[null, "null"], [0, "0"], ["", '""'], [NaN, "NaN"], [0n, "0"]];
const answerLater = (answer) => delay(0).then(() => answer);

for (const [name, take] of Object.entries(TAKERS)) {
  test(`${name} refuses a predicate`, async () => {
    for (const [answer, shown] of FALSY) {
      const message = await laterMisuseOf(() => take(() => answer));
      assert.ok(message.includes(`its body returned ${shown}, which nothing reads.`), message);
    }
    for (const answer of [true, false]) {
      assert.equal(
        await laterMisuseOf(() => take(() => answer)),
        refusal(name, "returned a boolean", "isTrue()"),
      );
    }
  });

  test(`${name} refuses a body that only looks like one`, async () => {
    const mistakes = [
      [() => match.any(String), /its body returned a matcher, which nothing reads/],
      // deno-lint-ignore checkthat/no-unfinished-chain
      [() => base(1).isZero, /its body returned an unfinished chain/],
      [() => base(1).not, /its body returned an unfinished chain/],
      [function* () {
        yield base(1).isZero();
      }, /generator/],
    ];
    for (const [body, message] of mistakes) {
      assert.match(await laterMisuseOf(() => take(body)), message);
    }
  });

  test(`${name} accepts other libraries' assertions, and any result after a check`, async () => {
    const bodies = [
      () => assert.equal(1, 1),
      () => ({}),
      () => "an answer that holds",
      () => base(0).isZero().value,
    ];
    for (const body of bodies) await assert.doesNotReject(async () => await take(body), `${body}`);
  });
}

for (const [name, take] of Object.entries(AWAITING)) {
  test(`${name} refuses an asynchronous predicate, beside a test that checks`, async () => {
    const beside = setInterval(() => base(true).isTrue(), 0);
    try {
      for (const answer of [null, true]) {
        const body = async () => (await delay(5), answer);
        assert.match(await laterMisuseOf(() => take(body)), /which nothing reads/);
      }
    } finally {
      clearInterval(beside);
    }
    assert.match(await laterMisuseOf(() => take(() => answerLater(0))), /returned 0/);
  });

  test(`${name} accepts the value of a chain that an async body returns`, async () => {
    const json = (text) => base(new Response(text)).whoseJson();
    const bodies = [
      async () => (await delay(0), json("true").isTrue()),
      async () => await json("false").isFalse(),
      async () => await json("null").isNull(),
      async () => await checkCode(() => true).doesNotThrow(),
      () => json("true").isTrue(),
    ];
    for (const body of bodies) await assert.doesNotReject(async () => await take(body), `${body}`);
    assert.match(
      await laterMisuseOf(() => take(async () => !await json("true").isTrue())),
      /its body returned a boolean/,
    );
    assert.match(await laterMisuseOf(() => take(() => json("false"))), /returned a boolean/);
  });
}

test("a body may hand back its argument", () => {
  const validated = (value) => value;
  for (const [value] of FALSY) {
    assert.doesNotThrow(() => {
      // deno-lint-ignore checkthat/no-predicate-body
      check([value]).allSatisfy(validated).and.containsExactly(match.that(validated));
      check(value).via(validated);
    });
  }
});

test("a body of polling is called with no argument", async () => {
  const calls = [];
  await check.eventually((...args) => void calls.push(args));
  assert.deepEqual(calls, [[]]);
});

test("a wrong kind of value inside a body is doubtful under not, at any depth", async () => {
  const hasRole = (user) => base(user.roles).contains("admin");
  const isZero = match.that((n) => base(n).isZero());
  const negations = [
    (user) => check(user).not.via(hasRole),
    (user) => check(user).not.via(async (user) => hasRole(await user)),
    (user) => check(user).not.via((user) => check(user).via(hasRole)),
    (user) => check(user).not.via((user) => check.all((soft) => soft(user).via(hasRole))),
    (user) => check(user).not.via((user) => check.eventually(() => hasRole(user), { timeout: 0 })),
    (user) => check([user]).not.allSatisfy(hasRole),
    (user) => check(user).not.isEqualTo(match.that(hasRole)),
    (user) => check({ user }).isNotEqualTo({ user: match.that(hasRole) }),
    (user) => check([user]).not.contains(match.that(hasRole)),
    (user) => check(user).not.via((user) => check(user).isEqualTo(match.that(hasRole))),
    (user) => check([0, user]).not.isEqualTo([isZero, match.that(hasRole)]),
  ];
  for (const negation of negations) {
    await negation({ roles: ["staff"] });
    assert.match(
      await laterMisuseOf(() => negation({})),
      /a value of the wrong kind/,
      `${negation}`,
    );
  }
});

test("a matcher's body may meet other kinds among the values that it judges", () => {
  const isTea = match.that((name) => base(name).startsWith("tea"));
  assert.doesNotThrow(() => check([7, "jam"]).not.contains(isTea).and.containsNoneOf(isTea));
  assert.doesNotThrow(() => check(["jam", 7]).not.contains(isTea));
  for (const list of [[7, "jam"], ["jam", 7]]) {
    assert.doesNotThrow(() => check(list).not.via((list) => base(list).contains(isTea)));
  }
  const hasTeaOnly = (list) => void (base(list).contains(isTea), base(list).hasSize(1));
  assert.doesNotThrow(() => check([7, "tea"]).not.via(hasTeaOnly));
});
