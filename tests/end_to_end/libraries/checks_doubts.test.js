// Doubts about the elements of real DOMs.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check as base } from "@checkthat/check";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { misuseOf, passes } from "../../support.js";

const check = base.configure({ strict: true });
const DOCUMENTS = { jsdom: new JSDOM().window.document, "happy-dom": new Window().document };

for (const [name, document] of Object.entries(DOCUMENTS)) {
  document.body.innerHTML = '<form data-step="1"><p><b>tea</b><input></p></form><hr>';
  const [form, bold, rule] = ["form", "b", "hr"].map((tag) => document.querySelector(tag));

  test(`${name}: a descendant or an attribute is not absent`, () => {
    const cases = [
      [() => check(form.children).not.contains(bold), /That is a descendant/],
      [() => check([...form.childNodes]).containsNoneOf(rule, bold), /That is a descendant/],
      [() => check(form).not.hasProperty("data-step"), /That is an attribute/],
      [() => check({ form }).not.hasNestedProperty("form.data-step"), /leads to an attribute/],
      [() => check(form.attributes).not.contains("data-step"), /That is an attribute/],
    ];
    // Where a form is not iterable, it is the wrong kind of value for contains.
    if (Symbol.iterator in form) cases.push([() => check(form).not.contains(bold), /descendant/]);
    for (const [code, advice] of cases) assert.match(misuseOf(code), advice, `${code}`);
  });

  test(`${name}: what is nowhere in the element is`, () => {
    assert.ok(passes(() => check(form.children).not.contains(rule)));
    assert.ok(passes(() => check(form).not.hasProperty("data-other")));
    assert.ok(passes(() => check(form.attributes).not.contains("data-other")));
  });
}
