// Holds the manual's list of where isEqualTo is laxer than node:assert, for built-in classes.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { check } from "@checkthat/check";
import { passes } from "../support.js";

const KEY = Symbol("key");
const TARGETS = [{ a: 1 }, { a: 2 }];

const USUAL = {
  record: (n) => ({ n }),
  array: (n) => [n],
  "long array": (n) => [...Array(1000).fill(0), n],
  holes: (n) => Array(n),
  "sparse array": (n) => Object.assign([], { 20_000: n }),
  Date: (n) => new Date(n),
  RegExp: (n) => new RegExp(n),
  Number: (n) => Object(n),
  String: (n) => Object(`${n}`),
  BigInt: (n) => Object(BigInt(n)),
  Map: (n) => new Map([[1, n]]),
  "Map by objects": (n) => new Map([[[n], 1]]),
  Set: (n) => new Set([n]),
  error: (n) => new Error(n),
  cause: (cause) => new Error("a", { cause }),
  AggregateError: (n) => new AggregateError([n]),
  WeakRef: (n) => new WeakRef(TARGETS[n - 1]),
  "Intl.Locale": (n) => new Intl.Locale(["en", "fr"][n - 1]),
};
const WITH_INTERNAL_SYMBOLS = {
  URL: (n) => new URL(`https://example.com/${n}`),
  URLSearchParams: (n) => new URLSearchParams({ n }),
  Headers: (n) => new Headers({ n }),
  DOMException: (n) => new DOMException(n),
};
const BINARY = {
  bytes: (n) => Uint8Array.of(n),
  Buffer: (n) => Buffer.from([n]),
  floats: (n) => Float64Array.of(n),
  ArrayBuffer: (n) => Uint8Array.of(n).buffer,
  DataView: (n) => new DataView(Uint8Array.of(n).buffer),
};

const subclasses = new Map();

function asSubclass(value) {
  const Class = value.constructor;
  if (!subclasses.has(Class)) subclasses.set(Class, class extends Class {});
  return Object.setPrototypeOf(value, subclasses.get(Class).prototype);
}

const CHANGES = {
  none: (value) => value,
  key: (value) => Object.assign(value, { key: [1] }),
  "other key": (value) => Object.assign(value, { key: [2] }),
  "undefined key": (value) => Object.assign(value, { key: undefined }),
  symbol: (value) => Object.assign(value, { [KEY]: [1] }),
  "other symbol": (value) => Object.assign(value, { [KEY]: [2] }),
  subclass: asSubclass,
};

const GROUPS = [[USUAL, /^$/], [WITH_INTERNAL_SYMBOLS, /symbol/], [BINARY, /key|symbol/]];

for (const [kinds, unseen] of GROUPS) {
  for (const [kind, make] of Object.entries(kinds)) {
    test(`${kind}: its content, class and keys count, but for those that the manual lists`, () => {
      const seenOf = (change) => unseen.test(change) ? "none" : change;
      for (const ours of Object.keys(CHANGES)) {
        const others = [[ours, 1], [ours, 2], ["none", 1], [`other ${ours}`, 1]];
        for (const [theirs, n] of others.filter(([change]) => change in CHANGES)) {
          const a = CHANGES[ours](make(1)), b = CHANGES[theirs](make(n));
          const isEqual = n === 1 && seenOf(ours) === seenOf(theirs);
          assert.deepEqual(
            [passes(() => check([a]).isEqualTo([b])), passes(() => check([b]).isNotEqualTo([a]))],
            [isEqual, !isEqual],
            `${ours} and ${theirs}, ${n}`,
          );
          const isListed = kind === "WeakRef" || unseen.test(ours);
          if (isEqual && !isListed) assert.ok(isDeepStrictEqual(a, b));
        }
      }
    });
  }
}
