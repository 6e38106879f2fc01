// A response's body, for a message. No standard call gives a body without waiting, so this has
// only what a check has read before and what a runtime keeps of a body given as text.

import { peek } from "../../internal/base/values.ts";

interface Readable {
  readonly bodyUsed: boolean;
  clone(): { text(): Promise<string> };
}

const texts = new WeakMap<object, string>();

/** Reads a copy, which leaves the body readable. */
export async function readBody(response: Readable): Promise<string> {
  const text = await response.clone().text();
  texts.set(response, text);
  return text;
}

export function knownBody(response: Readable): string | undefined {
  return texts.get(response) ?? keptSource(response) ?? settledInBun(response);
}

/** Deno and Node 20 keep the text that a response was made from under a symbol. */
function keptSource(response: object): string | undefined {
  for (const symbol of Object.getOwnPropertySymbols(response)) {
    const state = peek(response, symbol);
    const source = symbol.description === "lazy static body"
      ? state
      : peek(peek(state, "body"), "source");
    if (typeof source === "string") return source;
  }
  return undefined;
}

/** Bun can look into a promise, and that for a body in memory is settled from the start. */
function settledInBun(response: Readable): string | undefined {
  const look = peek(peek(globalThis, "Bun"), "peek") as ((promise: unknown) => unknown) | undefined;
  if (look === undefined || response.bodyUsed) return undefined;
  try {
    const reading = response.clone().text();
    reading.catch(() => {});
    const text = look(reading);
    return typeof text === "string" ? text : undefined;
  } catch {
    return undefined;
  }
}
