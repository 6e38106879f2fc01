import assert from "node:assert/strict";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import { headOf, messageOf, misuseOf, passes, thrownBy } from "../support.js";

function counter() {
  const state = { pulls: 0 };
  const items = (function* () {
    while (true) yield state.pulls++;
  })();
  return [items, state];
}

test("an iterator is read once, and no further than the checks need", () => {
  const [items, state] = counter();
  const chain = check(items);
  chain.isNotEmpty().and.contains(4, 2).and.hasElementAt(3).and.not.hasSize(2).and.not
    .containsExactly(0);
  chain.contains(0, 1).inThatOrder().and.hasFirstElement().which.isZero();
  assert.equal(state.pulls, 5);
  chain.contains(...Array.from({ length: 20 }, (_, n) => n * 2));
  assert.equal(state.pulls, 40);
});

test("the message shows what was read of an iterator", () => {
  assert.equal(
    messageOf(() => check(counter()[0]).hasSize(1)),
    "The checked iterable ([0, 1, 2, 3, 4, … 7 more items, …].values()) has a size of more than 1 instead of 1.\nThe checked iterable:\n" +
      "\t[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, …].values() (at least 12 items)",
  );
  assert.match(
    messageOf(() => check([1, 2].values()).hasSize(2).and.contains(3)),
    /\t\[1, 2\]\.values\(\) \(2 items\)\n/,
  );
});

test("an endless iterator is refused past 10 million items", { timeout: 60_000 }, () => {
  assert.equal(
    misuseOf(() => check(counter()[0]).not.contains(-1)),
    "Cannot read the iterator: it gave more than 10 million items. Check a finite part of it.",
  );
});

test("an iterator that threw does not then pass for a finished one", () => {
  const crash = new Error("no");
  const chain = check((function* () {
    yield 1;
    throw crash;
  })());
  assert.match(messageOf(() => chain.isEmpty()), /at least 1 item/);
  assert.equal(thrownBy(() => chain.hasSize(1)), crash);
});

test("a chain shares one reading of an iterable, and a new check sees it as it is now", () => {
  class Queue {
    items = [1];
    *[Symbol.iterator]() {
      while (this.items.length > 0) yield this.items.shift();
    }
  }
  const queue = new Queue(), chain = check(queue);
  chain.hasSize(1).and.contains(1);
  queue.items.push(2, 3);
  assert.match(
    messageOf(() => chain.containsExactly(3, 2)),
    /Only the order differs:[^]*\tnew Queue\(\[2, 3\]\) \(2 items\)\n/,
  );
});

test("contains counts repeats, and never takes an array for a list of items", () => {
  check([[1, 2], 1, 1]).contains([1, 2]).and.contains(1, 1).once();
  assert.ok(!passes(() => check([1, 2]).contains([1, 2])));
  assert.ok(!passes(() => check([1, 2]).contains(1, 1)));
  assert.ok(passes(() => check([NaN, -0]).contains(0, NaN).only()));
});

test("the checks on every element fail on no element, unless that is allowed", () => {
  const calls = [["containsOnlyInstancesOf", Date], ["containsOnlyElementsThatMatch", () => true], [
    "allSatisfy",
    () => {},
  ]];
  for (const [name, argument] of calls) {
    check([])[name](argument, { allowEmpty: true });
    for (const chain of [check([]), check([]).not]) {
      assert.equal(
        headOf(() => chain[name](argument)),
        "The checked array ([]) is empty, so there is nothing to check. To accept that, pass { allowEmpty: true }.",
      );
    }
    assert.match(
      misuseOf(() => check([])[name](argument, { allowEmpty: "yes" })),
      /a boolean for allowEmpty/,
    );
  }
  assert.match(
    misuseOf(() => check([1]).allSatisfy(() => Promise.resolve())),
    /its body returned a promise/,
  );
});

test("order is natural for numbers, strings and dates, and never guessed for others", () => {
  for (const items of [[], [1, 2n, 10], ["B", "a"], [new Date(0), new Date(1)]]) {
    check(items).isInAscendingOrder();
  }
  for (const items of [[2, 1, NaN], [1, "2"], [{}, {}], [new Date(NaN), new Date(0)]]) {
    assert.match(headOf(() => check(items).not.isInAscendingOrder()), /no natural order/);
  }
  assert.match(
    misuseOf(() => check([1, 2]).isInAscendingOrder((a, b) => a > b)),
    /a function that returns a number, and got a boolean/,
  );
});

test("extracting takes a function, and fails for a key that no element has", () => {
  assert.deepEqual(check(new Set(["ab"])).extracting((text) => text.length).value, [2]);
  assert.equal(
    headOf(() => check([{ sku: 1 }]).extracting("SKU")),
    'The checked array ([{ sku: 1 }]) has no element with the member "SKU". The nearest is "sku".',
  );
});

test("collection checks on 50,000 objects need no nested scan", { timeout: 60_000 }, () => {
  const make = () => Array.from({ length: 50_000 }, (_, n) => ({ kind: "line", key: { n } }));
  const others = make().reverse();
  check(make()).contains(...others).once().only().and.isSubsetOf(others).and.isOnlyMadeOf(...others)
    .and.containsNoDuplicateItem();
  assert.match(headOf(() => check(make().slice(20)).isSupersetOf(others)), /\n\t… 10 more items$/);
});

test("a record's keys are its own, and a Map's are matched by value", () => {
  check({ 1: undefined }).containsKey(1).and.not.containsKey("toString").and.hasProperty(
    "toString",
  );
  assert.equal(
    check(new Map([[{ id: 1 }, "a"], [{ id: 1 }, "b"]])).containsPair({ id: 1 }, "b").and
      .containsKey({ id: 1 }).which.value,
    "a",
  );
  assert.match(
    headOf(() => check(new Map([[1, 1]])).containsKey("1")),
    /key "1"\. The nearest is 1\.$/,
  );
  assert.match(
    headOf(() => check(new Date()).isEmpty()),
    /needs a string, an iterable or a record, and got an instance of Date\.$/,
  );
});

test("a missing item is shown with its look-alike, and a list with the advice to spread it", () => {
  const lineOf = (item) => headOf(() => check([null, 2, "Tea "]).contains(item)).split("\n")[1];
  assert.equal(lineOf("tea"), '\tmissing: "tea" (nearest is [2]: "Tea ")');
  assert.equal(lineOf("2"), '\tmissing: "2" (nearest is [1]: 2)');
  assert.equal(lineOf("jam"), '\tmissing: "jam"');
  assert.equal(lineOf([2]), "\tmissing: [2] (a list counts as one item: spread it)");
  assert.match(headOf(() => check([1]).containsExactly([1])), /A list counts as one item: spread/);
});

test("contains finds a way to pair matchers that overlap", () => {
  assert.ok(passes(() => check([1, 2]).contains(match.any(Number), 1)));
  assert.ok(!passes(() => check([1, "2"]).contains(match.any(Number), 1)));
});

test("every search for an item asks the configured comparer", () => {
  const exact = check.configure({ comparers: [[Number, Object.is]] });
  const searches = ["contains", "containsExactly", "containsExactlyInAnyOrder", "isOnlyMadeOf"];
  for (const make of [(n) => [n], (n) => new Set([n]), (n) => Float64Array.of(n)]) {
    for (const [held, sought] of [[0, 0], [0, -0], [-0, 0], [-0, -0]]) {
      const list = make(held), isThere = Object.is([...list][0], sought);
      for (const name of searches) {
        assert.equal(passes(() => exact(list)[name](sought)), isThere);
        assert.equal(passes(() => exact(list).not[name](sought)), !isThere);
        assert.ok(passes(() => check(list)[name](sought)));
      }
      assert.equal(passes(() => exact(list).isSupersetOf([sought])), isThere);
      assert.equal(passes(() => exact(list).containsNoneOf(sought)), !isThere);
    }
  }
  assert.ok(passes(() => exact([0, -0]).contains(-0)));
});
