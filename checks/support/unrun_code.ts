// Functions that `checkCode` calls without their work being done.

import { peek } from "../../internal/base/values.ts";
import { sourceOf } from "../../internal/inspect/source.ts";
import { type Context, situationOf } from "../../internal/logic/context.ts";
import type { Run } from "./code_run.ts";
import { refuseSlip } from "./slips.ts";

/** The source of a method, not of an arrow function, that uses its object. */
const METHOD = /^(?!async\s*\(|function\b)(?:async\s+)?[\w$]+\s*\([^]*\bthis\./;
/** What the runtimes say when `this` is undefined. */
const NO_RECEIVER = /\bundefined\b/;

function codeOf(context: Context<unknown>): () => unknown {
  return (situationOf(context).memo as Run).code;
}

export function refuseGenerator(context: Context<unknown>): void {
  const tag = peek(codeOf(context), Symbol.toStringTag);
  if (tag !== "GeneratorFunction" && tag !== "AsyncGeneratorFunction") return;
  refuseSlip(
    context,
    "calling a generator function runs none of it. Write checkCode(() => " +
      (tag === "GeneratorFunction" ? "[...items()]" : "Array.fromAsync(items())") + ").",
  );
}

/** Refuses an error that comes of how the code was called, and not of what it does. */
export function refuseBrokenCall(context: Context<unknown>, thrown: unknown): void {
  if (peek(thrown, "name") !== "TypeError") return;
  const source = sourceOf(codeOf(context));
  if (/^class[\s{]/.test(source)) {
    refuseSlip(
      context,
      "a class throws whenever it is called without new. Write checkCode(() => new Thing()).",
    );
  }
  if (METHOD.test(source) && NO_RECEIVER.test(String(peek(thrown, "message")))) {
    refuseSlip(
      context,
      "the method threw because it was called without its object. Write checkCode(() => thing.method()).",
    );
  }
}
