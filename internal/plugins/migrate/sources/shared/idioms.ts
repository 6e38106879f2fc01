// Looks into the checked expression for a check that shows more when it fails: both sides of
// `a === b`, the list of `list.length`, the value of `typeof value`.

import { bindingOf, resolve } from "../../../ast/bindings.ts";
import { lastNameOf, memberOf } from "../../../ast/nodes.ts";
import type { Node } from "../../../ast/syntax.ts";
import { originOf } from "../../analysis/libraries.ts";
import { isListWithLength, isUsedAsList, isUsedAsPromise } from "../../analysis/usage.ts";
import { isPrimitive, kindOf, stringOf } from "../../analysis/visible_kind.ts";
import type { Writer } from "../../rewrite/writer.ts";
import {
  byOperator,
  doubleEquals,
  equality,
  instance,
  isTightened,
  ordering,
  ORDERINGS,
  tripleEquals,
} from "./comparisons.ts";
import { inclusion } from "./contents.ts";
import { chainOn, type Comparison, not, type Subject, subjectOf } from "./subject.ts";

/** Moves the chain to `part` of the checked expression. */
function moveTo(part: Node, { replace }: Subject, isNegated: boolean): Subject {
  replace!(part);
  return { ...subjectOf(part, isNegated), replace };
}

const typeName: Idiom = (writer, subject, node, expected) => {
  if (node.operator !== "typeof" || subject.isNegated) return undefined;
  const { argument } = node, name = stringOf(expected) ?? "";
  // Only `typeof` may name a variable that does not exist, and for it null is an "object".
  if (argument.type === "Identifier" && bindingOf(argument) === undefined) return undefined;
  const isSame = name === "object"
    ? isTightened(writer, subject) && !isUsedAsPromise(argument, writer.survey)
    : /^(string|number|bigint|boolean|symbol|function|undefined)$/.test(name);
  if (!isSame) return undefined;
  subject.replace!(argument);
  return name === "undefined" ? "isUndefined()" : `isOfType(${writer.text(expected)})`;
};

const size: Idiom = (writer, subject, whole, expected) => {
  const node = whole.type === "ChainExpression" && expected.type === "Literal"
    ? whole.expression
    : whole;
  const isCount = kindOf(expected) === "number" && !writer.source(expected.range).includes("(");
  if (memberOf(node) !== "length" || !isCount || subject.isNegated) return undefined;
  // `{}` has a size of 0 too, so that count needs better evidence.
  const isList = expected.value === 0 ? isUsedAsList : isListWithLength;
  if (!isList(node.object, writer.survey)) return undefined;
  subject.replace!(node.object);
  if (expected.value === 0 && kindOf(node.object)) return "isEmpty()";
  return `hasSize(${writer.text(expected)})`;
};

const outcome: Idiom = (writer, subject, node, { value }) =>
  typeof value === "boolean"
    ? condition(writer, subject, node, subject.isNegated === value)
    : undefined;

type Idiom = (writer: Writer, subject: Subject, node: Node, expected: Node) => string | undefined;

/** Adds the idioms to a comparison that, on booleans, numbers and strings, is equality. */
export function idiomatic(comparison: Comparison): Comparison {
  return (writer, subject, expected) => {
    for (const idiom of subject.replace ? [typeName, size, outcome] : []) {
      const steps = idiom(writer, subject, subject.node!, expected);
      if (steps !== undefined) return steps;
    }
    return comparison(writer, subject, expected);
  };
}

/** A Buffer has `includes` too, but `contains` would look for one of its bytes. */
function mayBeBytes({ survey }: Writer, value: Node): boolean {
  const text = `${lastNameOf(value)} ${survey.textOf(resolve(value)).slice(0, 40)}`;
  return kindOf(value) !== "string" && /buf|bytes|std(out|err)|Sync\(/i.test(text);
}

function search(
  writer: Writer,
  subject: Subject,
  call: Node,
  item: Node,
  isNegated: boolean,
): string | undefined {
  const { object } = call.callee, name = memberOf(call.callee)!;
  // With `?.` the call may give undefined, which is neither true nor false.
  const isOptional = writer.source(call.callee.range).includes("?.");
  if (isOptional || stringOf(resolve(item)) === "" || mayBeBytes(writer, object)) return undefined;
  if (name.endsWith("With")) {
    return not(moveTo(object, subject, isNegated), `${name}(${writer.text(item)})`);
  }
  // Other classes have an `includes` of their own, such as a range of dates.
  const isKnown = isPrimitive(kindOf(item)) || isUsedAsList(object, writer.survey);
  return isKnown ? inclusion(writer, moveTo(object, subject, isNegated), item) : undefined;
}

/** The one argument of a call of such a method. */
function argumentOf(call: Node, methods: RegExp): Node | undefined {
  const isCall = call.type === "CallExpression" && methods.test(memberOf(call.callee) ?? "");
  const [first, second] = isCall ? call.arguments : [];
  return second === undefined && first?.type !== "SpreadElement" ? first : undefined;
}

function operation(
  writer: Writer,
  subject: Subject,
  node: Node,
  isNegated: boolean,
): string | undefined {
  const { left, right, operator } = node, text = writer.source(right.range);
  const sought = argumentOf(left, /^indexOf$/);
  const absent = /^(===? -1|< 0)$/, present = /^((!==?|>) -1|>= 0)$/, test = `${operator} ${text}`;
  if (sought && (absent.test(test) || present.test(test))) {
    const steps = search(writer, subject, left, sought, isNegated !== absent.test(test));
    if (steps !== undefined) return steps;
  }
  const isEquality = /^[=!]==?$/.test(operator);
  if (!isEquality && operator !== "instanceof" && !Object.hasOwn(ORDERINGS, operator)) {
    return undefined;
  }
  const part = moveTo(left, subject, operator.startsWith("!") !== isNegated);
  if (operator === "instanceof" && !isUsedAsPromise(left, writer.survey)) {
    return instance(writer, part, right);
  }
  if (isEquality) {
    return idiomatic(operator.length === 3 ? tripleEquals : doubleEquals)(writer, part, right);
  }
  // NaN fails an ordering check with or without `not`.
  return (isNegated || operator === "instanceof" ? byOperator : ordering)(operator)(
    writer,
    part,
    right,
  );
}

/** The steps for a boolean expression that must hold, or under `isNegated` must not. */
function condition(
  writer: Writer,
  subject: Subject,
  node: Node,
  isNegated: boolean,
): string | undefined {
  if (node.type === "BinaryExpression") return operation(writer, subject, node, isNegated);
  if (node.type !== "CallExpression") return undefined;
  const item = argumentOf(node, /^(includes|startsWith|endsWith)$/);
  if (item !== undefined) return search(writer, subject, node, item, isNegated);
  const origin = originOf(node.callee, writer.survey), [actual, expected] = node.arguments;
  const isEqual = origin?.library === "std/assert" && origin.path.join() === "equal";
  if (!isEqual || !expected || node.arguments.some(({ type }) => type === "SpreadElement")) {
    return undefined;
  }
  writer.replaced.push(node);
  return equality(writer, moveTo(actual!, subject, isNegated), expected);
}

export function truthy(writer: Writer, subject: Subject): string {
  const { node, replace, isNegated } = subject;
  if (replace && node!.type === "UnaryExpression" && node!.operator === "!") {
    return truthy(writer, moveTo(node!.argument, subject, !isNegated));
  }
  return (replace && condition(writer, subject, node!, isNegated)) ??
    (isNegated ? "isFalsy()" : "isTruthy()");
}

/** As `=== true` or `=== false`, for the libraries that have a word for each. */
export function boolean(writer: Writer, subject: Subject, value: boolean): string {
  const { node, replace, isNegated, isUntyped } = subject;
  const plain = isNegated || isUntyped
    ? `is${isNegated ? "Not" : ""}EqualTo(${value})`
    : `is${value ? "True" : "False"}()`;
  return (replace && condition(writer, subject, node!, isNegated === value)) ?? plain;
}

/** `assert(condition)`. */
export function truth(writer: Writer, actual: Node, isNegated = false): string {
  return chainOn(writer, actual, isNegated, (subject) => truthy(writer, subject));
}
