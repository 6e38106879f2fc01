// Data of the kind that the tests of an application compare.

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

/** A spy of the form that `@std/testing/mock` has. */
export const spyWith = (...calls) =>
  Object.assign(() => {}, { original: () => {}, calls: calls.map((args) => ({ args })) });
