// Inputs on which recursion overflows, or a naive search never ends. None of this is timed: a
// wrong algorithm does not finish at all.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { headOf, messageOf, misuseOf, nest } from "../support.js";

function assertToldApart(make) {
  check(make(1)).isEqualTo(make(1));
  check(make(1)).isEquivalentTo(make(1));
  const message = messageOf(() => check(make(1)).isEqualTo(make(2)));
  assert.ok(message.length < 4500, `${message.length} characters`);
  return message;
}

const WRAPPERS = {
  records: (next) => ({ next }),
  arrays: (next) => [next],
  "Sets of two": (next) => new Set([next, {}]),
  "Map keys": (next) => new Map([[next, 0]]),
};

for (const [name, wrap] of Object.entries(WRAPPERS)) {
  test(`100,000 levels of ${name} compare and print`, { timeout: 120_000 }, () => {
    assertToldApart((leaf) => nest(100_000, wrap, leaf));
  });
}

test("a long path keeps its two ends", () => {
  const chain = (leaf) => nest(20, (a) => ({ a }), leaf);
  assert.match(
    headOf(() => check(chain(1)).isEqualTo(chain(2))),
    /(\.a){8} … 4 more steps … (\.a){8}: 1 instead of 2/,
  );
});

test("subtrees shared 2^200 times are compared once", () => {
  assertToldApart((leaf) => nest(200, (next) => [next, next], leaf));
  assertToldApart((leaf) => nest(200, (next) => new Set([[next], [next]]), leaf));
  assertToldApart((leaf) => nest(7, (next) => Array(500).fill(next), leaf));
});

test("densely linked graphs compare, with and without names on their nodes", () => {
  for (
    const [size, Links, nameOf] of [[200, Array, (n) => n], [200, Set, (n) => n], [
      40,
      Set,
      () => 0,
    ]]
  ) {
    assertToldApart((mark) => {
      const nodes = Array.from({ length: size }, (_, n) => ({ name: nameOf(n), mark: 0 }));
      for (const node of nodes) node.links = Links === Set ? new Set(nodes) : [...nodes];
      nodes.at(-1).mark = mark;
      return nodes[0];
    });
  }
});

test("a tree of look-alike Sets that differ only at their leaves is matched", () => {
  const tree = (depth, first, isFlipped) => {
    if (depth === 0) return first;
    const halves = [0, 1].map((half) => tree(depth - 1, first * 2 + half, isFlipped));
    return new Set(isFlipped ? halves.reverse() : halves);
  };
  check(tree(12, 1, false)).isEqualTo(tree(12, 1, true)).and.isNotEqualTo(tree(12, 2, true));
});

test("20,000 children that point to their parent compare", { timeout: 60_000 }, () => {
  const message = assertToldApart((mark) => {
    const parent = { children: [] };
    for (let id = 0; id < 20_000; id++) {
      parent.children.push({ parent, id, mark: id === 77 ? mark : 0 });
    }
    return parent;
  });
  assert.match(
    message,
    /, at \.children\[77\]\.mark: 1 instead of 2, in \{ id: 77/,
  );
});

test("cycles are equal when they unroll alike", () => {
  const ring = (...names) => {
    const nodes = names.map((name) => ({ name }));
    nodes.forEach((node, index) => node.next = nodes[(index + 1) % nodes.length]);
    return nodes[0];
  };
  check(ring(1)).isEqualTo(ring(1, 1, 1)).and.isNotEqualTo(ring(1, 1, 2));
  check(new Set([ring(1), ring(1, 2)])).isEqualTo(new Set([ring(1, 2, 1, 2), ring(1, 1)]));
});

test("a value that grows as it is read is refused", { timeout: 120_000 }, () => {
  class Lazy {
    #next;
    get next() {
      return this.#next ??= new Lazy();
    }
  }
  assert.match(
    misuseOf(() => check(new Lazy()).isEqualTo(new Lazy())),
    /more than 2 million levels/,
  );
});

test("two long arrays that differ everywhere fail with a short message", () => {
  const numbers = (sign) => Array.from({ length: 300_000 }, (_, n) => sign * (n + 1));
  const message = messageOf(() => check(numbers(1)).isEqualTo(numbers(-1)));
  assert.match(message, /More than 1000 differences found:\n\t\[0\]: 1 instead of -1\n/);
  assert.ok(message.length < 4000);
});

test("100,000 equal members, and one that is not, need no nested scan", () => {
  const zeros = (last) => [...Array.from({ length: 100_000 }, () => ({ n: 0 })), { n: last }];
  assert.match(
    headOf(() => check(zeros(1)).isEquivalentTo(zeros(0))),
    /, at \[item 100000\]\.n: 1 instead of 0\.$/m,
  );
});
