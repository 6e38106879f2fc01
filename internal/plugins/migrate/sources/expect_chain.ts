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
import { requireArguments, useMessage } from "./shared/arguments.ts";
import { expectedText, isMatcher } from "./shared/expected_values.ts";
import { chainOn, type Subject } from "./shared/subject.ts";
import {
  failure,
  leaveUnknownError,
  messagePart,
  requireErrorThrown,
  requireSynchronous,
  withoutResult,
} from "./shared/thrown_errors.ts";

const MATCHERS = new Map(Object.entries({ ...VALUE_MATCHERS, ...SPY_MATCHERS }));
const OF_BUN = new Map(Object.entries(BUN_MATCHERS));
const OF_THE_DOM =
  /^to(Be(InTheDocument|Visible|Disabled|Enabled|Checked|EmptyDOMElement|Required|Valid|Invalid)|Contain(Element|HTML)|Have(Attribute|Class|Focus|Style|TextContent|(Display)?Value|FormValues|Role|Accessible\w+))$/;

function leaveUnknown(name: string): never {
  if (/Snapshot$/.test(name)) leave("it is a snapshot, which your runner keeps", "Keep it");
  if (OF_THE_DOM.test(name)) leave("it is a matcher of jest-dom", "Keep it");
  return leave(`no check stands for ${name}`, "Keep it, or make it a check with check.extend");
}

/** `toThrow(new TypeError("text"))`, which each runner compares in its own way. */
function sameErrorSteps(writer: Writer, name: string, start: string, expected: Node): string {
  const { dialect, survey } = writer,
    node = resolve(expected),
    [message, options] = node.arguments ?? [];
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
  // These see no throw in a value that is not an error.
  const wantsError = writer.dialect === "std" ||
    (name === "rejects" && !/^(vitest|bun)$/.test(writer.dialect!));
  const start = `${name}(${wantsError ? "Error" : ""})`;
  if (expected === undefined) return start;
  if (isClass(expected, writer.survey)) return `${name}(${writer.text(expected)})`;
  const kind = kindOf(expected);
  if (stringOf(resolve(expected)) === "") leave("runners differ on what an empty message means");
  if (kind === "string" || kind === "regexp") return start + messagePart(writer, expected);
  if (kind === "error") return sameErrorSteps(writer, name, start, expected);
  if (!isMatcher(writer, expected) || writer.dialect === "std") leaveUnknownError();
  return `${start}.and.isEqualTo(${expectedText(writer, expected)})`;
}

function toThrow(
  writer: Writer,
  code: Node,
  outcome: string,
  isNegated: boolean,
  args: readonly Node[],
): Replacement {
  const [expected] = requireArguments(args, 0, 1) as Node[];
  if (outcome === "") requireSynchronous(code);
  const isUnclear = isNegated
    ? outcome === "rejects" || expected !== undefined
    : outcome === "resolves";
  if (isUnclear) leaveNegated();
  const steps = isNegated
    ? "doesNotThrow()"
    : thrownSteps(writer, outcome === "" ? "throws" : "rejects", expected);
  requireErrorThrown(writer, code, steps);
  const chain = writer.checkCode(
    isNegated && outcome === "" ? withoutResult(writer, code) : code,
    steps,
  );
  return { chains: [chain], gives: outcome === "" ? undefined : "promise" };
}

/** `outcome` is "resolves" or "rejects". */
function settled(
  writer: Writer,
  promise: Node,
  outcome: string,
  isNegated: boolean,
  stepsFor: (subject: Subject) => string,
): Replacement {
  const isUntyped = outcome === "rejects", steps = stepsFor({ isNegated, isUntyped });
  const start = isUntyped ? "rejects().and" : "whichResult()";
  return { chains: [writer.checkCode(promise, `${start}.${steps}`)], gives: "promise" };
}

function jestChain(
  writer: Writer,
  actual: Node,
  outcome: string,
  steps: readonly Step[],
): Replacement | string {
  const { name, args } = steps.at(-1)!,
    modifiers = steps.slice(0, -1).map((step) => step.name).join(".");
  const isNegated = modifiers === "not", isThrow = /^toThrow(Error)?$/.test(name);
  if (modifiers !== "" && !isNegated) leaveUnknown(modifiers);
  const matcher = MATCHERS.get(name) ?? (writer.dialect === "bun" ? OF_BUN.get(name) : undefined);
  if (!isThrow && matcher === undefined) leaveUnknown(name);
  if (args === undefined) leave("its matcher is not called, so it verifies nothing", "Call it");
  if (matcher === undefined) return toThrow(writer, actual, outcome, isNegated, args);
  const stepsFor = (subject: Subject): string => matcher(writer, subject, args);
  return outcome === ""
    ? chainOn(writer, actual, isNegated, stepsFor)
    : settled(writer, actual, outcome, isNegated, stepsFor);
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
  if (!returned) useMessage(writer, message);
  if (writer.dialect !== "chai" && isJestMatcher(steps.at(-1)!.name)) {
    return jestChain(writer, actual, outcome, steps);
  }
  return outcome === ""
    ? chaiChain(writer, actual, steps)
    : settled(writer, actual, outcome, false, (subject) => chaiSteps(writer, subject, steps));
}
