// What the assertions about errors share.

import { resolve } from "../../ast/bindings.ts";
import { isFunction, unwrap } from "../../ast/nodes.ts";
import { returnsPromise } from "../../ast/promises.ts";
import type { Node } from "../../ast/syntax.ts";
import type { Replacement } from "../rewrite/placement.ts";
import { leave } from "../refusal.ts";
import { testAround } from "../analysis/test_structure.ts";
import {
  alternativesOf,
  isOptionalParameter,
  isUndefined,
  kindOf,
  lastNameOf,
  stringOf,
} from "../analysis/visible_kind.ts";
import type { Writer } from "../rewrite/writer.ts";

export function isClass(node: Node): boolean {
  const kind = kindOf(node), alternatives = alternativesOf(unwrap(node));
  if (alternatives.length > 0) return alternatives.every(isClass);
  return kind === "class" || ((kind === undefined || kind === "function") &&
    /^[A-Z](\w*[a-z]|$)|(Class|Constructor|Ctor)$/.test(lastNameOf(node)));
}

export function leaveUnknownError(): never {
  return leave(
    "nothing shows whether its argument is a class, a text or a pattern",
    "Use throws(Class), withMessage(pattern) or whichMessage().contains(text)",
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
  if (!/^\w+\(\)\.(with|whichMessage)/.test(steps)) return;
  const { textOf } = writer.document.survey.file;
  if ([resolve(code), testAround(code) ?? code].some((node) => THROWS_DATA.test(textOf(node)))) {
    leave("its test throws something that is not an error", "Use throws().and.isEqualTo(value)");
  }
}

/** The code for an assertion that ignores its result. A check would have to await a promise. */
export function withoutResult(writer: Writer, code: Node): Node | string {
  const node = resolve(code), body = node.body as Node;
  if (!isFunction(node)) {
    return code.type === "Identifier" ? `() => void ${code.name}()` : code;
  }
  const { textOf } = writer.document.survey.file;
  const mayGivePromise = body.type === "BlockStatement"
    ? /\breturn\b/.test(textOf(body))
    : unwrap(body).type === "CallExpression";
  if (!mayGivePromise) return code;
  return node === code && body.type === "CallExpression"
    ? writer.text(code, [{ range: body.range, text: `void ${writer.source(body.range)}` }])
    : `() => void ${writer.operand(code)}()`;
}

/** The steps that look for a text or a pattern in an error's message. */
export function messagePart(writer: Writer, part: Node | undefined, endsOnError = false): string {
  if (part === undefined || isUndefined(part) || stringOf(resolve(part)) === "") return "";
  if (isOptionalParameter(part)) {
    leave("the part of the message may be undefined", "Check the message only where it is given");
  }
  const text = writer.text(part);
  if (kindOf(part) === "regexp") return `.withMessage(${text})`;
  return endsOnError
    ? `.withProperty(${writer.string("message")}, ${writer.name("match")}.containing(${text}))`
    : `.whichMessage().contains(${text})`;
}

/** `fail(message)`. The compiler must still see that nothing runs after it. */
export function failure(writer: Writer, message: Node | undefined, usual: string): Replacement {
  const fallback = writer.string(usual), kind = message && kindOf(message);
  if (kind === "error") return { chains: [`throw ${writer.operand(message!)}`], gives: "never" };
  const text = message === undefined
    ? fallback
    : kind === "string"
    ? writer.text(message)
    : `${writer.operand(message)} ?? ${fallback}`;
  return { chains: [`throw new ${writer.name("AssertionError")}(${text})`], gives: "never" };
}
