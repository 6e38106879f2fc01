import process from "node:process";
import { setImmediate } from "node:timers/promises";

/** What is written to standard error while `code` runs. */
export async function warningsOf(code) {
  const [stream, method] = "Deno" in globalThis
    ? [globalThis.Deno.stderr, "writeSync"]
    : [process.stderr, "write"];
  const written = [], original = stream[method];
  stream[method] = (text) =>
    written.push(typeof text === "string" ? text : new TextDecoder().decode(text));
  try {
    await code();
    await setImmediate();
  } finally {
    stream[method] = original;
  }
  return written;
}
