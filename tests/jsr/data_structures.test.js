// These need the real `@std` packages: `deno task test:jsr`.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { ascend, BinaryHeap, BinarySearchTree, RedBlackTree } from "@std/data-structures";
import { passes } from "../support.js";

for (const Class of [BinaryHeap, BinarySearchTree, RedBlackTree]) {
  test(`a ${Class.name} is compared by its items, and keeps them`, () => {
    const value = Class.from([1, 2, 3, 4, 5]);
    const others = [[5, 4, 3, 2, 1], [1, 2, 3, 4, 6]].map((items) => Class.from(items));
    others.push(Class.from(value, { compare: Class === BinaryHeap ? ascend : (a, b) => b - a }));
    assert.deepEqual(others.map((other) => passes(() => check(value).isEqualTo(other))), [
      true,
      false,
      false,
    ]);
    check(value).contains(3).and.hasSize(5).and.isEquivalentTo([2, 1, 3, 4, 5]);
    assert.equal([...value].length, 5);
  });
}
