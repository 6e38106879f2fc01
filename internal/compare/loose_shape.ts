// Shapes as equivalence sees them: without order, and without the kind of container.

import { isIterable } from "../base/values.ts";
import { sequenceOf } from "../inspect/sequence.ts";
import { Entry, isIterator, type Shape } from "../inspect/shape.ts";

const COLLECTION = "collection";
const KEYED = "Object";

/** Changes a freshly read `shape` in place. `reader` is the chain that reads iterators. */
export function loosen(shape: Shape, value: object, reader: object): Shape {
  const { base } = shape.info;
  if (shape.kind === "entries") return loosenMap(shape);
  if (base === "URLSearchParams" && shape.kind === "record") {
    shape.state = (JSON.parse(shape.state as string) as unknown[])
      .map((pair) => JSON.stringify(pair)).sort().join();
  } else if (base === "FormData" && shape.kind === "list") {
    shape.kind = "bag";
  } else if (base === "Array" || base === "Set" || shape.kind === "bytes") {
    if (shape.kind !== "opaque" && shape.state === undefined && isIterable(value)) {
      shape.kind = "bag";
      shape.type = COLLECTION;
    }
  } else if (isIterable(value) && (base === "Object" || isIterator(value))) {
    // Such a collection's fields are its storage, which differs with the order of its items.
    shape.kind = "bag";
    shape.type = COLLECTION;
    shape.items = sequenceOf(value, reader).all();
    shape.fields = new Map();
  } else if (base === "Object") {
    shape.type = KEYED;
  }
  return shape;
}

function loosenMap(shape: Shape): Shape {
  shape.type = KEYED;
  const entries = shape.items as Entry[];
  const isLikeRecord = shape.fields.size === 0 &&
    entries.every(({ key }) => typeof key === "string" || typeof key === "symbol");
  if (isLikeRecord) {
    shape.kind = "record";
    shape.fields = new Map(entries.map(({ key, value }) => [key as PropertyKey, value]));
    shape.items = [];
  }
  return shape;
}

/** Lets a record meet a Map whose keys are not all property keys. */
export function fieldsAsEntries(shape: Shape): void {
  if (shape.kind !== "record" || shape.type !== KEYED) return;
  shape.kind = "entries";
  shape.items = Array.from(shape.fields, ([key, value]) => new Entry(key, value));
  shape.fields = new Map();
}
