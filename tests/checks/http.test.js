import assert from "node:assert/strict";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import { laterMisuseOf, messageOf, misuseOf, passes } from "../support.js";

test("the body stays readable, and a wrong status shows its start once it is known", async () => {
  const response = new Response(new Blob([`\ufeff"${"a".repeat(398)}"`]).stream(), {
    status: 500,
  });
  await check(response).whoseJson().hasSize(398);
  assert.equal(
    messageOf(() => check(response).isOk()),
    `The checked response has the status 500 instead of one from 200 to 299.\n\tbody: "\\"${
      "a".repeat(299)
    }" … 100 more characters`,
  );
  assert.equal((await response.json()).length, 398);
  assert.match(await laterMisuseOf(() => check(response).whoseText()), /the body has been read/);
  assert.match(misuseOf(() => check(response).hasHeader("a: b")), /is not a header's name/);
});

test("a body made from text or JSON shows at once", async () => {
  const bodies = [
    [new Response("out of tea", { status: 500 }), "out of tea"],
    [Response.json(["thé"], { status: 500 }), '["thé"]'],
  ];
  for (const [response, text] of bodies) {
    assert.equal(
      messageOf(() => check(response).hasStatus(200)),
      `The checked response has the status 500 instead of 200.\n\tbody: ${JSON.stringify(text)}`,
    );
    assert.equal(await response.text(), text);
  }
});

test("a request's body can be checked twice, and still be read", async () => {
  const request = new Request("https://shop.test", { method: "POST", body: "[1]" });
  await check(request).whoseText().isEqualTo("[1]");
  await check(request).whoseJson().isEqualTo([1]);
  assert.deepEqual(await request.json(), [1]);
  assert.match(messageOf(() => check(request).not.isOk()), /isOk needs a Response, and got/);
});

test("headers have names in any case, and each cookie is a value", () => {
  const headers = new Headers([["Set-Cookie", "a=1"], ["Set-Cookie", "b=2"], ["Vary", "a"]]);
  headers.append("vary", "b");
  check(headers).containsPair("SET-COOKIE", "b=2").and.containsPair("Vary", "a, b");
  assert.equal(check(headers).containsKey("VARY").which.value, "a, b");
  assert.ok(!passes(() => check(headers).containsPair("vary", "a")));
  assert.match(misuseOf(() => check(headers).not.containsKey("vary: a")), /not a header's name/);
});

test("a query and a form have names in one case, with any number of values", () => {
  const form = new FormData(), query = new URLSearchParams("tag=a&tag=b&empty");
  for (const pair of query) form.append(...pair);
  for (const values of [query, form]) {
    check(values).containsPair("tag", "a").and.containsPair("tag", "b").and.containsKey("empty");
    assert.equal(check(values).containsKey("tag").which.value, "a");
    assert.ok(!passes(() => check(values).containsKey("TAG")));
    assert.ok(!passes(() => check(values).containsValue("tag")));
  }
  form.append("bill", new Blob(["paid"]), "bill.txt");
  assert.equal(check(form).containsKey("bill").which.value.name, "bill.txt");
});

test("a header's value may be a text, a pattern or a matcher, and any one cookie", () => {
  const response = new Response(null, {
    headers: [["type", "text/html; q=1"], ["set-cookie", "a=1"], ["set-cookie", "b=2"]],
  });
  const fits = (...args) => {
    const isThere = passes(() => check(response).hasHeader(...args));
    assert.equal(passes(() => check(response).not.hasHeader(...args)), !isThere);
    return isThere;
  };
  assert.ok(
    [/html/g, match.containing("html"), { asymmetricMatch: () => true }].every((one) =>
      fits("Type", one)
    ),
  );
  assert.ok(!["", /json/, match.containing("json")].some((one) => fits("type", one)));
  assert.deepEqual(["b=2", /^b/, "c=3"].map((one) => fits("set-cookie", one)), [true, true, false]);
  assert.ok(!fits("etag", match.optional("a")));
  assert.deepEqual(
    ["text/html", /json/].map((one) => messageOf(() => check(response).hasHeader("type", one))),
    [
      'The checked response has the header "type" with the value "text/html; q=1" instead of "text/html". For a part of the value, use match.containing.',
      'The checked response has the header "type" with the value "text/html; q=1", which does not fit /json/.',
    ],
  );
  assert.equal(
    misuseOf(() => check(response).not.hasHeader("age", 12)),
    "Cannot use hasHeader: it needs a string, a pattern or a matcher as the value, and got 12.",
  );
  const chain = check(response);
  ["type", "set-cookie"].forEach(chain.hasHeader, chain);
});
