interface Row<Value> {
  readonly partner: unknown;
  value: Value;
  others: Map<unknown, Value> | undefined;
}

/** A map keyed by two values. Most objects meet one partner only, which needs no inner map. */
export class PairTable<Value> {
  readonly #rows = new Map<unknown, Row<Value>>();

  get(a: unknown, b: unknown): Value | undefined {
    const row = this.#rows.get(a);
    return row === undefined ? undefined : row.partner === b ? row.value : row.others?.get(b);
  }

  set(a: unknown, b: unknown, value: Value): void {
    const row = this.#rows.get(a);
    if (row === undefined) this.#rows.set(a, { partner: b, value, others: undefined });
    else if (row.partner === b) row.value = value;
    else (row.others ??= new Map()).set(b, value);
  }
}
