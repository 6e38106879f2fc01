import assert from "node:assert/strict";
import { test } from "node:test";
import { AssumptionError, check, skippable } from "@checkthat/check";
import {
  delay,
  laterMessageOf,
  laterMisuseOf,
  lineOf,
  misuseOf,
  rejectionOf,
  textOf,
} from "../support.js";

const withoutPlace = (message) => message.replace(/ on .*:\d+:\d+$/m, " on <line>");
const never = () => new Promise(() => {});
const tick = () => {};

test("eventually tries until nothing is thrown", async () => {
  let tries = 0;
  await check.eventually(() => {
    if (++tries === 1) throw new TypeError("not yet");
    check(tries).isEqualTo(3);
  }, { interval: 1, timeout: 60_000 });
  assert.equal(tries, 3);
});

test("eventually reports the last failure and the count of tries, at the user's line", async () => {
  let tries = 0;
  const body = () => void check(++tries).isZero();
  const options = { timeout: 60_000, interval: 20_000, tick };
  const [here, polling] = [new Error(), check.eventually(body, options)];
  const error = await rejectionOf(() => polling);
  assert.equal(
    withoutPlace(await laterMessageOf(() => Promise.reject(error))),
    `The checks did not pass within 1m (4 tries): The checked value (4) is not zero.
The checked value:
\t4
The last try failed on <line>`,
  );
  assert.deepEqual([lineOf(error), error.actual], [lineOf(here), 4]);
});

test("eventually gives another error as the cause", async () => {
  const crash = new TypeError("no");
  const error = await rejectionOf(() =>
    check.eventually(() => Promise.reject(crash), { timeout: 0 })
  );
  assert.equal(
    error.message,
    "The checks did not pass within 0ms (1 try). The last try threw TypeError: no",
  );
  assert.equal(error.cause, crash);
});

test("the deadline holds for a body, or a tick, that hangs", async () => {
  const hung = "The checks did not pass within 20ms (1 try). The last try had not ended.";
  assert.equal(await laterMessageOf(() => check.eventually(never, { timeout: 20 })), hung);
  assert.equal(
    await laterMessageOf(() => check.eventually(never, { timeout: 20, tick: never })),
    hung,
  );
  const bodies = [never, () => assert.fail("first")];
  assert.match(
    await laterMessageOf(() =>
      check.eventually(() => bodies.pop()(), { timeout: 200, interval: 1 })
    ),
    /\(2 tries\)\. The last try had not ended: first\nThe one before failed on .*$/,
  );
});

test("tick goes on while the body waits for it", async () => {
  let time = 0, wake;
  const advance = (milliseconds) => (time += milliseconds) >= 3000 && wake();
  await check.eventually(() => new Promise((resolve) => wake = resolve), {
    timeout: 60_000,
    interval: 1000,
    tick: advance,
  });
  assert.equal(time, 3000);
});

test("consistently passes if every try does, and fails at the first that does not", async () => {
  let tries = 0;
  await check.consistently(() => void tries++, { during: 60_000, interval: 30_000, tick });
  assert.equal(tries, 3);
  await check.consistently(() => delay(5), { during: 1 });
  assert.match(
    await laterMessageOf(() =>
      check.consistently(() => check(++tries).isStrictlyLessThan(6), {
        during: 60_000,
        interval: 1,
      })
    ),
    /^The checks did not hold for 1m: The checked value \(6\)[^]*\nTry 3 failed on /,
  );
  assert.equal(
    await laterMessageOf(() => check.consistently(never, { during: 1 })),
    "The checks did not hold for 1ms. Try 1 did not end.",
  );
});

test("until gives the first truthy value, and retries a throw", async () => {
  const toast = {};
  const tries = [
    () => null,
    () => Promise.resolve(0),
    () => false,
    () => assert.fail("not yet"),
    () => Promise.resolve(toast),
  ];
  assert.equal(await check.until(() => tries.shift()(), { interval: 0, timeout: 60_000 }), toast);
  assert.equal(await check.until(() => true), true);
});

test("until says what the last try gave, at the user's line", async () => {
  const options = { timeout: 60_000, interval: 30_000, tick };
  const [here, polling] = [new Error(), check.until(() => "", options)];
  const error = await rejectionOf(() => polling);
  assert.equal(
    textOf(error),
    'The body gave no truthy value within 1m (3 tries). The last try gave "".',
  );
  assert.equal(lineOf(error), lineOf(here));
  assert.equal(
    await laterMessageOf(() => check.until(never, { timeout: 5 })),
    "The body gave no truthy value within 5ms (1 try). The last try had not ended.",
  );
});

test("until refuses what is always truthy, and unknown options", async () => {
  const generator = function* () {}, { isZero } = check(1);
  for (
    const args of [[() => isZero], [generator], [Promise.resolve()], [tick, { during: 1 }]]
  ) {
    assert.match(await laterMisuseOf(() => check.until(...args)), /^Cannot use check\.until: /);
  }
});

test("a failed until ends a soft scope, whose body needs the value", async () => {
  const message = await laterMessageOf(() =>
    check.all(async (check) => {
      check(1).isZero();
      check((await check.until(() => null, { timeout: 0 })).id).isZero();
    })
  );
  assert.match(message, /^2 checks failed:[^]*The last try gave null\.$/);
});

test("an interval of 0 lets timers run, and ends in real time", async () => {
  let isReady = false;
  setTimeout(() => isReady = true, 5);
  assert.equal(await check.until(() => isReady, { interval: 0, timeout: 60_000 }), true);
  for (const options of [{}, { tick }]) {
    assert.match(
      await laterMessageOf(() => check.until(() => null, { interval: 0, timeout: 20, ...options })),
      /^The body gave no truthy value within 20ms/,
    );
  }
});

test("polling retries neither a misuse nor an assumption", async () => {
  for (const poll of [check.eventually, check.consistently]) {
    let tries = 0;
    assert.match(await laterMisuseOf(() => poll(() => ++tries > 0)), /its body returned a boolean/);
    assert.match(
      await laterMisuseOf(() => poll(() => Promise.resolve(false))),
      /its body returned a boolean/,
    );
    assert.ok(
      await rejectionOf(() => poll(() => check.assume(++tries).isZero())) instanceof
        AssumptionError,
    );
    assert.equal(tries, 2);
    for (
      const args of [[1], [tick, { timout: 1 }], [tick, { interval: NaN }], [tick, { tick: 1 }]]
    ) {
      assert.match(await laterMisuseOf(() => poll(...args)), /^Cannot use check\./);
    }
  }
});

test("what has to be awaited has catch and finally", async () => {
  let ends = 0;
  for (
    const start of [
      () => check.consistently(() => check(1).isZero()),
      () => check.code(delay(0)).throws(),
    ]
  ) {
    assert.equal(await start().catch((error) => error.name), "AssertionError");
    await assert.rejects(start().finally(() => ends++));
  }
  assert.equal(ends, 2);
});

test("skippable skips in the way that the runner has, and lets all else through", async () => {
  const calls = [];
  const record = (argument) => void calls.push(argument);
  const skipped = skippable(() => check.assume(1).because("needs zero").isZero());
  const reason = "needs zero The checked value is not zero. The checked value: 1";
  await skipped({ skip: record });
  await skipped.call({ skip: record });
  await skipped({ step: ({ name, ignore }) => record([name, ignore]) });
  assert.deepEqual(calls, [reason, reason, [`Skipped: ${reason}`, true]]);
  assert.equal(skipped.length, 0);
  assert.match(await laterMessageOf(skippable(() => check(1).isZero())), /is not zero/);
});

test("configure sets the default times, which a call's own options override", async () => {
  const slow = check.configure({ polling: { timeout: 90, during: 60 } })
    .configure({ polling: { interval: 30, timeout: undefined } });
  const ticksOf = async (poll) => {
    const ticks = [];
    await poll({ tick: (milliseconds) => ticks.push(milliseconds) }).catch(() => {});
    return ticks;
  };
  const patient = slow.configure({
    polling: { timeout: 60_000, interval: 25_000, during: 30_000 },
  });
  assert.deepEqual(await ticksOf((tick) => patient.until(() => null, tick)), [
    25_000,
    25_000,
    10_000,
  ]);
  assert.deepEqual(await ticksOf((tick) => patient.consistently(() => {}, tick)), [25_000, 5000]);
  assert.match(await laterMessageOf(() => slow.until(() => null)), /within 90ms/);
  assert.match(await laterMessageOf(() => slow.until(() => null, { timeout: 1 })), /within 1ms/);
  assert.deepEqual(
    [{ tick() {} }, { timeout: -1 }, 5].map((polling) =>
      misuseOf(() => check.configure({ polling }))
    ),
    [
      'Cannot use check.configure: "tick" is not an option. The options are: timeout, interval, during.',
      "Cannot use check.configure: it needs a time for polling.timeout that is finite and not negative, and got -1.",
      "Cannot use check.configure: it needs an object of options (timeout, interval, during), and got 5.",
    ],
  );
});

test("an error of the last try is told once, as text", async () => {
  const error = Object.assign(new Error('connect ECONNREFUSED "db"\nsecond line'), { code: 111 });
  const thrown = await rejectionOf(() =>
    check.eventually(() => Promise.reject(error), { timeout: 0 })
  );
  assert.equal(
    textOf(thrown),
    'The checks did not pass within 0ms (1 try). The last try threw Error: connect ECONNREFUSED "db"\n\tsecond line',
  );
  assert.equal(thrown.cause, error);
});
