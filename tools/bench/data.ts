// The values that the benchmark compares. Each call makes new ones, the same every time.

export interface Person {
  id: number;
  name: string;
  tags: string[];
  address: { city: string; zip: number };
  at: Date;
}

export function record(id: number): Person {
  return {
    id,
    name: `name ${id}`,
    tags: [`tag ${id % 7}`, `tag ${id % 11}`],
    address: { city: `city ${id % 100}`, zip: 10_000 + id },
    at: new Date(1_700_000_000_000 + id * 1000),
  };
}

export function records(length: number): Person[] {
  return Array.from({ length }, (_, id) => record(id));
}

/** The records, with one field changed in the middle one. */
export function changedRecords(length: number): Person[] {
  const all = records(length);
  all[length >> 1]!.address.zip = -1;
  return all;
}

export function numbers(length: number, first = 0): number[] {
  return Array.from({ length }, (_, index) => first + index);
}

export function shuffled<Item>(items: Item[]): Item[] {
  let seed = 1;
  for (let index = items.length - 1; index > 0; index--) {
    seed = seed * 48_271 % 0x7fffffff;
    const other = seed % (index + 1);
    [items[index], items[other]] = [items[other]!, items[index]!];
  }
  return items;
}

/** A root with children that point back to it. */
export function family(size: number): object {
  const root = { name: "root", children: [] as object[] };
  root.children = numbers(size).map((id) => ({ id, parent: root }));
  return root;
}

export class Account {
  readonly name: string;

  constructor(readonly id: number) {
    this.name = `name ${id}`;
  }

  get label(): string {
    return `${this.id} ${this.name}`;
  }
}

export class Money {
  readonly #cents: number;

  constructor(cents: number) {
    this.#cents = cents;
  }

  get cents(): number {
    return this.#cents;
  }

  toString(): string {
    return `${this.#cents} cents`;
  }
}

const KEY = Symbol("key"), PROMISE = Promise.resolve();

/** For each kind, a value that a record might hold. */
export const BUILT_INS: Readonly<Record<string, (id: number) => unknown>> = {
  "a RegExp": (id) => new RegExp(`^${id}`, "g"),
  "a URL": (id) => new URL(`https://example.com/${id}`),
  "a boxed number": (id) => Object(id),
  "an ArrayBuffer": (id) => Uint32Array.of(id, id).buffer,
  "typed floats": (id) => Float64Array.of(id / 3, NaN),
  "Headers": (id) => new Headers({ etag: `${id}` }),
  "an error": (id) => new RangeError(`error ${id}`),
  "a function and a promise": () => [record, PROMISE],
  "a symbol key": (id) => ({ [KEY]: id }),
  ..."Temporal" in globalThis &&
    { "a PlainDate": (id: number) => new Temporal.PlainDate(2000 + id, 1, 1) },
};

export function mixture(id: number): object {
  return {
    owner: new Account(id),
    roles: new Set(["staff", `role ${id}`]),
    stock: new Map([["tea", { count: id }]]),
    lastError: new RangeError(`error ${id}`),
    digest: new Uint8Array(16).fill(id),
  };
}

export function tree(levels: number): object | null {
  return levels === 0 ? null : { levels, left: tree(levels - 1), right: tree(levels - 1) };
}

export function chain(levels: number): object | null {
  return levels === 0 ? null : { levels, next: chain(levels - 1) };
}
