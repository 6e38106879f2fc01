// The checks for the ways in which other libraries compare two values.

import { resolve } from "../../../ast/bindings.ts";
import { lastNameOf, partsOf, unwrap } from "../../../ast/nodes.ts";
import type { Node } from "../../../ast/syntax.ts";
import { namesNaN, namesNegativeZero } from "../../analysis/test_structure.ts";
import {
  hasLeaf,
  isNull,
  isPrimitive,
  isReference,
  isUndefined,
  kindOf,
  stringOf,
} from "../../analysis/visible_kind.ts";
import { leave } from "../../refusal.ts";
import type { Writer } from "../../rewrite/writer.ts";
import type { Steps } from "./arguments.ts";
import { expectedText, hasHole, isMatcher } from "./expected_values.ts";

function mayBeZero(leaf: Node): boolean {
  const { type, value, argument } = leaf;
  if (type === "Literal") return value === 0;
  if (type === "UnaryExpression") return argument.type !== "Literal" || argument.value === 0;
  return !/^(string|boolean|nullish|function)$/.test(kindOf(leaf) ?? "") &&
    !/^(NaN|Infinity)$/.test(lastNameOf(leaf));
}

/** Makes 0 differ from -0, as `Object.is` has it, in a test that names -0. */
export function keepSignOfZero(writer: Writer, expected: readonly Node[]): void {
  const matters = namesNegativeZero(writer.assertion.node, writer.survey) &&
    expected.some((value) => hasLeaf(value, mayBeZero));
  if (matters) writer.traits.add("Signed");
}

/** Whether no `undefined` field, hole or class can make a difference to a comparison with it. */
function isPlain(writer: Writer, value: Node): boolean {
  const node = unwrap(value);
  if (node.type !== "ArrayExpression") return isPrimitive(kindOf(node)) || isMatcher(writer, node);
  return !hasHole(writer, node) &&
    partsOf(node)!.every((part) => !isUndefined(part) && isPlain(writer, part));
}

/** Whether to write a loose comparison as a strict one. Under `not` that would let more pass. */
export function isTightened({ survey, isNegated }: Writer): boolean {
  return survey.isStrict && !isNegated;
}

/** Makes the chain as lenient as `toEqual` or chai's `deep`, where that matters for `expected`. */
export function compareLoosely(writer: Writer, expected: readonly Node[]): void {
  const { dialect, traits } = writer;
  if (dialect !== "std") keepSignOfZero(writer, expected);
  if (isTightened(writer) || expected.every((value) => isPlain(writer, value))) return;
  traits.add(writer.isChai ? "IgnoringClasses" : "Loosely");
  const hasError = expected.some((value) => hasLeaf(value, (leaf) => kindOf(leaf) === "error"));
  if (hasError && (dialect === "jest" || dialect === "std")) traits.add("ByMessage");
}

/** `isEqualTo`, or the check with no argument that says the same. */
export const equality: Steps = (writer, expected) => {
  const { type, name, value } = expected;
  if (type === "Literal" && isNull(expected)) return writer.step("isNull");
  if (name === "undefined") return writer.step("isUndefined");
  return typeof value === "boolean"
    ? booleanEquality(writer, value, expected)
    : writer.step("isEqualTo", expectedText(writer, expected));
};

/** A value of another kind would fail `not.isTrue()`, so that is an `isNotEqualTo`. */
export function booleanEquality(writer: Writer, value: boolean, written?: Node): string {
  if (writer.isNegated || writer.subject.isUntyped) {
    return writer.step("isEqualTo", written ?? `${value}`);
  }
  return value ? "isTrue()" : "isFalse()";
}

export const signedEquality: Steps = (writer, expected) => {
  keepSignOfZero(writer, [expected]);
  return equality(writer, expected);
};

export const looseEquality: Steps = (writer, expected) => {
  compareLoosely(writer, [expected]);
  return equality(writer, expected);
};

const sameness: Steps = (writer, expected) =>
  isPrimitive(kindOf(expected)) || isPrimitive(writer.subject.kind)
    ? equality(writer, expected)
    : writer.step("isSameReferenceAs", expected);

/** As `Object.is`. */
export const identity: Steps = (writer, expected) => {
  if (!isReference(kindOf(expected))) keepSignOfZero(writer, [expected]);
  return sameness(writer, expected);
};

/** As `===`, under which NaN differs from itself. For a check it does not. */
export const tripleEquals: Steps = (writer, expected) => {
  const mayBeNaN = /^(number|primitive|untyped)$/.test(kindOf(expected) ?? "number") &&
    !isNumberLiteral(expected) && namesNaN(writer.assertion.node, writer.survey);
  return mayBeNaN ? byOperator(writer, "===", expected) : sameness(writer, expected);
};

function isNumberLiteral(value: Node): boolean {
  const node = resolve(value);
  return typeof (node.operator === "-" ? node.argument : node).value === "number";
}

/** As `==`. Against most literals, that is the same as converting the value and comparing it. */
export const doubleEquals: Steps = (writer, expected) => {
  const { subject, mayReplace, isNegated } = writer, kind = kindOf(expected);
  if (kind === "nullish") return writer.step("hasNoValue");
  const isSameKind = kind === subject.kind && /^(string|number|boolean)$/.test(kind ?? "");
  if (isSameKind || isTightened(writer)) return tripleEquals(writer, expected);
  const literal = resolve(expected), text = stringOf(literal);
  const converter = text === undefined
    ? typeof literal.value === "number" && literal.value !== 0 && "Number"
    : Number.isNaN(Number(text)) && !/^(null|undefined|true|false|NaN)$/.test(text) && "String";
  if (!converter || !mayReplace || isNegated) return byOperator(writer, "==", expected);
  writer.value = writer.call(converter, subject.node);
  return equality(writer, expected);
};

/** For an operator that no check has. Checking the two values as a pair makes a failure show both. */
export function byOperator(writer: Writer, operator: string, other: Node): string {
  const { subject: { node }, isNegated, survey } = writer, isEquality = operator.startsWith("=");
  const sign = isNegated && isEquality ? operator.replace("=", "!") : operator;
  const satisfies = isEquality ? "satisfies" : writer.not("satisfies");
  if (writer.mayReplace) {
    const pair = `[${writer.text(node!)}, ${writer.text(other)}]`;
    writer.value = survey.isTyped ? `${pair} as const` : pair;
    return `${satisfies}(([a, b]) => a ${sign} b)`;
  }
  const value = writer.parameter("value"), text = writer.operand(other);
  if (/\b(await|yield)\b/.test(text)) {
    leave("its expected value is awaited", "Put that in a constant, and run the fix again");
  }
  return `${satisfies}((${value}) => ${value} ${sign} ${text})`;
}

const ORDERINGS: Readonly<Record<string, string>> = {
  ">": "isGreaterThan",
  ">=": "isGreaterOrEqualTo",
  "<": "isLessThan",
  "<=": "isLessOrEqualTo",
};

/** For an operator or a library that also orders dates and strings, as the checks of numbers do not. */
export function ordering(operator: string): Steps {
  return (writer, limit) =>
    kindOf(limit) === "number" || writer.subject.kind === "number"
      ? writer.step(ORDERINGS[operator]!, limit)
      : byOperator(writer, operator, limit);
}

/** `not.isNaN()` would fail for a value that is not a number. */
export const notANumber: Steps = ({ isNegated }) => isNegated ? "isNotEqualTo(NaN)" : "isNaN()";
