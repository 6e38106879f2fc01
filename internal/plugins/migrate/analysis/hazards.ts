// What around an assertion forbids converting it.

import { enclosing, isFunction, isWithin, memberOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { type Origin, originOf } from "../sources/libraries.ts";
import { leave } from "../refusal.ts";
import type { Survey } from "./survey.ts";
import { reachOf, testAround } from "./test_structure.ts";
import { isClass } from "../sources/thrown_errors.ts";
import { lastNameOf } from "./visible_kind.ts";

const OPTS_OUT = /(deno-lint-ignore|[eo]\w+lint-disable-next-line)\s.*checkthat-migrate\/convert/;
const THROWING = /^(assertThrows|assertRejects|throws|rejects|\(\)(\.rejects)?\.toThrow(Error)?)$/;

/** Linters see one finding a file, so a comment that turns the rule off for a line is read here. */
export function isOptedOut({ range: [start] }: Node, { file: { text } }: Survey): boolean {
  const end = text.lastIndexOf("\n", start);
  return end > 0 && OPTS_OUT.test(text.slice(text.lastIndexOf("\n", end - 1) + 1, end));
}

/** The assertion that expects `code` to throw, if there is one. */
function expectingThrowOf(code: Node): Node | undefined {
  let call = code.parent!;
  if (call.type !== "CallExpression" || call.arguments[0] !== code) return undefined;
  while (memberOf(call.parent!) !== undefined || call.parent!.callee === call) call = call.parent!;
  const path = call.type === "CallExpression" ? originOf(call.callee)?.path : undefined;
  return THROWING.test(path?.join(".") ?? "") ? call : undefined;
}

/** A test of another library's failure looks for that library's error and its words. */
export function requireNotMeantToFail(call: Node): void {
  const code = enclosing(call, isFunction), outer = code && expectingThrowOf(code);
  if (outer === undefined) return;
  const type = outer.arguments.find(isClass);
  const body = code!.body as Node, last = (body.body as Node[] | undefined)?.at?.(-1) ?? body;
  const isMeant = type === undefined ? isWithin(call, last) : lastNameOf(type) === "AssertionError";
  if (isMeant) leave("the test expects it to fail, and a check fails in other words");
}

/** Runners move a mock's factory above the imports. */
export function requireNotHoisted(call: Node): void {
  const isHoisted = ({ type, callee }: Node): boolean =>
    type === "CallExpression" && /^(mock|hoisted)$/.test(memberOf(callee) ?? "") &&
    /^(jest|vi)$/.test(callee.object.name);
  if (enclosing(call, isHoisted)) leave("it is in a mock's factory, which cannot use imports");
}

/** Gives the test of whether `expect.assertions` and its kin forbid converting an `expect`. */
export function expectGuard(
  survey: Survey,
  origins: ReadonlyMap<Node, Origin>,
): (call: Node, counts: boolean) => void {
  const settings = [...origins].filter(([, { library }]) => library === "expect");
  const named = (name: string): Node[] =>
    settings.filter(([, { path }]) => path.join() === name).map(([call]) => call);
  const reaches = (name: string): Set<Node> =>
    new Set(named(name).map((call) => reachOf(call, survey)));
  const [counted, required] = [reaches("assertions"), reaches("hasAssertions")];
  const hasTesters = named("addEqualityTesters").length > 0;
  const overridden = new Set(
    named("extend").flatMap(({ arguments: [matchers] }) =>
      (matchers && unwrap(matchers).properties) ?? []
    ).map(({ key }) => key?.name),
  );
  // An assertion outside any test may be in a helper that such a test calls.
  const isIn = (scopes: Set<Node>, call: Node): boolean =>
    scopes.size > 0 && (!testAround(call) || !!enclosing(call, (node) => scopes.has(node)));
  return (call, counts) => {
    if (isIn(counted, call) || (!counts && isIn(required, call))) {
      leave("its test counts the calls of expect", "Remove that count, and run the fix again");
    }
    const name = lastNameOf(call.callee);
    if (overridden.has(name)) leave(`this file gives ${name} a meaning of its own`);
    if (hasTesters && /Equal|With|Object|Property/.test(name)) {
      leave("this file adds equality testers", "Give them to check.configure as comparers");
    }
  };
}
