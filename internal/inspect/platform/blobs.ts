// Blobs and Files, of the runtime or of a polyfill.

import { type Fields, isObject, peek } from "../../base/values.ts";
import { bytesOf } from "./binary.ts";
import { type ClassInfo, isNamed } from "../classes.ts";
import { ownValues, type Shape } from "../shape.ts";

export function isBlob(value: object, info: ClassInfo): boolean {
  return "slice" in value && ("arrayBuffer" in value || Symbol.toStringTag in value) &&
    isNamed(value, info, "Blob", "File") && typeof peek(value, "size") === "number";
}

/** A Blob gives its bytes only to an `await`, but a polyfill may keep them in a field. */
export function readBlob(blob: object, shape: Shape): void {
  const near = ownValues(blob).filter(isObject);
  const content = [...near, ...near.filter((part) => !bytesOf(part)).flatMap(ownValues)]
    .map(bytesOf).find((bytes) => bytes?.length === (blob as Fields).size);
  if (content === undefined) {
    shape.kind = "opaque";
    return;
  }
  shape.kind = "bytes";
  shape.items = content;
  shape.isVariant = true;
  for (const key of ["type", "name", "lastModified", ...Object.keys(blob)]) {
    if (key in blob) shape.fields.set(key, (blob as Fields)[key]);
  }
}
