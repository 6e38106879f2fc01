// The functions of `@std/assert`.

import { resolve } from "../../ast/bindings.ts";
import { partsOf } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { type Assertion, binary, counted, type Steps, unary, useMessage } from "./assertion.ts";
import { equality, identity, needle, ORDERINGS, pattern, relation } from "./comparisons.ts";
import { truth } from "./conditions.ts";
import { distinctItems } from "./expected_values.ts";
import { someFields } from "./partial_objects.ts";
import { leave } from "../refusal.ts";
import { within } from "../analysis/ranges.ts";
import { testAround } from "../analysis/test_structure.ts";
import {
  failure,
  isClass,
  leaveUnknownError,
  messagePart,
  requireSynchronous,
} from "./thrown_errors.ts";
import { isUndefined, kindOf, lastNameOf } from "../analysis/visible_kind.ts";
import type { Writer } from "../rewrite/writer.ts";

/** These take dates and strings too, which the ordering checks of numbers refuse. */
function ordering(operator: string): Assertion {
  return binary((writer, _, limit, actual) =>
    kindOf(limit) === "number" || kindOf(actual) === "number"
      ? `${ORDERINGS.get(operator)}(${writer.text(limit)})`
      : relation(writer, operator, limit)
  );
}

const assertAlmostEquals: Assertion = (writer, args) => {
  const [actual, expected, given, message] = counted(args, 2, 4);
  useMessage(writer, message);
  const tolerance = given && !isUndefined(given) ? writer.text(given) : "{ rel: 1e-7 }";
  const { place: { call }, document: { survey: { names, program } } } = writer;
  // `isCloseTo` refuses NaN, which is almost equal to itself there.
  const mayBeNaN = resolve(expected!).type !== "Literal" &&
    !within(names.get("NaN") ?? [], (testAround(call) ?? program).range).next().done;
  const steps = mayBeNaN
    ? `isEqualTo(${writer.text(expected!)}, { tolerance: ${tolerance} })`
    : `isCloseTo(${writer.text(expected!)}, ${tolerance})`;
  return writer.check(actual, steps);
};

const arrayIncludes: Steps = (writer, _, list) =>
  partsOf(resolve(list))?.length === 0
    ? leave("with no item it verifies nothing", "Remove it")
    : `contains(${distinctItems(writer, list)})`;

function classText(writer: Writer, type: Node | undefined): string {
  return type === undefined || isUndefined(type) ? "Error" : writer.text(type);
}

/** These compare messages without their colours, and the diff of a failed assertion has some. */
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
function throwing(name: "throws" | "rejects"): Assertion {
  return (writer, args) => {
    const [code, second, part, message] = counted(args, 1, 4);
    if (name === "throws") requireSynchronous(code);
    const gives = name === "throws" ? "value" : "promise";
    const hasClass = second !== undefined && kindOf(second) !== "string" && !isUndefined(second) &&
      (part !== undefined || isClass(second));
    if (hasClass) {
      requireNoColours(writer, second, part);
      useMessage(writer, message);
      const steps = `${name}(${writer.text(second)})` +
        messagePart(writer, part, writer.place.isValueUsed);
      return { chains: [writer.checkCode(code, steps)], gives };
    }
    counted(args, 1, 2);
    if (second && !kindOf(second) && !/m(sg|essage)$/i.test(lastNameOf(second))) {
      leaveUnknownError();
    }
    useMessage(writer, second);
    return { chains: [writer.checkCode(code, `${name}()`)], gives };
  };
}

function failing(usual: string): Assertion {
  return (writer, args) => failure(writer, counted(args, 0, 1)[0], usual);
}

export const STD_ASSERT: Readonly<Record<string, Assertion>> = {
  assert: unary(truth),
  assertFalse: unary((writer, actual) => truth(writer, actual, true)),
  assertExists: unary((writer, actual) => writer.check(actual, "hasAValue()")),
  assertEquals: binary(equality),
  assertNotEquals: binary(equality, true),
  assertStrictEquals: binary(identity),
  assertNotStrictEquals: binary(identity, true),
  assertAlmostEquals,
  assertGreater: ordering(">"),
  assertGreaterOrEqual: ordering(">="),
  assertLess: ordering("<"),
  assertLessOrEqual: ordering("<="),
  assertInstanceOf: binary((writer, _, type) => `isInstanceOf(${writer.text(type)})`),
  assertNotInstanceOf: binary((writer, _, type) => `isNotInstanceOf(${writer.text(type)})`),
  assertStringIncludes: binary((writer, _, part) => `contains(${needle(writer, part)})`),
  assertMatch: binary(pattern),
  assertNotMatch: binary(pattern, true),
  assertArrayIncludes: binary(arrayIncludes),
  assertObjectMatch: binary((writer, subject, fields) => someFields(writer, subject, fields, true)),
  assertIsError: (writer, args) => {
    const [error, type, part, message] = counted(args, 1, 4);
    useMessage(writer, message);
    return writer.check(error, errorSteps(writer, type, part));
  },
  assertThrows: throwing("throws"),
  assertRejects: throwing("rejects"),
  fail: failing("Failed assertion."),
  unreachable: failing("Unreachable."),
  unimplemented: failing("Unimplemented."),
  equal: () => leave("it gives a boolean, and asserts nothing"),
  assertNever: () => leave("it is there for the compiler, which a check cannot replace", "Keep it"),
};
