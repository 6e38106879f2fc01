// The checks for the ways in which other libraries compare two values.

import { resolve } from "../../ast/bindings.ts";
import { partsOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { expectedText, hasHole, isMatcher } from "./expected_values.ts";
import { leave } from "../refusal.ts";
import { namesNegativeZero } from "../analysis/test_structure.ts";
import {
  hasLeaf,
  isNull,
  isPrimitive,
  isUndefined,
  kindOf,
  lastNameOf,
  stringOf,
} from "../analysis/visible_kind.ts";
import type { Writer } from "../rewrite/writer.ts";

export interface Subject {
  readonly isNegated: boolean;
  /** Whether only the checks for any value compile. */
  readonly isUntyped: boolean;
}

export function subjectOf(node: Node, isNegated = false): Subject {
  return { isNegated, isUntyped: kindOf(node) === "untyped" };
}

export function not({ isNegated }: Subject, step: string): string {
  return isNegated ? `not.${step}` : step;
}

/** The check with no argument that says the same as equality with `expected`, if there is one. */
function namedCheck(expected: Node, { isNegated, isUntyped }: Subject): string | undefined {
  if (expected !== unwrap(expected)) return undefined;
  if (isNull(expected)) return isNegated ? "isNotNull()" : "isNull()";
  if (expected.name === "undefined") return isNegated ? "isDefined()" : "isUndefined()";
  // A value of another kind would fail `not.isTrue()`.
  if (isNegated || isUntyped) return undefined;
  return expected.value === true ? "isTrue()" : expected.value === false ? "isFalse()" : undefined;
}

/** Makes 0 differ from -0, as `Object.is` has it, where the test shows that it matters. */
export function mindSign(writer: Writer, expected: readonly Node[]): void {
  const mayBeZero = (leaf: Node): boolean =>
    leaf.type === "Literal"
      ? leaf.value === 0
      : leaf.type === "UnaryExpression"
      ? leaf.argument.type !== "Literal" || leaf.argument.value === 0
      : !/^(string|boolean|nullish|function)$/.test(kindOf(leaf) ?? "") &&
        !/^(NaN|Infinity)$/.test(lastNameOf(leaf));
  const matters = namesNegativeZero(writer.place.call, writer.document.survey) &&
    expected.some((value) => hasLeaf(value, mayBeZero));
  if (matters) writer.traits.add("Signed");
}

/** Whether no `undefined` field, hole or class can make a difference to a comparison with it. */
function isPlain(writer: Writer, value: Node): boolean {
  const node = unwrap(value),
    arePlain = (parts: Node[]): boolean => parts.every((part) => isPlain(writer, part));
  if (node.type === "ArrayExpression") {
    return !hasHole(writer, node) && !partsOf(node)!.some(isUndefined) && arePlain(partsOf(node)!);
  }
  if (node.type !== "CallExpression" || !isMatcher(node)) return isPrimitive(kindOf(node));
  const name = lastNameOf(node.callee), [first] = node.arguments;
  return !/^(array|object)Containing$/.test(name) ||
    (first !== undefined && arePlain(partsOf(unwrap(first)) ?? [first]));
}

/** Makes the chain overlook what `toEqual` does, where `expected` leaves room for any of that. */
export function loosen(writer: Writer, expected: readonly Node[]): void {
  if (!expected.every((value) => isPlain(writer, value))) writer.traits.add("Loosely");
  const goesByMessage = (writer.dialect === "jest" || writer.dialect === "std") &&
    expected.some((value) => hasLeaf(value, (leaf) => kindOf(leaf) === "error"));
  if (goesByMessage) writer.traits.add("ByMessage");
}

export function equality(writer: Writer, subject: Subject, expected: Node): string {
  return namedCheck(expected, subject) ??
    `${subject.isNegated ? "isNotEqualTo" : "isEqualTo"}(${expectedText(writer, expected)})`;
}

/** As `Object.is`. */
export function identity(writer: Writer, subject: Subject, expected: Node): string {
  const kind = kindOf(expected);
  if (kind === undefined || isPrimitive(kind)) mindSign(writer, [expected]);
  if (isPrimitive(kind)) return equality(writer, subject, expected);
  return `${subject.isNegated ? "isDistinctFrom" : "isSameReferenceAs"}(${writer.text(expected)})`;
}

export const ORDERINGS = new Map([
  [">", "isStrictlyGreaterThan"],
  [">=", "isGreaterOrEqualTo"],
  ["<", "isStrictlyLessThan"],
  ["<=", "isLessOrEqualTo"],
]);

/** For an operator whose coercions no check has. */
export function relation(writer: Writer, operator: string, other: Node): string {
  const value = writer.parameter("value"), text = writer.operand(other);
  if (/\b(await|yield)\b/.test(text)) {
    leave("its expected value is awaited", "Put that in a constant, and run the fix again");
  }
  return `satisfies((${value}) => ${value} ${operator} ${text})`;
}

export function needle(writer: Writer, text: Node): string {
  if (stringOf(resolve(text)) === "") leave("an empty string is part of every text", "Remove it");
  return writer.text(text);
}

export function pattern(writer: Writer, subject: Subject, regexp: Node): string {
  return not(subject, `matches(${writer.text(regexp)})`);
}
