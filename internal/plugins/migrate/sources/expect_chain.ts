// `expect(value)`, its modifiers and its matcher.

import { resolve } from "../../ast/bindings.ts";
import { memberOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { counted, useMessage } from "./assertion.ts";
import { subjectOf } from "./comparisons.ts";
import { BUN_MATCHERS, leaveNegated, VALUE_MATCHERS } from "./expect_matchers.ts";
import { SPY_MATCHERS } from "./expect_spies.ts";
import { expectedText } from "./expected_values.ts";
import type { Replacement } from "../rewrite/placement.ts";
import { leave } from "../refusal.ts";
import {
  isClass,
  leaveUnknownError,
  messagePart,
  requireErrorThrown,
  requireSynchronous,
  withoutResult,
} from "./thrown_errors.ts";
import { kindOf, stringOf } from "../analysis/visible_kind.ts";
import type { Writer } from "../rewrite/writer.ts";

const MATCHERS = new Map(Object.entries({ ...VALUE_MATCHERS, ...SPY_MATCHERS }));
const OF_BUN = new Map(Object.entries(BUN_MATCHERS));
const OF_CHAI = /^(to|equals?|eql?|instanceOf|match|includes?|contains?)$/;
const OF_THE_DOM =
  /^to(Be(InTheDocument|Visible|Disabled|Enabled|Checked|EmptyDOMElement|Required|Valid|Invalid)|Contain(Element|HTML)|Have(Attribute|Class|Focus|Style|TextContent|(Display)?Value|FormValues|Role|Accessible\w+))$/;

function leaveUnknown(name: string): never {
  if (/Snapshot$/.test(name)) leave("it is a snapshot, which your runner keeps", "Keep it");
  if (OF_THE_DOM.test(name)) leave("it is a matcher of jest-dom", "Keep it");
  return leave(`no check stands for ${name}`, "Keep it, or make it a check with check.extend");
}

function thrownSteps(writer: Writer, name: "throws" | "rejects", expected?: Node): string {
  // These see no throw in a value that is not an error.
  const wantsError = writer.dialect === "std" ||
    (name === "rejects" && !/^(vitest|bun)$/.test(writer.dialect!));
  const start = `${name}(${wantsError ? "Error" : ""})`;
  if (expected === undefined) return start;
  if (isClass(expected)) return `${name}(${writer.text(expected)})`;
  const kind = kindOf(expected), node = resolve(expected);
  if (stringOf(node) === "") leave("runners differ on what an empty message means");
  if (kind === "string" || kind === "regexp") return start + messagePart(writer, expected);
  if (kind === "error" && /^(jest|bun|std)$/.test(writer.dialect!)) {
    const [message, options] = node.arguments, isInPlace = node === expected;
    if (options !== undefined && /\bcause\b/.test(writer.source(options.range))) {
      leave("runners differ on whether the cause counts", "Use withMessage and dueTo");
    }
    const text =
      isInPlace && node.callee.name === "Error" && message && kindOf(message) === "string"
        ? writer.text(message)
        : `${isInPlace ? writer.source(node.range) : writer.operand(expected)}.message`;
    if (writer.dialect !== "std") return `${start}.withMessage(${text})`;
    return `${name}(${writer.source(node.callee.range)}).whichMessage().contains(${text})`;
  }
  const replaced = writer.replaced.length, text = expectedText(writer, expected);
  if (kind !== "error" && writer.replaced[replaced] !== node) leaveUnknownError();
  return `${start}.and.isEqualTo(${text})`;
}

function throwSteps(
  writer: Writer,
  ending: string | undefined,
  isNegated: boolean,
  expected: Node | undefined,
): string {
  if (!isNegated && ending !== "resolves") {
    return thrownSteps(writer, ending === "rejects" ? "rejects" : "throws", expected);
  }
  if (!isNegated || ending === "rejects" || expected !== undefined) leaveNegated();
  return "doesNotThrow()";
}

/** `call` is the outermost of a chain that starts with a call of `expect`. */
export function expectation(writer: Writer, call: Node): Replacement | string {
  const steps: string[] = [];
  let head = unwrap(call.callee);
  for (; memberOf(head) !== undefined; head = unwrap(head.object)) steps.unshift(memberOf(head)!);
  if (steps.some((step) => OF_CHAI.test(step))) leave("it is in the style of chai");
  const name = steps.pop(), isNegated = steps.at(-1) === "not";
  const ending = steps.slice(0, isNegated ? -1 : undefined).join(".") || undefined;
  if (name === undefined || head.type !== "CallExpression") {
    leave("no matcher follows expect", "Finish it in one expression, and run the fix again");
  }
  if (ending !== undefined && !/^(resolves|rejects)$/.test(ending)) leaveUnknown(ending);
  const isThrow = /^toThrow(Error)?$/.test(name);
  const matcher = MATCHERS.get(name) ?? (writer.dialect === "bun" ? OF_BUN.get(name) : undefined);
  if (!isThrow && matcher === undefined) leaveUnknown(name);
  const [actual, message] = counted(head.arguments, 1, 2), gives = ending && "promise" as const;
  useMessage(writer, message);

  if (matcher === undefined) {
    if (ending === undefined) requireSynchronous(actual);
    const checks = throwSteps(writer, ending, isNegated, counted(call.arguments, 0, 1)[0]);
    requireErrorThrown(writer, actual, checks);
    const code = isNegated && ending === undefined ? withoutResult(writer, actual) : actual;
    return { chains: [writer.checkCode(code, checks)], gives: gives || undefined };
  }
  if (ending === undefined) {
    const subject = { ...subjectOf(actual, isNegated), actual };
    return writer.check(actual, matcher(writer, subject, call.arguments));
  }
  const isUntyped = ending === "rejects";
  const checks = matcher(writer, { isNegated, isUntyped, actual: undefined }, call.arguments);
  const start = isUntyped ? "rejects().and" : "whichResult()";
  return { chains: [writer.checkCode(actual, `${start}.${checks}`)], gives: "promise" };
}
