// The checks for the ways in which other libraries compare two values.

import { resolve } from "../../ast/bindings.ts";
import { lastNameOf, partsOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { assignedByCallback } from "../analysis/usage.ts";
import { namesNaN, namesNegativeZero } from "../analysis/test_structure.ts";
import {
  hasLeaf,
  isNull,
  isPrimitive,
  isReference,
  isUndefined,
  kindOf,
  stringOf,
} from "../analysis/visible_kind.ts";
import { leave } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";
import { expectedText, hasHole, isMatcher, itemsOf, spreadText } from "./expected_values.ts";

/** The value that a check is about. */
export interface Subject {
  readonly isNegated: boolean;
  /** Whether only the checks for any value compile, as for `unknown`. */
  readonly isUntyped: boolean;
  /** Undefined where the chain has moved on, as to the result of a promise. */
  readonly node?: Node | undefined;
  /** Makes the chain start with another value than `node`. Undefined where it cannot. */
  readonly replace?: ((value: Node | string) => void) | undefined;
}

/** Gives the steps that follow `check(…)`. */
export type Comparison = (writer: Writer, subject: Subject, expected: Node) => string;

export function subjectOf(node: Node, isNegated = false): Subject {
  // The type of `found && found.name` is a union, which has no more checks than `unknown`.
  const kind = kindOf(node), isUnion = node.operator === "&&" && kind === undefined;
  return { node, isNegated, isUntyped: kind === "untyped" || isUnion };
}

const FOR_ANY_VALUE =
  /^(is(Not)?(EqualTo|Null|InstanceOf)|is(Same|Distinct|Defined|Undefined|Truthy|Falsy|OfType)|has(A|No)Value)/;

/** The whole chain, from `check(actual)` on. */
export function chainOn(
  writer: Writer,
  actual: Node,
  isNegated: boolean,
  stepsFor: (subject: Subject) => string,
): string {
  const { head, origin, returned } = writer.assertion, { isTyped } = writer.output;
  // Only where both values share a type argument is it the type of the checked one.
  const isShared = head.typeArguments && /^assert(Not)?Equals$/.test(origin.path.join());
  const given = isShared ? writer.source(head.typeArguments.range) : "";
  const declared = isTyped ? assignedByCallback(actual, writer.survey) : undefined;
  const annotation = declared?.typeAnnotation?.typeAnnotation;
  const isUntyped = subjectOf(actual).isUntyped || given === "<unknown>" ||
    (!!declared && !annotation);
  let value: Node | string = actual;
  const replace = returned || given ? undefined : (other: Node | string) => void (value = other);
  const steps = stepsFor({ node: actual, isNegated, isUntyped: isTyped && isUntyped, replace });
  const type = annotation ? `<${writer.source(annotation.range)}>` : "";
  const needsType = value === actual && /null|undefined/.test(type) && !FOR_ANY_VALUE.test(steps);
  return writer.check(value, steps, needsType ? type : given);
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
export function isTightened({ output }: Writer, { isNegated }: Subject): boolean {
  return output.isStrict && !isNegated;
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

/** Makes the chain look for objects by reference, unless either side is known to have none. */
export function compareByIdentity(writer: Writer, { node }: Subject, items: readonly Node[]): void {
  const arePrimitive = (values: readonly Node[] | undefined): boolean =>
    values?.every((value) => isPrimitive(kindOf(value))) ?? false;
  const holdsNone = node && (kindOf(node) === "string" || arePrimitive(partsOf(unwrap(node))));
  if (!holdsNone && !arePrimitive(items)) writer.traits.add("ByIdentity");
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
        `[${writer.text(node!)}, ${writer.text(other)}]${writer.output.isTyped ? " as const" : ""}`,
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
  ">": "isStrictlyGreaterThan",
  ">=": "isGreaterOrEqualTo",
  "<": "isStrictlyLessThan",
  "<=": "isLessOrEqualTo",
};

/** For an operator or a library that also orders dates and strings, as the checks of numbers do not. */
export function ordering(operator: string): Comparison {
  return (writer, subject, limit) =>
    [limit, subject.node].some((side) => side && kindOf(side) === "number")
      ? not(subject, `${ORDERINGS[operator]}(${writer.text(limit)})`)
      : byOperator(operator)(writer, subject, limit);
}

/** A text to look for. The checks refuse an empty one. */
function searchText(writer: Writer, text: Node): string {
  if (stringOf(resolve(text)) === "") leave("an empty string is part of every text", "Remove it");
  return writer.text(text);
}

/** As `includes`: a part of a string, or an item of a list by reference. */
export const inclusion: Comparison = (writer, subject, item) => {
  compareByIdentity(writer, subject, [item]);
  const { node, isUntyped, isNegated } = subject;
  const text = node && kindOf(node) === "array" ? writer.text(item) : searchText(writer, item);
  // What is called an error, and has text in it, is often typed as a string or an object.
  const mayBeUnion = writer.output.isTyped && node && /^err(or)?$/.test(node.name) && !kindOf(node);
  return (isUntyped || mayBeUnion) && !isNegated
    ? `isEqualTo(${writer.name("match")}.containing(${text}))`
    : not(subject, `contains(${text})`);
};

/** As `assertArrayIncludes`: each item counts once, however often the list names it. */
export const allItems: Comparison = (writer, { node }, list) => {
  const items = itemsOf(writer, list), named = partsOf(resolve(list));
  if (named?.length === 0) leave("with no item it verifies nothing", "Remove it");
  const objects = (items ? [] : named ?? []).filter((item) => !isPrimitive(kindOf(item)));
  if (new Set(objects.map(writer.survey.file.textOf)).size < objects.length) {
    leave("its list repeats an object, which the check would want twice", "Name each one once");
  }
  if (items === undefined) return `isSupersetOf(new Set(${expectedText(writer, list)}))`;
  const texts = [...new Set(items.map((item) => expectedText(writer, item)))].join(", ");
  // Two names may stand for the same value.
  const mayRepeat = items.length > 1 &&
    items.some((item) => /^(Identifier|MemberExpression)$/.test(unwrap(item).type));
  if (mayRepeat) return `isSupersetOf(new Set([${texts}]))`;
  // `contains` would also find them as parts of a string.
  const mayBeText = !(node && kindOf(node) === "array") &&
    items.every((item) => (kindOf(item) ?? "string") === "string");
  return mayBeText ? `isSupersetOf([${texts}])` : `contains(${texts})`;
};

export const oneOfList: Comparison = (writer, subject, list) =>
  itemsOf(writer, list)?.length === 0
    ? leave("with no item it verifies nothing", "Remove it")
    : not(subject, `isOneOf(${spreadText(writer, list)})`);

/** For a check that looks for a text, such as `startsWith`. */
export function textCheck(name: string): Comparison {
  return (writer, subject, text) => not(subject, `${name}(${searchText(writer, text)})`);
}

export const pattern: Comparison = (writer, subject, regexp) =>
  not(subject, `matches(${writer.text(regexp)})`);

export const instance: Comparison = (writer, { isNegated }, type) =>
  `${isNegated ? "isNotInstanceOf" : "isInstanceOf"}(${writer.text(type)})`;

/** As Jest's `toHaveLength`. The size of an object is the count of its keys, not its `length`. */
export const length: Comparison = (writer, subject, expected) => {
  const { node, isNegated, isUntyped } = subject, kind = node && kindOf(node);
  const text = writer.text(expected);
  const isMember = isUntyped || kind === "function" || kind === "class" ||
    (kind === "object" && resolve(node!).type === "ObjectExpression");
  if (isMember) {
    return `hasNestedProperty(${writer.string("length")}).which.${
      not(subject, `isEqualTo(${text})`)
    }`;
  }
  if (expected.value !== 0) return not(subject, `hasSize(${text})`);
  if (isNegated) return "isNotEmpty()";
  // An API that wrongly gives `{}` for an empty list must still fail.
  const record = writer.output.isTyped ? "{} as never" : "{}";
  return kind === undefined ? `isEmpty().and.isNotEqualTo(${record})` : "isEmpty()";
};
