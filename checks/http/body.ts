// Reads the body of a request or a response, and leaves it readable for the test.

import { hasMethod, isBun, isDeno, peek, tryOrUndefined } from "../../internal/api/inspect.ts";

interface Readable {
  readonly bodyUsed: boolean;
  clone(): { text(): Promise<string> };
}

interface NodeStream {
  write(...args: unknown[]): boolean;
  once(event: "error", listener: (error: unknown) => void): unknown;
}

/** Each body is read once, since node-fetch gives an empty body for a second clone. */
const readings = new WeakMap<object, Promise<string>>();
const texts = new WeakMap<object, string>();

export function readBody(message: Readable): Promise<string> {
  const reading = readings.get(message) ?? readCopy(message).then((text) => {
    texts.set(message, text);
    return text;
  });
  readings.set(message, reading);
  return reading;
}

function readCopy(message: Readable): Promise<string> {
  const source = peek(message, "body"), copy = message.clone(), rest = peek(message, "body");
  if (rest === source || !hasMethod(rest, "pipe") || !hasMethod(rest, "write")) return copy.text();
  // node-fetch pipes into both halves, and would stop once the one that nobody reads is full.
  const unread = rest as NodeStream, { write } = unread;
  unread.write = (...args) => write.apply(unread, args) || true;
  return new Promise((resolve, reject) => {
    // A pipe does not pass on the errors of its source.
    (source as NodeStream).once("error", reject);
    copy.text().then(resolve, reject);
  });
}

/**
 * The body, for a message. No standard call gives it without waiting, so this has only what a check
 * has read before and what a runtime holds in memory.
 */
export function knownBody(message: Readable): string | undefined {
  // These throw if nothing has come yet, if it is no text, or if this version keeps it elsewhere.
  return texts.get(message) ??
    tryOrUndefined(() => keptSource(message) ?? settledInBun(message) ?? queuedInNode(message));
}

function underSymbol(holder: unknown, description: string): unknown {
  const symbol = Object.getOwnPropertySymbols(holder ?? 0)
    .find((symbol) => symbol.description === description);
  return symbol && peek(holder, symbol);
}

/** Throws for bytes that are no text. */
function decoded({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  return new TextDecoder("utf-8", { fatal: true })
    .decode(new Uint8Array(buffer, byteOffset, byteLength), { stream: true });
}

/** Deno and Node 20 keep what a response was made from under a symbol. */
function keptSource(message: object): string | undefined {
  const states = Object.getOwnPropertySymbols(message).map((symbol) => peek(message, symbol));
  const source = [
    underSymbol(message, "lazy static body"),
    ...states.map((state) => peek(peek(state, "body"), "source")),
  ].find((source) => typeof source === "string" || ArrayBuffer.isView(source));
  return ArrayBuffer.isView(source) ? decoded(source) : source;
}

/** `Bun.peek` reads a settled promise, and the text of a body in memory settles at once. */
function settledInBun(message: Readable): string | undefined {
  const look = peek(peek(globalThis, "Bun"), "peek") as ((promise: unknown) => unknown) | undefined;
  if (look === undefined || message.bodyUsed) return undefined;
  const reading = message.clone().text();
  reading.catch(() => {});
  const text = look(reading);
  return typeof text === "string" ? text : undefined;
}

/** Later versions of Node hide that text, but not the chunks that wait in the body's stream. */
function queuedInNode(message: Readable): string | undefined {
  if (isDeno || isBun) return undefined;
  const stateOf = (holder: unknown): unknown => underSymbol(holder, "kState");
  const queue = peek(stateOf(peek(stateOf(peek(message, "body")), "controller")), "queue");
  const first = Array.isArray(queue) ? queue[0] : (queue as { peek(): unknown }).peek();
  return decoded((peek(first, "value") ?? first) as ArrayBufferView);
}
