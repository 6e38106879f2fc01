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
import { expectedText, hasHole, isMatcher } from "./expected_values.ts";
import { type Comparison, not, type Subject } from "./subject.ts";

/** The check with no argument that says the same as equality with `expected`, if there is one. */
function namedCheck(expected: Node, { isNegated, isUntyped }: Subject): string | undefined {
  if (expected !== unwrap(expected)) return undefined;
  if (isNull(expected)) return isNegated ? "isNotNull()" : "isNull()";
  if (expected.name === "undefined") return isNegated ? "isDefined()" : "isUndefined()";
  // A value of another kind would fail `not.isTrue()`.
  if (isNegated || isUntyped) return undefined;
  return expected.value === true ? "isTrue()" : expected.value === false ? "isFalse()" : undefined;
}

/** Makes 0 differ from -0, as `Object.is` has it, in a test that names -0. */
export function keepSignOfZero(writer: Writer, expected: readonly Node[]): void {
  const mayBeZero = (leaf: Node): boolean =>
    leaf.type === "Literal"
      ? leaf.value === 0
      : leaf.type === "UnaryExpression"
      ? leaf.argument.type !== "Literal" || leaf.argument.value === 0
      : !/^(string|boolean|nullish|function)$/.test(kindOf(leaf) ?? "") &&
        !/^(NaN|Infinity)$/.test(lastNameOf(leaf));
  const matters = namesNegativeZero(writer.assertion.node, writer.survey) &&
    expected.some((value) => hasLeaf(value, mayBeZero));
  if (matters) writer.traits.add("Signed");
}

/** Whether no `undefined` field, hole or class can make a difference to a comparison with it. */
function isPlain(writer: Writer, value: Node): boolean {
  const node = unwrap(value), parts = partsOf(node) ?? [];
  if (node.type !== "ArrayExpression") return isPrimitive(kindOf(node)) || isMatcher(writer, node);
  return !hasHole(writer, node) &&
    parts.every((part) => !isUndefined(part) && isPlain(writer, part));
}

/** Whether to write the strict comparison for a loose one. Under `not` that would pass more. */
export function isTightened({ isStrict }: Writer, { isNegated }: Subject): boolean {
  return isStrict && !isNegated;
}

/** Makes the chain overlook what Jest's `toEqual` or chai's `deep` does, if `expected` can show it. */
export function compareLoosely(writer: Writer, subject: Subject, expected: readonly Node[]): void {
  const { dialect, traits } = writer;
  if (dialect !== "std") keepSignOfZero(writer, expected);
  if (isTightened(writer, subject) || expected.every((value) => isPlain(writer, value))) return;
  traits.add(writer.isChai ? "IgnoringClasses" : "Loosely");
  const hasError = expected.some((value) => hasLeaf(value, (leaf) => kindOf(leaf) === "error"));
  if (hasError && (dialect === "jest" || dialect === "std")) traits.add("ByMessage");
}

export const equality: Comparison = (writer, subject, expected) =>
  namedCheck(expected, subject) ??
    `${subject.isNegated ? "isNotEqualTo" : "isEqualTo"}(${expectedText(writer, expected)})`;

export const signedEquality: Comparison = (writer, subject, expected) => {
  keepSignOfZero(writer, [expected]);
  return equality(writer, subject, expected);
};

export const looseEquality: Comparison = (writer, subject, expected) => {
  compareLoosely(writer, subject, [expected]);
  return equality(writer, subject, expected);
};

const sameness: Comparison = (writer, subject, expected) =>
  isPrimitive(kindOf(expected)) || (subject.node && isPrimitive(kindOf(subject.node)))
    ? equality(writer, subject, expected)
    : `${subject.isNegated ? "isDistinctFrom" : "isSameReferenceAs"}(${writer.text(expected)})`;

/** As `Object.is`. */
export const identity: Comparison = (writer, subject, expected) => {
  if (!isReference(kindOf(expected))) keepSignOfZero(writer, [expected]);
  return sameness(writer, subject, expected);
};

/** As `===`, under which NaN differs from itself. For a check it does not. */
export const tripleEquals: Comparison = (writer, subject, expected) => {
  const mayBeNaN = /^(number|primitive|untyped)$/.test(kindOf(expected) ?? "number") &&
    !isNumberLiteral(expected) && namesNaN(writer.assertion.node, writer.survey);
  return mayBeNaN
    ? byOperator("===")(writer, subject, expected)
    : sameness(writer, subject, expected);
};

function isNumberLiteral(value: Node): boolean {
  const node = resolve(value);
  return typeof (node.operator === "-" ? node.argument : node).value === "number";
}

/** As `==`. Against most literals, that is the same as converting the value and comparing it. */
export const doubleEquals: Comparison = (writer, subject, expected) => {
  const { node, replace, isNegated } = subject,
    kind = kindOf(expected),
    literal = resolve(expected);
  if (kind === "nullish") return isNegated ? "hasAValue()" : "hasNoValue()";
  const isSameKind = node && kind === kindOf(node) && /^(string|number|boolean)$/.test(kind ?? "");
  if (isSameKind || isTightened(writer, subject)) return tripleEquals(writer, subject, expected);
  const text = stringOf(literal);
  const converter = text === undefined
    ? typeof literal.value === "number" && literal.value !== 0 && "Number"
    : Number.isNaN(Number(text)) && !/^(null|undefined|true|false|NaN)$/.test(text) && "String";
  if (!converter || !replace || isNegated) return byOperator("==")(writer, subject, expected);
  replace(`${converter}(${writer.text(node!)})`);
  return equality(writer, subject, expected);
};

/** For an operator that no check has. Checking the two values as a pair makes a failure show both. */
export function byOperator(operator: string): Comparison {
  return (writer, { node, replace, isNegated }, other) => {
    const isEquality = operator.startsWith("=");
    const sign = isNegated && isEquality ? operator.replace("=", "!") : operator;
    const satisfies = isNegated && !isEquality ? "not.satisfies" : "satisfies";
    if (replace) {
      replace(
        `[${writer.text(node!)}, ${writer.text(other)}]${writer.survey.isTyped ? " as const" : ""}`,
      );
      return `${satisfies}(([a, b]) => a ${sign} b)`;
    }
    const value = writer.parameter("value"), text = writer.operand(other);
    if (/\b(await|yield)\b/.test(text)) {
      leave("its expected value is awaited", "Put that in a constant, and run the fix again");
    }
    return `${satisfies}((${value}) => ${value} ${sign} ${text})`;
  };
}

export const ORDERINGS: Readonly<Record<string, string>> = {
  ">": "isGreaterThan",
  ">=": "isGreaterOrEqualTo",
  "<": "isLessThan",
  "<=": "isLessOrEqualTo",
};

/** For an operator or a library that also orders dates and strings, as the checks of numbers do not. */
export function ordering(operator: string): Comparison {
  return (writer, subject, limit) =>
    [limit, subject.node].some((side) => side && kindOf(side) === "number")
      ? not(subject, `${ORDERINGS[operator]}(${writer.text(limit)})`)
      : byOperator(operator)(writer, subject, limit);
}

export const instance: Comparison = (writer, { isNegated }, type) =>
  `${isNegated ? "isNotInstanceOf" : "isInstanceOf"}(${writer.text(type)})`;
