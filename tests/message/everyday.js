// Thirty failures of the kind that a working day brings. Each is also written for `expect`, so
// that the two messages can be read side by side.

import { check, checkCode, match } from "@checkthat/check";

const FIRST = ["Ann", "Bilal", "Chloé", "Dev", "Eun-ji", "Femi", "Greta", "Hugo", "Inès", "Jun"];
const LAST = ["Lee", "Okafor", "Martin", "Silva", "Novak"];

export const user = (n) => ({
  id: n + 1,
  name: `${FIRST[n % 10]} ${LAST[Math.floor(n / 10) % 5]}`,
  email: `user${n + 1}@example.com`,
  role: n % 7 === 0 ? "admin" : "member",
  active: true,
  address: { street: `${n + 3} High Street`, city: "Leeds", zip: `LS${n % 9 + 1} 4AB` },
  createdAt: new Date(Date.UTC(2025, 0, n + 1)),
});
export const users = (length = 50) => Array.from({ length }, (_, n) => user(n));

export function changed(value, change) {
  change(value);
  return value;
}

export const response = () => ({
  status: "ok",
  data: {
    order: {
      id: "ord_1042",
      state: "paid",
      customer: user(2),
      lines: ["tea", "jam", "milk", "bread", "honey", "rice"].map((sku, n) => ({
        sku,
        quantity: n + 1,
        price: { amount: 250 + 40 * n, currency: "EUR" },
      })),
      shipping: { carrier: "post", tracking: null, days: 3 },
    },
  },
  meta: { requestId: "7f3a", page: 1, pages: 1 },
});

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

/** A spy of the form that `@std/testing/mock` has. */
export const spyWith = (...calls) =>
  Object.assign(() => {}, { original: () => {}, calls: calls.map((args) => ({ args })) });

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

export const EVERYDAY = {
  "one field in fifty users": equal(moved, users()),
  "three fields in fifty users": equal(
    changed(users(), (list) => {
      list[3].email = "dev@example.org";
      list[20].active = false;
      list[44].address.zip = "LS1 9ZZ";
    }),
    users(),
  ),
  "a user is missing": equal(users().toSpliced(12, 1), users()),
  "a reversed list": equal(users().reverse(), users()),
  "two users swapped": equal(users().with(4, user(30)).with(30, user(4)), users()),
  "one field in every user": equal(users().map((one) => ({ ...one, active: 1 })), users()),
  "a price deep in a response": equal(
    changed(response(), ({ data }) => data.order.lines[4].price.amount = 401),
    response(),
  ),
  "a renamed key": equal({ user_id: 7, plan: "pro" }, { userId: 7, plan: "pro" }),
  "a partial match": {
    ours: () => check(response()).hasFieldsWithSameValues(partial),
    theirs: (expect) => expect(response()).toMatchObject(partial),
  },
  "a near miss in a long list": {
    ours: () => check(users()).contains(wanted),
    theirs: (expect) => expect(users()).toContainEqual(wanted),
  },
  "a word that a long list lacks": {
    ours: () => check(users(200).map(({ email }) => email)).contains("ann@example.com"),
    theirs: (expect) => expect(users(200).map(({ email }) => email)).toContain("ann@example.com"),
  },
  "two words": equal("paid", "shipped"),
  "a sum of prices": equal(0.1 + 0.2, 0.3),
  "an hour off": equal(
    { id: 7, startsAt: new Date("2025-03-30T10:00Z") },
    { id: 7, startsAt: new Date("2025-03-30T09:00Z") },
  ),
  "a page of HTML": equal(page("10.2", "secondary"), page("10.20", "primary")),
  "a line of SQL": equal(query("LEFT", "paid", "ASC"), query("INNER", "shipped", "DESC")),
  "a line of JSON": equal(JSON.stringify(moved), JSON.stringify(users())),
  "a letter inside an object": equal(mail(5), mail(3)),
  "a file from Windows": equal(
    "sku,price\r\ntea,2.50\r\njam,3.10\r\n",
    "sku,price\ntea,2.50\njam,3.20\n",
  ),
  "a space that does not break": equal("1\u202f299,00\u00a0€", "1 299,00 €"),
  "Japanese lines": equal(
    "ご注文ありがとうございます❤️\n商品は三日以内に発送します。",
    "ご注文ありがとうございます❤️\n商品は五日以内に発送します。",
  ),
  "Russian and Arabic labels": equal(
    { ru: "Заказ отправлен", ar: "تم شحن الطلب", el: "Απεστάλη" },
    { ru: "Заказ доставлен", ar: "تم شحن الطلب", el: "Απεστάλη" },
  ),
  "an error with another cause": equal(saveError("ECONNRESET"), saveError("ETIMEDOUT")),
  "an error with another message": {
    ours: () =>
      checkCode(fail).throws(RangeError).withMessage("Quantity must be between 1 and 100, got 120"),
    theirs: (expect) => expect(fail).toThrow("Quantity must be between 1 and 100, got 120"),
  },
  "a spy with a large argument": calledWith(
    [["/orders", response()]],
    "/orders",
    changed(response(), ({ data }) => data.order.shipping.days = 2),
  ),
  "a spy with many calls": calledWith(
    users(30).map((one) => ["welcome", one]),
    "welcome",
    { ...user(8), active: false },
  ),
  "a stock in a Map": equal(
    new Map(
      Array.from({ length: 80 }, (_, n) => [`sku-${n}`, { left: n === 61 ? 0 : n, shelf: "A" }]),
    ),
    new Map(Array.from({ length: 80 }, (_, n) => [`sku-${n}`, { left: n, shelf: "A" }])),
  ),
  "a check inside a matcher": {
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
  "one user of all fails": {
    ours: () => check(moved).allSatisfy((one) => check(one.address.city).isEqualTo("Leeds")),
    theirs: (expect) => moved.forEach((one) => expect(one.address.city).toBe("Leeds")),
  },
  "three soft checks": {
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
};
