// When the code of a class that hides state runs, how often, and what it may leave behind.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { headOf, isEqual, messageOf, nest, passes } from "../support.js";

/** A class that logs each run of its code. */
function logging() {
  const runs = [];
  class Account {
    #cents;
    constructor(name, cents) {
      this.name = name;
      this.#cents = cents;
    }
    get cents() {
      runs.push("cents");
      return this.#cents;
    }
    toJSON() {
      runs.push("toJSON");
      return { cents: this.#cents };
    }
    equals(_other) {
      runs.push("equals");
      return true;
    }
  }
  return { runs, Account };
}

test("where own keys differ, at any depth, no code of the class runs", () => {
  const { runs, Account } = logging();
  assert.equal(
    messageOf(() => check(new Account(["Ann"], 1)).isEqualTo(new Account(["Bob"], 2))),
    `The checked object is different from the expected one, at .name[0]: "Ann" instead of "Bob".
The checked object:
\tnew Account({ name: ["Ann"] })
The expected value:
\tnew Account({ name: ["Bob"] })`,
  );
  const deep = (leaf) => new Account(new Set([new URL(`https://example.com/${leaf}`)]), 1);
  assert.ok(!isEqual(deep("a"), deep("b")));
  assert.deepEqual(runs, []);
});

test("each getter and conversion runs once a side, also in a nested instance", () => {
  const { runs, Account } = logging();
  const make = () => new Account("Ann", new Account("Bob", 1));
  check(make()).isEqualTo(make());
  assert.deepEqual(
    runs.filter((run) => run !== "equals").sort().join(),
    [
      ...Array(4).fill("cents"),
      ...Array(4).fill("toJSON"),
    ].join(),
  );
});

test("a value that is the same on both sides is not asked, not even for the message", () => {
  const { runs, Account } = logging(), shared = new Account("Ann", 1);
  check(shared).isEqualTo(shared);
  assert.ok(!isEqual({ shared, n: 1 }, { shared, n: 2 }));
  assert.deepEqual(runs, []);
});

test("members that two Sets share are not asked, in whatever order they stand", () => {
  const { runs, Account } = logging();
  const shared = Array.from({ length: 100 }, (_, cents) => new Account("Ann", cents));
  assert.ok(isEqual(new Set([...shared, [1]]), new Set([[1], ...shared.toReversed()])));
  assert.deepEqual(runs, []);
  const [first, second] = [[1], [1]];
  assert.ok(!isEqual(new Set([first, second]), new Set([second, [2]])));
  assert.ok(!isEqual(new Set([first, 1, second]), new Set([[2], second, 1])));
});

test("a conversion that only calls that of its parent class shows state", () => {
  class Id {
    #value;
    constructor(value) {
      this.#value = value;
    }
    toString() {
      return `${this.#value}`;
    }
  }
  class UserId extends Id {
    kind = "user";
    toString() {
      return `user-${super.toString()}`;
    }
  }
  assert.deepEqual([1, 2].map((value) => isEqual(new UserId(1), new UserId(value))), [true, false]);
});

test("a difference in a getter is told once, and equals() cannot remove it", () => {
  const { Account } = logging();
  assert.equal(
    messageOf(() => check(new Account("Ann", 1)).isEqualTo(new Account("Ann", 2))),
    `The checked object is different from the expected one, at .cents: 1 instead of 2.
The checked object:
\tnew Account({ name: "Ann", cents: 1 })
The expected value:
\tnew Account({ name: "Ann", cents: 2 })`,
  );
});

test("a missing instance is printed by its getters", () => {
  const { Account } = logging();
  assert.match(
    headOf(() => check([]).isEqualTo([new Account("Ann", 7)])),
    /missing, expected new Account\(\{ name: "Ann", cents: 7 \}\)/,
  );
});

test("keys that are not enumerable make getters count only where they differ", () => {
  let runs = 0;
  class Row {
    id = 1;
    constructor(hidden) {
      Object.defineProperty(this, "hidden", { value: hidden });
    }
    get shown() {
      runs++;
      return this.hidden.shown;
    }
  }
  assert.ok(isEqual(new Row({ shown: 1 }), new Row({ shown: 1 })));
  assert.equal(runs, 0);
  assert.ok(isEqual(new Row({ shown: 1, cache: 1 }), new Row({ shown: 1 })));
  assert.equal(runs, 2);
  assert.ok(!isEqual(new Row({ shown: 1 }), new Row({ shown: 2 })));
  const [a, b] = [new Row({ shown: 1 }), Object.assign(new Row({ shown: 2 }), { id: 2 })];
  assert.ok(passes(() => check(a).isEqualTo(b, { ignoring: ["id"] })));
});

test("an own getter that is not enumerable shows state too", () => {
  function Box(value) {
    Object.defineProperty(this, "value", { get: () => value });
  }
  assert.deepEqual([1, 2].map((value) => isEqual(new Box(1), new Box(value))), [true, false]);
});

test("a getter that disagrees with itself is no difference, and hides no other", () => {
  let ticks = 0;
  class Session {
    #user;
    #token;
    constructor(user, token) {
      [this.#user, this.#token] = [user, token];
    }
    get age() {
      return { ticks: ticks++ };
    }
    get logOut() {
      return () => this.#user;
    }
    get x() {
      return this.#user;
    }
    toString() {
      return this.#token;
    }
  }
  const others = [new Session(1, "a"), new Session(2, "a"), new Session(1, "b")];
  assert.deepEqual(others.map((other) => isEqual(new Session(1, "a"), other)), [
    true,
    false,
    false,
  ]);
  assert.match(
    headOf(() => check(new Session(1, "a")).isEqualTo(new Session(1, "b"))),
    /, at \.toString\(\): "a" instead of "b"\.$/,
  );
  const many = () => Array.from({ length: 30 }, (_, user) => new Session(user, "a"));
  assert.ok(isEqual(new Set(many()), new Set(many().reverse())));
  assert.ok(passes(() => check(many()).isEquivalentTo(many().reverse())));
});

test("many look-alikes are hashed by their getters, and not tried against each other", () => {
  const { runs, Account } = logging();
  const many = (length) => Array.from({ length }, (_, cents) => new Account("Ann", cents));
  check(new Set(many(300))).isEqualTo(new Set(many(300).reverse()));
  check(many(300)).isEquivalentTo(many(300).map(({ name, cents }) => ({ name, cents })).reverse());
  assert.equal(runs.filter((run) => run === "equals").length, 300);
});

test("equals() decides where the iterator throws", () => {
  class Cursor {
    #id;
    constructor(id) {
      this.#id = id;
    }
    [Symbol.iterator]() {
      throw new Error("closed");
    }
    equals(other) {
      return this.#id === other.#id;
    }
  }
  assert.ok(isEqual(new Cursor(1), new Cursor(1)));
  assert.match(
    headOf(() => check(new Cursor(1)).isEqualTo(new Cursor(2))),
    /, at \.equals\(other\): false instead of true\.$/,
  );
});

test("an equals that builds a query is not called", () => {
  class Query {
    #conditions = [];
    get count() {
      return this.#conditions.length;
    }
    equals(value) {
      this.#conditions.push(value);
      return this;
    }
  }
  const query = new Query();
  assert.ok(isEqual(query, new Query()));
  assert.equal(query.count, 0);
});

test("a text that does not use the instance shows nothing of it", () => {
  class Password {
    #text;
    constructor(text) {
      this.#text = text;
    }
    matches(text) {
      return text === this.#text;
    }
    toString() {
      return "this is hidden"; // this too
    }
  }
  assert.match(
    headOf(() => check(new Password("a")).isEqualTo(new Password("b"))),
    /An instance of Password equals only itself/,
  );
});

test("made instances are followed for 128 generations, and stored ones without end", () => {
  class Step {
    #left;
    #end;
    constructor(left, end) {
      [this.#left, this.#end] = [left, end];
    }
    get next() {
      return this.#left === 0 ? this.#end : new Step(this.#left - 1, this.#end);
    }
  }
  const differ = (left) => !isEqual(new Step(left, 1), new Step(left, 2));
  assert.deepEqual([127, 128].map(differ), [true, false]);
  const stored = (end) => nest(300, (next) => new Step(0, next), new Step(100, end));
  assert.ok(!isEqual(stored(1), stored(2)));
});

test("comments, strings, patterns and templates say nothing about private state", () => {
  const runsOf = (body) => {
    const Made = new Function(`return class { static runs = 0; #helper() {} id = 1;
      get shown() { return void this.constructor.runs++; }
      method(a) { ${body} } ${body.includes("/*real*/") ? "#real;" : ""} }`)();
    check(new Made()).isEqualTo(new Made());
    return Made.runs;
  };
  const texts = [
    "// this.#a\n",
    "/* this.#a */",
    String.raw`"\" this.#a"`,
    "'this.#a'",
    "`this.#a ${{ b: `this.#a` }.b} this.#a`",
    "a = /[/]this.#a/",
    "this.#helper()",
  ];
  assert.deepEqual(texts.map(runsOf), texts.map(() => 0));
  const uses = [
    "`${this.#real}`",
    "/'/.test(a) + this.#real + ''",
    "a / this.#real / 2",
    '"//" + this.#real',
  ];
  assert.deepEqual(uses.map((use) => runsOf(`/*real*/ return ${use}`)), uses.map(() => 2));
});
