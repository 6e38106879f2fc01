// What the assertions about errors share.

import { resolve } from "../../../ast/bindings.ts";
import { isFunction, unwrap } from "../../../ast/nodes.ts";
import { returnsPromise } from "../../../ast/promises.ts";
import type { Node } from "../../../ast/syntax.ts";
import { testAround } from "../../analysis/test_structure.ts";
import { declarationOf, isUndefined, kindOf, stringOf } from "../../analysis/visible_kind.ts";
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

/** For code that must throw. `withMessage` wants an Error, where other libraries take a string too. */
export function checkThrown(writer: Writer, code: Node, steps: string): string {
  const throwsData = (node: Node): boolean => THROWS_DATA.test(writer.survey.textOf(node));
  if (/^\w+\(\)\.with/.test(steps) && [resolve(code), testAround(code) ?? code].some(throwsData)) {
    leave("its test throws something that is not an error", "Use throws().and.isEqualTo(value)");
  }
  return writer.checkCode(code, steps);
}

function mayReturnPromise(body: Node, { survey }: Writer): boolean {
  if (body.type === "BlockStatement") return /\breturn\b/.test(survey.textOf(body));
  return unwrap(body).type === "CallExpression";
}

/** Other libraries ignore what the code returns. If that is a promise, a check would wait for it. */
export function checkNotThrown(writer: Writer, code: Node): string {
  const node = resolve(code), body = node.body as Node;
  const mayGivePromise = isFunction(node)
    ? mayReturnPromise(body, writer)
    : /^(Identifier|MemberExpression)$/.test(code.type);
  if (!mayGivePromise) return writer.checkCode(code, "doesNotThrow()");
  const voided = node === code && body?.type === "CallExpression"
    ? writer.text(code, [{ range: body.range, text: `void ${writer.source(body.range)}` }])
    : `() => void ${writer.operand(code)}()`;
  return writer.checkCode(voided, "doesNotThrow()");
}

/** The steps that look for a text or a pattern in an error's message. */
export function messagePart(writer: Writer, part: Node | undefined): string {
  if (part === undefined || isUndefined(part) || stringOf(resolve(part)) === "") return "";
  if (declarationOf(part)?.optional) {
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
