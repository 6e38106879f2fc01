// The functions of `@std/assert`.

import { resolve } from "../../ast/bindings.ts";
import { lastNameOf } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { namesNaN } from "../analysis/test_structure.ts";
import { isCapitalized, isClass } from "../analysis/usage.ts";
import { alternativesOf, isUndefined, kindOf } from "../analysis/visible_kind.ts";
import { leave } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";
import { asserting, type Conversion, denying, requireArguments } from "./shared/arguments.ts";
import { equality, identity, ordering } from "./shared/comparisons.ts";
import { allItems, textCheck } from "./shared/contents.ts";
import { idiomatic, truthy } from "./shared/idioms.ts";
import { someFields } from "./shared/partial_objects.ts";
import {
  failure,
  leaveUnknownError,
  messagePart,
  requireSynchronous,
} from "./shared/thrown_errors.ts";

const assertAlmostEquals: Conversion = (writer, args) => {
  const [actual, expected, given, message] = requireArguments(args, 2, 4);
  writer.because(message);
  const tolerance = given && !isUndefined(given) ? writer.text(given) : "{ rel: 1e-7 }";
  // For std, NaN is almost equal to itself. `isCloseTo` refuses it.
  const mayBeNaN = resolve(expected!).type !== "Literal" &&
    namesNaN(writer.assertion.node, writer.survey);
  const steps = mayBeNaN
    ? writer.call("isEqualTo", expected, `{ tolerance: ${tolerance} }`)
    : writer.call("isCloseTo", expected, tolerance);
  return writer.check(actual, steps);
};

/** std strips colours from a message before it compares, and its own failures have colours. */
function requireNoColours(writer: Writer, type?: Node, part?: Node): void {
  const text = part ? writer.source(resolve(part).range) : "";
  const isDiff = type && lastNameOf(type) === "AssertionError" && /\n|\\n/.test(text);
  if (isDiff || /\\(x1b|u001b)/i.test(text)) {
    leave("it ignores the colours of the message", "Check stripAnsiCode(error.message)");
  }
}

export function errorSteps(writer: Writer, type?: Node, part?: Node): string {
  requireNoColours(writer, type, part);
  const message = messagePart(writer, part), given = type && !isUndefined(type) ? type : undefined;
  return writer.call("isInstanceOf", given ?? "Error") + (message && `.and${message}`);
}

/** `(fn, message?)` or `(fn, Class, partOfItsMessage?, message?)`. */
function throwing(name: "throws" | "rejects"): Conversion {
  return (writer, args) => {
    const [code, second, part, message] = requireArguments(args, 1, 4);
    if (name === "throws") requireSynchronous(code);
    const gives = name === "throws" ? "value" : "promise";
    const hasClass = second !== undefined && kindOf(second) !== "string" && !isUndefined(second) &&
      (part !== undefined || isClass(second, writer.survey) ||
        [second, ...alternativesOf(second)].some(isCapitalized));
    if (hasClass) {
      requireNoColours(writer, second, part);
      writer.because(message);
      const steps = writer.call(name, second) + messagePart(writer, part);
      return { chains: [writer.checkCode(code, steps)], gives };
    }
    requireArguments(args, 1, 2);
    if (second && !kindOf(second) && !/m(sg|essage)$/i.test(lastNameOf(second))) {
      leaveUnknownError();
    }
    writer.because(second);
    return { chains: [writer.checkCode(code, `${name}()`)], gives };
  };
}

export const STD_ASSERT: Readonly<Record<string, Conversion>> = {
  assert: asserting(0, truthy),
  assertFalse: denying(0, truthy),
  assertExists: asserting(0, "hasAValue"),
  assertEquals: asserting(1, idiomatic(equality)),
  assertNotEquals: denying(1, idiomatic(equality)),
  assertStrictEquals: asserting(1, idiomatic(identity)),
  assertNotStrictEquals: denying(1, idiomatic(identity)),
  assertAlmostEquals,
  assertGreater: asserting(1, ordering(">")),
  assertGreaterOrEqual: asserting(1, ordering(">=")),
  assertLess: asserting(1, ordering("<")),
  assertLessOrEqual: asserting(1, ordering("<=")),
  assertInstanceOf: asserting(1, "isInstanceOf"),
  assertNotInstanceOf: denying(1, "isInstanceOf"),
  assertStringIncludes: asserting(1, textCheck("contains")),
  assertMatch: asserting(1, "matches"),
  assertNotMatch: denying(1, "matches"),
  assertArrayIncludes: asserting(1, allItems),
  assertObjectMatch: asserting(1, (writer, fields) => someFields(writer, fields, true)),
  assertIsError: (writer, args) => {
    const [error, type, part, message] = requireArguments(args, 1, 4);
    writer.because(message);
    if (part !== undefined && kindOf(part) === undefined) leaveUnknownError();
    return writer.check(error, errorSteps(writer, type, part));
  },
  assertThrows: throwing("throws"),
  assertRejects: throwing("rejects"),
  fail: failure("Failed assertion."),
  unreachable: failure("Unreachable."),
  unimplemented: failure("Unimplemented."),
  equal: () => leave("it gives a boolean, and asserts nothing"),
  assertNever: () => leave("it is there for the compiler, which a check cannot replace", "Keep it"),
};
