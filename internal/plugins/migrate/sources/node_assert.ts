// The functions of `node:assert`.

import { resolve } from "../../ast/bindings.ts";
import { keyOf, partsOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { type Assertion, binary, counted, type Steps, unary, useMessage } from "./assertion.ts";
import { equality, identity, mindSign, pattern, relation } from "./comparisons.ts";
import { truth } from "./conditions.ts";
import { someFields } from "./partial_objects.ts";
import { leave } from "../refusal.ts";
import {
  failure,
  isClass,
  leaveUnknownError,
  requireErrorThrown,
  requireSynchronous,
  withoutResult,
} from "./thrown_errors.ts";
import { isPrimitive, isUndefined, kindOf } from "../analysis/visible_kind.ts";
import type { Writer } from "../rewrite/writer.ts";

const deepEquality: Steps = (writer, subject, expected) => {
  mindSign(writer, [expected]);
  return equality(writer, subject, expected);
};

const coercingEquality: Steps = (writer, subject, expected, actual) => {
  const kind = kindOf(expected);
  if (kind === "nullish") return subject.isNegated ? "hasAValue()" : "hasNoValue()";
  const isSameKind = isPrimitive(kind) && kind !== "primitive" && kind === kindOf(actual);
  return isSameKind || expected.name === "NaN"
    ? equality(writer, subject, expected)
    : relation(writer, subject.isNegated ? "!=" : "==", expected);
};

const coercingDeepEquality: Assertion = () =>
  leave(
    "it compares each field with ==, as no check does",
    "Import node:assert/strict, and run the fix again",
  );

function hasOnlyPlainFields(value: Node): boolean {
  const node = unwrap(value);
  return node.type === "ObjectExpression"
    ? partsOf(node)!.every(hasOnlyPlainFields)
    : isPrimitive(kindOf(node));
}

const partialEquality: Steps = (writer, subject, fields) => {
  if (unwrap(fields).type !== "ObjectExpression" || !hasOnlyPlainFields(fields)) {
    leave("it lets a collection have more items", "Use hasFieldsWithSameValues or contains");
  }
  mindSign(writer, [fields]);
  return someFields(writer, subject, fields);
};

/** Node tries a pattern on the whole of "TypeError: text", and these may mean its head. */
const MAY_MEAN_THE_NAME = /\^|:|err|exception|type|range|syntax|reference|assertion/i;

function propertyStep(writer: Writer, property: Node): string {
  const key = keyOf(property) ?? leave("the error's properties are not written out");
  const value = property.value as Node, text = writer.text(value), kind = kindOf(value);
  if (key === "message" && (kind === "string" || kind === "regexp")) return `.withMessage(${text})`;
  if (key === "message" && kind === undefined) leaveUnknownError();
  mindSign(writer, [value]);
  const expected = kind === "regexp" ? `${writer.name("match")}.pattern(${text})` : text;
  return `.withProperty(${writer.string(key)}, ${expected})`;
}

function errorSteps(writer: Writer, name: string, expected: Node | undefined): string {
  if (expected === undefined || isUndefined(expected)) return `${name}()`;
  if (isClass(expected)) return `${name}(${writer.text(expected)})`;
  const kind = kindOf(expected), node = resolve(expected);
  if (kind === "regexp") {
    const error = writer.parameter("error");
    return MAY_MEAN_THE_NAME.test(node.regex?.pattern ?? "^")
      ? `${name}().and.satisfies((${error}) => ${writer.operand(expected)}.test(String(${error})))`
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

function throwing(name: "throws" | "rejects"): Assertion {
  return (writer, args) => {
    const [code, second, third] = counted(args, 1, 3);
    const isMessage = second !== undefined && kindOf(second) === "string";
    useMessage(writer, isMessage ? second : third);
    const steps = errorSteps(writer, name, isMessage ? undefined : second);
    requireErrorThrown(writer, code, steps);
    const chain = writer.checkCode(code, steps);
    if (name === "rejects") return { chains: [chain], gives: "promise" };
    requireSynchronous(code);
    return chain;
  };
}

/** Whatever error it names, any other fails the test too. */
function notThrowing(isAsync: boolean): Assertion {
  return (writer, args) => {
    const [code, second, third] = counted(args, 1, 3);
    if (!isAsync) requireSynchronous(code);
    useMessage(writer, second !== undefined && kindOf(second) === "string" ? second : third);
    return isAsync
      ? { chains: [writer.checkCode(code, "not.rejects()")], gives: "promise" }
      : writer.checkCode(withoutResult(writer, code), "doesNotThrow()");
  };
}

export const NODE_ASSERT: Readonly<Record<string, Assertion>> = {
  "": unary(truth),
  ok: unary(truth),
  equal: binary(coercingEquality),
  notEqual: binary(coercingEquality, true),
  deepEqual: coercingDeepEquality,
  notDeepEqual: coercingDeepEquality,
  strictEqual: binary(identity),
  notStrictEqual: binary(identity, true),
  deepStrictEqual: binary(deepEquality),
  notDeepStrictEqual: binary(deepEquality, true),
  partialDeepStrictEqual: binary(partialEquality),
  match: binary(pattern),
  doesNotMatch: binary(pattern, true),
  ifError: (writer, args) => writer.check(counted(args, 1)[0], "hasNoValue()"),
  throws: throwing("throws"),
  rejects: throwing("rejects"),
  doesNotThrow: notThrowing(false),
  doesNotReject: notThrowing(true),
  fail: (writer, args) => failure(writer, counted(args, 0, 1)[0], "Failed"),
};

export const NODE_STRICT: Readonly<Record<string, Assertion>> = {
  ...NODE_ASSERT,
  equal: binary(identity),
  notEqual: binary(identity, true),
  deepEqual: binary(deepEquality),
  notDeepEqual: binary(deepEquality, true),
};
