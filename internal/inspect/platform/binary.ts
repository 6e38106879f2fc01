import { builtinModule } from "../../base/runtime.ts";
import { baseOf } from "../classes.ts";

type Compare = (a: Uint8Array, b: Uint8Array) => number;

/** Below this, a loop is quicker than a call into the runtime. */
const NATIVE_FROM = 64;
let nativeCompare: Compare | undefined;

/** The bytes of a buffer or of a view on one, not copied. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return view(value.buffer, value.byteOffset, value.byteLength);
  if (!baseOf(value).endsWith("ArrayBuffer")) return undefined;
  return view(value as ArrayBuffer, 0, (value as ArrayBuffer).byteLength);
}

function view(buffer: ArrayBufferLike, offset: number, length: number): Uint8Array {
  // A detached buffer has no bytes, and refuses views.
  return length === 0 ? new Uint8Array() : new Uint8Array(buffer, offset, length);
}

/** The first index at which two sequences differ: the shorter one's length if there is none. */
export function firstMismatch<T>(a: ArrayLike<T>, b: ArrayLike<T>): number {
  const shared = Math.min(a.length, b.length);
  let index = 0;
  while (index < shared && a[index] === b[index]) index++;
  return index;
}

/** Whether two sequences hold the same items by `===`. */
export function areSameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  return a.length === b.length && firstMismatch(a, b) === a.length;
}

export function areSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  if (a.length >= NATIVE_FROM) {
    nativeCompare ??= builtinModule<{ Buffer: { compare: Compare } }>("node:buffer")?.Buffer
      .compare;
    if (nativeCompare !== undefined) return nativeCompare(a, b) === 0;
  }
  return firstMismatch(a, b) === a.length;
}
