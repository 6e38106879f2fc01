// A small domain for the demo.

export interface Line {
  readonly sku: string;
  readonly quantity: number;
}

export interface Order {
  readonly id: string;
  readonly lines: readonly Line[];
  readonly address: { readonly city: string; readonly zip: number };
  /** In cents. */
  readonly total: number;
}

const PRICES = new Map([["tea", 450], ["milk", 120], ["jam", 380]]);

export function price(lines: readonly Line[] | null): Order {
  if (lines === null) throw new TypeError("Cannot price: no order");
  const total = lines.reduce((sum, { sku, quantity }) => sum + PRICES.get(sku)! * quantity, 0);
  return { id: "ord_7", lines, address: { city: "Nice", zip: 6000 }, total };
}

export function receipt({ lines, total }: Order): string {
  return [...lines.map(({ sku, quantity }) => `${quantity} x ${sku}`), `Total ${total / 100}`].join(
    "\n",
  );
}

export function save(order: Order): Promise<{ ok: boolean }> {
  return order.lines.length > 0
    ? Promise.resolve({ ok: true })
    : Promise.reject(new RangeError("The order is empty"));
}
