import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "@checkthat/check";
import { DOMParser } from "@xmldom/xmldom";
import * as formdata from "formdata-node";
import { Window } from "happy-dom";
import { parseDocument } from "htmlparser2";
import { JSDOM } from "jsdom";
import { parseHTML } from "linkedom";
import * as nodeFetch from "node-fetch";
import { parse as parseHtml } from "node-html-parser";
import { headOf, messageOf, passes } from "../../support.js";
import { after, testSamples } from "./samples.js";

const TEA_JAM = ["tea", "jam"];
const PAGE = "<!doctype html><html><body></body></html>";
const WINDOWS = { jsdom: new JSDOM(PAGE).window, "happy-dom": new Window() };

const parserOf = ({ document }) => (markup) =>
  after(document.createElement("div"), (holder) => holder.innerHTML = markup)
    .firstChild;

const PARSERS = {
  jsdom: parserOf(WINDOWS.jsdom),
  "happy-dom": parserOf(WINDOWS["happy-dom"]),
  linkedom: parserOf(parseHTML(PAGE)),
  htmlparser2: (markup) => parseDocument(markup).firstChild,
  "node-html-parser": (markup) => parseHtml(markup).firstChild,
  xmldom: (markup) => new DOMParser().parseFromString(markup, "text/xml").documentElement,
};

for (const [name, parse] of Object.entries(PARSERS)) {
  const inList = (item) => parse(`<ul><li>bun</li>${item}</ul>`).lastChild;
  testSamples({
    [`${name} text`]: [
      () => parse("<li>tea</li>"),
      () =>
        after(
          inList("<li>tea</li>"),
          (node) => [node.childNodes, node.classList, node.style],
        ),
      () => parse("<li>jam</li>"),
      ["<li>tea</li>", "<li>jam</li>"],
    ],
    [`${name} attributes`]: [
      () => parse('<a id="x" title="tea"></a>'),
      () => parse('<a title="tea" id="x"></a>'),
      () => parse('<a id="x" title="jam"></a>'),
      TEA_JAM,
    ],
    [`${name} order of children`]: [
      () => parse("<select><option>tea</option><option>jam</option></select>"),
      () => inList("<select><option>tea</option><option>jam</option></select>"),
      () => parse("<select><option>jam</option><option>tea</option></select>"),
      TEA_JAM,
    ],
    [`${name} NodeList`]: [
      () => parse("<ul><li>tea</li></ul>").childNodes,
      () => parse("<ol><li>tea</li></ol>").childNodes,
      () => parse("<ul><li>jam</li></ul>").childNodes,
      TEA_JAM,
    ],
  });

  test(`${name}: a NodeList has its size`, () => {
    const { childNodes } = parse("<ul><li>a</li><li>b</li><li>c</li></ul>");
    assert.match(
      headOf(() => check(childNodes).hasSize(1)),
      /has a size of 3 instead of 1\./,
    );
  });
}

test("nodes are equal just where jsdom's isEqualNode says so", () => {
  const { jsdom: parse } = PARSERS, { document } = WINDOWS.jsdom;
  const makers = [
    ...[
      "<p>ab</p>",
      "<b>ab</b>",
      "<p>ab<!--c--></p>",
      "<p>ab<!--d--></p>",
      '<p a="">ab</p>',
    ]
      .map((markup) => () => parse(markup)),
    () => after(parse("<p>a</p>"), (node) => node.append("b")),
    () => after(parse("<p>ab</p>"), (node) => node.append("")),
    () => after(parse("<input>"), (node) => node.value = "typed"),
    () => parse("<input>"),
    () => document.createElementNS("http://www.w3.org/2000/svg", "a"),
    () => document.createElement("a"),
    () => document.createTextNode("ab"),
    () => document.createComment("ab"),
    () => document.createAttribute("a"),
    () =>
      after(
        document.createDocumentFragment(),
        (fragment) => fragment.append("ab"),
      ),
    () => document.doctype.cloneNode(),
    () => new JSDOM(PAGE).window.document,
  ];
  const others = makers.map((make) => make());
  for (const node of makers.map((make) => make())) {
    for (const other of others) {
      assert.equal(
        passes(() => check(node).isEqualTo(other)),
        node.isEqualNode(other),
      );
    }
  }
});

const appended = (Class, ...pairs) =>
  after(new Class(), (made) => pairs.forEach((pair) => made.append(...pair)));

const keyed = (Class) => [
  () => appended(Class, ["sku", "tea"]),
  () =>
    after(
      appended(Class, ["old", "x"], ["sku", "tea"]),
      (made) => made.delete("old"),
    ),
  () => appended(Class, ["sku", "jam"]),
  TEA_JAM,
];

for (const [name, window] of Object.entries(WINDOWS)) {
  testSamples({
    [`${name} URLSearchParams`]: keyed(window.URLSearchParams),
    [`${name} FormData`]: keyed(window.FormData),
    [`${name} Headers`]: keyed(window.Headers),
    [`${name} URL`]: [
      () => new window.URL("https://example.com/tea"),
      () =>
        after(
          new window.URL("/tea", "https://example.com"),
          (url) => url.searchParams,
        ),
      () => new window.URL("https://example.com/jam"),
      TEA_JAM,
    ],
    [`${name} Blob`]: [
      () => new window.Blob(["tea"]),
      () => new window.Blob(["t", "ea"]),
      () => new window.Blob(["eat"]),
      [],
    ],
  });
}

testSamples({
  "node-fetch Headers": keyed(nodeFetch.Headers),
  "formdata-node FormData": keyed(formdata.FormData),
});

test("a polyfill's Blob whose bytes are out of sight equals only itself", () => {
  for (const Class of [formdata.Blob, nodeFetch.Blob]) {
    assert.ok(
      !passes(() => check(new Class(["tea"])).isEqualTo(new Class(["eat"]))),
    );
  }
});

test("a Request shows its method and URL, and a Response its status", () => {
  for (
    const { Request, Response } of [globalThis, nodeFetch, WINDOWS["happy-dom"]]
  ) {
    const request = new Request("https://example.com/orders", {
      method: "POST",
    });
    assert.match(
      messageOf(() => check([request]).isEmpty()),
      /POST https:\/\/example.com\/orders/,
    );
    assert.match(
      messageOf(() => check([new Response("", { status: 404 })]).isEmpty()),
      /404/,
    );
  }
});
