import { check as base, checkCode } from "@checkthat/check";
import { beginCheck, type Context, type Verdict } from "@checkthat/check/extend";
import { type Order, price, receipt, save } from "./pricing.ts";

function shipsForFree(context: Context<Order>): Verdict {
  return beginCheck(context)
    .checkSutAttributes((order) => order.total, "total")
    .failWhen((total) => total < 2000, "The {checked} is too low for free shipping.")
    .comparingTo(2000, "at least", "less than")
    .onNegate("The {checked} earns free shipping whereas it should not.")
    .endCheck();
}

const check = base.extend({ shipsForFree });
const order = price([{ sku: "tea", quantity: 2 }, { sku: "milk", quantity: 1 }]);

Deno.test("an order is priced", () => {
  check(order.id).startsWith("ord_").and.not.contains(" ");
  check(order.lines).extracting("sku").containsExactly("tea", "milk");
  check(order).not.shipsForFree().and.whichMember("total").isEqualTo(1020);
});

Deno.test("a missing order is refused", () => {
  checkCode(() => price(null)).throws(TypeError).withMessage("Cannot price: no order");
});

Deno.test("an order is saved", async () => {
  await checkCode(() => save(order)).doesNotThrow().and.whichResult().isEqualTo({ ok: true });
});

Deno.test("meant to fail: two fields differ", () => {
  check(order).isEqualTo({ ...order, address: { city: "Nice", zip: 75001 }, total: 1000 });
});

Deno.test("meant to fail: a line is nearly there", () => {
  check(order.lines).contains({ sku: "tea", quantity: 3 });
});

Deno.test("meant to fail: a text differs", () => {
  check(receipt(order)).isEqualTo("2 x tea\n1 x milk\nTotal 10.20");
});

Deno.test("meant to fail: a custom check", () => {
  check(order).because("the spring offer starts at 10 euros").shipsForFree();
});

Deno.test("meant to fail: a promise rejects", async () => {
  await checkCode(() => save(price([]))).doesNotThrow();
});
