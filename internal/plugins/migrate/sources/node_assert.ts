// The functions of `node:assert`.

import { resolve } from "../../ast/bindings.ts";
import { keyOf, partsOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { isClass } from "../analysis/usage.ts";
import { isPrimitive, isUndefined, kindOf } from "../analysis/visible_kind.ts";
import { leave } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";
import {
  binary,
  type Conversion,
  requireArguments,
  unary,
  useMessage,
} from "./shared/arguments.ts";
import {
  doubleEquals,
  equality,
  identity,
  isTightened,
  keepSignOfZero,
  signedEquality,
} from "./shared/comparisons.ts";
import { pattern } from "./shared/contents.ts";
import { idiomatic, truth } from "./shared/idioms.ts";
import { someFields } from "./shared/partial_objects.ts";
import type { Comparison } from "./shared/subject.ts";
import {
  failure,
  leaveUnknownError,
  requireErrorThrown,
  requireSynchronous,
  withoutResult,
} from "./shared/thrown_errors.ts";

/** Unlike `==`, `assert.equal` finds NaN equal to itself. */
const coercingEquality: Comparison = (writer, subject, expected) =>
  (expected.name === "NaN" ? equality : doubleEquals)(writer, subject, expected);

const coercingDeepEquality: Comparison = (writer, subject, expected) =>
  isTightened(writer, subject) ? equality(writer, subject, expected) : leave(
    "it compares each field with ==, as no check does",
    "Use the strict plugin, or import node:assert/strict and run the fix again",
  );

function hasOnlyPlainFields(value: Node): boolean {
  const node = unwrap(value);
  return node.type === "ObjectExpression"
    ? partsOf(node)!.every(hasOnlyPlainFields)
    : isPrimitive(kindOf(node));
}

const partialEquality: Comparison = (writer, subject, fields) => {
  if (unwrap(fields).type !== "ObjectExpression" || !hasOnlyPlainFields(fields)) {
    leave("it lets a collection have more items", "Use hasFieldsWithSameValues or contains");
  }
  keepSignOfZero(writer, [fields]);
  return someFields(writer, subject, fields);
};

/** Node tries a pattern on all of "TypeError: text". With one of these, it may be after the name. */
const MAY_MEAN_THE_NAME = /\^|:|err|exception|type|range|syntax|reference|assertion/i;

function propertyStep(writer: Writer, property: Node): string {
  const key = keyOf(property) ?? leave("the error's properties are not written out");
  const value = property.value as Node, text = writer.text(value), kind = kindOf(value);
  if (key === "message" && (kind === "string" || kind === "regexp")) return `.withMessage(${text})`;
  if (key === "message" && kind === undefined) leaveUnknownError();
  keepSignOfZero(writer, [value]);
  const expected = kind === "regexp" ? `${writer.name("match")}.pattern(${text})` : text;
  return `.withProperty(${writer.string(key)}, ${expected})`;
}

function errorSteps(writer: Writer, name: string, expected: Node | undefined): string {
  if (expected === undefined || isUndefined(expected)) return `${name}()`;
  if (isClass(expected, writer.survey)) return `${name}(${writer.text(expected)})`;
  const kind = kindOf(expected), node = resolve(expected);
  if (kind === "regexp") {
    const error = writer.parameter("error");
    const description = node.regex ? `, ${writer.string(`matches ${node.raw}`)}` : "";
    return MAY_MEAN_THE_NAME.test(node.regex?.pattern ?? "^")
      ? `${name}().and.satisfies((${error}) => ${
        writer.operand(expected)
      }.test(String(${error}))${description})`
      : `${name}().withMessage(${writer.text(expected)})`;
  }
  if (kind === "function") {
    const type = node.params![0]?.typeAnnotation?.typeAnnotation;
    const typeArgument = type ? `<${writer.source(type.range)}>` : "";
    return `${name}${typeArgument}().and.satisfies(${writer.text(expected)})`;
  }
  if (expected.type === "ObjectExpression" && expected.properties.length > 0) {
    return `${name}()${expected.properties.map((field) => propertyStep(writer, field)).join("")}`;
  }
  return kind === undefined ? leaveUnknownError() : leave("the error's fields are not written out");
}

function throwing(name: "throws" | "rejects"): Conversion {
  return (writer, args) => {
    const [code, second, third] = requireArguments(args, 1, 3);
    if (second !== undefined && kindOf(second) === "string") {
      leave("its text is not compared with the error's message", "Use withMessage, or because");
    }
    useMessage(writer, third);
    const steps = errorSteps(writer, name, second);
    requireErrorThrown(writer, code, steps);
    const chain = writer.checkCode(code, steps);
    if (name === "rejects") return { chains: [chain], gives: "promise" };
    requireSynchronous(code);
    return chain;
  };
}

/** The class that it may name does not matter: an error of any other fails the test too. */
function notThrowing(isAsync: boolean): Conversion {
  return (writer, args) => {
    const [code, second, third] = requireArguments(args, 1, 3);
    if (!isAsync) requireSynchronous(code);
    useMessage(writer, second !== undefined && kindOf(second) === "string" ? second : third);
    return isAsync
      ? { chains: [writer.checkCode(code, "not.rejects()")], gives: "promise" }
      : writer.checkCode(withoutResult(writer, code), "doesNotThrow()");
  };
}

export const NODE_ASSERT: Readonly<Record<string, Conversion>> = {
  "": unary(truth),
  ok: unary(truth),
  equal: binary(idiomatic(coercingEquality)),
  notEqual: binary(coercingEquality, true),
  deepEqual: binary(coercingDeepEquality),
  notDeepEqual: binary(coercingDeepEquality, true),
  strictEqual: binary(idiomatic(identity)),
  notStrictEqual: binary(idiomatic(identity), true),
  deepStrictEqual: binary(idiomatic(signedEquality)),
  notDeepStrictEqual: binary(idiomatic(signedEquality), true),
  partialDeepStrictEqual: binary(partialEquality),
  match: binary(pattern),
  doesNotMatch: binary(pattern, true),
  ifError: (writer, args) => writer.check(requireArguments(args, 1)[0], "hasNoValue()"),
  throws: throwing("throws"),
  rejects: throwing("rejects"),
  doesNotThrow: notThrowing(false),
  doesNotReject: notThrowing(true),
  fail: failure("Failed"),
};
