import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { headOf, misuseOf } from "../support.js";

const order = { lines: [{ sku: "tea", note: undefined }], to: null, "a.b": { "": 1 } };

test("a path has names, indexes and quoted keys, own or inherited", () => {
  const ends = {
    "lines.0.sku": "tea",
    "lines[0].note": undefined,
    "lines[0]['sku'].length": 3,
    '["a.b"][""]': 1,
    "lines.map": Array.prototype.map,
  };
  for (const [path, value] of Object.entries(ends)) {
    assert.equal(check(order).hasNestedProperty(path).which.value, value);
  }
  assert.equal(check(order.lines).hasNestedProperty("[0].sku").which.value, "tea");
});

test("a failure says where the path ends", () => {
  const notes = {
    "to.city": "The path ends at .to, which is null.",
    "lines[1].sku": "The path ends at .lines, which has a length of 1.",
    "lines[0].sku.id": 'The path ends at .lines[0].sku, which is "tea".',
    "line[0]": 'It has no "line". The nearest is "lines".',
  };
  for (const [path, note] of Object.entries(notes)) {
    assert.equal(
      headOf(() => check(order).hasNestedProperty(path)),
      `The checked object ({ lines: [… 1 item], to: null, "a.b": {…} }) does not have the nested property "${path}". ${note}`,
    );
  }
});

test("text that is no path is a misuse, and a value without properties never passes", () => {
  for (const path of ["a..b", ".a", "a.", "a[", "a[-1]", "a[b]", "a[0]b", "a?.b", "a\\.b"]) {
    assert.match(misuseOf(() => check(order).not.hasNestedProperty(path)), /is not a path/);
  }
  for (const value of [null, undefined, 7]) {
    assert.match(headOf(() => check(value).not.hasNestedProperty("a")), /needs an object/);
  }
});

test("a path may start at a property of a string", () => {
  assert.equal(check("tea").hasNestedProperty("length").which.value, 3);
});
