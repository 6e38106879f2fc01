import { beginCheck, MessageOption, misuse, wrongArgument } from "../../internal/api/extend.ts";
import type { Context, MessageParts, Verdict } from "../../internal/api/extend.ts";
import type { Link, Mode, On } from "../../internal/api/chain.ts";
import { areSameBytes, bytesOf, firstMismatch, hasMethod } from "../../internal/api/inspect.ts";
import { count } from "../../internal/api/message.ts";
import type { Family } from "../support/family.ts";
import { asyncSequenceOf, isStream } from "./async_sequence.ts";
import { claimStream, whileClaimed } from "./stream_claims.ts";

/**
 * Bytes that can be read at once.
 * @internal
 */
export type Bytes = ArrayBufferView | ArrayBufferLike;
/**
 * A Blob or a File.
 * @internal
 */
export interface BlobLike {
  /** Its size in bytes. */
  readonly size: number;
  /** Reads it. */
  arrayBuffer(): Promise<ArrayBuffer>;
}
/**
 * A ReadableStream.
 * @internal
 */
export interface StreamLike {
  /** Whether it has a reader. */
  readonly locked: boolean;
  /** Gives a reader. */
  getReader(): unknown;
}

/** The checks of binary data. */
export interface BytesChecks<T, M extends Mode> {
  /**
   * Has the same bytes as `expected`, whatever holds them. With a Blob or a stream on either side,
   * await the chain.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new TextEncoder().encode("hi")).hasSameSequenceOfBytesAs([0x68, 0x69]);
   * await check(new Blob(["hi"])).hasSameSequenceOfBytesAs(new Uint8Array([0x68, 0x69]));
   * ```
   */
  hasSameSequenceOfBytesAs<Other extends Bytes | readonly number[] | BlobLike | StreamLike>(
    expected: Other,
  ): Link<T, [NonNullable<T> | Other] extends [Bytes | readonly number[]] ? M : M["later"]>;
  /**
   * Goes on with the bytes as UTF-8 text, and fails if they are none. A byte-order mark stays. For a
   * Blob or a stream, await the chain.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new TextEncoder().encode("thé")).asText().isEqualTo("thé");
   * await check(new Blob(["tea"])).asText().startsWith("t");
   * ```
   */
  asText(): On<string, [NonNullable<T>] extends [Bytes] ? M : M["later"]>;
}

/** The most bytes that are read from a stream. */
const STREAM_LIMIT = 2 ** 30;
/** The bytes shown on each side of the first difference. */
const MARGIN = 8;
const flags = MessageOption.NoCheckedBlock;

/** All that reading needs of a Blob, so that a test double serves too. */
function hasArrayBuffer(value: unknown): value is BlobLike {
  return hasMethod(value, "arrayBuffer") && hasMethod(value, "slice");
}

function isBinary(value: unknown): boolean {
  return bytesOf(value) !== undefined || hasArrayBuffer(value) || isStream(value);
}

function isByteList(value: unknown): value is number[] {
  return Array.isArray(value) &&
    value.findIndex((byte) => !Number.isInteger(byte) || byte < 0 || byte > 255) < 0;
}

/** Reads a stream no further than the chunk that takes it past `most` bytes. */
async function read(context: Context<unknown>, source: unknown, most: number): Promise<Uint8Array> {
  if (hasArrayBuffer(source)) return new Uint8Array(await source.arrayBuffer());
  const ready = bytesOf(source);
  if (ready !== undefined) return ready;
  const sequence = asyncSequenceOf(source as AsyncIterable<unknown>);
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (size <= most && await sequence.has(chunks.length)) {
    const item = sequence.items[chunks.length];
    const chunk = bytesOf(item) ?? wrongArgument(context, "a stream whose chunks are bytes", item);
    size += chunk.length;
    if (size > STREAM_LIMIT) {
      misuse(context, "the stream gave more than 1 GiB. Compare hashes.");
    }
    chunks.push(chunk);
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

/** `… 01 02 [03] 04 …`, with the byte at `index` in brackets. */
function hexWindow(bytes: Uint8Array, index: number): string {
  const start = Math.max(0, index - MARGIN), end = index + MARGIN + 1;
  const pairs = Array.from(
    bytes.subarray(start, end),
    (byte) => byte.toString(16).padStart(2, "0"),
  );
  pairs[index - start] = `[${pairs[index - start] ?? "end"}]`;
  return [...start > 0 ? ["…"] : [], ...pairs, ...end < bytes.length ? ["…"] : []].join(" ");
}

function judge(context: Context<unknown>, actual: Uint8Array, expected: Uint8Array): Verdict {
  const explain = (): MessageParts => {
    const index = firstMismatch(actual, expected);
    const isCut = isStream(context.value) && actual.length > expected.length;
    const size = (isCut ? "at least " : "") + count(actual.length, "byte");
    return {
      flags,
      values: { index },
      details: [
        { mark: "-", text: `${hexWindow(actual, index)} (${size})` },
        { mark: "+", text: `${hexWindow(expected, index)} (${count(expected.length, "byte")})` },
      ],
    };
  };
  return beginCheck(context)
    .failWhen(
      () => !areSameBytes(actual, expected),
      "The {checked} does not have the expected bytes. " +
        "The first difference is at offset {index} (- checked, + expected):",
      explain,
    )
    .onNegate(
      "The {checked} has the given {size} whereas it should not.",
      () => ({ flags, values: { size: count(actual.length, "byte") } }),
    )
    .endCheck();
}

function hasSameSequenceOfBytesAs(
  context: Context<unknown>,
  given: unknown,
): Verdict | Promise<Verdict> {
  const other = isByteList(given) ? Uint8Array.from(given) : given;
  if (!isBinary(other)) {
    wrongArgument(context, "binary data, a Blob, a stream or a list of bytes", given);
  }
  const actual = bytesOf(context.value), expected = bytesOf(other);
  if (actual !== undefined && expected !== undefined) return judge(context, actual, expected);
  return whileClaimed(context, async () => {
    const claim = claimStream(other);
    const wanted = await read(context, other, Infinity).finally(() => claim?.release(false));
    return judge(context, await read(context, context.value, wanted.length), wanted);
  });
}

function navigateToText(context: Context<unknown>, bytes: Uint8Array): Verdict {
  // Browsers refuse to decode shared memory.
  const own = bytes.buffer instanceof ArrayBuffer ? bytes : bytes.slice();
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(own);
  // Each fault becomes U+FFFD, so the text then encodes to other bytes.
  const again = text.includes("\ufffd") ? new TextEncoder().encode(text) : bytes;
  return beginCheck(context)
    .failWhen(
      () => again !== bytes && !areSameBytes(again, bytes),
      "The {checked} is not valid UTF-8 at offset {index}:",
      () => {
        const index = again.lastIndexOf(0xef, firstMismatch(again, bytes));
        const details = [`${hexWindow(bytes, index)} (${count(bytes.length, "byte")})`];
        return { flags, values: { index }, details };
      },
    )
    .navigateTo(text, "text");
}

function asText(context: Context<unknown>): Verdict | Promise<Verdict> {
  const bytes = bytesOf(context.value);
  if (bytes !== undefined) return navigateToText(context, bytes);
  return whileClaimed(
    context,
    async () => navigateToText(context, await read(context, context.value, Infinity)),
  );
}

export const bytesChecks: Family = {
  kinds: [{ words: "binary data", accepts: isBinary }],
  checks: { hasSameSequenceOfBytesAs, asText },
  surplusAdvice: { asText: "It reads UTF-8. For another encoding, use a TextDecoder." },
  headStart: { hasSameSequenceOfBytesAs: claimStream, asText: claimStream },
};
