// The functions of `@std/assert`.

import { resolve } from "../../ast/bindings.ts";
import { lastNameOf } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { namesNaN } from "../analysis/test_structure.ts";
import { isCapitalized, isClass } from "../analysis/usage.ts";
import { alternativesOf, isUndefined, kindOf } from "../analysis/visible_kind.ts";
import { leave } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";
import {
  binary,
  type Conversion,
  requireArguments,
  unary,
  useMessage,
} from "./shared/arguments.ts";
import { equality, identity, instance, ordering } from "./shared/comparisons.ts";
import { allItems, pattern, textCheck } from "./shared/contents.ts";
import { idiomatic, truth } from "./shared/idioms.ts";
import { someFields } from "./shared/partial_objects.ts";
import {
  failure,
  leaveUnknownError,
  messagePart,
  requireSynchronous,
} from "./shared/thrown_errors.ts";

const assertAlmostEquals: Conversion = (writer, args) => {
  const [actual, expected, given, message] = requireArguments(args, 2, 4);
  useMessage(writer, message);
  const tolerance = given && !isUndefined(given) ? writer.text(given) : "{ rel: 1e-7 }";
  // For std, NaN is almost equal to itself. `isCloseTo` refuses it.
  const mayBeNaN = resolve(expected!).type !== "Literal" &&
    namesNaN(writer.assertion.node, writer.survey);
  const steps = mayBeNaN
    ? `isEqualTo(${writer.text(expected!)}, { tolerance: ${tolerance} })`
    : `isCloseTo(${writer.text(expected!)}, ${tolerance})`;
  return writer.check(actual, steps);
};

function classText(writer: Writer, type: Node | undefined): string {
  return type === undefined || isUndefined(type) ? "Error" : writer.text(type);
}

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
  const message = messagePart(writer, part);
  return `isInstanceOf(${classText(writer, type)})${message && `.and${message}`}`;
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
      useMessage(writer, message);
      const steps = `${name}(${writer.text(second)})` +
        messagePart(writer, part);
      return { chains: [writer.checkCode(code, steps)], gives };
    }
    requireArguments(args, 1, 2);
    if (second && !kindOf(second) && !/m(sg|essage)$/i.test(lastNameOf(second))) {
      leaveUnknownError();
    }
    useMessage(writer, second);
    return { chains: [writer.checkCode(code, `${name}()`)], gives };
  };
}

export const STD_ASSERT: Readonly<Record<string, Conversion>> = {
  assert: unary(truth),
  assertFalse: unary((writer, actual) => truth(writer, actual, true)),
  assertExists: unary((writer, actual) => writer.check(actual, "hasAValue()")),
  assertEquals: binary(idiomatic(equality)),
  assertNotEquals: binary(idiomatic(equality), true),
  assertStrictEquals: binary(idiomatic(identity)),
  assertNotStrictEquals: binary(idiomatic(identity), true),
  assertAlmostEquals,
  assertGreater: binary(ordering(">")),
  assertGreaterOrEqual: binary(ordering(">=")),
  assertLess: binary(ordering("<")),
  assertLessOrEqual: binary(ordering("<=")),
  assertInstanceOf: binary(instance),
  assertNotInstanceOf: binary(instance, true),
  assertStringIncludes: binary(textCheck("contains")),
  assertMatch: binary(pattern),
  assertNotMatch: binary(pattern, true),
  assertArrayIncludes: binary(allItems),
  assertObjectMatch: binary((writer, subject, fields) => someFields(writer, subject, fields, true)),
  assertIsError: (writer, args) => {
    const [error, type, part, message] = requireArguments(args, 1, 4);
    useMessage(writer, message);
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
