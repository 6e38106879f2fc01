// The functions of `node:assert`.

import { resolve } from "../../ast/bindings.ts";
import { keyOf, partsOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { isClass } from "../analysis/usage.ts";
import { isPrimitive, isUndefined, kindOf } from "../analysis/visible_kind.ts";
import { leave } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";
import {
  asserting,
  type Conversion,
  denying,
  requireArguments,
  type Steps,
} from "./shared/arguments.ts";
import {
  doubleEquals,
  equality,
  identity,
  isTightened,
  keepSignOfZero,
  signedEquality,
} from "./shared/comparisons.ts";
import { idiomatic, truthy } from "./shared/idioms.ts";
import { someFields } from "./shared/partial_objects.ts";
import {
  checkNotThrown,
  checkThrown,
  failure,
  leaveUnknownError,
  requireSynchronous,
} from "./shared/thrown_errors.ts";

/** Unlike `==`, `assert.equal` finds NaN equal to itself. */
const coercingEquality: Steps = (writer, expected) =>
  (expected.name === "NaN" ? equality : doubleEquals)(writer, expected);

const coercingDeepEquality: Steps = (writer, expected) =>
  isTightened(writer) ? equality(writer, expected) : leave(
    "it compares each field with ==, as no check does",
    "Use the strict plugin, or import node:assert/strict and run the fix again",
  );

function hasOnlyPlainFields(value: Node): boolean {
  const node = unwrap(value);
  return node.type === "ObjectExpression"
    ? partsOf(node)!.every(hasOnlyPlainFields)
    : isPrimitive(kindOf(node));
}

const partialEquality: Steps = (writer, fields) => {
  if (unwrap(fields).type !== "ObjectExpression" || !hasOnlyPlainFields(fields)) {
    leave("it lets a collection have more items", "Use hasFieldsWithSameValues or contains");
  }
  keepSignOfZero(writer, [fields]);
  return someFields(writer, fields);
};

/** Node tries a pattern on all of "TypeError: text". One that has these may be meant for the name. */
const MAY_MEAN_THE_NAME = /\^|:|err|exception|type|range|syntax|reference|assertion/i;

function propertyStep(writer: Writer, property: Node): string {
  const key = keyOf(property) ?? leave("the error's properties are not written out");
  const value = property.value as Node, text = writer.text(value), kind = kindOf(value);
  if (key === "message" && (kind === "string" || kind === "regexp")) return `.withMessage(${text})`;
  if (key === "message" && kind === undefined) leaveUnknownError();
  keepSignOfZero(writer, [value]);
  const expected = kind === "regexp" ? writer.match("pattern", text) : text;
  return `.withProperty(${writer.string(key)}, ${expected})`;
}

function errorSteps(writer: Writer, name: string, expected: Node | undefined): string {
  if (expected === undefined || isUndefined(expected)) return `${name}()`;
  if (isClass(expected, writer.survey)) return writer.call(name, expected);
  const kind = kindOf(expected), node = resolve(expected);
  if (kind === "regexp") {
    if (!MAY_MEAN_THE_NAME.test(node.regex?.pattern ?? "^")) {
      return `${name}().withMessage(${writer.text(expected)})`;
    }
    const error = writer.parameter("error");
    const fits = `(${error}) => ${writer.operand(expected)}.test(String(${error}))`;
    const description = node.regex && writer.string(`matches ${node.raw}`);
    return `${name}().and.${writer.call("satisfies", fits, description)}`;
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
    writer.because(third);
    const chain = checkThrown(writer, code, errorSteps(writer, name, second));
    if (name === "rejects") return { chains: [chain], gives: "promise" };
    requireSynchronous(code);
    return chain;
  };
}

/** A class among the arguments is dropped, since any error fails the test, whatever its class. */
function notThrowing(isAsync: boolean): Conversion {
  return (writer, args) => {
    const [code, second, third] = requireArguments(args, 1, 3);
    if (!isAsync) requireSynchronous(code);
    writer.because(second !== undefined && kindOf(second) === "string" ? second : third);
    return isAsync
      ? { chains: [writer.checkCode(code, "not.rejects()")], gives: "promise" }
      : checkNotThrown(writer, code);
  };
}

export const NODE_ASSERT: Readonly<Record<string, Conversion>> = {
  "": asserting(0, truthy),
  ok: asserting(0, truthy),
  equal: asserting(1, idiomatic(coercingEquality)),
  notEqual: denying(1, coercingEquality),
  deepEqual: asserting(1, coercingDeepEquality),
  notDeepEqual: denying(1, coercingDeepEquality),
  strictEqual: asserting(1, idiomatic(identity)),
  notStrictEqual: denying(1, idiomatic(identity)),
  deepStrictEqual: asserting(1, idiomatic(signedEquality)),
  notDeepStrictEqual: denying(1, idiomatic(signedEquality)),
  partialDeepStrictEqual: asserting(1, partialEquality),
  match: asserting(1, "matches"),
  doesNotMatch: denying(1, "matches"),
  ifError: (writer, args) => writer.check(requireArguments(args, 1)[0], "hasNoValue()"),
  throws: throwing("throws"),
  rejects: throwing("rejects"),
  doesNotThrow: notThrowing(false),
  doesNotReject: notThrowing(true),
  fail: failure("Failed"),
};
