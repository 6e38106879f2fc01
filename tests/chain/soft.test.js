import assert from "node:assert/strict";
import { test } from "node:test";
import { AssumptionError, check, checkCode, match } from "@checkthat/check";
import { executeCheck } from "@checkthat/check/extend";
import {
  delay,
  laterMessageOf,
  laterMisuseOf,
  lineOf,
  messageOf,
  misuseOf,
  textOf,
  thrownBy,
} from "../support.js";

// These tests drop chains on purpose, through a name that the lint plugin does not follow.
const all = (body) => check.all(body);
const withoutPlaces = (message) => message.replace(/^(\d+\)) .*:\d+:\d+$/gm, "$1 <line>");
const sentence = (n) => `The checked value (${n}) is not zero.`;
const notZero = (n) => `${sentence(n)}\nThe checked value:\n\t${n}`;

test("all runs every chain, stops the failed ones, and lists each failure with its line", () => {
  let here;
  const message = messageOf(() =>
    all((check) => {
      check(1).isZero((here = new Error(), undefined)).and.isNaN().which.not.isNull();
      check(0).isZero();
      check(2).isZero();
    })
  );
  assert.equal(
    withoutPlaces(message),
    `2 checks failed: 1) ${sentence(1)}\n\n1) <line>\n${notZero(1)}\n\n2) <line>\n${notZero(2)}`,
  );
  assert.ok(message.includes(`1) ${lineOf(here)}:`));
  assert.equal(all((check) => check(0).isZero()), undefined);
});

test("an error in the body keeps the failures so far", () => {
  const crash = new TypeError("no");
  const after = (fails, code) => thrownBy(() => all((check) => (check(fails).isZero(), code())));
  const raise = () => {
    throw crash;
  };
  assert.equal(after(0, raise), crash);
  assert.equal(after(1, raise).cause, crash);
  assert.equal(
    withoutPlaces(textOf(after(1, raise))),
    `1 check failed, and then the body threw: 1) ${sentence(1)}\n\n1) <line>\n${
      notZero(1)
    }\n\n2) It threw new TypeError("no")`,
  );
  assert.match(textOf(after(1, () => check(2).isZero())), /^2 checks failed:/);
  assert.equal(textOf(after(0, () => check(2).isZero())), notZero(2));
  assert.equal(after(1, () => check("a").contains()).name, "CheckUsageError");
  assert.ok(after(0, () => check.assume(1).isZero()) instanceof AssumptionError);
  assert.match(textOf(after(1, () => check.assume(1).isZero())), /^1 check failed/);
});

test("unfinished and dropped chains are reported", async () => {
  const mistakes = [
    (c) => c(1),
    (c) => c(1).isZero,
    (c) => c(1).isInteger().and,
    (c) => c(1).not,
    (c) => c.assume(1),
  ];
  for (const mistake of mistakes) {
    assert.equal(
      misuseOf(() => all((check) => void mistake(check))),
      `Cannot end check.all: 1 chain verified nothing: The chain on 1 is unfinished. End it with a call of a check.

1) The chain on 1 is unfinished. End it with a call of a check.`,
    );
  }
  assert.match(misuseOf(() => all(() => true)), /its body returned a boolean/);
  assert.match(
    await laterMisuseOf(() =>
      all(async (check) => {
        check.code(Promise.resolve()).doesNotThrow();
        check(1).isZero();
        await delay(1);
      })
    ),
    /1 chain verified nothing, and 1 check failed:[^]*was never awaited\.$/,
  );
});

test("a soft check throws inside a body whose failure another check has to see", async () => {
  const custom = check.extend({ via: (context, body) => executeCheck(context, body, "No.") });
  await custom.all(async (check) => {
    const isZero = (n) => check(n).isZero();
    check([1]).not.allSatisfy(isZero).and.not.contains(match.that(isZero));
    check(1).not.via(isZero);
    let tries = 3;
    await check.eventually(async () => {
      await delay(0);
      isZero(--tries);
    }, { interval: 1 });
    await check.eventually(() => check.all(() => isZero(tries)));
    assert.equal(tries, 0);
  });
});

test("nested scopes give one flat list, with awaited chains and polling in it", async () => {
  const message = await laterMessageOf(() =>
    all(async (check) => {
      check.all((check) => [1, 2].forEach((n) => check(n).isZero()));
      await check.code(Promise.resolve(3)).throws().withMessage("never reached");
      await check.consistently(() => check(4).isZero());
      await check.all(async (check) => void await check(new Response("a")).whoseText().isEmpty());
    })
  );
  assert.match(message, /^5 checks failed:/);
  assert.equal(message.match(/^\d\) .*:\d+:\d+$/gm).length, 5);
});

test("concurrent scopes keep their own failures", async () => {
  const run = (n) =>
    laterMessageOf(() =>
      all(async (soft) => {
        await checkCode(() => delay(3 - n)).doesNotThrow();
        soft(n).isZero();
        await delay(n);
      })
    );
  const messages = await Promise.all([1, 2].map(run));
  assert.deepEqual(
    messages.map(withoutPlaces),
    [1, 2].map((n) => `1 check failed: ${sentence(n)}\n\n1) <line>\n${notZero(n)}`),
  );
});

test("a soft check that outlives its scope throws", () => {
  let kept;
  all((check) => void (kept = check));
  assert.equal(messageOf(() => kept(1).isZero()), notZero(1));
});

const zeros = (amount) => (check) => {
  for (let n = 1; n <= amount; n++) check(n).isZero();
};

test("many failures show the first in full, and the rest by line", () => {
  const message = messageOf(() =>
    all((check) => {
      zeros(11)(check);
      check("tea").isEmpty();
    })
  );
  assert.equal(
    message.replace(/\S*soft\.test\.js[:\d]+/g, "<line>"),
    `12 checks failed: 1) ${sentence(1)}

1) <line>
${notZero(1)}

10 more on <line>
${[2, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((n) => `\t${sentence(n)}`).join("\n")}
1 more on <line>
\tThe checked string ("tea") is not empty.`,
  );
  assert.match(messageOf(() => all(zeros(11))), /\n\n11\) /);
});

test("any number of failures, on any number of lines, stay within 60 rows", () => {
  const onManyLines = new Function("check", "check(1).isZero();\n".repeat(99));
  const endings = [[zeros(60), /\n\t… 11 more failures$/], [
    zeros(5000),
    /\n\t… 4951 more failures$/,
  ]];
  // Bun and Node name the lines of such a function in their own ways.
  for (
    const [body, ending] of [...endings, [
      onManyLines,
      /… \d+ more failures(, on \d+ other lines)?$/,
    ]]
  ) {
    const message = messageOf(() => all(body));
    assert.ok(message.split("\n").length <= 60, message);
    assert.match(message, ending);
  }
});

test("a scope within another hands on the one failure that ended it", () => {
  const message = messageOf(() =>
    check.all((soft) => {
      soft.all(() => void check(1).isZero());
      soft(2).isZero();
    })
  );
  assert.match(message, /^2 checks failed: 1\) The checked value \(1\) is not zero/);
});

test("an assumption that nobody awaits is reported by its scope", async () => {
  const body = async (soft) => {
    soft.assume.code(Promise.resolve()).doesNotThrow();
    await delay(0);
  };
  assert.match(
    await laterMisuseOf(() => check.all(body)),
    /^Cannot end check.all: 1 chain verified/,
  );
});
