// `expect(value)`, its modifiers and its matcher.

import { resolve } from "../../ast/bindings.ts";
import type { Node } from "../../ast/syntax.ts";
import { isJestMatcher, type Step } from "../analysis/assertions.ts";
import { majorVersionOf } from "../analysis/libraries.ts";
import { isClass } from "../analysis/usage.ts";
import { kindOf, stringOf } from "../analysis/visible_kind.ts";
import { leave, leaveNegated } from "../refusal.ts";
import type { Replacement } from "../rewrite/placement.ts";
import type { Writer } from "../rewrite/writer.ts";
import { chaiChain, chaiSteps } from "./chai_chain.ts";
import { BUN_MATCHERS, VALUE_MATCHERS } from "./expect_matchers.ts";
import { SPY_MATCHERS } from "./expect_spies.ts";
import { requireArguments } from "./shared/arguments.ts";
import { expectedText, isMatcher } from "./shared/expected_values.ts";
import {
  checkNotThrown,
  checkThrown,
  failure,
  leaveUnknownError,
  messagePart,
  requireSynchronous,
} from "./shared/thrown_errors.ts";

const MATCHERS = new Map(Object.entries({ ...VALUE_MATCHERS, ...SPY_MATCHERS }));
const ONLY_IN_BUN = new Map(Object.entries(BUN_MATCHERS));
const JEST_DOM =
  /^to(Be(InTheDocument|Visible|Disabled|Enabled|Checked|EmptyDOMElement|Required|Valid|Invalid)|Contain(Element|HTML)|Have(Attribute|Class|Focus|Style|TextContent|(Display)?Value|FormValues|Role|Accessible\w+))$/;

function leaveUnknown(name: string): never {
  if (/Snapshot$/.test(name)) leave("it is a snapshot, which your runner keeps", "Keep it");
  if (JEST_DOM.test(name)) leave("it is a matcher of jest-dom", "Keep it");
  return leave(`no check stands for ${name}`, "Keep it, or make it a check with check.extend");
}

/** `toThrow(new TypeError("text"))`, which each runner compares in its own way. */
function sameErrorSteps(writer: Writer, name: string, start: string, expected: Node): string {
  const { dialect, survey } = writer, node = resolve(expected);
  const [message, options] = node.arguments ?? [];
  if (dialect === "vitest" && majorVersionOf("vitest", survey) >= 3) {
    return `${start}.and.isEqualTo(${writer.text(expected)})`;
  }
  if (dialect === "either" || node.type !== "NewExpression") {
    leave("runners differ on what they compare of an error", "Use throws(Class).withMessage(text)");
  }
  if (options !== undefined && /\bcause\b/.test(writer.source(options.range))) {
    leave("runners differ on whether the cause counts", "Use withMessage and dueTo");
  }
  const type = writer.source(node.callee.range), isInPlace = node === expected;
  // The constructor of another class may add to the message.
  const isBuiltIn = /^(Type|Range|Syntax|Reference|Eval|URI)?Error$/.test(type);
  const text = isInPlace && isBuiltIn && message && kindOf(message) === "string"
    ? writer.text(message)
    : `${isInPlace ? writer.source(node.range) : writer.operand(expected)}.message`;
  if (dialect === "std") return `${name}(${type}).withMessageContaining(${text})`;
  const comparesClass = dialect === "jest" && type !== "Error" &&
    majorVersionOf("jest|@jest/globals|expect", survey) >= 30;
  return `${comparesClass ? `${name}(${type})` : start}.withMessage(${text})`;
}

function thrownSteps(writer: Writer, name: "throws" | "rejects", expected?: Node): string {
  // For these runners, throwing anything but an Error does not count.
  const wantsError = writer.dialect === "std" ||
    (name === "rejects" && !/^(vitest|bun)$/.test(writer.dialect!));
  const start = `${name}(${wantsError ? "Error" : ""})`;
  if (expected === undefined) return start;
  if (isClass(expected, writer.survey)) return writer.call(name, expected);
  const kind = kindOf(expected);
  if (stringOf(resolve(expected)) === "") leave("runners differ on what an empty message means");
  if (kind === "string" || kind === "regexp") return start + messagePart(writer, expected);
  if (kind === "error") return sameErrorSteps(writer, name, start, expected);
  if (!isMatcher(writer, expected) || writer.dialect === "std") leaveUnknownError();
  return `${start}.and.isEqualTo(${expectedText(writer, expected)})`;
}

/** Here and below, `outcome` is "resolves", "rejects", or "" where `expect` waits for nothing. */
function toThrow(writer: Writer, code: Node, outcome: string, args: readonly Node[]): string {
  const [expected] = requireArguments(args, 0, 1) as Node[];
  if (outcome === "") requireSynchronous(code);
  if (!writer.isNegated) {
    if (outcome === "resolves") leaveNegated();
    return checkThrown(writer, code, thrownSteps(writer, outcome ? "rejects" : "throws", expected));
  }
  if (outcome === "rejects" || expected !== undefined) leaveNegated();
  return outcome ? writer.checkCode(code, "doesNotThrow()") : checkNotThrown(writer, code);
}

/** The chain that checks what a promise resolves to or rejects with. */
function settled(writer: Writer, promise: Node, outcome: string, writeSteps: () => string): string {
  writer.moveOn({ isUntyped: outcome === "rejects" });
  const start = outcome === "rejects" ? "rejects().and" : "whichResult()";
  return writer.checkCode(promise, `${start}.${writeSteps()}`);
}

function jestChain(writer: Writer, actual: Node, outcome: string, steps: readonly Step[]): string {
  const { name, args } = steps.at(-1)!, isThrow = /^toThrow(Error)?$/.test(name);
  const modifiers = steps.slice(0, -1).map((step) => step.name).join(".");
  writer.isNegated = modifiers === "not";
  if (modifiers !== "" && !writer.isNegated) leaveUnknown(modifiers);
  const matcher = MATCHERS.get(name) ??
    (writer.dialect === "bun" ? ONLY_IN_BUN.get(name) : undefined);
  if (!isThrow && matcher === undefined) leaveUnknown(name);
  if (args === undefined) leave("its matcher is not called, so it verifies nothing", "Call it");
  if (matcher === undefined) return toThrow(writer, actual, outcome, args);
  const writeSteps = (): string => matcher(writer, args);
  return outcome
    ? settled(writer, actual, outcome, writeSteps)
    : writer.chainOn(actual, writeSteps);
}

export function expectation(writer: Writer): Replacement | string {
  const { head, returned, steps: all, origin: { path: [member] } } = writer.assertion;
  if (member === "soft") leave("it is a soft assertion", "Put the test's checks in check.all");
  if (member === "poll") leave("it polls", "Use check.eventually");
  if (member === "unreachable") return failure("Unreachable.")(writer, head.arguments);
  if (member === "fail") return failure("Failed")(writer, head.arguments);
  if (member !== undefined) leave(`no check stands for expect.${member}`);
  const outcome = /^(resolves|rejects)$/.exec(all[0]?.name ?? "")?.[0] ?? "";
  const steps = all.slice(outcome === "" ? 0 : 1);
  if (steps.length === 0) {
    leave("no matcher follows expect", "Finish it in one expression, and run the fix again");
  }
  const [actual, message] = requireArguments((returned ?? head).arguments, 1, 2);
  if (!returned) writer.because(message);
  const isJest = writer.dialect !== "chai" && isJestMatcher(steps.at(-1)!.name);
  if (!outcome) {
    return isJest ? jestChain(writer, actual, "", steps) : chaiChain(writer, actual, steps);
  }
  const chain = isJest
    ? jestChain(writer, actual, outcome, steps)
    : settled(writer, actual, outcome, () => chaiSteps(writer, steps));
  return { chains: [chain], gives: "promise" };
}
