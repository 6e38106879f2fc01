// Failures of the kind that a working day brings, each beside its message. Each is also written for
// `expect`, as `theirs`, so that the two messages can be read side by side.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { check, checkCode, match } from "@checkthat/check";
import { messageOf } from "../support.js";
import { changed, response, spyWith, user, users } from "./everyday.js";
import { HINT, rowsOf } from "./support.js";

function everyday(name, { ours }, expected) {
  test(`the message for ${name}`, () => {
    const message = messageOf(ours).replace(/^(\d\) ).*:\d+:\d+$/gm, "$1PLACE");
    assert.equal(message, expected);
    assert.ok(rowsOf(message) <= 25);
  });
}

const page = (total, kind) =>
  [
    "<!doctype html>",
    '<html lang="en">',
    "  <body>",
    '    <ul class="cart">',
    ...Array.from({ length: 20 }, (_, n) => `      <li data-id="${n}">Item ${n}</li>`),
    "    </ul>",
    `    <p class="total">Total: ${total} €</p>`,
    ...Array.from({ length: 8 }, (_, n) => `    <a href="/help/${n}">Help ${n}</a>`),
    `    <button class="btn btn-${kind}" type="submit">Pay</button>`,
    "  </body>",
    "</html>",
  ].join("\n");

const query = (join, state, order) =>
  `SELECT u.id, u.name, u.email, count(o.id) AS orders FROM users u ${join} JOIN orders o ON o.user_id = u.id ` +
  `WHERE u.active = true AND o.created_at > '2025-01-01' AND o.state = '${state}' GROUP BY u.id, u.name, u.email ` +
  `HAVING count(o.id) > 2 ORDER BY orders ${order} LIMIT 20`;

const mail = (days) => ({
  to: "ann@example.com",
  subject: "Your order",
  body: `Dear Ann,\n\nThank you for your order.\nIt will arrive in ${days} days.\n\nThe shop`,
});

const saveError = (code) =>
  new Error("Could not save the order", {
    cause: Object.assign(new Error("connection lost"), { code }),
  });

const equal = (actual, expected) => ({
  ours: () => check(actual).isEqualTo(expected),
  theirs: (expect) => expect(actual).toStrictEqual(expected),
});

function calledWith(calls, ...args) {
  return {
    ours: () => check(spyWith(...calls)).wasCalledWith(...args),
    theirs(expect, vi) {
      const spy = vi.fn();
      for (const call of calls) spy(...call);
      expect(spy).toHaveBeenCalledWith(...args);
    },
  };
}

const moved = changed(users(), (list) => list[37].address.city = "York");
const wanted = { ...user(31), role: "admin" };
const partial = { data: { order: { state: "shipped", shipping: { carrier: "post" } } } };
const fail = () => {
  throw new RangeError("Quantity must be between 1 and 99, got 120");
};

everyday(
  "two numbers",
  equal(5, 6),
  `The checked value (5) is different from the expected value (6).
The checked value:
\t5
The expected value:
\t6`,
);

everyday(
  "a number and its text",
  equal(404, "404"),
  `The checked value (404) is different from the expected string ("404").
The checked value:
\t404
The expected value:
\t"404"`,
);

everyday(
  "nothing for a value",
  equal(undefined, "Ann"),
  `The checked value (undefined) is different from the expected string ("Ann").
The checked value:
\tundefined
The expected value:
\t"Ann"`,
);

everyday(
  "one item of a short list",
  equal([1, 2, 3], [1, 2, 4]),
  `The checked array is different from the expected one, at [2]: 3 instead of 4.
The checked array:
\t[1, 2, 3] (3 items)
The expected value:
\t[1, 2, 4] (3 items)`,
);

everyday(
  "a false flag",
  {
    ours: () => check(false).isTrue(),
    theirs: (expect) => expect(false).toBe(true),
  },
  `The checked boolean (false) is not true.
The checked boolean:
\tfalse`,
);

everyday(
  "a number that is too small",
  {
    ours: () => check(3).isStrictlyGreaterThan(10),
    theirs: (expect) => expect(3).toBeGreaterThan(10),
  },
  `The checked value (3) is not strictly greater than the given value (10).
The checked value:
\t3
The given value: strictly greater than
\t10`,
);

everyday(
  "a list of another size",
  {
    ours: () => check(["tea", "jam"]).hasSize(3),
    theirs: (expect) => expect(["tea", "jam"]).toHaveLength(3),
  },
  `The checked array (["tea", "jam"]) has a size of 2 instead of 3.
The checked array:
\t["tea", "jam"] (2 items)`,
);

everyday(
  "a word that a text lacks",
  {
    ours: () => check("Usage: shop [options]").contains("--help"),
    theirs: (expect) => expect("Usage: shop [options]").toContain("--help"),
  },
  `The checked string ("Usage: shop [options]") does not contain the expected text ("--help").
The checked string:
\t"Usage: shop [options]"
The expected value: containing
\t"--help"`,
);

everyday(
  "an id of another form",
  {
    ours: () => check("inv_12").matches(/^ord_\d+$/),
    theirs: (expect) => expect("inv_12").toMatch(/^ord_\d+$/),
  },
  `The checked string ("inv_12") does not match the expected pattern (/^ord_\\d+$/).
The checked string:
\t"inv_12"
The expected value: matching
\t/^ord_\\d+$/`,
);

everyday(
  "an error stream that is not empty",
  {
    ours: () => check(Buffer.from("error: no such file\n")).isEmpty(),
    theirs: (expect) => expect(Buffer.from("error: no such file\n")).toHaveLength(0),
  },
  `The checked byte array (Buffer.from("error: no such file\\n")) is not empty.
The checked byte array:
\tBuffer.from("error: no such file\\n") (20 items)`,
);

everyday(
  "bytes that are text",
  equal(Buffer.from("paid 12"), Buffer.from("paid 13")),
  `The checked byte array (Buffer.from("paid 12")) is different from the expected one (Buffer.from("paid 13")).
The checked byte array:
\tBuffer.from("paid 12") (7 items)
The expected value:
\tBuffer.from("paid 13") (7 items)`,
);

everyday(
  "bytes that are no text",
  equal(Uint8Array.of(0x89, 0x50, 0x4e, 0x47), Uint8Array.of(0x89, 0x50, 0x4e, 0x48)),
  `The checked byte array is different from the expected one, at [3]: 0x47 instead of 0x48.
The checked byte array:
\tnew Uint8Array([0x89, 0x50, 0x4e, 0x47]) (4 items)
The expected value:
\tnew Uint8Array([0x89, 0x50, 0x4e, 0x48]) (4 items)`,
);

everyday(
  "a text in colour",
  equal("\x1b[32mok\x1b[39m", "ok"),
  `The checked string ("\\u001b[32mok\\u001b[39m") is different from the expected one ("ok"). They differ only in terminal escapes. The first difference is at index 0.
The checked string:
\t"\\u001b[32mok\\u001b[39m"
The expected value:
\t"ok"`,
);

everyday(
  "code that throws",
  {
    ours: () => checkCode(fail).doesNotThrow(),
    theirs: (expect) => expect(fail).not.toThrow(),
  },
  `The checked code threw whereas it should not have: new RangeError("Quantity must be between 1 and 99, got 120")`,
);

everyday(
  "a named spy with another argument",
  {
    ours: () =>
      check(Object.assign(spyWith(["bob"]), { getMockName: () => "send" })).wasCalledWith("ann"),
    theirs(expect, vi) {
      const send = vi.fn().mockName("send");
      send("bob");
      expect(send).toHaveBeenCalledWith("ann");
    },
  },
  `The checked spy [send] was not called with the expected arguments ("ann"). Its only call:
\tcall 1: ("bob")
\t  [0]: "bob" instead of "ann"
The expected values: these arguments
\t["ann"] (1 item)`,
);

everyday(
  "a text for a date",
  equal({ at: "today", seen: new Date(0) }, { at: match.any(Date), seen: new Date(0) }),
  `The checked object is different from the expected one, at .at: "today" instead of match.any(Date).
The checked object:
\t{ at: "today", seen: new Date("1970-01-01T00:00:00.000Z") }
The expected value:
\t{ at: match.any(Date), seen: new Date("1970-01-01T00:00:00.000Z") }`,
);

const wave = (error) =>
  Float64Array.from({ length: 5000 }, (_, n) => n / 8 + (n === 2500 ? 5 : 2e-9) * error);

everyday(
  "one number far off among many that are slightly off",
  {
    ours: () => check(wave(1)).isEqualTo(wave(0), { tolerance: 1e-9 }),
    theirs: (expect) => expect([...wave(1)]).toEqual([...wave(0)].map((n) => expect.closeTo(n, 9))),
  },
  `The checked typed array is different from the expected one: 5000 numbers are off by more than the tolerance of 1e-9. The largest error is 5, at [2500]: 317.5 instead of 312.5. The differences:
\t[0]: 2e-9 instead of 0
\t[1]: 0.125000002 instead of 0.125
\t[2]: 0.250000002 instead of 0.25
\t[3]: 0.375000002 instead of 0.375
\t[4]: 0.500000002 instead of 0.5
\t[5]: 0.625000002 instead of 0.625
\t[6]: 0.750000002 instead of 0.75
\t[7]: 0.875000002 instead of 0.875
\t[8]: 1.000000002 instead of 1
\t[9]: 1.125000002 instead of 1.125
\t… over 990 more differences
To print the values whole, put .inFull() before the check.`,
);

everyday(
  "a typed array and a literal",
  equal(Float32Array.of(1, 2), [1, 2]),
  `The checked typed array (new Float32Array([1, 2])) is different from the expected array ([1, 2]). It is an instance of Float32Array, not an array: to compare the numbers, use isCloseTo.
The checked typed array:
\tnew Float32Array([1, 2]) (2 items)
The expected value:
\t[1, 2] (2 items)`,
);

everyday(
  "a long file with one other byte",
  equal(
    Uint8Array.from({ length: 4000 }, (_, n) => n === 3000 ? 255 : n % 7),
    Uint8Array.from({ length: 4000 }, (_, n) => n % 7),
  ),
  `The checked byte array is different from the expected one, at [3000]: 0xff instead of 0x04.
Where they differ (- checked, + expected):
\t  Uint8Array [
\t    … 2998 equal items
\t    0x02,
\t    0x03,
\t-   0xff,
\t+   0x04,
\t    0x05,
\t    0x06,
\t    … 997 equal items
\t  ]
To print the values whole, put .inFull() before the check.`,
);

everyday(
  "one field in fifty users",
  equal(moved, users()),
  `The checked array is different from the expected one, at [37].address.city: "York" instead of "Leeds", in { id: 38, name: "Hugo Silva", … }.
Where they differ (- checked, + expected):
\t  [
\t    … 37 equal items
\t    {
\t      id: 38,
\t      name: "Hugo Silva",
\t      … 3 equal fields
\t      address: {
\t        street: "40 High Street",
\t-       city: "York",
\t+       city: "Leeds",
\t        zip: "LS2 4AB",
\t      },
\t      createdAt: new Date("2025-02-07T00:00:00.000Z"),
\t    },
\t    … 12 equal items
\t  ]
${HINT}`,
);

everyday(
  "three fields in fifty users",
  equal(
    changed(users(), (list) => {
      list[3].email = "dev@example.org";
      list[20].active = false;
      list[44].address.zip = "LS1 9ZZ";
    }),
    users(),
  ),
  `The checked array is different from the expected one, first at [3].email: "dev@example.org" instead of "user4@example.com". 3 differences found:
\t[3].email: "dev@example.org" instead of "user4@example.com", in { id: 4, name: "Dev Lee", … }
\t[20].active: false instead of true, in { id: 21, name: "Ann Martin", … }
\t[44].address.zip: "LS1 9ZZ" instead of "LS9 4AB", in { id: 45, name: "Eun-ji Novak", … }
${HINT}`,
);

everyday(
  "a user is missing",
  equal(users().toSpliced(12, 1), users()),
  `The checked array is different from the expected one, at [12]: missing, expected { id: 13, … 6 more fields }. 1 difference found:
\t[12]: missing, expected { id: 13, name: "Chloé Okafor", … }
Where they differ (- checked, + expected):
\t  [
\t    … 10 equal items
\t    { id: 11, name: "Ann Okafor", email: "user11@example.com", role: "member", active: true, … 2 more fields },
\t    { id: 12, name: "Bilal Okafor", email: "user12@example.com", role: "member", … 3 more fields },
\t+   {
\t+     id: 13,
\t+     name: "Chloé Okafor",
\t+     email: "user13@example.com",
\t+     role: "member",
\t+     active: true,
\t+     address: { street: "15 High Street", city: "Leeds", zip: "LS4 4AB" },
\t+     createdAt: new Date("2025-01-13T00:00:00.000Z"),
\t+   },
\t    { id: 14, name: "Dev Okafor", email: "user14@example.com", role: "member", active: true, … 2 more fields },
\t    { id: 15, name: "Eun-ji Okafor", email: "user15@example.com", role: "admin", … 3 more fields },
\t    … 35 equal items
\t  ]
${HINT}`,
);

everyday(
  "a reversed list",
  equal(users().reverse(), users()),
  `The checked array is different from the expected one. Only the order differs: the 50 items are reversed: { id: 50, name: "Jun Novak", … } is first instead of last.
${HINT}`,
);

everyday(
  "two users swapped",
  equal(users().with(4, user(30)).with(30, user(4)), users()),
  `The checked array is different from the expected one. Only the order differs: [4] and [30] are swapped: { id: 31, name: "Ann Silva", … } and { id: 5, name: "Eun-ji Lee", … }.
${HINT}`,
);

everyday(
  "one field in every user",
  equal(users().map((one) => ({ ...one, active: 1 })), users()),
  `The checked array is different from the expected one, first at [0].active: 1 instead of true. 50 differences found:
\t[0].active: 1 instead of true, in { id: 1, name: "Ann Lee", … }
\t[1].active: 1 instead of true, in { id: 2, name: "Bilal Lee", … }
\t[2].active: 1 instead of true, in { id: 3, name: "Chloé Lee", … }
\t[3].active: 1 instead of true, in { id: 4, name: "Dev Lee", … }
\t[4].active: 1 instead of true, in { id: 5, name: "Eun-ji Lee", … }
\t[5].active: 1 instead of true, in { id: 6, name: "Femi Lee", … }
\t[6].active: 1 instead of true, in { id: 7, name: "Greta Lee", … }
\t[7].active: 1 instead of true, in { id: 8, name: "Hugo Lee", … }
\t[8].active: 1 instead of true, in { id: 9, name: "Inès Lee", … }
\t[9].active: 1 instead of true, in { id: 10, name: "Jun Lee", … }
\t… 40 more differences, all at [*].active
${HINT}`,
);

everyday(
  "a price deep in a response",
  equal(
    changed(response(), ({ data }) => data.order.lines[4].price.amount = 401),
    response(),
  ),
  `The checked object is different from the expected one, at .data.order.lines[4].price.amount: 401 instead of 410, in { sku: "honey", … }.
Where they differ, in .data.order (- checked, + expected):
\t  {
\t    id: "ord_1042",
\t    … 2 equal fields
\t    lines: [
\t      … 4 equal items
\t      {
\t        sku: "honey",
\t        quantity: 5,
\t        price: {
\t-         amount: 401,
\t+         amount: 410,
\t          currency: "EUR",
\t        },
\t      },
\t      { sku: "rice", quantity: 6, price: { amount: 450, currency: "EUR" } },
\t    ],
\t    shipping: { carrier: "post", tracking: null, days: 3 },
\t  }
${HINT}`,
);

everyday(
  "a renamed key",
  equal({ user_id: 7, plan: "pro" }, { userId: 7, plan: "pro" }),
  `The checked object ({ user_id: 7, plan: "pro" }) is different from the expected one ({ userId: 7, plan: "pro" }). 2 differences found:
\t.user_id: extra, found 7
\t.userId: missing, expected 7 (the key seems renamed: found user_id)
The checked object:
\t{ user_id: 7, plan: "pro" }
The expected value:
\t{ userId: 7, plan: "pro" }`,
);

everyday(
  "a partial match",
  {
    ours: () => check(response()).hasFieldsWithSameValues(partial),
    theirs: (expect) => expect(response()).toMatchObject(partial),
  },
  `The checked object does not have the expected fields, at .data.order.state: "paid" instead of "shipped".
Where they differ (- checked, + expected):
\t  {
\t    data: {
\t      order: {
\t        id: "ord_1042",
\t-       state: "paid",
\t+       state: "shipped",
\t        shipping: { carrier: "post", tracking: null, days: 3 },
\t      },
\t    },
\t  }
${HINT}`,
);

everyday(
  "a near miss in a long list",
  {
    ours: () => check(users()).contains(wanted),
    theirs: (expect) => expect(users()).toContainEqual(wanted),
  },
  `The checked array does not contain the expected values ({ id: 32, … 6 more fields }). The nearest differs: .role: "member" instead of "admin".
\tmissing: { id: 32, name: "Bilal Silva", email: "user32@example.com", role: "admin", … 3 more fields } (nearest is [31], with .role: "member" instead of "admin")
The checked array:
\t[
\t  … 28 more items,
\t  { id: 29, name: "Inès Martin", email: "user29@example.com", role: "admin", … 3 more fields },
\t  { id: 30, name: "Jun Martin", email: "user30@example.com", role: "member", … 3 more fields },
\t  { id: 31, name: "Ann Silva", email: "user31@example.com", role: "member", … 3 more fields },
\t  { id: 32, name: "Bilal Silva", email: "user32@example.com", role: "member", … 3 more fields },
\t  { id: 33, name: "Chloé Silva", email: "user33@example.com", role: "member", … 3 more fields },
\t  { id: 34, name: "Dev Silva", email: "user34@example.com", role: "member", … 3 more fields },
\t  … 16 more items,
\t] (50 items)
${HINT}`,
);

everyday(
  "a word that a long list lacks",
  {
    ours: () => check(users(200).map(({ email }) => email)).contains("ann@example.com"),
    theirs: (expect) => expect(users(200).map(({ email }) => email)).toContain("ann@example.com"),
  },
  `The checked array (["user1@example.com", … 199 more items]) does not contain the expected values ("ann@example.com").
\tmissing: "ann@example.com"
The checked array:
\t[
\t  "user1@example.com", "user2@example.com", "user3@example.com", "user4@example.com",
\t  "user5@example.com", "user6@example.com", "user7@example.com", "user8@example.com",
\t  … 192 more items,
\t] (200 items)
The expected values: containing
\t["ann@example.com"] (1 item)
${HINT}`,
);

everyday(
  "two words",
  equal("paid", "shipped"),
  `The checked string ("paid") is different from the expected one ("shipped").
The checked string:
\t"paid"
The expected value:
\t"shipped"`,
);

everyday(
  "a sum of prices",
  equal(0.1 + 0.2, 0.3),
  `The checked value (0.30000000000000004) is different from the expected value (0.3). They differ only by rounding: use isCloseTo.
The checked value:
\t0.30000000000000004
The expected value:
\t0.3`,
);

everyday(
  "an hour off",
  equal(
    { id: 7, startsAt: new Date("2025-03-30T10:00Z") },
    { id: 7, startsAt: new Date("2025-03-30T09:00Z") },
  ),
  `The checked object is different from the expected one, at .startsAt: new Date("2025-03-30T10:00:00.000Z") instead of new Date("2025-03-30T09:00:00.000Z") (1h later).
The checked object:
\t{ id: 7, startsAt: new Date("2025-03-30T10:00:00.000Z") }
The expected value:
\t{ id: 7, startsAt: new Date("2025-03-30T09:00:00.000Z") }`,
);

everyday(
  "a page of HTML",
  equal(page("10.2", "secondary"), page("10.20", "primary")),
  `The checked string (…"<p class=\\"total\\">Total: 10.2 €</p>"…) is different from the expected one (…"<p class=\\"total\\">Total: 10.20 €</p>"…). The first difference is at line 26, column 33 (- checked, + expected):
\t  23 |       <li data-id="18">Item 18</li>
\t  24 |       <li data-id="19">Item 19</li>
\t  25 |     </ul>
\t- 26 |     <p class="total">Total: 10.2 €</p>
\t     |                                ^
\t+ 26 |     <p class="total">Total: 10.20 €</p>
\t     |                                ^^
\t  27 |     <a href="/help/0">Help 0</a>
\t  28 |     <a href="/help/1">Help 1</a>
\t  29 |     <a href="/help/2">Help 2</a>
\t     | … 2 equal lines
\t  32 |     <a href="/help/5">Help 5</a>
\t  33 |     <a href="/help/6">Help 6</a>
\t  34 |     <a href="/help/7">Help 7</a>
\t- 35 |     <button class="btn btn-secondary" type="submit">Pay</button>
\t     |                            ^^^^^^^^^
\t+ 35 |     <button class="btn btn-primary" type="submit">Pay</button>
\t     |                            ^^^^^^^
\t  36 |   </body>
\t  37 | </html>
${HINT}`,
);

everyday(
  "a line of SQL",
  equal(query("LEFT", "paid", "ASC"), query("INNER", "shipped", "DESC")),
  `The checked string (…"orders FROM users u LEFT JOIN orders o O"…) is different from the expected one (…"orders FROM users u INNER JOIN orders o "…). The first difference is at index 65 (- checked, + expected):
\t  at index 65:
\t- …ame, u.email, count(o.id) AS orders FROM users u LEFT JOIN orders o ON o.user_id = u.id WHERE u.active …
\t                                                    ^^^^
\t+ …ame, u.email, count(o.id) AS orders FROM users u INNER JOIN orders o ON o.user_id = u.id WHERE u.active …
\t                                                    ^^^^^
\t  at index 173:
\t- … AND o.created_at > '2025-01-01' AND o.state = 'paid' GROUP BY u.id, u.name, u.email HAVING count(o.i…
\t                                                   ^^^^
\t+ … AND o.created_at > '2025-01-01' AND o.state = 'shipped' GROUP BY u.id, u.name, u.email HAVING count(o.i…
\t                                                   ^^^^^^^
\t  at index 249:
\t- …' GROUP BY u.id, u.name, u.email HAVING count(o.id) > 2 ORDER BY orders ASC LIMIT 20
\t                                                                           ^^^
\t+ …' GROUP BY u.id, u.name, u.email HAVING count(o.id) > 2 ORDER BY orders DESC LIMIT 20
\t                                                                           ^^^^
${HINT}`,
);

everyday(
  "a line of JSON",
  equal(JSON.stringify(moved), JSON.stringify(users())),
  `The checked string (…"igh Street\\",\\"city\\":\\"York\\",\\"zip\\":\\"LS2 4AB"…) is different from the expected one (…"igh Street\\",\\"city\\":\\"Leeds\\",\\"zip\\":\\"LS2 4A"…). The first difference is at index 7401 (- checked, + expected):
\t- …rue,"address":{"street":"40 High Street","city":"York","zip":"LS2 4AB"},"createdAt":"2025-02-07T00:00:0…
\t                                                    ^^^^
\t+ …rue,"address":{"street":"40 High Street","city":"Leeds","zip":"LS2 4AB"},"createdAt":"2025-02-07T00:00:0…
\t                                                    ^^^^^
${HINT}`,
);

everyday(
  "a letter inside an object",
  equal(mail(5), mail(3)),
  `The checked object is different from the expected one, at .body: …"It will arrive in 5 days."… instead of …"It will arrive in 3 days."…. 1 difference found:
\t.body: the first difference is at line 4, column 19 (- checked, + expected):
\t    1 | Dear Ann,
\t    2 |
\t    3 | Thank you for your order.
\t  - 4 | It will arrive in 5 days.
\t  + 4 | It will arrive in 3 days.
\t      |                   ^
\t    5 |
\t    6 | The shop
${HINT}`,
);

everyday(
  "a file from Windows",
  equal(
    "sku,price\r\ntea,2.50\r\njam,3.10\r\n",
    "sku,price\ntea,2.50\njam,3.20\n",
  ),
  `The checked string ("sku,price\\r\\ntea,2.50\\r\\njam,3.10\\r\\n") is different from the expected one ("sku,price\\ntea,2.50\\njam,3.20\\n"). They differ in line ends (\\r\\n instead of \\n). Besides that, the first difference is at line 3, column 7 (- checked, + expected):
\t  1 | sku,price
\t  2 | tea,2.50
\t- 3 | jam,3.10
\t+ 3 | jam,3.20
\t    |       ^^`,
);

everyday(
  "a space that does not break",
  equal("1\u202f299,00\u00a0€", "1 299,00 €"),
  `The checked string ("1\\u202f299,00\\u00a0€") is different from the expected one ("1 299,00 €"). They differ only in white space. The first difference is at index 1 (U+202F instead of U+0020), and another at 8.
The checked string:
\t"1\\u202f299,00\\u00a0€"
The expected value:
\t"1 299,00 €"`,
);

everyday(
  "Japanese lines",
  equal(
    "ご注文ありがとうございます❤️\n商品は三日以内に発送します。",
    "ご注文ありがとうございます❤️\n商品は五日以内に発送します。",
  ),
  `The checked string ("ご注文ありがとうございます❤️\\n商品は三日以内に発送します。") is different from the expected one ("ご注文ありがとうございます❤️\\n商品は五日以内に発送します。"). The first difference is at line 2, column 4 (- checked, + expected):
\t  1 | ご注文ありがとうございます❤️
\t- 2 | 商品は三日以内に発送します。
\t+ 2 | 商品は五日以内に発送します。
\t    |       ^^`,
);

everyday(
  "Russian and Arabic labels",
  equal(
    { ru: "Заказ отправлен", ar: "تم شحن الطلب", el: "Απεστάλη" },
    { ru: "Заказ доставлен", ar: "تم شحن الطلب", el: "Απεστάλη" },
  ),
  `The checked object is different from the expected one, at .ru: "Заказ отправлен" instead of "Заказ доставлен".
The checked object:
\t{ ru: "Заказ отправлен", ar: "تم شحن الطلب", el: "Απεστάλη" }
The expected value:
\t{ ru: "Заказ доставлен", ar: "تم شحن الطلب", el: "Απεστάλη" }`,
);

everyday(
  "an error with another cause",
  equal(saveError("ECONNRESET"), saveError("ETIMEDOUT")),
  `The checked error is different from the expected one, at .cause.code: "ECONNRESET" instead of "ETIMEDOUT".
The checked error:
\tnew Error("Could not save the order", { cause: Object.assign(new Error("connection lost"), { code: "ECONNRESET" }) })
The expected value:
\tnew Error("Could not save the order", { cause: Object.assign(new Error("connection lost"), { code: "ETIMEDOUT" }) })`,
);

everyday(
  "an error with another message",
  {
    ours: () =>
      checkCode(fail).throws(RangeError).withMessage("Quantity must be between 1 and 100, got 120"),
    theirs: (expect) => expect(fail).toThrow("Quantity must be between 1 and 100, got 120"),
  },
  `The checked [error's message] ("Quantity must be between 1 and 99, got 1"…) is different from the expected one ("Quantity must be between 1 and 100, got "…). The first difference is at index 31.
The checked [error's message]:
\t"Quantity must be between 1 and 99, got 120"
The expected value:
\t"Quantity must be between 1 and 100, got 120"`,
);

everyday(
  "a spy with a large argument",
  calledWith(
    [["/orders", response()]],
    "/orders",
    changed(response(), ({ data }) => data.order.shipping.days = 2),
  ),
  `The checked spy was not called with the expected arguments ("/orders", {…}). The nearest differs: [1].data.order.shipping.days: 3 instead of 2. Its only call:
\tcall 1: ("/orders", { status: "ok", data: {…}, meta: { requestId: "7f3a", … } })
\t  [1].data.order.shipping.days: 3 instead of 2
${HINT}`,
);

everyday(
  "a spy with many calls",
  calledWith(
    users(30).map((one) => ["welcome", one]),
    "welcome",
    { ...user(8), active: false },
  ),
  `The checked spy was not called with the expected arguments ("welcome", { id: 9, name: "Inès Lee", … }). The nearest differs: [1].active: true instead of false, in { id: 9, name: "Inès Lee", … }. Its calls, nearest first:
\tcall 9: ("welcome", { id: 9, name: "Inès Lee", … })
\t  [1].active: true instead of false, in { id: 9, name: "Inès Lee", … }
\tcall 30: ("welcome", { id: 30, name: "Jun Martin", … })
\tcall 28: ("welcome", { id: 28, name: "Hugo Martin", … })
\tcall 27: ("welcome", { id: 27, name: "Greta Martin", … })
\tcall 26: ("welcome", { id: 26, name: "Femi Martin", … })
\t… 25 more calls
The expected values: these arguments
\t[
\t  "welcome",
\t  {
\t    id: 9,
\t    name: "Inès Lee",
\t    email: "user9@example.com",
\t    role: "member",
\t    active: false,
\t    address: { street: "11 High Street", city: "Leeds", zip: "LS9 4AB" },
\t    createdAt: new Date("2025-01-09T00:00:00.000Z"),
\t  },
\t] (2 items)
${HINT}`,
);

everyday(
  "a stock in a Map",
  equal(
    new Map(
      Array.from({ length: 80 }, (_, n) => [`sku-${n}`, { left: n === 61 ? 0 : n, shelf: "A" }]),
    ),
    new Map(Array.from({ length: 80 }, (_, n) => [`sku-${n}`, { left: n, shelf: "A" }])),
  ),
  `The checked map is different from the expected one, at .get("sku-61").left: 0 instead of 61.
Where they differ (- checked, + expected):
\t  Map {
\t    … 61 equal items
\t    "sku-61" => {
\t-     left: 0,
\t+     left: 61,
\t      shelf: "A",
\t    },
\t    … 18 equal items
\t  }
${HINT}`,
);

everyday(
  "a check inside a matcher",
  {
    ours: () =>
      check({ id: 7, owner: { name: "Ann", role: "member" } }).isEqualTo({
        id: match.any(Number),
        owner: match.that((owner) => check(owner).hasFieldsWithSameValues({ role: "admin" })),
      }),
    theirs: (expect) =>
      expect({ id: 7, owner: { name: "Ann", role: "member" } }).toEqual({
        id: expect.any(Number),
        owner: expect.objectContaining({ role: "admin" }),
      }),
  },
  `The checked object is different from the expected one, at .owner: { name: "Ann", role: "member" } instead of match.that(() => {…}). 1 difference found:
\t.owner: { name: "Ann", role: "member" } instead of match.that(() => {…}):
\t  The checked object does not have the expected fields. 1 difference found:
\t    .role: "member" instead of "admin"
The checked object:
\t{ id: 7, owner: { name: "Ann", role: "member" } }
The expected value:
\t{ id: match.any(Number), owner: match.that(() => {…}) }`,
);

everyday(
  "one user of all fails",
  {
    ours: () => check(moved).allSatisfy((one) => check(one.address.city).isEqualTo("Leeds")),
    theirs: (expect) => moved.forEach((one) => expect(one.address.city).toBe("Leeds")),
  },
  `The checked array has an element that fails the checks, at [37]: The checked string ("York") is different from the expected one ("Leeds").
\tThe checked string is different from the expected one.
\tThe checked string:
\t  "York"
\tThe expected value:
\t  "Leeds"
The checked array:
\t[
\t  … 35 more items,
\t  { id: 36, name: "Femi Silva", email: "user36@example.com", role: "admin", … 3 more fields },
\t  { id: 37, name: "Greta Silva", email: "user37@example.com", role: "member", … 3 more fields },
\t  { id: 38, name: "Hugo Silva", email: "user38@example.com", role: "member", … 3 more fields },
\t  { id: 39, name: "Inès Silva", email: "user39@example.com", role: "member", … 3 more fields },
\t  … 11 more items,
\t] (50 items)
${HINT}`,
);

everyday(
  "three soft checks",
  {
    ours: () =>
      check.all((check) => {
        check(moved).isEqualTo(users());
        check(page("10.2", "primary")).isEqualTo(page("10.20", "primary"));
        check(response().data.order.state).isEqualTo("shipped");
      }),
    theirs(expect) {
      expect.soft(moved).toEqual(users());
      expect.soft(page("10.2", "primary")).toBe(page("10.20", "primary"));
      expect.soft(response().data.order.state).toBe("shipped");
    },
  },
  `3 checks failed: 1) The checked array is different from the expected one, at [37].address.city: "York" instead of "Leeds", in { id: 38, name: "Hugo Silva", … }.

1) PLACE
The checked array is different from the expected one, at [37].address.city: "York" instead of "Leeds", in { id: 38, name: "Hugo Silva", … }.
Where they differ (- checked, + expected):
\t  [ … 37 equal items { id: 38, name: "Hugo Silva", … 3 equal fields address: { street: "40 High Street", -     …

2) PLACE
The checked string (…"<p class=\\"total\\">Total: 10.2 €</p>"…) is different from the expected one (…"<p class=\\"total\\">Total: 10.20 €</p>"…). The first difference is at line 26, column 33 (- checked, + expected):
\t- 26 |     <p class="total">Total: 10.2 €</p>
\t+ 26 |     <p class="total">Total: 10.20 €</p>

3) PLACE
The checked string ("paid") is different from the expected one ("shipped").
The checked string:
\t"paid"
The expected value:
\t"shipped"
${HINT}`,
);
