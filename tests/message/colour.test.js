import assert from "node:assert/strict";
import process from "node:process";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { thrownBy } from "../support.js";
import { changed, users } from "./everyday.js";

// Deno settles on colour as it starts. Elsewhere the environment is read at each failure.
const skip = globalThis.Deno?.noColor === true;

function coloured(code) {
  if ("Deno" in globalThis) return thrownBy(code).message;
  const { FORCE_COLOR } = process.env;
  process.env.FORCE_COLOR = "1";
  try {
    return thrownBy(code).message;
  } finally {
    if (FORCE_COLOR === undefined) delete process.env.FORCE_COLOR;
    else process.env.FORCE_COLOR = FORCE_COLOR;
  }
}

/** The stretches in colour, with "-" before a red one and "+" before a green one. */
const marked = (code) =>
  coloured(code).split("\x1b[3").slice(1).filter((part) => part[0] !== "9")
    .map((part) => (part[0] === "1" ? "-" : "+") + part.slice(2));

test("colour marks the parts that differ, and no whole object", { skip }, () => {
  assert.deepEqual(
    marked(() =>
      check({ id: 7, n: 1, at: 1 }).isEqualTo({ n: 2, id: 7, at: 2 }, { ignoring: ["at"] })
    ),
    ["-1", "+2"],
  );
  assert.deepEqual(marked(() => check({ id: 7 }).isNull()), []);
  assert.deepEqual(marked(() => check([{ id: 7, n: 1 }]).contains({ id: 7, n: 2 })), ["-1", "+2"]);
  assert.deepEqual(
    marked(() => check(changed(users(), (list) => list[9].active = false)).isEqualTo(users())),
    ["--", "-false", "++", "+true"],
  );
});

test("colour marks the changed span of a line", { skip }, () => {
  assert.deepEqual(marked(() => check("2 cups of tea").isEqualTo("2 jars of tea")), [
    "-cups",
    "+jars",
  ]);
  assert.deepEqual(
    marked(() => check("Menu\n2 cups of tea").isEqualTo("Menu\n2 jars of tea")),
    ["-- 2", "-cups", "++ 2", "+jars"],
  );
});

test("every colour ends on its line", { skip }, () => {
  const moved = changed(users(), (list) => list[37].address.city = "York");
  const failures = [
    () => check(moved).isEqualTo(users()),
    () => check(users().slice(1)).isEqualTo(users()),
    () => check(moved).contains(users()[37]),
    () => check({ text: "tea\njam\nmilk" }).isEqualTo({ text: "tea\nham\nbun\nmilk" }),
    () => check(Uint8Array.of(0, 1)).isEqualTo(Uint8Array.of(0, 2)),
    () => check.all((soft) => [moved, []].forEach((list) => soft(list).isEqualTo(users()))),
  ];
  for (const failure of failures) {
    for (const line of coloured(failure).split("\n")) {
      const amount = (code) => line.split(`\x1b[${code}m`).length - 1;
      assert.deepEqual([amount(31) + amount(32), amount(7)], [amount(39), amount(27)], line);
    }
  }
});
