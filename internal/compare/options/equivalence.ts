// Shapes as equivalence sees them: without order, and without the kind of container.

import { isIterable } from "../../base/values.ts";
import { asContents, hasLookup } from "../../inspect/items/collections.ts";
import { isCollection } from "../../inspect/items/size.ts";
import {
  isIterator,
  keepIfSpent,
  readItems,
  UNSIZED_LIMIT,
} from "../../inspect/items/iteration.ts";
import { sequenceOf } from "../../inspect/items/sequence.ts";
import { DOM_NODE, entriesOf, isPair, MapEntry, type Shape } from "../../inspect/shape.ts";

/** The two types that are left: any list, Set or iterable, and any record or Map. */
const COLLECTION = "collection";
const KEYED = "Object";

/** Changes a freshly read `shape` in place. `reader` is the chain that reads iterators. */
export function loosen(shape: Shape, value: object, reader: object): Shape {
  return withoutOrder(withoutClass(shape, value, reader));
}

/** As `loosen`, for two `values` that are compared: each shape takes the form of the other if it can. */
export function loosenPair(
  [a, b]: readonly [Shape, Shape],
  values: readonly [object, object],
  reader: object,
  isRoot: boolean,
): void {
  const isBinary = a.kind === "bytes" || b.kind === "bytes";
  // An instance may have no end, but has to be read further than the list on the other side.
  const most = Math.max(UNSIZED_LIMIT, a.items.length + 1, b.items.length + 1);
  withoutClass(a, values[0], reader, most);
  withoutClass(b, values[1], reader, most);
  containerAsItems(a, values[0], b);
  containerAsItems(b, values[1], a);
  if (isBinary && !isRoot && a.kind === "list" && b.kind === "list") return;
  pairsAsEntries(a, b);
  pairsAsEntries(b, a);
  withoutOrder(a);
  withoutOrder(b);
  if (a.kind === "entries") fieldsAsEntries(b);
  if (b.kind === "entries") fieldsAsEntries(a);
}

function withoutClass(shape: Shape, value: object, reader: object, most = UNSIZED_LIMIT): Shape {
  const { base, isPolyfill } = shape.info;
  if (shape.type === DOM_NODE) return shape;
  if (isPolyfill) shape.type = base;
  if (base === "Object" ? isCollection(value) : isIterator(value) && isIterable(value)) {
    keepItemsAlone(shape, value as Iterable<unknown>, reader, most);
  }
  if (shape.kind === "entries" || (base === "Object" && shape.kind === "record")) {
    shape.type = KEYED;
  } else if (base === "URLSearchParams" && shape.kind === "record") {
    shape.state = (JSON.parse(shape.state as string) as unknown[])
      .map((pair) => JSON.stringify(pair)).sort().join();
  } else if (base === "FormData" && shape.kind === "list") {
    shape.kind = "bag";
  } else if (shape.kind !== "opaque" && shape.kind !== "record") {
    if (!isIterable(value) && (base !== "Object" || shape.kind === "bytes")) return shape;
    if (shape.kind === "bytes") shape.kind = "list";
    shape.type = COLLECTION;
  }
  if (shape.library !== undefined) shape.hiding = undefined;
  return shape;
}

/** A collection's fields may be its storage, which differs with the order of its items. */
function keepItemsAlone(
  shape: Shape,
  value: Iterable<unknown>,
  reader: object,
  most: number,
): void {
  if (shape.kind === "record" || shape.kind === "opaque") {
    const reading = isIterator(value) ? undefined : readItems(value, { most });
    const items = reading?.items ?? sequenceOf(value, reader).all() as unknown[];
    // A result type gives itself or its value to `yield*`, and holds no items.
    if (items.length === 0 ? reading?.result !== undefined : items.every((one) => one === value)) {
      shape.isVariant = true;
      return;
    }
    if (reading !== undefined) keepIfSpent(value, items);
    Object.assign(shape, asContents(value, items));
  }
  if (shape.kind === "list" && hasLookup(value) && Array.from(shape.items).every(isPair)) {
    Object.assign(shape, { kind: "entries", items: entriesOf(shape.items) });
  }
  shape.fields = new Map();
  shape.hiding = undefined;
}

/** Compared with a list, a container with a size and `toArray()` but no iterator is a list too. */
function containerAsItems(shape: Shape, value: object, other: Shape): void {
  if (other.type !== COLLECTION || shape.info.base !== "Object" || isIterable(value)) return;
  const items = readItems(value)?.items;
  if (items) Object.assign(shape, { kind: "list", type: COLLECTION, items, fields: new Map() });
}

function withoutOrder(shape: Shape): Shape {
  if (shape.type === COLLECTION) shape.kind = "bag";
  if (shape.kind !== "entries" || shape.fields.size > 0) return shape;
  const entries = shape.items as MapEntry[];
  if (!entries.every(({ key }) => typeof key === "string" || typeof key === "symbol")) return shape;
  const fields = new Map(entries.map(({ key, value }) => [key as PropertyKey, value]));
  // A multimap repeats its keys.
  if (fields.size < entries.length) return shape;
  return Object.assign(shape, { kind: "record", fields, items: [] });
}

/** Compared with a library's keyed collection, a list of pairs is read as entries. */
function pairsAsEntries(shape: Shape, other: Shape): void {
  if (shape.type !== COLLECTION || other.kind !== "entries" || other.info.base !== "Object") return;
  if (!Array.from(shape.items).every(isPair)) return;
  Object.assign(shape, { kind: "entries", type: KEYED, items: entriesOf(shape.items) });
}

/** Compared with a Map whose keys are not all property keys, a record's fields are entries. */
function fieldsAsEntries(shape: Shape): void {
  if (shape.kind !== "record" || shape.type !== KEYED) return;
  shape.kind = "entries";
  shape.items = Array.from(shape.fields, ([key, value]) => new MapEntry(key, value));
  shape.fields = new Map();
}
