import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { check, match } from "@checkthat/check";
import fc from "fast-check";
import { differencesIn, isEqual, messageOf, passes, SEEDED } from "../support.js";

const holds = (...args) => fc.assert(fc.property(...args), SEEDED);

const text = fc.string({ unit: "binary", maxLength: 6 });
const key = fc.oneof(fc.constantFrom("a", "b", "constructor", "first name"), text);
const leaf = fc.oneof(
  text,
  fc.double(),
  fc.bigInt(),
  fc.boolean(),
  fc.constantFrom(null, undefined),
  fc.date(),
);

function treesOf(leaves, keys, maxDepth = 3) {
  return fc.letrec((tie) => {
    const few = (item) => fc.array(item, { maxLength: 3 });
    return {
      tree: fc.oneof(
        { maxDepth },
        leaves,
        few(tie("tree")),
        few(fc.tuple(keys, tie("tree"))).map(Object.fromEntries),
        few(tie("tree")).map((items) => new Set(items)),
        few(fc.tuple(tie("tree"), tie("tree"))).map((entries) => new Map(entries)),
      ),
    };
  }).tree;
}

const tree = treesOf(leaf, key);

test("a value equals its clone", () => {
  holds(tree, (value) => assert.ok(isEqual(value, structuredClone(value))));
});

test("the verdict is that of node:util, in both directions", () => {
  const small = treesOf(fc.constantFrom(1, 2), fc.constantFrom("a", "b"), 2);
  const verdicts = new Set();
  fc.assert(
    fc.property(small, small, (a, b) => {
      const expected = isDeepStrictEqual(a, b);
      verdicts.add(expected);
      assert.deepEqual([isEqual(a, b), isEqual(b, a)], [expected, expected]);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
  assert.equal(verdicts.size, 2);
});

test("one mutation anywhere is found, and its path is named", () => {
  const step = fc.tuple(fc.constantFrom("field", "index", "key"), fc.array(tree, { maxLength: 3 }));
  holds(fc.array(step, { minLength: 1, maxLength: 6 }), (steps) => {
    const build = (inner) =>
      structuredClone(steps.reduceRight((value, [by, others]) => {
        if (by === "index") return [...others, value, "last"];
        return by === "field"
          ? { ...others, here: value }
          : new Map([...others.entries(), ["k", value]]);
      }, inner));
    const path = steps
      .map(([by, others]) =>
        ({ field: ".here", index: `[${others.length}]`, key: '.get("k")' })[by]
      ).join("");
    const lines = differencesIn(() => check(build(123456)).inFull().isEqualTo(build(654321)));
    assert.deepEqual(lines, [`${path}: 123456 instead of 654321`]);
  });
});

test("shuffling, and changing containers, at every depth keeps equivalence", () => {
  const shuffle = (value, random) => {
    const mixed = (items) =>
      items.map((item) => [random.next().value, item]).sort(([a], [b]) => a - b).map(([, item]) =>
        item
      );
    if (Array.isArray(value) || value instanceof Set) {
      return mixed([...value].map((item) => shuffle(item, random)));
    }
    if (Object(value) !== value || value instanceof Date) return value;
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    return new Map(mixed(entries.map((entry) => entry.map((part) => shuffle(part, random)))));
  };
  holds(tree, fc.infiniteStream(fc.nat()), (value, random) => {
    const other = shuffle(value, random);
    assert.ok(passes(() => check(value).isEquivalentTo(other)));
    assert.ok(passes(() => check(other).isEquivalentTo(value)));
    assert.ok(!passes(() => check([value, value]).isEquivalentTo([other])));
  });
});

/** Whether each of `wanted` can have an item of its own, by trying every way. */
function canPair(wanted, items, fits) {
  return wanted.length === 0 ||
    items.some((item, index) =>
      fits(item, wanted[0]) && canPair(wanted.slice(1), items.toSpliced(index, 1), fits)
    );
}

const digit = fc.nat(5);

test("unordered matching with a tolerance agrees with brute force", () => {
  holds(fc.array(fc.tuple(digit, digit, digit, digit), { maxLength: 6 }), (rows) => {
    const a = rows.map(([x, y]) => ({ x, y })), b = rows.map(([, , x, y]) => ({ x, y }));
    const expected = canPair(b, a, (p, q) => Math.abs(p.x - q.x) <= 2 && Math.abs(p.y - q.y) <= 2);
    assert.equal(passes(() => check(a).isEquivalentTo(b, { tolerance: 2 })), expected);
  });
});

test("unordered matching with matchers agrees with brute force", () => {
  const wish = fc.tuple(
    fc.nat(2),
    fc.nat(2),
    fc.constantFrom("exact", "anyX", "nearY", "anything"),
  );
  const item = fc.record({ x: fc.nat(2), y: fc.nat(2) }, { noNullPrototype: true });
  const fits = (p, [x, y, form]) =>
    form === "anything" ||
    ((form === "anyX" || p.x === x) && Math.abs(p.y - y) <= (form === "nearY" ? 1 : 0));
  const expectedFor = ([x, y, form]) =>
    form === "anything" ? match.anything() : {
      x: form === "anyX" ? match.any(Number) : x,
      y: form === "nearY" ? match.closeTo(y, 1) : y,
    };
  holds(
    fc.array(fc.tuple(item, wish), { minLength: 1, maxLength: 9 }),
    fc.array(item, { maxLength: 2 }),
    (rows, more) => {
      const items = rows.map(([p]) => p),
        wishes = rows.map(([, w]) => w),
        wanted = wishes.map(expectedFor);
      const expected = canPair(wishes, items, fits);
      assert.equal(isEqual(new Set(items), new Set(wanted)), expected);
      assert.equal(isEqual(new Set(wanted), new Set(items)), expected);
      const all = [...items, ...more];
      assert.equal(passes(() => check(all).contains(...wanted)), canPair(wishes, all, fits));
      assert.equal(
        passes(() => check(all).isOnlyMadeOf(...wanted)),
        all.every((p) => wishes.some((w) => fits(p, w))),
      );
    },
  );
});

test("cyclic graphs of Sets agree with a plain fixed-point search", () => {
  const node = fc.tuple(fc.nat(1), fc.uniqueArray(fc.nat(5), { minLength: 2, maxLength: 2 }));
  const verdicts = new Set();
  holds(fc.array(node, { minLength: 6, maxLength: 6 }), (rows) => {
    const nodes = rows.map(([mark]) => ({ mark }));
    rows.forEach(([, links], index) =>
      nodes[index].links = new Set(links.map((link) => nodes[link]))
    );
    let alike = rows.map(([a]) => rows.map(([b]) => a === b));
    for (let round = 0; round < 6; round++) {
      alike = alike.map((row, a) =>
        row.map((is, b) => is && canPair(rows[a][1], rows[b][1], (y, x) => alike[x][y]))
      );
    }
    const copies = structuredClone(nodes);
    for (let other = 1; other < 6; other++) {
      verdicts.add(alike[0][other]);
      assert.equal(isEqual(nodes[0], copies[other]), alike[0][other]);
    }
  });
  assert.equal(verdicts.size, 2);
});

test("printed plain data evaluates back to an equal value", () => {
  holds(treesOf(leaf, key, 2), (value) => {
    const block = messageOf(() => check([value]).isNull()).split("\n").slice(2).join("\n");
    const copy = new Function(`return ${block.replace(/ \(1 item\)$/, "").trim()}`)();
    const plain = (data) =>
      JSON.stringify(data, (_, part) => {
        if (part instanceof Map || part instanceof Set) {
          return { [part.constructor.name]: [...part] };
        }
        return Object(part) === part ? part : `${typeof part} ${Object.is(part, -0) ? "-0" : part}`;
      });
    assert.equal(plain(copy), plain([value]));
  });
});

test("the differences of two arrays are never more than the edits between them", () => {
  const edit = fc.tuple(fc.boolean(), fc.nat(29));
  holds(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) => {
    const expected = Array.from({ length: 40 }, (_, n) => n), actual = [...expected];
    edits.forEach(([isInsert, at], n) =>
      isInsert ? actual.splice(at, 0, -1 - n) : actual.splice(at, 1)
    );
    fc.pre(!isDeepStrictEqual(actual, expected));
    assert.ok(differencesIn(() => check(actual).isEqualTo(expected)).length <= edits.length);
  });
});
