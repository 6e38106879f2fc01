import assert from "node:assert/strict";
import { test } from "node:test";
import { messageOf } from "../support.js";
import { EVERYDAY } from "./everyday.js";
import { HINT, rowsOf } from "./support.js";

const MESSAGES = {
  "one field in fifty users":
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

  "three fields in fifty users":
    `The checked array is different from the expected one, first at [3].email: "dev@example.org" instead of "user4@example.com". 3 differences found:
\t[3].email: "dev@example.org" instead of "user4@example.com", in { id: 4, name: "Dev Lee", … }
\t[20].active: false instead of true, in { id: 21, name: "Ann Martin", … }
\t[44].address.zip: "LS1 9ZZ" instead of "LS9 4AB", in { id: 45, name: "Eun-ji Novak", … }
${HINT}`,

  "a user is missing":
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

  "a reversed list":
    `The checked array is different from the expected one. Only the order differs: the 50 items are reversed: { id: 50, name: "Jun Novak", … } is first instead of last.
${HINT}`,

  "two users swapped":
    `The checked array is different from the expected one. Only the order differs: [4] and [30] are swapped: { id: 31, name: "Ann Silva", … } and { id: 5, name: "Eun-ji Lee", … }.
${HINT}`,

  "one field in every user":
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

  "a price deep in a response":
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

  "a renamed key":
    `The checked object ({ user_id: 7, plan: "pro" }) is different from the expected one ({ userId: 7, plan: "pro" }). 2 differences found:
\t.user_id: extra, found 7
\t.userId: missing, expected 7 (the key seems renamed: found user_id)
The checked object:
\t{ user_id: 7, plan: "pro" }
The expected value:
\t{ userId: 7, plan: "pro" }`,

  "a partial match":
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

  "a near miss in a long list":
    `The checked array ([{ id: 1, … }, … 49 more items]) does not contain the expected values ({ id: 32, … 6 more fields }).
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

  "a word that a long list lacks":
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

  "two words": `The checked string ("paid") is different from the expected one ("shipped").
The checked string:
\t"paid"
The expected value:
\t"shipped"`,

  "a sum of prices":
    `The checked value (0.30000000000000004) is different from the expected value (0.3). They differ only by rounding: use isCloseTo.
The checked value:
\t0.30000000000000004
The expected value:
\t0.3`,

  "an hour off":
    `The checked object is different from the expected one, at .startsAt: new Date("2025-03-30T10:00:00.000Z") instead of new Date("2025-03-30T09:00:00.000Z") (1h later).
The checked object:
\t{ id: 7, startsAt: new Date("2025-03-30T10:00:00.000Z") }
The expected value:
\t{ id: 7, startsAt: new Date("2025-03-30T09:00:00.000Z") }`,

  "a page of HTML":
    `The checked string (…"=\\"total\\">Total: 10.2 €</p>\\n    <a href=\\""…) is different from the expected one (…"=\\"total\\">Total: 10.20 €</p>\\n    <a href="…). The first difference is at line 26, column 33 (- checked, + expected):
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

  "a line of SQL":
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

  "a line of JSON":
    `The checked string (…"igh Street\\",\\"city\\":\\"York\\",\\"zip\\":\\"LS2 4AB"…) is different from the expected one (…"igh Street\\",\\"city\\":\\"Leeds\\",\\"zip\\":\\"LS2 4A"…). The first difference is at index 7401 (- checked, + expected):
\t- …rue,"address":{"street":"40 High Street","city":"York","zip":"LS2 4AB"},"createdAt":"2025-02-07T00:00:0…
\t                                                    ^^^^
\t+ …rue,"address":{"street":"40 High Street","city":"Leeds","zip":"LS2 4AB"},"createdAt":"2025-02-07T00:00:0…
\t                                                    ^^^^^
${HINT}`,

  "a letter inside an object":
    `The checked object is different from the expected one, at .body: …"\\nIt will arrive in 5 days.\\n\\nThe shop" instead of …"\\nIt will arrive in 3 days.\\n\\nThe shop". 1 difference found:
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

  "a file from Windows":
    `The checked string ("sku,price\\r\\ntea,2.50\\r\\njam,3.10\\r\\n") is different from the expected one ("sku,price\\ntea,2.50\\njam,3.20\\n"). They differ in line ends (\\r\\n instead of \\n). Besides that, the first difference is at line 3, column 7 (- checked, + expected):
\t  1 | sku,price
\t  2 | tea,2.50
\t- 3 | jam,3.10
\t+ 3 | jam,3.20
\t    |       ^^`,

  "a space that does not break":
    `The checked string ("1\\u202f299,00\\u00a0€") is different from the expected one ("1 299,00 €"). They differ only in white space. The first difference is at index 1 (U+202F instead of U+0020), and another at 8.
The checked string:
\t"1\\u202f299,00\\u00a0€"
The expected value:
\t"1 299,00 €"`,

  "Japanese lines":
    `The checked string ("ご注文ありがとうございます❤️\\n商品は三日以内に発送します。") is different from the expected one ("ご注文ありがとうございます❤️\\n商品は五日以内に発送します。"). The first difference is at line 2, column 4 (- checked, + expected):
\t  1 | ご注文ありがとうございます❤️
\t- 2 | 商品は三日以内に発送します。
\t+ 2 | 商品は五日以内に発送します。
\t    |       ^^`,

  "Russian and Arabic labels":
    `The checked object is different from the expected one, at .ru: "Заказ отправлен" instead of "Заказ доставлен".
The checked object:
\t{ ru: "Заказ отправлен", ar: "تم شحن الطلب", el: "Απεστάλη" }
The expected value:
\t{ ru: "Заказ доставлен", ar: "تم شحن الطلب", el: "Απεστάλη" }`,

  "an error with another cause":
    `The checked error is different from the expected one, at .cause.code: "ECONNRESET" instead of "ETIMEDOUT".
The checked error:
\tnew Error("Could not save the order", { cause: Object.assign(new Error("connection lost"), { code: "ECONNRESET" }) })
The expected value:
\tnew Error("Could not save the order", { cause: Object.assign(new Error("connection lost"), { code: "ETIMEDOUT" }) })`,

  "an error with another message":
    `The checked [error's message] ("Quantity must be between 1 and 99, got 1"…) is different from the expected one ("Quantity must be between 1 and 100, got "…). The first difference is at index 31.
The checked [error's message]:
\t"Quantity must be between 1 and 99, got 120"
The expected value:
\t"Quantity must be between 1 and 100, got 120"`,

  "a spy with a large argument":
    `The checked spy was not called with the expected arguments ("/orders", {…}). Its only call:
\tcall 1: ("/orders", { status: "ok", data: {…}, meta: { requestId: "7f3a", … } })
\t  [1].data.order.shipping.days: 3 instead of 2
${HINT}`,

  "a spy with many calls":
    `The checked spy was not called with the expected arguments ("welcome", { id: 9, name: "Inès Lee", … }). Its calls, nearest first:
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

  "a stock in a Map":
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

  "a check inside a matcher":
    `The checked object is different from the expected one, at .owner: { name: "Ann", role: "member" } instead of match.that(() => {…}). 1 difference found:
\t.owner: { name: "Ann", role: "member" } instead of match.that(() => {…}):
\t  The checked object does not have the expected fields. 1 difference found:
\t    .role: "member" instead of "admin"
The checked object:
\t{ id: 7, owner: { name: "Ann", role: "member" } }
The expected value:
\t{ id: match.any(Number), owner: match.that(() => {…}) }`,

  "one user of all fails":
    `The checked array ([{ id: 1, … }, … 49 more items]) has an element that fails the checks, at [37]:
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

  "three soft checks":
    `3 checks failed: 1) The checked array is different from the expected one, at [37].address.city: "York" instead of "Leeds", in { id: 38, name: "Hugo Silva", … }.

1) PLACE
The checked array is different from the expected one, at [37].address.city: "York" instead of "Leeds", in { id: 38, name: "Hugo Silva", … }.
Where they differ (- checked, + expected):
\t  [ … 37 equal items { id: 38, name: "Hugo Silva", … 3 equal fields address: { street: "40 High Street", -     …

2) PLACE
The checked string (…"=\\"total\\">Total: 10.2 €</p>\\n    <a href=\\""…) is different from the expected one (…"=\\"total\\">Total: 10.20 €</p>\\n    <a href="…). The first difference is at line 26, column 33 (- checked, + expected):
\t- 26 |     <p class="total">Total: 10.2 €</p>
\t+ 26 |     <p class="total">Total: 10.20 €</p>

3) PLACE
The checked string ("paid") is different from the expected one ("shipped").
The checked string:
\t"paid"
The expected value:
\t"shipped"
${HINT}`,
};

for (const [name, { ours }] of Object.entries(EVERYDAY)) {
  test(`the message for ${name}`, () => {
    const message = messageOf(ours).replace(/^(\d\) ).*:\d+:\d+$/gm, "$1PLACE");
    assert.equal(message, MESSAGES[name]);
    assert.ok(rowsOf(message) <= 25);
  });
}
