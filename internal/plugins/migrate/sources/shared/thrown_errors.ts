// What the assertions about errors share.

import { resolve } from "../../../ast/bindings.ts";
import { isFunction, unwrap } from "../../../ast/nodes.ts";
import { returnsPromise } from "../../../ast/promises.ts";
import type { Node } from "../../../ast/syntax.ts";
import { testAround } from "../../analysis/test_structure.ts";
import { isOptionalParameter, isUndefined, kindOf, stringOf } from "../../analysis/visible_kind.ts";
import { leave } from "../../refusal.ts";
import type { Replacement } from "../../rewrite/placement.ts";
import type { Writer } from "../../rewrite/writer.ts";
import { type Conversion, requireArguments } from "./arguments.ts";

export function leaveUnknownError(): never {
  return leave(
    "nothing shows whether its argument is a class, a text or a pattern",
    "Use throws(Class), withMessage(pattern) or withMessageContaining(text)",
  );
}

export function requireSynchronous(code: Node): void {
  if (!returnsPromise(code)) return;
  leave(
    "its function is asynchronous, and the assertion does not wait for it",
    "Write await checkCode(fn).rejects() or .doesNotThrow()",
  );
}

const THROWS_DATA = /\b(throw\s+|(reject|mockRejectedValue(Once)?)\(\s*)["'`{]/;

/** Other libraries also read the message of a thrown string or plain object. */
export function requireErrorThrown(writer: Writer, code: Node, steps: string): void {
  if (!/^\w+\(\)\.with/.test(steps)) return;
  const { textOf } = writer.survey;
  if ([resolve(code), testAround(code) ?? code].some((node) => THROWS_DATA.test(textOf(node)))) {
    leave("its test throws something that is not an error", "Use throws().and.isEqualTo(value)");
  }
}

/** Other libraries ignore what the code returns. If that is a promise, a check would wait for it. */
export function withoutResult(writer: Writer, code: Node): Node | string {
  const node = resolve(code), body = node.body as Node;
  if (!isFunction(node)) {
    return /^(Identifier|MemberExpression)$/.test(code.type)
      ? `() => void ${writer.operand(code)}()`
      : code;
  }
  const { textOf } = writer.survey;
  const mayGivePromise = body.type === "BlockStatement"
    ? /\breturn\b/.test(textOf(body))
    : unwrap(body).type === "CallExpression";
  if (!mayGivePromise) return code;
  return node === code && body.type === "CallExpression"
    ? writer.text(code, [{ range: body.range, text: `void ${writer.source(body.range)}` }])
    : `() => void ${writer.operand(code)}()`;
}

/** The steps that look for a text or a pattern in an error's message. */
export function messagePart(writer: Writer, part: Node | undefined): string {
  if (part === undefined || isUndefined(part) || stringOf(resolve(part)) === "") return "";
  if (isOptionalParameter(part)) {
    leave("the part of the message may be undefined", "Check the message only where it is given");
  }
  return `.withMessage${kindOf(part) === "regexp" ? "" : "Containing"}(${writer.text(part)})`;
}

/** `fail(message?)` becomes a `throw`, so that the compiler still sees that nothing runs after it. */
export function failure(usualMessage: string): Conversion {
  return (writer, args): Replacement => {
    const [message] = requireArguments(args, 0, 1) as Node[], kind = message && kindOf(message);
    if (kind === "error") {
      return { chains: [`throw ${writer.source(message!.range)}`], gives: "never" };
    }
    const fallback = writer.string(usualMessage);
    const isText = writer.assertion.origin.library === "std/assert";
    const text = message === undefined
      ? fallback
      : kind === "string"
      ? writer.text(message)
      : `${writer.operand(message)}${isText ? "" : "?.toString()"} ?? ${fallback}`;
    return { chains: [`throw new ${writer.name("AssertionError")}(${text})`], gives: "never" };
  };
}
